# A machine translation of en.ftl. No native speaker has reviewed it.

required = måste anges
required-column = måste anges, men kolumnen saknas i rubrikraden
required-patch = måste också finnas med i patchen
null = får inte vara null
undefined = får inte vara undefined
empty = måste ha ett innehåll
read_only = kan inte ändras
read_only-output = kan inte ändras: endast servern anger värdet
duplicate_field = har angetts mer än en gång
duplicate_field-declared = nyckeln tillhör ett annat fält
unknown_field = är inte ett känt fält
unknown_field-near = är inte ett känt fält; menade du `{ $expected }`?
unknown_field-path = har inget värde eller fält på den här sökvägen
unknown_field-identity = motsvarar inget element i listan
unknown_field-item = är varken ett befintligt element i listan eller nästa möjliga
misspelled_field = `{ $found }` är inte ett känt fält; menade du `{ $expected }`?

type = förväntade { $expected }, men fick { $found }
type-unreadable = kan inte läsas som { $expected }
type-length =
    måste vara en lista med { $length ->
        [one] { $length } element
       *[other] { $length } element
    }
type-range = måste vara ett heltal från { $min } till { $max }
type-nonzero = måste vara ett annat heltal än noll
type-finite = måste vara ett ändligt tal
type-year = måste vara ett datum under åren { $min } till { $max }
type-iso8601 = måste vara { $expected } enligt ISO 8601
type-format = måste vara { $expected } i formatet { $format }
type-seconds = måste vara antalet sekunder sedan 1970
type-millis = måste vara antalet millisekunder sedan 1970
type-writable = kan inte skrivas i sin deklarerade form och läsas in igen
type-json = kan inte skrivas som JSON
type-bytes = har fel antal byte

kind-undefined = undefined
kind-null = null
kind-boolean = ett booleskt värde
kind-number = ett tal
kind-integer = ett heltal
kind-string = text
kind-array = en lista
kind-object = ett objekt
kind-file = en fil
kind-scalar = text, ett tal eller ett booleskt värde
kind-any = JSON
kind-custom = ett giltigt värde
kind-key = en nyckel
kind-char = ett enda tecken
kind-date = ett datum
kind-time = ett klockslag
kind-date-time = ett datum med klockslag
kind-zoned-date-time = ett datum med klockslag och tidszonens namn
kind-duration = en tidslängd
kind-path = en filsökväg
kind-hex = en hexadecimal bytesekvens
kind-base64 = en bytesekvens i base64
kind-ip = en IP-adress
kind-ipv4 = en IPv4-adress
kind-ipv6 = en IPv6-adress
kind-socket_address = en IP-adress med port
kind-uuid = ett UUID
kind-url = en absolut URL

variant = måste vara ett av dessa värden: { $variants }
variant-keys = måste ha exakt en av nycklarna { $variants }
variant-other = måste ha ett namn som ingen annan variant har
variant-none = matchar ingen variant: { $reasons }

min_length =
    måste ha minst { $min_length ->
        [one] { $min_length } tecken
       *[other] { $min_length } tecken
    }
max_length =
    får ha högst { $max_length ->
        [one] { $max_length } tecken
       *[other] { $max_length } tecken
    }
length =
    måste ha exakt { $length ->
        [one] { $length } tecken
       *[other] { $length } tecken
    }
min_length-items =
    måste ha minst { $min_length ->
        [one] { $min_length } element
       *[other] { $min_length } element
    }
max_length-items =
    får ha högst { $max_length ->
        [one] { $max_length } element
       *[other] { $max_length } element
    }
length-items =
    måste ha exakt { $length ->
        [one] { $length } element
       *[other] { $length } element
    }
min_length-field = måste ha minst den längd som anges i `{ $field }`
max_length-field = får ha högst den längd som anges i `{ $field }`
length-field = måste ha exakt den längd som anges i `{ $field }`
min_bytes =
    måste uppta minst { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } byte
    }
max_bytes =
    får uppta högst { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } byte
    }
unique = får inte innehålla dubbletter, men [{ $second }] upprepar [{ $first }]

min = måste vara minst { $min }
max = får vara högst { $max }
greater = måste vara större än { $greater }
less = måste vara mindre än { $less }
min-field = får inte vara mindre än `{ $field }`
max-field = får inte vara större än `{ $field }`
greater-field = måste vara större än `{ $field }`
less-field = måste vara mindre än `{ $field }`
min-date = får inte vara före { $min }
max-date = får inte vara efter { $max }
greater-date = måste vara efter { $greater }
less-date = måste vara före { $less }
min-date-field = får inte vara före `{ $field }`
max-date-field = får inte vara efter `{ $field }`
greater-date-field = måste vara efter `{ $field }`
less-date-field = måste vara före `{ $field }`
positive = måste vara större än 0
negative = måste vara mindre än 0
integer = måste vara ett heltal
multiple_of = måste vara en multipel av { $multiple_of }
precision =
    får ha högst { $precision ->
        [one] { $precision } decimal
       *[other] { $precision } decimaler
    }

regex = måste matcha mönstret { $regex }
alphanumeric = får bara innehålla bokstäverna a till z och siffror
ascii = får bara innehålla ASCII-tecken
lowercase = måste skrivas med små bokstäver
uppercase = måste skrivas med stora bokstäver
starts_with = måste börja med ”{ $starts_with }”
ends_with = måste sluta med ”{ $ends_with }”
contains = måste innehålla ”{ $contains }”
excludes = får inte innehålla ”{ $excludes }”
email = måste vara en e-postadress
url = måste vara en URL med något av dessa scheman: { $schemes }
uuid = måste vara ett UUID
uuid-version = måste vara ett UUID av version { $version }
ip = måste vara en IP-adress
ipv4 = måste vara en IPv4-adress
ipv6 = måste vara en IPv6-adress
cidr = måste vara en IP-adress med prefixlängd, t.ex. 10.0.0.0/8
hostname = måste vara ett värdnamn
mac = måste vara en MAC-adress
luhn = måste bestå av siffror och sluta med rätt kontrollsiffra
slug = måste bestå av ord med små bokstäver från a till z och siffror, sammanfogade med - eller _
base64 = måste kodas med base64
hex = måste bestå av hexadecimala siffror
ulid = måste vara ett ULID
phone = måste vara ett telefonnummer med landsnummer och utan mellanslag, t.ex. +14155550123

equal = måste vara { $equal }
equal-field = måste stämma överens med `{ $field }`
equal-secret = är inte det förväntade värdet
one_of = måste vara ett av dessa värden: { $one_of }
none_of = är inte ett tillåtet värde
media_type = måste vara en fil av någon av dessa typer: { $media_type }

any_of = { $first }, eller { $second }

limit-depth =
    indata är nästlade i mer än { $max ->
        [one] { $max } nivå
       *[other] { $max } nivåer
    }
limit-bytes =
    indata är större än { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }
limit-parts =
    formuläret har mer än { $max ->
        [one] { $max } del
       *[other] { $max } delar
    }
limit-errors = det finns fler fel: listan kortades av efter { $max }
limit-error_bytes =
    det finns fler fel: listan kortades av för att rymmas i { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }

syntax-empty = indata saknas
syntax-cut_off = indata tar slut för tidigt
syntax-encoding = indata är inte giltig UTF-8
syntax-value = ett JSON-värde förväntades
syntax-key = en nyckel inom dubbla citattecken förväntades
syntax-colon = ett kolon förväntades efter nyckeln
syntax-comma = ett kommatecken eller en avslutande parentes förväntades
syntax-trailing_comma = JSON tillåter inte kommatecken efter det sista elementet
syntax-comment = JSON tillåter inte kommentarer
syntax-single_quotes = JSON-strängar skrivs med dubbla citattecken, inte enkla
syntax-curly_quotes = JSON-strängar skrivs med raka dubbla citattecken, inte typografiska
syntax-control_character = ett styrtecken, till exempel en radbrytning, måste skrivas som en escapesekvens i en sträng
syntax-escape = ogiltig escapesekvens i en sträng
syntax-surrogate = en escapesekvens är bara hälften av ett surrogatpar
syntax-number = ett tal är inte skrivet så som JSON kräver
syntax-not_finite = JSON har varken NaN eller Infinity
syntax-literal = JSON har bara orden null, true och false, med små bokstäver
syntax-space = ett osynligt tecken står utanför en sträng
syntax-markup = förväntade JSON, men fick HTML, XML eller Markdown
syntax-second_document = ett andra dokument följer efter det första
syntax-trailing_text = oväntad text efter slutet av JSON-dokumentet
syntax-path = en sökväg som books[0].name förväntades
syntax-ambiguous = kan höra till två olika fält
syntax-brackets = `[]` får bara stå sist i ett namn: numrera elementen
syntax-boundary = innehållstypen är inte multipart/form-data med en boundary-parameter
syntax-part = en del av formuläret har felaktiga huvuden eller saknar namn
syntax-format = filen är en arbetsbok eller ett ZIP-arkiv: spara den som CSV
syntax-header = raden upprepar rubrikraden eller står ovanför den
syntax-cells = radens celler stämmer inte med rubrikradens kolumner
syntax-quote = ett citattecken på raden är oavslutat eller felplacerat

with-location = { $message } (rad { $line }, kolumn { $column })
with-key = som nyckel: { $message }
with-variant = som { $variant } ({ $message })

problem-invalid = indata är ogiltiga
problem-malformed = indata har felaktigt format
problem-too_deep = indata är för djupt nästlade
problem-too_large = indata är för stora
problem-too_many_parts = formuläret har för många delar
problem-unreadable = innehållet i begäran kunde inte läsas
problem-content_type = innehållstypen måste vara någon av dessa: { $accepted }
problem-content_encoding = innehållet i begäran får inte ha någon innehållskodning
problem-unavailable = indata kunde inte kontrolleras: försök igen senare
