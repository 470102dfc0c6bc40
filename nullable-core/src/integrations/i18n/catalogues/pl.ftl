# A machine translation of en.ftl. No native speaker has reviewed it.

required = pole jest wymagane
required-column = pole jest wymagane, ale w nagłówku nie ma takiej kolumny
required-patch = musi znaleźć się także w przesyłanej zmianie
null = nie może mieć wartości null
undefined = nie może mieć wartości undefined
empty = pole nie może być puste
read_only = jest tylko do odczytu
read_only-output = jest tylko do odczytu: wartość ustawia wyłącznie serwer
duplicate_field = występuje więcej niż raz
duplicate_field-declared = klucz należy do innego pola
unknown_field = nieznane pole
unknown_field-near = nieznane pole; czy chodziło o `{ $expected }`?
unknown_field-path = pod tą ścieżką nie ma wartości ani pola
unknown_field-identity = nie wskazuje żadnego elementu listy
unknown_field-item = takiego elementu nie ma na liście i nie można go dodać jako następnego
misspelled_field = nieznane pole `{ $found }`; czy chodziło o `{ $expected }`?

type = oczekiwany typ: { $expected }; otrzymany: { $found }
type-unreadable = nie można odczytać wartości; oczekiwany typ: { $expected }
type-length =
    oczekiwano listy zawierającej { $length ->
        [one] { $length } element
        [few] { $length } elementy
        [many] { $length } elementów
       *[other] { $length } elementu
    }
type-range = musi być liczbą całkowitą od { $min } do { $max }
type-nonzero = musi być liczbą całkowitą różną od zera
type-finite = musi być liczbą skończoną
type-year = musi być datą z lat od { $min } do { $max }
type-iso8601 = oczekiwana wartość: { $expected } w formacie ISO 8601
type-format = oczekiwana wartość: { $expected } w formacie { $format }
type-seconds = musi być liczbą sekund od 1970 roku
type-millis = musi być liczbą milisekund od 1970 roku
type-writable = nie można zapisać w zadeklarowanej postaci i ponownie odczytać
type-json = nie można zapisać jako JSON
type-bytes = ma nieprawidłową liczbę bajtów

kind-undefined = undefined
kind-null = null
kind-boolean = wartość logiczna
kind-number = liczba
kind-integer = liczba całkowita
kind-string = tekst
kind-array = lista
kind-object = obiekt
kind-file = plik
kind-scalar = tekst, liczba lub wartość logiczna
kind-any = JSON
kind-custom = prawidłowa wartość
kind-key = klucz
kind-char = pojedynczy znak
kind-date = data
kind-time = godzina
kind-date-time = data i godzina
kind-zoned-date-time = data i godzina z nazwą strefy czasowej
kind-duration = czas trwania
kind-path = ścieżka pliku
kind-hex = bajty w zapisie szesnastkowym
kind-base64 = bajty w base64
kind-ip = adres IP
kind-ipv4 = adres IPv4
kind-ipv6 = adres IPv6
kind-socket_address = adres IP z portem
kind-uuid = UUID
kind-url = bezwzględny adres URL

variant = musi być jedną z wartości { $variants }
variant-keys = musi mieć dokładnie jeden z kluczy { $variants }
variant-other = musi mieć nazwę, i to taką, której nie ma żaden inny wariant
variant-none = nie pasuje do żadnego wariantu: { $reasons }

min_length =
    musi mieć co najmniej { $min_length ->
        [one] { $min_length } znak
        [few] { $min_length } znaki
        [many] { $min_length } znaków
       *[other] { $min_length } znaku
    }
max_length =
    może mieć najwyżej { $max_length ->
        [one] { $max_length } znak
        [few] { $max_length } znaki
        [many] { $max_length } znaków
       *[other] { $max_length } znaku
    }
length =
    musi mieć dokładnie { $length ->
        [one] { $length } znak
        [few] { $length } znaki
        [many] { $length } znaków
       *[other] { $length } znaku
    }
min_length-items =
    musi mieć co najmniej { $min_length ->
        [one] { $min_length } element
        [few] { $min_length } elementy
        [many] { $min_length } elementów
       *[other] { $min_length } elementu
    }
max_length-items =
    może mieć najwyżej { $max_length ->
        [one] { $max_length } element
        [few] { $max_length } elementy
        [many] { $max_length } elementów
       *[other] { $max_length } elementu
    }
length-items =
    musi mieć dokładnie { $length ->
        [one] { $length } element
        [few] { $length } elementy
        [many] { $length } elementów
       *[other] { $length } elementu
    }
min_length-field = długość nie może być mniejsza niż wartość pola `{ $field }`
max_length-field = długość nie może być większa niż wartość pola `{ $field }`
length-field = długość musi być równa wartości pola `{ $field }`
min_bytes =
    musi zajmować co najmniej { $min_bytes ->
        [one] { $min_bytes } bajt
        [few] { $min_bytes } bajty
        [many] { $min_bytes } bajtów
       *[other] { $min_bytes } bajta
    }
max_bytes =
    może zajmować najwyżej { $max_bytes ->
        [one] { $max_bytes } bajt
        [few] { $max_bytes } bajty
        [many] { $max_bytes } bajtów
       *[other] { $max_bytes } bajta
    }
unique = elementy nie mogą się powtarzać, ale [{ $second }] jest powtórzeniem [{ $first }]

min = musi wynosić co najmniej { $min }
max = może wynosić najwyżej { $max }
greater = musi wynosić więcej niż { $greater }
less = musi wynosić mniej niż { $less }
min-field = musi wynosić co najmniej tyle, ile `{ $field }`
max-field = może wynosić najwyżej tyle, ile `{ $field }`
greater-field = musi wynosić więcej niż `{ $field }`
less-field = musi wynosić mniej niż `{ $field }`
min-date = nie może przypadać przed { $min }
max-date = nie może przypadać po { $max }
greater-date = musi przypadać po { $greater }
less-date = musi przypadać przed { $less }
min-date-field = nie może przypadać przed `{ $field }`
max-date-field = nie może przypadać po `{ $field }`
greater-date-field = musi przypadać po `{ $field }`
less-date-field = musi przypadać przed `{ $field }`
positive = musi wynosić więcej niż 0
negative = musi wynosić mniej niż 0
integer = musi być liczbą całkowitą
multiple_of = musi być wielokrotnością liczby { $multiple_of }
precision =
    może mieć najwyżej { $precision ->
        [one] { $precision } miejsce
        [few] { $precision } miejsca
        [many] { $precision } miejsc
       *[other] { $precision } miejsca
    } po przecinku

regex = musi pasować do wzorca { $regex }
alphanumeric = może zawierać tylko litery od a do z i cyfry
ascii = może zawierać tylko znaki ASCII
lowercase = należy wpisać małymi literami
uppercase = należy wpisać wielkimi literami
starts_with = musi zaczynać się od „{ $starts_with }”
ends_with = musi kończyć się na „{ $ends_with }”
contains = musi zawierać „{ $contains }”
excludes = nie może zawierać „{ $excludes }”
email = musi być adresem e-mail
url = musi być adresem URL z jednym z tych schematów: { $schemes }
uuid = musi być identyfikatorem UUID
uuid-version = musi być identyfikatorem UUID w wersji { $version }
ip = musi być adresem IP
ipv4 = musi być adresem IPv4
ipv6 = musi być adresem IPv6
cidr = musi być adresem IP z długością prefiksu, np. 10.0.0.0/8
hostname = musi być nazwą hosta
mac = musi być adresem MAC
luhn = musi składać się z cyfr i kończyć poprawną cyfrą kontrolną
slug = musi składać się ze słów z małych liter od a do z i cyfr, połączonych znakiem - lub _
base64 = musi być w kodowaniu base64
hex = musi składać się z cyfr szesnastkowych
ulid = musi być identyfikatorem ULID
phone = musi być numerem telefonu z numerem kierunkowym kraju, bez spacji, np. +14155550123

equal = musi mieć wartość { $equal }
equal-field = musi mieć taką samą wartość jak `{ $field }`
equal-secret = nie zgadza się z oczekiwaną wartością
one_of = musi być jedną z wartości { $one_of }
none_of = ta wartość jest niedozwolona
media_type = musi być plikiem jednego z tych typów: { $media_type }
any_of = { $first } lub { $second }

limit-depth =
    zagnieżdżenie danych wejściowych przekracza { $max ->
        [one] { $max } poziom
        [few] { $max } poziomy
        [many] { $max } poziomów
       *[other] { $max } poziomu
    }
limit-bytes =
    rozmiar danych wejściowych przekracza { $max ->
        [one] { $max } bajt
        [few] { $max } bajty
        [many] { $max } bajtów
       *[other] { $max } bajta
    }
limit-parts =
    formularz ma więcej niż { $max ->
        [one] { $max } część
        [few] { $max } części
        [many] { $max } części
       *[other] { $max } części
    }
limit-errors = błędów jest więcej: listę skrócono do { $max }
limit-error_bytes =
    błędów jest więcej: listę skrócono do { $max ->
        [one] { $max } bajta
        [few] { $max } bajtów
        [many] { $max } bajtów
       *[other] { $max } bajta
    }

syntax-empty = dane wejściowe są puste
syntax-cut_off = dane wejściowe są ucięte
syntax-encoding = dane wejściowe nie są poprawnie zakodowane w UTF-8
syntax-value = oczekiwano wartości JSON
syntax-key = oczekiwano klucza w podwójnym cudzysłowie
syntax-colon = oczekiwano dwukropka po kluczu
syntax-comma = oczekiwano przecinka lub nawiasu zamykającego
syntax-trailing_comma = JSON nie dopuszcza przecinka po ostatnim elemencie
syntax-comment = JSON nie dopuszcza komentarzy
syntax-single_quotes = ciągi JSON ujmuje się w cudzysłów podwójny, a nie pojedynczy
syntax-curly_quotes = ciągi JSON ujmuje się w prosty cudzysłów podwójny, a nie drukarski
syntax-control_character = znak sterujący, np. znak nowego wiersza, trzeba zapisać w ciągu jako sekwencję ucieczki
syntax-escape = nieprawidłowa sekwencja ucieczki w ciągu
syntax-surrogate = sekwencja ucieczki jest tylko połową pary zastępczej
syntax-number = liczba nie jest zapisana tak, jak wymaga tego JSON
syntax-not_finite = w formacie JSON nie ma NaN ani Infinity
syntax-literal = JSON dopuszcza tylko słowa null, true i false, pisane małymi literami
syntax-space = poza ciągiem znajduje się niewidoczny znak
syntax-markup = oczekiwano formatu JSON, otrzymano HTML, XML lub Markdown
syntax-second_document = po pierwszym dokumencie następuje drugi
syntax-trailing_text = nieoczekiwany tekst po zakończeniu dokumentu JSON
syntax-path = oczekiwano ścieżki, np. books[0].name
syntax-ambiguous = może należeć do dowolnego z dwóch pól
syntax-brackets = `[]` może wystąpić tylko na końcu nazwy: ponumeruj elementy
syntax-boundary = typ zawartości to nie multipart/form-data z parametrem boundary
syntax-part = część formularza ma błędne nagłówki lub nie ma nazwy
syntax-format = plik jest skoroszytem lub archiwum ZIP: zapisz go jako CSV
syntax-header = wiersz powtarza nagłówek lub znajduje się nad nim
syntax-cells = komórki wiersza nie odpowiadają kolumnom nagłówka
syntax-quote = cudzysłów w wierszu jest niezamknięty lub w niewłaściwym miejscu

with-location = { $message } (wiersz { $line }, kolumna { $column })
with-key = jako klucz: { $message }
with-variant = jako { $variant } ({ $message })

problem-invalid = dane wejściowe są nieprawidłowe
problem-malformed = dane wejściowe mają błędny format
problem-too_deep = dane wejściowe są zbyt głęboko zagnieżdżone
problem-too_large = dane wejściowe są zbyt duże
problem-too_many_parts = formularz ma zbyt wiele części
problem-unreadable = nie udało się odczytać treści żądania
problem-content_type = typ zawartości musi być jednym z następujących: { $accepted }
problem-content_encoding = treść żądania nie może używać kodowania zawartości
problem-unavailable = nie udało się sprawdzić danych wejściowych: spróbuj ponownie później
