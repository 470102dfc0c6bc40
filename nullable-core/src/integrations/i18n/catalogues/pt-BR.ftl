# A machine translation of en.ftl. No native speaker has reviewed it.

required = é um campo obrigatório
required-column = é um campo obrigatório, mas o cabeçalho não tem essa coluna
required-patch = também deve estar no patch
null = não pode ser null
undefined = não pode ser undefined
empty = não pode ficar em branco
read_only = é somente leitura
read_only-output = é somente leitura: apenas o servidor define o valor
duplicate_field = aparece mais de uma vez
duplicate_field-declared = a chave pertence a outro campo
unknown_field = não é um campo conhecido
unknown_field-near = não é um campo conhecido; você quis dizer `{ $expected }`?
unknown_field-path = não tem nenhum valor nem campo neste caminho
unknown_field-identity = não corresponde a nenhum item da lista
unknown_field-item = não é um item da lista nem o próximo que ela pode receber
misspelled_field = `{ $found }` não é um campo conhecido; você quis dizer `{ $expected }`?

type = esperado: { $expected }; recebido: { $found }
type-unreadable = não é possível ler como { $expected }
type-length =
    deve ser uma lista de { $length ->
        [one] { $length } item
       *[other] { $length } itens
    }
type-range = deve ser um número inteiro de { $min } a { $max }
type-nonzero = deve ser um número inteiro diferente de zero
type-finite = deve ser um número finito
type-year = deve ser uma data entre os anos { $min } e { $max }
type-iso8601 = deve ser { $expected } no formato ISO 8601
type-format = deve ser { $expected } no formato { $format }
type-seconds = deve ser o número de segundos desde 1970
type-millis = deve ser o número de milissegundos desde 1970
type-writable = não é possível gravar na forma declarada e ler de volta
type-json = não é possível gravar como JSON
type-bytes = tem um número incorreto de bytes

kind-undefined = undefined
kind-null = null
kind-boolean = um valor booleano
kind-number = um número
kind-integer = um número inteiro
kind-string = texto
kind-array = uma lista
kind-object = um objeto
kind-file = um arquivo
kind-scalar = texto, um número ou um valor booleano
kind-any = JSON
kind-custom = um valor válido
kind-key = uma chave
kind-char = um único caractere
kind-date = uma data
kind-time = um horário
kind-date-time = uma data e hora
kind-zoned-date-time = uma data e hora com o nome do fuso horário
kind-duration = uma duração
kind-path = um caminho de arquivo
kind-hex = uma sequência de bytes em hexadecimal
kind-base64 = uma sequência de bytes em base64
kind-ip = um endereço IP
kind-ipv4 = um endereço IPv4
kind-ipv6 = um endereço IPv6
kind-socket_address = um endereço IP com porta
kind-uuid = um UUID
kind-url = uma URL absoluta

variant = deve ser um destes valores: { $variants }
variant-keys = deve ter exatamente uma destas chaves: { $variants }
variant-other = deve ter um nome que nenhuma outra variante tenha
variant-none = não corresponde a nenhuma variante: { $reasons }

min_length =
    deve ter pelo menos { $min_length ->
        [one] { $min_length } caractere
       *[other] { $min_length } caracteres
    }
max_length =
    deve ter no máximo { $max_length ->
        [one] { $max_length } caractere
       *[other] { $max_length } caracteres
    }
length =
    deve ter exatamente { $length ->
        [one] { $length } caractere
       *[other] { $length } caracteres
    }
min_length-items =
    deve ter pelo menos { $min_length ->
        [one] { $min_length } item
       *[other] { $min_length } itens
    }
max_length-items =
    deve ter no máximo { $max_length ->
        [one] { $max_length } item
       *[other] { $max_length } itens
    }
length-items =
    deve ter exatamente { $length ->
        [one] { $length } item
       *[other] { $length } itens
    }
min_length-field = deve ter um comprimento maior ou igual ao valor de `{ $field }`
max_length-field = deve ter um comprimento menor ou igual ao valor de `{ $field }`
length-field = deve ter um comprimento igual ao valor de `{ $field }`
min_bytes =
    deve ocupar pelo menos { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } bytes
    }
max_bytes =
    deve ocupar no máximo { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } bytes
    }
unique = não pode ter itens repetidos, mas [{ $second }] repete [{ $first }]

min = deve ser no mínimo { $min }
max = deve ser no máximo { $max }
greater = deve ser maior que { $greater }
less = deve ser menor que { $less }
min-field = deve ser maior ou igual a `{ $field }`
max-field = deve ser menor ou igual a `{ $field }`
greater-field = deve ser maior que `{ $field }`
less-field = deve ser menor que `{ $field }`
min-date = não pode ser anterior a { $min }
max-date = não pode ser posterior a { $max }
greater-date = deve ser posterior a { $greater }
less-date = deve ser anterior a { $less }
min-date-field = não pode ser anterior a `{ $field }`
max-date-field = não pode ser posterior a `{ $field }`
greater-date-field = deve ser posterior a `{ $field }`
less-date-field = deve ser anterior a `{ $field }`
positive = deve ser maior que 0
negative = deve ser menor que 0
integer = deve ser um número inteiro
multiple_of = deve ser um múltiplo de { $multiple_of }
precision =
    deve ter no máximo { $precision ->
        [one] { $precision } casa decimal
       *[other] { $precision } casas decimais
    }

regex = deve corresponder ao padrão { $regex }
alphanumeric = deve conter apenas letras (a–z) e dígitos
ascii = deve conter apenas caracteres ASCII
lowercase = deve estar em letras minúsculas
uppercase = deve estar em letras maiúsculas
starts_with = deve começar com “{ $starts_with }”
ends_with = deve terminar com “{ $ends_with }”
contains = deve conter “{ $contains }”
excludes = não pode conter “{ $excludes }”
email = deve ser um endereço de e-mail
url = deve ser uma URL com um destes esquemas: { $schemes }
uuid = deve ser um UUID
uuid-version = deve ser um UUID da versão { $version }
ip = deve ser um endereço IP
ipv4 = deve ser um endereço IPv4
ipv6 = deve ser um endereço IPv6
cidr = deve ser um endereço IP com o comprimento do prefixo, como 10.0.0.0/8
hostname = deve ser um nome de host
mac = deve ser um endereço MAC
luhn = deve ser uma sequência de dígitos terminada no dígito verificador correto
slug = deve consistir em palavras com letras minúsculas (a–z) e dígitos, unidas por - ou _
base64 = deve estar em base64
hex = deve consistir em dígitos hexadecimais
ulid = deve ser um ULID
phone = deve ser um número de telefone com o código do país e sem espaços, como +14155550123

equal = deve ser { $equal }
equal-field = deve ser igual a `{ $field }`
equal-secret = não é o valor esperado
one_of = deve ser um destes valores: { $one_of }
none_of = não é um valor permitido
media_type = deve ser um arquivo de um destes tipos: { $media_type }

any_of = { $first }, ou { $second }

limit-depth =
    a entrada tem mais de { $max ->
        [one] { $max } nível
       *[other] { $max } níveis
    } de aninhamento
limit-bytes =
    a entrada ocupa mais de { $max ->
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

syntax-empty = a entrada está vazia
syntax-cut_off = a entrada está truncada
syntax-encoding = a entrada não está em UTF-8 válido
syntax-value = era esperado um valor JSON
syntax-key = era esperada uma chave entre aspas duplas
syntax-colon = era esperado o sinal de dois-pontos após a chave
syntax-comma = era esperada uma vírgula, ou um colchete ou uma chave de fechamento
syntax-trailing_comma = o JSON não permite vírgula após o último item
syntax-comment = o JSON não permite comentários
syntax-single_quotes = strings JSON usam aspas duplas, não simples
syntax-curly_quotes = strings JSON usam aspas duplas retas, não curvas
syntax-control_character = em uma string, um caractere de controle, como uma quebra de linha, deve ser escrito como sequência de escape
syntax-escape = sequência de escape inválida em uma string
syntax-surrogate = uma sequência de escape é apenas metade de um par substituto
syntax-number = um número não está escrito como o JSON exige
syntax-not_finite = o JSON não aceita NaN nem Infinity
syntax-literal = o JSON só aceita as palavras null, true e false, em letras minúsculas
syntax-space = há um caractere invisível fora de uma string
syntax-markup = esperado: JSON; recebido: HTML, XML ou Markdown
syntax-second_document = há um segundo documento depois do primeiro
syntax-trailing_text = texto inesperado após o fim do JSON
syntax-path = era esperado um caminho como books[0].name
syntax-ambiguous = pode pertencer a dois campos diferentes
syntax-brackets = `[]` só pode ficar no fim de um nome: numere os itens
syntax-boundary = o tipo de conteúdo não é multipart/form-data com um parâmetro boundary
syntax-part = uma parte do formulário tem cabeçalhos malformados ou não tem nome
syntax-format = o arquivo é uma pasta de trabalho ou um arquivo ZIP: salve-o como CSV
syntax-header = a linha repete o cabeçalho ou está acima dele
syntax-cells = as células da linha não correspondem às colunas do cabeçalho
syntax-quote = há aspas não fechadas ou fora do lugar na linha

with-location = { $message } (linha { $line }, coluna { $column })
with-key = como chave: { $message }
with-variant = como { $variant } ({ $message })

problem-invalid = a entrada é inválida
problem-malformed = a entrada está malformada
problem-too_deep = a entrada tem níveis de aninhamento demais
problem-too_large = a entrada é grande demais
problem-too_many_parts = o formulário tem partes demais
problem-unreadable = não foi possível ler o corpo da requisição
problem-content_type = o tipo de conteúdo deve ser um destes: { $accepted }
problem-content_encoding = o corpo da requisição não pode ter codificação de conteúdo
problem-unavailable = não foi possível verificar a entrada: tente novamente mais tarde
