# A machine translation of en.ftl. No native speaker has reviewed it.

required = é de preenchimento obrigatório
required-column = é de preenchimento obrigatório, mas falta esta coluna no cabeçalho
required-patch = também tem de constar do patch
null = não pode ser null
undefined = não pode ser undefined
empty = não pode ficar em branco
read_only = é só de leitura
read_only-output = é só de leitura: apenas o servidor define o valor
duplicate_field = aparece mais do que uma vez
duplicate_field-declared = a chave pertence a outro campo
unknown_field = não é um campo conhecido
unknown_field-near = não é um campo conhecido; queria dizer `{ $expected }`?
unknown_field-path = não tem nenhum valor nem campo neste caminho
unknown_field-identity = não corresponde a nenhum elemento da lista
unknown_field-item = não é um elemento da lista nem o próximo que esta pode receber
misspelled_field = `{ $found }` não é um campo conhecido; queria dizer `{ $expected }`?

type = esperava-se { $expected }, mas recebeu-se { $found }
type-unreadable = não é possível ler como { $expected }
type-length =
    esperava-se uma lista de { $length ->
        [one] { $length } elemento
       *[other] { $length } elementos
    }
type-range = tem de ser um número inteiro entre { $min } e { $max }
type-nonzero = tem de ser um número inteiro diferente de zero
type-finite = tem de ser um número finito
type-year = tem de ser uma data entre os anos { $min } e { $max }
type-iso8601 = tem de ser { $expected } no formato ISO 8601
type-format = tem de ser { $expected } no formato { $format }
type-seconds = tem de ser o número de segundos desde 1970
type-millis = tem de ser o número de milissegundos desde 1970
type-writable = não é possível escrever na forma declarada e voltar a ler
type-json = não é possível escrever como JSON
type-bytes = tem um número incorreto de bytes

kind-undefined = undefined
kind-null = null
kind-boolean = um valor booleano
kind-number = um número
kind-integer = um número inteiro
kind-string = texto
kind-array = uma lista
kind-object = um objeto
kind-file = um ficheiro
kind-scalar = texto, um número ou um valor booleano
kind-any = JSON
kind-custom = um valor válido
kind-key = uma chave
kind-char = um único carácter
kind-date = uma data
kind-time = uma hora
kind-date-time = uma data e hora
kind-zoned-date-time = uma data e hora com o nome do fuso horário
kind-duration = uma duração
kind-path = um caminho de ficheiro
kind-hex = uma sequência de bytes em hexadecimal
kind-base64 = uma sequência de bytes em base64
kind-ip = um endereço IP
kind-ipv4 = um endereço IPv4
kind-ipv6 = um endereço IPv6
kind-socket_address = um endereço IP com porta
kind-uuid = um UUID
kind-url = um URL absoluto

variant = tem de ser um destes valores: { $variants }
variant-keys = tem de ter exatamente uma destas chaves: { $variants }
variant-other = tem de ter um nome que nenhuma outra variante tenha
variant-none = não corresponde a nenhuma variante: { $reasons }

min_length =
    tem de ter pelo menos { $min_length ->
        [one] { $min_length } carácter
       *[other] { $min_length } caracteres
    }
max_length =
    pode ter no máximo { $max_length ->
        [one] { $max_length } carácter
       *[other] { $max_length } caracteres
    }
length =
    tem de ter exatamente { $length ->
        [one] { $length } carácter
       *[other] { $length } caracteres
    }
min_length-items =
    tem de ter pelo menos { $min_length ->
        [one] { $min_length } elemento
       *[other] { $min_length } elementos
    }
max_length-items =
    pode ter no máximo { $max_length ->
        [one] { $max_length } elemento
       *[other] { $max_length } elementos
    }
length-items =
    tem de ter exatamente { $length ->
        [one] { $length } elemento
       *[other] { $length } elementos
    }
min_length-field = tem de ter um comprimento igual ou superior ao valor de `{ $field }`
max_length-field = tem de ter um comprimento igual ou inferior ao valor de `{ $field }`
length-field = tem de ter um comprimento igual ao valor de `{ $field }`
min_bytes =
    tem de ocupar pelo menos { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } bytes
    }
max_bytes =
    pode ocupar no máximo { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } bytes
    }
unique = não pode ter elementos repetidos, mas [{ $second }] repete [{ $first }]

min = tem de ser igual ou superior a { $min }
max = tem de ser igual ou inferior a { $max }
greater = tem de ser superior a { $greater }
less = tem de ser inferior a { $less }
min-field = tem de ser igual ou superior a `{ $field }`
max-field = tem de ser igual ou inferior a `{ $field }`
greater-field = tem de ser superior a `{ $field }`
less-field = tem de ser inferior a `{ $field }`
min-date = não pode ser anterior a { $min }
max-date = não pode ser posterior a { $max }
greater-date = tem de ser posterior a { $greater }
less-date = tem de ser anterior a { $less }
min-date-field = não pode ser anterior a `{ $field }`
max-date-field = não pode ser posterior a `{ $field }`
greater-date-field = tem de ser posterior a `{ $field }`
less-date-field = tem de ser anterior a `{ $field }`
positive = tem de ser superior a 0
negative = tem de ser inferior a 0
integer = tem de ser um número inteiro
multiple_of = tem de ser um múltiplo de { $multiple_of }
precision =
    pode ter no máximo { $precision ->
        [one] { $precision } casa decimal
       *[other] { $precision } casas decimais
    }

regex = tem de corresponder ao padrão { $regex }
alphanumeric = só pode conter letras (a–z) e algarismos
ascii = só pode conter caracteres ASCII
lowercase = tem de estar em minúsculas
uppercase = tem de estar em maiúsculas
starts_with = tem de começar por «{ $starts_with }»
ends_with = tem de terminar em «{ $ends_with }»
contains = tem de conter «{ $contains }»
excludes = não pode conter «{ $excludes }»
email = tem de ser um endereço de e-mail
url = tem de ser um URL com um destes esquemas: { $schemes }
uuid = tem de ser um UUID
uuid-version = tem de ser um UUID da versão { $version }
ip = tem de ser um endereço IP
ipv4 = tem de ser um endereço IPv4
ipv6 = tem de ser um endereço IPv6
cidr = tem de ser um endereço IP com o comprimento do prefixo, como 10.0.0.0/8
hostname = tem de ser um nome de anfitrião
mac = tem de ser um endereço MAC
luhn = tem de ser uma sequência de algarismos terminada no dígito de controlo correto
slug = tem de consistir em palavras com letras minúsculas (a–z) e algarismos, unidas por - ou _
base64 = tem de estar em base64
hex = tem de consistir em dígitos hexadecimais
ulid = tem de ser um ULID
phone = tem de ser um número de telefone com o indicativo do país e sem espaços, como +14155550123

equal = tem de ser { $equal }
equal-field = tem de ser igual a `{ $field }`
equal-secret = não é o valor esperado
one_of = tem de ser um destes valores: { $one_of }
none_of = não é um valor permitido
media_type = tem de ser um ficheiro de um destes tipos: { $media_type }

any_of = { $first }, ou { $second }

limit-depth =
    os dados têm mais de { $max ->
        [one] { $max } nível
       *[other] { $max } níveis
    } de aninhamento
limit-bytes =
    os dados ocupam mais de { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }
limit-parts =
    o formulário tem mais de { $max ->
        [one] { $max } parte
       *[other] { $max } partes
    }
limit-errors = há mais erros: a lista foi limitada a { $max }
limit-error_bytes =
    há mais erros: a lista foi cortada para caber em { $max ->
        [one] { $max } byte
       *[other] { $max } bytes
    }

syntax-empty = os dados estão vazios
syntax-cut_off = os dados estão truncados
syntax-encoding = os dados não estão em UTF-8 válido
syntax-value = esperava-se um valor JSON
syntax-key = esperava-se uma chave entre aspas duplas
syntax-colon = esperavam-se dois pontos depois da chave
syntax-comma = esperava-se uma vírgula, ou um parêntese reto ou uma chaveta de fecho
syntax-trailing_comma = o JSON não permite uma vírgula final
syntax-comment = o JSON não permite comentários
syntax-single_quotes = as cadeias de caracteres JSON levam aspas duplas, não plicas
syntax-curly_quotes = as cadeias de caracteres JSON levam aspas duplas retas, não curvas
syntax-control_character = numa cadeia de caracteres, um carácter de controlo, como uma quebra de linha, tem de ser escrito como sequência de escape
syntax-escape = sequência de escape inválida numa cadeia de caracteres
syntax-surrogate = uma sequência de escape é apenas metade de um par substituto
syntax-number = um número não está escrito como o JSON exige
syntax-not_finite = o JSON não admite NaN nem Infinity
syntax-literal = o JSON só admite as palavras null, true e false, em minúsculas
syntax-space = há um carácter invisível fora de uma cadeia de caracteres
syntax-markup = esperava-se JSON, mas recebeu-se HTML, XML ou Markdown
syntax-second_document = há um segundo documento a seguir ao primeiro
syntax-trailing_text = texto inesperado após o fim do JSON
syntax-path = esperava-se um caminho como books[0].name
syntax-ambiguous = pode pertencer a dois campos diferentes
syntax-brackets = `[]` só pode estar no fim de um nome: numere os elementos
syntax-boundary = o tipo de conteúdo não é multipart/form-data com um parâmetro boundary
syntax-part = uma parte do formulário tem cabeçalhos malformados ou não tem nome
syntax-format = o ficheiro é um livro de folhas de cálculo ou um arquivo ZIP: guarde-o como CSV
syntax-header = a linha repete o cabeçalho ou está acima dele
syntax-cells = as células da linha não correspondem às colunas do cabeçalho
syntax-quote = há aspas por fechar ou mal colocadas na linha

with-location = { $message } (linha { $line }, coluna { $column })
with-key = como chave: { $message }
with-variant = como { $variant } ({ $message })

problem-invalid = os dados são inválidos
problem-malformed = os dados estão malformados
problem-too_deep = os dados têm demasiados níveis de aninhamento
problem-too_large = os dados são demasiado grandes
problem-too_many_parts = o formulário tem demasiadas partes
problem-unreadable = não foi possível ler o corpo do pedido
problem-content_type = o tipo de conteúdo tem de ser um destes: { $accepted }
problem-content_encoding = o corpo do pedido não pode ter codificação de conteúdo
problem-unavailable = não foi possível verificar os dados: tente novamente mais tarde
