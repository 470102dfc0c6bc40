# A machine translation of en.ftl. No native speaker has reviewed it.

required = es un campo obligatorio
required-column = es un campo obligatorio, pero falta su columna en el encabezado
required-patch = también debe incluirse en el parche
null = no debe ser null
undefined = no debe ser undefined
empty = no debe quedar en blanco
read_only = es de solo lectura
read_only-output = es de solo lectura: solo el servidor establece su valor
duplicate_field = aparece más de una vez
duplicate_field-declared = la clave pertenece a otro campo
unknown_field = no es un campo conocido
unknown_field-near = no es un campo conocido; ¿quiso decir `{ $expected }`?
unknown_field-path = no tiene ningún valor ni campo en esta ruta
unknown_field-identity = no corresponde a ningún elemento de la lista
unknown_field-item = no es un elemento de la lista ni el siguiente que esta puede admitir
misspelled_field = `{ $found }` no es un campo conocido; ¿quiso decir `{ $expected }`?

type = se esperaba { $expected }, pero se recibió { $found }
type-unreadable = no se puede leer como { $expected }
type-length =
    se esperaba una lista de { $length ->
        [one] { $length } elemento
       *[other] { $length } elementos
    }
type-range = debe ser un número entero entre { $min } y { $max }
type-nonzero = debe ser un número entero distinto de cero
type-finite = debe ser un número finito
type-year = debe ser una fecha entre los años { $min } y { $max }
type-iso8601 = debe ser { $expected } en formato ISO 8601
type-format = debe ser { $expected } con el formato { $format }
type-seconds = debe ser el número de segundos desde 1970
type-millis = debe ser el número de milisegundos desde 1970
type-writable = no se puede escribir en su forma declarada y volver a leer
type-json = no se puede escribir como JSON
type-bytes = tiene un número incorrecto de bytes

kind-undefined = undefined
kind-null = null
kind-boolean = un valor booleano
kind-number = un número
kind-integer = un número entero
kind-string = texto
kind-array = una lista
kind-object = un objeto
kind-file = un archivo
kind-scalar = texto, un número o un valor booleano
kind-any = JSON
kind-custom = un valor válido
kind-key = una clave
kind-char = un solo carácter
kind-date = una fecha
kind-time = una hora
kind-date-time = una fecha y hora
kind-zoned-date-time = una fecha y hora con el nombre de su zona horaria
kind-duration = una duración
kind-path = una ruta de archivo
kind-hex = una secuencia de bytes en hexadecimal
kind-base64 = una secuencia de bytes en base64
kind-ip = una dirección IP
kind-ipv4 = una dirección IPv4
kind-ipv6 = una dirección IPv6
kind-socket_address = una dirección IP con puerto
kind-uuid = un UUID
kind-url = una URL absoluta

variant = debe ser uno de estos valores: { $variants }
variant-keys = debe tener exactamente una de estas claves: { $variants }
variant-other = debe tener un nombre que no tenga ninguna otra variante
variant-none = no coincide con ninguna variante: { $reasons }

min_length =
    debe tener al menos { $min_length ->
        [one] { $min_length } carácter
       *[other] { $min_length } caracteres
    }
max_length =
    debe tener como máximo { $max_length ->
        [one] { $max_length } carácter
       *[other] { $max_length } caracteres
    }
length =
    debe tener exactamente { $length ->
        [one] { $length } carácter
       *[other] { $length } caracteres
    }
min_length-items =
    debe tener al menos { $min_length ->
        [one] { $min_length } elemento
       *[other] { $min_length } elementos
    }
max_length-items =
    debe tener como máximo { $max_length ->
        [one] { $max_length } elemento
       *[other] { $max_length } elementos
    }
length-items =
    debe tener exactamente { $length ->
        [one] { $length } elemento
       *[other] { $length } elementos
    }
min_length-field = debe tener una longitud mayor o igual que el valor de `{ $field }`
max_length-field = debe tener una longitud menor o igual que el valor de `{ $field }`
length-field = debe tener una longitud igual al valor de `{ $field }`
min_bytes =
    debe ocupar al menos { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } bytes
    }
max_bytes =
    debe ocupar como máximo { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } bytes
    }
unique = no debe tener elementos repetidos, pero [{ $second }] repite [{ $first }]

min = debe ser como mínimo { $min }
max = debe ser como máximo { $max }
greater = debe ser mayor que { $greater }
less = debe ser menor que { $less }
min-field = debe ser mayor o igual que `{ $field }`
max-field = debe ser menor o igual que `{ $field }`
greater-field = debe ser mayor que `{ $field }`
less-field = debe ser menor que `{ $field }`
min-date = no debe ser anterior a { $min }
max-date = no debe ser posterior a { $max }
greater-date = debe ser posterior a { $greater }
less-date = debe ser anterior a { $less }
min-date-field = no debe ser anterior a `{ $field }`
max-date-field = no debe ser posterior a `{ $field }`
greater-date-field = debe ser posterior a `{ $field }`
less-date-field = debe ser anterior a `{ $field }`
positive = debe ser mayor que 0
negative = debe ser menor que 0
integer = debe ser un número entero
multiple_of = debe ser un múltiplo de { $multiple_of }
precision =
    debe tener como máximo { $precision ->
        [one] { $precision } decimal
       *[other] { $precision } decimales
    }

regex = debe coincidir con el patrón { $regex }
alphanumeric = solo debe contener letras (a–z) y dígitos
ascii = solo debe contener caracteres ASCII
lowercase = debe estar en minúsculas
uppercase = debe estar en mayúsculas
starts_with = debe empezar por «{ $starts_with }»
ends_with = debe terminar en «{ $ends_with }»
contains = debe contener «{ $contains }»
excludes = no debe contener «{ $excludes }»
email = debe ser una dirección de correo electrónico
url = debe ser una URL con uno de estos esquemas: { $schemes }
uuid = debe ser un UUID
uuid-version = debe ser un UUID de la versión { $version }
ip = debe ser una dirección IP
ipv4 = debe ser una dirección IPv4
ipv6 = debe ser una dirección IPv6
cidr = debe ser una dirección IP con longitud de prefijo, como 10.0.0.0/8
hostname = debe ser un nombre de host
mac = debe ser una dirección MAC
luhn = debe ser una serie de dígitos que termine en el dígito de control correcto
slug = debe constar de palabras con letras minúsculas (a–z) y dígitos, unidas por - o _
base64 = debe estar en base64
hex = debe constar de dígitos hexadecimales
ulid = debe ser un ULID
phone = debe ser un número de teléfono con prefijo de país y sin espacios, como +14155550123

equal = debe ser { $equal }
equal-field = debe coincidir con `{ $field }`
equal-secret = no es el valor esperado
one_of = debe ser uno de estos valores: { $one_of }
none_of = no es un valor permitido
media_type = debe ser un archivo de uno de estos tipos: { $media_type }

any_of = { $first }, o bien { $second }

limit-depth =
    la entrada tiene más de { $max ->
        [one] { $max } nivel
       *[other] { $max } niveles
    } de anidamiento
limit-bytes =
    la entrada ocupa más de { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }
limit-parts =
    el formulario tiene más de { $max ->
        [one] { $max } parte
       *[other] { $max } partes
    }
limit-errors = hay más errores: la lista se limitó a { $max }
limit-error_bytes =
    hay más errores: la lista se recortó para que cupiera en { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }

syntax-empty = la entrada está vacía
syntax-cut_off = la entrada está truncada
syntax-encoding = la entrada no es UTF-8 válido
syntax-value = se esperaba un valor JSON
syntax-key = se esperaba una clave entre comillas dobles
syntax-colon = se esperaban dos puntos después de la clave
syntax-comma = se esperaba una coma, o un corchete o una llave de cierre
syntax-trailing_comma = JSON no admite una coma final
syntax-comment = JSON no admite comentarios
syntax-single_quotes = las cadenas JSON llevan comillas dobles, no simples
syntax-curly_quotes = las cadenas JSON llevan comillas dobles rectas, no tipográficas
syntax-control_character = un carácter de control, como un salto de línea, debe escribirse como secuencia de escape en una cadena
syntax-escape = secuencia de escape no válida en una cadena
syntax-surrogate = una secuencia de escape es solo la mitad de un par sustituto
syntax-number = un número no está escrito como exige JSON
syntax-not_finite = JSON no admite NaN ni Infinity
syntax-literal = JSON solo admite las palabras null, true y false, en minúsculas
syntax-space = hay un carácter invisible fuera de una cadena
syntax-markup = se esperaba JSON, pero se recibió HTML, XML o Markdown
syntax-second_document = hay un segundo documento después del primero
syntax-trailing_text = texto inesperado después del final del JSON
syntax-path = se esperaba una ruta como books[0].name
syntax-ambiguous = podría pertenecer a dos campos distintos
syntax-brackets = `[]` solo puede ir al final de un nombre: numere los elementos
syntax-boundary = el tipo de contenido no es multipart/form-data con un parámetro boundary
syntax-part = una parte del formulario tiene encabezados mal formados o no tiene nombre
syntax-format = el archivo es un libro de hojas de cálculo o un archivo ZIP: guárdelo como CSV
syntax-header = la fila repite el encabezado o está encima de él
syntax-cells = las celdas de la fila no coinciden con las columnas del encabezado
syntax-quote = hay comillas sin cerrar o mal colocadas en la fila

with-location = { $message } (línea { $line }, columna { $column })
with-key = como clave: { $message }
with-variant = como { $variant } ({ $message })

problem-invalid = la entrada no es válida
problem-malformed = la entrada está mal formada
problem-too_deep = la entrada tiene demasiados niveles de anidamiento
problem-too_large = la entrada es demasiado grande
problem-too_many_parts = el formulario tiene demasiadas partes
problem-unreadable = no se pudo leer el cuerpo de la solicitud
problem-content_type = el tipo de contenido debe ser uno de estos: { $accepted }
problem-content_encoding = el cuerpo de la solicitud no debe tener codificación de contenido
problem-unavailable = no se pudo comprobar la entrada: inténtelo de nuevo más tarde
