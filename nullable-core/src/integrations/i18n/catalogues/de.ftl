# A machine translation of en.ftl. No native speaker has reviewed it.

required = ist erforderlich
required-column = ist erforderlich, aber in der Kopfzeile fehlt diese Spalte
required-patch = muss ebenfalls im Patch enthalten sein
null = darf nicht null sein
undefined = darf nicht undefined sein
empty = darf nicht leer sein
read_only = ist schreibgeschützt
read_only-output = ist schreibgeschützt: Nur der Server setzt den Wert
duplicate_field = ist mehrfach angegeben
duplicate_field-declared = der Schlüssel gehört zu einem anderen Feld
unknown_field = ist kein bekanntes Feld
unknown_field-near = ist kein bekanntes Feld; meinten Sie `{ $expected }`?
unknown_field-path = hat unter diesem Pfad weder einen Wert noch ein Feld
unknown_field-identity = bezeichnet kein Element der Liste
unknown_field-item = ist weder ein vorhandenes noch das nächste mögliche Element der Liste
misspelled_field = `{ $found }` ist kein bekanntes Feld; meinten Sie `{ $expected }`?

type = erwartet: { $expected }; erhalten: { $found }
type-unreadable = kann nicht als { $expected } gelesen werden
type-length =
    muss eine Liste mit { $length ->
        [one] { $length } Element
       *[other] { $length } Elementen
    } sein
type-range = muss eine ganze Zahl von { $min } bis { $max } sein
type-nonzero = muss eine ganze Zahl ungleich 0 sein
type-finite = muss eine endliche Zahl sein
type-year = muss ein Datum in den Jahren { $min } bis { $max } sein
type-iso8601 = muss { $expected } nach ISO 8601 sein
type-format = muss { $expected } im Format { $format } sein
type-seconds = muss die Anzahl der Sekunden seit 1970 sein
type-millis = muss die Anzahl der Millisekunden seit 1970 sein
type-writable = kann nicht in der deklarierten Form geschrieben und wieder eingelesen werden
type-json = kann nicht als JSON geschrieben werden
type-bytes = hat die falsche Anzahl an Bytes

kind-undefined = undefined
kind-null = null
kind-boolean = ein Wahrheitswert
kind-number = eine Zahl
kind-integer = eine ganze Zahl
kind-string = Text
kind-array = eine Liste
kind-object = ein Objekt
kind-file = eine Datei
kind-scalar = Text, eine Zahl oder ein Wahrheitswert
kind-any = JSON
kind-custom = ein gültiger Wert
kind-key = ein Schlüssel
kind-char = ein einzelnes Zeichen
kind-date = ein Datum
kind-time = eine Uhrzeit
kind-date-time = ein Datum mit Uhrzeit
kind-zoned-date-time = ein Datum mit Uhrzeit und Zeitzonenname
kind-duration = eine Dauer
kind-path = ein Dateipfad
kind-hex = eine hexadezimale Bytefolge
kind-base64 = eine Bytefolge in base64
kind-ip = eine IP-Adresse
kind-ipv4 = eine IPv4-Adresse
kind-ipv6 = eine IPv6-Adresse
kind-socket_address = eine IP-Adresse mit Port
kind-uuid = eine UUID
kind-url = eine absolute URL

variant = muss einer dieser Werte sein: { $variants }
variant-keys = muss genau einen dieser Schlüssel haben: { $variants }
variant-other = muss einen Namen haben, den keine andere Variante trägt
variant-none = passt zu keiner Variante: { $reasons }

min_length =
    muss mindestens { $min_length ->
        [one] { $min_length } Zeichen
       *[other] { $min_length } Zeichen
    } lang sein
max_length =
    darf höchstens { $max_length ->
        [one] { $max_length } Zeichen
       *[other] { $max_length } Zeichen
    } lang sein
length =
    muss genau { $length ->
        [one] { $length } Zeichen
       *[other] { $length } Zeichen
    } lang sein
min_length-items =
    muss mindestens { $min_length ->
        [one] { $min_length } Element
       *[other] { $min_length } Elemente
    } enthalten
max_length-items =
    darf höchstens { $max_length ->
        [one] { $max_length } Element
       *[other] { $max_length } Elemente
    } enthalten
length-items =
    muss genau { $length ->
        [one] { $length } Element
       *[other] { $length } Elemente
    } enthalten
min_length-field = muss mindestens so lang sein, wie der Wert von `{ $field }` angibt
max_length-field = darf höchstens so lang sein, wie der Wert von `{ $field }` angibt
length-field = muss genau so lang sein, wie der Wert von `{ $field }` angibt
min_bytes =
    muss mindestens { $min_bytes ->
        [one] { $min_bytes } Byte
       *[other] { $min_bytes } Bytes
    } groß sein
max_bytes =
    darf höchstens { $max_bytes ->
        [one] { $max_bytes } Byte
       *[other] { $max_bytes } Bytes
    } groß sein
unique = darf kein Element doppelt enthalten, aber [{ $second }] wiederholt [{ $first }]

min = muss mindestens { $min } sein
max = darf höchstens { $max } sein
greater = muss größer als { $greater } sein
less = muss kleiner als { $less } sein
min-field = darf nicht kleiner als `{ $field }` sein
max-field = darf nicht größer als `{ $field }` sein
greater-field = muss größer als `{ $field }` sein
less-field = muss kleiner als `{ $field }` sein
min-date = darf nicht vor { $min } liegen
max-date = darf nicht nach { $max } liegen
greater-date = muss nach { $greater } liegen
less-date = muss vor { $less } liegen
min-date-field = darf nicht vor `{ $field }` liegen
max-date-field = darf nicht nach `{ $field }` liegen
greater-date-field = muss nach `{ $field }` liegen
less-date-field = muss vor `{ $field }` liegen
positive = muss größer als 0 sein
negative = muss kleiner als 0 sein
integer = muss eine ganze Zahl sein
multiple_of = muss ein Vielfaches von { $multiple_of } sein
precision =
    darf höchstens { $precision ->
        [one] { $precision } Nachkommastelle
       *[other] { $precision } Nachkommastellen
    } haben

regex = muss dem Muster { $regex } entsprechen
alphanumeric = darf nur die Buchstaben a bis z und Ziffern enthalten
ascii = darf nur ASCII-Zeichen enthalten
lowercase = muss in Kleinbuchstaben geschrieben sein
uppercase = muss in Großbuchstaben geschrieben sein
starts_with = muss mit „{ $starts_with }“ beginnen
ends_with = muss mit „{ $ends_with }“ enden
contains = muss „{ $contains }“ enthalten
excludes = darf „{ $excludes }“ nicht enthalten
email = muss eine E-Mail-Adresse sein
url = muss eine URL mit einem dieser Schemas sein: { $schemes }
uuid = muss eine UUID sein
uuid-version = muss eine UUID der Version { $version } sein
ip = muss eine IP-Adresse sein
ipv4 = muss eine IPv4-Adresse sein
ipv6 = muss eine IPv6-Adresse sein
cidr = muss eine IP-Adresse mit Präfixlänge sein, z. B. 10.0.0.0/8
hostname = muss ein Hostname sein
mac = muss eine MAC-Adresse sein
luhn = muss aus Ziffern bestehen und mit der richtigen Prüfziffer enden
slug = muss aus Wörtern aus den Kleinbuchstaben a bis z und Ziffern bestehen, verbunden durch - oder _
base64 = muss in base64 codiert sein
hex = muss aus Hexadezimalziffern bestehen
ulid = muss eine ULID sein
phone = muss eine Telefonnummer mit Ländervorwahl und ohne Leerzeichen sein, z. B. +14155550123

equal = muss { $equal } sein
equal-field = muss mit `{ $field }` übereinstimmen
equal-secret = ist nicht der erwartete Wert
one_of = muss einer dieser Werte sein: { $one_of }
none_of = ist kein zulässiger Wert
media_type = muss eine Datei eines dieser Typen sein: { $media_type }

any_of = { $first } oder { $second }

limit-depth =
    die Eingabe ist mehr als { $max ->
        [one] { $max } Ebene
       *[other] { $max } Ebenen
    } tief verschachtelt
limit-bytes =
    die Eingabe ist größer als { $max ->
        [one] { $max } Byte
       *[other] { $max } Bytes
    }
limit-parts =
    das Formular hat mehr als { $max ->
        [one] { $max } Teil
       *[other] { $max } Teile
    }
limit-errors = es gibt weitere Fehler: Die Liste wurde auf { $max } gekürzt
limit-error_bytes =
    es gibt weitere Fehler: Die Liste wurde auf höchstens { $max ->
        [one] { $max } Byte
       *[other] { $max } Bytes
    } gekürzt

syntax-empty = die Eingabe ist leer
syntax-cut_off = die Eingabe bricht vorzeitig ab
syntax-encoding = die Eingabe ist kein gültiges UTF-8
syntax-value = ein JSON-Wert wurde erwartet
syntax-key = ein Schlüssel in doppelten Anführungszeichen wurde erwartet
syntax-colon = nach dem Schlüssel wurde ein Doppelpunkt erwartet
syntax-comma = ein Komma oder eine schließende Klammer wurde erwartet
syntax-trailing_comma = JSON erlaubt kein Komma nach dem letzten Element
syntax-comment = JSON erlaubt keine Kommentare
syntax-single_quotes = JSON-Zeichenketten stehen in doppelten, nicht in einfachen Anführungszeichen
syntax-curly_quotes = JSON-Zeichenketten stehen in geraden doppelten, nicht in typografischen Anführungszeichen
syntax-control_character = ein Steuerzeichen, etwa ein Zeilenumbruch, muss in einer Zeichenkette maskiert werden
syntax-escape = ungültige Escape-Sequenz in einer Zeichenkette
syntax-surrogate = eine Escape-Sequenz ist nur die Hälfte eines Surrogatpaars
syntax-number = eine Zahl ist nicht so geschrieben, wie JSON es verlangt
syntax-not_finite = JSON kennt weder NaN noch Infinity
syntax-literal = JSON kennt nur die Wörter null, true und false, in Kleinbuchstaben
syntax-space = ein unsichtbares Zeichen steht außerhalb einer Zeichenkette
syntax-markup = JSON erwartet, aber HTML, XML oder Markdown erhalten
syntax-second_document = auf das erste Dokument folgt ein zweites
syntax-trailing_text = unerwarteter Text nach dem Ende des JSON-Dokuments
syntax-path = ein Pfad wie books[0].name wurde erwartet
syntax-ambiguous = könnte zu zwei verschiedenen Feldern gehören
syntax-brackets = `[]` darf nur am Ende eines Namens stehen: Nummerieren Sie die Elemente
syntax-boundary = der Inhaltstyp ist nicht multipart/form-data mit einem boundary-Parameter
syntax-part = ein Teil des Formulars hat fehlerhafte Header oder keinen Namen
syntax-format = die Datei ist eine Arbeitsmappe oder ein ZIP-Archiv: Speichern Sie sie als CSV
syntax-header = die Zeile wiederholt die Kopfzeile oder steht über ihr
syntax-cells = die Zellen der Zeile passen nicht zu den Spalten der Kopfzeile
syntax-quote = ein Anführungszeichen in der Zeile ist nicht geschlossen oder steht an der falschen Stelle

with-location = { $message } (Zeile { $line }, Spalte { $column })
with-key = als Schlüssel: { $message }
with-variant = als { $variant } ({ $message })

problem-invalid = die Eingabe ist ungültig
problem-malformed = die Eingabe ist fehlerhaft aufgebaut
problem-too_deep = die Eingabe ist zu tief verschachtelt
problem-too_large = die Eingabe ist zu groß
problem-too_many_parts = das Formular hat zu viele Teile
problem-unreadable = der Inhalt der Anfrage konnte nicht gelesen werden
problem-content_type = der Inhaltstyp muss einer der folgenden sein: { $accepted }
problem-content_encoding = der Inhalt der Anfrage darf keine Inhaltscodierung haben
problem-unavailable = die Eingabe konnte nicht geprüft werden: Versuchen Sie es später erneut
