# A machine translation of en.ftl. No native speaker has reviewed it.

required = is verplicht
required-column = is verplicht, maar deze kolom ontbreekt in de koprij
required-patch = moet ook in de patch staan
null = mag niet null zijn
undefined = mag niet undefined zijn
empty = mag niet leeg zijn
read_only = is alleen-lezen
read_only-output = is alleen-lezen: alleen de server stelt de waarde in
duplicate_field = is meer dan eens opgegeven
duplicate_field-declared = de sleutel hoort bij een ander veld
unknown_field = is geen bekend veld
unknown_field-near = is geen bekend veld; bedoelde u `{ $expected }`?
unknown_field-path = heeft geen waarde of veld op dit pad
unknown_field-identity = verwijst naar geen enkel item van de lijst
unknown_field-item = is geen bestaand item van de lijst en ook niet het eerstvolgende
misspelled_field = `{ $found }` is geen bekend veld; bedoelde u `{ $expected }`?

type = verwacht: { $expected }; ontvangen: { $found }
type-unreadable = kan niet worden gelezen als { $expected }
type-length =
    moet een lijst met { $length ->
        [one] { $length } item
       *[other] { $length } items
    } zijn
type-range = moet een geheel getal van { $min } tot en met { $max } zijn
type-nonzero = moet een geheel getal ongelijk aan nul zijn
type-finite = moet een eindig getal zijn
type-year = moet een datum in de jaren { $min } tot en met { $max } zijn
type-iso8601 = moet { $expected } volgens ISO 8601 zijn
type-format = moet { $expected } in de notatie { $format } zijn
type-seconds = moet het aantal seconden sinds 1970 zijn
type-millis = moet het aantal milliseconden sinds 1970 zijn
type-writable = kan niet in de gedeclareerde vorm worden geschreven en weer ingelezen
type-json = kan niet als JSON worden geschreven
type-bytes = heeft een onjuist aantal bytes

kind-undefined = undefined
kind-null = null
kind-boolean = een booleaanse waarde
kind-number = een getal
kind-integer = een geheel getal
kind-string = tekst
kind-array = een lijst
kind-object = een object
kind-file = een bestand
kind-scalar = tekst, een getal of een booleaanse waarde
kind-any = JSON
kind-custom = een geldige waarde
kind-key = een sleutel
kind-char = één teken
kind-date = een datum
kind-time = een tijdstip
kind-date-time = een datum en tijd
kind-zoned-date-time = een datum en tijd met de naam van de tijdzone
kind-duration = een tijdsduur
kind-path = een bestandspad
kind-hex = een hexadecimale bytereeks
kind-base64 = een bytereeks in base64
kind-ip = een IP-adres
kind-ipv4 = een IPv4-adres
kind-ipv6 = een IPv6-adres
kind-socket_address = een IP-adres met een poort
kind-uuid = een UUID
kind-url = een absolute URL

variant = moet een van deze waarden zijn: { $variants }
variant-keys = moet precies één van deze sleutels hebben: { $variants }
variant-other = moet een naam hebben die geen andere variant heeft
variant-none = past bij geen enkele variant: { $reasons }

min_length =
    moet minimaal { $min_length ->
        [one] { $min_length } teken
       *[other] { $min_length } tekens
    } bevatten
max_length =
    mag maximaal { $max_length ->
        [one] { $max_length } teken
       *[other] { $max_length } tekens
    } bevatten
length =
    moet precies { $length ->
        [one] { $length } teken
       *[other] { $length } tekens
    } bevatten
min_length-items =
    moet minimaal { $min_length ->
        [one] { $min_length } item
       *[other] { $min_length } items
    } bevatten
max_length-items =
    mag maximaal { $max_length ->
        [one] { $max_length } item
       *[other] { $max_length } items
    } bevatten
length-items =
    moet precies { $length ->
        [one] { $length } item
       *[other] { $length } items
    } bevatten
min_length-field = moet minimaal zo lang zijn als de waarde van `{ $field }` aangeeft
max_length-field = mag maximaal zo lang zijn als de waarde van `{ $field }` aangeeft
length-field = moet precies zo lang zijn als de waarde van `{ $field }` aangeeft
min_bytes =
    moet minimaal { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } bytes
    } groot zijn
max_bytes =
    mag maximaal { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } bytes
    } groot zijn
unique = mag geen dubbele items bevatten, maar [{ $second }] herhaalt [{ $first }]

min = moet minimaal { $min } zijn
max = mag maximaal { $max } zijn
greater = moet groter zijn dan { $greater }
less = moet kleiner zijn dan { $less }
min-field = mag niet kleiner zijn dan `{ $field }`
max-field = mag niet groter zijn dan `{ $field }`
greater-field = moet groter zijn dan `{ $field }`
less-field = moet kleiner zijn dan `{ $field }`
min-date = mag niet vóór { $min } liggen
max-date = mag niet na { $max } liggen
greater-date = moet na { $greater } liggen
less-date = moet vóór { $less } liggen
min-date-field = mag niet vóór `{ $field }` liggen
max-date-field = mag niet na `{ $field }` liggen
greater-date-field = moet na `{ $field }` liggen
less-date-field = moet vóór `{ $field }` liggen
positive = moet groter zijn dan 0
negative = moet kleiner zijn dan 0
integer = moet een geheel getal zijn
multiple_of = moet een veelvoud van { $multiple_of } zijn
precision =
    mag maximaal { $precision ->
        [one] { $precision } decimaal
       *[other] { $precision } decimalen
    } hebben

regex = moet overeenkomen met het patroon { $regex }
alphanumeric = mag alleen de letters a tot en met z en cijfers bevatten
ascii = mag alleen ASCII-tekens bevatten
lowercase = moet in kleine letters zijn geschreven
uppercase = moet in hoofdletters zijn geschreven
starts_with = moet beginnen met ‘{ $starts_with }’
ends_with = moet eindigen op ‘{ $ends_with }’
contains = moet ‘{ $contains }’ bevatten
excludes = mag ‘{ $excludes }’ niet bevatten
email = moet een e-mailadres zijn
url = moet een URL zijn met een van deze schema’s: { $schemes }
uuid = moet een UUID zijn
uuid-version = moet een UUID van versie { $version } zijn
ip = moet een IP-adres zijn
ipv4 = moet een IPv4-adres zijn
ipv6 = moet een IPv6-adres zijn
cidr = moet een IP-adres met een prefixlengte zijn, zoals 10.0.0.0/8
hostname = moet een hostnaam zijn
mac = moet een MAC-adres zijn
luhn = moet uit cijfers bestaan en eindigen op het juiste controlecijfer
slug = moet bestaan uit woorden van de kleine letters a tot en met z en cijfers, verbonden door - of _
base64 = moet in base64 zijn gecodeerd
hex = moet uit hexadecimale cijfers bestaan
ulid = moet een ULID zijn
phone = moet een telefoonnummer met landcode en zonder spaties zijn, zoals +14155550123

equal = moet { $equal } zijn
equal-field = moet gelijk zijn aan `{ $field }`
equal-secret = is niet de verwachte waarde
one_of = moet een van deze waarden zijn: { $one_of }
none_of = is geen toegestane waarde
media_type = moet een bestand van een van deze typen zijn: { $media_type }

any_of = { $first }, of { $second }

limit-depth =
    de invoer is meer dan { $max ->
        [one] { $max } niveau
       *[other] { $max } niveaus
    } diep genest
limit-bytes =
    de invoer is groter dan { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }
limit-parts =
    het formulier heeft meer dan { $max ->
        [one] { $max } onderdeel
       *[other] { $max } onderdelen
    }
limit-errors = er zijn meer fouten: de lijst is ingekort tot { $max }
limit-error_bytes =
    er zijn meer fouten: de lijst is ingekort tot maximaal { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }

syntax-empty = de invoer is leeg
syntax-cut_off = de invoer is afgebroken
syntax-encoding = de invoer is geen geldige UTF-8
syntax-value = er werd een JSON-waarde verwacht
syntax-key = er werd een sleutel tussen dubbele aanhalingstekens verwacht
syntax-colon = er werd een dubbele punt na de sleutel verwacht
syntax-comma = er werd een komma of een sluithaakje verwacht
syntax-trailing_comma = JSON staat geen komma na het laatste item toe
syntax-comment = JSON staat geen commentaar toe
syntax-single_quotes = JSON-tekenreeksen staan tussen dubbele aanhalingstekens, niet tussen enkele
syntax-curly_quotes = JSON-tekenreeksen staan tussen rechte dubbele aanhalingstekens, niet tussen gekrulde
syntax-control_character = een stuurteken, zoals een regeleinde, moet in een tekenreeks als escapereeks worden geschreven
syntax-escape = ongeldige escapereeks in een tekenreeks
syntax-surrogate = een escapereeks is slechts de helft van een surrogaatpaar
syntax-number = een getal is niet geschreven zoals JSON voorschrijft
syntax-not_finite = JSON kent geen NaN of Infinity
syntax-literal = JSON kent alleen de woorden null, true en false, in kleine letters
syntax-space = er staat een onzichtbaar teken buiten een tekenreeks
syntax-markup = JSON verwacht, maar HTML, XML of Markdown ontvangen
syntax-second_document = na het eerste document volgt een tweede
syntax-trailing_text = onverwachte tekst na het einde van de JSON
syntax-path = er werd een pad zoals books[0].name verwacht
syntax-ambiguous = kan bij twee verschillende velden horen
syntax-brackets = `[]` mag alleen aan het einde van een naam staan: nummer de items
syntax-boundary = het inhoudstype is niet multipart/form-data met een boundary-parameter
syntax-part = een onderdeel van het formulier heeft ongeldige headers of geen naam
syntax-format = het bestand is een werkmap of een ZIP-archief: sla het op als CSV
syntax-header = de rij herhaalt de koprij of staat erboven
syntax-cells = de cellen van de rij komen niet overeen met de kolommen van de koprij
syntax-quote = een aanhalingsteken in de rij is niet gesloten of staat verkeerd

with-location = { $message } (regel { $line }, kolom { $column })
with-key = als sleutel: { $message }
with-variant = als { $variant } ({ $message })

problem-invalid = de invoer is ongeldig
problem-malformed = de invoer is onjuist opgebouwd
problem-too_deep = de invoer is te diep genest
problem-too_large = de invoer is te groot
problem-too_many_parts = het formulier heeft te veel onderdelen
problem-unreadable = de inhoud van het verzoek kon niet worden gelezen
problem-content_type = het inhoudstype moet een van de volgende zijn: { $accepted }
problem-content_encoding = de inhoud van het verzoek mag geen inhoudscodering hebben
problem-unavailable = de invoer kon niet worden gecontroleerd: probeer het later opnieuw
