<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Cannot open {file}: {system}.</source>
        <translation>Não é possível abrir {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {system}.</source>
        <translation>Não é possível ler {file}: {system}.</translation>
    </message>
    <message>
        <source>{file} changed while it was being read.</source>
        <translation>{file} mudou enquanto era lido.</translation>
    </message>
    <message>
        <source>Cannot create {file}: {system}.</source>
        <translation>Não é possível criar {file}: {system}.</translation>
    </message>
    <message>
        <source>Cannot write {file}: {system}.</source>
        <translation>Não é possível gravar {file}: {system}.</translation>
    </message>
    <message>
        <source>Not enough space in {file}: {size} needed, {sizeLimit} free.</source>
        <translation>Espaço insuficiente em {file}: {size} necessários, {sizeLimit} livres.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>Unpacking needs {size} of memory; the limit is {sizeLimit}.</source>
        <translation>Descompactar requer {size} de memória; o limite é {sizeLimit}.</translation>
    </message>
    <message>
        <source>Unknown encoding: {text}.</source>
        <translation>Codificação desconhecida: {text}.</translation>
    </message>
    <message>
        <source>{file} is not a RAR archive.</source>
        <translation>{file} não é um arquivo RAR.</translation>
    </message>
    <message>
        <source>{file} is empty, not a RAR archive.</source>
        <translation>{file} está vazio; não é um arquivo RAR.</translation>
    </message>
    <message>
        <source>{file} holds only zeros where a RAR archive would begin. Its download may not have finished.</source>
        <translation>{file} contém apenas zeros onde um arquivo RAR começaria. Talvez o download não tenha terminado.</translation>
    </message>
    <message>
        <source>{file} is a saved web page, not a RAR archive. Try the download again.</source>
        <translation>{file} é uma página da web salva, não um arquivo RAR. Tente baixar de novo.</translation>
    </message>
    <message>
        <source>{file} is in {text} format, not a RAR archive.</source>
        <translation>{file} está no formato {text}; não é um arquivo RAR.</translation>
    </message>
    <message>
        <source>{file} is a recovery volume. Open one of the .rar volumes of its set.</source>
        <translation>{file} é um volume de recuperação. Abra um dos volumes .rar do conjunto.</translation>
    </message>
    <message>
        <source>Nothing in the archive matches {text}.</source>
        <translation>Nada no arquivo corresponde a {text}.</translation>
    </message>
    <message>
        <source>{file} is in a RAR format newer than this program reads.</source>
        <translation>{file} usa um formato RAR mais novo do que este programa lê.</translation>
    </message>
    <message>
        <source>The compression method is unknown (version {number}).</source>
        <translation>O método de compressão é desconhecido (versão {number}).</translation>
    </message>
    <message>
        <source>The encryption method is unknown.</source>
        <translation>O método de criptografia é desconhecido.</translation>
    </message>
    <message>
        <source>The data needs a filter program that RAR itself never writes.</source>
        <translation>Os dados exigem um programa de filtro que o RAR nunca grava.</translation>
    </message>
    <message>
        <source>This kind of link is unknown.</source>
        <translation>Este tipo de link é desconhecido.</translation>
    </message>
    <message>
        <source>The dictionary of {size} is beyond the limit of {sizeLimit}.</source>
        <translation>O dicionário de {size} excede o limite de {sizeLimit}.</translation>
    </message>
    <message>
        <source>The key takes 2^{number} rounds to derive; the limit is 2^{limit}.</source>
        <translation>Derivar a chave requer 2^{number} rodadas; o limite é 2^{limit}.</translation>
    </message>
    <message>
        <source>A comment was left out: comments are limited to {sizeLimit}.</source>
        <translation>Um comentário foi omitido: os comentários são limitados a {sizeLimit}.</translation>
    </message>
    <message>
        <source>The path is longer than the limit of {limit} bytes.</source>
        <translation>O caminho excede o limite de {limit} bytes.</translation>
    </message>
    <message>
        <source>The path is deeper than the limit of {limit} folders.</source>
        <translation>O caminho excede o limite de {limit} níveis de pastas.</translation>
    </message>
    <message>
        <source>The archive has more entries than the limit of {limit}.</source>
        <translation>O arquivo excede o limite de {limit} itens.</translation>
    </message>
    <message>
        <source>The archive has more folders than the limit of {limit}.</source>
        <translation>O arquivo excede o limite de {limit} pastas.</translation>
    </message>
    <message>
        <source>The archive has more volumes than the limit of {limit}.</source>
        <translation>O arquivo excede o limite de {limit} volumes.</translation>
    </message>
    <message>
        <source>{file} is cut short: it ends at byte {number}.</source>
        <translation>{file} está truncado: termina no byte {number}.</translation>
    </message>
    <message>
        <source>{file} has a damaged header at byte {number}. Entries may be missing.</source>
        <translation>{file} tem um cabeçalho danificado no byte {number}. Podem faltar itens.</translation>
    </message>
    <message>
        <source>Reading stopped after {limit} problems.</source>
        <translation>A leitura parou após {limit} problemas.</translation>
    </message>
    <message>
        <source>A comment in {file} is damaged.</source>
        <translation>Um comentário em {file} está danificado.</translation>
    </message>
    <message>
        <source>The data in {file} is damaged.</source>
        <translation>Os dados em {file} estão danificados.</translation>
    </message>
    <message>
        <source>The data is damaged: a block header is invalid.</source>
        <translation>Os dados estão danificados: um cabeçalho de bloco é inválido.</translation>
    </message>
    <message>
        <source>The data is damaged: it holds an invalid code.</source>
        <translation>Os dados estão danificados: contêm um código inválido.</translation>
    </message>
    <message>
        <source>The data is damaged: a filter is invalid or too large.</source>
        <translation>Os dados estão danificados: um filtro é inválido ou grande demais.</translation>
    </message>
    <message>
        <source>The data is damaged: it ends too early.</source>
        <translation>Os dados estão danificados: terminam cedo demais.</translation>
    </message>
    <message>
        <source>The data is damaged: it is longer than its stated size.</source>
        <translation>Os dados estão danificados: excedem o tamanho declarado.</translation>
    </message>
    <message>
        <source>The checksum does not match: stored {expected}, computed {text}.</source>
        <translation>A soma de verificação não confere: armazenada {expected}, calculada {text}.</translation>
    </message>
    <message>
        <source>It depends on damaged data before it, and has no checksum of its own.</source>
        <translation>Depende de dados anteriores danificados e não tem soma de verificação própria.</translation>
    </message>
    <message>
        <source>It refers to {text}, which is no earlier file of the archive.</source>
        <translation>Refere-se a {text}, que não é um item anterior do arquivo.</translation>
    </message>
    <message>
        <source>The volume {file} is missing.</source>
        <translation>O volume {file} está faltando.</translation>
    </message>
    <message>
        <source>{file} is not volume {number} of this archive.</source>
        <translation>{file} não é o volume {number} deste arquivo.</translation>
    </message>
    <message>
        <source>A password is needed.</source>
        <translation>É necessária uma senha.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>A senha está errada.</translation>
    </message>
    <message>
        <source>The password is wrong, or the data is damaged.</source>
        <translation>A senha está errada ou os dados estão danificados.</translation>
    </message>
    <message>
        <source>The data is damaged, or this entry has a different password.</source>
        <translation>Os dados estão danificados ou este item tem outra senha.</translation>
    </message>
    <message>
        <source>Skipped: a file of this name exists.</source>
        <translation>Ignorado: já existe um arquivo com este nome.</translation>
    </message>
    <message>
        <source>Saved as {text}.</source>
        <translation>Salvo como {text}.</translation>
    </message>
    <message>
        <source>Skipped: the link to {text} may lead outside the destination.</source>
        <translation>Ignorado: o link para {text} pode levar para fora do destino.</translation>
    </message>
    <message>
        <source>The damaged file was kept as {text}.</source>
        <translation>O arquivo danificado foi mantido como {text}.</translation>
    </message>
    <message>
        <source>The owner could not be restored: {system}.</source>
        <translation>Não foi possível restaurar o proprietário: {system}.</translation>
    </message>
    <message>
        <source>{file} has no usable recovery record or recovery volumes.</source>
        <translation>{file} não tem registro nem volumes de recuperação utilizáveis.</translation>
    </message>
    <message>
        <source>The recovery data in {file} is damaged.</source>
        <translation>Os dados de recuperação em {file} estão danificados.</translation>
    </message>
    <message>
        <source>{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.</source>
        <translation>{file} tem danos demais. Blocos danificados: {number}; reparáveis: {limit}.</translation>
    </message>
    <message>
        <source>Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.</source>
        <translation>Volumes demais foram perdidos. Ausentes ou danificados: {number}; volumes de recuperação utilizáveis: {limit}.</translation>
    </message>
    <message>
        <source>The repaired copy still has damage.</source>
        <translation>A cópia reparada ainda tem danos.</translation>
    </message>
    <message>
        <source>The repaired copy matches its recovery data, but not all of its entries could be tested.</source>
        <translation>A cópia reparada confere com os dados de recuperação, mas nem todos os itens puderam ser testados.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Pasta</translation>
    </message>
    <message>
        <source>Symbolic link</source>
        <translation>Link simbólico</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Junção</translation>
    </message>
    <message>
        <source>Hard link</source>
        <translation>Link físico</translation>
    </message>
    <message>
        <source>Copy of a file</source>
        <translation>Cópia de um arquivo</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconhecido</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Sem compressão</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Mais rápido</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bom</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Everything tested is intact.</source>
        <translation>Tudo o que foi testado está íntegro.</translation>
    </message>
    <message>
        <source>No damage was found, but some files have no checksum.</source>
        <translation>Nenhum dano foi encontrado, mas alguns arquivos não têm soma de verificação.</translation>
    </message>
    <message>
        <source>Not everything could be tested.</source>
        <translation>Nem tudo pôde ser testado.</translation>
    </message>
    <message>
        <source>Some files could not be tested without the right password.</source>
        <translation>Alguns arquivos não puderam ser testados sem a senha correta.</translation>
    </message>
    <message>
        <source>The archive is incomplete.</source>
        <translation>O arquivo está incompleto.</translation>
    </message>
    <message>
        <source>The archive is damaged.</source>
        <translation>O arquivo está danificado.</translation>
    </message>
    <message>
        <source>There is no recovery data.</source>
        <translation>Não há dados de recuperação.</translation>
    </message>
    <message>
        <source>The recovery data is enough to repair it.</source>
        <translation>Os dados de recuperação bastam para repará-lo.</translation>
    </message>
    <message>
        <source>The recovery data is not enough to repair all of it.</source>
        <translation>Os dados de recuperação não bastam para reparar tudo.</translation>
    </message>
    <message>
        <source>Recovery data is present and intact.</source>
        <translation>Há dados de recuperação, e estão íntegros.</translation>
    </message>
    <message>
        <source>Recovery data is present, but damaged.</source>
        <translation>Há dados de recuperação, mas estão danificados.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Não testado</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Íntegro</translation>
    </message>
    <message>
        <source>No checksum stored</source>
        <translation>Sem soma de verificação</translation>
    </message>
    <message>
        <source>Checksum mismatch</source>
        <translation>Soma de verificação errada</translation>
    </message>
    <message>
        <source>Damaged data</source>
        <translation>Dados danificados</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Senha errada</translation>
    </message>
    <message>
        <source>Missing volume</source>
        <translation>Volume ausente</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Versão necessária</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Pastas</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Tamanho compactado</translation>
    </message>
    <message>
        <source>Size on disk</source>
        <translation>Tamanho em disco</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Volumes</translation>
    </message>
    <message>
        <source>Missing volumes</source>
        <translation>Volumes ausentes</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Sólido</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueado</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Dicionário</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Sistema de origem</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Soma de verificação</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Criptografia</translation>
    </message>
    <message>
        <source>Encrypted names</source>
        <translation>Nomes criptografados</translation>
    </message>
    <message>
        <source>Recovery record</source>
        <translation>Registro de recuperação</translation>
    </message>
    <message>
        <source>Recovery record size</source>
        <translation>Tamanho do registro de recuperação</translation>
    </message>
    <message>
        <source>Quick-open record</source>
        <translation>Registro de abertura rápida</translation>
    </message>
    <message>
        <source>Signed (not verified)</source>
        <translation>Assinado (não verificado)</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Autoextrator</translation>
    </message>
    <message>
        <source>Name encoding</source>
        <translation>Codificação dos nomes</translation>
    </message>
    <message>
        <source>Original name</source>
        <translation>Nome original</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Criado</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Ocidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Centro-europeu</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebraico</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonês</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinês simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chinês tradicional</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.</source>
        <translation>Derivar as chaves de {file} e dos volumes anteriores exige mais de 2^{limit} rodadas.</translation>
    </message>
    <message>
        <source>The file system did not keep the date of {file}. Items with a wrong date: {number}.</source>
        <translation>O sistema de arquivos não manteve a data de {file}. Itens com data errada: {number}.</translation>
    </message>
    <message>
        <source>The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.</source>
        <translation>O arquivo tem {size}, mas {file} está em um disco FAT, que só aceita arquivos com menos de 4 GiB.</translation>
    </message>
    <message>
        <source>The archive has other volumes, but a pipe carries only one. Open it as a file.</source>
        <translation>O arquivo tem outros volumes, mas um pipe transporta apenas um. Abra-o como arquivo.</translation>
    </message>
    <message>
        <source>The recovery data shows damage in {file}.</source>
        <translation>Os dados de recuperação mostram danos em {file}.</translation>
    </message>
    <message>
        <source>No checksum confirms which of these is volume {number}, if any: {text}. To use one, rename it to {file}.</source>
        <translation>Nenhuma soma de verificação confirma qual destes é o volume {number}, se algum for: {text}. Para usar um deles, renomeie-o para {file}.</translation>
    </message>
    <message>
        <source>{file} was used as volume {number}.</source>
        <translation>{file} foi usado como volume {number}.</translation>
    </message>
    <message>
        <source>Cannot mount: {file}: {system}.</source>
        <translation>Não é possível montar: {file}: {system}.</translation>
    </message>
    <message>
        <source>The text {text} was not found.</source>
        <translation>O texto {text} não foi encontrado.</translation>
    </message>
    <message>
        <source>This needs the library {text}, which could not be loaded.</source>
        <translation>Isto precisa da biblioteca {text}, que não pôde ser carregada.</translation>
    </message>
    <message>
        <source>{text} is no longer as it was extracted.</source>
        <translation>{text} não está mais como foi extraído.</translation>
    </message>
    <message>
        <source>Not all of it was extracted.</source>
        <translation>Nem tudo foi extraído.</translation>
    </message>
    <message>
        <source>{text} has no checksum to verify it by.</source>
        <translation>{text} não tem soma de verificação para ser conferido.</translation>
    </message>
    <message>
        <source>It holds NTFS streams or extended attributes, which are not extracted.</source>
        <translation>Ele contém fluxos NTFS ou atributos estendidos, que não são extraídos.</translation>
    </message>
    <message>
        <source>{file} holds {size} of other data, which is not extracted.</source>
        <translation>{file} contém {size} de outros dados, que não são extraídos.</translation>
    </message>
    <message>
        <source>{file} is also needed by {text}.</source>
        <translation>{text} também precisa de {file}.</translation>
    </message>
    <message>
        <source>{file} has been changed or moved since it was read.</source>
        <translation>{file} foi alterado ou movido desde que foi lido.</translation>
    </message>
    <message>
        <source>{file} is in use by a window, a task or another program.</source>
        <translation>{file} está em uso por uma janela, uma tarefa ou outro programa.</translation>
    </message>
    <message>
        <source>{file} could not be moved to the trash: {text}</source>
        <translation>Não foi possível mover {file} para a lixeira: {text}</translation>
    </message>
    <message>
        <source>Only some of its files could be moved to the trash. Restore {text} from there.</source>
        <translation>Apenas alguns de seus arquivos puderam ser movidos para a lixeira. Restaure {text} de lá.</translation>
    </message>
    <message>
        <source>Other data in front</source>
        <translation>Outros dados no início</translation>
    </message>
    <message>
        <source>Other data behind</source>
        <translation>Outros dados no final</translation>
    </message>
    <message>
        <source>Unknown blocks</source>
        <translation>Blocos desconhecidos</translation>
    </message>
    <message>
        <source>Alternate streams</source>
        <translation>Fluxos alternativos</translation>
    </message>
    <message>
        <source>It is an archive of type {text}. Only RAR archives are searched inside.</source>
        <translation>É um arquivo {text}. A pesquisa só entra em arquivos RAR.</translation>
    </message>
    <message>
        <source>It is an archive more than {limit} archives deep, and was not searched inside.</source>
        <translation>É um arquivo aninhado a mais de {limit} níveis, e não foi pesquisado por dentro.</translation>
    </message>
    <message>
        <source>It is an archive beyond the limit of {sizeLimit}, and was not searched inside.</source>
        <translation>É um arquivo acima do limite de {sizeLimit}, e não foi pesquisado por dentro.</translation>
    </message>
    <message>
        <source>The quick-open record of {file} disagrees with its real headers. The real headers were used.</source>
        <translation>O índice de abertura rápida de {file} diverge dos cabeçalhos reais. Os cabeçalhos reais foram usados.</translation>
    </message>
    <message>
        <source>This is not the file that the quick-open record of {file} lists.</source>
        <translation>Este não é o arquivo que o índice de abertura rápida de {file} indica.</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Extract %1</source>
        <translation>Extrair %1</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Seleção</translation>
    </message>
    <message>
        <source>Keep &amp;paths</source>
        <translation>&amp;Manter os caminhos</translation>
    </message>
    <message>
        <source>Keep da&amp;maged files</source>
        <translation>Manter arquivos da&amp;nificados</translation>
    </message>
    <message>
        <source>&amp;All files</source>
        <translation>&amp;Todos os arquivos</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Perguntar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Manter ambos</translation>
    </message>
    <message>
        <source>&amp;Destination:</source>
        <translation>&amp;Destino:</translation>
    </message>
    <message>
        <source>Extract:</source>
        <translation>Extrair:</translation>
    </message>
    <message>
        <source>&amp;If a file exists:</source>
        <translation>Se o arquivo ex&amp;istir:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Extrair</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Procurar…</translation>
    </message>
    <message>
        <source>Open an Archive</source>
        <translation>Abrir um arquivo compactado</translation>
    </message>
    <message>
        <source>RAR archives</source>
        <translation>Arquivos RAR</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Escolher uma pasta</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Salvar o relatório</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>Co&amp;piar</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentário</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriedades</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Volume %1</translation>
    </message>
    <message>
        <source>Opens, tests, extracts and repairs RAR archives.</source>
        <translation>Abre, testa, extrai e repara arquivos RAR.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Languages other than English are machine-translated.</source>
        <translation>Software livre sob a licença MIT. Os idiomas além do inglês são traduções automáticas.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Integrity Report</source>
        <translation>Relatório de integridade</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Show &amp;problems only</source>
        <translation>Mostrar apenas os &amp;problemas</translation>
    </message>
    <message>
        <source>&amp;Repair…</source>
        <translation>&amp;Reparar…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>&amp;Save As</source>
        <translation>&amp;Salvar como</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>O relatório não foi salvo</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Senha</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>&amp;Ignorar</translation>
    </message>
    <message>
        <source>Enter the password for %1</source>
        <translation>Digite a senha de %1</translation>
    </message>
    <message>
        <source>Show Password</source>
        <translation>Mostrar a senha</translation>
    </message>
    <message>
        <source>The list of its files is encrypted.</source>
        <translation>A lista de arquivos está criptografada.</translation>
    </message>
    <message>
        <source>%1 is encrypted.</source>
        <translation>%1 está criptografado.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>falta %Ln segundo</numerusform>
            <numerusform>faltam %Ln segundos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>falta %Ln minuto</numerusform>
            <numerusform>faltam %Ln minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>Overall progress</source>
        <translation>Progresso total</translation>
    </message>
    <message>
        <source>Current file</source>
        <translation>Arquivo atual</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Retomar</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>pausado</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>File Exists</source>
        <translation>O arquivo existe</translation>
    </message>
    <message>
        <source>%1 already exists</source>
        <translation>%1 já existe</translation>
    </message>
    <message>
        <source>%1 (newer)</source>
        <translation>%1 (mais recente)</translation>
    </message>
    <message>
        <source>On disk</source>
        <translation>No disco</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>No compactado</translation>
    </message>
    <message>
        <source>&amp;Apply to all</source>
        <translation>Aplicar a &amp;todos</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substituir</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Manter ambos</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Localizar…</translation>
    </message>
    <message>
        <source>Large Dictionary</source>
        <translation>Dicionário grande</translation>
    </message>
    <message>
        <source>Unpacking needs %1 of memory</source>
        <translation>Descompactar requer %1 de memória</translation>
    </message>
    <message>
        <source>That is more than the usual limit of %1. The computer may become slow or run out of memory.</source>
        <translation>Isso é mais que o limite usual de %1. O computador pode ficar lento ou sem memória.</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>Co&amp;ntinuar</translation>
    </message>
    <message>
        <source>Repair %1</source>
        <translation>Reparar %1</translation>
    </message>
    <message>
        <source>A repaired copy is written to another folder. The original stays as it is.</source>
        <translation>Uma cópia reparada é gravada em outra pasta. O original fica como está.</translation>
    </message>
    <message>
        <source>%1 (repaired)</source>
        <comment>name of a folder</comment>
        <translation>%1 (reparado)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>Show in &amp;Folder</source>
        <translation>&amp;Mostrar na pasta</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lendo %1</translation>
    </message>
    <message>
        <source>%1 could not be opened</source>
        <translation>Não foi possível abrir %1</translation>
    </message>
    <message>
        <source>Extracting %1</source>
        <translation>Extraindo %1</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>Testando %1</translation>
    </message>
    <message>
        <source>Repairing %1</source>
        <translation>Reparando %1</translation>
    </message>
    <message>
        <source>The archive was repaired in part</source>
        <translation>O arquivo foi reparado em parte</translation>
    </message>
    <message>
        <source>The archive was repaired</source>
        <translation>O arquivo foi reparado</translation>
    </message>
    <message>
        <source>The archive could not be repaired</source>
        <translation>Não foi possível reparar o arquivo</translation>
    </message>
    <message>
        <source>&amp;Open the Copy</source>
        <translation>&amp;Abrir a cópia</translation>
    </message>
    <message>
        <source>Extracted to %1</source>
        <translation>Extraído para %1</translation>
    </message>
    <message>
        <source>Files can only be dropped into folders on this computer.</source>
        <translation>Os arquivos só podem ser soltos em pastas deste computador.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these need a password or have a problem.</source>
        <translation>Esse programa só aceita arquivos que estejam prontos na hora, e estes precisam de senha ou têm um problema.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these were still being unpacked.</source>
        <translation>Esse programa só aceita arquivos que estejam prontos na hora, e estes ainda estavam sendo descompactados.</translation>
    </message>
    <message>
        <source>%1 is a program or a script</source>
        <translation>%1 é um programa ou um script</translation>
    </message>
    <message>
        <source>Opening it may run it. Do that only if you trust where the archive came from.</source>
        <translation>Abri-lo pode executá-lo. Faça isso apenas se confiar na origem do arquivo.</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>&amp;Abrir mesmo assim</translation>
    </message>
    <message>
        <source>The archive has no entry for this folder, only for what is in it.</source>
        <translation>O arquivo não tem um item para esta pasta, apenas para o conteúdo dela.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Pasta</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Compactado</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Soma de verificação</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Proprietário</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Sistema de origem</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Versão necessária</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>Criptografado</translation>
    </message>
    <message>
        <source>Split over volumes</source>
        <translation>Dividido em volumes</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln arquivo</numerusform>
            <numerusform>%Ln arquivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln pasta</numerusform>
            <numerusform>%Ln pastas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>files and folders</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pré-visualização</translation>
    </message>
    <message>
        <source>Enter Password…</source>
        <translation>Digitar a senha…</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Dados binários</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>primeiros %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Extract &amp;Here</source>
        <translation>Extrair a&amp;qui</translation>
    </message>
    <message>
        <source>&amp;Extract To…</source>
        <translation>&amp;Extrair para…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Testar</translation>
    </message>
    <message>
        <source>Co&amp;mment</source>
        <translation>Co&amp;mentário</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>&amp;Propriedades</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fechar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Sair</translation>
    </message>
    <message>
        <source>&amp;Open File</source>
        <translation>&amp;Abrir o arquivo</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecionar &amp;tudo</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>Pe&amp;squisar</translation>
    </message>
    <message>
        <source>&amp;Side Panel</source>
        <translation>&amp;Painel lateral</translation>
    </message>
    <message>
        <source>&amp;About Rarebit</source>
        <translation>&amp;Sobre o Rarebit</translation>
    </message>
    <message>
        <source>Part of a name, or a pattern such as *.jpg</source>
        <translation>Parte de um nome ou um padrão como *.jpg</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>Open Rece&amp;nt</source>
        <translation>Abrir rece&amp;nte</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Colunas</translation>
    </message>
    <message>
        <source>Name &amp;Encoding</source>
        <translation>Codificação dos &amp;nomes</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Contents of the archive</source>
        <translation>Conteúdo do arquivo</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nada corresponde à pesquisa.</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>Copied. Paste into a file manager before you quit Rarebit.</source>
        <translation>Copiado. Cole em um gerenciador de arquivos antes de sair do Rarebit.</translation>
    </message>
    <message>
        <source>The drop did not work.</source>
        <translation>Não foi possível soltar.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Limpar a lista</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>Seguir o sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Seleção: %1</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Resultados: %1</translation>
    </message>
    <message>
        <source>There was nothing to extract.</source>
        <translation>Não havia nada para extrair.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>The language applies to new windows.</source>
        <translation>O idioma vale para novas janelas.</translation>
    </message>
    <message>
        <source>Open RAR archives with Rarebit from now on?</source>
        <translation>Abrir arquivos RAR com o Rarebit de agora em diante?</translation>
    </message>
    <message>
        <source>Make It the Default</source>
        <translation>Tornar padrão</translation>
    </message>
    <message>
        <source>Rarebit now opens RAR archives.</source>
        <translation>Agora o Rarebit abre os arquivos RAR.</translation>
    </message>
    <message>
        <source>The default could not be changed.</source>
        <translation>Não foi possível alterar o padrão.</translation>
    </message>
    <message>
        <source>Stop and close?</source>
        <translation>Parar e fechar?</translation>
    </message>
    <message>
        <source>Work is still going on. Files that are complete will stay.</source>
        <translation>O trabalho ainda está em andamento. Os arquivos completos serão mantidos.</translation>
    </message>
    <message>
        <source>&amp;Stop and Close</source>
        <translation>&amp;Parar e fechar</translation>
    </message>
    <message>
        <source>Accessed</source>
        <translation>Último acesso</translation>
    </message>
    <message>
        <source>NTFS stream</source>
        <translation>Fluxo NTFS</translation>
    </message>
    <message>
        <source>Recent archives</source>
        <translation>Arquivos recentes</translation>
    </message>
    <message>
        <source>Drop a RAR archive here</source>
        <translation>Solte um arquivo RAR aqui</translation>
    </message>
    <message>
        <source>Extract beside each archive, and exit.</source>
        <translation>Extrair ao lado de cada arquivo e sair.</translation>
    </message>
    <message>
        <source>Ask where to extract, and exit.</source>
        <translation>Perguntar onde extrair e sair.</translation>
    </message>
    <message>
        <source>Show each archive&apos;s integrity report, and exit.</source>
        <translation>Mostrar o relatório de integridade de cada arquivo e sair.</translation>
    </message>
    <message>
        <source>Give one of these options, and at least one archive.</source>
        <translation>Informe uma destas opções e pelo menos um arquivo.</translation>
    </message>
    <message>
        <source>The program xdg-open is not installed.</source>
        <translation>O programa xdg-open não está instalado.</translation>
    </message>
    <message>
        <source>No program is set up for this type, or the program failed to start.</source>
        <translation>Nenhum programa está configurado para este tipo, ou o programa não pôde ser iniciado.</translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>Extrair %Ln arquivo compactado</numerusform>
            <numerusform>Extrair %Ln arquivos compactados</numerusform>
        </translation>
    </message>
    <message>
        <source>Move the archive to the &amp;trash</source>
        <translation>Mover o arquivo compactado para a li&amp;xeira</translation>
    </message>
    <message>
        <source>Move the archives to the &amp;trash</source>
        <translation>Mover os arquivos compactados para a li&amp;xeira</translation>
    </message>
    <message>
        <source>Each into a &amp;folder named after it</source>
        <translation>Cada um em uma pasta com o seu &amp;nome</translation>
    </message>
    <message>
        <source>With all its volumes, and only if every file was extracted and verified</source>
        <translation>Com todos os volumes, e somente se todos os arquivos foram extraídos e verificados</translation>
    </message>
    <message>
        <source>The files go to %1</source>
        <translation>Os arquivos irão para %1</translation>
    </message>
    <message>
        <source>&amp;Extract Selection</source>
        <translation>&amp;Extrair a seleção</translation>
    </message>
    <message>
        <source>&amp;Extract All</source>
        <translation>&amp;Extrair tudo</translation>
    </message>
    <message>
        <source>Into a &amp;folder named after the archive</source>
        <translation>Em uma pasta com o &amp;nome do arquivo compactado</translation>
    </message>
    <message>
        <source>&amp;Open the folder</source>
        <translation>A&amp;brir a pasta</translation>
    </message>
    <message>
        <source>Close the &amp;window</source>
        <translation>Fechar a &amp;janela</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>Depois:</translation>
    </message>
    <message>
        <source>Locate the Missing Volume</source>
        <translation>Localizar o volume ausente</translation>
    </message>
    <message>
        <source>That is Rarebit&apos;s temporary folder. What is in it is removed when you quit.</source>
        <translation>Essa é a pasta temporária do Rarebit. O conteúdo dela é removido ao sair.</translation>
    </message>
    <message>
        <source>&amp;Open with %1</source>
        <translation>&amp;Abrir com %1</translation>
    </message>
    <message>
        <source>&amp;Remember this password</source>
        <translation>&amp;Lembrar esta senha</translation>
    </message>
    <message>
        <source>Keeps it in the desktop&apos;s keyring. Preferences lists what is remembered.</source>
        <translation>Guarda-a no chaveiro do sistema. As preferências mostram o que foi lembrado.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferências</translation>
    </message>
    <message>
        <source>Extract To starts with these choices</source>
        <translation>Opções iniciais de “Extrair para”</translation>
    </message>
    <message>
        <source>Remembered passwords</source>
        <translation>Senhas lembradas</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>Es&amp;quecer</translation>
    </message>
    <message>
        <source>The keyring could not be used: %1</source>
        <translation>Não foi possível usar o chaveiro: %1</translation>
    </message>
    <message>
        <source>Each is listed by the archive that it was entered for, and is tried on all.</source>
        <translation>Cada uma aparece com o arquivo para o qual foi digitada, e é tentada em todos.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>Falta %Ln volume: %1.</numerusform>
            <numerusform>Faltam %Ln volumes, entre eles %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln item foi salvo com outro nome.</numerusform>
            <numerusform>%Ln itens foram salvos com outro nome.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>%Ln arquivo está danificado.</numerusform>
            <numerusform>%Ln arquivos estão danificados.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged. Some files may be missing from its list.</source>
        <translation>%1 está danificado. Podem faltar arquivos na lista.</translation>
    </message>
    <message>
        <source>%1 is cut short. Its download may not have finished.</source>
        <translation>%1 está truncado. O download pode não ter terminado.</translation>
    </message>
    <message>
        <source>Its download may not have finished.</source>
        <translation>O download pode não ter terminado.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>%Ln arquivo foi ignorado porque já existe.</numerusform>
            <numerusform>%Ln arquivos foram ignorados porque já existem.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>%Ln link foi ignorado porque pode levar para fora do destino.</numerusform>
            <numerusform>%Ln links foram ignorados porque podem levar para fora do destino.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>%Ln arquivo danificado foi mantido até onde pôde ser lido.</numerusform>
            <numerusform>%Ln arquivos danificados foram mantidos até onde puderam ser lidos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 e mais %Ln</numerusform>
            <numerusform>%1 e mais %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep the Damaged Files</source>
        <translation>&amp;Manter os arquivos danificados</translation>
    </message>
    <message>
        <source>Try Another &amp;Password…</source>
        <translation>Tentar outra &amp;senha…</translation>
    </message>
    <message>
        <source>Choose &amp;Another Folder…</source>
        <translation>&amp;Escolher outra pasta…</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Tentar novamente</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>falta mais %Ln</numerusform>
            <numerusform>faltam mais %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Links among the files</source>
        <translation>Dos quais, links</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Conteúdo</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Arquivo compactado</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compressão</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Proteção</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Íntegros: %1 de %Ln arquivo compactado</numerusform>
            <numerusform>Íntegros: %1 de %Ln arquivos compactados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>Houve problemas com %Ln arquivo compactado</numerusform>
            <numerusform>Houve problemas com todos os %Ln arquivos compactados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>%Ln arquivo compactado foi extraído</numerusform>
            <numerusform>%Ln arquivos compactados foram extraídos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Extraídos por completo: %1 de %Ln arquivo compactado</numerusform>
            <numerusform>Extraídos por completo: %1 de %Ln arquivos compactados</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>&amp;Detalhes…</translation>
    </message>
    <message>
        <source>Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can still be extracted.</source>
        <translation>O Rarebit continuará assim que ele chegar em %1. Se você o ignorar, todos os arquivos completos ainda poderão ser extraídos.</translation>
    </message>
    <message>
        <source>Holds damaged files</source>
        <translation>Contém arquivos danificados</translation>
    </message>
    <message>
        <source>Holds files that could not be tested</source>
        <translation>Contém arquivos que não puderam ser testados</translation>
    </message>
    <message>
        <source>Choose another folder for %1</source>
        <translation>Escolha outra pasta para %1</translation>
    </message>
    <message>
        <source>No file was extracted</source>
        <translation>Nenhum arquivo foi extraído</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>Extraídos: %1 de %Ln arquivo</numerusform>
            <numerusform>Extraídos: %1 de %Ln arquivos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>%Ln arquivo foi extraído, mas pode haver mais</numerusform>
            <numerusform>%Ln arquivos foram extraídos, mas pode haver mais</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>%Ln arquivo foi extraído</numerusform>
            <numerusform>%Ln arquivos foram extraídos</numerusform>
        </translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>Destino: %1</translation>
    </message>
    <message>
        <source>The archive was moved to the trash.</source>
        <translation>O arquivo compactado foi movido para a lixeira.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>%Ln bloco danificado foi reparado.</numerusform>
            <numerusform>%Ln blocos danificados foram reparados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>%Ln volume foi reconstruído.</numerusform>
            <numerusform>%Ln volumes foram reconstruídos.</numerusform>
        </translation>
    </message>
    <message>
        <source>There was nothing to repair</source>
        <translation>Não havia nada a reparar</translation>
    </message>
    <message>
        <source>The copy is in %1.</source>
        <translation>A cópia está em %1.</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>Não foi possível ler %1</translation>
    </message>
    <message>
        <source>That address has no path on this computer. Open the share in your file manager first, or copy the archive here.</source>
        <translation>Esse endereço não tem um caminho neste computador. Abra primeiro o compartilhamento no gerenciador de arquivos, ou copie o arquivo compactado para cá.</translation>
    </message>
    <message>
        <source>The password was not remembered</source>
        <translation>A senha não foi lembrada</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>Íntegros: %1 de %Ln arquivo.</numerusform>
            <numerusform>Íntegros: %1 de %Ln arquivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extract All &amp;Here</source>
        <translation>Extrair tudo a&amp;qui</translation>
    </message>
    <message>
        <source>&amp;Extract Selection To…</source>
        <translation>&amp;Extrair a seleção para…</translation>
    </message>
    <message>
        <source>&amp;Test All</source>
        <translation>&amp;Testar tudo</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Recarre&amp;gar</translation>
    </message>
    <message>
        <source>Pre&amp;ferences</source>
        <translation>Pre&amp;ferências</translation>
    </message>
    <message>
        <source>This is the archive as it was earlier.</source>
        <translation>Este é o arquivo compactado como estava antes.</translation>
    </message>
    <message>
        <source>The archive is still being written. Its files appear as they arrive.</source>
        <translation>O arquivo compactado ainda está sendo gravado. Os arquivos aparecem conforme chegam.</translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>O que fazer com %Ln arquivo compactado?</numerusform>
            <numerusform>O que fazer com %Ln arquivos compactados?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open Each</source>
        <translation>&amp;Abrir cada um</translation>
    </message>
    <message>
        <source>Stop and quit?</source>
        <translation>Parar e sair?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>&amp;Parar e sair</translation>
    </message>
    <message>
        <source>No other installed program opens it either.</source>
        <translation>Nenhum outro programa instalado o abre.</translation>
    </message>
    <message>
        <source>Some items were changed or left out</source>
        <translation>Alguns itens foram alterados ou omitidos</translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>Outro programa não conseguiu obter %Ln arquivo</numerusform>
            <numerusform>Outro programa não conseguiu obter %Ln arquivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Any copy that it made is incomplete.</source>
        <translation>O que ele copiou deles está incompleto.</translation>
    </message>
    <message>
        <source>Another program is still using files from the archive</source>
        <translation>Outro programa ainda está usando arquivos do arquivo compactado</translation>
    </message>
    <message>
        <source>Rarebit goes on serving them, and ends by itself when the copy or the film is done.</source>
        <translation>O Rarebit continua a fornecê-los e se encerra sozinho quando a cópia ou o filme terminar.</translation>
    </message>
    <message>
        <source>&amp;Stop Now</source>
        <translation>&amp;Parar agora</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ocultar</translation>
    </message>
    <message>
        <source>%1 cannot be shown as a folder</source>
        <translation>%1 não pode ser mostrado como pasta</translation>
    </message>
    <message>
        <source>Show as &amp;Folder</source>
        <translation>Mostrar como pa&amp;sta</translation>
    </message>
    <message>
        <source>The folder is read-only, and is there until you quit Rarebit.</source>
        <translation>A pasta é somente leitura e existe até você sair do Rarebit.</translation>
    </message>
    <message>
        <source>%1: available</source>
        <translation>%1: disponível</translation>
    </message>
    <message>
        <source>%1: not available</source>
        <translation>%1: indisponível</translation>
    </message>
    <message>
        <source>This image could not be decoded.</source>
        <translation>Não foi possível decodificar esta imagem.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Voltar</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Avançar</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>&amp;Show in Its Folder</source>
        <translation>&amp;Mostrar na pasta</translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation>E&amp;xpandir tudo</translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation>&amp;Recolher tudo</translation>
    </message>
    <message>
        <source>L&amp;ist</source>
        <translation>&amp;Lista</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Miniaturas</translation>
    </message>
    <message>
        <source>&amp;All Files, Without Folders</source>
        <translation>Todos os &amp;arquivos, sem pastas</translation>
    </message>
    <message>
        <source>&amp;View File</source>
        <translation>&amp;Ver arquivo</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Pesquisando…</translation>
    </message>
    <message>
        <source>The archive holds only folders.</source>
        <translation>O arquivo contém apenas pastas.</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>A pasta está vazia.</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>Arquivo %1</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Guia do usuário</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Show the Bytes</source>
        <translation>Mostrar os bytes</translation>
    </message>
    <message>
        <source>No installed program opens it.</source>
        <translation>Nenhum programa instalado o abre.</translation>
    </message>
    <message>
        <source>Open with %1</source>
        <translation>Abrir com %1</translation>
    </message>
    <message>
        <source>&amp;Match Case</source>
        <translation>Diferenciar &amp;maiúsculas</translation>
    </message>
    <message>
        <source>Find in this file</source>
        <translation>Localizar neste arquivo</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Localizar anterior</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Localizar próximo</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Não encontrado</translation>
    </message>
    <message>
        <source>Not in this part. Enter searches all.</source>
        <translation>Não está nesta parte. Enter pesquisa em todas.</translation>
    </message>
    <message>
        <source>There is no file to show.</source>
        <translation>Não há arquivo para mostrar.</translation>
    </message>
    <message>
        <source>Close the Viewer</source>
        <translation>Fechar o visualizador</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Arquivo anterior</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Próximo arquivo</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Fit the Window</source>
        <translation>Ajustar à janela</translation>
    </message>
    <message>
        <source>Fit the Width</source>
        <translation>Ajustar à largura</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Tamanho real</translation>
    </message>
    <message>
        <source>Wrap Lines</source>
        <translation>Quebrar linhas</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>Tela cheia</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Part of the file</source>
        <translation>Parte do arquivo</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Copy Pat&amp;h</source>
        <translation>Copiar camin&amp;ho</translation>
    </message>
    <message>
        <source>Search &amp;in Contents</source>
        <translation>Pesquisar &amp;no conteúdo</translation>
    </message>
    <message>
        <source>User &amp;Guide</source>
        <translation>&amp;Guia do usuário</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>Text to find in the files, literally</source>
        <translation>Texto a localizar literalmente nos arquivos</translation>
    </message>
    <message>
        <source>Open &amp;With</source>
        <translation>Abrir c&amp;om</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>Digitar a &amp;senha…</translation>
    </message>
    <message>
        <source>There are too many entries to expand every folder. All Files lists them.</source>
        <translation>Há entradas demais para expandir todas as pastas. “Todos os arquivos” lista todas.</translation>
    </message>
    <message>
        <source>The pictures are encrypted.</source>
        <translation>As imagens estão criptografadas.</translation>
    </message>
    <message>
        <source>In the viewer</source>
        <translation>No visualizador</translation>
    </message>
    <message>
        <source>Previous and next file</source>
        <translation>Arquivo anterior e próximo</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>Continuar lendo</translation>
    </message>
    <message>
        <source>First and last picture</source>
        <translation>Primeira e última imagem</translation>
    </message>
    <message>
        <source>&amp;Another Program</source>
        <translation>&amp;Outro programa</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>Não foi possível pesquisar em %Ln arquivo:</numerusform>
            <numerusform>Não foi possível pesquisar em %Ln arquivos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be searched</source>
        <translation>Não foi possível pesquisar em tudo</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Detalhes</translation>
    </message>
    <message>
        <source>The archive was not moved to the trash.</source>
        <translation>O arquivo compactado não foi movido para a lixeira.</translation>
    </message>
    <message>
        <source>Never extracted</source>
        <translation>Nunca é extraído</translation>
    </message>
    <message>
        <source>A repaired copy was made.</source>
        <translation>Foi criada uma cópia reparada.</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Mantido: %1</translation>
    </message>
    <message>
        <source>Moved to the trash</source>
        <translation>Movido para a lixeira</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Lixeira</translation>
    </message>
    <message>
        <source>Checking the files of %1</source>
        <translation>Verificando os arquivos de %1</translation>
    </message>
    <message>
        <source>The settings could not be saved</source>
        <translation>Não foi possível salvar as configurações</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your choices will be forgotten.</source>
        <translation>Não é possível gravar em %1, então suas escolhas serão esquecidas.</translation>
    </message>
</context>
</TS>
