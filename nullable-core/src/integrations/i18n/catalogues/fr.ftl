# A machine translation of en.ftl. No native speaker has reviewed it.

required = est obligatoire
required-column = est obligatoire, mais cette colonne manque dans l’en-tête
required-patch = doit aussi figurer dans le patch
null = ne doit pas être null
undefined = ne doit pas être undefined
empty = ne doit pas être vide
read_only = est en lecture seule
read_only-output = est en lecture seule : seul le serveur définit sa valeur
duplicate_field = apparaît plusieurs fois
duplicate_field-declared = la clé appartient à un autre champ
unknown_field = n’est pas un champ connu
unknown_field-near = n’est pas un champ connu ; vouliez-vous dire `{ $expected }` ?
unknown_field-path = n’a ni valeur ni champ à ce chemin
unknown_field-identity = ne désigne aucun élément de la liste
unknown_field-item = n’est ni un élément de la liste ni le prochain qu’elle peut recevoir
misspelled_field = `{ $found }` n’est pas un champ connu ; vouliez-vous dire `{ $expected }` ?

type = attendu : { $expected } ; reçu : { $found }
type-unreadable = ne peut pas se lire comme { $expected }
type-length =
    doit être une liste de { $length ->
        [one] { $length } élément
       *[other] { $length } éléments
    }
type-range = doit être un nombre entier compris entre { $min } et { $max }
type-nonzero = doit être un nombre entier différent de zéro
type-finite = doit être un nombre fini
type-year = doit être une date dont l’année est comprise entre { $min } et { $max }
type-iso8601 = doit être { $expected } au format ISO 8601
type-format = doit être { $expected } au format { $format }
type-seconds = doit être le nombre de secondes écoulées depuis 1970
type-millis = doit être le nombre de millisecondes écoulées depuis 1970
type-writable = ne peut pas s’écrire sous sa forme déclarée puis se relire
type-json = ne peut pas s’écrire en JSON
type-bytes = n’a pas le bon nombre d’octets

kind-undefined = undefined
kind-null = null
kind-boolean = un booléen
kind-number = un nombre
kind-integer = un nombre entier
kind-string = du texte
kind-array = une liste
kind-object = un objet
kind-file = un fichier
kind-scalar = du texte, un nombre ou un booléen
kind-any = du JSON
kind-custom = une valeur valide
kind-key = une clé
kind-char = un seul caractère
kind-date = une date
kind-time = une heure
kind-date-time = une date et une heure
kind-zoned-date-time = une date et une heure avec le nom du fuseau horaire
kind-duration = une durée
kind-path = un chemin de fichier
kind-hex = une suite d’octets en hexadécimal
kind-base64 = une suite d’octets en base64
kind-ip = une adresse IP
kind-ipv4 = une adresse IPv4
kind-ipv6 = une adresse IPv6
kind-socket_address = une adresse IP avec un port
kind-uuid = un UUID
kind-url = une URL absolue

variant = doit être l’une de ces valeurs : { $variants }
variant-keys = doit avoir exactement une de ces clés : { $variants }
variant-other = doit avoir un nom qu’aucune autre variante ne porte
variant-none = ne correspond à aucune variante : { $reasons }

min_length =
    doit contenir au moins { $min_length ->
        [one] { $min_length } caractère
       *[other] { $min_length } caractères
    }
max_length =
    doit contenir au plus { $max_length ->
        [one] { $max_length } caractère
       *[other] { $max_length } caractères
    }
length =
    doit contenir exactement { $length ->
        [one] { $length } caractère
       *[other] { $length } caractères
    }
min_length-items =
    doit contenir au moins { $min_length ->
        [one] { $min_length } élément
       *[other] { $min_length } éléments
    }
max_length-items =
    doit contenir au plus { $max_length ->
        [one] { $max_length } élément
       *[other] { $max_length } éléments
    }
length-items =
    doit contenir exactement { $length ->
        [one] { $length } élément
       *[other] { $length } éléments
    }
min_length-field = doit avoir une longueur au moins égale à la valeur de `{ $field }`
max_length-field = doit avoir une longueur au plus égale à la valeur de `{ $field }`
length-field = doit avoir une longueur égale à la valeur de `{ $field }`
min_bytes =
    doit occuper au moins { $min_bytes ->
        [one] { $min_bytes } octet
       *[other] { $min_bytes } octets
    }
max_bytes =
    doit occuper au plus { $max_bytes ->
        [one] { $max_bytes } octet
       *[other] { $max_bytes } octets
    }
unique = ne doit pas contenir de doublon, mais [{ $second }] répète [{ $first }]

min = doit valoir au moins { $min }
max = ne doit pas dépasser { $max }
greater = doit valoir plus de { $greater }
less = doit valoir moins de { $less }
min-field = doit valoir au moins autant que `{ $field }`
max-field = ne doit pas dépasser `{ $field }`
greater-field = doit valoir plus que `{ $field }`
less-field = doit valoir moins que `{ $field }`
min-date = ne doit pas se situer avant { $min }
max-date = ne doit pas se situer après { $max }
greater-date = doit se situer après { $greater }
less-date = doit se situer avant { $less }
min-date-field = ne doit pas se situer avant `{ $field }`
max-date-field = ne doit pas se situer après `{ $field }`
greater-date-field = doit se situer après `{ $field }`
less-date-field = doit se situer avant `{ $field }`
positive = doit être un nombre supérieur à 0
negative = doit être un nombre inférieur à 0
integer = doit être un nombre entier
multiple_of = doit être un multiple de { $multiple_of }
precision =
    doit avoir au plus { $precision ->
        [one] { $precision } décimale
       *[other] { $precision } décimales
    }

regex = doit correspondre au motif { $regex }
alphanumeric = ne doit contenir que des lettres de a à z et des chiffres
ascii = ne doit contenir que des caractères ASCII
lowercase = doit être en minuscules
uppercase = doit être en majuscules
starts_with = doit commencer par « { $starts_with } »
ends_with = doit se terminer par « { $ends_with } »
contains = doit contenir « { $contains } »
excludes = ne doit pas contenir « { $excludes } »
email = doit être une adresse e-mail
url = doit être une URL utilisant l’un de ces schémas : { $schemes }
uuid = doit être un UUID
uuid-version = doit être un UUID de version { $version }
ip = doit être une adresse IP
ipv4 = doit être une adresse IPv4
ipv6 = doit être une adresse IPv6
cidr = doit être une adresse IP avec une longueur de préfixe, comme 10.0.0.0/8
hostname = doit être un nom d’hôte
mac = doit être une adresse MAC
luhn = doit être une suite de chiffres terminée par le bon chiffre de contrôle
slug = doit se composer de mots en lettres minuscules de a à z et en chiffres, reliés par - ou _
base64 = doit être en base64
hex = doit se composer de chiffres hexadécimaux
ulid = doit être un ULID
phone = doit être un numéro de téléphone avec l’indicatif du pays et sans espaces, comme +14155550123

equal = doit être { $equal }
equal-field = doit être identique à `{ $field }`
equal-secret = n’est pas la valeur attendue
one_of = doit être l’une de ces valeurs : { $one_of }
none_of = n’est pas une valeur autorisée
media_type = doit être un fichier de l’un de ces types : { $media_type }

any_of = { $first }, ou { $second }

limit-depth =
    les données sont imbriquées sur plus de { $max ->
        [one] { $max } niveau
       *[other] { $max } niveaux
    }
limit-bytes =
    les données dépassent { $max ->
        [one] { $max } octet
       *[other] { $max } octets
    }
limit-parts =
    le formulaire comporte plus de { $max ->
        [one] { $max } partie
       *[other] { $max } parties
    }
limit-errors = il y a d’autres erreurs : la liste a été limitée à { $max }
limit-error_bytes =
    il y a d’autres erreurs : la liste a été tronquée pour tenir dans { $max ->
        [one] { $max } octet
       *[other] { $max } octets
    }

syntax-empty = les données sont vides
syntax-cut_off = les données sont tronquées
syntax-encoding = les données ne sont pas en UTF-8 valide
syntax-value = une valeur JSON est attendue
syntax-key = une clé entre guillemets doubles est attendue
syntax-colon = un deux-points est attendu après la clé
syntax-comma = il manque une virgule, un crochet fermant ou une accolade fermante
syntax-trailing_comma = JSON n’autorise pas de virgule finale
syntax-comment = JSON n’autorise pas les commentaires
syntax-single_quotes = les chaînes JSON s’écrivent entre guillemets doubles, et non simples
syntax-curly_quotes = les chaînes JSON s’écrivent entre guillemets doubles droits, et non typographiques
syntax-control_character = un caractère de contrôle, comme un saut de ligne, doit être échappé dans une chaîne
syntax-escape = séquence d’échappement non valide dans une chaîne
syntax-surrogate = une séquence d’échappement n’est que la moitié d’une paire de substitution
syntax-number = un nombre n’est pas écrit comme JSON l’exige
syntax-not_finite = JSON n’admet ni NaN ni Infinity
syntax-literal = JSON n’admet que les mots null, true et false, en minuscules
syntax-space = un caractère invisible se trouve en dehors d’une chaîne
syntax-markup = attendu : du JSON ; reçu : du HTML, du XML ou du Markdown
syntax-second_document = un second document suit le premier
syntax-trailing_text = texte inattendu après la fin du JSON
syntax-path = un chemin tel que books[0].name est attendu
syntax-ambiguous = pourrait appartenir à deux champs différents
syntax-brackets = `[]` ne peut figurer qu’à la fin d’un nom : numérotez les éléments
syntax-boundary = le type de contenu n’est pas multipart/form-data avec un paramètre boundary
syntax-part = une partie du formulaire a des en-têtes mal formés ou n’a pas de nom
syntax-format = le fichier est un classeur ou une archive ZIP : enregistrez-le au format CSV
syntax-header = la ligne répète l’en-tête ou se trouve au-dessus de celui-ci
syntax-cells = les cellules de la ligne ne correspondent pas aux colonnes de l’en-tête
syntax-quote = un guillemet de la ligne n’est pas refermé ou est mal placé

with-location = { $message } (ligne { $line }, colonne { $column })
with-key = en tant que clé : { $message }
with-variant = comme { $variant } ({ $message })

problem-invalid = les données ne sont pas valides
problem-malformed = les données sont mal formées
problem-too_deep = les données sont imbriquées trop profondément
problem-too_large = les données sont trop volumineuses
problem-too_many_parts = le formulaire comporte trop de parties
problem-unreadable = le corps de la requête n’a pas pu être lu
problem-content_type = le type de contenu doit être l’un des suivants : { $accepted }
problem-content_encoding = le corps de la requête ne doit avoir aucun codage de contenu
problem-unavailable = les données n’ont pas pu être vérifiées : réessayez plus tard
