# A machine translation of en.ftl. No native speaker has reviewed it.

required = обязательное поле
required-column = обязательное поле, но в заголовке нет такого столбца
required-patch = это поле тоже нужно включить в изменение
null = не может быть null
undefined = не может быть undefined
empty = поле не может быть пустым
read_only = только для чтения
read_only-output = только для чтения: значение задаёт только сервер
duplicate_field = поле указано более одного раза
duplicate_field-declared = ключ принадлежит другому полю
unknown_field = неизвестное поле
unknown_field-near = неизвестное поле; возможно, вы имели в виду `{ $expected }`?
unknown_field-path = по этому пути нет ни значения, ни поля
unknown_field-identity = не соответствует ни одному элементу списка
unknown_field-item = такого элемента нет в списке, и его нельзя добавить следующим
misspelled_field = неизвестное поле `{ $found }`; возможно, вы имели в виду `{ $expected }`?

type = ожидается: { $expected }; получено: { $found }
type-unreadable = не удалось прочитать значение; ожидается { $expected }
type-length =
    ожидается список из { $length ->
        [one] { $length } элемента
        [few] { $length } элементов
        [many] { $length } элементов
       *[other] { $length } элемента
    }
type-range = требуется целое число от { $min } до { $max }
type-nonzero = требуется целое число, отличное от нуля
type-finite = требуется конечное число
type-year = требуется дата с { $min } по { $max } год
type-iso8601 = требуется { $expected } в формате ISO 8601
type-format = требуется { $expected } в формате { $format }
type-seconds = требуется число секунд с начала 1970 года
type-millis = требуется число миллисекунд с начала 1970 года
type-writable = невозможно записать в объявленном виде и прочитать обратно
type-json = невозможно записать в формате JSON
type-bytes = неверное число байтов

kind-undefined = undefined
kind-null = null
kind-boolean = логическое значение
kind-number = число
kind-integer = целое число
kind-string = текст
kind-array = список
kind-object = объект
kind-file = файл
kind-scalar = текст, число или логическое значение
kind-any = JSON
kind-custom = допустимое значение
kind-key = ключ
kind-char = один символ
kind-date = дата
kind-time = время суток
kind-date-time = дата и время
kind-zoned-date-time = дата и время с названием часового пояса
kind-duration = длительность
kind-path = путь к файлу
kind-hex = последовательность байтов в шестнадцатеричном виде
kind-base64 = последовательность байтов в base64
kind-ip = IP-адрес
kind-ipv4 = адрес IPv4
kind-ipv6 = адрес IPv6
kind-socket_address = IP-адрес с портом
kind-uuid = UUID
kind-url = абсолютный URL

variant = требуется одно из значений { $variants }
variant-keys = требуется ровно один из ключей { $variants }
variant-other = требуется имя, причём такое, которого нет у других вариантов
variant-none = не соответствует ни одному варианту: { $reasons }

min_length =
    требуется не менее { $min_length ->
        [one] { $min_length } символа
        [few] { $min_length } символов
        [many] { $min_length } символов
       *[other] { $min_length } символа
    }
max_length =
    допускается не более { $max_length ->
        [one] { $max_length } символа
        [few] { $max_length } символов
        [many] { $max_length } символов
       *[other] { $max_length } символа
    }
length =
    требуется ровно { $length ->
        [one] { $length } символ
        [few] { $length } символа
        [many] { $length } символов
       *[other] { $length } символа
    }
min_length-items =
    требуется не менее { $min_length ->
        [one] { $min_length } элемента
        [few] { $min_length } элементов
        [many] { $min_length } элементов
       *[other] { $min_length } элемента
    }
max_length-items =
    допускается не более { $max_length ->
        [one] { $max_length } элемента
        [few] { $max_length } элементов
        [many] { $max_length } элементов
       *[other] { $max_length } элемента
    }
length-items =
    требуется ровно { $length ->
        [one] { $length } элемент
        [few] { $length } элемента
        [many] { $length } элементов
       *[other] { $length } элемента
    }
min_length-field = длина должна быть не меньше значения поля `{ $field }`
max_length-field = длина должна быть не больше значения поля `{ $field }`
length-field = длина должна быть равна значению поля `{ $field }`
min_bytes =
    размер должен быть не менее { $min_bytes ->
        [one] { $min_bytes } байта
        [few] { $min_bytes } байт
        [many] { $min_bytes } байт
       *[other] { $min_bytes } байта
    }
max_bytes =
    размер должен быть не более { $max_bytes ->
        [one] { $max_bytes } байта
        [few] { $max_bytes } байт
        [many] { $max_bytes } байт
       *[other] { $max_bytes } байта
    }
unique = элементы не должны повторяться, но [{ $second }] повторяет [{ $first }]

min = значение должно быть не меньше { $min }
max = значение должно быть не больше { $max }
greater = значение должно быть больше { $greater }
less = значение должно быть меньше { $less }
min-field = значение должно быть не меньше, чем `{ $field }`
max-field = значение должно быть не больше, чем `{ $field }`
greater-field = значение должно быть больше, чем `{ $field }`
less-field = значение должно быть меньше, чем `{ $field }`
min-date = не может быть раньше { $min }
max-date = не может быть позже { $max }
greater-date = значение должно быть позже { $greater }
less-date = значение должно быть раньше { $less }
min-date-field = не может быть раньше, чем `{ $field }`
max-date-field = не может быть позже, чем `{ $field }`
greater-date-field = значение должно быть позже, чем `{ $field }`
less-date-field = значение должно быть раньше, чем `{ $field }`
positive = значение должно быть больше 0
negative = значение должно быть меньше 0
integer = требуется целое число
multiple_of = значение должно быть кратно { $multiple_of }
precision =
    допускается не более { $precision ->
        [one] { $precision } знака
        [few] { $precision } знаков
        [many] { $precision } знаков
       *[other] { $precision } знака
    } после запятой

regex = значение должно соответствовать шаблону { $regex }
alphanumeric = допускаются только латинские буквы от a до z и цифры
ascii = допускаются только символы ASCII
lowercase = буквы должны быть строчными
uppercase = буквы должны быть заглавными
starts_with = значение должно начинаться с «{ $starts_with }»
ends_with = значение должно заканчиваться на «{ $ends_with }»
contains = значение должно содержать «{ $contains }»
excludes = значение не должно содержать «{ $excludes }»
email = требуется адрес электронной почты
url = требуется URL с одной из следующих схем: { $schemes }
uuid = требуется UUID
uuid-version = требуется UUID версии { $version }
ip = требуется IP-адрес
ipv4 = требуется адрес IPv4
ipv6 = требуется адрес IPv6
cidr = требуется IP-адрес с длиной префикса, например 10.0.0.0/8
hostname = требуется имя хоста
mac = требуется MAC-адрес
luhn = требуется последовательность цифр с верной контрольной цифрой в конце
slug = требуются слова из строчных латинских букв от a до z и цифр, соединённые знаком - или _
base64 = требуется значение в кодировке base64
hex = требуются шестнадцатеричные цифры
ulid = требуется ULID
phone = требуется номер телефона с кодом страны и без пробелов, например +14155550123

equal = значение должно быть равно { $equal }
equal-field = значение должно совпадать с `{ $field }`
equal-secret = не совпадает с ожидаемым значением
one_of = требуется одно из значений { $one_of }
none_of = недопустимое значение
media_type = требуется файл одного из следующих типов: { $media_type }
any_of = { $first } или { $second }

limit-depth =
    вложенность входных данных превышает { $max ->
        [one] { $max } уровень
        [few] { $max } уровня
        [many] { $max } уровней
       *[other] { $max } уровня
    }
limit-bytes =
    размер входных данных превышает { $max ->
        [one] { $max } байт
        [few] { $max } байта
        [many] { $max } байт
       *[other] { $max } байта
    }
limit-parts =
    форма содержит более { $max ->
        [one] { $max } части
        [few] { $max } частей
        [many] { $max } частей
       *[other] { $max } части
    }
limit-errors = есть и другие ошибки: список сокращён до { $max }
limit-error_bytes =
    есть и другие ошибки: список сокращён до { $max ->
        [one] { $max } байта
        [few] { $max } байт
        [many] { $max } байт
       *[other] { $max } байта
    }

syntax-empty = входные данные пусты
syntax-cut_off = входные данные обрываются
syntax-encoding = входные данные не являются корректным текстом в UTF-8
syntax-value = ожидается значение JSON
syntax-key = ожидается ключ в двойных кавычках
syntax-colon = после ключа ожидается двоеточие
syntax-comma = ожидается запятая или закрывающая скобка
syntax-trailing_comma = JSON не допускает запятую после последнего элемента
syntax-comment = JSON не допускает комментариев
syntax-single_quotes = строки JSON заключаются в двойные кавычки, а не в одинарные
syntax-curly_quotes = строки JSON заключаются в прямые двойные кавычки, а не в типографские
syntax-control_character = управляющий символ, например перевод строки, внутри строки нужно экранировать
syntax-escape = недопустимая escape-последовательность в строке
syntax-surrogate = escape-последовательность задаёт лишь половину суррогатной пары
syntax-number = число записано не по правилам JSON
syntax-not_finite = в JSON нет NaN и Infinity
syntax-literal = в JSON есть только слова null, true и false, и пишутся они строчными буквами
syntax-space = вне строки стоит невидимый символ
syntax-markup = ожидается JSON, а получен HTML, XML или Markdown
syntax-second_document = за первым документом следует второй
syntax-trailing_text = лишний текст после конца JSON
syntax-path = ожидается путь, например books[0].name
syntax-ambiguous = может относиться к любому из двух полей
syntax-brackets = `[]` может стоять только в конце имени: пронумеруйте элементы
syntax-boundary = тип содержимого не является multipart/form-data с параметром boundary
syntax-part = у части формы некорректные заголовки или нет имени
syntax-format = файл является электронной таблицей или ZIP-архивом: сохраните его как CSV
syntax-header = строка повторяет заголовок или стоит над ним
syntax-cells = ячейки строки не соответствуют столбцам заголовка
syntax-quote = кавычка в строке не закрыта или стоит не на своём месте

with-location = { $message } (строка { $line }, столбец { $column })
with-key = как ключ: { $message }
with-variant = как { $variant } ({ $message })

problem-invalid = недопустимые входные данные
problem-malformed = неверный формат входных данных
problem-too_deep = слишком глубокая вложенность входных данных
problem-too_large = слишком большой размер входных данных
problem-too_many_parts = в форме слишком много частей
problem-unreadable = не удалось прочитать тело запроса
problem-content_type = тип содержимого должен быть одним из следующих: { $accepted }
problem-content_encoding = к телу запроса не должно применяться кодирование содержимого
problem-unavailable = не удалось проверить входные данные: повторите попытку позже
