### Portuguese. Written by a language model, and not checked by a native speaker.

## Presence, shape and the input as a whole

required = é obrigatório
forbidden = deve ficar vazio
unknown_field = não é um campo conhecido
unknown_field-near = não é um campo conhecido; quis dizer “{ $suggestion }”?
duplicate = foi enviado mais de uma vez, com valores diferentes
duplicate-key = é a mesma chave que outra
invalid_text = contém caracteres ilegíveis; envie como texto UTF-8
invalid_text-invisible = contém um caractere invisível; digite o texto novamente em vez de colá-lo
duplicate-name = foi enviado mais de uma vez
invalid_choice = deve ser um destes valores: { $choices }
invalid_value = não é válido
invalid_value-key = deve ter um nome que não esteja em branco
invalid_value-variants = deve ser { $expected }
invalid_type = deve ser um único valor
invalid_type-text = deve ser texto, entre aspas
invalid_type-number = deve ser um número, sem aspas
invalid_type-bool = deve ser true ou false, sem aspas
invalid_type-not-number = deve ser um número
invalid_type-not-bool = deve ser true ou false
invalid_type-null = não deve ser null
invalid_type-unit = deve ficar vazio
invalid_type-list = deve ser uma lista
invalid_type-group = deve ser um grupo de valores com nome
malformed = não é JSON válido: veja a linha { $line }, coluna { $column }
malformed-comma = não é JSON válido: veja a linha { $line }, coluna { $column } (não pode haver vírgula no fim)
malformed-comment = não é JSON válido: veja a linha { $line }, coluna { $column } (não são permitidos comentários)
malformed-quotes = não é JSON válido: veja a linha { $line }, coluna { $column } (nomes e texto precisam de aspas duplas retas)
malformed-escape = não é JSON válido: veja a linha { $line }, coluna { $column } (barras invertidas e quebras de linha no texto precisam de escape)
malformed-value = não é JSON válido: veja a linha { $line }, coluna { $column } (esperava-se texto, um número simples, true, false ou null)
malformed-space = não é JSON válido: veja a linha { $line }, coluna { $column } (um caractere invisível não é permitido aqui)
malformed-extra = não é JSON válido: veja a linha { $line }, coluna { $column } (há mais conteúdo após o fim do documento)
malformed-end = não é JSON válido: termina cedo demais, na linha { $line }, coluna { $column }
malformed-encoding = não é JSON válido: a linha { $line }, coluna { $column } não é texto Unicode; grave como UTF-8
limit-bytes =
    { $max ->
        [0] os dados são grandes demais: o limite é de { $max } bytes
        [one] os dados são grandes demais: o limite é de { $max } byte
        [many] os dados são grandes demais: o limite é de { $max } de bytes
       *[other] os dados são grandes demais: o limite é de { $max } bytes
    }
limit-values = os dados têm valores demais: o limite é { $max }
limit-depth = os dados têm níveis demais: a profundidade máxima é { $max }
too_many_issues = há mais erros além dos mostrados aqui
internal = não pôde ser verificado agora; tente novamente

## Text that can't be read as its type

invalid_integer = deve ser um número inteiro
invalid_integer-separator = deve ser um número inteiro só com algarismos, sem vírgulas nem outros separadores, por exemplo { $example }
invalid_integer-grouping = tem um separador no lugar errado; escreva um número inteiro como { $example }
invalid_integer-symbol = deve ser um número inteiro sem símbolo ou com um destes: { $symbols }
invalid_number = deve ser um número, por exemplo { $example }
invalid_number-separator = deve ser um número com ponto decimal, sem vírgulas nem outros separadores, por exemplo { $example }
invalid_number-grouping = tem um separador no lugar errado; escreva um número como { $example }
invalid_number-symbol = deve ser um número sem símbolo ou com um destes: { $symbols }
invalid_number-large = é um número grande demais
invalid_number-precision = tem algarismos demais para ser guardado com exatidão; use no máximo { $digits }
invalid_value-zero = não deve ser zero
invalid_bool = deve ser sim ou não
invalid_value-character = deve ser um único caractere
invalid_value-ip = deve ser um endereço IP, por exemplo 192.0.2.1
invalid_value-ipv4 = deve ser um endereço IPv4, por exemplo 192.0.2.1
invalid_value-ipv6 = deve ser um endereço IPv6, por exemplo 2001:db8::1
invalid_value-socket = deve ser um endereço IP e uma porta, por exemplo { $example }
invalid_value-uuid = deve ser um UUID, por exemplo 123e4567-e89b-12d3-a456-426614174000
invalid_value-url = deve ser um endereço web completo, por exemplo https://example.com
invalid_value-duration = deve ser uma duração, por exemplo { $example }
invalid_value-duration-unit = deve ter uma unidade após cada número, por exemplo { $example }
invalid_value-duration-months = não pode ser expresso em meses nem em anos, cuja duração varia; use dias, por exemplo { $example }
invalid_value-duration-range = é uma duração longa demais ou mais precisa que um nanossegundo
invalid_value-duration-fields = deve conter os números inteiros “secs” e “nanos”, e nada mais
invalid_date = deve ser uma data, por exemplo { $example }
invalid_date-order = deve ser uma data na ordem ano, mês, dia, por exemplo { $example }
invalid_date-year = deve ter um ano com quatro algarismos, por exemplo { $example }
invalid_date-impossible = não é um dia do calendário; verifique o dia e o mês, por exemplo { $example }
invalid_date-weekday = indica um dia da semana que não corresponde à data; verifique-o ou escreva só a data, por exemplo { $example }
invalid_date-time = deve ser só uma data, sem horário, por exemplo { $example }
invalid_time = deve ser um horário, por exemplo { $example }
invalid_time-impossible = não é um horário válido; verifique as horas e os minutos, por exemplo { $example }
invalid_time-date = deve ser só um horário, sem data nem fuso horário, por exemplo { $example }
invalid_datetime = deve ser uma data e hora, por exemplo { $example }
invalid_datetime-order = deve ser uma data na ordem ano, mês, dia, seguida da hora, por exemplo { $example }
invalid_datetime-year = deve ter um ano com quatro algarismos, por exemplo { $example }
invalid_datetime-impossible-day = não é um dia do calendário; verifique o dia e o mês, por exemplo { $example }
invalid_datetime-impossible-time = não é um horário válido; verifique as horas e os minutos, por exemplo { $example }
invalid_datetime-weekday = indica um dia da semana que não corresponde à data; verifique-o ou omita-o, por exemplo { $example }
invalid_datetime-incomplete = deve incluir tanto a data quanto o horário, por exemplo { $example }
invalid_datetime-no-offset = deve indicar o fuso horário como diferença em relação ao UTC, por exemplo { $example }
invalid_datetime-offset = deve ser uma data e hora local, sem fuso horário nem diferença em relação ao UTC, por exemplo { $example }
invalid_datetime-skipped = não existe neste fuso horário: os relógios são adiantados e saltam esse horário; escolha outro
invalid_datetime-repeated = é ambíguo neste fuso horário: os relógios são atrasados e repetem esse horário; escolha outro ou indique a diferença em relação ao UTC
invalid_datetime-zone = deve indicar um fuso horário conhecido que corresponda à diferença em relação ao UTC
invalid_datetime-range = está distante demais no passado ou no futuro

## Rules

accepted = deve ser aceito
too_short =
    { $min ->
        [0] deve ter pelo menos { $min } caracteres
        [one] deve ter pelo menos { $min } caractere
        [many] deve ter pelo menos { $min } de caracteres
       *[other] deve ter pelo menos { $min } caracteres
    }
too_short-bytes =
    { $min ->
        [0] deve ter pelo menos { $min } bytes
        [one] deve ter pelo menos { $min } byte
        [many] deve ter pelo menos { $min } de bytes
       *[other] deve ter pelo menos { $min } bytes
    }
too_short-items =
    { $min ->
        [0] deve ter pelo menos { $min } itens
        [one] deve ter pelo menos { $min } item
        [many] deve ter pelo menos { $min } de itens
       *[other] deve ter pelo menos { $min } itens
    }
too_short-equal =
    { $equal ->
        [0] deve ter exatamente { $equal } caracteres
        [one] deve ter exatamente { $equal } caractere
        [many] deve ter exatamente { $equal } de caracteres
       *[other] deve ter exatamente { $equal } caracteres
    }
too_short-equal-bytes =
    { $equal ->
        [0] deve ter exatamente { $equal } bytes
        [one] deve ter exatamente { $equal } byte
        [many] deve ter exatamente { $equal } de bytes
       *[other] deve ter exatamente { $equal } bytes
    }
too_short-equal-items =
    { $equal ->
        [0] deve ter exatamente { $equal } itens
        [one] deve ter exatamente { $equal } item
        [many] deve ter exatamente { $equal } de itens
       *[other] deve ter exatamente { $equal } itens
    }
too_long =
    { $max ->
        [0] deve ter no máximo { $max } caracteres
        [one] deve ter no máximo { $max } caractere
        [many] deve ter no máximo { $max } de caracteres
       *[other] deve ter no máximo { $max } caracteres
    }
too_long-bytes =
    { $max ->
        [0] deve ter no máximo { $max } bytes
        [one] deve ter no máximo { $max } byte
        [many] deve ter no máximo { $max } de bytes
       *[other] deve ter no máximo { $max } bytes
    }
too_long-items =
    { $max ->
        [0] deve ter no máximo { $max } itens
        [one] deve ter no máximo { $max } item
        [many] deve ter no máximo { $max } de itens
       *[other] deve ter no máximo { $max } itens
    }
too_long-equal =
    { $equal ->
        [0] deve ter exatamente { $equal } caracteres
        [one] deve ter exatamente { $equal } caractere
        [many] deve ter exatamente { $equal } de caracteres
       *[other] deve ter exatamente { $equal } caracteres
    }
too_long-equal-bytes =
    { $equal ->
        [0] deve ter exatamente { $equal } bytes
        [one] deve ter exatamente { $equal } byte
        [many] deve ter exatamente { $equal } de bytes
       *[other] deve ter exatamente { $equal } bytes
    }
too_long-equal-items =
    { $equal ->
        [0] deve ter exatamente { $equal } itens
        [one] deve ter exatamente { $equal } item
        [many] deve ter exatamente { $equal } de itens
       *[other] deve ter exatamente { $equal } itens
    }
too_small = deve ser no mínimo { $min }
too_small-gt = deve ser maior que { $gt }
too_small-time = não deve ser anterior a { $min }
too_small-gt-time = deve ser posterior a { $gt }
too_small-field = não deve ser menor que { $other }
too_small-gt-field = deve ser maior que { $other }
too_small-time-field = não deve ser anterior a { $other }
too_small-gt-time-field = deve ser posterior a { $other }
too_small-plain = é pequeno demais
too_big = deve ser no máximo { $max }
too_big-lt = deve ser menor que { $lt }
too_big-time = não deve ser posterior a { $max }
too_big-lt-time = deve ser anterior a { $lt }
too_big-field = não deve ser maior que { $other }
too_big-lt-field = deve ser menor que { $other }
too_big-time-field = não deve ser posterior a { $other }
too_big-lt-time-field = deve ser anterior a { $other }
too_big-plain = é grande demais
not_multiple = deve ser múltiplo de { $multiple_of }
mismatch = deve ser igual a { $other }
not_unique = já está na lista
one_of = deve ser um destes valores: { $choices }
one_of-plain = deve ser um dos valores permitidos
none_of = não é permitido; escolha outro valor
pattern = não está no formato esperado
contains = deve conter “{ $text }”
starts_with = deve começar com “{ $text }”
ends_with = deve terminar com “{ $text }”
ascii = deve conter apenas letras sem acento, algarismos e pontuação comum
alphanumeric = deve conter apenas letras e algarismos
email = deve ser um endereço de e-mail, por exemplo name@example.com
url = deve ser um endereço web completo, por exemplo https://example.com
url-scheme = deve ser um endereço que comece com um destes prefixos: { $schemes }
uuid = deve ser um UUID, por exemplo 123e4567-e89b-12d3-a456-426614174000
ip = deve ser um endereço IP, por exemplo 192.0.2.1
ipv4 = deve ser um endereço IPv4, por exemplo 192.0.2.1
ipv6 = deve ser um endereço IPv6, por exemplo 2001:db8::1
hostname = deve ser um nome de host, por exemplo www.example.com
credit_card = deve ser um número de cartão válido
phone = deve ser um número de telefone válido
phone-international = deve ser um número de telefone válido que comece com + e o código do país
media_type-content = é um arquivo danificado ou não é do tipo que o nome indica
refine = não é válido
at_least_one = preencha pelo menos um destes campos: { $fields }
at_most_one = preencha no máximo um destes campos: { $fields }
exactly_one = preencha exatamente um destes campos: { $fields }
not_all = deixe vazio pelo menos um destes campos: { $fields }

## Files and requests

invalid_type-file = deve ser um arquivo enviado
invalid_type-not-file = deve ser digitado, não enviado como arquivo
too_small-file = deve ter pelo menos { $amount } { $unit }
too_big-file = deve ter no máximo { $amount } { $unit }
media_type = deve ser um arquivo de um destes tipos: { $types }
malformed-body = a solicitação chegou incompleta ou danificada; envie-a novamente
malformed-no-boundary = o tipo de conteúdo da solicitação deve indicar o delimitador entre as partes
malformed-boundary = a solicitação não contém o delimitador indicado no seu tipo de conteúdo
malformed-part-name = cada parte da solicitação deve ter um nome
limit-body = a solicitação é maior do que o servidor aceita
limit-file-bytes = um arquivo é grande demais: o limite é { $amount } { $unit }
limit-total-bytes = os arquivos são grandes demais em conjunto: o limite é { $amount } { $unit }
limit-files = há arquivos demais: o limite é { $max }
unsupported_media_type = a solicitação deve ter um destes tipos de conteúdo: { $types }
unsupported_media_type-here = o servidor não aceita este tipo de conteúdo aqui
unsupported_media_type-charset = não é possível ler o conjunto de caracteres da solicitação; envie-a em UTF-8
unsupported_media_type-coding = a solicitação deve ser enviada sem compressão nem codificação de transferência

## Values that serde reads

malformed-reason = não é possível ler os dados: { $cause }

## Settings files, layers and variables

malformed-settings = os dados não são { $format } válido: veja a linha { $line }, coluna { $column } ({ $cause })
malformed-settings-encoding = os dados não são { $format } válido: a linha { $line }, coluna { $column } não é texto Unicode; grave como UTF-8
malformed-documents = os dados devem ser um único documento YAML, mas outro começa na linha { $line }
malformed-key = a chave na linha { $line }, coluna { $column } deve ser um único valor
malformed-merge = “<<” na linha { $line }, coluna { $column } deve ser seguido de um mapeamento ou de uma lista de mapeamentos
malformed-alias = o alias na linha { $line }, coluna { $column } faz referência a um valor que o contém
duplicate-repeated = foi definido mais de uma vez
invalid_value-tag = tem uma tag YAML que não se aplica aqui; coloque entre aspas o texto que começa com “!”
duplicate-file = não pode ser definido junto com { $variable }
invalid_value-unreadable-file = indica um arquivo que não pode ser lido ({ $cause })
unknown_field-variable = não é uma variável conhecida
unknown_field-variable-near = não é uma variável conhecida; quis dizer { $suggestion }?

## CSV files

malformed-csv-empty = o arquivo está vazio
malformed-csv-not-text = o arquivo é uma pasta de trabalho ou outro tipo de arquivo que não é texto; grave-o como CSV
malformed-csv-unknown-encoding = não é possível ler a codificação “{ $encoding }”; grave o arquivo como CSV UTF-8
malformed-csv-unclear-encoding = não é possível determinar com certeza a codificação do arquivo, por isso o restante não foi lido; grave o arquivo como CSV UTF-8
malformed-csv-wrong-encoding = a codificação do arquivo na verdade não é { $encoding }, por isso as linhas anteriores podem ter sido lidas incorretamente e o restante não foi lido; grave o arquivo como CSV UTF-8
malformed-csv-delimiter = não é possível determinar com certeza o separador das células do arquivo: pode ser “{ $one }” ou “{ $another }”
malformed-csv-header = o arquivo não tem uma linha de cabeçalho com alguma destas colunas: { $columns }
malformed-csv-open-quote = uma célula começa com aspas que não são fechadas
malformed-csv-open-quotes = há um excesso de aspas não fechadas, por isso o restante do arquivo não foi lido
malformed-csv-after-quote = uma célula continua após as aspas finais; dentro de uma célula entre aspas, as aspas devem ser duplicadas
malformed-csv-extra-cells =
    { $count ->
        [one] a linha tem { $count } célula, mas o cabeçalho tem { $max }; uma célula que contenha “{ $delimiter }” deve estar entre aspas
        [many] a linha tem { $count } de células, mas o cabeçalho tem { $max }; uma célula que contenha “{ $delimiter }” deve estar entre aspas
       *[other] a linha tem { $count } células, mas o cabeçalho tem { $max }; uma célula que contenha “{ $delimiter }” deve estar entre aspas
    }
invalid_text-csv = contém caracteres que não pertencem à codificação do arquivo, { $encoding }; grave o arquivo como CSV UTF-8
limit-csv-row =
    { $max ->
        [0] a linha é longa demais: o limite é de { $max } bytes
        [one] a linha é longa demais: o limite é de { $max } byte
        [many] a linha é longa demais: o limite é de { $max } de bytes
       *[other] a linha é longa demais: o limite é de { $max } bytes
    }
limit-csv-endless-row =
    { $max ->
        [0] a linha é longa demais, por isso o restante do arquivo não foi lido: o limite é de { $max } bytes
        [one] a linha é longa demais, por isso o restante do arquivo não foi lido: o limite é de { $max } byte
        [many] a linha é longa demais, por isso o restante do arquivo não foi lido: o limite é de { $max } de bytes
       *[other] a linha é longa demais, por isso o restante do arquivo não foi lido: o limite é de { $max } bytes
    }
limit-csv-open-quote =
    { $max ->
        [0] uma célula começa com aspas que não são fechadas dentro do limite de { $max } bytes
        [one] uma célula começa com aspas que não são fechadas dentro do limite de { $max } byte
        [many] uma célula começa com aspas que não são fechadas dentro do limite de { $max } de bytes
       *[other] uma célula começa com aspas que não são fechadas dentro do limite de { $max } bytes
    }
limit-csv-cells = a linha tem células demais: o limite é { $max }
required-csv-column = é uma coluna obrigatória que falta no arquivo
required-csv-column-near = é uma coluna obrigatória que falta no arquivo; o cabeçalho mais parecido é “{ $suggestion }”
duplicate-csv-column = aparece em duas colunas, “{ $one }” e “{ $another }”; remova ou renomeie uma delas
duplicate-csv-unclear-column = pode ser a coluna “{ $one }” ou “{ $another }”; renomeie-a com um desses nomes
unknown_field-csv-column = não é uma coluna conhecida
unknown_field-csv-column-near = não é uma coluna conhecida; quis dizer “{ $suggestion }”?
unknown_field-csv-unnamed = há uma célula preenchida em uma coluna sem nome

## Words on a page

not_submitted = o formulário ainda não foi enviado
page_text-add-row = Adicionar
page_text-remove-row = Remover
page_text-move-row-up = Mover para cima
page_text-move-row-down = Mover para baixo
page_text-summary = Verifique suas respostas
page_text-yes = Sim
page_text-no = Não
page_text-no-answer = Sem resposta

## Words that go into other messages

expected-text = texto
expected-integer = um número inteiro
expected-number = um número
expected-bool = sim ou não
expected-date = uma data
expected-time = um horário
expected-datetime = uma data e hora
expected-file = um arquivo
expected-list = uma lista
expected-group = um grupo de valores com nome
list-separator = { ", " }
list-or = { $others } ou { $last }
