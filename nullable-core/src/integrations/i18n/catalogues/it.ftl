# A machine translation of en.ftl. No native speaker has reviewed it.

required = è un campo obbligatorio
required-column = è un campo obbligatorio, ma nell’intestazione manca questa colonna
required-patch = deve comparire anche nella patch
null = non deve essere null
undefined = non deve essere undefined
empty = il campo non deve essere vuoto
read_only = è di sola lettura
read_only-output = è di sola lettura: solo il server ne imposta il valore
duplicate_field = compare più di una volta
duplicate_field-declared = la chiave appartiene a un altro campo
unknown_field = non è un campo noto
unknown_field-near = non è un campo noto; intendevi `{ $expected }`?
unknown_field-path = non ha alcun valore o campo in questo percorso
unknown_field-identity = non corrisponde a nessun elemento dell’elenco
unknown_field-item = non è un elemento dell’elenco né il prossimo che vi si può aggiungere
misspelled_field = `{ $found }` non è un campo noto; intendevi `{ $expected }`?

type = previsto: { $expected }; ricevuto: { $found }
type-unreadable = non si può leggere come { $expected }
type-length =
    deve essere un elenco di { $length ->
        [one] { $length } elemento
       *[other] { $length } elementi
    }
type-range = deve essere un numero intero compreso tra { $min } e { $max }
type-nonzero = deve essere un numero intero diverso da zero
type-finite = deve essere un numero finito
type-year = deve essere una data compresa tra gli anni { $min } e { $max }
type-iso8601 = deve essere { $expected } nel formato ISO 8601
type-format = deve essere { $expected } nel formato { $format }
type-seconds = deve essere il numero di secondi trascorsi dal 1970
type-millis = deve essere il numero di millisecondi trascorsi dal 1970
type-writable = non si può scrivere nella forma dichiarata e poi rileggere
type-json = non si può scrivere come JSON
type-bytes = ha un numero errato di byte

kind-undefined = undefined
kind-null = null
kind-boolean = un valore booleano
kind-number = un numero
kind-integer = un numero intero
kind-string = un testo
kind-array = un elenco
kind-object = un oggetto
kind-file = un file
kind-scalar = un testo, un numero o un valore booleano
kind-any = JSON
kind-custom = un valore valido
kind-key = una chiave
kind-char = un singolo carattere
kind-date = una data
kind-time = un orario
kind-date-time = una data con orario
kind-zoned-date-time = una data con orario e nome del fuso
kind-duration = una durata
kind-path = un percorso di file
kind-hex = una sequenza di byte in esadecimale
kind-base64 = una sequenza di byte in base64
kind-ip = un indirizzo IP
kind-ipv4 = un indirizzo IPv4
kind-ipv6 = un indirizzo IPv6
kind-socket_address = un indirizzo IP con porta
kind-uuid = un UUID
kind-url = un URL assoluto

variant = deve essere uno di questi valori: { $variants }
variant-keys = deve avere esattamente una di queste chiavi: { $variants }
variant-other = deve avere un nome che nessun’altra variante abbia
variant-none = non corrisponde ad alcuna variante: { $reasons }

min_length =
    deve contenere almeno { $min_length ->
        [one] { $min_length } carattere
       *[other] { $min_length } caratteri
    }
max_length =
    deve contenere al massimo { $max_length ->
        [one] { $max_length } carattere
       *[other] { $max_length } caratteri
    }
length =
    deve contenere esattamente { $length ->
        [one] { $length } carattere
       *[other] { $length } caratteri
    }
min_length-items =
    deve contenere almeno { $min_length ->
        [one] { $min_length } elemento
       *[other] { $min_length } elementi
    }
max_length-items =
    deve contenere al massimo { $max_length ->
        [one] { $max_length } elemento
       *[other] { $max_length } elementi
    }
length-items =
    deve contenere esattamente { $length ->
        [one] { $length } elemento
       *[other] { $length } elementi
    }
min_length-field = deve avere una lunghezza almeno pari al valore di `{ $field }`
max_length-field = deve avere una lunghezza non superiore al valore di `{ $field }`
length-field = deve avere una lunghezza pari al valore di `{ $field }`
min_bytes =
    deve occupare almeno { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } byte
    }
max_bytes =
    deve occupare al massimo { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } byte
    }
unique = non deve contenere duplicati, ma [{ $second }] ripete [{ $first }]

min = deve essere almeno { $min }
max = deve essere al massimo { $max }
greater = deve essere maggiore di { $greater }
less = deve essere minore di { $less }
min-field = non deve essere minore di `{ $field }`
max-field = non deve essere maggiore di `{ $field }`
greater-field = deve essere maggiore di `{ $field }`
less-field = deve essere minore di `{ $field }`
min-date = non deve essere anteriore a { $min }
max-date = non deve essere posteriore a { $max }
greater-date = deve essere posteriore a { $greater }
less-date = deve essere anteriore a { $less }
min-date-field = non deve essere anteriore a `{ $field }`
max-date-field = non deve essere posteriore a `{ $field }`
greater-date-field = deve essere posteriore a `{ $field }`
less-date-field = deve essere anteriore a `{ $field }`
positive = deve essere maggiore di 0
negative = deve essere minore di 0
integer = deve essere un numero intero
multiple_of = deve essere un multiplo di { $multiple_of }
precision =
    deve avere al massimo { $precision ->
        [one] { $precision } cifra decimale
       *[other] { $precision } cifre decimali
    }

regex = deve corrispondere al modello { $regex }
alphanumeric = deve contenere solo lettere dalla a alla z e cifre
ascii = deve contenere solo caratteri ASCII
lowercase = deve essere in minuscolo
uppercase = deve essere in maiuscolo
starts_with = deve iniziare con «{ $starts_with }»
ends_with = deve terminare con «{ $ends_with }»
contains = deve contenere «{ $contains }»
excludes = non deve contenere «{ $excludes }»
email = deve essere un indirizzo email
url = deve essere un URL con uno di questi schemi: { $schemes }
uuid = deve essere un UUID
uuid-version = deve essere un UUID di versione { $version }
ip = deve essere un indirizzo IP
ipv4 = deve essere un indirizzo IPv4
ipv6 = deve essere un indirizzo IPv6
cidr = deve essere un indirizzo IP con la lunghezza del prefisso, come 10.0.0.0/8
hostname = deve essere un nome host
mac = deve essere un indirizzo MAC
luhn = deve essere una serie di cifre che termina con la cifra di controllo corretta
slug = deve consistere in parole di lettere minuscole dalla a alla z e cifre, unite da - o _
base64 = deve essere in base64
hex = deve consistere in cifre esadecimali
ulid = deve essere un ULID
phone = deve essere un numero di telefono con prefisso internazionale e senza spazi, come +14155550123

equal = deve essere { $equal }
equal-field = deve coincidere con `{ $field }`
equal-secret = non è il valore previsto
one_of = deve essere uno di questi valori: { $one_of }
none_of = non è un valore consentito
media_type = deve essere un file di uno di questi tipi: { $media_type }

any_of = { $first }, oppure { $second }

limit-depth =
    i dati hanno più di { $max ->
        [one] { $max } livello
       *[other] { $max } livelli
    } di annidamento
limit-bytes =
    i dati occupano più di { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }
limit-parts =
    il modulo ha più di { $max ->
        [one] { $max } parte
       *[other] { $max } parti
    }
limit-errors = ci sono altri errori: l’elenco è stato limitato a { $max }
limit-error_bytes =
    ci sono altri errori: l’elenco è stato troncato per rientrare in { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }

syntax-empty = i dati sono vuoti
syntax-cut_off = i dati sono troncati
syntax-encoding = i dati non sono in UTF-8 valido
syntax-value = era previsto un valore JSON
syntax-key = era prevista una chiave tra virgolette doppie
syntax-colon = erano previsti i due punti dopo la chiave
syntax-comma = era prevista una virgola o una parentesi di chiusura
syntax-trailing_comma = JSON non ammette la virgola finale
syntax-comment = JSON non ammette commenti
syntax-single_quotes = le stringhe JSON richiedono le virgolette doppie, non quelle singole
syntax-curly_quotes = le stringhe JSON richiedono le virgolette doppie dritte, non quelle curve
syntax-control_character = un carattere di controllo, come un ritorno a capo, va scritto come sequenza di escape in una stringa
syntax-escape = sequenza di escape non valida in una stringa
syntax-surrogate = una sequenza di escape è solo metà di una coppia surrogata
syntax-number = un numero non è scritto come richiesto da JSON
syntax-not_finite = JSON non ammette né NaN né Infinity
syntax-literal = JSON ammette solo le parole null, true e false, in minuscolo
syntax-space = c’è un carattere invisibile fuori da una stringa
syntax-markup = previsto: JSON; ricevuto: HTML, XML o Markdown
syntax-second_document = un secondo documento segue il primo
syntax-trailing_text = testo imprevisto dopo la fine del JSON
syntax-path = era previsto un percorso come books[0].name
syntax-ambiguous = potrebbe appartenere a due campi diversi
syntax-brackets = `[]` può stare solo alla fine di un nome: numera gli elementi
syntax-boundary = il tipo di contenuto non è multipart/form-data con un parametro boundary
syntax-part = una parte del modulo ha intestazioni malformate o è senza nome
syntax-format = il file è una cartella di lavoro o un archivio ZIP: salvalo come CSV
syntax-header = la riga ripete l’intestazione o la precede
syntax-cells = le celle della riga non corrispondono alle colonne dell’intestazione
syntax-quote = nella riga ci sono virgolette non chiuse o fuori posto

with-location = { $message } (riga { $line }, colonna { $column })
with-key = come chiave: { $message }
with-variant = come { $variant } ({ $message })

problem-invalid = i dati non sono validi
problem-malformed = i dati sono malformati
problem-too_deep = i dati hanno troppi livelli di annidamento
problem-too_large = i dati sono troppo grandi
problem-too_many_parts = il modulo ha troppe parti
problem-unreadable = non è stato possibile leggere il corpo della richiesta
problem-content_type = il tipo di contenuto deve essere uno dei seguenti: { $accepted }
problem-content_encoding = il corpo della richiesta non deve avere alcuna codifica del contenuto
problem-unavailable = non è stato possibile verificare i dati: riprova più tardi
