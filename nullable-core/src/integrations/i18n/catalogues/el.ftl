# A machine translation of en.ftl. No native speaker has reviewed it.

required = το πεδίο είναι υποχρεωτικό
required-column = το πεδίο είναι υποχρεωτικό, αλλά η κεφαλίδα δεν έχει τέτοια στήλη
required-patch = πρέπει να περιλαμβάνεται επίσης στην τροποποίηση
null = δεν πρέπει να είναι null
undefined = δεν πρέπει να είναι undefined
empty = το πεδίο δεν πρέπει να είναι κενό
read_only = είναι μόνο για ανάγνωση
read_only-output = είναι μόνο για ανάγνωση: ορίζεται μόνο από τον διακομιστή
duplicate_field = δίνεται περισσότερες από μία φορές
duplicate_field-declared = το κλειδί ανήκει σε άλλο πεδίο
unknown_field = άγνωστο πεδίο
unknown_field-near = άγνωστο πεδίο· μήπως εννοούσατε `{ $expected }`;
unknown_field-path = δεν υπάρχει τιμή ή πεδίο σε αυτή τη διαδρομή
unknown_field-identity = δεν αντιστοιχεί σε κανένα στοιχείο της λίστας
unknown_field-item = το στοιχείο δεν υπάρχει στη λίστα ούτε μπορεί να προστεθεί ως επόμενο
misspelled_field = άγνωστο πεδίο `{ $found }`· μήπως εννοούσατε `{ $expected }`;

type = αναμενόταν { $expected }, αλλά δόθηκε { $found }
type-unreadable = δεν μπορεί να διαβαστεί ως { $expected }
type-length =
    αναμενόταν λίστα με { $length ->
        [one] { $length } στοιχείο
       *[other] { $length } στοιχεία
    }
type-range = πρέπει να είναι ακέραιος αριθμός από { $min } έως { $max }
type-nonzero = πρέπει να είναι ακέραιος αριθμός διαφορετικός από το μηδέν
type-finite = πρέπει να είναι πεπερασμένος αριθμός
type-year = πρέπει να είναι ημερομηνία από το έτος { $min } έως το έτος { $max }
type-iso8601 = πρέπει να είναι { $expected } σε μορφή ISO 8601
type-format = πρέπει να είναι { $expected } σε μορφή { $format }
type-seconds = πρέπει να είναι ο αριθμός των δευτερολέπτων από το 1970
type-millis = πρέπει να είναι ο αριθμός των χιλιοστών του δευτερολέπτου από το 1970
type-writable = δεν μπορεί να γραφτεί στη δηλωμένη μορφή και να διαβαστεί ξανά
type-json = δεν μπορεί να γραφτεί ως JSON
type-bytes = έχει λάθος αριθμό byte

kind-undefined = undefined
kind-null = null
kind-boolean = λογική τιμή
kind-number = αριθμός
kind-integer = ακέραιος αριθμός
kind-string = κείμενο
kind-array = λίστα
kind-object = αντικείμενο
kind-file = αρχείο
kind-scalar = κείμενο, αριθμός ή λογική τιμή
kind-any = JSON
kind-custom = έγκυρη τιμή
kind-key = κλειδί
kind-char = ένας μόνο χαρακτήρας
kind-date = ημερομηνία
kind-time = ώρα
kind-date-time = ημερομηνία και ώρα
kind-zoned-date-time = ημερομηνία και ώρα με το όνομα της ζώνης ώρας
kind-duration = διάρκεια
kind-path = διαδρομή αρχείου
kind-hex = ακολουθία byte σε δεκαεξαδική μορφή
kind-base64 = ακολουθία byte σε base64
kind-ip = διεύθυνση IP
kind-ipv4 = διεύθυνση IPv4
kind-ipv6 = διεύθυνση IPv6
kind-socket_address = διεύθυνση IP με θύρα
kind-uuid = UUID
kind-url = απόλυτη διεύθυνση URL

variant = πρέπει να είναι μία από τις τιμές { $variants }
variant-keys = πρέπει να έχει ακριβώς ένα από τα κλειδιά { $variants }
variant-other = πρέπει να έχει όνομα, το οποίο να μην έχει καμία άλλη παραλλαγή
variant-none = δεν ταιριάζει με καμία παραλλαγή: { $reasons }

min_length =
    πρέπει να έχει τουλάχιστον { $min_length ->
        [one] { $min_length } χαρακτήρα
       *[other] { $min_length } χαρακτήρες
    }
max_length =
    πρέπει να έχει το πολύ { $max_length ->
        [one] { $max_length } χαρακτήρα
       *[other] { $max_length } χαρακτήρες
    }
length =
    πρέπει να έχει ακριβώς { $length ->
        [one] { $length } χαρακτήρα
       *[other] { $length } χαρακτήρες
    }
min_length-items =
    πρέπει να έχει τουλάχιστον { $min_length ->
        [one] { $min_length } στοιχείο
       *[other] { $min_length } στοιχεία
    }
max_length-items =
    πρέπει να έχει το πολύ { $max_length ->
        [one] { $max_length } στοιχείο
       *[other] { $max_length } στοιχεία
    }
length-items =
    πρέπει να έχει ακριβώς { $length ->
        [one] { $length } στοιχείο
       *[other] { $length } στοιχεία
    }
min_length-field = πρέπει να έχει μήκος τουλάχιστον ίσο με την τιμή του πεδίου `{ $field }`
max_length-field = πρέπει να έχει μήκος το πολύ ίσο με την τιμή του πεδίου `{ $field }`
length-field = πρέπει να έχει μήκος ακριβώς ίσο με την τιμή του πεδίου `{ $field }`
min_bytes =
    πρέπει να καταλαμβάνει τουλάχιστον { $min_bytes ->
        [one] { $min_bytes } byte
       *[other] { $min_bytes } byte
    }
max_bytes =
    πρέπει να καταλαμβάνει το πολύ { $max_bytes ->
        [one] { $max_bytes } byte
       *[other] { $max_bytes } byte
    }
unique = τα στοιχεία δεν πρέπει να επαναλαμβάνονται, αλλά το [{ $second }] είναι ίδιο με το [{ $first }]

min = πρέπει να είναι τουλάχιστον { $min }
max = πρέπει να είναι το πολύ { $max }
greater = πρέπει να είναι πάνω από { $greater }
less = πρέπει να είναι κάτω από { $less }
min-field = πρέπει να είναι τουλάχιστον όσο το πεδίο `{ $field }`
max-field = πρέπει να είναι το πολύ όσο το πεδίο `{ $field }`
greater-field = πρέπει να έχει τιμή μεγαλύτερη από το πεδίο `{ $field }`
less-field = πρέπει να έχει τιμή μικρότερη από το πεδίο `{ $field }`
min-date = δεν πρέπει να είναι πριν από { $min }
max-date = δεν πρέπει να είναι μετά από { $max }
greater-date = πρέπει να είναι μετά από { $greater }
less-date = πρέπει να είναι πριν από { $less }
min-date-field = δεν πρέπει να είναι πριν από την τιμή του πεδίου `{ $field }`
max-date-field = δεν πρέπει να είναι μετά την τιμή του πεδίου `{ $field }`
greater-date-field = πρέπει να είναι μετά την τιμή του πεδίου `{ $field }`
less-date-field = πρέπει να είναι πριν από την τιμή του πεδίου `{ $field }`
positive = πρέπει να είναι πάνω από 0
negative = πρέπει να είναι κάτω από 0
integer = πρέπει να είναι ακέραιος αριθμός
multiple_of = πρέπει να είναι πολλαπλάσιο του { $multiple_of }
precision =
    πρέπει να έχει το πολύ { $precision ->
        [one] { $precision } δεκαδικό ψηφίο
       *[other] { $precision } δεκαδικά ψηφία
    }

regex = πρέπει να ταιριάζει με το μοτίβο { $regex }
alphanumeric = πρέπει να περιέχει μόνο τα λατινικά γράμματα a έως z και ψηφία
ascii = πρέπει να περιέχει μόνο χαρακτήρες ASCII
lowercase = πρέπει να γράφεται με πεζά γράμματα
uppercase = πρέπει να γράφεται με κεφαλαία γράμματα
starts_with = πρέπει να αρχίζει με «{ $starts_with }»
ends_with = πρέπει να τελειώνει σε «{ $ends_with }»
contains = πρέπει να περιέχει «{ $contains }»
excludes = δεν πρέπει να περιέχει «{ $excludes }»
email = πρέπει να είναι διεύθυνση email
url = πρέπει να είναι διεύθυνση URL με ένα από τα εξής σχήματα: { $schemes }
uuid = πρέπει να είναι UUID
uuid-version = πρέπει να είναι UUID έκδοσης { $version }
ip = πρέπει να είναι διεύθυνση IP
ipv4 = πρέπει να είναι διεύθυνση IPv4
ipv6 = πρέπει να είναι διεύθυνση IPv6
cidr = πρέπει να είναι διεύθυνση IP με μήκος προθέματος, όπως 10.0.0.0/8
hostname = πρέπει να είναι όνομα κεντρικού υπολογιστή
mac = πρέπει να είναι διεύθυνση MAC
luhn = πρέπει να αποτελείται από ψηφία και να τελειώνει στο σωστό ψηφίο ελέγχου
slug = πρέπει να αποτελείται από λέξεις με πεζά λατινικά γράμματα a έως z και ψηφία, ενωμένες με - ή _
base64 = πρέπει να είναι σε μορφή base64
hex = πρέπει να αποτελείται από δεκαεξαδικά ψηφία
ulid = πρέπει να είναι ULID
phone = πρέπει να είναι αριθμός τηλεφώνου με κωδικό χώρας και χωρίς κενά, όπως +14155550123

equal = πρέπει να είναι { $equal }
equal-field = πρέπει να συμπίπτει με το πεδίο `{ $field }`
equal-secret = δεν είναι η αναμενόμενη τιμή
one_of = πρέπει να είναι μία από τις τιμές { $one_of }
none_of = δεν είναι επιτρεπτή τιμή
media_type = πρέπει να είναι αρχείο ενός από τους εξής τύπους: { $media_type }
any_of = { $first } ή { $second }

limit-depth =
    τα δεδομένα εισόδου έχουν ένθεση σε περισσότερα από { $max ->
        [one] { $max } επίπεδο
       *[other] { $max } επίπεδα
    }
limit-bytes =
    τα δεδομένα εισόδου είναι μεγαλύτερα από { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }
limit-parts =
    η φόρμα έχει περισσότερα από { $max ->
        [one] { $max } μέρος
       *[other] { $max } μέρη
    }
limit-errors = υπάρχουν και άλλα σφάλματα: η λίστα περικόπηκε σε { $max }
limit-error_bytes =
    υπάρχουν και άλλα σφάλματα: η λίστα περικόπηκε ώστε να χωρά σε { $max ->
        [one] { $max } byte
       *[other] { $max } byte
    }

syntax-empty = τα δεδομένα εισόδου είναι κενά
syntax-cut_off = τα δεδομένα εισόδου τελειώνουν πρόωρα
syntax-encoding = τα δεδομένα εισόδου δεν είναι έγκυρο UTF-8
syntax-value = αναμενόταν τιμή JSON
syntax-key = αναμενόταν κλειδί σε διπλά εισαγωγικά
syntax-colon = αναμενόταν άνω και κάτω τελεία μετά το κλειδί
syntax-comma = αναμενόταν κόμμα ή αγκύλη κλεισίματος
syntax-trailing_comma = το JSON δεν επιτρέπει κόμμα μετά το τελευταίο στοιχείο
syntax-comment = το JSON δεν επιτρέπει σχόλια
syntax-single_quotes = οι συμβολοσειρές JSON μπαίνουν σε διπλά εισαγωγικά, όχι σε μονά
syntax-curly_quotes = οι συμβολοσειρές JSON μπαίνουν σε ίσια διπλά εισαγωγικά, όχι σε τυπογραφικά
syntax-control_character = μέσα σε συμβολοσειρά, ένας χαρακτήρας ελέγχου, όπως η αλλαγή γραμμής, πρέπει να γράφεται με ακολουθία διαφυγής
syntax-escape = μη έγκυρη ακολουθία διαφυγής σε συμβολοσειρά
syntax-surrogate = μια ακολουθία διαφυγής είναι μόνο το μισό ενός ζεύγους υποκατάστασης
syntax-number = ένας αριθμός δεν είναι γραμμένος όπως απαιτεί το JSON
syntax-not_finite = το JSON δεν έχει NaN ή Infinity
syntax-literal = το JSON έχει μόνο τις λέξεις null, true και false, με πεζά γράμματα
syntax-space = υπάρχει αόρατος χαρακτήρας έξω από συμβολοσειρά
syntax-markup = αναμενόταν JSON, αλλά δόθηκε HTML, XML ή Markdown
syntax-second_document = μετά το πρώτο έγγραφο ακολουθεί δεύτερο
syntax-trailing_text = μη αναμενόμενο κείμενο μετά το τέλος του JSON
syntax-path = αναμενόταν διαδρομή όπως books[0].name
syntax-ambiguous = μπορεί να ανήκει σε οποιοδήποτε από δύο πεδία
syntax-brackets = το `[]` επιτρέπεται μόνο στο τέλος ενός ονόματος: αριθμήστε τα στοιχεία
syntax-boundary = ο τύπος περιεχομένου δεν είναι multipart/form-data με παράμετρο boundary
syntax-part = ένα μέρος της φόρμας έχει εσφαλμένες κεφαλίδες ή δεν έχει όνομα
syntax-format = το αρχείο είναι βιβλίο εργασίας ή αρχείο ZIP: αποθηκεύστε το ως CSV
syntax-header = η γραμμή επαναλαμβάνει την κεφαλίδα ή βρίσκεται πάνω από αυτήν
syntax-cells = τα κελιά της γραμμής δεν αντιστοιχούν στις στήλες της κεφαλίδας
syntax-quote = ένα εισαγωγικό στη γραμμή δεν κλείνει ή βρίσκεται σε λάθος θέση

with-location = { $message } (γραμμή { $line }, στήλη { $column })
with-key = ως κλειδί: { $message }
with-variant = ως { $variant } ({ $message })

problem-invalid = τα δεδομένα εισόδου δεν είναι έγκυρα
problem-malformed = τα δεδομένα εισόδου έχουν εσφαλμένη μορφή
problem-too_deep = τα δεδομένα εισόδου έχουν υπερβολικό βάθος ένθεσης
problem-too_large = τα δεδομένα εισόδου είναι υπερβολικά μεγάλα
problem-too_many_parts = η φόρμα έχει υπερβολικά πολλά μέρη
problem-unreadable = δεν ήταν δυνατή η ανάγνωση του σώματος του αιτήματος
problem-content_type = ο τύπος περιεχομένου πρέπει να είναι ένας από τους εξής: { $accepted }
problem-content_encoding = το σώμα του αιτήματος δεν πρέπει να έχει κωδικοποίηση περιεχομένου
problem-unavailable = δεν ήταν δυνατός ο έλεγχος των δεδομένων εισόδου: δοκιμάστε ξανά αργότερα
