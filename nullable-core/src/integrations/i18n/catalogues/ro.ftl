# A machine translation of en.ftl. No native speaker has reviewed it.

required = este un câmp obligatoriu
required-column = este un câmp obligatoriu, dar această coloană lipsește din antet
required-patch = trebuie să apară și în patch
null = nu poate fi null
undefined = nu poate fi undefined
empty = câmpul nu poate fi gol
read_only = este doar pentru citire
read_only-output = este doar pentru citire: numai serverul îi stabilește valoarea
duplicate_field = apare de mai multe ori
duplicate_field-declared = cheia aparține altui câmp
unknown_field = nu este un câmp cunoscut
unknown_field-near = nu este un câmp cunoscut; ați vrut să scrieți `{ $expected }`?
unknown_field-path = nu are nicio valoare și niciun câmp la această cale
unknown_field-identity = nu corespunde niciunui element al listei
unknown_field-item = nu este un element al listei și nici următorul care poate fi adăugat
misspelled_field = `{ $found }` nu este un câmp cunoscut; ați vrut să scrieți `{ $expected }`?

type = se aștepta { $expected }, dar s-a primit { $found }
type-unreadable = nu se poate citi ca { $expected }
type-length =
    se aștepta o listă cu { $length ->
        [one] { $length } element
        [few] { $length } elemente
       *[other] { $length } de elemente
    }
type-range = trebuie să fie un număr întreg între { $min } și { $max }
type-nonzero = trebuie să fie un număr întreg diferit de zero
type-finite = trebuie să fie un număr finit
type-year = trebuie să fie o dată între anii { $min } și { $max }
type-iso8601 = trebuie să fie { $expected } în formatul ISO 8601
type-format = trebuie să fie { $expected } în formatul { $format }
type-seconds = trebuie să fie numărul de secunde scurse din 1970
type-millis = trebuie să fie numărul de milisecunde scurse din 1970
type-writable = nu se poate scrie în forma declarată și apoi reciti
type-json = nu se poate scrie ca JSON
type-bytes = are un număr greșit de octeți

kind-undefined = undefined
kind-null = null
kind-boolean = o valoare booleană
kind-number = un număr
kind-integer = un număr întreg
kind-string = text
kind-array = o listă
kind-object = un obiect
kind-file = un fișier
kind-scalar = text, un număr sau o valoare booleană
kind-any = JSON
kind-custom = o valoare validă
kind-key = o cheie
kind-char = un singur caracter
kind-date = o dată calendaristică
kind-time = o oră din zi
kind-date-time = o dată cu oră
kind-zoned-date-time = o dată cu oră și cu numele fusului orar
kind-duration = o durată
kind-path = o cale de fișier
kind-hex = o secvență de octeți în hexazecimal
kind-base64 = o secvență de octeți în base64
kind-ip = o adresă IP
kind-ipv4 = o adresă IPv4
kind-ipv6 = o adresă IPv6
kind-socket_address = o adresă IP cu port
kind-uuid = un UUID
kind-url = un URL absolut

variant = trebuie să fie una dintre aceste valori: { $variants }
variant-keys = trebuie să aibă exact una dintre aceste chei: { $variants }
variant-other = trebuie să aibă un nume pe care nu îl are nicio altă variantă
variant-none = nu corespunde niciunei variante: { $reasons }

min_length =
    trebuie să aibă cel puțin { $min_length ->
        [one] { $min_length } caracter
        [few] { $min_length } caractere
       *[other] { $min_length } de caractere
    }
max_length =
    trebuie să aibă cel mult { $max_length ->
        [one] { $max_length } caracter
        [few] { $max_length } caractere
       *[other] { $max_length } de caractere
    }
length =
    trebuie să aibă exact { $length ->
        [one] { $length } caracter
        [few] { $length } caractere
       *[other] { $length } de caractere
    }
min_length-items =
    trebuie să aibă cel puțin { $min_length ->
        [one] { $min_length } element
        [few] { $min_length } elemente
       *[other] { $min_length } de elemente
    }
max_length-items =
    trebuie să aibă cel mult { $max_length ->
        [one] { $max_length } element
        [few] { $max_length } elemente
       *[other] { $max_length } de elemente
    }
length-items =
    trebuie să aibă exact { $length ->
        [one] { $length } element
        [few] { $length } elemente
       *[other] { $length } de elemente
    }
min_length-field = trebuie să aibă o lungime cel puțin egală cu valoarea din `{ $field }`
max_length-field = trebuie să aibă o lungime cel mult egală cu valoarea din `{ $field }`
length-field = trebuie să aibă o lungime egală cu valoarea din `{ $field }`
min_bytes =
    trebuie să ocupe cel puțin { $min_bytes ->
        [one] { $min_bytes } octet
        [few] { $min_bytes } octeți
       *[other] { $min_bytes } de octeți
    }
max_bytes =
    trebuie să ocupe cel mult { $max_bytes ->
        [one] { $max_bytes } octet
        [few] { $max_bytes } octeți
       *[other] { $max_bytes } de octeți
    }
unique = nu poate conține duplicate, dar [{ $second }] repetă [{ $first }]

min = trebuie să fie cel puțin { $min }
max = trebuie să fie cel mult { $max }
greater = trebuie să fie mai mare decât { $greater }
less = trebuie să aibă o valoare mai mică decât { $less }
min-field = trebuie să fie cel puțin cât `{ $field }`
max-field = trebuie să fie cel mult cât `{ $field }`
greater-field = trebuie să fie mai mare decât `{ $field }`
less-field = trebuie să aibă o valoare mai mică decât `{ $field }`
min-date = nu poate fi înainte de { $min }
max-date = nu poate fi după { $max }
greater-date = trebuie să fie după { $greater }
less-date = trebuie să fie înainte de { $less }
min-date-field = nu poate fi înainte de `{ $field }`
max-date-field = nu poate fi după `{ $field }`
greater-date-field = trebuie să fie după `{ $field }`
less-date-field = trebuie să fie înainte de `{ $field }`
positive = trebuie să fie mai mare decât 0
negative = trebuie să aibă o valoare mai mică decât 0
integer = trebuie să fie un număr întreg
multiple_of = trebuie să fie un multiplu de { $multiple_of }
precision =
    trebuie să aibă cel mult { $precision ->
        [one] { $precision } zecimală
        [few] { $precision } zecimale
       *[other] { $precision } de zecimale
    }

regex = trebuie să corespundă modelului { $regex }
alphanumeric = trebuie să conțină doar litere de la a la z și cifre
ascii = trebuie să conțină doar caractere ASCII
lowercase = trebuie să fie cu litere mici
uppercase = trebuie să fie cu majuscule
starts_with = trebuie să înceapă cu „{ $starts_with }”
ends_with = trebuie să se termine cu „{ $ends_with }”
contains = trebuie să conțină „{ $contains }”
excludes = nu poate conține „{ $excludes }”
email = trebuie să fie o adresă de e-mail
url = trebuie să fie un URL cu una dintre aceste scheme: { $schemes }
uuid = trebuie să fie un UUID
uuid-version = trebuie să fie un UUID de versiunea { $version }
ip = trebuie să fie o adresă IP
ipv4 = trebuie să fie o adresă IPv4
ipv6 = trebuie să fie o adresă IPv6
cidr = trebuie să fie o adresă IP cu lungimea prefixului, de exemplu 10.0.0.0/8
hostname = trebuie să fie un nume de gazdă
mac = trebuie să fie o adresă MAC
luhn = trebuie să fie un șir de cifre care se termină cu cifra de control corectă
slug = trebuie să conțină doar cuvinte din litere mici de la a la z și cifre, unite prin - sau _
base64 = trebuie să fie în base64
hex = trebuie să conțină doar cifre hexazecimale
ulid = trebuie să fie un ULID
phone = trebuie să fie un număr de telefon cu prefixul țării și fără spații, de exemplu +14155550123

equal = trebuie să fie { $equal }
equal-field = trebuie să coincidă cu `{ $field }`
equal-secret = nu este valoarea așteptată
one_of = trebuie să fie una dintre aceste valori: { $one_of }
none_of = nu este o valoare permisă
media_type = trebuie să fie un fișier de unul dintre aceste tipuri: { $media_type }

any_of = { $first } sau { $second }

limit-depth =
    datele sunt imbricate pe mai mult de { $max ->
        [one] { $max } nivel
        [few] { $max } niveluri
       *[other] { $max } de niveluri
    }
limit-bytes =
    datele depășesc { $max ->
        [one] { $max } octet
        [few] { $max } octeți
       *[other] { $max } de octeți
    }
limit-parts =
    formularul are mai mult de { $max ->
        [one] { $max } parte
        [few] { $max } părți
       *[other] { $max } de părți
    }
limit-errors = există și alte erori: lista a fost limitată la { $max }
limit-error_bytes =
    există și alte erori: lista a fost scurtată ca să încapă în { $max ->
        [one] { $max } octet
        [few] { $max } octeți
       *[other] { $max } de octeți
    }

syntax-empty = datele de intrare lipsesc
syntax-cut_off = datele sunt trunchiate
syntax-encoding = datele nu sunt în format UTF-8 valid
syntax-value = se aștepta o valoare JSON
syntax-key = se aștepta o cheie între ghilimele duble
syntax-colon = se aștepta semnul două puncte după cheie
syntax-comma = se aștepta o virgulă sau o paranteză de închidere
syntax-trailing_comma = JSON nu permite virgulă după ultimul element
syntax-comment = JSON nu permite comentarii
syntax-single_quotes = șirurile JSON se scriu între ghilimele duble, nu simple
syntax-curly_quotes = șirurile JSON se scriu între ghilimele duble drepte, nu tipografice
syntax-control_character = într-un șir, un caracter de control, precum un sfârșit de linie, trebuie scris ca secvență escape
syntax-escape = secvență escape nevalidă într-un șir
syntax-surrogate = o secvență escape este doar jumătate dintr-o pereche surogat
syntax-number = un număr nu este scris așa cum cere JSON
syntax-not_finite = JSON nu admite NaN sau Infinity
syntax-literal = JSON admite doar cuvintele null, true și false, cu litere mici
syntax-space = un caracter invizibil se află în afara unui șir
syntax-markup = se aștepta JSON, dar s-a primit HTML, XML sau Markdown
syntax-second_document = după primul document urmează un al doilea
syntax-trailing_text = text neașteptat după sfârșitul documentului JSON
syntax-path = se aștepta o cale precum books[0].name
syntax-ambiguous = ar putea aparține oricăruia dintre două câmpuri
syntax-brackets = `[]` poate apărea doar la sfârșitul unui nume: numerotați elementele
syntax-boundary = tipul de conținut nu este multipart/form-data cu un parametru boundary
syntax-part = o parte a formularului are antete incorecte sau nu are nume
syntax-format = fișierul este un registru de lucru sau o arhivă ZIP: salvați-l ca CSV
syntax-header = rândul repetă antetul sau se află deasupra lui
syntax-cells = celulele rândului nu corespund coloanelor din antet
syntax-quote = rândul conține ghilimele neînchise sau plasate greșit

with-location = { $message } (linia { $line }, coloana { $column })
with-key = drept cheie: { $message }
with-variant = ca { $variant } ({ $message })

problem-invalid = datele nu sunt valide
problem-malformed = datele au un format incorect
problem-too_deep = datele sunt imbricate pe prea multe niveluri
problem-too_large = datele sunt prea mari
problem-too_many_parts = formularul are prea multe părți
problem-unreadable = corpul cererii nu a putut fi citit
problem-content_type = tipul de conținut trebuie să fie unul dintre acestea: { $accepted }
problem-content_encoding = corpul cererii nu poate avea o codificare a conținutului
problem-unavailable = datele nu au putut fi verificate: încercați din nou mai târziu
