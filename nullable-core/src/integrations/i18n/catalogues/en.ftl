# The reference for the other catalogues: every message, with every parameter that it must have.
# English errors keep the wording of the source code, which often adds advice.
#
# A message follows the name of its field, as in "age: must be at most 130".

## Presence and keys

required = is required
required-column = is required, but the header has no such column
required-patch = must be in the patch too
null = must not be null
undefined = must not be undefined
empty = must not be empty
read_only = is read-only
read_only-output = is read-only: only the server sets it
duplicate_field = is given more than once
duplicate_field-declared = the key belongs to another field
unknown_field = is not a known field
unknown_field-near = is not a known field; did you mean `{ $expected }`?
unknown_field-path = has no value or field at this path
unknown_field-identity = names no item of the list
unknown_field-item = is no item that the list has, or can take next
misspelled_field = `{ $found }` is not a known field; did you mean `{ $expected }`?

## Types. $expected and $found are each one of the kinds below.

type = expected { $expected }, got { $found }
type-unreadable = cannot be read as { $expected }
type-length =
    expected a list of { $length ->
        [one] { $length } item
       *[other] { $length } items
    }
type-range = must be a whole number from { $min } to { $max }
type-nonzero = must be a whole number other than zero
type-finite = must be a finite number
type-year = must be a date in the years { $min } to { $max }
type-iso8601 = must be { $expected } in ISO 8601
type-format = must be { $expected } in the format { $format }
type-seconds = must be the seconds since 1970
type-millis = must be the milliseconds since 1970
type-writable = cannot be written in its declared form and read back
type-json = cannot be written as JSON
type-bytes = has the wrong number of bytes

kind-undefined = undefined
kind-null = null
kind-boolean = a boolean
kind-number = a number
kind-integer = a whole number
kind-string = text
kind-array = a list
kind-object = an object
kind-file = a file
kind-scalar = text, a number or a boolean
kind-any = JSON
kind-custom = a valid value
kind-key = a key
kind-char = a single character
kind-date = a date
kind-time = a time of day
kind-date-time = a date and time
kind-zoned-date-time = a date and time with the name of its zone
kind-duration = a duration
kind-path = a file path
kind-hex = bytes in hexadecimal
kind-base64 = bytes in base64
kind-ip = an IP address
kind-ipv4 = an IPv4 address
kind-ipv6 = an IPv6 address
kind-socket_address = an IP address with a port
kind-uuid = a UUID
kind-url = an absolute URL

## Enums

variant = must be one of { $variants }
variant-keys = must have exactly one of the keys { $variants }
variant-other = must have a name, and one that no other variant has
variant-none = fits no variant: { $reasons }

## Lengths

min_length =
    must have at least { $min_length ->
        [one] { $min_length } character
       *[other] { $min_length } characters
    }
max_length =
    must have at most { $max_length ->
        [one] { $max_length } character
       *[other] { $max_length } characters
    }
length =
    must have exactly { $length ->
        [one] { $length } character
       *[other] { $length } characters
    }
min_length-items =
    must have at least { $min_length ->
        [one] { $min_length } item
       *[other] { $min_length } items
    }
max_length-items =
    must have at most { $max_length ->
        [one] { $max_length } item
       *[other] { $max_length } items
    }
length-items =
    must have exactly { $length ->
        [one] { $length } item
       *[other] { $length } items
    }
min_length-field = must have a length of at least the value of `{ $field }`
max_length-field = must have a length of at most the value of `{ $field }`
length-field = must have a length of exactly the value of `{ $field }`
min_bytes =
    must take at least { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } bytes
    }
max_bytes =
    must take at most { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } bytes
    }
unique = must not repeat an item, but [{ $second }] repeats [{ $first }]

## Numbers, and dates or times of day

min = must be at least { $min }
max = must be at most { $max }
greater = must be greater than { $greater }
less = must be less than { $less }
min-field = must be at least `{ $field }`
max-field = must be at most `{ $field }`
greater-field = must be greater than `{ $field }`
less-field = must be less than `{ $field }`
min-date = must not be before { $min }
max-date = must not be after { $max }
greater-date = must be after { $greater }
less-date = must be before { $less }
min-date-field = must not be before `{ $field }`
max-date-field = must not be after `{ $field }`
greater-date-field = must be after `{ $field }`
less-date-field = must be before `{ $field }`
positive = must be greater than 0
negative = must be less than 0
integer = must be a whole number
multiple_of = must be a multiple of { $multiple_of }
precision =
    must have at most { $precision ->
        [one] { $precision } decimal place
       *[other] { $precision } decimal places
    }

## Text

regex = must match the pattern { $regex }
alphanumeric = must have only the letters a to z and digits
ascii = must have only ASCII characters
lowercase = must be in lower case
uppercase = must be in upper case
starts_with = must start with "{ $starts_with }"
ends_with = must end with "{ $ends_with }"
contains = must contain "{ $contains }"
excludes = must not contain "{ $excludes }"
email = must be an email address
url = must be a URL with one of these schemes: { $schemes }
uuid = must be a UUID
uuid-version = must be a UUID of version { $version }
ip = must be an IP address
ipv4 = must be an IPv4 address
ipv6 = must be an IPv6 address
cidr = must be an IP address with a prefix length, as in 10.0.0.0/8
hostname = must be a host name
mac = must be a MAC address
luhn = must be digits that end in the right check digit
slug = must be words of the lower-case letters a to z and digits, joined by - or _
base64 = must be in base64
hex = must be hexadecimal digits
ulid = must be a ULID
phone = must be a phone number with its country code and no spaces, as in +14155550123

## Any value

equal = must be { $equal }
equal-field = must be the same as `{ $field }`
equal-secret = is not the expected value
one_of = must be one of { $one_of }
none_of = is not an allowed value
media_type = must be a file of one of these types: { $media_type }

# Joins two whole messages.
any_of = { $first }, or { $second }

## Limits. These stand alone, with no field before them, as do most of those on syntax.

limit-depth =
    the input is nested more than { $max ->
        [one] { $max } level
       *[other] { $max } levels
    } deep
limit-bytes =
    the input is larger than { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }
limit-parts =
    the form has more than { $max ->
        [one] { $max } part
       *[other] { $max } parts
    }
limit-errors = there are more errors: the list was cut after { $max }
limit-error_bytes =
    there are more errors: the list was cut to fit { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }

## Syntax

syntax-empty = the input is empty
syntax-cut_off = the input is cut off
syntax-encoding = the input is not valid UTF-8
syntax-value = expected a JSON value
syntax-key = expected a key in double quotes
syntax-colon = expected a colon after the key
syntax-comma = expected a comma or a closing bracket
syntax-trailing_comma = JSON allows no trailing comma
syntax-comment = JSON allows no comments
syntax-single_quotes = JSON strings take double quotes, not single quotes
syntax-curly_quotes = JSON strings take straight double quotes, not curly quotes
syntax-control_character = a control character, such as a line break, must be escaped in a string
syntax-escape = invalid escape in a string
syntax-surrogate = an escape is half of a surrogate pair
syntax-number = a number is not written as JSON requires
syntax-not_finite = JSON has no NaN or Infinity
syntax-literal = JSON has only the words null, true and false, in lower case
syntax-space = an invisible character stands outside a string
syntax-markup = expected JSON, got HTML, XML or Markdown
syntax-second_document = a second document follows the first
syntax-trailing_text = unexpected text after the end of the JSON
syntax-path = expected a path such as books[0].name
syntax-ambiguous = could belong to either of two fields
syntax-brackets = `[]` can only end a name: number the items
syntax-boundary = the content type is not multipart/form-data with a boundary
syntax-part = a part of the form has malformed headers or no name
syntax-format = the file is a workbook or a ZIP archive: save it as CSV
syntax-header = the row repeats the header, or stands above it
syntax-cells = the cells of the row do not match the columns of the header
syntax-quote = a quote in the row is left open or misplaced

## What goes around another message

with-location = { $message } (line { $line }, column { $column })
with-key = as a key: { $message }
with-variant = as { $variant } ({ $message })

## The detail of an HTTP response

problem-invalid = the input is invalid
problem-malformed = the input is malformed
problem-too_deep = the input is nested too deeply
problem-too_large = the input is too large
problem-too_many_parts = the form has too many parts
problem-unreadable = the body could not be read
problem-content_type = the content type must be one of these: { $accepted }
problem-content_encoding = the body must have no content encoding
problem-unavailable = the input could not be checked: try again later
