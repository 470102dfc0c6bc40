# A machine translation of en.ftl. No native speaker has reviewed it.

required = on pakollinen
required-column = on pakollinen, mutta otsikkorivillä ei ole tällaista saraketta
required-patch = on myös sisällytettävä muutokseen
null = ei saa olla null
undefined = ei saa olla undefined
empty = ei saa olla tyhjä
read_only = on vain luettavissa
read_only-output = on vain luettavissa: vain palvelin asettaa sen
duplicate_field = on annettu useammin kuin kerran
duplicate_field-declared = avain kuuluu toiselle kentälle
unknown_field = tuntematon kenttä
unknown_field-near = tuntematon kenttä; tarkoititko kenttää `{ $expected }`?
unknown_field-path = tässä polussa ei ole arvoa eikä kenttää
unknown_field-identity = ei vastaa mitään luettelon kohdetta
unknown_field-item = tällaista kohdetta ei ole luettelossa, eikä sitä voi lisätä seuraavaksi
misspelled_field = tuntematon kenttä `{ $found }`; tarkoititko kenttää `{ $expected }`?

type = pitäisi olla { $expected }, mutta on { $found }
type-unreadable = arvoa ei voi lukea; sen pitäisi olla { $expected }
type-length =
    pitäisi olla luettelo, jossa on { $length ->
        [one] { $length } kohde
       *[other] { $length } kohdetta
    }
type-range = on oltava kokonaisluku väliltä { $min }–{ $max }
type-nonzero = on oltava nollasta poikkeava kokonaisluku
type-finite = on oltava äärellinen luku
type-year = on oltava päivämäärä vuosilta { $min }–{ $max }
type-iso8601 = on oltava { $expected } ISO 8601 -muodossa
type-format = on oltava { $expected } muodossa { $format }
type-seconds = on oltava sekuntien määrä vuoden 1970 alusta
type-millis = on oltava millisekuntien määrä vuoden 1970 alusta
type-writable = arvoa ei voi kirjoittaa määritellyssä muodossa ja lukea takaisin
type-json = arvoa ei voi kirjoittaa JSON-muodossa
type-bytes = tavujen määrä on väärä

kind-undefined = undefined
kind-null = null
kind-boolean = totuusarvo
kind-number = luku
kind-integer = kokonaisluku
kind-string = teksti
kind-array = luettelo
kind-object = objekti
kind-file = tiedosto
kind-scalar = teksti, luku tai totuusarvo
kind-any = JSON
kind-custom = kelvollinen arvo
kind-key = avain
kind-char = yksittäinen merkki
kind-date = päivämäärä
kind-time = kellonaika
kind-date-time = päivämäärä ja kellonaika
kind-zoned-date-time = päivämäärä, kellonaika ja aikavyöhykkeen nimi
kind-duration = kesto
kind-path = tiedostopolku
kind-hex = heksadesimaalimuotoinen tavujono
kind-base64 = base64-muotoinen tavujono
kind-ip = IP-osoite
kind-ipv4 = IPv4-osoite
kind-ipv6 = IPv6-osoite
kind-socket_address = IP-osoite ja portti
kind-uuid = UUID
kind-url = absoluuttinen URL-osoite

variant = on oltava jokin arvoista { $variants }
variant-keys = on sisällettävä täsmälleen yksi avaimista { $variants }
variant-other = tarvitsee nimen, jota ei ole millään muulla vaihtoehdolla
variant-none = ei vastaa mitään vaihtoehtoa: { $reasons }

min_length =
    pituuden on oltava vähintään { $min_length ->
        [one] { $min_length } merkki
       *[other] { $min_length } merkkiä
    }
max_length =
    pituus saa olla enintään { $max_length ->
        [one] { $max_length } merkki
       *[other] { $max_length } merkkiä
    }
length =
    pituuden on oltava täsmälleen { $length ->
        [one] { $length } merkki
       *[other] { $length } merkkiä
    }
min_length-items =
    on sisällettävä vähintään { $min_length ->
        [one] { $min_length } kohde
       *[other] { $min_length } kohdetta
    }
max_length-items =
    saa sisältää enintään { $max_length ->
        [one] { $max_length } kohteen
       *[other] { $max_length } kohdetta
    }
length-items =
    on sisällettävä täsmälleen { $length ->
        [one] { $length } kohde
       *[other] { $length } kohdetta
    }
min_length-field = pituuden on oltava vähintään kentän `{ $field }` arvo
max_length-field = pituus saa olla enintään kentän `{ $field }` arvo
length-field = pituuden on oltava täsmälleen kentän `{ $field }` arvo
min_bytes =
    koon on oltava vähintään { $min_bytes ->
        [one] { $min_bytes } tavu
       *[other] { $min_bytes } tavua
    }
max_bytes =
    koko saa olla enintään { $max_bytes ->
        [one] { $max_bytes } tavu
       *[other] { $max_bytes } tavua
    }
unique = kohteet eivät saa toistua, mutta [{ $second }] on sama kuin [{ $first }]

min = on oltava vähintään { $min }
max = saa olla enintään { $max }
greater = on oltava suurempi kuin { $greater }
less = on oltava pienempi kuin { $less }
min-field = on oltava vähintään kentän `{ $field }` arvo
max-field = saa olla enintään kentän `{ $field }` arvo
greater-field = on oltava suurempi kuin `{ $field }`
less-field = on oltava pienempi kuin `{ $field }`
min-date = ei saa olla aikaisempi kuin { $min }
max-date = ei saa olla myöhäisempi kuin { $max }
greater-date = on oltava myöhäisempi kuin { $greater }
less-date = on oltava aikaisempi kuin { $less }
min-date-field = ei saa olla aikaisempi kuin `{ $field }`
max-date-field = ei saa olla myöhäisempi kuin `{ $field }`
greater-date-field = on oltava myöhäisempi kuin `{ $field }`
less-date-field = on oltava aikaisempi kuin `{ $field }`
positive = on oltava suurempi kuin 0
negative = on oltava pienempi kuin 0
integer = on oltava kokonaisluku
multiple_of = on oltava luvun { $multiple_of } monikerta
precision =
    saa sisältää enintään { $precision ->
        [one] { $precision } desimaalin
       *[other] { $precision } desimaalia
    }

regex = on vastattava lauseketta { $regex }
alphanumeric = saa sisältää vain kirjaimia a–z ja numeroita
ascii = saa sisältää vain ASCII-merkkejä
lowercase = on kirjoitettava pienillä kirjaimilla
uppercase = on kirjoitettava isoilla kirjaimilla
starts_with = on alettava merkkijonolla ”{ $starts_with }”
ends_with = on päätyttävä merkkijonoon ”{ $ends_with }”
contains = on sisällettävä merkkijono ”{ $contains }”
excludes = ei saa sisältää merkkijonoa ”{ $excludes }”
email = on oltava sähköpostiosoite
url = on oltava URL-osoite, jonka skeema on jokin näistä: { $schemes }
uuid = on oltava UUID
uuid-version = on oltava version { $version } UUID
ip = on oltava IP-osoite
ipv4 = on oltava IPv4-osoite
ipv6 = on oltava IPv6-osoite
cidr = on oltava IP-osoite ja etuliitteen pituus, esimerkiksi 10.0.0.0/8
hostname = on oltava isäntänimi
mac = on oltava MAC-osoite
luhn = on oltava numerosarja, joka päättyy oikeaan tarkistusnumeroon
slug = on koostuttava sanoista, joissa on vain pieniä kirjaimia a–z ja numeroita ja joiden välissä on - tai _
base64 = on oltava base64-muodossa
hex = on koostuttava heksadesimaalinumeroista
ulid = on oltava ULID
phone = on oltava puhelinnumero maatunnuksineen ilman välilyöntejä, esimerkiksi +14155550123

equal = on oltava { $equal }
equal-field = on oltava sama kuin `{ $field }`
equal-secret = ei ole odotettu arvo
one_of = on oltava jokin arvoista { $one_of }
none_of = ei ole sallittu arvo
media_type = on oltava tiedosto, jonka tyyppi on jokin näistä: { $media_type }
any_of = { $first } tai { $second }

limit-depth =
    syötteen sisäkkäisyyden syvyys on yli { $max ->
        [one] { $max } taso
       *[other] { $max } tasoa
    }
limit-bytes =
    syöte on suurempi kuin { $max ->
        [one] { $max } tavu
       *[other] { $max } tavua
    }
limit-parts =
    lomakkeessa on enemmän kuin { $max ->
        [one] { $max } osa
       *[other] { $max } osaa
    }
limit-errors = virheitä on lisää: luettelo katkaistiin { $max } virheen jälkeen
limit-error_bytes =
    virheitä on lisää: luettelo katkaistiin, jotta se mahtuu { $max ->
        [one] { $max } tavuun
       *[other] { $max } tavuun
    }

syntax-empty = syöte on tyhjä
syntax-cut_off = syöte päättyy kesken
syntax-encoding = syöte ei ole kelvollista UTF-8-tekstiä
syntax-value = odotettiin JSON-arvoa
syntax-key = odotettiin avainta kaksinkertaisissa lainausmerkeissä
syntax-colon = avaimen jälkeen odotettiin kaksoispistettä
syntax-comma = odotettiin pilkkua tai loppusuljetta
syntax-trailing_comma = JSON ei salli pilkkua viimeisen kohteen jälkeen
syntax-comment = JSON ei salli kommentteja
syntax-single_quotes = JSON-merkkijonoissa käytetään kaksinkertaisia lainausmerkkejä, ei puolilainausmerkkejä
syntax-curly_quotes = JSON-merkkijonoissa käytetään suoria kaksinkertaisia lainausmerkkejä, ei kaarevia
syntax-control_character = ohjausmerkki, kuten rivinvaihto, on kirjoitettava merkkijonossa koodinvaihtomerkinnällä
syntax-escape = virheellinen koodinvaihtomerkintä merkkijonossa
syntax-surrogate = koodinvaihtomerkintä on vain puolet sijaismerkkiparista
syntax-number = lukua ei ole kirjoitettu JSON-muodon vaatimalla tavalla
syntax-not_finite = JSON ei tunne arvoja NaN ja Infinity
syntax-literal = JSON tuntee vain sanat null, true ja false pienillä kirjaimilla kirjoitettuina
syntax-space = merkkijonon ulkopuolella on näkymätön merkki
syntax-markup = pitäisi olla JSON, mutta on HTML, XML tai Markdown
syntax-second_document = ensimmäisen dokumentin jälkeen on toinen
syntax-trailing_text = odottamatonta tekstiä JSON-dokumentin lopun jälkeen
syntax-path = odotettiin polkua, kuten books[0].name
syntax-ambiguous = voi kuulua kumpaan tahansa kahdesta kentästä
syntax-brackets = `[]` voi olla vain nimen lopussa: numeroi kohteet
syntax-boundary = sisältötyyppi ei ole multipart/form-data, jolla on boundary-parametri
syntax-part = lomakkeen osalla on virheelliset otsakkeet tai siltä puuttuu nimi
syntax-format = tiedosto on työkirja tai ZIP-arkisto: tallenna se CSV-muodossa
syntax-header = rivi toistaa otsikkorivin tai on sen yläpuolella
syntax-cells = rivin solut eivät vastaa otsikkorivin sarakkeita
syntax-quote = rivillä on sulkematon tai väärässä paikassa oleva lainausmerkki

with-location = { $message } (rivi { $line }, sarake { $column })
with-key = avaimena: { $message }
with-variant = vaihtoehtona { $variant } ({ $message })

problem-invalid = syöte on virheellinen
problem-malformed = syöte on väärin muotoiltu
problem-too_deep = syötteessä on liian monta sisäkkäistä tasoa
problem-too_large = syöte on liian suuri
problem-too_many_parts = lomakkeessa on liian monta osaa
problem-unreadable = pyynnön runkoa ei voitu lukea
problem-content_type = sisältötyypin on oltava jokin näistä: { $accepted }
problem-content_encoding = pyynnön rungossa ei saa käyttää sisällön koodausta
problem-unavailable = syötettä ei voitu tarkistaa: yritä myöhemmin uudelleen
