# A machine translation of en.ftl. No native speaker has reviewed it.

required = je nutné vyplnit
required-column = je nutné vyplnit, ale v záhlaví takový sloupec není
required-patch = musí být také součástí změny
null = nesmí být null
undefined = nesmí být undefined
empty = nesmí mít prázdnou hodnotu
read_only = je pouze pro čtení
read_only-output = je pouze pro čtení: hodnotu nastavuje jen server
duplicate_field = vyskytuje se více než jednou
duplicate_field-declared = klíč patří jinému poli
unknown_field = neznámé pole
unknown_field-near = neznámé pole; měli jste na mysli `{ $expected }`?
unknown_field-path = na této cestě není žádná hodnota ani pole
unknown_field-identity = neoznačuje žádnou položku seznamu
unknown_field-item = taková položka v seznamu není a nelze ji ani přidat jako další
misspelled_field = neznámé pole `{ $found }`; měli jste na mysli `{ $expected }`?

type = očekáváno: { $expected }; zadáno: { $found }
type-unreadable = hodnotu nelze přečíst; očekává se { $expected }
type-length =
    očekává se seznam o { $length ->
        [one] { $length } položce
        [few] { $length } položkách
       *[other] { $length } položkách
    }
type-range = musí být celé číslo od { $min } do { $max }
type-nonzero = musí být celé číslo různé od nuly
type-finite = musí být konečné číslo
type-year = musí být datum v letech { $min } až { $max }
type-iso8601 = očekává se { $expected } ve formátu ISO 8601
type-format = očekává se { $expected } ve formátu { $format }
type-seconds = musí být počet sekund od roku 1970
type-millis = musí být počet milisekund od roku 1970
type-writable = nelze zapsat v deklarovaném tvaru a znovu přečíst
type-json = nelze zapsat jako JSON
type-bytes = má nesprávný počet bajtů

kind-undefined = undefined
kind-null = null
kind-boolean = logická hodnota
kind-number = číslo
kind-integer = celé číslo
kind-string = text
kind-array = seznam
kind-object = objekt
kind-file = soubor
kind-scalar = text, číslo nebo logická hodnota
kind-any = JSON
kind-custom = platná hodnota
kind-key = klíč
kind-char = jeden znak
kind-date = datum
kind-time = čas
kind-date-time = datum a čas
kind-zoned-date-time = datum a čas s názvem časového pásma
kind-duration = doba trvání
kind-path = cesta k souboru
kind-hex = posloupnost bajtů v šestnáctkovém zápisu
kind-base64 = posloupnost bajtů v base64
kind-ip = IP adresa
kind-ipv4 = adresa IPv4
kind-ipv6 = adresa IPv6
kind-socket_address = IP adresa s portem
kind-uuid = UUID
kind-url = absolutní adresa URL

variant = musí být jedna z hodnot { $variants }
variant-keys = musí mít právě jeden z klíčů { $variants }
variant-other = musí mít název, a to takový, který nemá žádná jiná varianta
variant-none = neodpovídá žádné variantě: { $reasons }

min_length =
    musí mít alespoň { $min_length ->
        [one] { $min_length } znak
        [few] { $min_length } znaky
       *[other] { $min_length } znaků
    }
max_length =
    smí mít nejvýše { $max_length ->
        [one] { $max_length } znak
        [few] { $max_length } znaky
       *[other] { $max_length } znaků
    }
length =
    musí mít přesně { $length ->
        [one] { $length } znak
        [few] { $length } znaky
       *[other] { $length } znaků
    }
min_length-items =
    musí mít alespoň { $min_length ->
        [one] { $min_length } položku
        [few] { $min_length } položky
       *[other] { $min_length } položek
    }
max_length-items =
    smí mít nejvýše { $max_length ->
        [one] { $max_length } položku
        [few] { $max_length } položky
       *[other] { $max_length } položek
    }
length-items =
    musí mít přesně { $length ->
        [one] { $length } položku
        [few] { $length } položky
       *[other] { $length } položek
    }
min_length-field = délka nesmí být menší než hodnota pole `{ $field }`
max_length-field = délka nesmí být větší než hodnota pole `{ $field }`
length-field = délka se musí rovnat hodnotě pole `{ $field }`
min_bytes =
    musí zabírat alespoň { $min_bytes ->
        [one] { $min_bytes } bajt
        [few] { $min_bytes } bajty
       *[other] { $min_bytes } bajtů
    }
max_bytes =
    smí zabírat nejvýše { $max_bytes ->
        [one] { $max_bytes } bajt
        [few] { $max_bytes } bajty
       *[other] { $max_bytes } bajtů
    }
unique = položky se nesmějí opakovat, ale [{ $second }] se shoduje s [{ $first }]

min = musí být alespoň { $min }
max = smí být nejvýše { $max }
greater = musí být větší než { $greater }
less = musí být menší než { $less }
min-field = nesmí být menší než `{ $field }`
max-field = nesmí být větší než `{ $field }`
greater-field = musí být větší než `{ $field }`
less-field = musí být menší než `{ $field }`
min-date = nesmí být dříve než { $min }
max-date = nesmí být později než { $max }
greater-date = musí být později než { $greater }
less-date = musí být dříve než { $less }
min-date-field = nesmí být dříve než `{ $field }`
max-date-field = nesmí být později než `{ $field }`
greater-date-field = musí být později než `{ $field }`
less-date-field = musí být dříve než `{ $field }`
positive = musí být větší než 0
negative = musí být menší než 0
integer = musí být celé číslo
multiple_of = musí být násobkem čísla { $multiple_of }
precision =
    smí mít nejvýše { $precision ->
        [one] { $precision } desetinné místo
        [few] { $precision } desetinná místa
       *[other] { $precision } desetinných míst
    }

regex = musí odpovídat vzoru { $regex }
alphanumeric = smí obsahovat jen písmena a až z a číslice
ascii = smí obsahovat jen znaky ASCII
lowercase = je nutné psát malými písmeny
uppercase = je nutné psát velkými písmeny
starts_with = musí začínat na „{ $starts_with }“
ends_with = musí končit na „{ $ends_with }“
contains = musí obsahovat „{ $contains }“
excludes = nesmí obsahovat „{ $excludes }“
email = musí být e-mailová adresa
url = musí být adresa URL s jedním z těchto schémat: { $schemes }
uuid = musí být UUID
uuid-version = musí být UUID verze { $version }
ip = musí být IP adresa
ipv4 = musí být adresa IPv4
ipv6 = musí být adresa IPv6
cidr = musí být IP adresa s délkou prefixu, například 10.0.0.0/8
hostname = musí být název hostitele
mac = musí být MAC adresa
luhn = musí se skládat z číslic a končit správnou kontrolní číslicí
slug = musí se skládat ze slov z malých písmen a až z a číslic, spojených znakem - nebo _
base64 = musí být v kódování base64
hex = musí se skládat z šestnáctkových číslic
ulid = musí být ULID
phone = musí být telefonní číslo s předvolbou země a bez mezer, například +14155550123

equal = musí být { $equal }
equal-field = musí se shodovat s polem `{ $field }`
equal-secret = neodpovídá očekávané hodnotě
one_of = musí být jedna z hodnot { $one_of }
none_of = tato hodnota není povolena
media_type = musí být soubor jednoho z těchto typů: { $media_type }
any_of = { $first }, nebo { $second }

limit-depth =
    vnoření vstupu přesahuje { $max ->
        [one] { $max } úroveň
        [few] { $max } úrovně
       *[other] { $max } úrovní
    }
limit-bytes =
    velikost vstupu přesahuje { $max ->
        [one] { $max } bajt
        [few] { $max } bajty
       *[other] { $max } bajtů
    }
limit-parts =
    formulář má více než { $max ->
        [one] { $max } část
        [few] { $max } části
       *[other] { $max } částí
    }
limit-errors = chyb je více: seznam byl zkrácen na { $max }
limit-error_bytes =
    chyb je více: seznam byl zkrácen, aby nepřesáhl { $max ->
        [one] { $max } bajt
        [few] { $max } bajty
       *[other] { $max } bajtů
    }

syntax-empty = vstup je prázdný
syntax-cut_off = vstup předčasně končí
syntax-encoding = vstup není v platném kódování UTF-8
syntax-value = očekává se hodnota JSON
syntax-key = očekává se klíč ve dvojitých uvozovkách
syntax-colon = za klíčem se očekává dvojtečka
syntax-comma = očekává se čárka nebo uzavírací závorka
syntax-trailing_comma = JSON nepovoluje čárku za poslední položkou
syntax-comment = JSON nepovoluje komentáře
syntax-single_quotes = řetězce JSON patří do dvojitých uvozovek, ne do jednoduchých
syntax-curly_quotes = řetězce JSON patří do rovných dvojitých uvozovek, ne do typografických
syntax-control_character = řídicí znak, například konec řádku, je v řetězci nutné zapsat escape sekvencí
syntax-escape = neplatná escape sekvence v řetězci
syntax-surrogate = escape sekvence je jen polovinou náhradního páru
syntax-number = číslo není zapsáno tak, jak vyžaduje JSON
syntax-not_finite = JSON nezná NaN ani Infinity
syntax-literal = JSON zná jen slova null, true a false, psaná malými písmeny
syntax-space = mimo řetězec se nachází neviditelný znak
syntax-markup = očekává se JSON, ale vstup je HTML, XML nebo Markdown
syntax-second_document = za prvním dokumentem následuje druhý
syntax-trailing_text = neočekávaný text za koncem dokumentu JSON
syntax-path = očekává se cesta, například books[0].name
syntax-ambiguous = může patřit ke kterémukoli ze dvou polí
syntax-brackets = `[]` smí být jen na konci názvu: položky očíslujte
syntax-boundary = typ obsahu není multipart/form-data s parametrem boundary
syntax-part = část formuláře má chybné hlavičky nebo nemá název
syntax-format = soubor je sešit nebo archiv ZIP: uložte jej jako CSV
syntax-header = řádek opakuje záhlaví nebo se nachází nad ním
syntax-cells = buňky řádku neodpovídají sloupcům záhlaví
syntax-quote = uvozovky v řádku nejsou uzavřené nebo jsou na nesprávném místě

with-location = { $message } (řádek { $line }, sloupec { $column })
with-key = jako klíč: { $message }
with-variant = jako { $variant } ({ $message })

problem-invalid = vstup je neplatný
problem-malformed = vstup má chybný formát
problem-too_deep = vstup je příliš hluboko vnořený
problem-too_large = vstup je příliš velký
problem-too_many_parts = formulář má příliš mnoho částí
problem-unreadable = tělo požadavku se nepodařilo přečíst
problem-content_type = typ obsahu musí být jeden z těchto: { $accepted }
problem-content_encoding = tělo požadavku nesmí používat kódování obsahu
problem-unavailable = vstup se nepodařilo ověřit: zkuste to později
