<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>nerode::Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>nerode::AlphabetField</name>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>such as a, b</source>
        <translation>por exemplo, a, b</translation>
    </message>
    <message>
        <source>Change alphabet</source>
        <translation>Alterar alfabeto</translation>
    </message>
    <message>
        <source>Symbols that transitions read stay in the alphabet: %1.</source>
        <translation>Os símbolos lidos pelas transições permanecem no alfabeto: %1.</translation>
    </message>
</context>
<context>
    <name>nerode::AnswerDialog</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Click a word to run it.</source>
        <translation>Clique em uma palavra para executá-la.</translation>
    </message>
    <message>
        <source>&amp;Edit in a tab</source>
        <translation>&amp;Editar em uma aba</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Write the table that is shown as LaTeX, or the picture to a file</source>
        <translation>Gravar em um arquivo a tabela exibida, como LaTeX, ou a imagem</translation>
    </message>
    <message>
        <source>Drag to move the picture, and turn the wheel with Ctrl to zoom</source>
        <translation>Arraste para mover a imagem e gire a roda com Ctrl para ampliar</translation>
    </message>
</context>
<context>
    <name>nerode::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
    <message>
        <source>%1… %2</source>
        <translation>%1… %2</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop, and take the best so far</source>
        <translation>Parar e usar o melhor até agora</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
</context>
<context>
    <name>nerode::BesidePane</name>
    <message>
        <source>Edit this one</source>
        <translation>Editar este</translation>
    </message>
    <message>
        <source>Stop showing it here</source>
        <translation>Deixar de mostrá-lo aqui</translation>
    </message>
</context>
<context>
    <name>nerode::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Add state</source>
        <translation>Adicionar estado</translation>
    </message>
    <message>
        <source>Enter confirms · Esc cancels</source>
        <translation>Enter confirma · Esc cancela</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Deslocar</translation>
    </message>
    <message>
        <source>Back to the drawing</source>
        <translation>Voltar ao desenho</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Inserir um estado</translation>
    </message>
</context>
<context>
    <name>nerode::CommandPalette</name>
    <message>
        <source>Find a command</source>
        <translation>Buscar comando</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>Buscar comando…</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>No command has that name.</source>
        <translation>Nenhum comando tem esse nome.</translation>
    </message>
    <message>
        <source>↑ ↓ choose · Enter runs · Esc closes</source>
        <translation>↑ ↓ escolhem · Enter executa · Esc fecha</translation>
    </message>
    <message>
        <source>This needs an automaton, or another selection.</source>
        <translation>Isto requer um autômato ou outra seleção.</translation>
    </message>
</context>
<context>
    <name>nerode::DemandsRow</name>
    <message>
        <source>&amp;complete</source>
        <translation>&amp;completo</translation>
    </message>
    <message>
        <source>&amp;minimal</source>
        <translation>&amp;mínimo</translation>
    </message>
    <message>
        <source>without ε-moves</source>
        <translation>sem transições-ε</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Máximo de estados</translation>
    </message>
    <message>
        <source>Any number of states</source>
        <translation>Qualquer número de estados</translation>
    </message>
    <message>
        <source>Form of the grammar</source>
        <translation>Forma da gramática</translation>
    </message>
    <message>
        <source>context-free</source>
        <translation>livre de contexto</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>in Chomsky normal form</source>
        <translation>na forma normal de Chomsky</translation>
    </message>
    <message>
        <source>in Greibach normal form</source>
        <translation>na forma normal de Greibach</translation>
    </message>
    <message>
        <source>a &amp;DFA</source>
        <translation>um AF&amp;D</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Determinístico</translation>
    </message>
</context>
<context>
    <name>nerode::DiagramView</name>
    <message numerus="yes">
        <source>%Ln trap state(s) hidden</source>
        <translation>
            <numerusform>%Ln estado de erro oculto</numerusform>
            <numerusform>%Ln estados de erro ocultos</numerusform>
        </translation>
    </message>
    <message>
        <source>The run is in a hidden trap</source>
        <translation>A execução está em um estado de erro oculto</translation>
    </message>
</context>
<context>
    <name>nerode::Document</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>nerode::EditorPage</name>
    <message>
        <source>Split the labels</source>
        <translation>Dividir os rótulos</translation>
    </message>
    <message>
        <source>Split labels</source>
        <translation>Dividir rótulos</translation>
    </message>
    <message>
        <source>No label holds a list or a typed λ or ε.</source>
        <translation>Nenhum rótulo contém uma lista nem um λ ou ε digitado.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the labels of %n edge(s).</source>
        <translation>
            <numerusform>Os rótulos de %n aresta foram alterados.</numerusform>
            <numerusform>Os rótulos de %n arestas foram alterados.</numerusform>
        </translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this automaton is too large to draw. It is in the table, and every operation works on it. Select a state there to see its neighbours.</source>
        <translation>Com %L1 estados e %L2 arestas, este autômato é grande demais para ser desenhado. Ele está na tabela, e todas as operações funcionam com ele. Selecione nela um estado para ver seus vizinhos.</translation>
    </message>
</context>
<context>
    <name>nerode::ExerciseDialog</name>
    <message>
        <source>Make an exercise</source>
        <translation>Criar um exercício</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Alterar o exercício</translation>
    </message>
    <message>
        <source>Accept the words that…</source>
        <translation>Aceite as palavras que…</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>T&amp;ask</source>
        <translation>E&amp;nunciado</translation>
    </message>
    <message>
        <source>It must be</source>
        <translation>Deve ser</translation>
    </message>
    <message>
        <source>Sho&amp;w the reference, as something to convert or to read</source>
        <translation>M&amp;ostrar a referência, para ser convertida ou lida</translation>
    </message>
    <message>
        <source>Switch &amp;off the commands and hints that would solve it</source>
        <translation>De&amp;sativar os comandos e as dicas que o resolveriam</translation>
    </message>
    <message>
        <source>Give each student a &amp;variant</source>
        <translation>Dar uma &amp;variante a cada estudante</translation>
    </message>
    <message>
        <source>Your file holds the reference. Learn ▸ Homework makes a copy for students that does not.</source>
        <translation>Seu arquivo contém a referência. Aprender ▸ Tarefas cria uma cópia sem ela para os estudantes.</translation>
    </message>
    <message>
        <source>Mathematics such as a^n, q_0 and \Sigma is set in type.</source>
        <translation>Notações como a^n, q_0 e \Sigma aparecem como fórmulas.</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Pontos</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy, such as ε, a, abb</source>
        <translation>As palavras que Verificar testa na cópia do estudante, como ε, a, abb</translation>
    </message>
    <message>
        <source>The student &amp;gives</source>
        <translation>O estudante entre&amp;ga</translation>
    </message>
    <message>
        <source>Algor&amp;ithm</source>
        <translation>&amp;Algoritmo</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
    <message>
        <source>Words of each sort</source>
        <translation>Palavras de cada tipo</translation>
    </message>
    <message>
        <source>Sample words</source>
        <translation>Palavras de exemplo</translation>
    </message>
    <message>
        <source>An automaton that is shown gets other transitions. In a typed reference and in the task, a word between backticks, such as `abb`, becomes another.</source>
        <translation>Um autômato que é mostrado recebe outras transições. Em uma referência digitada e no enunciado, uma palavra entre crases, como `abb`, é trocada por outra.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>Add a picture…</source>
        <translation>Adicionar imagem…</translation>
    </message>
    <message>
        <source>Remove the picture</source>
        <translation>Remover a imagem</translation>
    </message>
    <message>
        <source>No algorithm has steps to take on this kind of reference.</source>
        <translation>Nenhum algoritmo tem passos a dar com este tipo de referência.</translation>
    </message>
</context>
<context>
    <name>nerode::ExercisePanel</name>
    <message>
        <source>Wrongly accepted</source>
        <translation>Aceitas por engano</translation>
    </message>
    <message>
        <source>Wrongly rejected</source>
        <translation>Rejeitadas por engano</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Não verificado</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Verificando…</translation>
    </message>
    <message>
        <source>Press Check when you are ready.</source>
        <translation>Quando terminar, clique em Verificar.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercício</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Exercício: %1</translation>
    </message>
    <message>
        <source>✓ Correct</source>
        <translation>✓ Correto</translation>
    </message>
    <message>
        <source>✗ Not yet</source>
        <translation>✗ Ainda não</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Próximo: %1</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Pontos: %1</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Dica</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>Outra dica</translation>
    </message>
    <message>
        <source>Commands that would solve it are off.</source>
        <translation>Os comandos que o resolveriam estão desativados.</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Nenhuma falha encontrada</translation>
    </message>
</context>
<context>
    <name>nerode::ExportDialog</name>
    <message>
        <source>%L1 × %L2 pixels.</source>
        <translation>%L1 × %L2 pixels.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Only the &amp;selection</source>
        <translation>Somente a &amp;seleção</translation>
    </message>
    <message>
        <source>&amp;Transparent background</source>
        <translation>Fundo &amp;transparente</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>C&amp;ores escuras</translation>
    </message>
    <message>
        <source>Nerode can then open the picture for editing. Its tests are inside too.</source>
        <translation>Assim o Nerode pode abrir a imagem para edição. Os testes também são incorporados.</translation>
    </message>
    <message>
        <source>E&amp;mbed the automaton</source>
        <translation>I&amp;ncorporar o autômato</translation>
    </message>
    <message>
        <source>Width at most</source>
        <translation>Largura máxima</translation>
    </message>
    <message>
        <source>The text of an A4 article is %L1 cm wide.</source>
        <translation>O texto de um artigo em A4 tem %L1 cm de largura.</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source>&amp;Arrange the states for this width</source>
        <translation>&amp;Organizar os estados para esta largura</translation>
    </message>
</context>
<context>
    <name>nerode::ExpressionPage</name>
    <message numerus="yes">
        <source>Its automaton has %Ln state(s), over %1.</source>
        <translation>
            <numerusform>Seu autômato tem %Ln estado, sobre %1.</numerusform>
            <numerusform>Seu autômato tem %Ln estados, sobre %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 pertence à linguagem.</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 não pertence à linguagem.</translation>
    </message>
    <message>
        <source>It is too large to draw while you type.</source>
        <translation>Ele é grande demais para ser desenhado enquanto você digita.</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expressão</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Menores palavras</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por exemplo, %1</translation>
    </message>
    <message>
        <source>Type an expression, and its automaton appears on the right.</source>
        <translation>Digite uma expressão, e o seu autômato aparece à direita.</translation>
    </message>
    <message>
        <source>| is union · * repeats · ? is optional · ε is the empty word · a line “# alphabet: a, b” says what Σ is</source>
        <translation>| é a união · * repete · ? é opcional · ε é a palavra vazia · uma linha “# alphabet: a, b” diz o que é Σ</translation>
    </message>
</context>
<context>
    <name>nerode::FactsPanel</name>
    <message>
        <source>Shortest words</source>
        <translation>Menores palavras</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambiguidade</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Não se sabe, pois isto exige mais cálculo do que é feito enquanto você edita.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Testes</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of %1 not passed</source>
        <translation>
            <numerusform>%n teste de %1 não passou</numerusform>
            <numerusform>%n testes de %1 não passaram</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) passed.</source>
        <translation>
            <numerusform>%n teste passou.</numerusform>
            <numerusform>%n testes passaram.</numerusform>
        </translation>
    </message>
    <message>
        <source>The grammar derives no word.</source>
        <translation>A gramática não gera nenhuma palavra.</translation>
    </message>
    <message>
        <source>Ambiguous: click to see two trees</source>
        <translation>Ambígua: clique para ver duas árvores</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees.</source>
        <translation>Nenhuma palavra de comprimento até %1 tem duas árvores de derivação.</translation>
    </message>
</context>
<context>
    <name>nerode::FileController</name>
    <message>
        <source>steps</source>
        <translation>passos</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abrindo %1</translation>
    </message>
</context>
<context>
    <name>nerode::FileFollower</name>
    <message>
        <source>The file has changed on disk, and can no longer be read. %1</source>
        <translation>O arquivo foi alterado no disco e não pode mais ser lido. %1</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>O arquivo foi alterado no disco, e você tem alterações não salvas aqui.</translation>
    </message>
    <message>
        <source>Load the file</source>
        <translation>Carregar o arquivo</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Manter as minhas</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recarregar</translation>
    </message>
    <message>
        <source>The file changed on disk, and has been loaded again.</source>
        <translation>O arquivo foi alterado no disco e foi recarregado.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>The file has been moved or deleted. Save to keep your work.</source>
        <translation>O arquivo foi movido ou excluído. Salve para não perder seu trabalho.</translation>
    </message>
    <message>
        <source>The file has changed on disk, and now holds another kind: %1. Close this tab to open it.</source>
        <translation>O arquivo mudou no disco e agora contém outro tipo: %1. Feche esta aba para abri-lo.</translation>
    </message>
</context>
<context>
    <name>nerode::FilePage</name>
    <message>
        <source>%1 •</source>
        <translation>%1 •</translation>
    </message>
    <message>
        <source>Read that way, the file holds another kind: %1.</source>
        <translation>Lido assim, o arquivo contém outro tipo: %1.</translation>
    </message>
    <message>
        <source>The file was read as %1.</source>
        <translation>O arquivo foi lido como %1.</translation>
    </message>
</context>
<context>
    <name>nerode::FileSaver</name>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Another program has changed “%1”. Saving will overwrite those changes.</source>
        <translation>Outro programa alterou “%1”. Se você salvar, essas alterações serão sobrescritas.</translation>
    </message>
    <message>
        <source>File changed</source>
        <translation>Arquivo alterado</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescrever</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Salvar como…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Salvando %1…</translation>
    </message>
    <message>
        <source>Your work is still here, and the file is as it was.</source>
        <translation>Seu trabalho continua aqui, e o arquivo está como antes.</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Alterações não salvas</translation>
    </message>
    <message>
        <source>Save the changes to “%1” before it closes?</source>
        <translation>Salvar as alterações em “%1” antes de fechar?</translation>
    </message>
    <message>
        <source>“%1” holds the automaton from before “%2”. Save the result under a new name, to keep both?</source>
        <translation>“%1” contém o autômato de antes de “%2”. Salvar o resultado com outro nome, para manter os dois?</translation>
    </message>
    <message>
        <source>Save the result</source>
        <translation>Salvar o resultado</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Save all</source>
        <translation>Salvar tudo</translation>
    </message>
    <message>
        <source>Keep for next time</source>
        <translation>Manter para a próxima vez</translation>
    </message>
    <message>
        <source>There are unsaved changes in %1. Nerode can keep them, and bring them back at its next start, but without what Undo could bring back.</source>
        <translation>Há alterações não salvas em %1. O Nerode pode guardá-las e trazê-las de volta na próxima vez, mas sem o que Desfazer poderia recuperar.</translation>
    </message>
</context>
<context>
    <name>nerode::FindingList</name>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
</context>
<context>
    <name>nerode::FormDialog</name>
    <message numerus="yes">
        <source>%Ln state(s), over %1.</source>
        <translation>
            <numerusform>%Ln estado, sobre %1.</numerusform>
            <numerusform>%Ln estados, sobre %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>This is too large to try out while you type.</source>
        <translation>Isto é grande demais para ser testado enquanto você digita.</translation>
    </message>
</context>
<context>
    <name>nerode::GivenPane</name>
    <message>
        <source>The picture of the task</source>
        <translation>A imagem do enunciado</translation>
    </message>
    <message>
        <source>Given: %1</source>
        <translation>Dado: %1</translation>
    </message>
</context>
<context>
    <name>nerode::GradePane</name>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ O mesmo que %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Your remark for the student</source>
        <translation>Sua observação para o estudante</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Voltar para %1</translation>
    </message>
    <message numerus="yes">
        <source>The same for all %n with this mistake</source>
        <translation>
            <numerusform>O mesmo para %n estudante com este erro</numerusform>
            <numerusform>O mesmo para todos os %n com este erro</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous student</source>
        <translation>Estudante anterior</translation>
    </message>
    <message>
        <source>Next student</source>
        <translation>Próximo estudante</translation>
    </message>
    <message>
        <source>Open the answer in a tab, with its first wrong word</source>
        <translation>Abrir a resposta em uma aba, com a primeira palavra em que ela erra</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Pontos</translation>
    </message>
    <message>
        <source>The file that is shown</source>
        <translation>O arquivo exibido</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sem resposta</translation>
    </message>
    <message>
        <source>The answer that counts</source>
        <translation>A resposta que conta</translation>
    </message>
    <message>
        <source>Not counted: %1</source>
        <translation>Não contado: %1</translation>
    </message>
    <message>
        <source>Nerode cannot show this file: %1</source>
        <translation>O Nerode não consegue mostrar este arquivo: %1</translation>
    </message>
    <message>
        <source>Show the picture larger</source>
        <translation>Mostrar a imagem maior</translation>
    </message>
</context>
<context>
    <name>nerode::GradesModel</name>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudante</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ O mesmo que %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) not counted.</source>
        <translation>
            <numerusform>%n arquivo não considerado.</numerusform>
            <numerusform>%n arquivos não considerados.</numerusform>
        </translation>
    </message>
    <message>
        <source>A notice on %1.</source>
        <translation>Um aviso em %1.</translation>
    </message>
</context>
<context>
    <name>nerode::GradingPage</name>
    <message>
        <source>be a DFA</source>
        <translation>ser um AFD</translation>
    </message>
    <message>
        <source>be a complete DFA</source>
        <translation>ser um AFD completo</translation>
    </message>
    <message>
        <source>be a minimal DFA</source>
        <translation>ser um AFD mínimo</translation>
    </message>
    <message>
        <source>Read a JFLAP label a,b as “a or b”</source>
        <translation>Ler o rótulo a,b do JFLAP como “a ou b”</translation>
    </message>
    <message>
        <source>Grading: %1</source>
        <translation>Correção: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Escolher pasta…</translation>
    </message>
    <message>
        <source>Folder of submissions</source>
        <translation>Pasta de entregas</translation>
    </message>
    <message>
        <source>Each must also</source>
        <translation>Cada uma também deve</translation>
    </message>
    <message>
        <source>Unless it must be complete too, it may leave the trap state out</source>
        <translation>Pode omitir o estado de erro, a menos que também deva ser completo</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Click a mark to read its feedback or change it · Alt+← and Alt+→ go through the students · a double click opens the answer</source>
        <translation>Clique em uma nota para ler o feedback ou alterá-la · Alt+← e Alt+→ percorrem os estudantes · um clique duplo abre a resposta</translation>
    </message>
    <message>
        <source>Choose a ZIP or files…</source>
        <translation>Escolher ZIP ou arquivos…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Estudantes</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>A feedback PDF for each student…</source>
        <translation>Um PDF de feedback para cada estudante…</translation>
    </message>
    <message>
        <source>Gradebook as CSV…</source>
        <translation>Quadro de notas como CSV…</translation>
    </message>
    <message>
        <source>Fill in Moodle’s grading worksheet…</source>
        <translation>Preencher a planilha de notas do Moodle…</translation>
    </message>
    <message>
        <source>Gradescope’s results for this student…</source>
        <translation>Resultados do Gradescope para este estudante…</translation>
    </message>
    <message>
        <source>All details as CSV…</source>
        <translation>Todos os detalhes como CSV…</translation>
    </message>
    <message>
        <source>Grading</source>
        <translation>Correção</translation>
    </message>
    <message>
        <source>Choose the submissions, or drop them here. They are marked by “%1”, as it was when this tab opened.</source>
        <translation>Escolha as entregas ou solte-as aqui. Elas são corrigidas com base em “%1”, como estava quando esta aba foi aberta.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln student(s), with %1 of %2 points on average.</source>
        <translation>
            <numerusform>%Ln estudante, com média de %1 de %2 pontos.</numerusform>
            <numerusform>%Ln estudantes, com média de %1 de %2 pontos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your changes are kept in %1.</source>
        <translation>Suas alterações são guardadas em %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) got this mark and remark.</source>
        <translation>
            <numerusform>%n estudante recebeu esta nota e este comentário.</numerusform>
            <numerusform>%n estudantes receberam esta nota e este comentário.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Desfazer</translation>
    </message>
</context>
<context>
    <name>nerode::GrammarPage</name>
    <message>
        <source>Step by step</source>
        <translation>Passo a passo</translation>
    </message>
    <message>
        <source>Export the tree…</source>
        <translation>Exportar a árvore…</translation>
    </message>
    <message>
        <source>One rule a line, as in S -&gt; aB | ε · capitals are variables · a left side may have several symbols, as in a B -&gt; a b</source>
        <translation>Uma regra por linha, como S -&gt; aB | ε · maiúsculas são variáveis · o lado esquerdo pode ter vários símbolos, como em a B -&gt; a b</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordem</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Mais à esquerda</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Mais à direita</translation>
    </message>
    <message>
        <source>The most forms to try</source>
        <translation>Máximo de formas sentenciais a tentar</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Árvore de derivação</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivação</translation>
    </message>
    <message>
        <source>Forms to try:</source>
        <translation>Formas a tentar:</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Praticar</translation>
    </message>
    <message>
        <source>Keep as a test</source>
        <translation>Guardar como teste</translation>
    </message>
    <message>
        <source>From now on, expect this verdict. The test is a comment in the text, where you can change it</source>
        <translation>Esperar este veredito de agora em diante. O teste é um comentário no texto, onde você pode alterá-lo</translation>
    </message>
    <message>
        <source>Derive the word yourself, by choosing the rules</source>
        <translation>Derive você mesmo a palavra, escolhendo as regras</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Análise</translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation>Tabela %1</translation>
    </message>
    <message>
        <source>Watch %1 on the word</source>
        <translation>Acompanhar %1 na palavra</translation>
    </message>
    <message>
        <source>Add a test</source>
        <translation>Adicionar um teste</translation>
    </message>
    <message>
        <source>It gets a stack only if the grammar is not regular</source>
        <translation>Ele só terá pilha se a gramática não for regular</translation>
    </message>
</context>
<context>
    <name>nerode::HandoutDialog</name>
    <message>
        <source>&amp;Dark colours</source>
        <translation>C&amp;ores escuras</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Exportar passos</translation>
    </message>
    <message numerus="yes">
        <source>All %Ln step(s)</source>
        <translation>
            <numerusform>%Ln passo (tudo)</numerusform>
            <numerusform>Todos os %Ln passos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln key step(s)</source>
        <translation>
            <numerusform>%Ln passo principal</numerusform>
            <numerusform>Os %Ln passos principais</numerusform>
        </translation>
    </message>
    <message>
        <source>Step to preview</source>
        <translation>Passo da prévia</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation>&amp;Passos</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>The slides are set by LaTeX, and show one line of the pseudocode.</source>
        <translation>Os slides são compostos pelo LaTeX e mostram uma linha do pseudocódigo.</translation>
    </message>
</context>
<context>
    <name>nerode::InlineEditor</name>
    <message>
        <source>%1 · Shift+Enter takes it as typed</source>
        <translation>%1 · Shift+Enter usa o texto como digitado</translation>
    </message>
</context>
<context>
    <name>nerode::KeptCorrections</name>
    <message>
        <source>%1 cannot be read, so your changes of marks are not kept. %2</source>
        <translation>Não é possível ler %1, portanto suas alterações de notas não são guardadas. %2</translation>
    </message>
    <message>
        <source>Your changes of marks could not be kept. %1</source>
        <translation>Não foi possível guardar suas alterações de notas. %1</translation>
    </message>
</context>
<context>
    <name>nerode::LanguageChooser</name>
    <message>
        <source>An expression</source>
        <translation>Uma expressão</translation>
    </message>
    <message>
        <source>A grammar</source>
        <translation>Uma gramática</translation>
    </message>
    <message>
        <source>A set</source>
        <translation>Um conjunto</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expressão</translation>
    </message>
    <message>
        <source>Any that the reference does not use, as in c, d</source>
        <translation>Os que a referência não usa, como c, d</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referência</translation>
    </message>
    <message>
        <source>&amp;Expression</source>
        <translation>&amp;Expressão</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Linguagem</translation>
    </message>
    <message>
        <source>More &amp;symbols</source>
        <translation>Mais sím&amp;bolos</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por exemplo %1</translation>
    </message>
</context>
<context>
    <name>nerode::LanguagePanel</name>
    <message>
        <source>Complete DFA</source>
        <translation>AFD completo</translation>
    </message>
    <message>
        <source>Partial DFA</source>
        <translation>AFD parcial</translation>
    </message>
    <message>
        <source>NFA</source>
        <translation>AFN</translation>
    </message>
    <message>
        <source>%1-NFA</source>
        <translation>AFN-%1</translation>
    </message>
    <message>
        <source>The language is empty.</source>
        <translation>A linguagem é vazia.</translation>
    </message>
    <message>
        <source>The language is finite.</source>
        <translation>A linguagem é finita.</translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation>A linguagem é infinita.</translation>
    </message>
    <message>
        <source>Shortest accepted</source>
        <translation>Menores aceitas</translation>
    </message>
    <message>
        <source>Shortest rejected</source>
        <translation>Menores rejeitadas</translation>
    </message>
    <message>
        <source>An expression for the language</source>
        <translation>Uma expressão para a linguagem</translation>
    </message>
    <message>
        <source>As you draw, this panel tells what the automaton accepts.</source>
        <translation>Enquanto você desenha, este painel mostra o que o autômato aceita.</translation>
    </message>
    <message>
        <source>Looking for the minimal DFA…</source>
        <translation>Procurando o AFD mínimo…</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln estado</numerusform>
            <numerusform>%Ln estados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln transition(s)</source>
        <translation>
            <numerusform>%Ln transição</numerusform>
            <numerusform>%Ln transições</numerusform>
        </translation>
    </message>
    <message>
        <source>L = %1</source>
        <translation>L = %1</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation>Este AFD é mínimo.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s) and a trap.</source>
        <translation>
            <numerusform>O AFD mínimo tem %Ln estado, mais o estado de erro.</numerusform>
            <numerusform>O AFD mínimo tem %Ln estados, mais o estado de erro.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s).</source>
        <translation>
            <numerusform>O AFD mínimo tem %Ln estado.</numerusform>
            <numerusform>O AFD mínimo tem %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is universal.</source>
        <translation>A linguagem é universal.</translation>
    </message>
    <message>
        <source>Every word over the alphabet is accepted.</source>
        <translation>Toda palavra sobre o alfabeto é aceita.</translation>
    </message>
    <message>
        <source>The DFA is too large to build while you edit. Minimize will try it.</source>
        <translation>O AFD é grande demais para ser construído enquanto você edita. O comando Minimizar tentará construí-lo.</translation>
    </message>
    <message>
        <source>None was found, but the search was cut short.</source>
        <translation>Nada foi encontrado, mas a busca foi interrompida.</translation>
    </message>
</context>
<context>
    <name>nerode::MachinePanel</name>
    <message>
        <source>Shortest accepted</source>
        <translation>Menores aceitas</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln estado</numerusform>
            <numerusform>%Ln estados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln transition(s)</source>
        <translation>
            <numerusform>%Ln transição</numerusform>
            <numerusform>%Ln transições</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Procurando…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Não se sabe, pois isto exige mais cálculo do que é feito enquanto você edita.</translation>
    </message>
    <message>
        <source>Shortest inputs</source>
        <translation>Menores entradas</translation>
    </message>
    <message>
        <source>No accepted word was found.</source>
        <translation>Nenhuma palavra aceita foi encontrada.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Primeiro desenhe um estado.</translation>
    </message>
    <message>
        <source>Short accepted words</source>
        <translation>Palavras curtas aceitas</translation>
    </message>
</context>
<context>
    <name>nerode::MainWindow</name>
    <message>
        <source>&amp;Find a command…</source>
        <translation>&amp;Buscar comando…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Atalhos</translation>
    </message>
    <message>
        <source>&amp;About Nerode</source>
        <translation>&amp;Sobre o Nerode</translation>
    </message>
    <message>
        <source>About Nerode</source>
        <translation>Sobre o Nerode</translation>
    </message>
    <message>
        <source>%1 — Nerode</source>
        <translation>%1 — Nerode</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Nerode %1, an editor for automata and grammars.

It is built with Qt and Graphviz.</source>
        <translation>Nerode %1, um editor de autômatos e gramáticas.

Foi feito com Qt e Graphviz.</translation>
    </message>
</context>
<context>
    <name>nerode::ManualWindow</name>
    <message>
        <source>Nerode’s manual</source>
        <translation>Manual do Nerode (em inglês)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Pesquisar no manual</translation>
    </message>
    <message>
        <source>Nothing found. The manual is in English.</source>
        <translation>Nada foi encontrado. O manual está em inglês.</translation>
    </message>
</context>
<context>
    <name>nerode::MistakeTree</name>
    <message>
        <source>Mistakes</source>
        <translation>Erros</translation>
    </message>
    <message numerus="yes">
        <source>Problem %1 · %n student(s)</source>
        <translation>
            <numerusform>Problema %1 · %n estudante</numerusform>
            <numerusform>Problema %1 · %n estudantes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::MoveForm</name>
    <message>
        <source>None of them</source>
        <translation>Nenhuma das opções</translation>
    </message>
</context>
<context>
    <name>nerode::NeighbourhoodView</name>
    <message>
        <source>Show the whole automaton</source>
        <translation>Mostrar o autômato inteiro</translation>
    </message>
    <message>
        <source>Neighbours of the selected state</source>
        <translation>Vizinhos do estado selecionado</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more neighbour(s) not shown.</source>
        <translation>
            <numerusform>Mais %Ln vizinho não é mostrado.</numerusform>
            <numerusform>Mais %Ln vizinhos não são mostrados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a neighbour to go on from there.</source>
        <translation>Clique em um vizinho para continuar a partir dele.</translation>
    </message>
</context>
<context>
    <name>nerode::OperationRunner</name>
    <message>
        <source>Word to run</source>
        <translation>Palavra a executar</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Organizando</translation>
    </message>
    <message>
        <source>The diagram was edited while it was being arranged, so it was left as it is.</source>
        <translation>O diagrama foi editado enquanto era organizado, por isso ficou como está.</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
</context>
<context>
    <name>nerode::OptionForm</name>
    <message>
        <source>such as %1</source>
        <translation>por exemplo, %1</translation>
    </message>
</context>
<context>
    <name>nerode::PaneControls</name>
    <message>
        <source>Follow the steps again</source>
        <translation>Voltar a acompanhar os passos</translation>
    </message>
    <message>
        <source>Fold this pane away</source>
        <translation>Recolher este painel</translation>
    </message>
    <message>
        <source>Maximise this pane, or bring the others back</source>
        <translation>Maximizar este painel, ou trazer os outros de volta</translation>
    </message>
    <message>
        <source>Show: %1</source>
        <translation>Mostrar: %1</translation>
    </message>
    <message>
        <source>&amp;Maximise</source>
        <translation>&amp;Maximizar</translation>
    </message>
</context>
<context>
    <name>nerode::PhotoView</name>
    <message>
        <source>The picture is damaged, or too large to show.</source>
        <translation>A imagem está danificada ou é grande demais para ser mostrada.</translation>
    </message>
    <message>
        <source>The picture that was handed in</source>
        <translation>A imagem entregue</translation>
    </message>
</context>
<context>
    <name>nerode::PicturePreview</name>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
</context>
<context>
    <name>nerode::PracticePage</name>
    <message>
        <source>Esc goes back to the editor</source>
        <translation>Esc volta ao editor</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Dica</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Watch instead</source>
        <translation>Só assistir</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>Take back my last answer</source>
        <translation>Desfazer minha última resposta</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recomeçar</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Exportar passos…</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Aplicar resultado</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Done. Right: %L1. Wrong: %L2. Steps shown to you: %L3.</source>
        <translation>Concluído. Acertos: %L1. Erros: %L2. Passos mostrados a você: %L3.</translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Aqui o algoritmo não tem nenhum passo a dar.</translation>
    </message>
    <message>
        <source>The first letter of an answer gives it · Esc goes back to the editor</source>
        <translation>Para responder basta a letra inicial · Esc volta ao editor</translation>
    </message>
    <message>
        <source>Click states in the diagram or the partition, cells in the table, or the choices below · Enter checks</source>
        <translation>Clique em estados do diagrama ou da partição, em células da tabela ou nas opções abaixo · Enter verifica</translation>
    </message>
    <message>
        <source>Choose or type your answer below · Enter checks</source>
        <translation>Escolha ou digite sua resposta abaixo · Enter verifica</translation>
    </message>
    <message>
        <source>Take this step</source>
        <translation>Dar este passo</translation>
    </message>
</context>
<context>
    <name>nerode::ProblemBar</name>
    <message>
        <source>Answered: %1 of %2</source>
        <translation>Respondidos: %1 de %2</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Pontos: %1</translation>
    </message>
    <message>
        <source>Add a problem…</source>
        <translation>Adicionar problema…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Lista</translation>
    </message>
</context>
<context>
    <name>nerode::PropertiesForm</name>
    <message>
        <source>Edit the text…</source>
        <translation>Editar o texto…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Change output</source>
        <translation>Alterar saída</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Change caption</source>
        <translation>Alterar legenda</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Alterar rótulo</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>Inicial</translation>
    </message>
    <message>
        <source>Toggle initial</source>
        <translation>Alternar inicial</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Select a state to see the words that lead into it and out of it. Select two, with Shift, to see a word that tells them apart.</source>
        <translation>Selecione um estado para ver as palavras que levam a ele e as que partem dele. Selecione dois, com Shift, para ver uma palavra que os distingue.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 para %2</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>Estado %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>States %1 and %2</source>
        <translation>Estados %1 e %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln estado</numerusform>
            <numerusform>%Ln estados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln edge(s)</source>
        <translation>
            <numerusform>%Ln aresta</numerusform>
            <numerusform>%Ln arestas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln nota</numerusform>
            <numerusform>%Ln notas</numerusform>
        </translation>
    </message>
    <message>
        <source>Shown by the state</source>
        <translation>Exibida junto ao estado</translation>
    </message>
</context>
<context>
    <name>nerode::Recovery</name>
    <message>
        <source>No copy of your unsaved work could be kept, so a crash would lose it. %1</source>
        <translation>Não foi possível guardar uma cópia do seu trabalho não salvo; em caso de falha, ele seria perdido. %1</translation>
    </message>
    <message>
        <source>The unsaved work on “%1” could not be read. It is kept in %2.</source>
        <translation>Não foi possível ler o trabalho não salvo em “%1”. Ele está guardado em %2.</translation>
    </message>
    <message>
        <source>Nerode did not close properly. This unsaved work has been recovered.</source>
        <translation>O Nerode não foi fechado corretamente. Este trabalho não salvo foi recuperado.</translation>
    </message>
</context>
<context>
    <name>nerode::ResultPresenter</name>
    <message numerus="yes">
        <source>%1: %Ln state(s) became %2.</source>
        <translation>
            <numerusform>%1: de %Ln estado para %2.</numerusform>
            <numerusform>%1: de %Ln estados para %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln transition(s) became %2.</source>
        <translation>
            <numerusform>%1: de %Ln transição para %2.</numerusform>
            <numerusform>%1: de %Ln transições para %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: done, with %Ln state(s) as before.</source>
        <translation>
            <numerusform>%1: concluído, com %Ln estado, como antes.</numerusform>
            <numerusform>%1: concluído, com %Ln estados, como antes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Run this word</source>
        <translation>Executar esta palavra</translation>
    </message>
    <message>
        <source>%1 is no longer as it was when this was computed, so the result has a tab of its own.</source>
        <translation>%1 mudou desde que isto foi calculado, por isso o resultado está em uma aba própria.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln state(s).</source>
        <translation>
            <numerusform>%1: %Ln estado.</numerusform>
            <numerusform>%1: %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: there is nothing to change.</source>
        <translation>%1: não há nada a alterar.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Hide the trap</source>
        <translation>Ocultar o estado de erro</translation>
    </message>
    <message>
        <source>Show the steps</source>
        <translation>Mostrar os passos</translation>
    </message>
    <message>
        <source>Try %1: %2</source>
        <translation>Praticar %1: %2</translation>
    </message>
    <message>
        <source>This is that result already.</source>
        <translation>Este já é esse resultado.</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Organizando</translation>
    </message>
    <message>
        <source>automaton</source>
        <translation>autômato</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>To save memory, the oldest steps can no longer be undone.</source>
        <translation>Para poupar memória, os passos mais antigos não podem mais ser desfeitos.</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Manter os dois</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln rule(s).</source>
        <translation>
            <numerusform>%1: %Ln regra.</numerusform>
            <numerusform>%1: %Ln regras.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::RunBar</name>
    <message>
        <source>Run tree</source>
        <translation>Árvore de execução</translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation>Palavra a executar</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Digite uma palavra</translation>
    </message>
    <message>
        <source>Show every branch of the run, and where each ends</source>
        <translation>Mostrar todos os ramos da execução e onde cada um termina</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Praticar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Type a word, then step through it with ← and →. Enter alone runs the empty word.</source>
        <translation>Digite uma palavra e percorra-a com ← e →. Enter sozinho executa a palavra vazia.</translation>
    </message>
    <message>
        <source>The run goes on, past the limit on steps that can be shown.</source>
        <translation>A execução continua além do limite de passos que podem ser mostrados.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Expected output</source>
        <translation>Saída esperada</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Fita</translation>
    </message>
    <message>
        <source>Space–time</source>
        <translation>Espaço-tempo</translation>
    </message>
    <message>
        <source>Show the whole run as one picture</source>
        <translation>Mostrar toda a execução em uma só imagem</translation>
    </message>
</context>
<context>
    <name>nerode::RunTreeView</name>
    <message>
        <source>Tree of runs</source>
        <translation>Árvore de execuções</translation>
    </message>
    <message>
        <source>Another branch is in %1 here too, and goes on for both.</source>
        <translation>Outro ramo também está em %1 neste ponto e continua pelos dois.</translation>
    </message>
    <message>
        <source>This branch dies: %1 has no transition on %2.</source>
        <translation>Este ramo morre: %1 não tem transição com %2.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>A palavra acabou, e %1 não é final.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is final.</source>
        <translation>A palavra acabou, e %1 é final.</translation>
    </message>
</context>
<context>
    <name>nerode::SelectionBar</name>
    <message>
        <source>Initial</source>
        <translation>Inicial</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Mudar o rótulo</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vizinhos</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fundir</translation>
    </message>
    <message>
        <source>Turn round</source>
        <translation>Inverter</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Inserir um estado</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
</context>
<context>
    <name>nerode::SelectionPanel</name>
    <message>
        <source>Shortest words that lead here</source>
        <translation>Menores palavras que levam até aqui</translation>
    </message>
    <message>
        <source>Shortest words accepted from here</source>
        <translation>Menores palavras aceitas a partir daqui</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Não se sabe, pois isto exige mais cálculo do que é feito enquanto você edita.</translation>
    </message>
    <message>
        <source>None: this state is unreachable.</source>
        <translation>Nenhuma: este estado é inacessível.</translation>
    </message>
    <message>
        <source>None: this state is dead.</source>
        <translation>Nenhuma: este estado é morto.</translation>
    </message>
    <message>
        <source>No word separates them: the same words are accepted from both.</source>
        <translation>Nenhuma palavra os distingue: as mesmas palavras são aceitas a partir de ambos.</translation>
    </message>
    <message>
        <source>The word %1 separates them: it is accepted from %2, and rejected from %3. No shorter word does.</source>
        <translation>A palavra %1 os distingue: é aceita a partir de %2 e rejeitada a partir de %3. Nenhuma palavra mais curta faz isso.</translation>
    </message>
    <message>
        <source>No transition enters it.</source>
        <translation>Nenhuma transição entra nele.</translation>
    </message>
    <message>
        <source>Entered from %1.</source>
        <translation>Alcançado a partir de %1.</translation>
    </message>
</context>
<context>
    <name>nerode::SetPage</name>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 não está na linguagem.</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 fica sem decisão.</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 está na linguagem.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>O alfabeto é %1.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Linguagem</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Palavras mais curtas</translation>
    </message>
    <message>
        <source>Shortest words outside it</source>
        <translation>Palavras mais curtas fora dela</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por exemplo %1</translation>
    </message>
    <message>
        <source>a^n repeats · w is any word, w^R its reverse · conditions follow a colon · #a counts the a’s · each line adds its words</source>
        <translation>a^n repete · w é qualquer palavra, w^R o seu reverso · as condições vêm após dois-pontos · #a conta os a · cada linha acrescenta suas palavras</translation>
    </message>
    <message>
        <source>Classic languages</source>
        <translation>Linguagens clássicas</translation>
    </message>
    <message>
        <source>Choose a classic language</source>
        <translation>Escolher uma linguagem clássica</translation>
    </message>
    <message>
        <source>Attack in the pumping game</source>
        <translation>Atacar no jogo do bombeamento</translation>
    </message>
    <message>
        <source>Defend in the pumping game</source>
        <translation>Defender no jogo do bombeamento</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>É regular?</translation>
    </message>
    <message>
        <source>Build a Myhill–Nerode table</source>
        <translation>Construir uma tabela de Myhill–Nerode</translation>
    </message>
    <message>
        <source>Is it context-free?</source>
        <translation>É livre de contexto?</translation>
    </message>
    <message>
        <source>No short word was found.</source>
        <translation>Nenhuma palavra curta foi encontrada.</translation>
    </message>
</context>
<context>
    <name>nerode::SettingsForm</name>
    <message>
        <source>Change a setting</source>
        <translation>Alterar uma configuração</translation>
    </message>
</context>
<context>
    <name>nerode::SheetPage</name>
    <message>
        <source>This sheet has no problems yet. Press “Add a problem” at the top right.</source>
        <translation>Esta lista ainda não tem problemas. Clique em “Adicionar problema”, no canto superior direito.</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Digitação</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
</context>
<context>
    <name>nerode::SidePanels</name>
    <message>
        <source>Panels</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Linguagem</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Seleção</translation>
    </message>
</context>
<context>
    <name>nerode::SpaceTimeView</name>
    <message>
        <source>Space–time picture</source>
        <translation>Diagrama espaço-tempo</translation>
    </message>
    <message>
        <source>Each column is the tape at one step. Click to go to a step</source>
        <translation>Cada coluna é a fita em um passo. Clique para ir a um passo</translation>
    </message>
    <message>
        <source>Time goes to the right, and the tape downwards. The line is the head.</source>
        <translation>O tempo avança para a direita, e a fita para baixo. A linha é o cabeçote.</translation>
    </message>
</context>
<context>
    <name>nerode::StartPane</name>
    <message>
        <source>Or start another way:</source>
        <translation>Ou comece de outro jeito:</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressão regular</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a state</source>
        <translation>Clique duas vezes em qualquer lugar para adicionar um estado</translation>
    </message>
    <message>
        <source>Then drag from its rim to draw a transition.</source>
        <translation>Depois arraste a partir da borda dele para desenhar uma transição.</translation>
    </message>
    <message>
        <source>Another kind of machine…</source>
        <translation>Outro tipo de máquina…</translation>
    </message>
    <message>
        <source>Exercises:</source>
        <translation>Exercícios:</translation>
    </message>
    <message>
        <source>Recent files:</source>
        <translation>Arquivos recentes:</translation>
    </message>
</context>
<context>
    <name>nerode::StyleBar</name>
    <message>
        <source>Dashed</source>
        <translation>Tracejado</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Grosso</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Alterar o estilo</translation>
    </message>
</context>
<context>
    <name>nerode::SubjectView</name>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
</context>
<context>
    <name>nerode::TablePanel</name>
    <message>
        <source>Transition table</source>
        <translation>Tabela de transições</translation>
    </message>
</context>
<context>
    <name>nerode::TestsModel</name>
    <message>
        <source>should accept</source>
        <translation>deve aceitar</translation>
    </message>
    <message>
        <source>should reject</source>
        <translation>deve rejeitar</translation>
    </message>
    <message>
        <source>Click, or press Space, to expect the opposite</source>
        <translation>Clique ou pressione Espaço para esperar o contrário</translation>
    </message>
    <message>
        <source>Change test</source>
        <translation>Alterar teste</translation>
    </message>
    <message>
        <source>Add tests</source>
        <translation>Adicionar testes</translation>
    </message>
    <message>
        <source>Change tests</source>
        <translation>Alterar testes</translation>
    </message>
    <message>
        <source>Delete tests</source>
        <translation>Excluir testes</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passa</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Falha</translation>
    </message>
    <message>
        <source>Rejected: %1 is not in the alphabet.</source>
        <translation>Rejeitada: %1 não pertence ao alfabeto.</translation>
    </message>
    <message>
        <source>Click to see it run.</source>
        <translation>Clique para ver a execução.</translation>
    </message>
    <message>
        <source>Accepted. Click to see it run.</source>
        <translation>Aceita. Clique para ver a execução.</translation>
    </message>
    <message>
        <source>Rejected. Click to see it run.</source>
        <translation>Rejeitada. Clique para ver a execução.</translation>
    </message>
    <message>
        <source>expected output</source>
        <translation>saída esperada</translation>
    </message>
    <message>
        <source>forbidden output</source>
        <translation>saída proibida</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sem decisão</translation>
    </message>
    <message>
        <source>Undecided: the run was stopped at its limit. Click to see it run.</source>
        <translation>Sem decisão: a execução foi interrompida no limite. Clique para vê-la.</translation>
    </message>
</context>
<context>
    <name>nerode::TestsPanel</name>
    <message>
        <source>word / output</source>
        <translation>palavra/saída</translation>
    </message>
    <message>
        <source>Add a word</source>
        <translation>Nova palavra</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Executando…</translation>
    </message>
    <message>
        <source>Too large to run</source>
        <translation>Grande demais para executar</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Testes</translation>
    </message>
    <message>
        <source>Edit as text…</source>
        <translation>Editar como texto…</translation>
    </message>
    <message>
        <source>Type or paste many tests at once</source>
        <translation>Digitar ou colar vários testes de uma vez</translation>
    </message>
    <message>
        <source>Word to test</source>
        <translation>Palavra a testar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeitar</translation>
    </message>
    <message>
        <source>Add it as a word that should be accepted (Enter)</source>
        <translation>Adicionar como palavra que deve ser aceita (Enter)</translation>
    </message>
    <message>
        <source>Add it as a word that should be rejected (Shift+Enter)</source>
        <translation>Adicionar como palavra que deve ser rejeitada (Shift+Enter)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;olar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>E&amp;xcluir</translation>
    </message>
    <message>
        <source>%L1 of %L2 pass</source>
        <translation>Acertos: %L1 de %L2</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>Esperar</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Proibir</translation>
    </message>
    <message>
        <source>Add it as an output that the word should have (Enter)</source>
        <translation>Adicionar como saída que a palavra deve ter (Enter)</translation>
    </message>
    <message>
        <source>Add it as an output that the word should not have (Shift+Enter)</source>
        <translation>Adicionar como saída que a palavra não deve ter (Shift+Enter)</translation>
    </message>
    <message>
        <source>One word a line. With accept or reject after it, it is a test, and otherwise it is just run:</source>
        <translation>Uma palavra por linha. Seguida de accept ou reject, é um teste; senão, é apenas executada:</translation>
    </message>
    <message>
        <source>word, or word / tape</source>
        <translation>palavra ou palavra/fita</translation>
    </message>
</context>
<context>
    <name>nerode::TextDocument</name>
    <message>
        <source>Typing</source>
        <translation>Digitação</translation>
    </message>
</context>
<context>
    <name>nerode::TextPage</name>
    <message>
        <source>Make an automaton</source>
        <translation>Criar autômato</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>A word is tried once the text on the left can be read.</source>
        <translation>A palavra será testada assim que o texto à esquerda puder ser lido.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Digite uma palavra</translation>
    </message>
</context>
<context>
    <name>nerode::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Linha do tempo</translation>
    </message>
</context>
<context>
    <name>nerode::TimelineBar</name>
    <message>
        <source>Run to it</source>
        <translation>Ir até lá</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linha do tempo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s) a second</source>
        <translation>
            <numerusform>%Ln passo por segundo</numerusform>
            <numerusform>%Ln passos por segundo</numerusform>
        </translation>
    </message>
    <message>
        <source>Full speed</source>
        <translation>Velocidade máxima</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Ponto de parada</translation>
    </message>
    <message>
        <source>Playing stops whenever the run enters this state</source>
        <translation>A reprodução é pausada sempre que a execução entra neste estado</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Passo %L1 de %L2</translation>
    </message>
    <message>
        <source>No breakpoint</source>
        <translation>Sem ponto de parada</translation>
    </message>
    <message>
        <source>Stop in %1</source>
        <translation>Parar em %1</translation>
    </message>
    <message>
        <source>The run does not enter this state again.</source>
        <translation>A execução não volta a entrar neste estado.</translation>
    </message>
</context>
<context>
    <name>nerode::Tr</name>
    <message>
        <source>“%1” is no choice for %2. The choices are %3.</source>
        <translation>“%1” não é um valor válido para %2. Os valores possíveis são %3.</translation>
    </message>
    <message>
        <source>%1: --table %2 prints this large table.</source>
        <translation>%1: --table %2 imprime esta tabela grande.</translation>
    </message>
    <message>
        <source>Answer y or n.</source>
        <translation>Responda y (sim) ou n (não).</translation>
    </message>
    <message>
        <source>An empty line says that it is right.</source>
        <translation>Uma linha vazia indica que ela está certa.</translation>
    </message>
    <message>
        <source>Standard input ended before the last answer.</source>
        <translation>A entrada padrão terminou antes da última resposta.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from 1 to %2, not “%3”.</source>
        <translation>--%1 espera um número inteiro de 1 a %2, não “%3”.</translation>
    </message>
    <message>
        <source>--%1 takes a number from 0.1 to 20, not “%2”.</source>
        <translation>--%1 espera um número de 0.1 a 20, não “%2”.</translation>
    </message>
    <message>
        <source>--%1 takes a size such as 512M or 8G, not “%2”.</source>
        <translation>--%1 espera um tamanho como 512M ou 8G, não “%2”.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>Give a reference and at least one submission.</source>
        <translation>Informe uma referência e pelo menos uma entrega.</translation>
    </message>
    <message numerus="yes">
        <source>The command takes %n input(s), and got %1.</source>
        <translation>
            <numerusform>O comando espera %n entrada e recebeu %1.</numerusform>
            <numerusform>O comando espera %n entradas e recebeu %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give at least one word. The empty word is &quot;&quot;.</source>
        <translation>Informe pelo menos uma palavra. A palavra vazia é &quot;&quot;.</translation>
    </message>
    <message>
        <source>Standard input can be read only once.</source>
        <translation>A entrada padrão só pode ser lida uma vez.</translation>
    </message>
    <message>
        <source>Give a command.</source>
        <translation>Informe um comando.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Não existe o comando “%1”.</translation>
    </message>
    <message>
        <source>nerode-cli --help lists them.</source>
        <translation>nerode-cli --help lista os comandos.</translation>
    </message>
    <message>
        <source>nerode-cli %1 --help lists the options.</source>
        <translation>nerode-cli %1 --help lista as opções.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrada padrão</translation>
    </message>
    <message>
        <source>The format “%1” cannot be read. With --from, choose among %2.</source>
        <translation>Não é possível ler o formato “%1”. Com --from, escolha entre %2.</translation>
    </message>
    <message>
        <source>--split-labels reads a comma as “or”, and λ or ε as the empty word.</source>
        <translation>--split-labels lê a vírgula como “ou”, e λ ou ε como a palavra vazia.</translation>
    </message>
    <message>
        <source>The format “%1” cannot be written. With --to, choose among %2.</source>
        <translation>Não é possível gravar o formato “%1”. Com --to, escolha entre %2.</translation>
    </message>
    <message>
        <source>--states names “%1”, which is no state.</source>
        <translation>--states cita “%1”, que não é um estado.</translation>
    </message>
    <message>
        <source>Standard output could not be written: %1.</source>
        <translation>Não foi possível escrever na saída padrão: %1.</translation>
    </message>
    <message>
        <source>Each step is a file of its own, so give their name with -o.</source>
        <translation>Cada passo é um arquivo separado, então informe o nome deles com -o.</translation>
    </message>
    <message>
        <source>An answer is text, and no picture. Add --steps to draw the steps that lead to it.</source>
        <translation>Uma resposta é texto, não imagem. Acrescente --steps para desenhar os passos que levam a ela.</translation>
    </message>
    <message>
        <source>Exported to %1 and so on, up to %2.</source>
        <translation>Exportado para %1 e assim por diante, até %2.</translation>
    </message>
    <message>
        <source>There is no syntax tree to draw.</source>
        <translation>Não há árvore de derivação para desenhar.</translation>
    </message>
    <message>
        <source>%1: %2 s  %3</source>
        <translation>%1: %2 s  %3</translation>
    </message>
    <message>
        <source>The same for the key steps only</source>
        <translation>O mesmo, apenas para os passos principais</translation>
    </message>
    <message>
        <source>The size of a step as a PNG or a GIF, as a multiple of 1280 × 720</source>
        <translation>O tamanho de um passo em PNG ou GIF, como múltiplo de 1280 × 720</translation>
    </message>
    <message>
        <source>Draw a picture in the dark theme</source>
        <translation>Desenhar a imagem no tema escuro</translation>
    </message>
    <message>
        <source>The format to write: %1</source>
        <translation>O formato a gravar: %1</translation>
    </message>
    <message>
        <source>Arrange the states anew</source>
        <translation>Reorganizar os estados</translation>
    </message>
    <message>
        <source>Write only these states, and the edges among them</source>
        <translation>Gravar apenas estes estados e as arestas entre eles</translation>
    </message>
    <message>
        <source>The size of a PNG, as a multiple of that on screen. It is 2 if not given</source>
        <translation>O tamanho do PNG, como múltiplo do tamanho na tela. O padrão é 2</translation>
    </message>
    <message>
        <source>Give a picture no background</source>
        <translation>Deixar a imagem sem fundo</translation>
    </message>
    <message>
        <source>Leave trap states out of a picture</source>
        <translation>Omitir da imagem os estados de erro</translation>
    </message>
    <message>
        <source>Do not keep the automaton inside a PNG or an SVG</source>
        <translation>Não incorporar o autômato ao PNG ou SVG</translation>
    </message>
    <message>
        <source>A submission must be a DFA</source>
        <translation>A entrega deve ser um AFD</translation>
    </message>
    <message>
        <source>It must be a complete DFA</source>
        <translation>Deve ser um AFD completo</translation>
    </message>
    <message>
        <source>It must be a minimal DFA, with or without its trap state</source>
        <translation>Deve ser um AFD mínimo, com ou sem o estado de erro</translation>
    </message>
    <message>
        <source>It may have at most so many states</source>
        <translation>Pode ter no máximo este número de estados</translation>
    </message>
    <message>
        <source>A file, or - for standard input</source>
        <translation>Um arquivo, ou - para a entrada padrão</translation>
    </message>
    <message>
        <source>%1. It is %2 if not given</source>
        <translation>%1. O padrão é %2</translation>
    </message>
    <message>
        <source>%1, such as “%2”</source>
        <translation>%1, por exemplo “%2”</translation>
    </message>
    <message>
        <source>Print just this table of the answer, however large, with tabs between its cells</source>
        <translation>Imprimir só esta tabela da resposta, por maior que seja, com tabulações entre as células</translation>
    </message>
    <message>
        <source>Read more words from a file, one a line</source>
        <translation>Ler mais palavras de um arquivo, uma por linha</translation>
    </message>
    <message>
        <source>Make an exercise that has A as its reference</source>
        <translation>Criar um exercício que tem A como referência</translation>
    </message>
    <message>
        <source>What the student reads</source>
        <translation>O que o estudante lê</translation>
    </message>
    <message>
        <source>A title for the exercise</source>
        <translation>Um título para o exercício</translation>
    </message>
    <message>
        <source>Write to a file, and not to standard output</source>
        <translation>Gravar em um arquivo, e não na saída padrão</translation>
    </message>
    <message>
        <source>Print an answer as JSON</source>
        <translation>Imprimir a resposta em JSON</translation>
    </message>
    <message>
        <source>The format to read: %1</source>
        <translation>O formato a ler: %1</translation>
    </message>
    <message>
        <source>Add symbols to the alphabet</source>
        <translation>Adicionar símbolos ao alfabeto</translation>
    </message>
    <message>
        <source>Read a label a,b as two transitions, and a typed λ or ε as the empty word</source>
        <translation>Ler o rótulo a,b como duas transições, e um λ ou ε digitado como a palavra vazia</translation>
    </message>
    <message>
        <source>The most states that a result may have</source>
        <translation>O máximo de estados que um resultado pode ter</translation>
    </message>
    <message>
        <source>The most working memory, such as 8G</source>
        <translation>O máximo de memória de trabalho, como 8G</translation>
    </message>
    <message>
        <source>The most steps that --steps may print</source>
        <translation>O máximo de passos que --steps pode imprimir</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostrar esta ajuda</translation>
    </message>
    <message>
        <source>Usage: nerode-cli %1 [OPTIONS]</source>
        <translation>Uso: nerode-cli %1 [OPÇÕES]</translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached, or a search was stopped.</source>
        <translation>Código de saída: 0 concluído ou sim, 1 não, 2 entrada ou uso incorreto, 3 limite atingido ou busca interrompida.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARQUIVO</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Arquivos a abrir.</translation>
    </message>
    <message>
        <source>[FILE...]</source>
        <translation>[ARQUIVO...]</translation>
    </message>
    <message>
        <source>%1 is accepted.</source>
        <translation>%1 é aceita.</translation>
    </message>
    <message>
        <source>%1 is rejected.</source>
        <translation>%1 é rejeitada.</translation>
    </message>
    <message>
        <source>%1 has no initial state, so it accepts no word.</source>
        <translation>%1 não tem estado inicial, portanto não aceita nenhuma palavra.</translation>
    </message>
    <message>
        <source>A run is practised on one word.</source>
        <translation>A execução é praticada com uma só palavra.</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in the alphabet %3.</source>
        <translation>%1 contém %2, que não pertence ao alfabeto %3.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>A complete DFA with %1 and %2, over %3.</source>
        <translation>Um AFD completo com %1 e %2, sobre %3.</translation>
    </message>
    <message>
        <source>A partial DFA with %1 and %2, over %3.</source>
        <translation>Um AFD parcial com %1 e %2, sobre %3.</translation>
    </message>
    <message>
        <source>An NFA with %1 and %2, over %3.</source>
        <translation>Um AFN com %1 e %2, sobre %3.</translation>
    </message>
    <message>
        <source>An ε-NFA with %1 and %2, over %3.</source>
        <translation>Um AFN-ε com %1 e %2, sobre %3.</translation>
    </message>
    <message>
        <source>It has %1 and %2, over %3.</source>
        <translation>Tem %1 e %2, sobre %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n state(s)</source>
        <translation>
            <numerusform>%n estado</numerusform>
            <numerusform>%n estados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s)</source>
        <translation>
            <numerusform>%n transição</numerusform>
            <numerusform>%n transições</numerusform>
        </translation>
    </message>
    <message>
        <source>The most outputs to list for a word</source>
        <translation>Máximo de saídas a listar por palavra</translation>
    </message>
    <message>
        <source>Run a word</source>
        <translation>Executar uma palavra</translation>
    </message>
    <message>
        <source>Say whether words are accepted, and what is written for them</source>
        <translation>Dizer se as palavras são aceitas e o que é escrito para elas</translation>
    </message>
    <message>
        <source>Kind and size</source>
        <translation>Tipo e tamanho</translation>
    </message>
    <message>
        <source>Say what kind of automaton this is, and how large</source>
        <translation>Dizer qual é o tipo deste autômato e o seu tamanho</translation>
    </message>
    <message>
        <source>These symbols were given no replacement, and stay as they are: %1.</source>
        <translation>Estes símbolos não receberam substituto e ficam como estão: %1.</translation>
    </message>
    <message>
        <source>The symbols of %1 are not in the alphabet, so their images are not used.</source>
        <translation>Os símbolos de %1 não pertencem ao alfabeto, por isso suas imagens não são usadas.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Fecho de Kleene</translation>
    </message>
    <message>
        <source>Accept any number of accepted words in a row</source>
        <translation>Aceitar qualquer número de palavras aceitas em sequência</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Fecho positivo</translation>
    </message>
    <message>
        <source>Accept one or more accepted words in a row</source>
        <translation>Aceitar uma ou mais palavras aceitas em sequência</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefixos</translation>
    </message>
    <message>
        <source>Accept the beginnings of accepted words</source>
        <translation>Aceitar os começos das palavras aceitas</translation>
    </message>
    <message>
        <source>Suffixes</source>
        <translation>Sufixos</translation>
    </message>
    <message>
        <source>Accept the endings of accepted words</source>
        <translation>Aceitar as terminações das palavras aceitas</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Subpalavras</translation>
    </message>
    <message>
        <source>Accept any unbroken part of an accepted word</source>
        <translation>Aceitar qualquer trecho contíguo de uma palavra aceita</translation>
    </message>
    <message>
        <source>Subsequences</source>
        <translation>Subsequências</translation>
    </message>
    <message>
        <source>Accept what is left of an accepted word when symbols are struck out</source>
        <translation>Aceitar o que resta de uma palavra aceita quando se apagam símbolos</translation>
    </message>
    <message>
        <source>Supersequences</source>
        <translation>Supersequências</translation>
    </message>
    <message>
        <source>Accept an accepted word with any symbols put in</source>
        <translation>Aceitar uma palavra aceita com quaisquer símbolos inseridos</translation>
    </message>
    <message>
        <source>Minimal words</source>
        <translation>Palavras minimais</translation>
    </message>
    <message>
        <source>Keep the words that have no other accepted word as a subsequence</source>
        <translation>Manter as palavras que não têm outra palavra aceita como subsequência</translation>
    </message>
    <message>
        <source>First halves</source>
        <translation>Primeiras metades</translation>
    </message>
    <message>
        <source>Accept the first halves of accepted words of even length</source>
        <translation>Aceitar as primeiras metades das palavras aceitas de comprimento par</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raiz quadrada</translation>
    </message>
    <message>
        <source>Accept x if xx is accepted</source>
        <translation>Aceitar x se xx é aceita</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Raiz</translation>
    </message>
    <message>
        <source>Accept x if one of x, xx, xxx and so on is accepted</source>
        <translation>Aceitar x se alguma entre x, xx, xxx e assim por diante é aceita</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logaritmo</translation>
    </message>
    <message>
        <source>Cyclic shifts</source>
        <translation>Deslocamentos cíclicos</translation>
    </message>
    <message>
        <source>Accept yx if xy is accepted</source>
        <translation>Aceitar yx se xy é aceita</translation>
    </message>
    <message>
        <source>Morphism</source>
        <translation>Homomorfismo</translation>
    </message>
    <message>
        <source>Put a word in the place of each symbol</source>
        <translation>Pôr uma palavra no lugar de cada símbolo</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>Inverse morphism</source>
        <translation>Homomorfismo inverso</translation>
    </message>
    <message>
        <source>Accept the words whose images are accepted</source>
        <translation>Aceitar as palavras cujas imagens são aceitas</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>Put the language of an expression in the place of each symbol</source>
        <translation>Pôr a linguagem de uma expressão no lugar de cada símbolo</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expressões</translation>
    </message>
    <message>
        <source>Words into a state</source>
        <translation>Palavras até um estado</translation>
    </message>
    <message>
        <source>Accept a state&apos;s pre-language: the words that lead to it</source>
        <translation>Aceitar a pré-linguagem de um estado: as palavras que levam a ele</translation>
    </message>
    <message>
        <source>Words out of a state</source>
        <translation>Palavras a partir de um estado</translation>
    </message>
    <message>
        <source>Accept a state&apos;s post-language: the words that are accepted from it</source>
        <translation>Aceitar a pós-linguagem de um estado: as palavras aceitas a partir dele</translation>
    </message>
    <message>
        <source>Labels of %1 that are words were taken one symbol at a time.</source>
        <translation>Os rótulos de %1 que são palavras foram tomados símbolo a símbolo.</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autômato</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expressão</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Família</translation>
    </message>
    <message>
        <source>The n-th symbol from the end is a</source>
        <translation>O n-ésimo símbolo a partir do fim é a</translation>
    </message>
    <message>
        <source>An NFA whose complement is huge</source>
        <translation>Um AFN cujo complemento é enorme</translation>
    </message>
    <message>
        <source>A DFA whose suffixes need a huge DFA</source>
        <translation>Um AFD cujos sufixos exigem um AFD enorme</translation>
    </message>
    <message>
        <source>All maps on n states</source>
        <translation>Todas as funções sobre n estados</translation>
    </message>
    <message>
        <source>A random DFA</source>
        <translation>Um AFD aleatório</translation>
    </message>
    <message>
        <source>A random NFA</source>
        <translation>Um AFN aleatório</translation>
    </message>
    <message>
        <source>From a regular expression</source>
        <translation>De uma expressão regular</translation>
    </message>
    <message>
        <source>Build an automaton with a state for each symbol of an expression, and no ε-moves</source>
        <translation>Construir um autômato com um estado para cada símbolo de uma expressão, sem transições-ε</translation>
    </message>
    <message>
        <source>From a regular expression, by Thompson</source>
        <translation>De uma expressão regular, por Thompson</translation>
    </message>
    <message>
        <source>Build an automaton for an expression, piece by piece, with ε-moves</source>
        <translation>Construir um autômato para uma expressão, peça por peça, com transições-ε</translation>
    </message>
    <message>
        <source>From a grammar</source>
        <translation>De uma gramática</translation>
    </message>
    <message>
        <source>Build an automaton for a right-linear or a left-linear grammar</source>
        <translation>Construir um autômato para uma gramática linear à direita ou à esquerda</translation>
    </message>
    <message>
        <source>Hard or random automaton</source>
        <translation>Autômato difícil ou aleatório</translation>
    </message>
    <message>
        <source>Make an automaton for which a construction blows up, or a random one</source>
        <translation>Criar um autômato que faz uma construção explodir, ou um aleatório</translation>
    </message>
    <message>
        <source>Size n</source>
        <translation>Tamanho n</translation>
    </message>
    <message>
        <source>Symbols, if random</source>
        <translation>Símbolos, se aleatório</translation>
    </message>
    <message>
        <source>Seed, if random</source>
        <translation>Semente, se aleatório</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 accept the same words.</source>
        <translation>Equivalentes: %1 e %2 aceitam as mesmas palavras.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is accepted by %2, but not by %3. No shorter word separates them.</source>
        <translation>Não equivalentes: %1 é aceita por %2, mas não por %3. Nenhuma palavra mais curta os distingue.</translation>
    </message>
    <message>
        <source>Included: every word that %1 accepts, %2 accepts too.</source>
        <translation>Contida: toda palavra que %1 aceita, %2 também aceita.</translation>
    </message>
    <message>
        <source>Not included: %1 is accepted by %2, but not by %3. No shorter word is.</source>
        <translation>Não contida: %1 é aceita por %2, mas não por %3. Isso não ocorre com nenhuma palavra mais curta.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted.</source>
        <translation>Vazia: nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted by all of them.</source>
        <translation>Vazia: nenhuma palavra é aceita por todos eles.</translation>
    </message>
    <message>
        <source>Universal: every word over %1 is accepted.</source>
        <translation>Universal: toda palavra sobre %1 é aceita.</translation>
    </message>
    <message>
        <source>Finite: the number of accepted words is %1.</source>
        <translation>Finita: o número de palavras aceitas é %1.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted through a loop. With %2, every uvᵏw is accepted.</source>
        <translation>Infinita: %1 é aceita passando por um ciclo. Com %2, toda uvᵏw é aceita.</translation>
    </message>
    <message>
        <source>Not isomorphic: they do not even agree on the word %1.</source>
        <translation>Não isomorfos: eles nem sequer concordam na palavra %1.</translation>
    </message>
    <message>
        <source>Not isomorphic: they accept the same words, but no renaming of states turns one into the other.</source>
        <translation>Não isomorfos: eles aceitam as mesmas palavras, mas nenhuma renomeação de estados transforma um no outro.</translation>
    </message>
    <message>
        <source>Isomorphic: this renaming turns one into the other.</source>
        <translation>Isomorfos: esta renomeação transforma um no outro.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalência</translation>
    </message>
    <message>
        <source>Emptiness</source>
        <translation>Vacuidade</translation>
    </message>
    <message>
        <source>Look for an accepted word. Add other automata to look for one that all accept</source>
        <translation>Procurar uma palavra aceita. Adicione outros autômatos para procurar uma que todos aceitem</translation>
    </message>
    <message>
        <source>Finiteness</source>
        <translation>Finitude</translation>
    </message>
    <message>
        <source>Count the accepted words, or show a loop that makes them endless</source>
        <translation>Contar as palavras aceitas, ou mostrar um ciclo que as torna infinitas</translation>
    </message>
    <message>
        <source>Universality</source>
        <translation>Universalidade</translation>
    </message>
    <message>
        <source>Say whether every word over the alphabet is accepted</source>
        <translation>Dizer se toda palavra sobre o alfabeto é aceita</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inclusão</translation>
    </message>
    <message>
        <source>Say whether the second accepts every word that the first does</source>
        <translation>Dizer se o segundo aceita toda palavra que o primeiro aceita</translation>
    </message>
    <message>
        <source>Isomorphism</source>
        <translation>Isomorfismo</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>No other word is accepted.</source>
        <translation>Nenhuma outra palavra é aceita.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palavras</translation>
    </message>
    <message>
        <source>Shortest member</source>
        <translation>Menor elemento</translation>
    </message>
    <message>
        <source>All members</source>
        <translation>Todos os elementos</translation>
    </message>
    <message>
        <source>(too long)</source>
        <translation>(longa demais)</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es). A ✓ says that a member is accepted with that suffix after it, and no two rows are alike.</source>
        <translation>
            <numerusform>A linguagem tem %n classe. Um ✓ indica que um elemento seguido daquele sufixo é aceito, e não há duas linhas iguais.</numerusform>
            <numerusform>A linguagem tem %n classes. Um ✓ indica que um elemento seguido daquele sufixo é aceito, e não há duas linhas iguais.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word is rejected, and only an accepted one can be pumped.</source>
        <translation>Esta palavra é rejeitada, e só uma palavra aceita pode ser bombeada.</translation>
    </message>
    <message>
        <source>The language is finite, so no word can be pumped.</source>
        <translation>A linguagem é finita, portanto nenhuma palavra pode ser bombeada.</translation>
    </message>
    <message numerus="yes">
        <source>The run on this word comes to no state twice. One of at least %n symbol(s) always does.</source>
        <translation>
            <numerusform>A execução sobre esta palavra não repete nenhum estado. Com uma palavra de pelo menos %n símbolo, sempre repete.</numerusform>
            <numerusform>A execução sobre esta palavra não repete nenhum estado. Com uma palavra de pelo menos %n símbolos, sempre repete.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uvw with %2. Every uvᵏw is accepted: for k = %3 that is %4.</source>
        <translation>%1 é uvw com %2. Toda uvᵏw é aceita: para k = %3, obtém-se %4.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation>Eliminação de estados</translation>
    </message>
    <message>
        <source>Kleene’s tables</source>
        <translation>Tabelas de Kleene</translation>
    </message>
    <message>
        <source>Arden’s equations</source>
        <translation>Equações de Arden</translation>
    </message>
    <message>
        <source>States to take first</source>
        <translation>Estados a eliminar primeiro</translation>
    </message>
    <message>
        <source>Accepted word</source>
        <translation>Palavra aceita</translation>
    </message>
    <message>
        <source>Write a regular expression for the language</source>
        <translation>Escrever uma expressão regular para a linguagem</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>Write a right-linear or a left-linear grammar for the language</source>
        <translation>Escrever uma gramática linear à direita ou à esquerda para a linguagem</translation>
    </message>
    <message>
        <source>Make grammars left-linear</source>
        <translation>Gerar gramáticas lineares à esquerda</translation>
    </message>
    <message>
        <source>List words</source>
        <translation>Listar palavras</translation>
    </message>
    <message>
        <source>List the accepted words, by length and then by symbol</source>
        <translation>Listar as palavras aceitas, por comprimento e depois por símbolo</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Quantas</translation>
    </message>
    <message>
        <source>Count words</source>
        <translation>Contar palavras</translation>
    </message>
    <message>
        <source>Count the accepted words of each length</source>
        <translation>Contar as palavras aceitas de cada comprimento</translation>
    </message>
    <message>
        <source>Up to the length</source>
        <translation>Até o comprimento</translation>
    </message>
    <message>
        <source>Myhill–Nerode classes</source>
        <translation>Classes de Myhill–Nerode</translation>
    </message>
    <message>
        <source>List the classes of words that no suffix tells apart</source>
        <translation>Listar as classes de palavras que nenhum sufixo distingue</translation>
    </message>
    <message>
        <source>Pump a word</source>
        <translation>Bombear uma palavra</translation>
    </message>
    <message>
        <source>Times k</source>
        <translation>Repetições k</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 não pertence à linguagem.</translation>
    </message>
    <message>
        <source>%1 is in the language, with just one syntax tree.</source>
        <translation>%1 pertence à linguagem, com uma única árvore de derivação.</translation>
    </message>
    <message>
        <source>%1 is in the language. It is ambiguous: here are two of its syntax trees.</source>
        <translation>%1 pertence à linguagem. Ela é ambígua: eis duas de suas árvores de derivação.</translation>
    </message>
    <message>
        <source>A leftmost derivation</source>
        <translation>Uma derivação mais à esquerda</translation>
    </message>
    <message>
        <source>A rightmost derivation</source>
        <translation>Uma derivação mais à direita</translation>
    </message>
    <message>
        <source>A derivation</source>
        <translation>Uma derivação</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 pertence à linguagem.</translation>
    </message>
    <message>
        <source>%1 is not in the language: the search has tried every form that could lead to it.</source>
        <translation>%1 não pertence à linguagem: a busca tentou todas as formas sentenciais que poderiam levar a ela.</translation>
    </message>
    <message>
        <source>The bound is %L1 forms, each at most %L2 symbols longer than the word.</source>
        <translation>O limite é de %L1 formas sentenciais, cada uma com no máximo %L2 símbolos a mais que a palavra.</translation>
    </message>
    <message>
        <source>A derivation of %1 was not found within the bound. There may still be one.</source>
        <translation>Não foi encontrada uma derivação de %1 dentro do limite. Ainda assim, pode existir uma.</translation>
    </message>
    <message>
        <source>Chomsky type</source>
        <translation>Tipo de Chomsky</translation>
    </message>
    <message>
        <source>Name a grammar’s type, and the rule that keeps it out of the next class</source>
        <translation>Indicar o tipo de uma gramática e a regra que a exclui da classe seguinte</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivação</translation>
    </message>
    <message>
        <source>Derive a word in a grammar, and draw its syntax tree</source>
        <translation>Derivar uma palavra em uma gramática e desenhar sua árvore de derivação</translation>
    </message>
    <message>
        <source>Which variable is replaced first</source>
        <translation>Qual variável é substituída primeiro</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Mais à esquerda</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Mais à direita</translation>
    </message>
    <message>
        <source>For types 0 and 1, the most forms to try</source>
        <translation>Para os tipos 0 e 1, o máximo de formas sentenciais a tentar</translation>
    </message>
    <message>
        <source>For type 0, how much longer than the word a form may be</source>
        <translation>Para o tipo 0, quanto uma forma sentencial pode ser mais longa que a palavra</translation>
    </message>
    <message>
        <source>Union, side by side</source>
        <translation>União, lado a lado</translation>
    </message>
    <message>
        <source>Accept the words that either accepts, by keeping both automata as they are</source>
        <translation>Aceitar as palavras que algum dos dois aceita, mantendo ambos os autômatos como estão</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenação</translation>
    </message>
    <message>
        <source>Accept a word of the first followed by a word of the second</source>
        <translation>Aceitar uma palavra do primeiro seguida de uma palavra do segundo</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>Embaralhamento</translation>
    </message>
    <message>
        <source>Accept a word of the first interleaved with a word of the second</source>
        <translation>Aceitar uma palavra do primeiro intercalada com uma palavra do segundo</translation>
    </message>
    <message>
        <source>Left quotient</source>
        <translation>Quociente à esquerda</translation>
    </message>
    <message>
        <source>Cut a word of the second off the front of a word of the first</source>
        <translation>Cortar uma palavra do segundo do início de uma palavra do primeiro</translation>
    </message>
    <message>
        <source>Right quotient</source>
        <translation>Quociente à direita</translation>
    </message>
    <message>
        <source>Cut a word of the second off the end of a word of the first</source>
        <translation>Cortar uma palavra do segundo do fim de uma palavra do primeiro</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Learning took %1.</source>
        <translation>O aprendizado exigiu %1.</translation>
    </message>
    <message>
        <source>With no variable, the only word is the empty one.</source>
        <translation>Sem variáveis, a única palavra é a vazia.</translation>
    </message>
    <message>
        <source>A word gives the values of %1, in that order, and words of other lengths need no question.</source>
        <translation>Uma palavra dá os valores de %1, nessa ordem, e palavras de outros comprimentos dispensam perguntas.</translation>
    </message>
    <message>
        <source>You will be asked about words over %1.</source>
        <translation>Você responderá a perguntas a respeito de palavras sobre %1.</translation>
    </message>
    <message>
        <source>Learn this language</source>
        <translation>Aprender esta linguagem</translation>
    </message>
    <message>
        <source>Let L* find the minimal DFA by asking this automaton questions</source>
        <translation>Deixar o L* encontrar o AFD mínimo fazendo perguntas a este autômato</translation>
    </message>
    <message>
        <source>Learn a Boolean formula</source>
        <translation>Aprender uma fórmula booleana</translation>
    </message>
    <message>
        <source>Let L* find the DFA of the values that make a formula true</source>
        <translation>Deixar o L* encontrar o AFD dos valores que tornam uma fórmula verdadeira</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Learn my language</source>
        <translation>Aprender minha linguagem</translation>
    </message>
    <message>
        <source>Answer the questions of L* yourself, about a language that you have in mind</source>
        <translation>Responder pessoalmente às perguntas do L* sobre uma linguagem que você tem em mente</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>First: %1</source>
        <translation>Primeiro: %1</translation>
    </message>
    <message>
        <source>Second: %1</source>
        <translation>Segundo: %1</translation>
    </message>
    <message>
        <source>With R this language, the outputs for x are g(h⁻¹(x) ∩ R).</source>
        <translation>Sendo R esta linguagem, as saídas para x são g(h⁻¹(x) ∩ R).</translation>
    </message>
    <message>
        <source>A Mealy machine writes nothing before it reads, so each output loses its first part, %1.</source>
        <translation>Uma máquina de Mealy não escreve nada antes de ler, por isso cada saída perde sua primeira parte, %1.</translation>
    </message>
    <message>
        <source>What the Moore machine writes before it reads was left out.</source>
        <translation>O que a máquina de Moore escreve antes de ler foi omitido.</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 write the same for every input.</source>
        <translation>Equivalentes: %1 e %2 escrevem o mesmo para toda entrada.</translation>
    </message>
    <message>
        <source>Not equivalent: the input %1 separates them, and no shorter one does.</source>
        <translation>Não equivalentes: a entrada %1 os distingue, e nenhuma mais curta faz isso.</translation>
    </message>
    <message>
        <source>%1 cannot read it.</source>
        <translation>%1 não consegue lê-la.</translation>
    </message>
    <message>
        <source>%1 writes %2.</source>
        <translation>%1 escreve %2.</translation>
    </message>
    <message>
        <source>To a Mealy machine</source>
        <translation>Converter em máquina de Mealy</translation>
    </message>
    <message>
        <source>Move the outputs of a Moore machine onto its transitions</source>
        <translation>Passar as saídas de uma máquina de Moore para suas transições</translation>
    </message>
    <message>
        <source>To a Moore machine</source>
        <translation>Converter em máquina de Moore</translation>
    </message>
    <message>
        <source>Move the outputs of a Mealy machine into its states</source>
        <translation>Passar as saídas de uma máquina de Mealy para seus estados</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Compor</translation>
    </message>
    <message>
        <source>Feed what the first transducer writes into the second</source>
        <translation>Dar ao segundo transdutor, como entrada, o que o primeiro escreve</translation>
    </message>
    <message>
        <source>Image of a language</source>
        <translation>Imagem de uma linguagem</translation>
    </message>
    <message>
        <source>Accept what a transducer writes for the words of an automaton</source>
        <translation>Aceitar o que um transdutor escreve para as palavras de um autômato</translation>
    </message>
    <message>
        <source>Preimage of a language</source>
        <translation>Pré-imagem de uma linguagem</translation>
    </message>
    <message>
        <source>Accept the inputs for which a transducer can write a word of an automaton</source>
        <translation>Aceitar as entradas para as quais um transdutor pode escrever uma palavra de um autômato</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Swap what a transducer reads and writes</source>
        <translation>Trocar o que um transdutor lê pelo que ele escreve</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Domínio</translation>
    </message>
    <message>
        <source>Accept the inputs that have an output</source>
        <translation>Aceitar as entradas que têm uma saída</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Accept all that a transducer can write</source>
        <translation>Aceitar tudo o que um transdutor pode escrever</translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation>Decompor</translation>
    </message>
    <message>
        <source>Split a transducer into an inverse morphism, a regular language and a morphism</source>
        <translation>Dividir um transdutor em um homomorfismo inverso, uma linguagem regular e um homomorfismo</translation>
    </message>
    <message>
        <source>Transducer of a morphism</source>
        <translation>Transdutor de um homomorfismo</translation>
    </message>
    <message>
        <source>Build the transducer that puts a word in the place of each symbol</source>
        <translation>Construir o transdutor que põe uma palavra no lugar de cada símbolo</translation>
    </message>
    <message>
        <source>Transducer of a substitution</source>
        <translation>Transdutor de uma substituição</translation>
    </message>
    <message>
        <source>Build the transducer that puts any word of a language in the place of each symbol</source>
        <translation>Construir o transdutor que põe qualquer palavra de uma linguagem no lugar de cada símbolo</translation>
    </message>
    <message>
        <source>To a one-way DFA</source>
        <translation>Converter em AFD unidirecional</translation>
    </message>
    <message>
        <source>Build a DFA for a two-way automaton, as Shepherdson does</source>
        <translation>Construir um AFD para um autômato bidirecional, pelo método de Shepherdson</translation>
    </message>
    <message>
        <source>Complete DFA</source>
        <translation>AFD completo</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA.</source>
        <translation>O algoritmo precisa de um AFD completo.</translation>
    </message>
    <message>
        <source>Brzozowski’s algorithm</source>
        <translation>Algoritmo de Brzozowski</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>reverter</translation>
    </message>
    <message>
        <source>determinize</source>
        <translation>determinizar</translation>
    </message>
    <message>
        <source>reverse again</source>
        <translation>reverter de novo</translation>
    </message>
    <message>
        <source>determinize again</source>
        <translation>determinizar de novo</translation>
    </message>
    <message>
        <source>the result is minimal</source>
        <translation>o resultado é mínimo</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Revertido</translation>
    </message>
    <message>
        <source>DFA of the reversed language</source>
        <translation>AFD da linguagem reversa</translation>
    </message>
    <message>
        <source>Reversed again</source>
        <translation>Revertido de novo</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínimo</translation>
    </message>
    <message numerus="yes">
        <source>Reversed twice, the language is the input’s again. No two of the sets accept the same words, because each word leads to just one state of the first DFA. So this DFA, with %n state(s), is minimal.</source>
        <translation>
            <numerusform>Revertida duas vezes, a linguagem volta a ser a da entrada. Não há dois conjuntos que aceitem as mesmas palavras, pois cada palavra leva a um único estado do primeiro AFD. Logo, este AFD, com %n estado, é mínimo.</numerusform>
            <numerusform>Revertida duas vezes, a linguagem volta a ser a da entrada. Não há dois conjuntos que aceitem as mesmas palavras, pois cada palavra leva a um único estado do primeiro AFD. Logo, este AFD, com %n estados, é mínimo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The algorithm to use</source>
        <translation>O algoritmo a usar</translation>
    </message>
    <message>
        <source>Hopcroft</source>
        <translation>Hopcroft</translation>
    </message>
    <message>
        <source>Moore’s rounds</source>
        <translation>Rodadas de Moore</translation>
    </message>
    <message>
        <source>Table filling</source>
        <translation>Preenchimento de tabela</translation>
    </message>
    <message>
        <source>Brzozowski</source>
        <translation>Brzozowski</translation>
    </message>
    <message>
        <source>Minimize</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Build the smallest complete DFA for the same words, or the smallest machine for the same outputs</source>
        <translation>Construir o menor AFD completo para as mesmas palavras, ou a menor máquina para as mesmas saídas</translation>
    </message>
    <message>
        <source>The words act on the states of the minimal complete DFA, which are named d0, d1 and so on.</source>
        <translation>As palavras agem sobre os estados do AFD completo mínimo, chamados d0, d1 e assim por diante.</translation>
    </message>
    <message>
        <source>The monoid has %1, with %2, in %3.</source>
        <translation>O monoide tem %1, com %2, em %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s)</source>
        <translation>
            <numerusform>%Ln elemento</numerusform>
            <numerusform>%Ln elementos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln idempotent(s)</source>
        <translation>
            <numerusform>%Ln idempotente</numerusform>
            <numerusform>%Ln idempotentes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln D-class(es)</source>
        <translation>
            <numerusform>%Ln D-classe</numerusform>
            <numerusform>%Ln D-classes</numerusform>
        </translation>
    </message>
    <message>
        <source>A 1 says that %1 leads from the row’s state to the column’s.</source>
        <translation>Um 1 indica que %1 leva do estado da linha ao da coluna.</translation>
    </message>
    <message>
        <source>Syntactic monoid</source>
        <translation>Monoide sintático</translation>
    </message>
    <message>
        <source>List the monoid of the language, and say whether that is star-free</source>
        <translation>Listar o monoide da linguagem e dizer se ela é livre de estrela</translation>
    </message>
    <message>
        <source>Transition monoid</source>
        <translation>Monoide de transição</translation>
    </message>
    <message>
        <source>List what words do to the states of this automaton</source>
        <translation>Listar o que as palavras fazem com os estados deste autômato</translation>
    </message>
    <message>
        <source>Boolean matrices</source>
        <translation>Matrizes booleanas</translation>
    </message>
    <message>
        <source>Show the matrix of each symbol, and their product along a word</source>
        <translation>Mostrar a matriz de cada símbolo e o produto delas ao longo de uma palavra</translation>
    </message>
    <message>
        <source>Cayley automaton</source>
        <translation>Autômato de Cayley</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the elements of the syntactic monoid</source>
        <translation>Construir o AFD cujos estados são os elementos do monoide sintático</translation>
    </message>
    <message>
        <source>Transformation automaton</source>
        <translation>Autômato de transformações</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the matrices of words</source>
        <translation>Construir o AFD cujos estados são as matrizes das palavras</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>%1 espera um número inteiro de %2 a %3, não “%4”.</translation>
    </message>
    <message>
        <source>%1 needs --%2, as in “%3”.</source>
        <translation>%1 precisa de --%2, como em “%3”.</translation>
    </message>
    <message>
        <source>Practice is for automata of at most %1 states, and this would take a larger one.</source>
        <translation>A prática é para autômatos de no máximo %1 estados, e isto exigiria um maior.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n input(s).</source>
        <translation>
            <numerusform>%1 espera %n entrada.</numerusform>
            <numerusform>%1 espera %n entradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no steps to show.</source>
        <translation>%1 não tem passos para mostrar.</translation>
    </message>
    <message>
        <source>%1 has no steps to practise.</source>
        <translation>%1 não tem passos para praticar.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Linear sets</source>
        <translation>Conjuntos lineares</translation>
    </message>
    <message numerus="yes">
        <source>The vector must have %n number(s).</source>
        <translation>
            <numerusform>O vetor deve ter %n número.</numerusform>
            <numerusform>O vetor deve ter %n números.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the image.</source>
        <translation>%1 pertence à imagem.</translation>
    </message>
    <message>
        <source>%1 is not in the image.</source>
        <translation>%1 não pertence à imagem.</translation>
    </message>
    <message>
        <source>The image is empty.</source>
        <translation>A imagem é vazia.</translation>
    </message>
    <message numerus="yes">
        <source>The image is the union of %Ln linear set(s).</source>
        <translation>
            <numerusform>A imagem é a união de %Ln conjunto linear.</numerusform>
            <numerusform>A imagem é a união de %Ln conjuntos lineares.</numerusform>
        </translation>
    </message>
    <message>
        <source>A word’s vector is the sum of its symbols’ weights.</source>
        <translation>O vetor de uma palavra é a soma dos pesos de seus símbolos.</translation>
    </message>
    <message>
        <source>A word’s vector counts its symbols, in the order %1.</source>
        <translation>O vetor de uma palavra conta seus símbolos, na ordem %1.</translation>
    </message>
    <message>
        <source>The first number goes right, and the second up.</source>
        <translation>O primeiro número cresce para a direita, e o segundo, para cima.</translation>
    </message>
    <message>
        <source>The numbers are too large for a plot.</source>
        <translation>Os números são grandes demais para um gráfico.</translation>
    </message>
    <message>
        <source>A plot takes at most two symbols, or weights in at most two dimensions.</source>
        <translation>Um gráfico admite no máximo dois símbolos, ou pesos em no máximo duas dimensões.</translation>
    </message>
    <message>
        <source>Parikh image</source>
        <translation>Imagem de Parikh</translation>
    </message>
    <message>
        <source>Describe how often the symbols occur in the accepted words, or what their weights add up to</source>
        <translation>Descrever quantas vezes os símbolos ocorrem nas palavras aceitas, ou quanto somam seus pesos</translation>
    </message>
    <message>
        <source>Weights, if any</source>
        <translation>Pesos, se houver</translation>
    </message>
    <message>
        <source>A vector to look for</source>
        <translation>Um vetor a procurar</translation>
    </message>
    <message>
        <source>%1 is not a DFA, so it was determinized first.</source>
        <translation>%1 não é um AFD, por isso foi determinizado antes.</translation>
    </message>
    <message>
        <source>The transitions that %1 lacks were sent to a trap state, ∅.</source>
        <translation>As transições que faltam em %1 foram dirigidas a um estado de erro, ∅.</translation>
    </message>
    <message>
        <source>The alphabets differ, so they were united: %1.</source>
        <translation>Os alfabetos diferem, por isso foram unidos: %1.</translation>
    </message>
    <message>
        <source>The %1-moves were removed first.</source>
        <translation>As transições-%1 foram removidas antes.</translation>
    </message>
    <message>
        <source>No state is named “%1”.</source>
        <translation>Nenhum estado se chama “%1”.</translation>
    </message>
    <message>
        <source>%1 is not in the alphabet.</source>
        <translation>%1 não pertence ao alfabeto.</translation>
    </message>
    <message>
        <source>the image of %1</source>
        <translation>a imagem de %1</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regras</translation>
    </message>
    <message>
        <source>Give partial DFAs, with no trap state</source>
        <translation>Gerar AFDs parciais, sem estado de erro</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produto</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Interseção</translation>
    </message>
    <message>
        <source>Accept the words that both accept</source>
        <translation>Aceitar as palavras que ambos aceitam</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>União</translation>
    </message>
    <message>
        <source>Accept the words that either accepts</source>
        <translation>Aceitar as palavras que algum dos dois aceita</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Accept the words that only the first accepts</source>
        <translation>Aceitar as palavras que só o primeiro aceita</translation>
    </message>
    <message>
        <source>Symmetric difference</source>
        <translation>Diferença simétrica</translation>
    </message>
    <message>
        <source>Accept the words that exactly one accepts</source>
        <translation>Aceitar as palavras que exatamente um dos dois aceita</translation>
    </message>
    <message>
        <source>The fundamental automaton</source>
        <translation>O autômato fundamental</translation>
    </message>
    <message>
        <source>Its states are the sets of atoms that lie within a quotient of the language.</source>
        <translation>Seus estados são os conjuntos de átomos contidos em um quociente da linguagem.</translation>
    </message>
    <message>
        <source>The canonical automaton</source>
        <translation>O autômato canônico</translation>
    </message>
    <message>
        <source>Its states are the intersections of the language’s quotients, as sets of atoms.</source>
        <translation>Seus estados são as interseções dos quocientes da linguagem, como conjuntos de átomos.</translation>
    </message>
    <message>
        <source>%1 takes a number of seconds, not “%2”.</source>
        <translation>%1 espera um número de segundos, não “%2”.</translation>
    </message>
    <message numerus="yes">
        <source>No NFA for the language has fewer than these %Ln state(s).</source>
        <translation>
            <numerusform>Nenhum AFN para a linguagem tem menos que %Ln estado.</numerusform>
            <numerusform>Nenhum AFN para a linguagem tem menos que estes %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>A minimal NFA has at least %L1 and at most %L2 states.</source>
        <translation>Um AFN mínimo tem pelo menos %L1 e no máximo %L2 estados.</translation>
    </message>
    <message>
        <source>No smaller selection covers the language, but a smaller NFA may exist. Minimal NFA finds out.</source>
        <translation>Nenhuma seleção menor cobre a linguagem, mas pode existir um AFN menor. O comando AFN mínimo descobre se existe.</translation>
    </message>
    <message>
        <source>The search was stopped, so this is only the best NFA so far.</source>
        <translation>A busca foi interrompida, portanto este é apenas o melhor AFN até agora.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Forward stability</source>
        <translation>Estabilidade para a frente</translation>
    </message>
    <message>
        <source>Backward stability</source>
        <translation>Estabilidade para trás</translation>
    </message>
    <message>
        <source>Both, by turns</source>
        <translation>Ambas, alternadamente</translation>
    </message>
    <message>
        <source>Seconds after which the best NFA so far is given</source>
        <translation>Segundos após os quais se devolve o melhor AFN encontrado</translation>
    </message>
    <message>
        <source>Reduce</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Merge the states of an NFA by its coarsest stable partition</source>
        <translation>Unificar os estados de um AFN segundo sua partição estável mais grossa</translation>
    </message>
    <message>
        <source>Small NFA</source>
        <translation>AFN pequeno</translation>
    </message>
    <message>
        <source>Search for a small NFA, as Matz and Potthoff do</source>
        <translation>Buscar um AFN pequeno, pelo método de Matz e Potthoff</translation>
    </message>
    <message>
        <source>Minimal NFA</source>
        <translation>AFN mínimo</translation>
    </message>
    <message>
        <source>Find an NFA with the fewest states</source>
        <translation>Encontrar um AFN com o menor número de estados</translation>
    </message>
    <message>
        <source>Fundamental automaton</source>
        <translation>Autômato fundamental</translation>
    </message>
    <message>
        <source>Build the automaton of all sets of atoms, into which every NFA maps</source>
        <translation>Construir o autômato de todos os conjuntos de átomos, no qual todo AFN pode ser mapeado</translation>
    </message>
    <message>
        <source>Canonical automaton</source>
        <translation>Autômato canônico</translation>
    </message>
    <message>
        <source>Build the smallest automaton into which every NFA maps</source>
        <translation>Construir o menor autômato no qual todo AFN pode ser mapeado</translation>
    </message>
    <message>
        <source>The powerset construction</source>
        <translation>A construção de subconjuntos</translation>
    </message>
    <message>
        <source>DFA</source>
        <translation>AFD</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Reversão</translation>
    </message>
    <message>
        <source>No word is accepted, so no state is of use.</source>
        <translation>Nenhuma palavra é aceita, portanto nenhum estado é útil.</translation>
    </message>
    <message>
        <source>Determinize</source>
        <translation>Determinizar</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>Accept each word backwards</source>
        <translation>Aceitar cada palavra de trás para a frente</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complemento</translation>
    </message>
    <message>
        <source>Accept exactly the words that were rejected</source>
        <translation>Aceitar exatamente as palavras que eram rejeitadas</translation>
    </message>
    <message>
        <source>Remove ε-moves</source>
        <translation>Remover transições-ε</translation>
    </message>
    <message>
        <source>Accept the same words without ε-moves</source>
        <translation>Aceitar as mesmas palavras sem transições-ε</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Completar</translation>
    </message>
    <message>
        <source>Send each missing transition to a trap state</source>
        <translation>Dirigir cada transição ausente a um estado de erro</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Podar</translation>
    </message>
    <message>
        <source>Remove the unreachable and the dead states</source>
        <translation>Remover os estados inacessíveis e os mortos</translation>
    </message>
    <message>
        <source>No state is initial.</source>
        <translation>Nenhum estado é inicial.</translation>
    </message>
    <message>
        <source>Several states are initial: %1.</source>
        <translation>Vários estados são iniciais: %1.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3.</source>
        <translation>%1 vai para %2 com %3.</translation>
    </message>
    <message>
        <source>%1 reads the word %2 in one transition.</source>
        <translation>%1 lê a palavra %2 em uma só transição.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n transition(s) on %2.</source>
        <translation>
            <numerusform>%1 tem %n transição com %2.</numerusform>
            <numerusform>%1 tem %n transições com %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lacks a transition on %2.</source>
        <translation>Falta a %1 uma transição com %2.</translation>
    </message>
    <message>
        <source>Unreachable: %1.</source>
        <translation>Estados inacessíveis: %1.</translation>
    </message>
    <message>
        <source>No state is final.</source>
        <translation>Nenhum estado é final.</translation>
    </message>
    <message>
        <source>Dead, with no way to a final state: %1.</source>
        <translation>Estados mortos, sem caminho até um estado final: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>mais %n</numerusform>
            <numerusform>mais %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %Ln more like it.</source>
        <translation>
            <numerusform>Há mais %Ln caso assim.</numerusform>
            <numerusform>Há mais %Ln casos assim.</numerusform>
        </translation>
    </message>
    <message>
        <source>Raise it with %1.</source>
        <translation>Aumente-o com %1.</translation>
    </message>
    <message>
        <source>This needs at least %1 states, and the limit is %2.</source>
        <translation>Isto exige pelo menos %1 estados, e o limite é %2.</translation>
    </message>
    <message>
        <source>Written out, this has at least %1 symbols, and the limit is %2.</source>
        <translation>Por extenso, isto tem pelo menos %1 símbolos, e o limite é %2.</translation>
    </message>
    <message>
        <source>This needs at least %1 of memory, and the limit is %2.</source>
        <translation>Isto exige pelo menos %1 de memória, e o limite é %2.</translation>
    </message>
    <message>
        <source>The walkthrough has at least %1 steps, and the limit is %2.</source>
        <translation>O passo a passo tem pelo menos %1 passos, e o limite é %2.</translation>
    </message>
    <message>
        <source>The file has at least %1, and the limit is %2.</source>
        <translation>O arquivo tem pelo menos %1, e o limite é %2.</translation>
    </message>
    <message>
        <source>The input is nested at least %1 levels deep, and the limit is %2.</source>
        <translation>A entrada tem pelo menos %1 níveis de aninhamento, e o limite é %2.</translation>
    </message>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>O computador ficou sem memória.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>This is a fault in Nerode: %1.</source>
        <translation>Isto é um defeito do Nerode: %1.</translation>
    </message>
    <message>
        <source>It is aperiodic, so the language is star-free.</source>
        <translation>Ele é aperiódico, portanto a linguagem é livre de estrela.</translation>
    </message>
    <message>
        <source>It is aperiodic.</source>
        <translation>Ele é aperiódico.</translation>
    </message>
    <message>
        <source>It is not aperiodic: the powers of %1 go round a cycle of %2 elements.</source>
        <translation>Ele não é aperiódico: as potências de %1 percorrem um ciclo de %2 elementos.</translation>
    </message>
    <message>
        <source>So the language is not star-free.</source>
        <translation>Portanto, a linguagem não é livre de estrela.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceita</translation>
    </message>
    <message>
        <source>Idempotent</source>
        <translation>Idempotente</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elementos</translation>
    </message>
    <message>
        <source>Each element is named by its first word. Under each state is where that word takes it.</source>
        <translation>Cada elemento tem o nome de sua primeira palavra. Abaixo de cada estado aparece aonde essa palavra o leva.</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Relações</translation>
    </message>
    <message>
        <source>Replacing left by right, as long as that can be done, turns any word into the name of its element.</source>
        <translation>Substituir o lado esquerdo pelo direito, enquanto for possível, transforma qualquer palavra no nome de seu elemento.</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Igual a</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Produtos</translation>
    </message>
    <message>
        <source>The row’s element, and then the column’s.</source>
        <translation>O elemento da linha, seguido do da coluna.</translation>
    </message>
    <message>
        <source>Egg box</source>
        <translation>Caixa de ovos</translation>
    </message>
    <message>
        <source>Each box is a D-class, with an R-class in each row and an L-class in each column. A star marks an idempotent, and a cell that holds one is a group.</source>
        <translation>Cada caixa é uma D-classe, com uma R-classe em cada linha e uma L-classe em cada coluna. Uma estrela marca um idempotente, e a célula que contém um deles é um grupo.</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Árvore de derivação</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regra</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma sentencial</translation>
    </message>
    <message>
        <source>Start with %1.</source>
        <translation>Comece com %1.</translation>
    </message>
    <message>
        <source>Apply %1 at symbol %2, which gives %3.</source>
        <translation>Aplique %1 no símbolo %2, o que dá %3.</translation>
    </message>
    <message>
        <source>That is the word.</source>
        <translation>Essa é a palavra.</translation>
    </message>
    <message>
        <source>Edges with expressions</source>
        <translation>Arestas com expressões</translation>
    </message>
    <message>
        <source>add a new start and a new end</source>
        <translation>adicione um novo início e um novo fim</translation>
    </message>
    <message>
        <source>for each other state q, with its loop s:</source>
        <translation>para cada outro estado q, com laço s:</translation>
    </message>
    <message>
        <source>  for each way p → q → p′, on r and t:</source>
        <translation>  para cada caminho p → q → p′, com r e t:</translation>
    </message>
    <message>
        <source>    add r s* t to the edge p → p′</source>
        <translation>    adicione r s* t à aresta p → p′</translation>
    </message>
    <message>
        <source>  remove q</source>
        <translation>  remova q</translation>
    </message>
    <message>
        <source>the last edge is the expression</source>
        <translation>a última aresta é a expressão</translation>
    </message>
    <message>
        <source>A new start leads to the initial states, and the final states lead to a new end. From now on an edge carries an expression.</source>
        <translation>Um novo início leva aos estados iniciais, e os estados finais levam a um novo fim. De agora em diante, cada aresta é rotulada por uma expressão.</translation>
    </message>
    <message>
        <source>States on no accepting path are left out.</source>
        <translation>Os estados que não estão em nenhum caminho de aceitação são omitidos.</translation>
    </message>
    <message numerus="yes">
        <source>Take out %1. There are %n way(s) through it to replace.</source>
        <translation>
            <numerusform>Elimine %1. Há %n caminho por ele a substituir.</numerusform>
            <numerusform>Elimine %1. Há %n caminhos por ele a substituir.</numerusform>
        </translation>
    </message>
    <message>
        <source>A way through it may go round its loop, %1, any number of times.</source>
        <translation>Um caminho por ele pode percorrer seu laço, %1, qualquer número de vezes.</translation>
    </message>
    <message>
        <source>No path needs %1 any more, so it goes.</source>
        <translation>Nenhum caminho precisa mais de %1, então ele é removido.</translation>
    </message>
    <message>
        <source>No edge leads from the start to the end, so the expression is ∅.</source>
        <translation>Nenhuma aresta leva do início ao fim, portanto a expressão é ∅.</translation>
    </message>
    <message>
        <source>One edge is left, and its label describes the language: %1.</source>
        <translation>Resta uma aresta, e seu rótulo descreve a linguagem: %1.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fim</translation>
    </message>
    <message>
        <source>%1 and then %2</source>
        <translation>%1 e depois %2</translation>
    </message>
    <message>
        <source>%1, then %2, then %3</source>
        <translation>%1, depois %2, depois %3</translation>
    </message>
    <message>
        <source>A new edge reads that: %1.</source>
        <translation>Uma nova aresta lê isso: %1.</translation>
    </message>
    <message>
        <source>Together with the direct edge, %1, that makes %2.</source>
        <translation>Junto com a aresta direta, %1, isso dá %2.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 reads %4.</source>
        <translation>O caminho de %1 a %3, passando por %2, lê %4.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Incógnita</translation>
    </message>
    <message>
        <source>Let X[p] be the words that are accepted from the state p. The language L is that of the initial states: %1.</source>
        <translation>Seja X[p] o conjunto das palavras aceitas a partir do estado p. A linguagem L é a dos estados iniciais: %1.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there, or is empty, since %1 is final: %2.</source>
        <translation>Uma palavra a partir de %1 segue uma de suas transições e continua dali, ou é vazia, já que %1 é final: %2.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there: %2.</source>
        <translation>Uma palavra a partir de %1 segue uma de suas transições e continua dali: %2.</translation>
    </message>
    <message>
        <source>Substitute for %1 in the equation of %2, and collect like terms: %3.</source>
        <translation>Substitua %1 na equação de %2 e agrupe os termos semelhantes: %3.</translation>
    </message>
    <message>
        <source>No unknown is left in the equation of L, so the language is %1.</source>
        <translation>Não resta nenhuma incógnita na equação de L, portanto a linguagem é %1.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, after %2. By Arden’s lemma, X = rX | s has the least solution r*s, so %3.</source>
        <translation>%1 aparece na própria equação, depois de %2. Pelo lema de Arden, a menor solução de X = rX | s é r*s, logo %3.</translation>
    </message>
    <message>
        <source>Equations and Arden’s lemma</source>
        <translation>Equações e o lema de Arden</translation>
    </message>
    <message>
        <source>write an equation for each state</source>
        <translation>escreva uma equação para cada estado</translation>
    </message>
    <message>
        <source>for each unknown X:</source>
        <translation>para cada incógnita X:</translation>
    </message>
    <message>
        <source>  if X = rX | s, then X = r*s</source>
        <translation>  se X = rX | s, então X = r*s</translation>
    </message>
    <message>
        <source>  put X into the equations that are left</source>
        <translation>  substitua X nas equações restantes</translation>
    </message>
    <message>
        <source>L is the expression</source>
        <translation>L é a expressão</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classes</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primeiro</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>If the automata are equivalent, their initial states accept the same words. Assume that, and see what follows.</source>
        <translation>Se os autômatos são equivalentes, seus estados iniciais aceitam as mesmas palavras. Suponha que sim e veja o que decorre disso.</translation>
    </message>
    <message>
        <source>After %1, the first is in %2 and the second in %3.</source>
        <translation>Após %1, o primeiro está em %2 e o segundo em %3.</translation>
    </message>
    <message>
        <source>Only the first is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Só o primeiro é final, logo só ele aceita %1: eles não são equivalentes.</translation>
    </message>
    <message>
        <source>Only the second is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Só o segundo é final, logo só ele aceita %1: eles não são equivalentes.</translation>
    </message>
    <message>
        <source>Both are in class %1 already, so nothing new follows.</source>
        <translation>Ambos já estão na classe %1, então nada de novo decorre daí.</translation>
    </message>
    <message>
        <source>They agree on being final or not, so they come together in class %1. Their successors must agree too, and join the queue.</source>
        <translation>Ambos são finais ou ambos não são, então se juntam na classe %1. Seus sucessores também precisam concordar, e entram na fila.</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>unificada</translation>
    </message>
    <message>
        <source>Hopcroft and Karp’s test</source>
        <translation>Teste de Hopcroft e Karp</translation>
    </message>
    <message>
        <source>queue the pair of initial states</source>
        <translation>enfileire o par de estados iniciais</translation>
    </message>
    <message>
        <source>while the queue holds a pair (p, q):</source>
        <translation>enquanto houver um par (p, q) na fila:</translation>
    </message>
    <message>
        <source>  if just one is final: not equivalent</source>
        <translation>  se só um é final: não equivalentes</translation>
    </message>
    <message>
        <source>  if they are in one class: go on</source>
        <translation>  se estão na mesma classe: continue</translation>
    </message>
    <message>
        <source>  unite their classes, queue their successors</source>
        <translation>  una as classes, enfileire os sucessores</translation>
    </message>
    <message>
        <source>equivalent</source>
        <translation>equivalentes</translation>
    </message>
    <message>
        <source>The queue is empty. Every word leads the two into one class, and no class mixes final and other states, so they are equivalent.</source>
        <translation>A fila está vazia. Toda palavra leva os dois a uma mesma classe, e nenhuma classe mistura estados finais e não finais, logo eles são equivalentes.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word from %1 may be %3 and then a word from %2:</source>
        <translation>%1 vai para %2 com %3, então uma palavra a partir de %1 pode ser %3 seguido de uma palavra a partir de %2:</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word into %2 may be a word into %1 and then %3:</source>
        <translation>%1 vai para %2 com %3, então uma palavra até %2 pode ser uma palavra até %1 seguida de %3:</translation>
    </message>
    <message>
        <source>%1 is final, so a word may end there:</source>
        <translation>%1 é final, então uma palavra pode terminar ali:</translation>
    </message>
    <message>
        <source>%1 is initial, so the empty word leads there:</source>
        <translation>%1 é inicial, então a palavra vazia leva até ele:</translation>
    </message>
    <message>
        <source>%1 is initial, so its words are in the language:</source>
        <translation>%1 é inicial, então suas palavras pertencem à linguagem:</translation>
    </message>
    <message>
        <source>%1 is final, so the words into it are in the language:</source>
        <translation>%1 é final, então as palavras que levam a ele pertencem à linguagem:</translation>
    </message>
    <message>
        <source>The rule %1 has several symbols, so it becomes a chain from %2 to %3, with a new state between each two.</source>
        <translation>A regra %1 tem vários símbolos, então se torna uma sequência de transições de %2 para %3, com um novo estado entre cada dois símbolos.</translation>
    </message>
    <message>
        <source>The rule %1 becomes a transition from %2 to %3 on %4.</source>
        <translation>A regra %1 torna-se uma transição de %2 para %3 com %4.</translation>
    </message>
    <message>
        <source>A right-linear grammar</source>
        <translation>Uma gramática linear à direita</translation>
    </message>
    <message>
        <source>A left-linear grammar</source>
        <translation>Uma gramática linear à esquerda</translation>
    </message>
    <message>
        <source>a variable for each state</source>
        <translation>uma variável para cada estado</translation>
    </message>
    <message>
        <source>for p → q on c: P → cQ</source>
        <translation>para p → q com c: P → cQ</translation>
    </message>
    <message>
        <source>for p → q on c: Q → Pc</source>
        <translation>para p → q com c: Q → Pc</translation>
    </message>
    <message>
        <source>for each final state p: P → ε</source>
        <translation>para cada estado final p: P → ε</translation>
    </message>
    <message>
        <source>for each initial state p: P → ε</source>
        <translation>para cada estado inicial p: P → ε</translation>
    </message>
    <message>
        <source>a derivation spells a run</source>
        <translation>uma derivação descreve uma execução</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Produz</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that are accepted from it. The start variable is %1.</source>
        <translation>Cada estado recebe uma variável, para as palavras aceitas a partir dele. A variável inicial é %1.</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that lead to it. The start variable is %1.</source>
        <translation>Cada estado recebe uma variável, para as palavras que levam a ele. A variável inicial é %1.</translation>
    </message>
    <message>
        <source>Each derivation of a word follows an accepting run on it, so the grammar has the automaton&apos;s language.</source>
        <translation>Cada derivação de uma palavra acompanha uma execução que a aceita, logo a gramática gera a linguagem do autômato.</translation>
    </message>
    <message>
        <source>From a right-linear grammar</source>
        <translation>De uma gramática linear à direita</translation>
    </message>
    <message>
        <source>From a left-linear grammar</source>
        <translation>De uma gramática linear à esquerda</translation>
    </message>
    <message>
        <source>a state for each variable, and one more</source>
        <translation>um estado por variável, e mais um</translation>
    </message>
    <message>
        <source>for A → wB: a path A → B on w</source>
        <translation>para A → wB: caminho A → B com w</translation>
    </message>
    <message>
        <source>for A → Bw: a path B → A on w</source>
        <translation>para A → Bw: caminho B → A com w</translation>
    </message>
    <message>
        <source>for A → w: a path A → end on w</source>
        <translation>para A → w: caminho A → fim com w</translation>
    </message>
    <message>
        <source>for A → w: a path start → A on w</source>
        <translation>para A → w: caminho início → A com w</translation>
    </message>
    <message>
        <source>a run spells a derivation</source>
        <translation>uma execução descreve uma derivação</translation>
    </message>
    <message>
        <source>Each variable becomes a state. The start variable, %1, is initial, and a new state, %2, is final.</source>
        <translation>Cada variável torna-se um estado. O da variável inicial, %1, é inicial, e um novo estado, %2, é final.</translation>
    </message>
    <message>
        <source>Each variable becomes a state. This grammar writes a word from its end, so the start variable, %1, is final, and a new state, %2, is initial.</source>
        <translation>Cada variável torna-se um estado. Esta gramática escreve a palavra a partir do fim, por isso o da variável inicial, %1, é final, e um novo estado, %2, é inicial.</translation>
    </message>
    <message>
        <source>Each accepting run follows a derivation of its word, so the automaton has the grammar&apos;s language.</source>
        <translation>Cada execução de aceitação acompanha uma derivação de sua palavra, logo o autômato aceita a linguagem da gramática.</translation>
    </message>
    <message>
        <source>blocks ← {final, not final}</source>
        <translation>blocos ← {finais, não finais}</translation>
    </message>
    <message>
        <source>queue the smaller one with each symbol</source>
        <translation>enfileire o menor com cada símbolo</translation>
    </message>
    <message>
        <source>while the queue holds a splitter (S, c):</source>
        <translation>enquanto houver um divisor (S, c) na fila:</translation>
    </message>
    <message>
        <source>  X ← states that c takes into S</source>
        <translation>  X ← estados que c leva a S</translation>
    </message>
    <message>
        <source>  for each block that X cuts in two:</source>
        <translation>  para cada bloco que X corta em dois:</translation>
    </message>
    <message>
        <source>    replace it by its two parts</source>
        <translation>    troque-o por suas duas partes</translation>
    </message>
    <message>
        <source>merge each block into one state</source>
        <translation>unifique cada bloco em um estado</translation>
    </message>
    <message>
        <source>Hopcroft’s algorithm</source>
        <translation>Algoritmo de Hopcroft</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>A fila está vazia.</translation>
    </message>
    <message>
        <source>Queue the smaller block, %1, with each symbol. The other would make the same cuts.</source>
        <translation>Enfileire o bloco menor, %1, com cada símbolo. O outro faria os mesmos cortes.</translation>
    </message>
    <message>
        <source>Take (%1, %2) from the queue.</source>
        <translation>Retire (%1, %2) da fila.</translation>
    </message>
    <message>
        <source>No state goes into %1 on %2, so nothing splits.</source>
        <translation>Nenhum estado entra em %1 com %2, então nada se divide.</translation>
    </message>
    <message>
        <source>On %1, %2 is entered from %3.</source>
        <translation>Com %1, chega-se a %2 a partir de %3.</translation>
    </message>
    <message>
        <source>That cuts no block in two, so nothing splits.</source>
        <translation>Isso não corta nenhum bloco em dois, então nada se divide.</translation>
    </message>
    <message>
        <source>In block %1, the symbol %2 leads into %3 from %4, but not from %5. So it splits into %6 and %7.</source>
        <translation>No bloco %1, o símbolo %2 leva a %3 a partir de %4, mas não de %5. Então o bloco se divide em %6 e %7.</translation>
    </message>
    <message>
        <source>Paths from the row’s state to the column’s</source>
        <translation>Caminhos do estado da linha ao da coluna</translation>
    </message>
    <message>
        <source>At first a path may pass through no state. So a cell holds the direct transitions, and on the diagonal also the empty word.</source>
        <translation>No começo, um caminho não pode passar por nenhum estado intermediário. Assim, cada célula contém as transições diretas e, na diagonal, também a palavra vazia.</translation>
    </message>
    <message>
        <source>Round %1: paths may now also pass through %2.</source>
        <translation>Rodada %1: agora os caminhos também podem passar por %2.</translation>
    </message>
    <message>
        <source>That adds nothing to any cell.</source>
        <translation>Isso não acrescenta nada a nenhuma célula.</translation>
    </message>
    <message>
        <source>From %1 to %2 there was %3. Through %4 there is also %5, then %6, then %7. Together that is %8.</source>
        <translation>De %1 para %2 havia %3. Passando por %4 há também %5, depois %6, depois %7. Ao todo, isso dá %8.</translation>
    </message>
    <message>
        <source>The table now holds all paths. Those from an initial to a final state make the language: %1.</source>
        <translation>Agora a tabela contém todos os caminhos. Os que vão de um estado inicial a um final formam a linguagem: %1.</translation>
    </message>
    <message>
        <source>R(i, j) ← the direct steps from i to j</source>
        <translation>R(i, j) ← os passos diretos de i para j</translation>
    </message>
    <message>
        <source>for each state k:</source>
        <translation>para cada estado k:</translation>
    </message>
    <message>
        <source>  for each i and j, from the old table:</source>
        <translation>  para cada i e j, pela tabela anterior:</translation>
    </message>
    <message>
        <source>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</source>
        <translation>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</translation>
    </message>
    <message>
        <source>unite R(initial, final)</source>
        <translation>una os R(inicial, final)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln membership question(s)</source>
        <translation>
            <numerusform>%Ln pergunta de pertinência</numerusform>
            <numerusform>%Ln perguntas de pertinência</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln equivalence question(s)</source>
        <translation>
            <numerusform>%Ln pergunta de equivalência</numerusform>
            <numerusform>%Ln perguntas de equivalência</numerusform>
        </translation>
    </message>
    <message>
        <source>Hypothesis</source>
        <translation>Hipótese</translation>
    </message>
    <message>
        <source>Observation table</source>
        <translation>Tabela de observação</translation>
    </message>
    <message>
        <source>Asked so far</source>
        <translation>Perguntas até agora</translation>
    </message>
    <message>
        <source>Angluin’s L*</source>
        <translation>L* de Angluin</translation>
    </message>
    <message>
        <source>repeat:</source>
        <translation>repita:</translation>
    </message>
    <message>
        <source>  ask about each open cell</source>
        <translation>  pergunte sobre cada célula em aberto</translation>
    </message>
    <message>
        <source>  not closed: add a sample</source>
        <translation>  não fechada: adicione uma amostra</translation>
    </message>
    <message>
        <source>  not consistent: add a suffix</source>
        <translation>  inconsistente: adicione um sufixo</translation>
    </message>
    <message>
        <source>  else propose the rows as a DFA</source>
        <translation>  senão, proponha as linhas como AFD</translation>
    </message>
    <message>
        <source>    and sample a counterexample</source>
        <translation>    e tome um contraexemplo como amostra</translation>
    </message>
    <message>
        <source>until the teacher agrees</source>
        <translation>até o professor concordar</translation>
    </message>
    <message>
        <source>The open cells need no question.</source>
        <translation>As células em aberto dispensam perguntas.</translation>
    </message>
    <message numerus="yes">
        <source>Ask about %n word(s), each a row’s word followed by a column’s suffix.</source>
        <translation>
            <numerusform>Pergunte sobre %n palavra, formada pela palavra de uma linha seguida do sufixo de uma coluna.</numerusform>
            <numerusform>Pergunte sobre %n palavras, cada uma formada pela palavra de uma linha seguida do sufixo de uma coluna.</numerusform>
        </translation>
    </message>
    <message>
        <source>The teacher objects: %1 is in the language, and the hypothesis rejects it.</source>
        <translation>O professor discorda: %1 pertence à linguagem, e a hipótese a rejeita.</translation>
    </message>
    <message>
        <source>The teacher objects: %1 is not in the language, and the hypothesis accepts it.</source>
        <translation>O professor discorda: %1 não pertence à linguagem, e a hipótese a aceita.</translation>
    </message>
    <message>
        <source>The hypothesis accepts %1, which has the wrong length. That takes no teacher.</source>
        <translation>A hipótese aceita %1, que tem o comprimento errado. Para isso não é preciso professor.</translation>
    </message>
    <message>
        <source>It and its prefixes become samples.</source>
        <translation>Ela e seus prefixos tornam-se amostras.</translation>
    </message>
    <message>
        <source>The teacher agrees. This is the minimal DFA, and it took %1.</source>
        <translation>O professor concorda. Este é o AFD mínimo, e ele exigiu %1.</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>amostras</translation>
    </message>
    <message>
        <source>one more</source>
        <translation>mais um</translation>
    </message>
    <message>
        <source>membership: %L1</source>
        <translation>pertinência: %L1</translation>
    </message>
    <message>
        <source>equivalence: %L1</source>
        <translation>equivalência: %L1</translation>
    </message>
    <message>
        <source>The table is not closed: no sample has the row of %1. So %1 becomes a sample.</source>
        <translation>A tabela não é fechada: nenhuma amostra tem a linha de %1. Então %1 torna-se uma amostra.</translation>
    </message>
    <message>
        <source>The table is not consistent: %1 and %2 have one row, but after %3 they differ on the suffix %4. So %5 becomes a suffix.</source>
        <translation>A tabela não é consistente: %1 e %2 têm a mesma linha, mas após %3 diferem no sufixo %4. Então %5 torna-se um sufixo.</translation>
    </message>
    <message numerus="yes">
        <source>The table is closed and consistent. Its different rows are the states of a hypothesis, which has %n state(s).</source>
        <translation>
            <numerusform>A tabela é fechada e consistente. Suas linhas distintas são os estados de uma hipótese, que tem %n estado.</numerusform>
            <numerusform>A tabela é fechada e consistente. Suas linhas distintas são os estados de uma hipótese, que tem %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Fita</translation>
    </message>
    <message>
        <source>The run on %1</source>
        <translation>A execução sobre %1</translation>
    </message>
    <message>
        <source>Start in %1.</source>
        <translation>Comece em %1.</translation>
    </message>
    <message>
        <source>Read %1, in the middle of a label.</source>
        <translation>Leia %1, no meio de um rótulo.</translation>
    </message>
    <message>
        <source>Read %1, and go to %2.</source>
        <translation>Leia %1 e vá para %2.</translation>
    </message>
    <message>
        <source>The word is rejected.</source>
        <translation>A palavra é rejeitada.</translation>
    </message>
    <message>
        <source>From %2 no transition reads %1.</source>
        <translation>A partir de %2, nenhuma transição lê %1.</translation>
    </message>
    <message>
        <source>%1 is not final, so the word is rejected.</source>
        <translation>%1 não é final, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>None of these is final, so the word is rejected.</source>
        <translation>Nenhum deles é final, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>No other choice accepts either, so the word is rejected.</source>
        <translation>Nenhuma outra escolha leva à aceitação, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>%1 is final and the head is on ◁, so the word is accepted.</source>
        <translation>%1 é final e a cabeça está sobre ◁, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>It has been on this cell in %1 before, so it would loop for ever.</source>
        <translation>A cabeça já esteve nesta célula em %1, então ficaria em loop para sempre.</translation>
    </message>
    <message>
        <source>From %1 the head would leave the tape.</source>
        <translation>A partir de %1, a cabeça sairia da fita.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Output of one run</source>
        <translation>Saída de uma execução</translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation>Escreva %1.</translation>
    </message>
    <message>
        <source>One run writes %1.</source>
        <translation>Uma execução escreve %1.</translation>
    </message>
    <message>
        <source>Start in %1, with the head on ▷.</source>
        <translation>Comece em %1, com a cabeça sobre ▷.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go right, into %3.</source>
        <translation>Leia %1 em %2: vá para a direita, entrando em %3.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go left, into %3.</source>
        <translation>Leia %1 em %2: vá para a esquerda, entrando em %3.</translation>
    </message>
    <message>
        <source>The first takes %1, and the second reads its %2 with %3.</source>
        <translation>O primeiro segue %1, e o segundo lê a saída %2 com %3.</translation>
    </message>
    <message>
        <source>The automaton reads %1, and the transducer reads the same %2 with %3.</source>
        <translation>O autômato lê %1, e o transdutor lê o mesmo %2 com %3.</translation>
    </message>
    <message>
        <source>The transducer takes %1, and the automaton reads its %2 with %3.</source>
        <translation>O transdutor segue %1, e o autômato lê a saída %2 com %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes into block %3, but %4 into block %5.</source>
        <translation>Com %1, %2 vai para o bloco %3, mas %4 vai para o bloco %5.</translation>
    </message>
    <message>
        <source>Round %1.</source>
        <translation>Rodada %1.</translation>
    </message>
    <message>
        <source>So %1 splits off.</source>
        <translation>Então %1 se separa.</translation>
    </message>
    <message>
        <source>Excursions</source>
        <translation>Excursões</translation>
    </message>
    <message>
        <source>The head never gets past this prefix, so %1 is a trap.</source>
        <translation>A cabeça nunca passa deste prefixo, logo %1 é um estado de erro.</translation>
    </message>
    <message>
        <source>The head first leaves this prefix in %1.</source>
        <translation>A cabeça sai deste prefixo pela primeira vez em %1.</translation>
    </message>
    <message>
        <source>With ◁ next, it gets there in a final state, so %1 is final.</source>
        <translation>Com ◁ a seguir, ela chega lá em um estado final, logo %1 é final.</translation>
    </message>
    <message>
        <source>With ◁ next, it never gets there in a final state, so %1 is not final.</source>
        <translation>Com ◁ a seguir, ela nunca chega lá em um estado final, logo %1 não é final.</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Composição</translation>
    </message>
    <message>
        <source>The image of a language</source>
        <translation>A imagem de uma linguagem</translation>
    </message>
    <message>
        <source>The preimage of a language</source>
        <translation>A pré-imagem de uma linguagem</translation>
    </message>
    <message>
        <source>start ← the pairs of initial states</source>
        <translation>início ← os pares de estados iniciais</translation>
    </message>
    <message>
        <source>for each pair (p, q), in the order found:</source>
        <translation>para cada par (p, q), na ordem de descoberta:</translation>
    </message>
    <message>
        <source>  both move, if q reads what p gives</source>
        <translation>  ambos avançam, se q lê o que p produz</translation>
    </message>
    <message>
        <source>  p moves alone, if it gives nothing</source>
        <translation>  só p avança, se não produz nada</translation>
    </message>
    <message>
        <source>  q moves alone, if it reads nothing</source>
        <translation>  só q avança, se não lê nada</translation>
    </message>
    <message>
        <source>One of the automata has no initial state, so there is no pair to start from.</source>
        <translation>Um dos autômatos não tem estado inicial, então não há par por onde começar.</translation>
    </message>
    <message>
        <source>The two run side by side, starting together in %1.</source>
        <translation>Os dois executam lado a lado, começando juntos em %1.</translation>
    </message>
    <message>
        <source>So %1 goes to %2 with %3.</source>
        <translation>Então %1 vai para %2 com %3.</translation>
    </message>
    <message numerus="yes">
        <source>No other pair can be reached. The product has %n state(s), and %1.</source>
        <translation>
            <numerusform>Nenhum outro par é acessível. O produto tem %n estado, e %1.</numerusform>
            <numerusform>Nenhum outro par é acessível. O produto tem %n estados, e %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>From Moore to Mealy</source>
        <translation>De Moore para Mealy</translation>
    </message>
    <message>
        <source>keep the states</source>
        <translation>mantenha os estados</translation>
    </message>
    <message>
        <source>for each state q:</source>
        <translation>para cada estado q:</translation>
    </message>
    <message>
        <source>  each transition into q writes q’s output</source>
        <translation>  cada transição para q escreve a saída de q</translation>
    </message>
    <message>
        <source>The states stay. Their outputs move onto the transitions that enter them.</source>
        <translation>Os estados permanecem. Suas saídas passam para as transições que chegam a eles.</translation>
    </message>
    <message>
        <source>No transition enters %1, so none writes its output, %2.</source>
        <translation>Nenhuma transição chega a %1, então nenhuma escreve sua saída, %2.</translation>
    </message>
    <message>
        <source>The output of %1 is %2, so each transition into it writes that.</source>
        <translation>A saída de %1 é %2, então é isso que cada transição que chega a ele escreve.</translation>
    </message>
    <message>
        <source>From Mealy to Moore</source>
        <translation>De Mealy para Moore</translation>
    </message>
    <message>
        <source>start in a copy with no output</source>
        <translation>comece em uma cópia sem saída</translation>
    </message>
    <message>
        <source>for each copy, and each transition:</source>
        <translation>para cada cópia e cada transição:</translation>
    </message>
    <message>
        <source>  copy its target for its output, if new</source>
        <translation>  copie o destino para essa saída, se nova</translation>
    </message>
    <message>
        <source>  go to the copy with that output</source>
        <translation>  vá para a cópia com essa saída</translation>
    </message>
    <message>
        <source>A state needs a copy for each output with which it is entered. At the start nothing is written, so %1 has no output.</source>
        <translation>Um estado precisa de uma cópia para cada saída com que se chega a ele. No início nada é escrito, então %1 não tem saída.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and writes %4.</source>
        <translation>Com %1, %2 vai para %3 e escreve %4.</translation>
    </message>
    <message>
        <source>That takes a new copy, %1.</source>
        <translation>Isso exige uma nova cópia, %1.</translation>
    </message>
    <message>
        <source>The copy %1 has that output already.</source>
        <translation>A cópia %1 já tem essa saída.</translation>
    </message>
    <message>
        <source>Minimizing by rounds</source>
        <translation>Minimização por rodadas</translation>
    </message>
    <message>
        <source>group the states by their outputs</source>
        <translation>agrupe os estados por suas saídas</translation>
    </message>
    <message>
        <source>repeat until nothing splits:</source>
        <translation>repita até nada se dividir:</translation>
    </message>
    <message>
        <source>  split by the blocks that symbols lead to</source>
        <translation>  divida pelos blocos a que os símbolos levam</translation>
    </message>
    <message>
        <source>States start in one block if they have the same output, and read the same symbols.</source>
        <translation>Os estados começam no mesmo bloco se têm a mesma saída e leem os mesmos símbolos.</translation>
    </message>
    <message>
        <source>States start in one block if they write the same for each symbol.</source>
        <translation>Os estados começam no mesmo bloco se escrevem o mesmo para cada símbolo.</translation>
    </message>
    <message>
        <source>Round %1 splits nothing.</source>
        <translation>A rodada %1 não divide nada.</translation>
    </message>
    <message numerus="yes">
        <source>Each block becomes one state, which makes %n state(s).</source>
        <translation>
            <numerusform>Cada bloco torna-se um estado, o que dá %n estado.</numerusform>
            <numerusform>Cada bloco torna-se um estado, o que dá %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Shepherdson’s construction</source>
        <translation>Construção de Shepherdson</translation>
    </message>
    <message>
        <source>start ← the table of the prefix ▷</source>
        <translation>início ← a tabela do prefixo ▷</translation>
    </message>
    <message>
        <source>for each table, and each symbol c:</source>
        <translation>para cada tabela e cada símbolo c:</translation>
    </message>
    <message>
        <source>  follow the head on c; the table says</source>
        <translation>  siga a cabeça sobre c; a tabela diz</translation>
    </message>
    <message>
        <source>    how it returns from a move left</source>
        <translation>    como ela volta de um passo à esquerda</translation>
    </message>
    <message>
        <source>  add the new table, if it is new</source>
        <translation>  adicione a tabela obtida, se for nova</translation>
    </message>
    <message>
        <source>the tables are the states of a DFA</source>
        <translation>as tabelas são os estados de um AFD</translation>
    </message>
    <message>
        <source>All that matters of a prefix is how the head leaves it: at first, and after coming back in each state. The first prefix is ▷.</source>
        <translation>De um prefixo, só importa como a cabeça sai dele: na primeira vez e depois de voltar em cada estado. O primeiro prefixo é ▷.</translation>
    </message>
    <message numerus="yes">
        <source>No other table comes up. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Não surge nenhuma outra tabela. O AFD tem %n estado.</numerusform>
            <numerusform>Não surge nenhuma outra tabela. O AFD tem %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word leaves each state where it is. That is the identity.</source>
        <translation>A palavra vazia deixa cada estado onde está. Essa é a identidade.</translation>
    </message>
    <message>
        <source>Follow %1 from each entry of the row of %2.</source>
        <translation>Siga %1 a partir de cada entrada da linha de %2.</translation>
    </message>
    <message>
        <source>That row is new: it is the element %1.</source>
        <translation>Essa linha é nova: é o elemento %1.</translation>
    </message>
    <message>
        <source>That gives the row of %2, so %1 = %2.</source>
        <translation>Isso dá a linha de %2, logo %1 = %2.</translation>
    </message>
    <message>
        <source>The relations so far imply that.</source>
        <translation>Isso decorre das relações já obtidas.</translation>
    </message>
    <message>
        <source>The syntactic monoid</source>
        <translation>O monoide sintático</translation>
    </message>
    <message>
        <source>The transition monoid</source>
        <translation>O monoide de transição</translation>
    </message>
    <message>
        <source>start with the identity</source>
        <translation>comece com a identidade</translation>
    </message>
    <message>
        <source>for each element x, and each symbol c:</source>
        <translation>para cada elemento x e cada símbolo c:</translation>
    </message>
    <message>
        <source>  work out what xc does to each state</source>
        <translation>  calcule o que xc faz com cada estado</translation>
    </message>
    <message>
        <source>  if that is new, xc is an element</source>
        <translation>  se isso é novo, xc é um elemento</translation>
    </message>
    <message>
        <source>  else xc equals an earlier one</source>
        <translation>  senão, xc é igual a um anterior</translation>
    </message>
    <message>
        <source>the elements are the monoid</source>
        <translation>os elementos formam o monoide</translation>
    </message>
    <message numerus="yes">
        <source>The monoid has %n element(s). Those with a ✓ take an initial state to a final one.</source>
        <translation>
            <numerusform>O monoide tem %n elemento. Os marcados com ✓ levam um estado inicial a um final.</numerusform>
            <numerusform>O monoide tem %n elementos. Os marcados com ✓ levam um estado inicial a um final.</numerusform>
        </translation>
    </message>
    <message>
        <source>They are the final states of the result.</source>
        <translation>Eles são os estados finais do resultado.</translation>
    </message>
    <message>
        <source>M(c) has a 1 for each transition on c</source>
        <translation>M(c) tem um 1 para cada transição com c</translation>
    </message>
    <message>
        <source>P ← the identity matrix</source>
        <translation>P ← a matriz identidade</translation>
    </message>
    <message>
        <source>for each symbol c: P ← P · M(c)</source>
        <translation>para cada símbolo c: P ← P · M(c)</translation>
    </message>
    <message>
        <source>accept if P joins initial and final</source>
        <translation>aceite se P liga inicial a final</translation>
    </message>
    <message>
        <source>The symbol’s matrix</source>
        <translation>A matriz do símbolo</translation>
    </message>
    <message>
        <source>The matrix of %1 has a 1 wherever %1 leads from the row’s state to the column’s.</source>
        <translation>A matriz de %1 tem um 1 onde %1 leva do estado da linha ao da coluna.</translation>
    </message>
    <message>
        <source>The product</source>
        <translation>O produto</translation>
    </message>
    <message>
        <source>The empty word leads from each state to itself alone.</source>
        <translation>A palavra vazia leva cada estado apenas a ele mesmo.</translation>
    </message>
    <message>
        <source>Times the matrix of %1: each row becomes the union of the rows that it had a 1 for. That is the matrix of %2.</source>
        <translation>Vezes a matriz de %1: cada linha torna-se a união das linhas para as quais tinha um 1. Essa é a matriz de %2.</translation>
    </message>
    <message>
        <source>There is a 1 from the initial state %1 to the final state %2, so the word is accepted.</source>
        <translation>Há um 1 do estado inicial %1 para o estado final %2, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>No 1 joins an initial state to a final one, so the word is rejected.</source>
        <translation>Nenhum 1 liga um estado inicial a um final, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>  note which block each symbol leads to</source>
        <translation>  anote a que bloco cada símbolo leva</translation>
    </message>
    <message>
        <source>  split each block by these signatures</source>
        <translation>  divida cada bloco por essas assinaturas</translation>
    </message>
    <message>
        <source>until a round splits nothing</source>
        <translation>até uma rodada não dividir nada</translation>
    </message>
    <message>
        <source>Round 0.</source>
        <translation>Rodada 0.</translation>
    </message>
    <message>
        <source>Round %1. For each state, note the block that each symbol leads to: that row is its signature.</source>
        <translation>Rodada %1. Para cada estado, anote o bloco a que cada símbolo leva: essa linha é a assinatura dele.</translation>
    </message>
    <message>
        <source>In every block all signatures agree, so nothing splits, now or in any later round.</source>
        <translation>Em cada bloco todas as assinaturas coincidem, então nada se divide, nem agora nem em rodadas posteriores.</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Assinaturas</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloco</translation>
    </message>
    <message>
        <source>So block %1 splits by signature, into %2.</source>
        <translation>Então o bloco %1 se divide, por assinatura, em %2.</translation>
    </message>
    <message>
        <source>By the table, %1 takes %2 into block %3, but %4 into block %5.</source>
        <translation>Pela tabela, %1 leva %2 ao bloco %3, mas %4 ao bloco %5.</translation>
    </message>
    <message>
        <source>No word is accepted, so there is no state to start from.</source>
        <translation>Nenhuma palavra é aceita, então não há estado por onde começar.</translation>
    </message>
    <message>
        <source>That leads from %1 to the new state %2.</source>
        <translation>Isso leva de %1 ao novo estado %2.</translation>
    </message>
    <message>
        <source>That leads from %1 to %2.</source>
        <translation>Isso leva de %1 a %2.</translation>
    </message>
    <message>
        <source>The shuffle</source>
        <translation>O embaralhamento</translation>
    </message>
    <message>
        <source>start ← the pair of initial states</source>
        <translation>início ← o par de estados iniciais</translation>
    </message>
    <message>
        <source>for each pair (p, q) and symbol c:</source>
        <translation>para cada par (p, q) e símbolo c:</translation>
    </message>
    <message>
        <source>  p reads c while q waits, or</source>
        <translation>  p lê c enquanto q espera, ou</translation>
    </message>
    <message>
        <source>  q reads c while p waits</source>
        <translation>  q lê c enquanto p espera</translation>
    </message>
    <message>
        <source>a pair is final if both its states are</source>
        <translation>um par é final se ambos os estados são</translation>
    </message>
    <message>
        <source>The first automaton goes from %1 to %2 on %3, while the second waits.</source>
        <translation>O primeiro autômato vai de %1 para %2 com %3, enquanto o segundo espera.</translation>
    </message>
    <message>
        <source>The second automaton goes from %1 to %2 on %3, while the first waits.</source>
        <translation>O segundo autômato vai de %1 para %2 com %3, enquanto o primeiro espera.</translation>
    </message>
    <message>
        <source>Each symbol is read by one of the two automata, and a pair remembers where both are. They start in %1.</source>
        <translation>Cada símbolo é lido por um dos dois autômatos, e um par guarda onde ambos estão. Eles começam em %1.</translation>
    </message>
    <message>
        <source>It is final, because both its states are.</source>
        <translation>Ele é final, porque seus dois estados são.</translation>
    </message>
    <message>
        <source>No other pair can be reached. A word is accepted if its symbols can be dealt out so that both automata accept theirs.</source>
        <translation>Nenhum outro par é acessível. Uma palavra é aceita se seus símbolos podem ser repartidos de modo que cada autômato aceite a sua parte.</translation>
    </message>
    <message>
        <source>The first halves</source>
        <translation>As primeiras metades</translation>
    </message>
    <message>
        <source>start ← (an initial state, a final state)</source>
        <translation>início ← (um estado inicial, um final)</translation>
    </message>
    <message>
        <source>  p reads c, and q steps back on any symbol</source>
        <translation>  p lê c, e q recua com qualquer símbolo</translation>
    </message>
    <message>
        <source>a pair is final if p and q have met</source>
        <translation>um par é final se p e q se encontraram</translation>
    </message>
    <message>
        <source>The front finger goes from %1 to %2 on %3, and the back finger steps back from %4 to %5.</source>
        <translation>O dedo da frente vai de %1 para %2 com %3, e o dedo de trás recua de %4 para %5.</translation>
    </message>
    <message>
        <source>One finger reads the word from an initial state. Another walks backwards from a final state, guessing a second half of the same length. They start as %1.</source>
        <translation>Um dedo lê a palavra a partir de um estado inicial. Outro anda para trás a partir de um estado final, adivinhando uma segunda metade de mesmo comprimento. Eles começam como %1.</translation>
    </message>
    <message>
        <source>It is final, because the fingers have met.</source>
        <translation>Ele é final, porque os dedos se encontraram.</translation>
    </message>
    <message>
        <source>No other pair can be reached. Where the fingers meet, the word read and the path guessed make one accepting run.</source>
        <translation>Nenhum outro par é acessível. Onde os dedos se encontram, a palavra lida e o caminho adivinhado formam uma execução de aceitação.</translation>
    </message>
    <message>
        <source>The cyclic shifts yx of words xy</source>
        <translation>Os deslocamentos cíclicos yx das palavras xy</translation>
    </message>
    <message>
        <source>guess the state m between x and y</source>
        <translation>adivinhe o estado m entre x e y</translation>
    </message>
    <message>
        <source>part 1: read y, from m on</source>
        <translation>parte 1: leia y, a partir de m</translation>
    </message>
    <message>
        <source>at a final state, jump to an initial one</source>
        <translation>em um estado final, salte para um inicial</translation>
    </message>
    <message>
        <source>part 2: read x</source>
        <translation>parte 2: leia x</translation>
    </message>
    <message>
        <source>accept on coming back to m</source>
        <translation>aceite ao voltar a m</translation>
    </message>
    <message>
        <source>%1 is final, so y may end here. Jump to the initial state %2 to read x.</source>
        <translation>%1 é final, então y pode terminar aqui. Salte para o estado inicial %2 para ler x.</translation>
    </message>
    <message>
        <source>Within y, go from %1 to %2 on %3.</source>
        <translation>Dentro de y, vá de %1 para %2 com %3.</translation>
    </message>
    <message>
        <source>Within x, go from %1 to %2 on %3.</source>
        <translation>Dentro de x, vá de %1 para %2 com %3.</translation>
    </message>
    <message>
        <source>A state (m, p, n) holds the guess m, the current state p and the part n of the word. Any state on an accepting path may be the guess: start in %1.</source>
        <translation>Um estado (m, p, n) guarda o palpite m, o estado atual p e a parte n da palavra. Qualquer estado em um caminho de aceitação pode ser o palpite: comece em %1.</translation>
    </message>
    <message>
        <source>It is final, because the run is back at its guess.</source>
        <translation>Ele é final, porque a execução voltou ao seu palpite.</translation>
    </message>
    <message>
        <source>No other state can be reached. An accepted word is the end of an accepting run, followed by its beginning.</source>
        <translation>Nenhum outro estado é acessível. Uma palavra aceita é o fim de uma execução de aceitação, seguido do começo dela.</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Tabela de transições</translation>
    </message>
    <message>
        <source>Start with the set of initial states, %1.</source>
        <translation>Comece com o conjunto dos estados iniciais, %1.</translation>
    </message>
    <message>
        <source>Start with the initial states, %1, and all that %2-moves reach from there: %3.</source>
        <translation>Comece com os estados iniciais, %1, e tudo o que as transições-%2 alcançam a partir deles: %3.</translation>
    </message>
    <message numerus="yes">
        <source>Every set has been followed on every symbol. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Todos os conjuntos foram seguidos com todos os símbolos. O AFD tem %n estado.</numerusform>
            <numerusform>Todos os conjuntos foram seguidos com todos os símbolos. O AFD tem %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is final, because %1 is.</source>
        <translation>Ele é final, porque %1 é final.</translation>
    </message>
    <message>
        <source>The empty set stays empty on %1.</source>
        <translation>O conjunto vazio continua vazio com %1.</translation>
    </message>
    <message>
        <source>No state of %1 has a transition on %2, so that leads to the empty set.</source>
        <translation>Nenhum estado de %1 tem transição com %2, então isso leva ao conjunto vazio.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3.</source>
        <translation>Com %1, os estados de %2 vão para %3.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3, and %4-moves widen that to %5.</source>
        <translation>Com %1, os estados de %2 vão para %3, e as transições-%4 ampliam isso para %5.</translation>
    </message>
    <message>
        <source>It is left out.</source>
        <translation>Ele é omitido.</translation>
    </message>
    <message>
        <source>That set is new, and becomes a state.</source>
        <translation>Esse conjunto é novo e torna-se um estado.</translation>
    </message>
    <message>
        <source>That set is a state already.</source>
        <translation>Esse conjunto já é um estado.</translation>
    </message>
    <message>
        <source>start ← closure of the initial states</source>
        <translation>início ← fecho dos estados iniciais</translation>
    </message>
    <message>
        <source>for each set S, in the order found:</source>
        <translation>para cada conjunto S, na ordem de descoberta:</translation>
    </message>
    <message>
        <source>  for each symbol c:</source>
        <translation>  para cada símbolo c:</translation>
    </message>
    <message>
        <source>    T ← closure of where c leads from S</source>
        <translation>    T ← fecho dos destinos de S com c</translation>
    </message>
    <message>
        <source>    if T is new:</source>
        <translation>    se T é novo:</translation>
    </message>
    <message>
        <source>      add T, final if a member is</source>
        <translation>      adicione T, final se contém um final</translation>
    </message>
    <message>
        <source>    add S → T on c</source>
        <translation>    adicione S → T com c</translation>
    </message>
    <message>
        <source>the sets are the states of the DFA</source>
        <translation>os conjuntos são os estados do AFD</translation>
    </message>
    <message>
        <source>a pair is final if either state is</source>
        <translation>um par é final se algum dos estados é</translation>
    </message>
    <message>
        <source>a pair is final if only its first state is</source>
        <translation>um par é final se só o primeiro estado é</translation>
    </message>
    <message>
        <source>a pair is final if exactly one state is</source>
        <translation>um par é final se exatamente um estado é</translation>
    </message>
    <message>
        <source>    follow c from p to p′, and from q to q′</source>
        <translation>    siga c de p para p′, e de q para q′</translation>
    </message>
    <message>
        <source>    add (p′, q′) if it is new</source>
        <translation>    adicione (p′, q′) se for novo</translation>
    </message>
    <message>
        <source>    add (p, q) → (p′, q′) on c</source>
        <translation>    adicione (p, q) → (p′, q′) com c</translation>
    </message>
    <message>
        <source>The product construction</source>
        <translation>A construção do produto</translation>
    </message>
    <message>
        <source>Both automata read the same word side by side, starting together in %1.</source>
        <translation>Os dois autômatos leem a mesma palavra lado a lado, começando juntos em %1.</translation>
    </message>
    <message>
        <source>The pair %1 is new.</source>
        <translation>O par %1 é novo.</translation>
    </message>
    <message>
        <source>The pair %1 is a state already.</source>
        <translation>O par %1 já é um estado.</translation>
    </message>
    <message>
        <source>From %1, one automaton takes an %2-move while the other waits.</source>
        <translation>A partir de %1, um autômato segue uma transição-%2 enquanto o outro espera.</translation>
    </message>
    <message>
        <source>On %1, the first goes from %2 to %3, and the second from %4 to %5.</source>
        <translation>Com %1, o primeiro vai de %2 para %3, e o segundo, de %4 para %5.</translation>
    </message>
    <message>
        <source>only its first state is</source>
        <translation>só seu primeiro estado é final</translation>
    </message>
    <message>
        <source>only its second state is</source>
        <translation>só seu segundo estado é final</translation>
    </message>
    <message>
        <source>both its states are</source>
        <translation>seus dois estados são finais</translation>
    </message>
    <message>
        <source>neither of its states is</source>
        <translation>nenhum de seus estados é final</translation>
    </message>
    <message>
        <source>It is final, because %1.</source>
        <translation>Ele é final, porque %1.</translation>
    </message>
    <message>
        <source>It is not final, because %1.</source>
        <translation>Ele não é final, porque %1.</translation>
    </message>
    <message>
        <source>The word %1 is accepted. Follow its run from %2, and watch for a state that comes twice.</source>
        <translation>A palavra %1 é aceita. Acompanhe sua execução a partir de %2 e observe se algum estado se repete.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, for the first time.</source>
        <translation>Ler %1 leva a %2, pela primeira vez.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, where the run has been before. It has gone round a loop.</source>
        <translation>Ler %1 leva a %2, onde a execução já esteve. Ela percorreu um ciclo.</translation>
    </message>
    <message>
        <source>u = %1, v = %2 and w = %3</source>
        <translation>u = %1, v = %2 e w = %3</translation>
    </message>
    <message>
        <source>Pumping a word</source>
        <translation>Bombeamento de uma palavra</translation>
    </message>
    <message>
        <source>take an accepting run</source>
        <translation>tome uma execução de aceitação</translation>
    </message>
    <message>
        <source>follow it until a state comes again</source>
        <translation>siga-a até um estado se repetir</translation>
    </message>
    <message>
        <source>cut the word into u, the loop v, and w</source>
        <translation>corte a palavra em u, o ciclo v e w</translation>
    </message>
    <message>
        <source>uvᵏw is accepted, for every k</source>
        <translation>uvᵏw é aceita, para todo k</translation>
    </message>
    <message>
        <source>Cut the word at the two visits to %1: %2. The loop reads v.</source>
        <translation>Corte a palavra nas duas passagens por %1: %2. O ciclo lê v.</translation>
    </message>
    <message>
        <source>With k = 0, the run skips the loop.</source>
        <translation>Com k = 0, a execução pula o ciclo.</translation>
    </message>
    <message numerus="yes">
        <source>With k = %n, the run goes round the loop %n time(s).</source>
        <translation>
            <numerusform>Com k = %n, a execução percorre o ciclo %n vez.</numerusform>
            <numerusform>Com k = %n, a execução percorre o ciclo %n vezes.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is still in %1 when w begins, so %2 is accepted.</source>
        <translation>Ela ainda está em %1 quando w começa, portanto %2 é aceita.</translation>
    </message>
    <message>
        <source>Keep the states and the transitions on symbols. What the %1-moves did must now be made up for.</source>
        <translation>Mantenha os estados e as transições com símbolos. Agora é preciso compensar o que as transições-%1 faziam.</translation>
    </message>
    <message>
        <source>on %1 to %2, like %3</source>
        <translation>com %1 para %2, como %3</translation>
    </message>
    <message>
        <source>So %1 must be able to move as they do: %2.</source>
        <translation>Então %1 precisa poder se mover como eles: %2.</translation>
    </message>
    <message>
        <source>%1 becomes final, because it reached the final state %2 without reading a symbol.</source>
        <translation>%1 torna-se final, porque alcançava o estado final %2 sem ler nenhum símbolo.</translation>
    </message>
    <message>
        <source>Removing %1-moves</source>
        <translation>Remoção de transições-%1</translation>
    </message>
    <message>
        <source>copy all but the %1-moves</source>
        <translation>copie tudo, menos as transições-%1</translation>
    </message>
    <message>
        <source>for each state p with an %1-move:</source>
        <translation>para cada estado p com transição-%1:</translation>
    </message>
    <message>
        <source>  C ← all that %1-moves reach from p</source>
        <translation>  C ← fecho-%1 de p</translation>
    </message>
    <message>
        <source>  for each q → r on c, with q in C:</source>
        <translation>  para cada q → r com c, sendo q em C:</translation>
    </message>
    <message>
        <source>    add p → r on c</source>
        <translation>    adicione p → r com c</translation>
    </message>
    <message>
        <source>  p is final if a state of C is</source>
        <translation>  p é final se algum estado de C é</translation>
    </message>
    <message>
        <source>the result accepts the same words</source>
        <translation>o resultado aceita as mesmas palavras</translation>
    </message>
    <message>
        <source>Without reading a symbol, %1 reaches the states %2.</source>
        <translation>Sem ler nenhum símbolo, %1 alcança os estados %2.</translation>
    </message>
    <message>
        <source>The others have no transition on a symbol for it to take over.</source>
        <translation>Os outros não têm nenhuma transição com símbolo que ele possa herdar.</translation>
    </message>
    <message>
        <source>No %1-move is left, and the result accepts the same words.</source>
        <translation>Não resta nenhuma transição-%1, e o resultado aceita as mesmas palavras.</translation>
    </message>
    <message>
        <source>A word read backwards starts where it ended: the final states, %1, become initial, and the initial states, %2, become final.</source>
        <translation>Uma palavra lida de trás para a frente começa onde terminava: os estados finais, %1, tornam-se iniciais, e os estados iniciais, %2, tornam-se finais.</translation>
    </message>
    <message>
        <source>swap the initial and the final states</source>
        <translation>troque os estados iniciais com os finais</translation>
    </message>
    <message>
        <source>for each transition p → q on c:</source>
        <translation>para cada transição p → q com c:</translation>
    </message>
    <message>
        <source>  add q → p on c</source>
        <translation>  adicione q → p com c</translation>
    </message>
    <message>
        <source>the result reads words backwards</source>
        <translation>o resultado lê as palavras ao contrário</translation>
    </message>
    <message>
        <source>Every path now runs backwards, so the result accepts the mirror image of each accepted word.</source>
        <translation>Agora todo caminho corre ao contrário, portanto o resultado aceita o reverso de cada palavra aceita.</translation>
    </message>
    <message>
        <source>Start in %1, with what %2-moves reach.</source>
        <translation>Comece em %1, incluindo o que as transições-%2 alcançam.</translation>
    </message>
    <message>
        <source>Read %1: from %2 to %3.</source>
        <translation>Leia %1: de %2 para %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n symbol(s) left.</source>
        <translation>
            <numerusform>Resta %n símbolo.</numerusform>
            <numerusform>Restam %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is final, so the word is accepted.</source>
        <translation>%1 é final, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>No word of the second language leads to %1, so it is not initial.</source>
        <translation>Nenhuma palavra da segunda linguagem leva a %1, então ele não é inicial.</translation>
    </message>
    <message>
        <source>No word of the second language is accepted from %1, so it is not final.</source>
        <translation>Nenhuma palavra da segunda linguagem é aceita a partir de %1, então ele não é final.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and leads to %1, so %1 is initial.</source>
        <translation>A palavra %2 pertence à segunda linguagem e leva a %1, então %1 é inicial.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and is accepted from %1, so %1 is final.</source>
        <translation>A palavra %2 pertence à segunda linguagem e é aceita a partir de %1, então %1 é final.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Completamento</translation>
    </message>
    <message>
        <source>add a trap state, which is not final</source>
        <translation>adicione um estado de erro, não final</translation>
    </message>
    <message>
        <source>for each state p and symbol c:</source>
        <translation>para cada estado p e símbolo c:</translation>
    </message>
    <message>
        <source>  if p has no transition on c:</source>
        <translation>  se p não tem transição com c:</translation>
    </message>
    <message>
        <source>    add p → trap on c</source>
        <translation>    adicione p → erro com c</translation>
    </message>
    <message>
        <source>the language is the same</source>
        <translation>a linguagem é a mesma</translation>
    </message>
    <message>
        <source>Every state has a transition on every symbol already, so no trap is needed.</source>
        <translation>Todo estado já tem transição com todos os símbolos, então não é preciso um estado de erro.</translation>
    </message>
    <message>
        <source>Some transitions are missing. Add the trap state %1, from which no word will be accepted.</source>
        <translation>Faltam algumas transições. Adicione o estado de erro %1, a partir do qual nenhuma palavra será aceita.</translation>
    </message>
    <message>
        <source>The trap %1 itself stays where it is on %2.</source>
        <translation>O próprio estado de erro %1 fica onde está com %2.</translation>
    </message>
    <message>
        <source>%1 has no transition on %2, so it goes to the trap.</source>
        <translation>%1 não tem transição com %2, então vai para o estado de erro.</translation>
    </message>
    <message>
        <source>A run that used to get stuck now ends in the trap. Either way that run does not accept.</source>
        <translation>Uma execução que antes travava agora termina no estado de erro. Nos dois casos, ela não aceita.</translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>search forwards from the initial states</source>
        <translation>busque para a frente, a partir dos iniciais</translation>
    </message>
    <message>
        <source>search backwards from the final states</source>
        <translation>busque para trás, a partir dos finais</translation>
    </message>
    <message>
        <source>keep the states that both searches find</source>
        <translation>mantenha os estados achados nas duas buscas</translation>
    </message>
    <message>
        <source>Follow the transitions from the initial states.</source>
        <translation>Siga as transições a partir dos estados iniciais.</translation>
    </message>
    <message>
        <source>They lead to every state.</source>
        <translation>Elas levam a todos os estados.</translation>
    </message>
    <message>
        <source>No word leads to %1.</source>
        <translation>Nenhuma palavra leva a %1.</translation>
    </message>
    <message>
        <source>Follow the transitions backwards from the final states.</source>
        <translation>Siga as transições para trás, a partir dos estados finais.</translation>
    </message>
    <message>
        <source>Every state has a way to one.</source>
        <translation>Todo estado tem um caminho até um deles.</translation>
    </message>
    <message>
        <source>No word is accepted from %1.</source>
        <translation>Nenhuma palavra é aceita a partir de %1.</translation>
    </message>
    <message>
        <source>Both searches found every state, so there is none to remove.</source>
        <translation>As duas buscas encontraram todos os estados, então não há nenhum a remover.</translation>
    </message>
    <message>
        <source>An accepting run passes only through states that both searches found. Keeping just those leaves the language as it is.</source>
        <translation>Uma execução de aceitação só passa por estados que as duas buscas encontraram. Manter apenas esses não altera a linguagem.</translation>
    </message>
    <message>
        <source>The complement</source>
        <translation>O complemento</translation>
    </message>
    <message>
        <source>start from a complete DFA</source>
        <translation>parta de um AFD completo</translation>
    </message>
    <message>
        <source>make its final states not final</source>
        <translation>torne não finais os estados finais</translation>
    </message>
    <message>
        <source>make its other states final</source>
        <translation>torne finais os demais estados</translation>
    </message>
    <message>
        <source>In a complete DFA each word has exactly one run, and the state in which that ends gives the verdict.</source>
        <translation>Em um AFD completo, cada palavra tem exatamente uma execução, e o estado em que ela termina dá o veredito.</translation>
    </message>
    <message>
        <source>No state is final, so there is none to change.</source>
        <translation>Nenhum estado é final, então não há nenhum a alterar.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were accepted. Now they are rejected.</source>
        <translation>As palavras que levam a %1 eram aceitas. Agora são rejeitadas.</translation>
    </message>
    <message>
        <source>There is no other state, so now no word is accepted.</source>
        <translation>Não há outro estado, então agora nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were rejected. Now they are accepted.</source>
        <translation>As palavras que levam a %1 eram rejeitadas. Agora são aceitas.</translation>
    </message>
    <message>
        <source>The left quotient</source>
        <translation>O quociente à esquerda</translation>
    </message>
    <message>
        <source>The right quotient</source>
        <translation>O quociente à direita</translation>
    </message>
    <message>
        <source>for each state p of the first automaton:</source>
        <translation>para cada estado p do primeiro autômato:</translation>
    </message>
    <message>
        <source>  p is initial if a word of the second leads to p</source>
        <translation>  p é inicial se uma palavra do segundo leva a p</translation>
    </message>
    <message>
        <source>  p is final if a word of the second is accepted from p</source>
        <translation>  p é final se de p se aceita palavra do segundo</translation>
    </message>
    <message>
        <source>keep all the transitions</source>
        <translation>mantenha todas as transições</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the front. So a run may start wherever such a word would have led.</source>
        <translation>Uma palavra da segunda linguagem é cortada do início. Assim, uma execução pode começar em qualquer estado a que tal palavra teria levado.</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the end. So a run may stop wherever such a word would lead on to a final state.</source>
        <translation>Uma palavra da segunda linguagem é cortada do fim. Assim, uma execução pode parar em qualquer estado de onde tal palavra levaria a um estado final.</translation>
    </message>
    <message>
        <source>The rest of the word is read as before, so the transitions stay as they are.</source>
        <translation>O resto da palavra é lido como antes, então as transições ficam como estão.</translation>
    </message>
    <message>
        <source>The inverse of a morphism h</source>
        <translation>O inverso de um homomorfismo h</translation>
    </message>
    <message>
        <source>  read the word h(c) from p</source>
        <translation>  leia a palavra h(c) a partir de p</translation>
    </message>
    <message>
        <source>  add p → q on c for each end q</source>
        <translation>  adicione p → q com c para cada destino q</translation>
    </message>
    <message>
        <source>x is accepted if h(x) was</source>
        <translation>x é aceita se h(x) era</translation>
    </message>
    <message>
        <source>The new automaton has the same states. On a symbol c it does what the old one does on the whole word h(c).</source>
        <translation>O novo autômato tem os mesmos estados. Com um símbolo c, ele faz o que o antigo faz com toda a palavra h(c).</translation>
    </message>
    <message>
        <source>h(%1) = %2 cannot be read from %3, so there is no transition on %1.</source>
        <translation>h(%1) = %2 não pode ser lida a partir de %3, então não há transição com %1.</translation>
    </message>
    <message>
        <source>h(%1) = %2 leads from %3 to %4. So does the symbol %1 now.</source>
        <translation>h(%1) = %2 leva de %3 a %4. Agora o símbolo %1 faz o mesmo.</translation>
    </message>
    <message>
        <source>A word x now leads where h(x) led, so it is accepted exactly if h(x) was.</source>
        <translation>Agora uma palavra x leva aonde h(x) levava, portanto é aceita se e somente se h(x) era.</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 comes from %3 to %4, but not to %5.</source>
        <translation>No bloco %1, uma transição com %2 vem de %3 para %4, mas não para %5.</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 goes into %3 from %4, but not from %5.</source>
        <translation>No bloco %1, uma transição com %2 entra em %3 a partir de %4, mas não de %5.</translation>
    </message>
    <message>
        <source>So it splits into %1 and %2.</source>
        <translation>Então ele se divide em %1 e %2.</translation>
    </message>
    <message>
        <source>Backwards: the initial states start apart from the others.</source>
        <translation>Para trás: os estados iniciais começam separados dos demais.</translation>
    </message>
    <message>
        <source>Forwards: the final states start apart from the others.</source>
        <translation>Para a frente: os estados finais começam separados dos demais.</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Unificado</translation>
    </message>
    <message>
        <source>No block splits any more, so the partition is stable.</source>
        <translation>Nenhum bloco se divide mais, portanto a partição é estável.</translation>
    </message>
    <message>
        <source>Each block holds one state, so there is nothing to merge.</source>
        <translation>Cada bloco contém um só estado, então não há nada a unificar.</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Átomos</translation>
    </message>
    <message>
        <source>Atom</source>
        <translation>Átomo</translation>
    </message>
    <message>
        <source>A shortest suffix in it</source>
        <translation>Um de seus menores sufixos</translation>
    </message>
    <message>
        <source>Selected sets, and what each symbol leaves</source>
        <translation>Conjuntos selecionados e o que cada símbolo deixa</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message numerus="yes">
        <source>The table starts with a selection that is sure to work: the language and each entry are unions of its sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>A tabela começa com uma seleção que certamente funciona: a linguagem e cada entrada são uniões de seus conjuntos. Logo, basta %n conjunto.</numerusform>
            <numerusform>A tabela começa com uma seleção que certamente funciona: a linguagem e cada entrada são uniões de seus conjuntos. Logo, bastam %n conjuntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>No selected part of %1 holds %2. Select its part %3, as set number %4.</source>
        <translation>Nenhuma parte selecionada de %1 contém %2. Selecione sua parte %3, como conjunto número %4.</translation>
    </message>
    <message>
        <source>%1 still lacks %2. Covering all that is open would take too many sets, so go back.</source>
        <translation>Ainda falta %2 em %1. Cobrir tudo o que está em aberto exigiria conjuntos demais, então retroceda.</translation>
    </message>
    <message numerus="yes">
        <source>The language and each entry of the table are unions of selected sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>A linguagem e cada entrada da tabela são uniões de conjuntos selecionados. Logo, basta %n conjunto.</numerusform>
            <numerusform>A linguagem e cada entrada da tabela são uniões de conjuntos selecionados. Logo, bastam %n conjuntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging by a stable partition</source>
        <translation>Unificação por uma partição estável</translation>
    </message>
    <message>
        <source>start with two blocks</source>
        <translation>comece com dois blocos</translation>
    </message>
    <message>
        <source>for each block S and each symbol c:</source>
        <translation>para cada bloco S e cada símbolo c:</translation>
    </message>
    <message>
        <source>  split blocks by who reaches S on c</source>
        <translation>  divida os blocos por quem chega a S com c</translation>
    </message>
    <message numerus="yes">
        <source>Neither direction merges any more. In all, %n state(s) became %1.</source>
        <translation>
            <numerusform>Nenhum dos sentidos unifica mais nada. Ao todo, passou-se de %n estado para %1.</numerusform>
            <numerusform>Nenhum dos sentidos unifica mais nada. Ao todo, passou-se de %n estados para %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>an atom is a class of suffixes</source>
        <translation>um átomo é uma classe de sufixos</translation>
    </message>
    <message>
        <source>a state is a set of atoms</source>
        <translation>um estado é um conjunto de átomos</translation>
    </message>
    <message>
        <source>q maps to one that holds its words</source>
        <translation>q é mapeado em um que contém suas palavras</translation>
    </message>
    <message numerus="yes">
        <source>That makes %n state(s).</source>
        <translation>
            <numerusform>Isso dá %n estado.</numerusform>
            <numerusform>Isso dá %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every NFA for the language maps into it.</source>
        <translation>Todo AFN para a linguagem pode ser mapeado nele.</translation>
    </message>
    <message>
        <source>%1 is on no accepting path, so it needs no image.</source>
        <translation>%1 não está em nenhum caminho de aceitação, então não precisa de imagem.</translation>
    </message>
    <message>
        <source>%1 maps to %2.</source>
        <translation>%1 é mapeado em %2.</translation>
    </message>
    <message>
        <source>Matz and Potthoff’s search</source>
        <translation>Busca de Matz e Potthoff</translation>
    </message>
    <message>
        <source>find the atoms of the language</source>
        <translation>encontre os átomos da linguagem</translation>
    </message>
    <message>
        <source>cover the language with sets of atoms:</source>
        <translation>cubra a linguagem com conjuntos de átomos:</translation>
    </message>
    <message>
        <source>  if all is covered, keep the selection</source>
        <translation>  se tudo está coberto, guarde a seleção</translation>
    </message>
    <message>
        <source>  else take a set that is not covered:</source>
        <translation>  senão, tome um conjunto não coberto:</translation>
    </message>
    <message>
        <source>    select a part of it, and go on</source>
        <translation>    selecione uma parte dele e continue</translation>
    </message>
    <message>
        <source>  go back if it cannot get smaller</source>
        <translation>  retroceda se não puder ficar menor</translation>
    </message>
    <message>
        <source>the selected sets are the states</source>
        <translation>os conjuntos selecionados são os estados</translation>
    </message>
    <message>
        <source>The reversed language has fewer atoms, so the search works on that.</source>
        <translation>A linguagem reversa tem menos átomos, por isso a busca trabalha com ela.</translation>
    </message>
    <message>
        <source>An atom is a class of suffixes that no prefix tells apart. The language is the union of %1.</source>
        <translation>Um átomo é uma classe de sufixos que nenhum prefixo distingue. A linguagem é a união de %1.</translation>
    </message>
    <message>
        <source>The NFA of the selection is turned round again.</source>
        <translation>O AFN da seleção é revertido de volta.</translation>
    </message>
    <message>
        <source>The search ends, since a fooling set of this size is known: accepted words, each cut in two, such that no two cuts can share a state.</source>
        <translation>A busca termina, pois se conhece um conjunto enganador (fooling set) deste tamanho: palavras aceitas, cada uma cortada em duas, de modo que dois cortes nunca possam compartilhar um estado.</translation>
    </message>
    <message>
        <source>draw a cell for each pair of states</source>
        <translation>desenhe uma célula por par de estados</translation>
    </message>
    <message>
        <source>mark (final, not final) with %1</source>
        <translation>marque (final, não final) com %1</translation>
    </message>
    <message>
        <source>for each marked pair, with its word w:</source>
        <translation>para cada par marcado, com sua palavra w:</translation>
    </message>
    <message>
        <source>  for each open pair that c takes to it:</source>
        <translation>  para cada par em aberto que c leva a ele:</translation>
    </message>
    <message>
        <source>    mark that pair with cw</source>
        <translation>    marque esse par com cw</translation>
    </message>
    <message>
        <source>the open pairs are equivalent</source>
        <translation>os pares em aberto são equivalentes</translation>
    </message>
    <message>
        <source>The table has a cell for each pair of states. A pair is marked when a word separates it: a word accepted from just one of the two.</source>
        <translation>A tabela tem uma célula para cada par de estados. Um par é marcado quando uma palavra o distingue: uma palavra aceita a partir de apenas um dos dois.</translation>
    </message>
    <message>
        <source>No pair has just one final state, so the empty word separates none.</source>
        <translation>Nenhum par tem exatamente um estado final, então a palavra vazia não distingue nenhum.</translation>
    </message>
    <message>
        <source>The empty word separates a final state from one that is not. Mark each such pair with %1.</source>
        <translation>A palavra vazia distingue um estado final de um não final. Marque cada par assim com %1.</translation>
    </message>
    <message>
        <source>%1 is final and %2 is not, so the empty word separates them.</source>
        <translation>%1 é final e %2 não é, então a palavra vazia os distingue.</translation>
    </message>
    <message>
        <source>On %1, the pair (%2, %3) goes to (%4, %5), which the word %6 separates. So the word %7 separates (%2, %3).</source>
        <translation>Com %1, o par (%2, %3) vai para (%4, %5), que a palavra %6 distingue. Logo, a palavra %7 distingue (%2, %3).</translation>
    </message>
    <message>
        <source>Every pair is marked: no two states are equivalent.</source>
        <translation>Todos os pares estão marcados: não há dois estados equivalentes.</translation>
    </message>
    <message>
        <source>No further pair can be marked, so the unmarked pairs are equivalent: %1.</source>
        <translation>Nenhum outro par pode ser marcado, portanto os pares não marcados são equivalentes: %1.</translation>
    </message>
    <message>
        <source>Separating words</source>
        <translation>Palavras que distinguem</translation>
    </message>
    <message>
        <source>For %1, nothing leads from %2 to %3, so no word gets through.</source>
        <translation>Para %1, nada leva de %2 a %3, então nenhuma palavra passa.</translation>
    </message>
    <message>
        <source>For %1, a new way in, %2, chooses one of the pieces. Each then leads to a new way out, %3.</source>
        <translation>Para %1, uma nova entrada, %2, escolhe uma das peças. Cada uma leva depois a uma nova saída, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out leads to the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Para %1, a saída de cada peça leva à entrada da seguinte. O todo vai de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, to repeat it. The new %2 may also skip it, straight to the new %3.</source>
        <translation>Para %1, a peça ganha uma transição de volta, para se repetir. O novo %2 também pode pulá-la, indo direto ao novo %3.</translation>
    </message>
    <message>
        <source>For %1, the piece stands between the new %2 and %3, and gets a move back, to repeat it.</source>
        <translation>Para %1, a peça fica entre os novos %2 e %3 e ganha uma transição de volta, para se repetir.</translation>
    </message>
    <message>
        <source>For %1, the new %2 may enter the piece, or skip it, straight to the new %3.</source>
        <translation>Para %1, o novo %2 pode entrar na peça ou pulá-la, indo direto ao novo %3.</translation>
    </message>
    <message>
        <source>For %1, one step reads it, from %2 to %3.</source>
        <translation>Para %1, um único passo faz a leitura, de %2 para %3.</translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation>Construção de Thompson</translation>
    </message>
    <message>
        <source>go through the tree, from the leaves up:</source>
        <translation>percorra a árvore, das folhas à raiz:</translation>
    </message>
    <message>
        <source>  a symbol: two states, one transition</source>
        <translation>  um símbolo: dois estados, uma transição</translation>
    </message>
    <message>
        <source>  r|s: enter either piece</source>
        <translation>  r|s: entre em uma das peças</translation>
    </message>
    <message>
        <source>  rs: one piece after the other</source>
        <translation>  rs: uma peça após a outra</translation>
    </message>
    <message>
        <source>  r*, r+, r?: add moves to repeat or skip</source>
        <translation>  r*, r+, r?: transições para repetir ou pular</translation>
    </message>
    <message>
        <source>the root&apos;s piece is the automaton</source>
        <translation>a peça da raiz é o autômato</translation>
    </message>
    <message>
        <source>The tree shows how %1 is built. Each part of it becomes a piece of automaton with one way in and one way out.</source>
        <translation>A árvore mostra como %1 é formada. Cada parte dela torna-se uma peça de autômato com uma entrada e uma saída.</translation>
    </message>
    <message>
        <source>The way into the whole, %1, is the initial state, and the way out, %2, is the final one.</source>
        <translation>A entrada do todo, %1, é o estado inicial, e a saída, %2, é o estado final.</translation>
    </message>
    <message>
        <source>The output is %1.</source>
        <translation>A saída é %1.</translation>
    </message>
    <message>
        <source>The outputs are %1.</source>
        <translation>As saídas são %1.</translation>
    </message>
    <message>
        <source>There are infinitely many outputs. The first %1 are %2.</source>
        <translation>Há infinitas saídas. As %1 primeiras são %2.</translation>
    </message>
    <message>
        <source>There are more than %1 outputs. The first are %2.</source>
        <translation>Há mais de %1 saídas. As primeiras são %2.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partição</translation>
    </message>
    <message>
        <source>Every state is final, so all start in one block, %1.</source>
        <translation>Todos os estados são finais, então todos começam em um só bloco, %1.</translation>
    </message>
    <message>
        <source>No state is final, so all start in one block, %1.</source>
        <translation>Nenhum estado é final, então todos começam em um só bloco, %1.</translation>
    </message>
    <message>
        <source>The empty word tells the final states, %1, from the others, %2.</source>
        <translation>A palavra vazia distingue os estados finais, %1, dos demais, %2.</translation>
    </message>
    <message>
        <source>No word tells the states of a block apart, so each block becomes one state.</source>
        <translation>Nenhuma palavra distingue os estados de um bloco, então cada bloco torna-se um estado.</translation>
    </message>
    <message>
        <source>The trap state is left out.</source>
        <translation>O estado de erro é omitido.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %n state(s).</source>
        <translation>
            <numerusform>O AFD mínimo tem %n estado.</numerusform>
            <numerusform>O AFD mínimo tem %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>it needs at least %L1 states, and %L2 will do</source>
        <translation>precisa de pelo menos %L1 estados, e %L2 bastam</translation>
    </message>
    <message>
        <source>step %L1 of %L2</source>
        <translation>passo %L1 de %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) so far</source>
        <translation>
            <numerusform>%Ln estado até agora</numerusform>
            <numerusform>%Ln estados até agora</numerusform>
        </translation>
    </message>
    <message>
        <source>The transition has no symbol.</source>
        <translation>A transição não tem símbolo.</translation>
    </message>
    <message>
        <source>A second automaton starts here. A file may hold only one.</source>
        <translation>Um segundo autômato começa aqui. Um arquivo só pode conter um.</translation>
    </message>
    <message>
        <source>%1 is not the number of a state.</source>
        <translation>%1 não é o número de um estado.</translation>
    </message>
    <message>
        <source>The weights were left out.</source>
        <translation>Os pesos foram omitidos.</translation>
    </message>
    <message>
        <source>@_IDENTITY_SYMBOL_@ was read as one symbol, and not as any other.</source>
        <translation>@_IDENTITY_SYMBOL_@ foi lido como um símbolo específico, e não como “qualquer outro”.</translation>
    </message>
    <message>
        <source>A line has at most five columns, and this one has %1.</source>
        <translation>Uma linha tem no máximo cinco colunas, e esta tem %1.</translation>
    </message>
    <message>
        <source>%1 is not a weight.</source>
        <translation>%1 não é um peso.</translation>
    </message>
    <message>
        <source>state %1</source>
        <translation>estado %1</translation>
    </message>
    <message>
        <source>transition %1</source>
        <translation>transição %1</translation>
    </message>
    <message>
        <source>note %1</source>
        <translation>nota %1</translation>
    </message>
    <message>
        <source>The initial state that the file names is not among its states.</source>
        <translation>O estado inicial indicado no arquivo não está entre os seus estados.</translation>
    </message>
    <message>
        <source>Each state needs an “id” of its own.</source>
        <translation>Cada estado precisa de um “id” próprio.</translation>
    </message>
    <message>
        <source>“%1” is not the id of a state.</source>
        <translation>“%1” não é o id de um estado.</translation>
    </message>
    <message>
        <source>A label such as !a reads every other symbol. The alphabet was taken to be %1.</source>
        <translation>Um rótulo como !a lê qualquer outro símbolo. Considerou-se que o alfabeto é %1.</translation>
    </message>
    <message>
        <source>The file&apos;s test words have no verdicts, so each expects the one that it gets now.</source>
        <translation>As palavras de teste do arquivo não têm veredito, então cada uma espera o que obtém agora.</translation>
    </message>
    <message>
        <source>%1 is not of the form symbol,source-&gt;target.</source>
        <translation>%1 não tem a forma símbolo,origem-&gt;destino.</translation>
    </message>
    <message>
        <source>This format is for Büchi automata. It was read as an automaton over finite words.</source>
        <translation>Este formato é para autômatos de Büchi. Ele foi lido como um autômato sobre palavras finitas.</translation>
    </message>
    <message>
        <source>No final state is listed, which means that all are final.</source>
        <translation>Nenhum estado final está listado, o que significa que todos são finais.</translation>
    </message>
    <message>
        <source>A transition follows the final states.</source>
        <translation>Há uma transição depois dos estados finais.</translation>
    </message>
    <message>
        <source>There has to be a transition and a final state, so an unreachable state is added.</source>
        <translation>É preciso haver uma transição e um estado final, por isso um estado inacessível é adicionado.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Este não é um arquivo de texto.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>O texto não é %1 válido.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>linha %1, coluna %2</translation>
    </message>
    <message>
        <source>This is not valid DOT. Graphviz says: %1</source>
        <translation>Isto não é DOT válido. O Graphviz diz: %1</translation>
    </message>
    <message>
        <source>Its labels have outputs, so it was read as this kind: %1.</source>
        <translation>Seus rótulos têm saídas, por isso ele foi lido como este tipo: %1.</translation>
    </message>
    <message>
        <source>Edges without a label were read as ε-moves.</source>
        <translation>As arestas sem rótulo foram lidas como transições-ε.</translation>
    </message>
    <message>
        <source>No arrow from nowhere marks an initial state, so there is none.</source>
        <translation>Nenhuma seta sem origem marca um estado inicial, então não há nenhum.</translation>
    </message>
    <message>
        <source>The file holds several graphs. It may hold only one.</source>
        <translation>O arquivo contém vários grafos. Ele só pode conter um.</translation>
    </message>
    <message>
        <source>An automaton must be a digraph, whose edges have a direction.</source>
        <translation>Um autômato deve ser um digraph, cujas arestas são dirigidas.</translation>
    </message>
    <message>
        <source>This is not a PNG picture.</source>
        <translation>Esta não é uma imagem PNG.</translation>
    </message>
    <message>
        <source>The picture is cut short.</source>
        <translation>A imagem está truncada.</translation>
    </message>
    <message>
        <source>the automaton in the picture</source>
        <translation>o autômato da imagem</translation>
    </message>
    <message>
        <source>The file could not be written: %1.</source>
        <translation>Não foi possível gravar o arquivo: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Isto é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>The file could not be read: %1.</source>
        <translation>Não foi possível ler o arquivo: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>the names of states</source>
        <translation>os nomes dos estados</translation>
    </message>
    <message>
        <source>positions</source>
        <translation>as posições</translation>
    </message>
    <message>
        <source>the shapes of edges</source>
        <translation>as formas das arestas</translation>
    </message>
    <message>
        <source>the places of labels</source>
        <translation>as posições dos rótulos</translation>
    </message>
    <message>
        <source>captions</source>
        <translation>as legendas</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>as notas</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>os testes</translation>
    </message>
    <message>
        <source>the exercise</source>
        <translation>o exercício</translation>
    </message>
    <message>
        <source>symbols that no transition reads</source>
        <translation>os símbolos que nenhuma transição lê</translation>
    </message>
    <message>
        <source>states with no transitions</source>
        <translation>os estados sem transições</translation>
    </message>
    <message>
        <source>data of other programs</source>
        <translation>os dados de outros programas</translation>
    </message>
    <message>
        <source>The %1 format</source>
        <translation>O formato %1</translation>
    </message>
    <message>
        <source>It becomes a transducer in which every state is final.</source>
        <translation>Torna-se um transdutor em que todos os estados são finais.</translation>
    </message>
    <message>
        <source>Each label that is a word becomes a chain of states.</source>
        <translation>Cada rótulo que é uma palavra torna-se uma sequência de estados.</translation>
    </message>
    <message>
        <source>The %1 format leaves out %2.</source>
        <translation>O formato %1 omite %2.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others by ε-moves.</source>
        <translation>Só pode haver um estado inicial, por isso um novo leva aos outros por transições-ε.</translation>
    </message>
    <message>
        <source>There has to be an initial state, so one that leads nowhere is added.</source>
        <translation>É preciso haver um estado inicial, por isso é adicionado um que não leva a lugar nenhum.</translation>
    </message>
    <message>
        <source>There can be no ε-moves, so other transitions take their place.</source>
        <translation>Não pode haver transições-ε, por isso outras transições tomam o lugar delas.</translation>
    </message>
    <message>
        <source>Nerode</source>
        <translation>Nerode</translation>
    </message>
    <message>
        <source>Automatarium</source>
        <translation>Automatarium</translation>
    </message>
    <message>
        <source>PNG from Nerode</source>
        <translation>PNG do Nerode</translation>
    </message>
    <message>
        <source>SVG from Nerode</source>
        <translation>SVG do Nerode</translation>
    </message>
    <message>
        <source>JFLAP</source>
        <translation>JFLAP</translation>
    </message>
    <message>
        <source>Graphviz DOT</source>
        <translation>Graphviz DOT</translation>
    </message>
    <message>
        <source>Mata</source>
        <translation>Mata</translation>
    </message>
    <message>
        <source>VTF</source>
        <translation>VTF</translation>
    </message>
    <message>
        <source>AT&amp;T</source>
        <translation>AT&amp;T</translation>
    </message>
    <message>
        <source>BA</source>
        <translation>BA</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabela CSV</translation>
    </message>
    <message>
        <source>TSV table</source>
        <translation>Tabela TSV</translation>
    </message>
    <message>
        <source>Markdown table</source>
        <translation>Tabela Markdown</translation>
    </message>
    <message>
        <source>LaTeX table</source>
        <translation>Tabela LaTeX</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressão regular</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Lista de palavras</translation>
    </message>
    <message>
        <source>No state has the id %1.</source>
        <translation>Nenhum estado tem o id %1.</translation>
    </message>
    <message>
        <source>The left side of the first rule must be one variable, which is the start.</source>
        <translation>O lado esquerdo da primeira regra deve ser uma única variável, que é a inicial.</translation>
    </message>
    <message>
        <source>The grammar has no rules.</source>
        <translation>A gramática não tem regras.</translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt; with a &lt;type&gt;.</source>
        <translation>Este XML não é um arquivo do JFLAP: não tem &lt;structure&gt; com &lt;type&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds %2, which is not a coordinate.</source>
        <translation>&lt;%1&gt; contém %2, que não é uma coordenada.</translation>
    </message>
    <message>
        <source>The state has no id.</source>
        <translation>O estado não tem id.</translation>
    </message>
    <message>
        <source>Another state has the id %1 too.</source>
        <translation>Outro estado também tem o id %1.</translation>
    </message>
    <message>
        <source>The transition has no &lt;%1&gt;.</source>
        <translation>A transição não tem &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; names the id %2, which no state has.</source>
        <translation>&lt;%1&gt; cita o id %2, que nenhum estado tem.</translation>
    </message>
    <message>
        <source>As in JFLAP, every character of a label is a symbol to be read, even a comma, λ or ε. That may not be what was meant by %1.</source>
        <translation>Como no JFLAP, cada caractere de um rótulo é um símbolo a ser lido, mesmo uma vírgula, λ ou ε. Talvez não fosse essa a intenção em %1.</translation>
    </message>
    <message>
        <source>Only a label like [a-z] is a range. These were read character by character, brackets too: %1.</source>
        <translation>Só um rótulo como [a-z] é um intervalo. Estes foram lidos caractere por caractere, inclusive os colchetes: %1.</translation>
    </message>
    <message>
        <source>States that shared a name were told apart by a number: %1.</source>
        <translation>Estados com o mesmo nome foram diferenciados por um número: %1.</translation>
    </message>
    <message>
        <source>JFLAP takes each character for a symbol, and [a-z] for a range, so it will read some labels differently. Nerode reads them back as they are.</source>
        <translation>O JFLAP trata cada caractere como um símbolo e [a-z] como um intervalo, por isso lerá alguns rótulos de outro modo. O Nerode os lê de volta tal como são.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Isto não é JSON válido: %1.</translation>
    </message>
    <message>
        <source>The file must hold an object, in braces.</source>
        <translation>O arquivo deve conter um objeto, entre chaves.</translation>
    </message>
    <message>
        <source>This must be an object, in braces.</source>
        <translation>Isto deve ser um objeto, entre chaves.</translation>
    </message>
    <message>
        <source>“%1” must be a string, in quotes.</source>
        <translation>“%1” deve ser uma string, entre aspas.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>“%1” deve ser true ou false.</translation>
    </message>
    <message>
        <source>“%1” must be a number of at most nine digits before the point.</source>
        <translation>“%1” deve ser um número com no máximo nove dígitos antes do ponto.</translation>
    </message>
    <message>
        <source>“%1” and “%2” must stand together.</source>
        <translation>“%1” e “%2” devem aparecer juntos.</translation>
    </message>
    <message>
        <source>“%1” must be an array, in brackets.</source>
        <translation>“%1” deve ser um array, entre colchetes.</translation>
    </message>
    <message>
        <source>“%1” must be an object, in braces.</source>
        <translation>“%1” deve ser um objeto, entre chaves.</translation>
    </message>
    <message>
        <source>Each symbol in “%1” must be a string that is not empty.</source>
        <translation>Cada símbolo em “%1” deve ser uma string não vazia.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Falta “%1”.</translation>
    </message>
    <message>
        <source>The last line ends in a backslash.</source>
        <translation>A última linha termina com uma barra invertida.</translation>
    </message>
    <message>
        <source>The file must start with @NFA-explicit or @NFA.</source>
        <translation>O arquivo deve começar com @NFA-explicit ou @NFA.</translation>
    </message>
    <message>
        <source>A transition is a source, a symbol and a target, with spaces between them.</source>
        <translation>Uma transição consiste em origem, símbolo e destino, separados por espaços.</translation>
    </message>
    <message>
        <source>The key %1 is not known here.</source>
        <translation>A chave %1 não é reconhecida aqui.</translation>
    </message>
    <message>
        <source>States must be listed. This formula cannot be read.</source>
        <translation>Os estados devem ser listados. Não é possível ler esta fórmula.</translation>
    </message>
    <message>
        <source>This JSON is not a Nerode file: it lacks &quot;format&quot;: &quot;nerode&quot;.</source>
        <translation>Este JSON não é um arquivo do Nerode: falta &quot;format&quot;: &quot;nerode&quot;.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, from 1.</source>
        <translation>“%1” deve ser um número inteiro, a partir de 1.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Nerode reads up to version %2. Open it with a newer one.</source>
        <translation>O arquivo usa a versão %1 do formato, e este Nerode lê até a versão %2. Abra-o com um Nerode mais recente.</translation>
    </message>
    <message>
        <source>The file is of the kind “%1”, and this Nerode reads only %2.</source>
        <translation>O arquivo é do tipo “%1”, e este Nerode só lê %2.</translation>
    </message>
    <message>
        <source>shape %1</source>
        <translation>forma %1</translation>
    </message>
    <message>
        <source>test %1</source>
        <translation>teste %1</translation>
    </message>
    <message>
        <source>“name” must not be empty.</source>
        <translation>“name” não pode estar vazio.</translation>
    </message>
    <message>
        <source>Another state is named “%1” too.</source>
        <translation>Outro estado também se chama “%1”.</translation>
    </message>
    <message>
        <source>“%1” names the state “%2”, which is not in “states”.</source>
        <translation>“%1” cita o estado “%2”, que não está em “states”.</translation>
    </message>
    <message>
        <source>A state has no name.</source>
        <translation>Um estado não tem nome.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>an L-system</source>
        <translation>um sistema-L</translation>
    </message>
    <message>
        <source>a tree automaton</source>
        <translation>um autômato de árvore</translation>
    </message>
    <message>
        <source>a Mealy machine</source>
        <translation>uma máquina de Mealy</translation>
    </message>
    <message>
        <source>a Moore machine</source>
        <translation>uma máquina de Moore</translation>
    </message>
    <message>
        <source>a transducer</source>
        <translation>um transdutor</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>uma expressão regular</translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation>uma gramática</translation>
    </message>
    <message>
        <source>The file holds %1, not a finite automaton.</source>
        <translation>O arquivo contém %1, não um autômato finito.</translation>
    </message>
    <message>
        <source>Make the first state initial</source>
        <translation>Tornar inicial o primeiro estado</translation>
    </message>
    <message>
        <source>Make no state initial</source>
        <translation>Não tornar nenhum estado inicial</translation>
    </message>
    <message>
        <source>%1 follows the name in quotes.</source>
        <translation>%1 aparece depois do nome entre aspas.</translation>
    </message>
    <message>
        <source>%1 is not a list of states.</source>
        <translation>%1 não é uma lista de estados.</translation>
    </message>
    <message>
        <source>A cell that starts with a quote must end with one.</source>
        <translation>Uma célula que começa com aspas deve terminar com aspas.</translation>
    </message>
    <message>
        <source>It is not clear under which symbol %1 stands. Write - where there is no move.</source>
        <translation>Não está claro sob qual símbolo fica %1. Escreva - onde não houver transição.</translation>
    </message>
    <message>
        <source>These states have no row, and so no transitions: %1.</source>
        <translation>Estes estados não têm linha e, portanto, não têm transições: %1.</translation>
    </message>
    <message>
        <source>These rows became states, though nothing leads to or from them: %1.</source>
        <translation>Estas linhas tornaram-se estados, embora nada chegue a eles nem saia deles: %1.</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2.</source>
        <translation>A linha tem %1 células, e o cabeçalho, apenas %2.</translation>
    </message>
    <message>
        <source>Column %1 has no symbol in the header.</source>
        <translation>A coluna %1 não tem símbolo no cabeçalho.</translation>
    </message>
    <message>
        <source>Two columns are for the symbol %1. Is the header missing?</source>
        <translation>Há duas colunas para o símbolo %1. Está faltando o cabeçalho?</translation>
    </message>
    <message>
        <source>The first row must be a header with the symbols, and this one starts with a state.</source>
        <translation>A primeira linha deve ser um cabeçalho com os símbolos, e esta começa com um estado.</translation>
    </message>
    <message>
        <source>The state %1 has a row already.</source>
        <translation>O estado %1 já tem uma linha.</translation>
    </message>
    <message>
        <source>Nerode reads back only the tables of finite automata.</source>
        <translation>O Nerode só lê de volta as tabelas de autômatos finitos.</translation>
    </message>
    <message>
        <source>The state %1 has no row.</source>
        <translation>O estado %1 não tem linha.</translation>
    </message>
    <message>
        <source>The column F was read as a symbol. If it marks the final states, head it “Final”.</source>
        <translation>A coluna F foi lida como um símbolo. Se ela marca os estados finais, use o cabeçalho “Final”.</translation>
    </message>
    <message>
        <source>The column %1 was read as marks of states, and not as a symbol.</source>
        <translation>A coluna %1 foi lida como marcas de estados, e não como um símbolo.</translation>
    </message>
    <message>
        <source>A table needs a header with the symbols, and under it a row for each state.</source>
        <translation>Uma tabela precisa de um cabeçalho com os símbolos e, abaixo dele, de uma linha para cada estado.</translation>
    </message>
    <message>
        <source>This is not valid XML. %1</source>
        <translation>Isto não é XML válido. %1</translation>
    </message>
    <message>
        <source>It must be the minimal complete DFA.</source>
        <translation>Deve ser o AFD completo mínimo.</translation>
    </message>
    <message>
        <source>It must be a minimal DFA.</source>
        <translation>Deve ser um AFD mínimo.</translation>
    </message>
    <message>
        <source>It must be a complete DFA.</source>
        <translation>Deve ser um AFD completo.</translation>
    </message>
    <message>
        <source>It must be a DFA.</source>
        <translation>Deve ser um AFD.</translation>
    </message>
    <message numerus="yes">
        <source>It may have at most %Ln state(s).</source>
        <translation>
            <numerusform>Pode ter no máximo %Ln estado.</numerusform>
            <numerusform>Pode ter no máximo %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those inside a label that is a word count too.</source>
        <translation>Os que ficam dentro de um rótulo que é uma palavra também contam.</translation>
    </message>
    <message>
        <source>The exercise needs a task that says which words to accept.</source>
        <translation>O exercício precisa de um enunciado que diga quais palavras aceitar.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs %Ln state(s).</source>
        <translation>
            <numerusform>Ninguém conseguiria resolver isto: um AFD assim precisa de %Ln estado.</numerusform>
            <numerusform>Ninguém conseguiria resolver isto: um AFD assim precisa de %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>A pasta não contém arquivos.</translation>
    </message>
    <message>
        <source>It accepts %1, which the reference rejects.</source>
        <translation>Aceita %1, que a referência rejeita.</translation>
    </message>
    <message>
        <source>It rejects %1, which the reference accepts.</source>
        <translation>Rejeita %1, que a referência aceita.</translation>
    </message>
    <message>
        <source>%L1 correct, %L2 wrong, %L3 unreadable.</source>
        <translation>Corretas: %L1; erradas: %L2; ilegíveis: %L3.</translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation>Começa com a</translation>
    </message>
    <message>
        <source>Accept the words that start with a.</source>
        <translation>Aceite as palavras que começam com a.</translation>
    </message>
    <message>
        <source>Even length</source>
        <translation>Comprimento par</translation>
    </message>
    <message>
        <source>Accept the words of even length. The empty word is one of them.</source>
        <translation>Aceite as palavras de comprimento par. A palavra vazia é uma delas.</translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation>Um número ímpar de 1s</translation>
    </message>
    <message>
        <source>Accept the words in which 1 occurs an odd number of times.</source>
        <translation>Aceite as palavras em que 1 ocorre um número ímpar de vezes.</translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation>Termina em 01</translation>
    </message>
    <message>
        <source>Accept the words that end in 01.</source>
        <translation>Aceite as palavras que terminam em 01.</translation>
    </message>
    <message>
        <source>Exactly two b’s</source>
        <translation>Exatamente dois b’s</translation>
    </message>
    <message>
        <source>Accept the words in which b occurs exactly twice.</source>
        <translation>Aceite as palavras em que b ocorre exatamente duas vezes.</translation>
    </message>
    <message>
        <source>Never aa</source>
        <translation>Nunca aa</translation>
    </message>
    <message>
        <source>Accept the words in which no a comes right after an a.</source>
        <translation>Aceite as palavras em que nenhum a vem logo depois de outro a.</translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation>Contém aba</translation>
    </message>
    <message>
        <source>Accept the words that have aba somewhere, in one piece.</source>
        <translation>Aceite as palavras que têm aba como subpalavra, isto é, em um trecho contíguo.</translation>
    </message>
    <message>
        <source>The same at both ends</source>
        <translation>Igual nas duas pontas</translation>
    </message>
    <message>
        <source>Accept the words whose first and last symbols are the same. A single symbol counts, and the empty word does not.</source>
        <translation>Aceite as palavras em que o primeiro e o último símbolo são iguais. Um símbolo sozinho conta, e a palavra vazia não.</translation>
    </message>
    <message>
        <source>Guess the third last</source>
        <translation>Adivinhe o antepenúltimo</translation>
    </message>
    <message>
        <source>Accept the words whose third symbol from the end is b. An NFA may guess.</source>
        <translation>Aceite as palavras cujo terceiro símbolo a partir do fim é b. Um AFN pode adivinhar.</translation>
    </message>
    <message>
        <source>Even and even</source>
        <translation>Par e par</translation>
    </message>
    <message>
        <source>Accept the words with an even number of a’s and an even number of b’s.</source>
        <translation>Aceite as palavras com um número par de a’s e um número par de b’s.</translation>
    </message>
    <message>
        <source>Keep your distance</source>
        <translation>Mantenha distância</translation>
    </message>
    <message>
        <source>Accept the words in which any two b’s have at least two a’s between them.</source>
        <translation>Aceite as palavras em que há pelo menos dois a’s entre quaisquer dois b’s.</translation>
    </message>
    <message>
        <source>One is missing</source>
        <translation>Falta um</translation>
    </message>
    <message>
        <source>Accept the words that lack at least one of a, b and c. Several states may be initial.</source>
        <translation>Aceite as palavras em que falta pelo menos um dos símbolos a, b e c. Vários estados podem ser iniciais.</translation>
    </message>
    <message>
        <source>By twos or by threes</source>
        <translation>De dois em dois ou de três em três</translation>
    </message>
    <message>
        <source>Accept the words whose length is a multiple of 2 or of 3.</source>
        <translation>Aceite as palavras cujo comprimento é múltiplo de 2 ou de 3.</translation>
    </message>
    <message>
        <source>A comment</source>
        <translation>Um comentário</translation>
    </message>
    <message>
        <source>Accept the comments: the words that open with /*, and end with the first */ that follows.</source>
        <translation>Aceite os comentários: as palavras que começam com /* e terminam no primeiro */ seguinte.</translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation>Tantos ab quantos ba</translation>
    </message>
    <message>
        <source>Accept the words in which ab occurs as often as ba. In aba, each occurs once.</source>
        <translation>Aceite as palavras em que ab ocorre tantas vezes quanto ba. Em aba, cada um ocorre uma vez.</translation>
    </message>
    <message>
        <source>Multiples of five</source>
        <translation>Múltiplos de cinco</translation>
    </message>
    <message>
        <source>Accept the binary numbers that 5 divides, read from the highest digit. Leading zeros are allowed, and the empty word is 0.</source>
        <translation>Aceite os números binários divisíveis por 5, lidos a partir do dígito mais significativo. Zeros à esquerda são permitidos, e a palavra vazia vale 0.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b · Enter alone makes an ε-move</source>
        <translation>Digite símbolos, como a, b · Enter sozinho cria uma transição-ε</translation>
    </message>
    <message>
        <source>It accepts a word if that leads from an initial state to a final one.</source>
        <translation>Ele aceita uma palavra se ela leva de um estado inicial a um final.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, but each must read exactly one symbol.</source>
        <translation>%1 tem a transição %2, mas cada uma deve ler exatamente um símbolo.</translation>
    </message>
    <message>
        <source>%1 has several transitions on %2, but the machine must be deterministic.</source>
        <translation>%1 tem várias transições com %2, mas a máquina deve ser determinística.</translation>
    </message>
    <message>
        <source>%1 has a fault that must be mended first. %2</source>
        <translation>%1 tem um problema que precisa ser corrigido antes. %2</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/01, b/ε</source>
        <translation>Digite o que ela lê e escreve, como a/01, b/ε</translation>
    </message>
    <message>
        <source>A label such as a/01 reads a and writes 01. Either may be a word, or ε. What a run to a final state has written is an output.</source>
        <translation>Um rótulo como a/01 lê a e escreve 01. Cada lado pode ser uma palavra ou ε. O que uma execução escreve até chegar a um estado final é uma saída.</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/0, b/1</source>
        <translation>Digite o que ela lê e escreve, como a/0, b/1</translation>
    </message>
    <message>
        <source>A label such as a/1 reads a and writes 1. It needs no final state.</source>
        <translation>Um rótulo como a/1 lê a e escreve 1. A máquina não precisa de estado final.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b</source>
        <translation>Digite símbolos, como a, b</translation>
    </message>
    <message>
        <source>A state writes its output when it is entered, and at the start. To set that, select the state, press Enter, and type as in q0/1.</source>
        <translation>Um estado escreve sua saída quando se entra nele, e também no início. Para defini-la, selecione o estado, pressione Enter e digite algo como q0/1.</translation>
    </message>
    <message>
        <source>The head goes round in a loop.</source>
        <translation>A cabeça entra em loop.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, which takes the head off the tape.</source>
        <translation>%1 tem a transição %2, que leva a cabeça para fora da fita.</translation>
    </message>
    <message>
        <source>Type a symbol and a direction, as in a/R, b/L · &gt; is ▷, and &lt; is ◁</source>
        <translation>Digite um símbolo e um sentido, como a/R, b/L · &gt; é ▷, e &lt; é ◁</translation>
    </message>
    <message>
        <source>A label such as a/L reads a and moves the head left. The head starts on ▷, and a final state on ◁ accepts.</source>
        <translation>Um rótulo como a/L lê a e move a cabeça para a esquerda. A cabeça começa sobre ▷, e um estado final sobre ◁ aceita.</translation>
    </message>
    <message>
        <source>%1, so the states stand in simple columns.</source>
        <translation>%1, por isso os estados estão dispostos em colunas simples.</translation>
    </message>
    <message>
        <source>Graphviz could not be started</source>
        <translation>Não foi possível iniciar o Graphviz</translation>
    </message>
    <message>
        <source>Graphviz took too long</source>
        <translation>O Graphviz demorou demais</translation>
    </message>
    <message>
        <source>Graphviz failed</source>
        <translation>O Graphviz falhou</translation>
    </message>
    <message>
        <source>Give the %1-closure of a state: all that it reaches without reading a symbol.</source>
        <translation>Dê o fecho-%1 de um estado: tudo o que ele alcança sem ler nenhum símbolo.</translation>
    </message>
    <message>
        <source>reaches</source>
        <translation>alcança</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Aresta</translation>
    </message>
    <message>
        <source>What must the edge read once %1 is gone? Any expression for the same words is right.</source>
        <translation>O que a aresta deve ler depois que %1 for eliminado? Qualquer expressão para as mesmas palavras está certa.</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>lê</translation>
    </message>
    <message>
        <source>Any will do. A state with few edges keeps the expressions short.</source>
        <translation>Qualquer um serve. Um estado com poucas arestas mantém as expressões curtas.</translation>
    </message>
    <message>
        <source>The edge into %1 reads %2, and the edge out of it %3.</source>
        <translation>A aresta que chega a %1 lê %2, e a que sai dele, %3.</translation>
    </message>
    <message>
        <source>Between them its loop, %1, may be taken any number of times.</source>
        <translation>Entre elas, o laço dele, %1, pode ser percorrido qualquer número de vezes.</translation>
    </message>
    <message>
        <source>What the edge reads now, %1, stays a choice.</source>
        <translation>O que a aresta lê agora, %1, continua sendo uma alternativa.</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Choose the state that goes next.</source>
        <translation>Escolha o próximo estado a eliminar.</translation>
    </message>
    <message>
        <source>This expression is too large to check.</source>
        <translation>Esta expressão é grande demais para ser verificada.</translation>
    </message>
    <message>
        <source>Your expression has the word %1, but no way from %2 to %3, direct or through %4, reads that.</source>
        <translation>Sua expressão inclui a palavra %1, mas nenhum caminho de %2 a %3, direto ou por %4, a lê.</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>This splitter cuts another block. Which of its states leave it?</source>
        <translation>Este divisor corta outro bloco. Quais estados saem dele?</translation>
    </message>
    <message>
        <source>Take a splitter from the queue. If it cuts a block, which of its states leave it?</source>
        <translation>Retire um divisor da fila. Se ele corta um bloco, quais estados saem desse bloco?</translation>
    </message>
    <message>
        <source>splits off</source>
        <translation>separa</translation>
    </message>
    <message>
        <source>It cuts no block</source>
        <translation>Não corta nenhum bloco</translation>
    </message>
    <message>
        <source>Find the states that %1 takes into %2. A block is cut if it holds some of them, and others too.</source>
        <translation>Encontre os estados que %1 leva a %2. Um bloco é cortado se contém alguns deles e também outros.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and both are in %4.</source>
        <translation>Com %1 eles vão para %2 e %3, e ambos estão em %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and neither is in %4.</source>
        <translation>Com %1 eles vão para %2 e %3, e nenhum dos dois está em %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and just one of these is in %4.</source>
        <translation>Com %1 eles vão para %2 e %3, e só um destes está em %4.</translation>
    </message>
    <message>
        <source>It separates %1 from %2.</source>
        <translation>Ele separa %1 de %2.</translation>
    </message>
    <message>
        <source>Split a block by the signatures in the table: which of its states leave it?</source>
        <translation>Divida um bloco pelas assinaturas da tabela: quais estados saem dele?</translation>
    </message>
    <message>
        <source>Split off</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>The round is over</source>
        <translation>A rodada acabou</translation>
    </message>
    <message>
        <source>Block %1 still splits.</source>
        <translation>O bloco %1 ainda se divide.</translation>
    </message>
    <message>
        <source>Is there a block left whose rows are not all the same?</source>
        <translation>Resta algum bloco cujas linhas não sejam todas iguais?</translation>
    </message>
    <message>
        <source>Compare the rows of block %1.</source>
        <translation>Compare as linhas do bloco %1.</translation>
    </message>
    <message>
        <source>By this round’s table, each symbol takes both into the same block.</source>
        <translation>Pela tabela desta rodada, cada símbolo leva os dois ao mesmo bloco.</translation>
    </message>
    <message>
        <source>“%1” still needs a choice.</source>
        <translation>Ainda falta escolher algo em “%1”.</translation>
    </message>
    <message>
        <source>Choose two states first.</source>
        <translation>Escolha dois estados primeiro.</translation>
    </message>
    <message>
        <source>Choose at least one state first.</source>
        <translation>Escolha pelo menos um estado primeiro.</translation>
    </message>
    <message>
        <source>Type your answer first.</source>
        <translation>Digite sua resposta primeiro.</translation>
    </message>
    <message>
        <source>Add a transition to the product: where does each automaton go?</source>
        <translation>Adicione uma transição ao produto: para onde vai cada autômato?</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>on</source>
        <translation>com</translation>
    </message>
    <message>
        <source>the first goes to</source>
        <translation>o primeiro vai para</translation>
    </message>
    <message>
        <source>From %2 in the first or from %3 in the second, follow an %1-move. The other stays where it is.</source>
        <translation>A partir de %2 no primeiro ou de %3 no segundo, siga uma transição-%1. O outro fica onde está.</translation>
    </message>
    <message>
        <source>Follow %1 from %2 in the first automaton, and from %3 in the second.</source>
        <translation>Siga %1 a partir de %2 no primeiro autômato e de %3 no segundo.</translation>
    </message>
    <message>
        <source>The product has that transition already.</source>
        <translation>O produto já tem essa transição.</translation>
    </message>
    <message>
        <source>On %1 only one automaton moves, and the other stays where it is.</source>
        <translation>Com %1, só um autômato avança, e o outro fica onde está.</translation>
    </message>
    <message>
        <source>In the second automaton</source>
        <translation>No segundo autômato</translation>
    </message>
    <message>
        <source>In the first automaton</source>
        <translation>No primeiro autômato</translation>
    </message>
    <message>
        <source>%1, %2 has no transition on %3.</source>
        <translation>%1, %2 não tem transição com %3.</translation>
    </message>
    <message>
        <source>%1, %2 goes on %3 to %4, and not to %5.</source>
        <translation>%1, %2 vai com %3 para %4, e não para %5.</translation>
    </message>
    <message>
        <source>The run is in %1, and reads %2. Which states is it in then?</source>
        <translation>A execução está em %1 e lê %2. Em quais estados ela fica depois?</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>%1 does not belong: no path of %2-moves leads there from %3.</source>
        <translation>%1 não faz parte: nenhum caminho de transições-%2 leva até ele a partir de %3.</translation>
    </message>
    <message>
        <source>%1 does not belong: no transition on %2 leads there from %3.</source>
        <translation>%1 não faz parte: nenhuma transição com %2 leva até ele a partir de %3.</translation>
    </message>
    <message>
        <source>Nor do %1-moves after one.</source>
        <translation>Nem mesmo se for seguida de transições-%1.</translation>
    </message>
    <message>
        <source>%1 is missing: a state reaches itself without reading a symbol.</source>
        <translation>Falta %1: um estado alcança a si mesmo sem ler nenhum símbolo.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes there on %3.</source>
        <translation>Falta %1: %2 vai para lá com %3.</translation>
    </message>
    <message>
        <source>Take %1 itself, and follow %2-moves as far as they go.</source>
        <translation>Tome o próprio %1 e siga as transições-%2 até onde elas forem.</translation>
    </message>
    <message>
        <source>Follow each transition on %1 that leaves %2.</source>
        <translation>Siga cada transição com %1 que sai de %2.</translation>
    </message>
    <message>
        <source>Then follow %1-moves as far as they go.</source>
        <translation>Depois siga as transições-%1 até onde elas forem.</translation>
    </message>
    <message>
        <source>If there is none, choose no state.</source>
        <translation>Se não houver nenhuma, não escolha nenhum estado.</translation>
    </message>
    <message>
        <source>%1 and %2 are in different blocks. Split one block at a time.</source>
        <translation>%1 e %2 estão em blocos diferentes. Divida um bloco por vez.</translation>
    </message>
    <message>
        <source>That is all of block %1, so nothing would split.</source>
        <translation>Isso é o bloco %1 inteiro, então nada se dividiria.</translation>
    </message>
    <message>
        <source>%1 and %2 stay together.</source>
        <translation>%1 e %2 permanecem juntos.</translation>
    </message>
    <message>
        <source>to the set of</source>
        <translation>para o conjunto de</translation>
    </message>
    <message>
        <source>The cell of %1 and %2 is filled already.</source>
        <translation>A célula de %1 e %2 já está preenchida.</translation>
    </message>
    <message>
        <source>Mark a pair and say why: by %1 if just one is final, or by a symbol that takes it to a marked pair.</source>
        <translation>Marque um par e diga por quê: por %1, se só um é final, ou por um símbolo que o leva a um par marcado.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>marked by</source>
        <translation>marcado por</translation>
    </message>
    <message>
        <source>No more can be marked</source>
        <translation>Não há mais o que marcar</translation>
    </message>
    <message>
        <source>Another pair can still be marked.</source>
        <translation>Ainda é possível marcar outro par.</translation>
    </message>
    <message>
        <source>The pair %1 is marked already.</source>
        <translation>O par %1 já está marcado.</translation>
    </message>
    <message>
        <source>Try each symbol on each open pair. Does any lead to a marked one?</source>
        <translation>Experimente cada símbolo em cada par em aberto. Algum leva a um par marcado?</translation>
    </message>
    <message>
        <source>Which states of the pair %1 are final?</source>
        <translation>Quais estados do par %1 são finais?</translation>
    </message>
    <message>
        <source>See where each symbol takes the pair %1.</source>
        <translation>Veja aonde cada símbolo leva o par %1.</translation>
    </message>
    <message>
        <source>Both states of %1 are final.</source>
        <translation>Os dois estados de %1 são finais.</translation>
    </message>
    <message>
        <source>Neither state of %1 is final.</source>
        <translation>Nenhum dos estados de %1 é final.</translation>
    </message>
    <message>
        <source>Just one state of %1 is final.</source>
        <translation>Só um dos estados de %1 é final.</translation>
    </message>
    <message>
        <source>On %1, both states of %2 go to %3.</source>
        <translation>Com %1, os dois estados de %2 vão para %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is marked.</source>
        <translation>Com %1, %2 vai para %3, que está marcado.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is not marked.</source>
        <translation>Com %1, %2 vai para %3, que não está marcado.</translation>
    </message>
    <message>
        <source>Think of a regular language over %1.</source>
        <translation>Pense em uma linguagem regular sobre %1.</translation>
    </message>
    <message>
        <source>Does the hypothesis accept just your language? If not, give a word that it gets wrong.</source>
        <translation>A hipótese aceita exatamente a sua linguagem? Se não, informe uma palavra em que ela erra.</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contraexemplo</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Está certa</translation>
    </message>
    <message>
        <source>It gets this wrong</source>
        <translation>Ela erra esta</translation>
    </message>
    <message>
        <source>Is %1 in your language?</source>
        <translation>%1 pertence à sua linguagem?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message numerus="yes">
        <source>That would take thousands of questions. Give a word of at most %n symbol(s).</source>
        <translation>
            <numerusform>Isso exigiria milhares de perguntas. Informe uma palavra de no máximo %n símbolo.</numerusform>
            <numerusform>Isso exigiria milhares de perguntas. Informe uma palavra de no máximo %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is in the language, and the hypothesis accepts it.</source>
        <translation>Isso é uma contradição: você disse que %1 pertence à linguagem, e a hipótese a aceita.</translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is not in the language, and the hypothesis rejects it.</source>
        <translation>Isso é uma contradição: você disse que %1 não pertence à linguagem, e a hipótese a rejeita.</translation>
    </message>
    <message>
        <source>A quote is opened, and never closed.</source>
        <translation>As aspas são abertas e nunca fechadas.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>coluna %1</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Este parêntese, colchete ou chave não fecha nada.</translation>
    </message>
    <message>
        <source>Nothing follows the backslash.</source>
        <translation>Não há nada depois da barra invertida.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este parêntese ou colchete nunca é fechado.</translation>
    </message>
    <message>
        <source>A range must run forwards, over at most 65,536 symbols.</source>
        <translation>Um intervalo deve ser crescente e ter no máximo 65.536 símbolos.</translation>
    </message>
    <message>
        <source>A count is written {3}, {2,5} or {2,}.</source>
        <translation>Uma repetição se escreve {3}, {2,5} ou {2,}.</translation>
    </message>
    <message>
        <source>The count runs backwards.</source>
        <translation>Os limites da repetição estão invertidos.</translation>
    </message>
    <message>
        <source>A symbol or a bracket is missing here. The empty word is written ε.</source>
        <translation>Falta um símbolo ou um parêntese aqui. A palavra vazia se escreve ε.</translation>
    </message>
    <message>
        <source>+ was read as union, as in textbooks.</source>
        <translation>+ foi lido como união, como nos livros.</translation>
    </message>
    <message>
        <source>+ was read as repetition, “one or more”, as in programs.</source>
        <translation>+ foi lido como repetição, “um ou mais”, como em programas.</translation>
    </message>
    <message>
        <source>An operator is missing: &amp; for and, | for or, or ^ for xor.</source>
        <translation>Falta um operador: &amp; para “e”, | para “ou”, ou ^ para “ou exclusivo”.</translation>
    </message>
    <message>
        <source>A closing bracket is missing.</source>
        <translation>Falta fechar um parêntese.</translation>
    </message>
    <message>
        <source>A variable is missing, such as x1.</source>
        <translation>Falta uma variável, como x1.</translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as S -&gt; aS | b.</source>
        <translation>Uma gramática precisa de uma regra, como S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>These were read as variables, though they have no rule: %1. A capital in quotes is a symbol.</source>
        <translation>Estas foram lidas como variáveis, embora não tenham regra: %1. Uma maiúscula entre aspas é um símbolo terminal.</translation>
    </message>
    <message>
        <source>A rule is a left side, an arrow and what it becomes, as in S -&gt; aS | b.</source>
        <translation>Uma regra consiste em um lado esquerdo, uma seta e o que ele produz, como em S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>Each rule needs a line of its own.</source>
        <translation>Cada regra precisa de uma linha própria.</translation>
    </message>
    <message>
        <source>It is not of type 1: %1 makes a form shorter.</source>
        <translation>Não é do tipo 1: %1 encurta a forma sentencial.</translation>
    </message>
    <message>
        <source>It is not context-free: %1 has more than one symbol on its left.</source>
        <translation>Não é livre de contexto: %1 tem mais de um símbolo no lado esquerdo.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has its variable at the right, and %2 at the left.</source>
        <translation>Não é regular: %1 tem a variável à direita, e %2, à esquerda.</translation>
    </message>
    <message>
        <source>The left side of a rule needs a variable.</source>
        <translation>O lado esquerdo de uma regra precisa de uma variável.</translation>
    </message>
    <message>
        <source>Type 0: unrestricted.</source>
        <translation>Tipo 0: irrestrita.</translation>
    </message>
    <message>
        <source>Type 1: context-sensitive.</source>
        <translation>Tipo 1: sensível ao contexto.</translation>
    </message>
    <message>
        <source>Type 2: context-free.</source>
        <translation>Tipo 2: livre de contexto.</translation>
    </message>
    <message>
        <source>Type 3: regular.</source>
        <translation>Tipo 3: regular.</translation>
    </message>
    <message>
        <source>Only a regular grammar makes an automaton.</source>
        <translation>Só uma gramática regular dá origem a um autômato.</translation>
    </message>
    <message>
        <source>Finite automaton</source>
        <translation>Autômato finito</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Transdutor</translation>
    </message>
    <message>
        <source>Mealy machine</source>
        <translation>Máquina de Mealy</translation>
    </message>
    <message>
        <source>Moore machine</source>
        <translation>Máquina de Moore</translation>
    </message>
    <message>
        <source>Two-way automaton</source>
        <translation>Autômato bidirecional</translation>
    </message>
    <message>
        <source>finite automata</source>
        <translation>autômatos finitos</translation>
    </message>
    <message>
        <source>transducers</source>
        <translation>transdutores</translation>
    </message>
    <message>
        <source>Mealy machines</source>
        <translation>máquinas de Mealy</translation>
    </message>
    <message>
        <source>Moore machines</source>
        <translation>máquinas de Moore</translation>
    </message>
    <message>
        <source>two-way automata</source>
        <translation>autômatos bidirecionais</translation>
    </message>
    <message>
        <source>This is for %1, not for %2.</source>
        <translation>Isto serve para %1, não para %2.</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>O intervalo %1 está invertido.</translation>
    </message>
    <message>
        <source>The range %1 has more than %2 symbols.</source>
        <translation>O intervalo %1 tem mais de %2 símbolos.</translation>
    </message>
    <message>
        <source>A range is written like [0-9]. For the symbol [ itself, type &quot;[&quot;.</source>
        <translation>Um intervalo se escreve como [0-9]. Para o próprio símbolo [, digite &quot;[&quot;.</translation>
    </message>
    <message>
        <source>A comma must follow a range.</source>
        <translation>Depois de um intervalo deve vir uma vírgula.</translation>
    </message>
    <message>
        <source>%1: a move that reads nothing</source>
        <translation>%1: uma transição que não lê nada</translation>
    </message>
    <message>
        <source>the word %1</source>
        <translation>a palavra %1</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s), on %1</source>
        <translation>
            <numerusform>%n transição, com %1</numerusform>
            <numerusform>%n transições, com %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word is not a symbol. For the letter ε or λ, put it in quotes.</source>
        <translation>A palavra vazia não é um símbolo. Para usar a letra ε ou λ, coloque-a entre aspas.</translation>
    </message>
    <message>
        <source>The closing quote is missing.</source>
        <translation>Falta fechar as aspas.</translation>
    </message>
    <message>
        <source>Some characters need XeLaTeX or LuaLaTeX, and a font that has them. pdfLaTeX prints their numbers.</source>
        <translation>Alguns caracteres exigem XeLaTeX ou LuaLaTeX e uma fonte que os contenha. O pdfLaTeX imprime os códigos deles.</translation>
    </message>
    <message>
        <source>Add where the head goes, as in a/R or a/L.</source>
        <translation>Acrescente para onde a cabeça vai, como a/R ou a/L.</translation>
    </message>
    <message>
        <source>Add what it writes, as in a/01, or a/ for nothing.</source>
        <translation>Acrescente o que ela escreve, como a/01, ou a/ para nada.</translation>
    </message>
    <message>
        <source>on %1 write %2</source>
        <translation>com %1 escreve %2</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s): %1</source>
        <translation>
            <numerusform>%n transição: %1</numerusform>
            <numerusform>%n transições: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>An output is one word.</source>
        <translation>Uma saída é uma única palavra.</translation>
    </message>
    <message>
        <source>“%1” is not a symbol, = and its image, as in a=01.</source>
        <translation>“%1” não é um símbolo seguido de = e de sua imagem, como a=01.</translation>
    </message>
    <message>
        <source>%1 has two images.</source>
        <translation>%1 tem duas imagens.</translation>
    </message>
    <message>
        <source>Give each symbol its image, as in a=01, b=.</source>
        <translation>Dê a cada símbolo sua imagem, como em a=01, b=.</translation>
    </message>
    <message>
        <source>The image of %1 must be one word.</source>
        <translation>A imagem de %1 deve ser uma única palavra.</translation>
    </message>
    <message>
        <source>“%1” is not a word followed by accept or reject.</source>
        <translation>“%1” não é uma palavra seguida de accept ou reject.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of at most nine digits.</source>
        <translation>“%1” não é um número inteiro de no máximo nove dígitos.</translation>
    </message>
    <message>
        <source>The weights must all be numbers, or all be vectors of one length, and that of %1 is not.</source>
        <translation>Os pesos devem ser todos números ou todos vetores de mesmo tamanho, e o de %1 não é.</translation>
    </message>
    <message>
        <source>“%1” is no format that can be used here.</source>
        <translation>“%1” não é um formato que possa ser usado aqui.</translation>
    </message>
    <message>
        <source>“%1” is no operation that can be used here.</source>
        <translation>“%1” não é uma operação que possa ser usada aqui.</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>entrada %1</translation>
    </message>
    <message>
        <source>“%1” is no option of this operation.</source>
        <translation>“%1” não é uma opção desta operação.</translation>
    </message>
    <message>
        <source>Let go on a state to connect it, on this one for a loop, or on empty canvas for a new state · Esc cancels</source>
        <translation>Solte sobre um estado para conectá-lo, sobre este para um laço, ou em área vazia para um novo estado · Esc cancela</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Reconnect</source>
        <translation>Reconectar</translation>
    </message>
    <message>
        <source>Let go on a state to move this end there · Esc cancels</source>
        <translation>Solte sobre um estado para levar esta ponta até ele · Esc cancela</translation>
    </message>
    <message>
        <source>To pan instead, hold Space or drag with the middle button</source>
        <translation>Para deslocar a vista, segure Espaço ou arraste com o botão do meio</translation>
    </message>
    <message>
        <source>Alt turns snapping off · Esc cancels</source>
        <translation>Alt desativa o encaixe · Esc cancela</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Curvar</translation>
    </message>
    <message>
        <source>Turn loop</source>
        <translation>Girar laço</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Mover rótulo</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect · double-click toggles final</source>
        <translation>Arraste para mover · arraste a partir do anel para conectar · clique duplo alterna final</translation>
    </message>
    <message>
        <source>Drag to another state, back to this one for a loop, or to empty canvas for a new state</source>
        <translation>Arraste até outro estado, de volta a este para um laço, ou até uma área vazia para um novo estado</translation>
    </message>
    <message>
        <source>Drag the loop round its state · double-click to change the label</source>
        <translation>Arraste o laço ao redor do estado · clique duas vezes para alterar o rótulo</translation>
    </message>
    <message>
        <source>Drag to bend · double-click to change the label</source>
        <translation>Arraste para curvar · clique duas vezes para alterar o rótulo</translation>
    </message>
    <message>
        <source>Double-click to change the label · drag to move it</source>
        <translation>Clique duas vezes para alterar o rótulo · arraste para movê-lo</translation>
    </message>
    <message>
        <source>Drag this end to another state</source>
        <translation>Arraste esta ponta até outro estado</translation>
    </message>
    <message>
        <source>Drag to move · double-click to edit</source>
        <translation>Arraste para mover · clique duas vezes para editar</translation>
    </message>
    <message>
        <source>Enter edits · Delete removes</source>
        <translation>Enter edita · Delete exclui</translation>
    </message>
    <message>
        <source>Double-click to add a state · drag from a state’s rim to connect it · right-click for more</source>
        <translation>Clique duplo adiciona um estado · arraste da borda de um estado para conectá-lo · botão direito para mais opções</translation>
    </message>
    <message>
        <source>Type symbols to add to %1</source>
        <translation>Digite símbolos para adicionar a %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>Add transition</source>
        <translation>Adicionar transição</translation>
    </message>
    <message>
        <source>Type the name of the state to go to · Enter alone makes a new one</source>
        <translation>Digite o nome do estado de destino · Enter sozinho cria um novo</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Para %1</translation>
    </message>
    <message>
        <source>To a new state, %1</source>
        <translation>Para um novo estado, %1</translation>
    </message>
    <message>
        <source>State to go to</source>
        <translation>Estado de destino</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Alterar rótulo</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Name of the state</source>
        <translation>Nome do estado</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Edit note</source>
        <translation>Editar nota</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Um estado precisa de um nome.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Outro estado já se chama %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written.</source>
        <translation>Não é possível gravar na pasta.</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>recuperado</translation>
    </message>
    <message>
        <source>The picture could not be written: %1.</source>
        <translation>Não foi possível gravar a imagem: %1.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>Imagem SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>TikZ picture</source>
        <translation>Figura TikZ</translation>
    </message>
    <message>
        <source>TikZ in a LaTeX document</source>
        <translation>TikZ em um documento LaTeX</translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this is too large to draw. The limits are %L3 and %L4.</source>
        <translation>Com %L1 estados e %L2 arestas, isto é grande demais para ser desenhado. Os limites são %L3 e %L4.</translation>
    </message>
    <message>
        <source>Automata</source>
        <translation>Autômatos</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Substituir o arquivo?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 já existe. Deseja substituí-lo?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Colar uma tabela</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Inserir</translation>
    </message>
    <message>
        <source>The table was read as %1 and %2, over %3.</source>
        <translation>A tabela foi lida como %1 e %2, sobre %3.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Passo %1 de %2</translation>
    </message>
    <message>
        <source>PDF handout</source>
        <translation>Apostila em PDF</translation>
    </message>
    <message>
        <source>PNG for each step</source>
        <translation>Um PNG por passo</translation>
    </message>
    <message>
        <source>SVG for each step</source>
        <translation>Um SVG por passo</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Add where the head goes, as in q1/R.</source>
        <translation>Acrescente para onde a cabeça vai, como q1/R.</translation>
    </message>
    <message>
        <source>Add what it writes, as in q1/0.</source>
        <translation>Acrescente o que ela escreve, como q1/0.</translation>
    </message>
    <message>
        <source>%1 with</source>
        <translation>%1 por</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Fechamento</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Combinar</translation>
    </message>
    <message>
        <source>Small NFAs</source>
        <translation>AFNs pequenos</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Álgebra</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Aprendizado</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Go to the tab of an automaton first.</source>
        <translation>Primeiro vá para a aba de um autômato.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Primeiro desenhe um estado.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Applies to %1</source>
        <translation>Aplica-se a %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>The clipboard holds another kind: %1. Paste it into a new tab.</source>
        <translation>A área de transferência contém outro tipo: %1. Cole em uma nova aba.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>A área de transferência</translation>
    </message>
    <message>
        <source>Pasting</source>
        <translation>Colando</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refazer: %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Recor&amp;tar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;olar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>E&amp;xcluir</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Selecionar tudo</translation>
    </message>
    <message>
        <source>Select next</source>
        <translation>Selecionar o próximo</translation>
    </message>
    <message>
        <source>Select previous</source>
        <translation>Selecionar o anterior</translation>
    </message>
    <message>
        <source>Add &amp;state</source>
        <translation>Adicionar &amp;estado</translation>
    </message>
    <message>
        <source>Add transition…</source>
        <translation>Adicionar transição…</translation>
    </message>
    <message>
        <source>Add &amp;note…</source>
        <translation>Adicionar &amp;nota…</translation>
    </message>
    <message>
        <source>R&amp;ename or relabel</source>
        <translation>Reno&amp;mear ou alterar rótulo</translation>
    </message>
    <message>
        <source>Toggle &amp;final</source>
        <translation>Alternar &amp;final</translation>
    </message>
    <message>
        <source>Toggle &amp;initial</source>
        <translation>Alternar &amp;inicial</translation>
    </message>
    <message>
        <source>Reset shape</source>
        <translation>Redefinir forma</translation>
    </message>
    <message>
        <source>Split labels at commas</source>
        <translation>Dividir rótulos nas vírgulas</translation>
    </message>
    <message>
        <source>Align in a &amp;row</source>
        <translation>Alinhar em &amp;linha</translation>
    </message>
    <message>
        <source>Align in a &amp;column</source>
        <translation>Alinhar em &amp;coluna</translation>
    </message>
    <message>
        <source>Distribute &amp;horizontally</source>
        <translation>Distribuir na &amp;horizontal</translation>
    </message>
    <message>
        <source>Distribute &amp;vertically</source>
        <translation>Distribuir na &amp;vertical</translation>
    </message>
    <message>
        <source>Ends in abb (NFA)</source>
        <translation>Termina em abb (AFN)</translation>
    </message>
    <message>
        <source>An even number of zeros</source>
        <translation>Um número par de zeros</translation>
    </message>
    <message>
        <source>Binary multiples of three</source>
        <translation>Múltiplos de três em binário</translation>
    </message>
    <message>
        <source>Third symbol from the end (NFA)</source>
        <translation>Antepenúltimo símbolo (AFN)</translation>
    </message>
    <message>
        <source>a*b*c* (ε-NFA)</source>
        <translation>a*b*c* (AFN-ε)</translation>
    </message>
    <message>
        <source>A DFA to minimize</source>
        <translation>Um AFD para minimizar</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Números decimais</translation>
    </message>
    <message>
        <source>A turnstile (words as symbols)</source>
        <translation>Uma catraca (palavras como símbolos)</translation>
    </message>
    <message>
        <source>Squeeze a, double b (transducer)</source>
        <translation>Comprimir a, duplicar b (transdutor)</translation>
    </message>
    <message>
        <source>Add one, lowest bit first (Mealy)</source>
        <translation>Somar um, a partir do bit baixo (Mealy)</translation>
    </message>
    <message>
        <source>Signal each ab (Moore)</source>
        <translation>Sinalizar cada ab (Moore)</translation>
    </message>
    <message>
        <source>Second from the end (two-way)</source>
        <translation>Penúltimo símbolo (bidirecional)</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Alterar o exercício</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>exercício</translation>
    </message>
    <message>
        <source>Check the e&amp;xercise</source>
        <translation>Verificar o e&amp;xercício</translation>
    </message>
    <message>
        <source>&amp;Make or change an exercise…</source>
        <translation>Criar ou &amp;alterar exercício…</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>A imagem está na área de transferência.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>O texto está na área de transferência.</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Exportar passos</translation>
    </message>
    <message numerus="yes">
        <source>There are %n file(s) with names such as “%1” already. Replace them?</source>
        <translation>
            <numerusform>Já existe %n arquivo com nome como “%1”. Deseja substituí-lo?</numerusform>
            <numerusform>Já existem %n arquivos com nomes como “%1”. Deseja substituí-los?</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado para %1.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exported to %1. The tab itself is still unsaved.</source>
        <translation>Exportado para %1. A aba em si ainda não foi salva.</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>A impressora não aceitou a página.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>grammar</source>
        <translation>gramática</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Exportar passos…</translation>
    </message>
    <message>
        <source>Make a handout, slides or an animation of the walkthrough or the run</source>
        <translation>Criar uma apostila, slides ou uma animação do passo a passo ou da execução</translation>
    </message>
    <message>
        <source>Copy as &amp;picture</source>
        <translation>Copiar como ima&amp;gem</translation>
    </message>
    <message>
        <source>Prin&amp;t…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>&amp;Grade submissions</source>
        <translation>&amp;Corrigir entregas</translation>
    </message>
    <message>
        <source>&amp;Close tab</source>
        <translation>&amp;Fechar aba</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>&amp;States in a result:</source>
        <translation>&amp;Estados em um resultado:</translation>
    </message>
    <message>
        <source>Steps in a &amp;walkthrough:</source>
        <translation>&amp;Passos em um passo a passo:</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir e&amp;xemplo</translation>
    </message>
    <message>
        <source>Open exerc&amp;ise</source>
        <translation>Abrir exercíci&amp;o</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>&amp;Alinhar</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Organizar</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Ir para</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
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
        <source>&amp;Step by step</source>
        <translation>&amp;Passo a passo</translation>
    </message>
    <message>
        <source>&amp;Let me try</source>
        <translation>P&amp;raticar</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Passo a passo</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Praticar</translation>
    </message>
    <message>
        <source>Tab: %1</source>
        <translation>Aba: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Exemplo: %1</translation>
    </message>
    <message>
        <source>Second automaton</source>
        <translation>Segundo autômato</translation>
    </message>
    <message>
        <source>Word or expression</source>
        <translation>Palavra ou expressão</translation>
    </message>
    <message>
        <source>Choose a &amp;file…</source>
        <translation>Escolher &amp;arquivo…</translation>
    </message>
    <message>
        <source>One automaton is %1. Choose any others, or none:</source>
        <translation>Um dos autômatos é %1. Escolha outros, ou nenhum:</translation>
    </message>
    <message>
        <source>The first automaton is %1. Choose the second:</source>
        <translation>O primeiro autômato é %1. Escolha o segundo:</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Desenho</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Adicionar um estado</translation>
    </message>
    <message>
        <source>Double-click the canvas</source>
        <translation>Clique duplo em área vazia</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Drag from a state&apos;s rim</source>
        <translation>Arrastar da borda de um estado</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation>Clique duplo no estado</translation>
    </message>
    <message>
        <source>Drag, or the arrow keys</source>
        <translation>Arrastar, ou as setas</translation>
    </message>
    <message>
        <source>Move with no guides</source>
        <translation>Mover sem guias</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+arrastar</translation>
    </message>
    <message>
        <source>Bend, or turn a loop</source>
        <translation>Curvar, ou girar um laço</translation>
    </message>
    <message>
        <source>Drag the edge</source>
        <translation>Arrastar a aresta</translation>
    </message>
    <message>
        <source>Retarget</source>
        <translation>Redirecionar</translation>
    </message>
    <message>
        <source>Select an edge, drag an end</source>
        <translation>Selecionar a aresta, arrastar uma ponta</translation>
    </message>
    <message>
        <source>Select more</source>
        <translation>Selecionar mais</translation>
    </message>
    <message>
        <source>Shift+click, or drag a box</source>
        <translation>Shift+clique, ou arrastar um retângulo</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Deslocar a vista</translation>
    </message>
    <message>
        <source>Space+drag, or the wheel</source>
        <translation>Espaço+arrastar, ou a roda</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or pinch</source>
        <translation>Ctrl+roda, ou gesto de pinça</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>Two transitions</source>
        <translation>Duas transições</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>A palavra vazia</translation>
    </message>
    <message>
        <source>Nothing, ε, λ or \e</source>
        <translation>Nada, ε, λ ou \e</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>Um intervalo</translation>
    </message>
    <message>
        <source>One long symbol</source>
        <translation>Um símbolo longo</translation>
    </message>
    <message>
        <source>&quot;coin&quot;</source>
        <translation>&quot;moeda&quot;</translation>
    </message>
    <message>
        <source>Runs and walkthroughs</source>
        <translation>Execuções e passo a passo</translation>
    </message>
    <message>
        <source>Back, next</source>
        <translation>Voltar, avançar</translation>
    </message>
    <message>
        <source>First, last</source>
        <translation>Primeiro, último</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Home, End</translation>
    </message>
    <message>
        <source>Play a run</source>
        <translation>Reproduzir uma execução</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Play a walkthrough</source>
        <translation>Reproduzir um passo a passo</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espaço</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>Actual &amp;size</source>
        <translation>&amp;Tamanho real</translation>
    </message>
    <message>
        <source>&amp;Fit to window</source>
        <translation>A&amp;justar à janela</translation>
    </message>
    <message>
        <source>In &amp;layers</source>
        <translation>Em c&amp;amadas</translation>
    </message>
    <message>
        <source>Arrange the states in layers, from left to right</source>
        <translation>Organizar os estados em camadas, da esquerda para a direita</translation>
    </message>
    <message>
        <source>By &amp;forces</source>
        <translation>Por &amp;forças</translation>
    </message>
    <message>
        <source>In a &amp;circle</source>
        <translation>Em &amp;círculo</translation>
    </message>
    <message>
        <source>&amp;Hide the trap state</source>
        <translation>Ocultar o &amp;estado de erro</translation>
    </message>
    <message>
        <source>Write λ for the empty word</source>
        <translation>Usar λ para a palavra vazia</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema es&amp;curo</translation>
    </message>
    <message>
        <source>No &amp;motion</source>
        <translation>&amp;Sem animações</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>Modo de a&amp;presentação</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>O do sistema</translation>
    </message>
    <message>
        <source>The language changes when Nerode is next started.</source>
        <translation>O idioma mudará na próxima vez que o Nerode for iniciado.</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>&amp;Próxima aba</translation>
    </message>
    <message>
        <source>Previous tab</source>
        <translation>Aba anterior</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagrama</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Linguagem</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabela</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Seleção</translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation>T&amp;estes</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vazia</translation>
    </message>
    <message>
        <source>Say whether two automata accept the same words, or two machines write the same, or find a shortest word that separates them</source>
        <translation>Dizer se dois autômatos aceitam as mesmas palavras, ou se duas máquinas escrevem o mesmo, ou achar uma palavra mais curta que os distinga</translation>
    </message>
    <message>
        <source>Language: %1</source>
        <translation>Linguagem: %1</translation>
    </message>
    <message>
        <source>Transducer: %1</source>
        <translation>Transdutor: %1</translation>
    </message>
    <message>
        <source>One takes %1, which gives the other nothing to read, so that waits.</source>
        <translation>Um segue %1, que não dá nada para o outro ler, então este espera.</translation>
    </message>
    <message>
        <source>One takes %1, which needs nothing from the other, so that waits.</source>
        <translation>Um segue %1, que não precisa de nada do outro, então este espera.</translation>
    </message>
    <message>
        <source>A prefix</source>
        <translation>Um prefixo</translation>
    </message>
    <message>
        <source>The head first leaves it in</source>
        <translation>A cabeça sai primeiro em</translation>
    </message>
    <message>
        <source>If it comes back in %1, it leaves in</source>
        <translation>Se voltar em %1, sai em</translation>
    </message>
    <message>
        <source>the result is a Mealy machine again</source>
        <translation>o resultado é de novo uma máquina de Mealy</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has a new table, %4.</source>
        <translation>A partir de %1, lê-se %2. O prefixo %3 tem uma tabela nova, %4.</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has the table of %4.</source>
        <translation>A partir de %1, lê-se %2. O prefixo %3 tem a tabela de %4.</translation>
    </message>
    <message>
        <source>Type states into a cell, with commas between them. A new name makes a new state.</source>
        <translation>Digite estados em uma célula, separados por vírgulas. Um nome novo cria um novo estado.</translation>
    </message>
    <message>
        <source>Type states with their outputs into a cell, as in q1/01, q2/ε.</source>
        <translation>Digite em uma célula estados com suas saídas, como em q1/01, q2/ε.</translation>
    </message>
    <message>
        <source>Type a state and an output into a cell, as in q1/0.</source>
        <translation>Digite em uma célula um estado e uma saída, como em q1/0.</translation>
    </message>
    <message>
        <source>Type a state into a cell. A state’s output follows its name, as in q1/0.</source>
        <translation>Digite um estado em uma célula. A saída de um estado vem após o nome, como em q1/0.</translation>
    </message>
    <message>
        <source>No initial state reads ▷, so the head never moves. Give one a transition &gt;/R.</source>
        <translation>Nenhum estado inicial lê ▷, então a cabeça nunca se move. Dê a um deles a transição &gt;/R.</translation>
    </message>
    <message>
        <source>Type states with their directions into a cell, as in q1/R.</source>
        <translation>Digite em uma célula estados com suas direções, como em q1/R.</translation>
    </message>
    <message>
        <source>A left side such as %1 is read as several symbols, and &lt;%1&gt; would be one variable.</source>
        <translation>Um lado esquerdo como %1 é lido como vários símbolos; &lt;%1&gt; seria uma só variável.</translation>
    </message>
    <message>
        <source>New automaton</source>
        <translation>Novo autômato</translation>
    </message>
    <message>
        <source>Describe</source>
        <translation>Descrever</translation>
    </message>
    <message>
        <source>%1 is read to its end.</source>
        <translation>%1 é lida até o fim.</translation>
    </message>
    <message>
        <source>The machine gets stuck on %1.</source>
        <translation>A máquina trava em %1.</translation>
    </message>
    <message>
        <source>The machine is stuck.</source>
        <translation>A máquina trava.</translation>
    </message>
    <message>
        <source>It is not a finite automaton, but of another kind: %1.</source>
        <translation>Não é um autômato finito, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>COMMAND INPUT...</source>
        <translation>COMANDO ENTRADA...</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest accepted word.</source>
        <translation>Não vazia: %1 é uma palavra aceita de comprimento mínimo.</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest word that all of them accept.</source>
        <translation>Não vazia: %1 é uma palavra de comprimento mínimo que todos aceitam.</translation>
    </message>
    <message>
        <source>Not universal: %1 is a shortest rejected word.</source>
        <translation>Não universal: %1 é uma palavra rejeitada de comprimento mínimo.</translation>
    </message>
    <message>
        <source>Repeat a loop of an accepted word, as in the pumping lemma. Without a word, a shortest one with a loop is taken</source>
        <translation>Repetir um ciclo de uma palavra aceita, como no lema do bombeamento. Se nenhuma for dada, usa-se uma das menores que têm ciclo</translation>
    </message>
    <message>
        <source>Of the symbols that come from %1, %2 does not read %3.</source>
        <translation>Dos símbolos que vêm de %1, %2 não lê %3.</translation>
    </message>
    <message>
        <source>%1, with a product automaton</source>
        <translation>%1, com um autômato produto</translation>
    </message>
    <message>
        <source>Build the DFA of the reachable sets of states, by the powerset or subset construction</source>
        <translation>Construir o AFD dos conjuntos de estados acessíveis, pela construção de subconjuntos</translation>
    </message>
    <message>
        <source>Wrong only in form: %L1.</source>
        <translation>Erradas só na forma: %L1.</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect</source>
        <translation>Arraste para mover · arraste a partir do anel para conectar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other state(s) lack one too.</source>
        <translation>
            <numerusform>Também falta alguma a mais %Ln estado.</numerusform>
            <numerusform>Também falta alguma a outros %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not in the alphabet. On an edge, “or” is a comma.</source>
        <translation>%1 não está no alfabeto. Em uma aresta, “ou” se escreve com vírgula.</translation>
    </message>
    <message>
        <source>Your expression</source>
        <translation>Sua expressão</translation>
    </message>
    <message>
        <source>In an expression, “or” is %1, and not a comma.</source>
        <translation>Em uma expressão, “ou” se escreve %1, e não com vírgula.</translation>
    </message>
    <message>
        <source>the second goes to</source>
        <translation>o segundo vai para</translation>
    </message>
    <message>
        <source>\%1 is not known. Write a class such as [0-9], or () for the empty word.</source>
        <translation>\%1 não é reconhecido. Escreva uma classe como [0-9], ou () para a palavra vazia.</translation>
    </message>
    <message>
        <source>Use + for union, as textbooks do</source>
        <translation>Usar + para a união, como nos livros didáticos</translation>
    </message>
    <message>
        <source>Your expression lacks the word %1, but a way from %2 to %3, direct or through %4, reads that.</source>
        <translation>Falta à sua expressão a palavra %1, mas um caminho de %2 a %3, direto ou por %4, a lê.</translation>
    </message>
    <message>
        <source>Write an automaton, a grammar or an expression in another format, or as a picture</source>
        <translation>Gravar um autômato, uma gramática ou uma expressão em outro formato ou como imagem</translation>
    </message>
    <message>
        <source>The label %1 lacks a “%2”.</source>
        <translation>Falta um “%2” no rótulo %1.</translation>
    </message>
    <message>
        <source>the machine’s settings</source>
        <translation>as configurações da máquina</translation>
    </message>
    <message>
        <source>The %1 format cannot hold labels that read a word.</source>
        <translation>O formato %1 não comporta rótulos que leem uma palavra.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold the symbol %1.</source>
        <translation>Uma expressão do JFLAP não pode conter o símbolo %1.</translation>
    </message>
    <message>
        <source>JFLAP has no sign for the empty set, so it will take ∅ for a symbol. Nerode reads it back as it is.</source>
        <translation>O JFLAP não tem sinal para o conjunto vazio, então tomará ∅ por um símbolo. O Nerode o lê de volta como está.</translation>
    </message>
    <message numerus="yes">
        <source>JFLAP’s variables are the 26 capitals, and this grammar has %Ln variable(s).</source>
        <translation>
            <numerusform>As variáveis do JFLAP são as 26 maiúsculas, e esta gramática tem %Ln variável.</numerusform>
            <numerusform>As variáveis do JFLAP são as 26 maiúsculas, e esta gramática tem %Ln variáveis.</numerusform>
        </translation>
    </message>
    <message>
        <source>JFLAP cannot hold the terminal %1. There, a terminal is one character that is no capital.</source>
        <translation>O JFLAP não comporta o terminal %1. Nele, um terminal é um único caractere que não é uma maiúscula.</translation>
    </message>
    <message>
        <source>JFLAP’s variables are capitals, so these were renamed: %1.</source>
        <translation>As variáveis do JFLAP são maiúsculas, então estas foram renomeadas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must have %n item(s), one for each tape.</source>
        <translation>
            <numerusform>“%1” deve ter %n item, um por fita.</numerusform>
            <numerusform>“%1” deve ter %n itens, um por fita.</numerusform>
        </translation>
    </message>
    <message>
        <source>grammars</source>
        <translation>gramáticas</translation>
    </message>
    <message>
        <source>regular expressions</source>
        <translation>expressões regulares</translation>
    </message>
    <message>
        <source>left</source>
        <translation>esquerda</translation>
    </message>
    <message>
        <source>right</source>
        <translation>direita</translation>
    </message>
    <message>
        <source>on %1 go %2</source>
        <translation>com %1 vai para a %2</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 fica sem decisão.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>After “%1” comes a move. The moves are %2.</source>
        <translation>Depois de “%1” vem um movimento. Os movimentos são %2.</translation>
    </message>
    <message>
        <source>In this kind of machine the states have the outputs. For the symbol / itself, put it in quotes.</source>
        <translation>Neste tipo de máquina as saídas ficam nos estados. Para o próprio símbolo /, coloque-o entre aspas.</translation>
    </message>
    <message numerus="yes">
        <source>After “%1” there must be %n item(s), one for each tape.</source>
        <translation>
            <numerusform>Depois de “%1” deve haver %n item, um por fita.</numerusform>
            <numerusform>Depois de “%1” deve haver %n itens, um por fita.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a whole number from %2 to %3.</source>
        <translation>“%1” deve ser um número inteiro de %2 a %3.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2.</source>
        <translation>“%1” deve ser um destes: %2.</translation>
    </message>
    <message>
        <source>“%1” must be one word.</source>
        <translation>“%1” deve ser uma única palavra.</translation>
    </message>
    <message>
        <source>The clipboard holds a machine with another number of tapes. Paste it into a new tab.</source>
        <translation>A área de transferência contém uma máquina com outro número de fitas. Cole em uma nova aba.</translation>
    </message>
    <message>
        <source>Type something first.</source>
        <translation>Digite algo primeiro.</translation>
    </message>
    <message>
        <source>expression</source>
        <translation>expressão</translation>
    </message>
    <message>
        <source>Accept x if xy is accepted for some y with |y| = 2^|x|</source>
        <translation>Aceitar x se xy é aceita para algum y com |y| = 2^|x|</translation>
    </message>
    <message>
        <source>It is not regular: %1 has several variables on its right.</source>
        <translation>Não é regular: %1 tem várias variáveis à direita.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has terminals on both sides of its variable.</source>
        <translation>Não é regular: %1 tem terminais dos dois lados da sua variável.</translation>
    </message>
    <message>
        <source>--%1 takes a length from 2cm to 200cm, in cm, mm, in or pt, not “%2”.</source>
        <translation>--%1 aceita um comprimento de 2cm a 200cm, em cm, mm, in ou pt, e não “%2”.</translation>
    </message>
    <message>
        <source>Steps cannot be written as “%1”. Choose txt, pdf, png, svg, gif or tex.</source>
        <translation>Os passos não podem ser escritos como “%1”. Escolha txt, pdf, png, svg, gif ou tex.</translation>
    </message>
    <message>
        <source>This result cannot be written as “%1”. Choose %2, or json together with --json.</source>
        <translation>Este resultado não pode ser escrito como “%1”. Escolha %2, ou json junto com --json.</translation>
    </message>
    <message>
        <source>Print the steps, one sentence or a few a line, in place of the result. With -o and the extension pdf, png, svg, gif or tex, draw them</source>
        <translation>Imprimir os passos, com uma ou poucas frases por linha, em vez do resultado. Com -o e a extensão pdf, png, svg, gif ou tex, desenhá-los</translation>
    </message>
    <message>
        <source>The format of the result, or of the steps: pdf, png, svg, gif or tex</source>
        <translation>O formato do resultado, ou o dos passos: pdf, png, svg, gif ou tex</translation>
    </message>
    <message>
        <source>The format of the steps: pdf, png, svg, gif or tex</source>
        <translation>O formato dos passos: pdf, png, svg, gif ou tex</translation>
    </message>
    <message>
        <source>The same in one of these ways: %1</source>
        <translation>O mesmo, de uma destas maneiras: %1</translation>
    </message>
    <message>
        <source>The width that a TikZ picture has to fit. It is 345pt, that of an A4 article, if not given</source>
        <translation>A largura em que uma imagem TikZ deve caber. Se omitida, é 345pt, a de um artigo em A4</translation>
    </message>
    <message>
        <source>Read no mathematics in names, labels and notes</source>
        <translation>Não ler matemática em nomes, rótulos e notas</translation>
    </message>
    <message>
        <source>Everywhere else, δ is undefined.</source>
        <translation>Nos demais casos, δ não está definida.</translation>
    </message>
    <message>
        <source>Everywhere else, δ is ∅.</source>
        <translation>Nos demais casos, δ é ∅.</translation>
    </message>
    <message>
        <source>the styles of states</source>
        <translation>os estilos dos estados</translation>
    </message>
    <message>
        <source>the styles of edges</source>
        <translation>os estilos das arestas</translation>
    </message>
    <message>
        <source>Mermaid</source>
        <translation>Mermaid</translation>
    </message>
    <message>
        <source>Formal definition</source>
        <translation>Definição formal</translation>
    </message>
    <message>
        <source>Formal definition in LaTeX</source>
        <translation>Definição formal em LaTeX</translation>
    </message>
    <message>
        <source>q0, q1, q2, …</source>
        <translation>q0, q1, q2, …</translation>
    </message>
    <message>
        <source>A, B, C, …</source>
        <translation>A, B, C, …</translation>
    </message>
    <message>
        <source>Rename states</source>
        <translation>Renomear os estados</translation>
    </message>
    <message>
        <source>Give the states short names, in the order of reading</source>
        <translation>Dar nomes curtos aos estados, na ordem de leitura</translation>
    </message>
    <message>
        <source>The new names</source>
        <translation>Os novos nomes</translation>
    </message>
    <message>
        <source>Keep the old names as a legend</source>
        <translation>Manter os nomes antigos como legenda</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Sem cor</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Vermelho</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Laranja</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Roxo</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Cinza</translation>
    </message>
    <message>
        <source>Labels with very many symbols are cut short. The table and the formal definition have them all.</source>
        <translation>Os rótulos com muitos símbolos foram abreviados. A tabela e a definição formal têm todos eles.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>O alfabeto é %1.</translation>
    </message>
    <message>
        <source>To fit the page, the text is %1 % of its size. Short names, or arranging the states for this width, may make it larger.</source>
        <translation>Para caber na página, o texto fica com %1% do seu tamanho. Nomes curtos, ou organizar os estados para esta largura, podem aumentá-lo.</translation>
    </message>
    <message>
        <source>Beamer slides</source>
        <translation>Slides do Beamer</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>Es&amp;tilo</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Alterar o estilo</translation>
    </message>
    <message>
        <source>Show text as typed</source>
        <translation>Mostrar o texto como foi digitado</translation>
    </message>
    <message>
        <source>Show mathematics</source>
        <translation>Mostrar a matemática</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Tracejado</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Grosso</translation>
    </message>
    <message>
        <source>On a &amp;grid</source>
        <translation>Em uma &amp;grade</translation>
    </message>
    <message>
        <source>Arrange the states compactly, with few crossings</source>
        <translation>Organizar os estados de forma compacta, com poucos cruzamentos</translation>
    </message>
    <message>
        <source>Arrange the &amp;selection</source>
        <translation>Organizar a &amp;seleção</translation>
    </message>
    <message>
        <source>Text of the note. Mathematics such as a^n, q_1 and \alpha needs no $.</source>
        <translation>Texto da nota. Matemática como a^n, q_1 e \alpha não precisa de $.</translation>
    </message>
    <message>
        <source>The exercise is embedded in the picture, so whoever gets the file can read its solution.</source>
        <translation>O exercício está embutido na imagem, portanto quem receber o arquivo pode ler sua solução.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>A partir de %1</translation>
    </message>
    <message>
        <source>That expression has other words than the edge must read.</source>
        <translation>Essa expressão tem palavras diferentes das que a aresta deve ler.</translation>
    </message>
    <message>
        <source>For short, %1.</source>
        <translation>Para abreviar, %1.</translation>
    </message>
    <message>
        <source>Long expressions</source>
        <translation>Expressões longas</translation>
    </message>
    <message>
        <source>That is long, so it goes by a name: %1.</source>
        <translation>É longa, então recebe um nome: %1.</translation>
    </message>
    <message>
        <source>That simplifies to %1.</source>
        <translation>Isso se simplifica para %1.</translation>
    </message>
    <message>
        <source>That is the same as %1.</source>
        <translation>Isso é o mesmo que %1.</translation>
    </message>
    <message>
        <source>    simplify</source>
        <translation>    simplifique</translation>
    </message>
    <message>
        <source>Taking out %1</source>
        <translation>Retirar %1</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>O resultado</translation>
    </message>
    <message>
        <source>The edge reads %1.</source>
        <translation>A aresta lê %1.</translation>
    </message>
    <message>
        <source>Solving for %1</source>
        <translation>Resolver para %1</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Rodada %1</translation>
    </message>
    <message>
        <source>It does cut a block.</source>
        <translation>Ele corta, sim, um bloco.</translation>
    </message>
    <message>
        <source>The round is not over.</source>
        <translation>A rodada não terminou.</translation>
    </message>
    <message>
        <source>    where it was queued, queue both parts</source>
        <translation>    onde estava na fila, enfileire as duas partes</translation>
    </message>
    <message>
        <source>    for other symbols, the smaller part</source>
        <translation>    para outros símbolos, a parte menor</translation>
    </message>
    <message>
        <source>The old block %1 was still in the queue with %2, and has not made its cuts yet. So both parts are queued: the new %1 takes its place, and %3 is added.</source>
        <translation>O bloco antigo %1 ainda estava na fila com %2 e não fez seus cortes. Por isso as duas partes são enfileiradas: o novo %1 toma seu lugar, e %3 é acrescentado.</translation>
    </message>
    <message>
        <source>With %1 it was not, so only the smaller part, %2, is queued.</source>
        <translation>Com %1 ele não estava, então só a parte menor, %2, é enfileirada.</translation>
    </message>
    <message>
        <source>Words of length %1</source>
        <translation>Palavras de comprimento %1</translation>
    </message>
    <message>
        <source>Keep unreachable states until the blocks are merged</source>
        <translation>Manter os estados inalcançáveis até fundir os blocos</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n unreachable state(s): %1.</source>
        <translation>
            <numerusform>%n estado inalcançável removido: %1.</numerusform>
            <numerusform>%n estados inalcançáveis removidos: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unreachable states do not matter for the language, so they are dropped first.</source>
        <translation>Estados inalcançáveis não importam para a linguagem, então são descartados primeiro.</translation>
    </message>
    <message>
        <source>Unreachable states stay in the work, and are left out only at the end.</source>
        <translation>Estados inalcançáveis ficam no cálculo e só são omitidos no fim.</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA, and this one lacks some transitions.</source>
        <translation>O algoritmo precisa de um AFD completo, e neste faltam transições.</translation>
    </message>
    <message>
        <source>Reachable states</source>
        <translation>Estados alcançáveis</translation>
    </message>
    <message>
        <source>Each missing transition now goes to a new trap state, %1.</source>
        <translation>Cada transição ausente agora vai para um novo estado de erro, %1.</translation>
    </message>
    <message>
        <source>That is no reason to mark this pair.</source>
        <translation>Esse não é um motivo para marcar este par.</translation>
    </message>
    <message>
        <source>The two do not go there.</source>
        <translation>Os dois não vão para lá.</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>Para trás</translation>
    </message>
    <message>
        <source>Forwards</source>
        <translation>Para a frente</translation>
    </message>
    <message>
        <source>A word may lead to several states at once. Each such set becomes one state of the DFA.</source>
        <translation>Uma palavra pode levar a vários estados ao mesmo tempo. Cada conjunto desses vira um estado do AFD.</translation>
    </message>
    <message>
        <source>On %1, %2 was entered from %3. So now it goes there.</source>
        <translation>Com %1, chegava-se a %2 a partir de %3. Então agora ele vai para lá.</translation>
    </message>
    <message>
        <source>Which states are initial in the reversed automaton?</source>
        <translation>Quais estados são iniciais no autômato reverso?</translation>
    </message>
    <message>
        <source>Where does %1 go on %2 in the reversed automaton?</source>
        <translation>Para onde vai %1 com %2 no autômato reverso?</translation>
    </message>
    <message>
        <source>A word read backwards starts where it used to end.</source>
        <translation>Uma palavra lida de trás para a frente começa onde antes terminava.</translation>
    </message>
    <message>
        <source>Look at the transitions on %1 that enter %2 in the input.</source>
        <translation>Veja as transições com %1 que entram em %2 na entrada.</translation>
    </message>
    <message>
        <source>%1 does not belong: it was not final.</source>
        <translation>%1 não faz parte: não era final.</translation>
    </message>
    <message>
        <source>%1 does not belong: it had no transition on %2 to %3.</source>
        <translation>%1 não faz parte: não tinha transição com %2 para %3.</translation>
    </message>
    <message>
        <source>%1 is missing: it was final.</source>
        <translation>Falta %1: era final.</translation>
    </message>
    <message>
        <source>%1 is missing: it had a transition on %2 to %3.</source>
        <translation>Falta %1: tinha uma transição com %2 para %3.</translation>
    </message>
    <message>
        <source>The DFA starts in the %1-closure of %2. Which states are in that?</source>
        <translation>O AFD começa no fecho-%1 de %2. Quais estados estão nele?</translation>
    </message>
    <message>
        <source>Short names</source>
        <translation>Nomes curtos</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>O começo</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rodadas</translation>
    </message>
    <message>
        <source>Blocks that no word leads to are left out, and with them %1.</source>
        <translation>Os blocos aos quais nenhuma palavra leva são omitidos, e com eles %1.</translation>
    </message>
    <message>
        <source>Try again, or ask for a hint.</source>
        <translation>Tente de novo ou peça uma dica.</translation>
    </message>
    <message>
        <source>Not all of these states belong.</source>
        <translation>Nem todos esses estados fazem parte.</translation>
    </message>
    <message>
        <source>That is not all.</source>
        <translation>Isso não é tudo.</translation>
    </message>
    <message>
        <source>The block does not split like that.</source>
        <translation>O bloco não se divide assim.</translation>
    </message>
    <message>
        <source>%1, and under it: %2</source>
        <translation>%1, e abaixo: %2</translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation>Este autômato é grande demais para ser desenhado.</translation>
    </message>
    <message>
        <source>No states</source>
        <translation>Nenhum estado</translation>
    </message>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 de %2 linhas</translation>
    </message>
    <message>
        <source>Symbols %1–%2 of %3</source>
        <translation>Símbolos %1–%2 de %3</translation>
    </message>
    <message>
        <source>Counterexample %1</source>
        <translation>Contraexemplo %1</translation>
    </message>
    <message>
        <source>The splitter, as it was when taken</source>
        <translation>O divisor, como era ao ser retirado</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>Corte %1</translation>
    </message>
    <message>
        <source>Copy the states. For now they are initial and final as before.</source>
        <translation>Copie os estados. Por enquanto eles são iniciais e finais como antes.</translation>
    </message>
    <message>
        <source>Fill an open cell of the table: which states does the symbol lead to?</source>
        <translation>Preencha uma célula aberta da tabela: a quais estados o símbolo leva?</translation>
    </message>
    <message>
        <source>To a regular expression</source>
        <translation>Para uma expressão regular</translation>
    </message>
    <message>
        <source>To a grammar</source>
        <translation>Para uma gramática</translation>
    </message>
    <message>
        <source>Raise it under Edit ▸ Settings.</source>
        <translation>Aumente-o em Editar ▸ Configurações.</translation>
    </message>
    <message>
        <source>Let go on another state to connect or merge them · Alt turns the guides off · Esc cancels</source>
        <translation>Solte sobre outro estado para conectá-los ou fundi-los · Alt desliga as guias · Esc cancela</translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translation>Conectar %1 a %2</translation>
    </message>
    <message>
        <source>Merge %1 into %2</source>
        <translation>Fundir %1 com %2</translation>
    </message>
    <message>
        <source>Merge states</source>
        <translation>Fundir estados</translation>
    </message>
    <message>
        <source>Put it beside %1</source>
        <translation>Colocá-lo ao lado de %1</translation>
    </message>
    <message>
        <source>Ctrl+I initial · Ctrl+T adds a transition · arrows nudge · Delete removes</source>
        <translation>Ctrl+I inicial · Ctrl+T adiciona uma transição · as setas movem · Delete exclui</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F final · %1</source>
        <translation>Ctrl+Shift+F final · %1</translation>
    </message>
    <message>
        <source>Type to rename · %1</source>
        <translation>Digite para renomear · %1</translation>
    </message>
    <message>
        <source>Type to relabel · Enter edits · Delete removes</source>
        <translation>Digite para mudar o rótulo · Enter edita · Delete exclui</translation>
    </message>
    <message>
        <source>The new edge had no label, so for now it reads %1. Click it and type to change that.</source>
        <translation>A nova aresta não tinha rótulo, então por enquanto lê %1. Clique nela e digite para mudar isso.</translation>
    </message>
    <message>
        <source>Type the name of the state to find</source>
        <translation>Digite o nome do estado a localizar</translation>
    </message>
    <message>
        <source>No state has that name.</source>
        <translation>Nenhum estado tem esse nome.</translation>
    </message>
    <message>
        <source>Enter goes to %1</source>
        <translation>Enter vai para %1</translation>
    </message>
    <message>
        <source>State to find</source>
        <translation>Estado a localizar</translation>
    </message>
    <message>
        <source>nfa to dfa, to dfa, subset, subset construction, powerset</source>
        <translation>afn para afd, afnd para afd, nfa to dfa, subconjuntos, construção de subconjuntos, subset</translation>
    </message>
    <message>
        <source>minimal dfa, smallest</source>
        <translation>afd mínimo, autômato mínimo</translation>
    </message>
    <message>
        <source>epsilon closure, lambda transitions, empty transitions</source>
        <translation>fecho épsilon, transições lambda, transições vazias</translation>
    </message>
    <message>
        <source>regex, regexp, to regex, dfa to regex, nfa to regex</source>
        <translation>regex, regexp, er, afd para er, afn para er</translation>
    </message>
    <message>
        <source>regex to nfa, regex to dfa, from regex</source>
        <translation>er para afn, er para afd, de regex</translation>
    </message>
    <message>
        <source>compare, same language, equal</source>
        <translation>comparar, mesma linguagem, igual</translation>
    </message>
    <message>
        <source>simulate, test a string, input, run tree</source>
        <translation>simular, testar uma cadeia, entrada</translation>
    </message>
    <message>
        <source>product, and</source>
        <translation>produto, e</translation>
    </message>
    <message>
        <source>accepting, accepting state, accept state, final state</source>
        <translation>aceitação, estado de aceitação, estado final, accepting</translation>
    </message>
    <message>
        <source>start state, starting state, initial state</source>
        <translation>estado inicial, estado de partida, start state</translation>
    </message>
    <message>
        <source>preferences, options, limits, language, lambda, motion, animation</source>
        <translation>preferências, opções, limites, idioma, lambda, movimento, animação</translation>
    </message>
    <message>
        <source>&amp;Merge states</source>
        <translation>&amp;Fundir estados</translation>
    </message>
    <message>
        <source>Insert a state in the edge</source>
        <translation>Inserir um estado na aresta</translation>
    </message>
    <message>
        <source>Turn the edge round</source>
        <translation>Inverter a aresta</translation>
    </message>
    <message>
        <source>Find a state…</source>
        <translation>Localizar um estado…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Configurações…</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Converter</translation>
    </message>
    <message>
        <source>&amp;Operations</source>
        <translation>&amp;Operações</translation>
    </message>
    <message>
        <source>Chec&amp;k</source>
        <translation>Ve&amp;rificar</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>&amp;Avançado</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>A&amp;prender</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configurações</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>A janela</translation>
    </message>
    <message>
        <source>Put results in a new tab</source>
        <translation>Pôr os resultados em uma nova aba</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Notação</translation>
    </message>
    <message>
        <source>Working memory, in MiB:</source>
        <translation>Memória de trabalho, em MiB:</translation>
    </message>
    <message>
        <source>Use the usual limits</source>
        <translation>Usar os limites habituais</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Idioma:</translation>
    </message>
    <message>
        <source>Rename, relabel</source>
        <translation>Renomear, mudar o rótulo</translation>
    </message>
    <message>
        <source>Select it, and type</source>
        <translation>Selecione e digite</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Passos principais</translation>
    </message>
    <message>
        <source>Shift+← →</source>
        <translation>Shift+← →</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (cópia)</translation>
    </message>
    <message>
        <source>Duplicate the tab</source>
        <translation>Duplicar a aba</translation>
    </message>
    <message>
        <source>Show side by side</source>
        <translation>Mostrar lado a lado</translation>
    </message>
    <message>
        <source>Keep this automaton in view beside the other tabs</source>
        <translation>Manter este autômato à vista ao lado das outras abas</translation>
    </message>
    <message>
        <source>Close the other tabs</source>
        <translation>Fechar as outras abas</translation>
    </message>
    <message>
        <source>Only the &amp;neighbours of the state</source>
        <translation>Só os &amp;vizinhos do estado</translation>
    </message>
    <message>
        <source>Or type a word or a regular expression</source>
        <translation>Ou digite uma palavra ou uma expressão regular</translation>
    </message>
    <message>
        <source>For another reading, add %1.</source>
        <translation>Para outra leitura, acrescente %1.</translation>
    </message>
    <message>
        <source>The symbol table was written to %1.</source>
        <translation>A tabela de símbolos foi gravada em %1.</translation>
    </message>
    <message>
        <source>Read a word such as dog in a grammar as one symbol</source>
        <translation>Ler uma palavra como dog em uma gramática como um só símbolo</translation>
    </message>
    <message>
        <source>Take the other reading that a notice offers</source>
        <translation>Usar a outra leitura que um aviso oferece</translation>
    </message>
    <message>
        <source>The encoding of the files to read, such as Windows-1250</source>
        <translation>A codificação dos arquivos a ler, como Windows-1250</translation>
    </message>
    <message>
        <source>Which automaton to read, if a file holds several</source>
        <translation>Qual autômato ler, se um arquivo contém vários</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are read</source>
        <translation>A tabela do OpenFst dos símbolos lidos</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are written</source>
        <translation>A tabela do OpenFst dos símbolos escritos</translation>
    </message>
    <message>
        <source>The fourth column has fractions, so it was taken for weights, and left out.</source>
        <translation>A quarta coluna tem decimais, por isso foi tomada como pesos e omitida.</translation>
    </message>
    <message>
        <source>The label ε was read as the empty word.</source>
        <translation>O rótulo ε foi lido como a palavra vazia.</translation>
    </message>
    <message>
        <source>The label 0 was read as a symbol, as in foma. In OpenFst it is ε.</source>
        <translation>O rótulo 0 foi lido como um símbolo, como no foma. No OpenFst ele é ε.</translation>
    </message>
    <message>
        <source>Read it as OpenFst does</source>
        <translation>Ler como o OpenFst</translation>
    </message>
    <message>
        <source>It has a symbol table, so it was read as OpenFst does.</source>
        <translation>Há uma tabela de símbolos, por isso foi lido como no OpenFst.</translation>
    </message>
    <message>
        <source>Read it without the table</source>
        <translation>Ler sem a tabela</translation>
    </message>
    <message>
        <source>OpenFst’s labels are numbers: %1. On the command line, --isymbols keeps the names in a table.</source>
        <translation>Os rótulos do OpenFst são números: %1. Na linha de comando, --isymbols guarda os nomes em uma tabela.</translation>
    </message>
    <message>
        <source>The symbol table has no entry for %1.</source>
        <translation>A tabela de símbolos não tem entrada para %1.</translation>
    </message>
    <message>
        <source>A line of a symbol table is a name and its number.</source>
        <translation>Uma linha de uma tabela de símbolos é um nome e seu número.</translation>
    </message>
    <message>
        <source>the symbol table</source>
        <translation>a tabela de símbolos</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known.</source>
        <translation>A codificação “%1” não é conhecida.</translation>
    </message>
    <message>
        <source>This is not a text file, but an archive or an office document. Unpack it, or save its table as CSV.</source>
        <translation>Isto não é um arquivo de texto, mas um arquivo compactado ou um documento de escritório. Descompacte-o ou salve sua tabela como CSV.</translation>
    </message>
    <message>
        <source>This is not a text file, but a picture or a PDF. Nerode reads only its own PNG and SVG.</source>
        <translation>Isto não é um arquivo de texto, mas uma imagem ou um PDF. O Nerode só lê seus próprios PNG e SVG.</translation>
    </message>
    <message>
        <source>This is not a text file, but OpenFst’s binary format. fstprint turns it into text.</source>
        <translation>Isto não é um arquivo de texto, mas o formato binário do OpenFst. O fstprint o converte em texto.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252: “%1”.</source>
        <translation>O arquivo não está em UTF-8, por isso foi lido como Windows-1252: “%1”.</translation>
    </message>
    <message>
        <source>This is a web page. If it shows a file, download the raw file itself.</source>
        <translation>Isto é uma página da web. Se ela mostra um arquivo, baixe o próprio arquivo.</translation>
    </message>
    <message>
        <source>This is only Git LFS’s pointer to a file. Fetch the file itself.</source>
        <translation>Isto é apenas um ponteiro do Git LFS para um arquivo. Obtenha o próprio arquivo.</translation>
    </message>
    <message>
        <source>It looks like LaTeX, but has no TikZ picture with states.</source>
        <translation>Parece LaTeX, mas não tem nenhuma figura TikZ com estados.</translation>
    </message>
    <message>
        <source>It looks like a program, which Nerode does not run.</source>
        <translation>Parece um programa, e o Nerode não os executa.</translation>
    </message>
    <message>
        <source>For a list of words, choose that type in the Open dialog, or use --from words.</source>
        <translation>Para uma lista de palavras, escolha esse tipo no diálogo Abrir ou use --from words.</translation>
    </message>
    <message>
        <source>For an expression, end the file’s name in .regex, or use --from regex.</source>
        <translation>Para uma expressão, termine o nome do arquivo em .regex ou use --from regex.</translation>
    </message>
    <message>
        <source>If it is a grammar, put # before each line that is no rule, and end its name in .grammar.</source>
        <translation>Se for uma gramática, ponha # antes de cada linha que não seja uma regra e termine o nome em .grammar.</translation>
    </message>
    <message>
        <source>If it is a transition table, it needs a header with the symbols, a row for each state, and → before the initial one.</source>
        <translation>Se for uma tabela de transições, precisa de um cabeçalho com os símbolos, uma linha por estado e → antes do inicial.</translation>
    </message>
    <message>
        <source>The file is in none of the formats that Nerode reads.</source>
        <translation>O arquivo não está em nenhum dos formatos que o Nerode lê.</translation>
    </message>
    <message>
        <source>MONA’s labels can be read for at most %1 variables.</source>
        <translation>Os rótulos do MONA podem ser lidos para no máximo %1 variáveis.</translation>
    </message>
    <message>
        <source>The label %1 is a formula, and no list of symbols.</source>
        <translation>O rótulo %1 é uma fórmula, não uma lista de símbolos.</translation>
    </message>
    <message>
        <source>As in MONA, each column of a label was read as one symbol, with X for either bit.</source>
        <translation>Como no MONA, cada coluna de um rótulo foi lida como um símbolo, com X para qualquer bit.</translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so the bold one, %1, was taken.</source>
        <translation>Nenhuma seta marca um estado inicial, por isso foi usado o que está em negrito, %1.</translation>
    </message>
    <message>
        <source>OpenFst</source>
        <translation>OpenFst</translation>
    </message>
    <message>
        <source>These were read as ranges: %1.</source>
        <translation>Foram lidos como intervalos: %1.</translation>
    </message>
    <message>
        <source>These were read as choices between symbols: %1.</source>
        <translation>Foram lidos como escolhas entre símbolos: %1.</translation>
    </message>
    <message>
        <source>These were read without their quotes: %1.</source>
        <translation>Foram lidos sem as aspas: %1.</translation>
    </message>
    <message>
        <source>These were read as any fitting symbol that the other labels name: %1.</source>
        <translation>Foram lidos como qualquer símbolo adequado que os outros rótulos citem: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, commas too: %1.</source>
        <translation>Foram lidos como um símbolo cada, com as vírgulas: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, though their letters are symbols too: %1.</source>
        <translation>Foram lidos como um símbolo cada, embora suas letras também sejam símbolos: %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol, and not as ε.</source>
        <translation>%1 foi lido como um símbolo, não como ε.</translation>
    </message>
    <message>
        <source>These look like conditions, but were read as one symbol each: %1.</source>
        <translation>Parecem condições, mas foram lidas como um símbolo cada: %1.</translation>
    </message>
    <message>
        <source>The grammar has no start variable.</source>
        <translation>A gramática não tem variável inicial.</translation>
    </message>
    <message>
        <source>The file has no expression.</source>
        <translation>O arquivo não tem nenhuma expressão.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold an intersection, a complement or an anchor. Make an automaton of it first.</source>
        <translation>Uma expressão do JFLAP não pode ter interseção, complemento nem âncora. Converta-a antes em um autômato.</translation>
    </message>
    <message>
        <source>As in JFLAP, a bar, a space, λ or ε in a rule was read as a terminal.</source>
        <translation>Como no JFLAP, uma barra, um espaço, λ ou ε em uma regra foi lido como um terminal.</translation>
    </message>
    <message>
        <source>Several states are initial, and all were kept. JFLAP would start only in %1.</source>
        <translation>Há vários estados iniciais, e todos foram mantidos. O JFLAP só começaria em %1.</translation>
    </message>
    <message>
        <source>These states kept their own outputs, where JFLAP takes those of the transitions into them: %1.</source>
        <translation>Estes estados mantêm a própria saída, enquanto o JFLAP usa a das transições que chegam a eles: %1.</translation>
    </message>
    <message>
        <source>A run starts with the output of the initial state here, which JFLAP 8 leaves out.</source>
        <translation>Aqui uma execução começa com a saída do estado inicial, que o JFLAP 8 omite.</translation>
    </message>
    <message>
        <source>JFLAP takes the symbol [ for the start of a range, and fails on it.</source>
        <translation>O JFLAP toma o símbolo [ como o início de um intervalo e falha nele.</translation>
    </message>
    <message>
        <source>an automaton on infinite words</source>
        <translation>um autômato sobre palavras infinitas</translation>
    </message>
    <message>
        <source>No state is marked as initial, so %1 was taken.</source>
        <translation>Nenhum estado está marcado como inicial, por isso foi usado %1.</translation>
    </message>
    <message>
        <source>No state is marked as final, so no word is accepted.</source>
        <translation>Nenhum estado está marcado como final, então nenhuma palavra é aceita.</translation>
    </message>
    <message>
        <source>The file has no automaton number %1. It holds %2.</source>
        <translation>O arquivo não tem um autômato número %1. Ele contém %2.</translation>
    </message>
    <message>
        <source>The file holds %1 automata, and this is number %2.</source>
        <translation>O arquivo contém %1 autômatos, e este é o número %2.</translation>
    </message>
    <message>
        <source>Read number %1</source>
        <translation>Ler o número %1</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Estas colunas foram omitidas: %1.</translation>
    </message>
    <message>
        <source>These headings were read as the symbols that they name: %1.</source>
        <translation>Estes cabeçalhos foram lidos como os símbolos que citam: %1.</translation>
    </message>
    <message>
        <source>This is no transition table: its cells do not name the states of its rows.</source>
        <translation>Isto não é uma tabela de transições: suas células não citam os estados de suas linhas.</translation>
    </message>
    <message>
        <source>Another table in the file could not be read: %1</source>
        <translation>Não foi possível ler outra tabela do arquivo: %1</translation>
    </message>
    <message>
        <source>JFLAP has no transducers, so it will take this for a Mealy machine and ignore its final states. Nerode reads it back as it is.</source>
        <translation>O JFLAP não tem transdutores, por isso tratará este como uma máquina de Mealy e ignorará seus estados finais. O Nerode o lê de volta tal como é.</translation>
    </message>
    <message>
        <source>Textbook: + is union</source>
        <translation>Livro-texto: + é união</translation>
    </message>
    <message>
        <source>POSIX: + is one or more</source>
        <translation>POSIX: + é um ou mais</translation>
    </message>
    <message>
        <source>PCRE: as programs read it</source>
        <translation>PCRE: como nos programas</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Sintaxe</translation>
    </message>
    <message>
        <source>A label is written without ∩ and ¬.</source>
        <translation>Um rótulo é escrito sem ∩ e ¬.</translation>
    </message>
    <message>
        <source>The construction has no piece for %1, so an automaton for it stands between %2 and %3.</source>
        <translation>A construção não tem peça para %1, então um autômato para isso fica entre %2 e %3.</translation>
    </message>
    <message>
        <source>The old block was not in the queue, so only the smaller part, %1, is queued, with each symbol. The larger part is the old block without this one, so it can make no new cut.</source>
        <translation>O bloco antigo não estava na fila, então só a parte menor, %1, é enfileirada, com cada símbolo. A maior é o bloco antigo sem esta, então não pode fazer nenhum corte novo.</translation>
    </message>
    <message>
        <source>%1 was in %2</source>
        <translation>%1 estava em %2</translation>
    </message>
    <message>
        <source>When this round began, %1.</source>
        <translation>No início desta rodada, %1.</translation>
    </message>
    <message>
        <source>These are not in the alphabet: %1.</source>
        <translation>Estes não estão no alfabeto: %1.</translation>
    </message>
    <message>
        <source>U was read as union, since it is not in the alphabet.</source>
        <translation>U foi lido como união, pois não está no alfabeto.</translation>
    </message>
    <message>
        <source>U was read as a symbol. Union is written ∪ or |.</source>
        <translation>U foi lido como um símbolo. A união se escreve ∪ ou |.</translation>
    </message>
    <message>
        <source>%1 was read as ε, since it is not in the alphabet.</source>
        <translation>%1 foi lido como ε, pois não está no alfabeto.</translation>
    </message>
    <message>
        <source>%1 was read letter by letter, and not as ε.</source>
        <translation>%1 foi lido letra por letra, não como ε.</translation>
    </message>
    <message>
        <source>A dot was read as a symbol. In PCRE it is any character.</source>
        <translation>Um ponto foi lido como um símbolo. Em PCRE ele é qualquer caractere.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. In PCRE it is an anchor.</source>
        <translation>%1 foi lido como um símbolo. Em PCRE é uma âncora.</translation>
    </message>
    <message>
        <source>The ? after %1 makes it optional. In PCRE it only makes it lazy.</source>
        <translation>O ? após %1 o torna opcional. Em PCRE só o torna preguiçoso.</translation>
    </message>
    <message>
        <source>A space in brackets was ignored. In PCRE it is a symbol.</source>
        <translation>Um espaço entre colchetes foi ignorado. Em PCRE ele é um símbolo.</translation>
    </message>
    <message>
        <source>^ was read as a symbol. An exponent must be *, + or a number.</source>
        <translation>^ foi lido como um símbolo. Um expoente deve ser *, + ou um número.</translation>
    </message>
    <message>
        <source>%1 was read as a count: at most once.</source>
        <translation>%1 foi lido como uma contagem: no máximo uma vez.</translation>
    </message>
    <message>
        <source>Read it as PCRE</source>
        <translation>Ler como PCRE</translation>
    </message>
    <message>
        <source>Read + as union</source>
        <translation>Ler + como união</translation>
    </message>
    <message>
        <source>Read + as repetition</source>
        <translation>Ler + como repetição</translation>
    </message>
    <message>
        <source>The lines were read as one expression, each following the one before.</source>
        <translation>As linhas foram lidas como uma só expressão, cada uma em seguida à anterior.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so Σ was taken to be the symbols that are named: %1.</source>
        <translation>Nenhum alfabeto foi declarado, por isso Σ foi tomado como os símbolos citados: %1.</translation>
    </message>
    <message>
        <source>These signs were read as a textbook means them, and not as symbols: %1.</source>
        <translation>Estes sinais foram lidos como em um livro-texto, não como símbolos: %1.</translation>
    </message>
    <message>
        <source>The slashes were read as symbols. In PCRE they enclose the pattern.</source>
        <translation>As barras foram lidas como símbolos. Em PCRE elas delimitam o padrão.</translation>
    </message>
    <message>
        <source>It looks like a program’s pattern: choose the syntax PCRE.</source>
        <translation>Parece o padrão de um programa: escolha a sintaxe PCRE.</translation>
    </message>
    <message>
        <source>In ^%1, only the first digit was read as the exponent. For all of them, write ^{%1}.</source>
        <translation>Em ^%1 só o primeiro dígito foi lido como expoente. Para todos, escreva ^{%1}.</translation>
    </message>
    <message>
        <source>The command \%1 is not known in an expression.</source>
        <translation>O comando \%1 não é conhecido em uma expressão.</translation>
    </message>
    <message>
        <source>A back-reference such as \1 is not regular, so no automaton can check it.</source>
        <translation>Uma retrorreferência como \1 não é regular, então nenhum autômato pode verificá-la.</translation>
    </message>
    <message>
        <source>Unicode properties such as \p{L} cannot be read. List the characters that are meant.</source>
        <translation>Propriedades Unicode como \p{L} não podem ser lidas. Liste os caracteres desejados.</translation>
    </message>
    <message>
        <source>The class %1 is not known.</source>
        <translation>A classe %1 não é conhecida.</translation>
    </message>
    <message>
        <source>Look-around, such as (?=…) or (?&lt;!…), cannot be read.</source>
        <translation>Asserções como (?=…) ou (?&lt;!…) não podem ser lidas.</translation>
    </message>
    <message>
        <source>Atomic groups and possessive repetition, such as (?&gt;…) and *+, cannot be read.</source>
        <translation>Grupos atômicos e repetição possessiva, como (?&gt;…) e *+, não podem ser lidos.</translation>
    </message>
    <message>
        <source>Recursion, conditions and verbs, such as (?R), (?(1)…) and (*SKIP), cannot be read.</source>
        <translation>Recursão, condições e verbos, como (?R), (?(1)…) e (*SKIP), não podem ser lidos.</translation>
    </message>
    <message>
        <source>%1 was read as the start of Perl’s quotes, and not as text.</source>
        <translation>%1 foi lido como o início dos delimitadores do Perl, não como texto.</translation>
    </message>
    <message>
        <source>There is nothing here to repeat.</source>
        <translation>Não há nada aqui para repetir.</translation>
    </message>
    <message>
        <source>%1 was read as a count. Older programs take it for text.</source>
        <translation>%1 foi lido como uma contagem. Programas antigos o tomam como texto.</translation>
    </message>
    <message>
        <source>Each line was read as a pattern of its own. A word has to match one of them.</source>
        <translation>Cada linha foi lida como um padrão à parte. Uma palavra deve casar com um deles.</translation>
    </message>
    <message>
        <source>%1 has no meaning here in EBNF. A terminal stands in quotes.</source>
        <translation>%1 não tem significado aqui em EBNF. Um terminal fica entre aspas.</translation>
    </message>
    <message>
        <source>A | separates alternatives. As a terminal, it stands in quotes.</source>
        <translation>Uma | separa alternativas. Como terminal, ela fica entre aspas.</translation>
    </message>
    <message>
        <source>The first left side, %1, is the start, though only %2 leads to all variables.</source>
        <translation>O primeiro lado esquerdo, %1, é o início, embora só %2 leve a todas as variáveis.</translation>
    </message>
    <message>
        <source>These have no rule, so each was read as one terminal: %1.</source>
        <translation>Estes não têm regra, por isso cada um foi lido como um terminal: %1.</translation>
    </message>
    <message>
        <source>Terminals are in quotes, so brackets, *, + and ? without quotes were read as EBNF.</source>
        <translation>Os terminais estão entre aspas, por isso parênteses, *, + e ? sem aspas foram lidos como EBNF.</translation>
    </message>
    <message>
        <source>Brackets, *, + and ? were read as terminals, and not as EBNF.</source>
        <translation>Parênteses, *, + e ? foram lidos como terminais, não como EBNF.</translation>
    </message>
    <message>
        <source>These were read letter by letter: %1.</source>
        <translation>Foram lidos letra por letra: %1.</translation>
    </message>
    <message>
        <source>Text in single quotes was read as one terminal.</source>
        <translation>O texto entre aspas simples foi lido como um terminal.</translation>
    </message>
    <message>
        <source>A # inside a line was read as a terminal, and so was what follows it.</source>
        <translation>Um # dentro de uma linha foi lido como um terminal, assim como o que vem depois.</translation>
    </message>
    <message>
        <source>Keep only JFLAP’s initial state</source>
        <translation>Manter só o estado inicial do JFLAP</translation>
    </message>
    <message>
        <source>Read each as one symbol</source>
        <translation>Ler cada um como um símbolo</translation>
    </message>
    <message>
        <source>Read them as words</source>
        <translation>Ler como palavras</translation>
    </message>
    <message>
        <source>Read them as lists</source>
        <translation>Ler como listas</translation>
    </message>
    <message>
        <source>Read it as ε</source>
        <translation>Ler como ε</translation>
    </message>
    <message>
        <source>Read ε as a symbol</source>
        <translation>Ler ε como símbolo</translation>
    </message>
    <message>
        <source>Read them as outputs</source>
        <translation>Ler como saídas</translation>
    </message>
    <message>
        <source>Read each line as a choice</source>
        <translation>Ler cada linha como uma opção</translation>
    </message>
    <message>
        <source>Read U as union</source>
        <translation>Ler U como união</translation>
    </message>
    <message>
        <source>Read the braces as a set</source>
        <translation>Ler as chaves como um conjunto</translation>
    </message>
    <message>
        <source>Read those signs as symbols</source>
        <translation>Ler esses sinais como símbolos</translation>
    </message>
    <message>
        <source>Read words as symbols</source>
        <translation>Ler as palavras como símbolos</translation>
    </message>
    <message>
        <source>Read it as EBNF</source>
        <translation>Ler como EBNF</translation>
    </message>
    <message>
        <source>Read those signs as terminals</source>
        <translation>Ler esses sinais como terminais</translation>
    </message>
    <message>
        <source>Read &apos; as a terminal</source>
        <translation>Ler &apos; como terminal</translation>
    </message>
    <message>
        <source>Read # as a comment</source>
        <translation>Ler # como comentário</translation>
    </message>
    <message>
        <source>Start with that one</source>
        <translation>Começar com essa</translation>
    </message>
    <message>
        <source>No character has the number U+%1.</source>
        <translation>Nenhum caractere tem o número U+%1.</translation>
    </message>
    <message>
        <source>%1 is not listed in “%2”.</source>
        <translation>%1 não consta em “%2”.</translation>
    </message>
    <message>
        <source>%1 was read as ε, and not as a symbol.</source>
        <translation>%1 foi lido como ε, não como um símbolo.</translation>
    </message>
    <message>
        <source>%1 is never closed.</source>
        <translation>%1 nunca é fechado.</translation>
    </message>
    <message>
        <source>A transition must be a state, an input, an output and a state, with spaces between them.</source>
        <translation>Uma transição deve ser um estado, uma entrada, uma saída e um estado, separados por espaços.</translation>
    </message>
    <message>
        <source>A transition must be a state, a symbol and a state, with spaces between them.</source>
        <translation>Uma transição deve ser um estado, um símbolo e um estado, separados por espaços.</translation>
    </message>
    <message>
        <source>These were read as words, letter by letter: %1.</source>
        <translation>Foram lidos como palavras, letra por letra: %1.</translation>
    </message>
    <message>
        <source>The first transition starts at %1, so that is the initial state, though another state is listed before it.</source>
        <translation>A primeira transição parte de %1, então esse é o estado inicial, embora outro estado conste antes.</translation>
    </message>
    <message>
        <source>An automaton must start with @DFA, @NFA or @Transducer.</source>
        <translation>Um autômato deve começar com @DFA, @NFA ou @Transducer.</translation>
    </message>
    <message>
        <source>The first automaton in the file could not be read: %1</source>
        <translation>Não foi possível ler o primeiro autômato do arquivo: %1</translation>
    </message>
    <message>
        <source>Edges without a label were left out: %1.</source>
        <translation>As arestas sem rótulo foram omitidas: %1.</translation>
    </message>
    <message>
        <source>Each label must be a pair of an input and an output.</source>
        <translation>Cada rótulo deve ser um par de uma entrada e uma saída.</translation>
    </message>
    <message>
        <source>automata-lib</source>
        <translation>automata-lib</translation>
    </message>
    <message>
        <source>FLACI</source>
        <translation>FLACI</translation>
    </message>
    <message>
        <source>Automaton Simulator</source>
        <translation>Automaton Simulator</translation>
    </message>
    <message>
        <source>FSM Designer</source>
        <translation>FSM Designer</translation>
    </message>
    <message>
        <source>FAdo</source>
        <translation>FAdo</translation>
    </message>
    <message>
        <source>Grail</source>
        <translation>Grail</translation>
    </message>
    <message>
        <source>%1 is a composite state, which a finite automaton does not have.</source>
        <translation>%1 é um estado composto, que um autômato finito não tem.</translation>
    </message>
    <message>
        <source>One link may stand for at most %1 arrows.</source>
        <translation>Uma ligação pode representar no máximo %1 setas.</translation>
    </message>
    <message>
        <source>An arrow leads to no state.</source>
        <translation>Uma seta não leva a nenhum estado.</translation>
    </message>
    <message>
        <source>%1 is a fork or a join, which a finite automaton does not have.</source>
        <translation>%1 é uma bifurcação ou uma junção, que um autômato finito não tem.</translation>
    </message>
    <message>
        <source>%1 is a choice, which a finite automaton does not have.</source>
        <translation>%1 é um nó de decisão, que um autômato finito não tem.</translation>
    </message>
    <message>
        <source>The file also holds a table. The Mermaid diagram was read.</source>
        <translation>O arquivo também contém uma tabela. Foi lido o diagrama Mermaid.</translation>
    </message>
    <message>
        <source>Read the table</source>
        <translation>Ler a tabela</translation>
    </message>
    <message>
        <source>The file holds no Mermaid state diagram or flowchart.</source>
        <translation>O arquivo não contém nenhum diagrama de estados nem fluxograma do Mermaid.</translation>
    </message>
    <message>
        <source>These were read as initial, because of their styles or descriptions: %1.</source>
        <translation>Foram lidos como iniciais por causa de seus estilos ou descrições: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because of their styles or descriptions: %1.</source>
        <translation>Foram lidos como finais por causa de seus estilos ou descrições: %1.</translation>
    </message>
    <message>
        <source>This kind of machine has no final states, so those marks were left out.</source>
        <translation>Este tipo de máquina não tem estados finais, por isso essas marcas foram omitidas.</translation>
    </message>
    <message>
        <source>Dots stand for states that the picture leaves out.</source>
        <translation>As reticências representam estados que a figura omite.</translation>
    </message>
    <message>
        <source>Arrows lead both to and from a point that is no state.</source>
        <translation>Há setas que chegam a um ponto que não é um estado e saem dele.</translation>
    </message>
    <message>
        <source>The label %1 is cut short, so some of its symbols are lost.</source>
        <translation>O rótulo %1 está abreviado, então alguns de seus símbolos se perdem.</translation>
    </message>
    <message>
        <source>The label %1 is that of a two-way automaton, which is not read from a picture.</source>
        <translation>O rótulo %1 é de um autômato bidirecional, que não é lido de uma figura.</translation>
    </message>
    <message>
        <source>Texts such as %1 stand by themselves, so it is not known which arrow each labels.</source>
        <translation>Textos como %1 estão soltos, então não se sabe qual seta cada um rotula.</translation>
    </message>
    <message>
        <source>These were read as the start of a start arrow, and not as states: %1.</source>
        <translation>Foram lidos como a origem de uma seta de início, não como estados: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because an arrow leads out of them to no state: %1.</source>
        <translation>Foram lidos como finais, porque deles sai uma seta que não leva a nenhum estado: %1.</translation>
    </message>
    <message>
        <source>These were read as remarks, and not as states or labels: %1.</source>
        <translation>Foram lidos como observações, não como estados nem rótulos: %1.</translation>
    </message>
    <message>
        <source>Lines without an arrowhead were read in the direction that they are written: %1.</source>
        <translation>As linhas sem ponta de seta foram lidas no sentido em que estão escritas: %1.</translation>
    </message>
    <message>
        <source>These were read as lists, though they name a symbol twice. Put a tuple in parentheses: %1.</source>
        <translation>Foram lidos como listas, embora citem um símbolo duas vezes. Ponha as tuplas entre parênteses: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each: %1.</source>
        <translation>Foram lidos como um símbolo cada: %1.</translation>
    </message>
    <message>
        <source>The labels of arrows that only mark a state as initial or final were left out: %1.</source>
        <translation>Os rótulos das setas que só marcam um estado como inicial ou final foram omitidos: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read, and may change the automaton. Write out the states and arrows that it stands for.</source>
        <translation>%1 não pode ser lido e pode alterar o autômato. Escreva os estados e as setas que ele representa.</translation>
    </message>
    <message>
        <source>%1 is not understood here.</source>
        <translation>%1 não é compreendido aqui.</translation>
    </message>
    <message>
        <source>“%1” must hold only strings or numbers.</source>
        <translation>“%1” deve conter apenas cadeias ou números.</translation>
    </message>
    <message>
        <source>A command, a loop or a style uses itself, or grows too large.</source>
        <translation>Um comando, um laço ou um estilo usa a si mesmo ou cresce demais.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Falta um ponto e vírgula.</translation>
    </message>
    <message>
        <source>These commands are not known, and were read as ε: %1.</source>
        <translation>Estes comandos não são conhecidos e foram lidos como ε: %1.</translation>
    </message>
    <message>
        <source>These commands are not known, and were kept as they are typed: %1.</source>
        <translation>Estes comandos não são conhecidos e foram mantidos como estão escritos: %1.</translation>
    </message>
    <message>
        <source>The file holds no TikZ picture.</source>
        <translation>O arquivo não contém nenhuma figura TikZ.</translation>
    </message>
    <message>
        <source>The picture has only circles and lines, which do not say what they join. It is probably from Evan Wallace’s FSM designer, whose JSON can be read.</source>
        <translation>A figura só tem círculos e linhas, que não dizem o que ligam. Provavelmente vem do FSM Designer de Evan Wallace, cujo JSON pode ser lido.</translation>
    </message>
    <message>
        <source>An arrow runs between two coordinates. Let it start or end at the name of a node.</source>
        <translation>Uma seta vai de uma coordenada a outra. Faça-a começar ou terminar no nome de um nó.</translation>
    </message>
    <message>
        <source>These styles are not defined in the file, and were left out: %1.</source>
        <translation>Estes estilos não estão definidos no arquivo e foram omitidos: %1.</translation>
    </message>
    <message>
        <source>The positions of these states could not be worked out: %1.</source>
        <translation>Não foi possível calcular as posições destes estados: %1.</translation>
    </message>
    <message>
        <source>What these lines of the file draw joins no states, and was left out: %1.</source>
        <translation>O que estas linhas do arquivo desenham não liga estados e foi omitido: %1.</translation>
    </message>
    <message>
        <source>On these lines of the file a loop names another state as its target. It was read as a loop, as TikZ draws it: %1.</source>
        <translation>Nestas linhas do arquivo um laço cita outro estado como destino. Ele foi lido como um laço, como o TikZ o desenha: %1.</translation>
    </message>
    <message>
        <source>A node needs a text in braces, even if that is empty.</source>
        <translation>Um nó precisa de um texto entre chaves, mesmo que vazio.</translation>
    </message>
    <message>
        <source>No node before this has the name %1.</source>
        <translation>Nenhum nó anterior tem o nome %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. The operators are |, ∩, ¬, * and round brackets.</source>
        <translation>%1 foi lido como um símbolo. Os operadores são |, ∩, ¬, * e os parênteses.</translation>
    </message>
    <message>
        <source>An exponent must be *, + or a number.</source>
        <translation>Um expoente deve ser *, + ou um número.</translation>
    </message>
    <message>
        <source>Usual syntax: + is guessed</source>
        <translation>Sintaxe usual: + é deduzido</translation>
    </message>
    <message>
        <source>This is a grammar, and no picture. to-pushdown makes an automaton of it.</source>
        <translation>Isto é uma gramática, não uma imagem. to-pushdown a converte em um autômato.</translation>
    </message>
    <message>
        <source>It is linear.</source>
        <translation>É linear.</translation>
    </message>
    <message>
        <source>It is not linear.</source>
        <translation>Não é linear.</translation>
    </message>
    <message>
        <source>It is in neither Chomsky nor Greibach normal form.</source>
        <translation>Não está na forma normal de Chomsky nem na de Greibach.</translation>
    </message>
    <message>
        <source>It is in Chomsky normal form.</source>
        <translation>Está na forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It is in Greibach normal form.</source>
        <translation>Está na forma normal de Greibach.</translation>
    </message>
    <message>
        <source>It is in both Chomsky and Greibach normal form.</source>
        <translation>Está tanto na forma normal de Chomsky quanto na de Greibach.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhuma</translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation>Inúteis: %1.</translation>
    </message>
    <message>
        <source>Nullable: %1.</source>
        <translation>Anuláveis: %1.</translation>
    </message>
    <message>
        <source>Left-recursive: %1.</source>
        <translation>Recursivas à esquerda: %1.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has a final state, so it accepts by final state, and not by empty stack.</source>
        <translation>O arquivo não diz como o autômato aceita. Ele tem um estado final, então aceita por estado final, e não por pilha vazia.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has no final state, so it accepts by empty stack.</source>
        <translation>O arquivo não diz como o autômato aceita. Ele não tem estado final, então aceita por pilha vazia.</translation>
    </message>
    <message>
        <source>As in JFLAP, a typed λ or ε is a symbol that is really popped or pushed. For nothing, leave the field empty.</source>
        <translation>Como no JFLAP, um λ ou ε digitado é um símbolo que é de fato desempilhado ou empilhado. Para não indicar nada, deixe o campo vazio.</translation>
    </message>
    <message>
        <source>JFLAP cannot ask for a final state and an empty stack at once, so new states check the stack.</source>
        <translation>O JFLAP não pode exigir estado final e pilha vazia ao mesmo tempo, por isso novos estados verificam a pilha.</translation>
    </message>
    <message>
        <source>When JFLAP asks how to accept, choose the empty stack.</source>
        <translation>Quando o JFLAP perguntar como aceitar, escolha a pilha vazia.</translation>
    </message>
    <message>
        <source>JFLAP starts with Z on the stack, so a new initial state puts the right stack in its place.</source>
        <translation>O JFLAP começa com Z na pilha, por isso um novo estado inicial põe a pilha certa no lugar.</translation>
    </message>
    <message>
        <source>A final state accepts here even if a move could still be taken, which it does not in JFLAP 8.</source>
        <translation>Aqui um estado final aceita mesmo que ainda seja possível seguir uma transição, ao contrário do JFLAP 8.</translation>
    </message>
    <message>
        <source>The file holds a pushdown automaton. Those are read only from the files of Nerode, JFLAP and Automatarium.</source>
        <translation>O arquivo contém um autômato com pilha. Eles só são lidos de arquivos do Nerode, do JFLAP e do Automatarium.</translation>
    </message>
    <message>
        <source>Final state</source>
        <translation>Estado final</translation>
    </message>
    <message>
        <source>Empty stack</source>
        <translation>Pilha vazia</translation>
    </message>
    <message>
        <source>Both at once</source>
        <translation>Ambos ao mesmo tempo</translation>
    </message>
    <message>
        <source>Stack at the start</source>
        <translation>Pilha inicial</translation>
    </message>
    <message>
        <source>Accepts by</source>
        <translation>Aceita por</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in a, Z → AZ or a,Z/AZ.</source>
        <translation>Acrescente o que é desempilhado e empilhado, como em a, Z → AZ ou a,Z/AZ.</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in q1, Z → AZ or q1,Z/AZ.</source>
        <translation>Acrescente o que é desempilhado e empilhado, como em q1, Z → AZ ou q1,Z/AZ.</translation>
    </message>
    <message>
        <source>%1 is popped, but it is never pushed, and the stack does not start with it.</source>
        <translation>%1 é desempilhado, mas nunca é empilhado nem está na pilha inicial.</translation>
    </message>
    <message>
        <source>It is deterministic.</source>
        <translation>É determinístico.</translation>
    </message>
    <message>
        <source>It is not deterministic.</source>
        <translation>Não é determinístico.</translation>
    </message>
    <message>
        <source>Several states are initial.</source>
        <translation>Vários estados são iniciais.</translation>
    </message>
    <message>
        <source>More moves clash.</source>
        <translation>Há mais transições em conflito.</translation>
    </message>
    <message>
        <source>Pushdown automaton</source>
        <translation>Autômato com pilha</translation>
    </message>
    <message>
        <source>pushdown automata</source>
        <translation>autômatos com pilha</translation>
    </message>
    <message>
        <source>A label such as a, Z → AZ reads a, pops Z and pushes AZ, with A on top.</source>
        <translation>Um rótulo como a, Z → AZ lê a, desempilha Z e empilha AZ, com A no topo.</translation>
    </message>
    <message>
        <source>Type what it reads, pops and pushes, as in a,Z/AZ · leave a part empty for ε · a semicolon starts another</source>
        <translation>Digite o que lê, desempilha e empilha, como a,Z/AZ · deixe uma parte vazia para ε · ponto e vírgula inicia outra transição</translation>
    </message>
    <message>
        <source>Type a state with what is popped and pushed into a cell, as in q1,Z/AZ.</source>
        <translation>Digite em uma célula um estado com o que é desempilhado e empilhado, como q1,Z/AZ.</translation>
    </message>
    <message numerus="yes">
        <source>That is one of %n move(s) that apply.</source>
        <translation>
            <numerusform>Há %n transição aplicável, e é esta.</numerusform>
            <numerusform>Essa é uma das %n transições aplicáveis.</numerusform>
        </translation>
    </message>
    <message>
        <source>This branch accepts.</source>
        <translation>Este ramo aceita.</translation>
    </message>
    <message>
        <source>No move applies here.</source>
        <translation>Nenhuma transição se aplica aqui.</translation>
    </message>
    <message>
        <source>This configuration has been reached before, and goes on from there.</source>
        <translation>Esta configuração já foi alcançada antes e continua a partir de lá.</translation>
    </message>
    <message>
        <source>This branch goes on beyond what is shown.</source>
        <translation>Este ramo continua além do que é mostrado.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pilha</translation>
    </message>
    <message>
        <source>Start in %1, with an empty stack.</source>
        <translation>Comece em %1, com a pilha vazia.</translation>
    </message>
    <message>
        <source>Start in %1, with %2 on the stack.</source>
        <translation>Comece em %1, com %2 na pilha.</translation>
    </message>
    <message>
        <source>Read nothing: from %1 to %2.</source>
        <translation>Não leia nada: de %1 para %2.</translation>
    </message>
    <message>
        <source>The word is over and %1 is final, so it is accepted.</source>
        <translation>A palavra acabou e %1 é final, portanto ela é aceita.</translation>
    </message>
    <message>
        <source>The word is over and the stack is empty, so it is accepted.</source>
        <translation>A palavra acabou e a pilha está vazia, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>The word is over, %1 is final and the stack is empty, so it is accepted.</source>
        <translation>A palavra acabou, %1 é final e a pilha está vazia, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>Another branch accepts the word.</source>
        <translation>Outro ramo aceita a palavra.</translation>
    </message>
    <message>
        <source>No branch accepts, so the word is rejected.</source>
        <translation>Nenhum ramo aceita, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>The stack stays as it is.</source>
        <translation>A pilha fica como está.</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>Empilhe %1.</translation>
    </message>
    <message>
        <source>Pop %1.</source>
        <translation>Desempilhe %1.</translation>
    </message>
    <message>
        <source>Pop %1, and push %2.</source>
        <translation>Desempilhe %1 e empilhe %2.</translation>
    </message>
    <message>
        <source>The word is over, but the stack is not empty.</source>
        <translation>A palavra acabou, mas a pilha não está vazia.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>A palavra acabou, e %1 não é final.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and an empty stack.</source>
        <translation>Nenhuma transição de %1 se aplica com %2 a seguir e a pilha vazia.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and %3 on top.</source>
        <translation>Nenhuma transição de %1 se aplica com %2 a seguir e %3 no topo.</translation>
    </message>
    <message>
        <source>The ε-moves of %1 were removed first.</source>
        <translation>As transições-ε de %1 foram removidas antes.</translation>
    </message>
    <message>
        <source>The automaton was first made to accept by empty stack, and to pop one symbol in each move.</source>
        <translation>Antes, o autômato foi alterado para aceitar por pilha vazia e desempilhar um símbolo em cada transição.</translation>
    </message>
    <message>
        <source>It accepts in this way already, so nothing changes.</source>
        <translation>Ele já aceita dessa forma, então nada muda.</translation>
    </message>
    <message>
        <source>To a pushdown automaton</source>
        <translation>Para um autômato com pilha</translation>
    </message>
    <message>
        <source>Build a pushdown automaton that guesses a derivation</source>
        <translation>Construir um autômato com pilha que adivinha uma derivação</translation>
    </message>
    <message>
        <source>Top-down</source>
        <translation>Descendente</translation>
    </message>
    <message>
        <source>Bottom-up</source>
        <translation>Ascendente</translation>
    </message>
    <message>
        <source>Change the acceptance</source>
        <translation>Alterar o modo de aceitação</translation>
    </message>
    <message>
        <source>Accept the same words by empty stack, by final state, or by both</source>
        <translation>Aceitar as mesmas palavras por pilha vazia, por estado final ou por ambos</translation>
    </message>
    <message>
        <source>To a context-free grammar</source>
        <translation>Para uma gramática livre de contexto</translation>
    </message>
    <message>
        <source>Write a grammar for a pushdown automaton, with only the useful triples</source>
        <translation>Escrever uma gramática para um autômato com pilha, só com as triplas úteis</translation>
    </message>
    <message>
        <source>Longer words would take more than the limits allow.</source>
        <translation>Palavras mais longas exigiriam mais do que os limites permitem.</translation>
    </message>
    <message>
        <source>A grammar with %1 and %2, over %3.</source>
        <translation>Uma gramática com %1 e %2, sobre %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n variable(s)</source>
        <translation>
            <numerusform>%n variável</numerusform>
            <numerusform>%n variáveis</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s)</source>
        <translation>
            <numerusform>%n regra</numerusform>
            <numerusform>%n regras</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the words up to length %1 are listed.</source>
        <translation>Só são listadas as palavras de comprimento até %1.</translation>
    </message>
    <message>
        <source>Whether two context-free languages share a word cannot be decided. All inputs but one must be regular.</source>
        <translation>É indecidível se duas linguagens livres de contexto têm uma palavra em comum. Todas as entradas, menos uma, devem ser regulares.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted. With %2, every uvᵏwxᵏy is accepted.</source>
        <translation>Infinita: %1 é aceita. Com %2, toda uvᵏwxᵏy é aceita.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on all words up to length %3. They may still differ on a longer one.</source>
        <translation>%1 e %2 concordam em todas as palavras de comprimento até %3. Ainda podem diferir em uma mais longa.</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees. A longer one still may.</source>
        <translation>Nenhuma palavra de comprimento até %1 tem duas árvores de derivação. Uma mais longa ainda pode ter.</translation>
    </message>
    <message>
        <source>Ambiguous: %1 has two syntax trees. No shorter word has.</source>
        <translation>Ambígua: %1 tem duas árvores de derivação. Nenhuma palavra mais curta tem.</translation>
    </message>
    <message>
        <source>The longest words to try, where the question cannot be decided</source>
        <translation>O comprimento máximo das palavras a testar quando a questão é indecidível</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambiguidade</translation>
    </message>
    <message>
        <source>Look for a word that has two syntax trees</source>
        <translation>Procurar uma palavra que tenha duas árvores de derivação</translation>
    </message>
    <message>
        <source>The automaton starts in %1, with the bottom symbol %2 on its stack.</source>
        <translation>O autômato começa em %1, com o símbolo de fundo %2 na pilha.</translation>
    </message>
    <message>
        <source>%1 was final, so with any symbol on top the run may go on to %2.</source>
        <translation>%1 era final, então, com qualquer símbolo no topo, a execução pode seguir para %2.</translation>
    </message>
    <message>
        <source>If the new bottom symbol is on top in %1, the old stack is empty, so the run may go on to %2.</source>
        <translation>Se em %1 o novo símbolo de fundo está no topo, a pilha original está vazia, então a execução pode seguir para %2.</translation>
    </message>
    <message>
        <source>%1 was final, so if the old stack is empty there, the run may go on to %2.</source>
        <translation>%1 era final, então, se ali a pilha original estiver vazia, a execução pode seguir para %2.</translation>
    </message>
    <message>
        <source>push the start variable</source>
        <translation>empilhe a variável inicial</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, A → α</source>
        <translation>para cada regra A → α: ε, A → α</translation>
    </message>
    <message>
        <source>for each terminal a: a, a → ε</source>
        <translation>para cada terminal a: a, a → ε</translation>
    </message>
    <message>
        <source>accept when only the bottom is left</source>
        <translation>aceite quando só restar o fundo</translation>
    </message>
    <message>
        <source>The stack is to hold what still has to be derived, and at first that is the start variable: %1.</source>
        <translation>A pilha vai guardar o que ainda falta derivar, e no início isso é a variável inicial: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the variable on top may give way to the body: %2.</source>
        <translation>Pela regra %1, a variável do topo pode dar lugar ao corpo: %2.</translation>
    </message>
    <message>
        <source>A terminal on top has to be the next symbol of the word: %1.</source>
        <translation>Um terminal no topo tem de ser o próximo símbolo da palavra: %1.</translation>
    </message>
    <message>
        <source>When only the bottom is left, all has been derived and matched: %1. So an accepting run follows a leftmost derivation.</source>
        <translation>Quando só resta o fundo, tudo foi derivado e casado: %1. Assim, uma execução de aceitação segue uma derivação mais à esquerda.</translation>
    </message>
    <message>
        <source>for each terminal a: a, ε → a</source>
        <translation>para cada terminal a: a, ε → a</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, α backwards → A</source>
        <translation>para cada regra A → α: ε, α ao contrário → A</translation>
    </message>
    <message>
        <source>pop the start variable</source>
        <translation>desempilhe a variável inicial</translation>
    </message>
    <message>
        <source>A symbol of the word may be shifted onto the stack: %1.</source>
        <translation>Um símbolo da palavra pode ser deslocado para a pilha: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the body may give way to the head. Its last symbol is on top, so it is popped backwards: %2.</source>
        <translation>Pela regra %1, o corpo pode dar lugar à cabeça. Seu último símbolo está no topo, então ele é desempilhado de trás para a frente: %2.</translation>
    </message>
    <message>
        <source>All of the word has to be reduced to the start variable: %1.</source>
        <translation>A palavra inteira tem de ser reduzida à variável inicial: %1.</translation>
    </message>
    <message>
        <source>Nothing but the bottom may lie under that: %1. So an accepting run follows a rightmost derivation backwards.</source>
        <translation>Abaixo dela só pode estar o fundo: %1. Assim, uma execução de aceitação segue ao contrário uma derivação mais à direita.</translation>
    </message>
    <message>
        <source>Changing the acceptance</source>
        <translation>Alteração do modo de aceitação</translation>
    </message>
    <message>
        <source>keep the states and the moves</source>
        <translation>mantenha os estados e as transições</translation>
    </message>
    <message>
        <source>put a new bottom symbol under the stack</source>
        <translation>ponha um novo símbolo de fundo sob a pilha</translation>
    </message>
    <message>
        <source>go to a new last state wherever it accepted</source>
        <translation>onde aceitava, vá para um novo último estado</translation>
    </message>
    <message>
        <source>empty the stack there</source>
        <translation>esvazie a pilha ali</translation>
    </message>
    <message>
        <source>The states and the moves stay, but none of these states is initial or final any more.</source>
        <translation>Os estados e as transições permanecem, mas nenhum desses estados continua inicial ou final.</translation>
    </message>
    <message>
        <source>The run starts in %1 with a new bottom symbol %2, and pushes the old stack onto it. No old move pops %2, so the stack cannot become empty by accident.</source>
        <translation>A execução começa em %1 com um novo símbolo de fundo %2 e empilha sobre ele a pilha original. Nenhuma transição original desempilha %2, então a pilha não pode se esvaziar por acidente.</translation>
    </message>
    <message>
        <source>%1 pops whatever is left. So the stack becomes empty exactly if the old automaton accepts.</source>
        <translation>%1 desempilha tudo o que restar. Assim, a pilha se esvazia se e somente se o autômato original aceita.</translation>
    </message>
    <message>
        <source>The stack is empty in %1, and a run gets there exactly if the old automaton accepts.</source>
        <translation>Em %1 a pilha está vazia, e uma execução chega lá se e somente se o autômato original aceita.</translation>
    </message>
    <message>
        <source>The product with a finite automaton</source>
        <translation>O produto com um autômato finito</translation>
    </message>
    <message>
        <source>start with the pairs of initial states</source>
        <translation>comece com os pares de estados iniciais</translation>
    </message>
    <message>
        <source>for each pair, and each move of its first state:</source>
        <translation>para cada par e cada transição do seu primeiro estado:</translation>
    </message>
    <message>
        <source>let the second state read the same</source>
        <translation>faça o segundo estado ler o mesmo</translation>
    </message>
    <message>
        <source>a pair accepts if both do</source>
        <translation>um par aceita se ambos aceitam</translation>
    </message>
    <message>
        <source>The two automata run side by side. Only the first uses the stack, so the product needs no second one.</source>
        <translation>Os dois autômatos executam lado a lado. Só o primeiro usa a pilha, então o produto não precisa de outra.</translation>
    </message>
    <message>
        <source>“%1” leads from %2 to %3.</source>
        <translation>“%1” leva de %2 a %3.</translation>
    </message>
    <message>
        <source>It reads nothing, so the finite automaton stays in %1.</source>
        <translation>Ela não lê nada, então o autômato finito fica em %1.</translation>
    </message>
    <message>
        <source>On %1 the finite automaton goes from %2 to %3.</source>
        <translation>Com %1, o autômato finito vai de %2 para %3.</translation>
    </message>
    <message>
        <source>A pair is final if both automata can accept in it, so the product accepts the words that both do.</source>
        <translation>Um par é final se ambos os autômatos podem aceitar nele, então o produto aceita as palavras que os dois aceitam.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s).</source>
        <translation>
            <numerusform>A gramática tem %n regra.</numerusform>
            <numerusform>A gramática tem %n regras.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>Não há nada a alterar.</translation>
    </message>
    <message>
        <source>Derive a word</source>
        <translation>Derivam uma palavra</translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation>Acessíveis</translation>
    </message>
    <message>
        <source>Nullable</source>
        <translation>Anuláveis</translation>
    </message>
    <message>
        <source>Unit rules lead from %1 to %2.</source>
        <translation>Regras unitárias levam de %1 a %2.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s), and the same words as before.</source>
        <translation>
            <numerusform>A gramática tem %n regra e as mesmas palavras de antes.</numerusform>
            <numerusform>A gramática tem %n regras e as mesmas palavras de antes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every variable derives a word, so nothing goes.</source>
        <translation>Toda variável deriva uma palavra, então nada é removido.</translation>
    </message>
    <message>
        <source>No word can be derived from %1, so every rule with one of them goes.</source>
        <translation>Nenhuma palavra pode ser derivada de %1, então toda regra com uma variável assim é removida.</translation>
    </message>
    <message>
        <source>Every variable can be reached, so nothing goes.</source>
        <translation>Todas as variáveis são acessíveis, então nada é removido.</translation>
    </message>
    <message>
        <source>The start does not lead to %1, so their rules go.</source>
        <translation>A variável inicial não leva a %1, então as regras correspondentes são removidas.</translation>
    </message>
    <message>
        <source>There are no unit rules.</source>
        <translation>Não há regras unitárias.</translation>
    </message>
    <message>
        <source>The unit rules are no longer needed: %1.</source>
        <translation>As regras unitárias não são mais necessárias: %1.</translation>
    </message>
    <message>
        <source>No ε-rule has to go.</source>
        <translation>Nenhuma regra-ε precisa ser removida.</translation>
    </message>
    <message>
        <source>The ε-rules are no longer needed: %1.</source>
        <translation>As regras-ε não são mais necessárias: %1.</translation>
    </message>
    <message>
        <source>The start stands in no body, so %1 can keep the empty word.</source>
        <translation>A variável inicial não aparece em nenhum corpo, então %1 pode manter a palavra vazia.</translation>
    </message>
    <message>
        <source>That gives no new rule.</source>
        <translation>Isso não dá nenhuma regra nova.</translation>
    </message>
    <message>
        <source>That gives %1.</source>
        <translation>Isso dá %1.</translation>
    </message>
    <message>
        <source>The empty word is in the language, and a new start %1 keeps it, since that stands in no body.</source>
        <translation>A palavra vazia pertence à linguagem, e uma nova variável inicial %1 a mantém, pois não aparece em nenhum corpo.</translation>
    </message>
    <message>
        <source>In %1, any nullable variable may be left out.</source>
        <translation>Em %1, qualquer variável anulável pode ser omitida.</translation>
    </message>
    <message>
        <source>In a longer body, the variable %1 stands for the terminal %2.</source>
        <translation>Em um corpo mais longo, a variável %1 representa o terminal %2.</translation>
    </message>
    <message>
        <source>%1 is too long, so %2 stands for all but its first symbol.</source>
        <translation>%1 tem símbolos demais, então %2 representa todos menos o primeiro.</translation>
    </message>
    <message>
        <source>%1 starts with %2, so each body of %2 takes that place.</source>
        <translation>%1 começa com %2, então cada corpo de %2 toma esse lugar.</translation>
    </message>
    <message>
        <source>Some bodies of %1 start with %1. So its words start as another body does, and %2 repeats what came after %1.</source>
        <translation>Alguns corpos de %1 começam com %1. Então suas palavras começam como outro corpo, e %2 repete o que vinha depois de %1.</translation>
    </message>
    <message>
        <source>Several bodies of %1 start with %2, so %3 stands for what comes after that.</source>
        <translation>Vários corpos de %1 começam com %2, então %3 representa o que vem depois.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>No início</translation>
    </message>
    <message>
        <source>The move “%1” from %2 to %3 pops the symbol by itself:</source>
        <translation>A transição “%1” de %2 para %3 desempilha o símbolo sozinha:</translation>
    </message>
    <message>
        <source>After the move “%1” from %2 to %3, what it has pushed has to be popped, one symbol after the other:</source>
        <translation>Depois da transição “%1” de %2 para %3, o que ela empilhou tem de ser desempilhado, um símbolo após o outro:</translation>
    </message>
    <message>
        <source>No triple derives a word, so the language is empty.</source>
        <translation>Nenhuma tripla deriva uma palavra, então a linguagem é vazia.</translation>
    </message>
    <message>
        <source>Every triple has its rules. Those that derive no word, or that the start does not reach, were never made.</source>
        <translation>Cada tripla tem suas regras. As que não derivam nenhuma palavra, ou que a variável inicial não alcança, nem foram criadas.</translation>
    </message>
    <message>
        <source>The triple construction</source>
        <translation>A construção das triplas</translation>
    </message>
    <message>
        <source>the start: pop the first symbol, and end anywhere</source>
        <translation>início: desempilhe o primeiro símbolo e termine onde for</translation>
    </message>
    <message>
        <source>for each triple ⟨p,X,q⟩, and each move of p that pops X:</source>
        <translation>para cada tripla ⟨p,X,q⟩ e cada transição de p que desempilha X:</translation>
    </message>
    <message>
        <source>read its symbol, and pop what it has pushed</source>
        <translation>leia seu símbolo e desempilhe o que ela empilhou</translation>
    </message>
    <message>
        <source>keep only the useful triples</source>
        <translation>mantenha só as triplas úteis</translation>
    </message>
    <message>
        <source>The symbols of this word are popped one after the other:</source>
        <translation>Os símbolos desta palavra são desempilhados um após o outro:</translation>
    </message>
    <message>
        <source>A word is accepted if it empties the stack, and that can happen in %1:</source>
        <translation>Uma palavra é aceita se esvazia a pilha, e isso pode acontecer em %1:</translation>
    </message>
    <message>
        <source>the start: from an initial state to a final one</source>
        <translation>início: de um estado inicial a um final</translation>
    </message>
    <message>
        <source>for each triple ⟨p,A,q⟩, and each rule of A:</source>
        <translation>para cada tripla ⟨p,A,q⟩ e cada regra de A:</translation>
    </message>
    <message>
        <source>choose the states between its symbols</source>
        <translation>escolha os estados entre seus símbolos</translation>
    </message>
    <message>
        <source>The variable ⟨p,A,q⟩ is to derive those words of A that lead from p to q.</source>
        <translation>A variável ⟨p,A,q⟩ deve derivar as palavras de A que levam de p a q.</translation>
    </message>
    <message>
        <source>A word has to lead from an initial state to a final one: %1.</source>
        <translation>Uma palavra tem de levar de um estado inicial a um final: %1.</translation>
    </message>
    <message>
        <source>In these ways the symbols of a body lead from %1 to %2: %3.</source>
        <translation>Destas maneiras os símbolos de um corpo levam de %1 a %2: %3.</translation>
    </message>
    <message>
        <source>This needs a context-free grammar.</source>
        <translation>Isto exige uma gramática livre de contexto.</translation>
    </message>
    <message>
        <source>%1 was made into a grammar first.</source>
        <translation>Antes, converteu-se %1 em uma gramática.</translation>
    </message>
    <message>
        <source>The run is in %1. Which move leads on to acceptance, and what is on the stack then, top first?</source>
        <translation>A execução está em %1. Qual transição leva à aceitação, e o que fica então na pilha, a começar pelo topo?</translation>
    </message>
    <message>
        <source>The run is in %1. Which move applies, and what is on the stack then, top first?</source>
        <translation>A execução está em %1. Qual transição se aplica, e o que fica então na pilha, a começar pelo topo?</translation>
    </message>
    <message>
        <source>This move reads %1, and the word does not go on so.</source>
        <translation>Esta transição lê %1, e a palavra não continua assim.</translation>
    </message>
    <message>
        <source>This move pops %1, and that is not on top of the stack.</source>
        <translation>Esta transição desempilha %1, e isso não está no topo da pilha.</translation>
    </message>
    <message>
        <source>This move applies, but no run that takes it accepts the word.</source>
        <translation>Esta transição se aplica, mas nenhuma execução que a siga aceita a palavra.</translation>
    </message>
    <message>
        <source>The move takes %1 off the top and puts %2 there, which gives %3.</source>
        <translation>A transição tira %1 do topo e põe %2 ali, o que dá %3.</translation>
    </message>
    <message>
        <source>The move is right, but the stack is not.</source>
        <translation>A transição está certa, mas a pilha não.</translation>
    </message>
    <message>
        <source>Try the move %1. What it pushes stands in front of the rest of the stack. Type %2 for an empty stack.</source>
        <translation>Experimente a transição %1. O que ela empilha fica à frente do resto da pilha. Digite %2 para uma pilha vazia.</translation>
    </message>
    <message>
        <source>“%1” to %2</source>
        <translation>“%1” para %2</translation>
    </message>
    <message>
        <source>Removing useless symbols</source>
        <translation>Remoção de símbolos inúteis</translation>
    </message>
    <message>
        <source>find the variables that derive a word</source>
        <translation>encontre as variáveis que derivam uma palavra</translation>
    </message>
    <message>
        <source>drop the rules with any other variable</source>
        <translation>descarte as regras com qualquer outra variável</translation>
    </message>
    <message>
        <source>find the variables that the start reaches</source>
        <translation>encontre as variáveis que a inicial alcança</translation>
    </message>
    <message>
        <source>drop the rules of the others</source>
        <translation>descarte as regras das demais</translation>
    </message>
    <message>
        <source>Each rule that is left is used by some word.</source>
        <translation>Cada regra que resta é usada por alguma palavra.</translation>
    </message>
    <message>
        <source>Removing ε-rules</source>
        <translation>Remoção de regras-ε</translation>
    </message>
    <message>
        <source>find the nullable variables</source>
        <translation>encontre as variáveis anuláveis</translation>
    </message>
    <message>
        <source>copy each rule without any of them</source>
        <translation>copie cada regra omitindo quaisquer delas</translation>
    </message>
    <message>
        <source>drop the ε-rules</source>
        <translation>descarte as regras-ε</translation>
    </message>
    <message>
        <source>if ε is a word, keep it at the start</source>
        <translation>se ε é uma palavra, mantenha-a na inicial</translation>
    </message>
    <message>
        <source>No variable in a body is nullable any more.</source>
        <translation>Não há mais variável anulável em nenhum corpo.</translation>
    </message>
    <message>
        <source>Removing unit rules</source>
        <translation>Remoção de regras unitárias</translation>
    </message>
    <message>
        <source>for A ⇒* B by unit rules, and B → α: add A → α</source>
        <translation>para A ⇒* B por regras unitárias e B → α: adicione A → α</translation>
    </message>
    <message>
        <source>drop the unit rules</source>
        <translation>descarte as regras unitárias</translation>
    </message>
    <message>
        <source>No body is just one variable.</source>
        <translation>Nenhum corpo é apenas uma variável.</translation>
    </message>
    <message>
        <source>remove the ε-rules</source>
        <translation>remova as regras-ε</translation>
    </message>
    <message>
        <source>remove the unit rules</source>
        <translation>remova as regras unitárias</translation>
    </message>
    <message>
        <source>remove the useless symbols</source>
        <translation>remova os símbolos inúteis</translation>
    </message>
    <message>
        <source>Chomsky normal form</source>
        <translation>Forma normal de Chomsky</translation>
    </message>
    <message>
        <source>give each terminal in a longer body a variable</source>
        <translation>dê uma variável a cada terminal de um corpo mais longo</translation>
    </message>
    <message>
        <source>split the bodies of more than two symbols</source>
        <translation>divida os corpos com mais de dois símbolos</translation>
    </message>
    <message>
        <source>remove left recursion, and substitute for variables that come first</source>
        <translation>remova a recursão à esquerda e substitua as variáveis que vêm primeiro</translation>
    </message>
    <message>
        <source>give each terminal that does not come first a variable</source>
        <translation>dê uma variável a cada terminal que não vem primeiro</translation>
    </message>
    <message>
        <source>Greibach normal form</source>
        <translation>Forma normal de Greibach</translation>
    </message>
    <message>
        <source>simplify, if ε-rules or cycles hide the recursion</source>
        <translation>simplifique, se regras-ε ou ciclos ocultam a recursão</translation>
    </message>
    <message>
        <source>Removing left recursion</source>
        <translation>Remoção da recursão à esquerda</translation>
    </message>
    <message>
        <source>for each variable A, in order:</source>
        <translation>para cada variável A, em ordem:</translation>
    </message>
    <message>
        <source>substitute for an earlier one that comes first and leads back</source>
        <translation>substitua uma anterior que venha primeiro e leve de volta</translation>
    </message>
    <message>
        <source>turn A → Aα | β into A → βX and X → αX | ε</source>
        <translation>transforme A → Aα | β em A → βX e X → αX | ε</translation>
    </message>
    <message>
        <source>No variable derives a form that starts with itself.</source>
        <translation>Nenhuma variável deriva uma forma sentencial que comece com ela mesma.</translation>
    </message>
    <message>
        <source>Left factoring</source>
        <translation>Fatoração à esquerda</translation>
    </message>
    <message>
        <source>while two bodies of some A start alike:</source>
        <translation>enquanto dois corpos de alguma A começarem igual:</translation>
    </message>
    <message>
        <source>turn A → αβ | αγ into A → αX and X → β | γ</source>
        <translation>transforme A → αβ | αγ em A → αX e X → β | γ</translation>
    </message>
    <message>
        <source>No two bodies of a variable start with the same symbol.</source>
        <translation>Não há dois corpos de uma variável que comecem com o mesmo símbolo.</translation>
    </message>
    <message>
        <source>Remove useless symbols</source>
        <translation>Remover símbolos inúteis</translation>
    </message>
    <message>
        <source>Drop the rules of a grammar that no derivation of a word uses</source>
        <translation>Descartar as regras de uma gramática que não são usadas na derivação de nenhuma palavra</translation>
    </message>
    <message>
        <source>Remove ε-rules</source>
        <translation>Remover regras-ε</translation>
    </message>
    <message>
        <source>Remove unit rules</source>
        <translation>Remover regras unitárias</translation>
    </message>
    <message>
        <source>Derive the same words with no rule whose body is just one variable</source>
        <translation>Derivar as mesmas palavras sem regras cujo corpo seja apenas uma variável</translation>
    </message>
    <message>
        <source>Make each body one terminal or two variables</source>
        <translation>Fazer de cada corpo um terminal ou duas variáveis</translation>
    </message>
    <message>
        <source>Make each body a terminal that variables follow</source>
        <translation>Fazer de cada corpo um terminal seguido de variáveis</translation>
    </message>
    <message>
        <source>Remove left recursion</source>
        <translation>Remover recursão à esquerda</translation>
    </message>
    <message>
        <source>Let no variable derive a form that starts with itself</source>
        <translation>Fazer com que nenhuma variável derive uma forma sentencial que comece com ela mesma</translation>
    </message>
    <message>
        <source>Factor on the left</source>
        <translation>Fatorar à esquerda</translation>
    </message>
    <message>
        <source>Let no two bodies of a variable start with the same symbol</source>
        <translation>Evitar que dois corpos de uma variável comecem com o mesmo símbolo</translation>
    </message>
    <message>
        <source>A terminal may stay only where it is all of a body.</source>
        <translation>Um terminal só pode ficar onde ele é o corpo inteiro.</translation>
    </message>
    <message>
        <source>%1 has %2 beside other symbols.</source>
        <translation>%1 tem %2 ao lado de outros símbolos.</translation>
    </message>
    <message>
        <source>%1 does not have %2 beside other symbols.</source>
        <translation>%1 não tem %2 ao lado de outros símbolos.</translation>
    </message>
    <message>
        <source>%1 is the start, so it is reachable.</source>
        <translation>%1 é a variável inicial, então é acessível.</translation>
    </message>
    <message>
        <source>%1 is reachable, by %2.</source>
        <translation>%1 é acessível, por %2.</translation>
    </message>
    <message>
        <source>%1 derives a word, since each variable in the body of %2 does.</source>
        <translation>%1 deriva uma palavra, pois cada variável do corpo de %2 deriva uma.</translation>
    </message>
    <message>
        <source>%1 derives a word at once, by %2.</source>
        <translation>%1 deriva uma palavra diretamente, por %2.</translation>
    </message>
    <message>
        <source>%1 is nullable, since each symbol in the body of %2 is.</source>
        <translation>%1 é anulável, pois cada símbolo do corpo de %2 também é.</translation>
    </message>
    <message>
        <source>%1 is nullable, by %2.</source>
        <translation>%1 é anulável, por %2.</translation>
    </message>
    <message>
        <source>Which variables derive a word?</source>
        <translation>Quais variáveis derivam uma palavra?</translation>
    </message>
    <message>
        <source>Which variables can be reached from the start?</source>
        <translation>Quais variáveis são acessíveis a partir da inicial?</translation>
    </message>
    <message>
        <source>Which variables are nullable: which derive the empty word?</source>
        <translation>Quais variáveis são anuláveis, isto é, derivam a palavra vazia?</translation>
    </message>
    <message>
        <source>Begin with the rules that have no variable in their body, and go on from their heads.</source>
        <translation>Comece pelas regras sem variáveis no corpo e continue a partir de suas cabeças.</translation>
    </message>
    <message>
        <source>Begin with the start, and add the variables in the bodies of those that you have.</source>
        <translation>Comece pela variável inicial e acrescente as variáveis dos corpos das que você já tem.</translation>
    </message>
    <message>
        <source>Begin with the ε-rules, and add each head of a body that has only nullable variables.</source>
        <translation>Comece pelas regras-ε e acrescente a cabeça de cada corpo que só tenha variáveis anuláveis.</translation>
    </message>
    <message>
        <source>Each rule of %1 needs a variable that derives no word.</source>
        <translation>Cada regra de %1 precisa de uma variável que não deriva nenhuma palavra.</translation>
    </message>
    <message>
        <source>%1 stands in no body of a reachable variable.</source>
        <translation>%1 não aparece em nenhum corpo de uma variável acessível.</translation>
    </message>
    <message>
        <source>Each body of %1 has a symbol that cannot become ε.</source>
        <translation>Cada corpo de %1 tem um símbolo que não pode se tornar ε.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>To which other variables do unit rules alone lead from %1?</source>
        <translation>A quais outras variáveis se chega a partir de %1 só com regras unitárias?</translation>
    </message>
    <message>
        <source>A unit rule has just one variable for its body. Follow chains of them too.</source>
        <translation>O corpo de uma regra unitária é apenas uma variável. Siga também as sequências dessas regras.</translation>
    </message>
    <message>
        <source>No chain of unit rules leads from %1 to %2.</source>
        <translation>Nenhuma sequência de regras unitárias leva de %1 a %2.</translation>
    </message>
    <message>
        <source>Which bodies does %1 gain from them? Put | between bodies.</source>
        <translation>Quais corpos %1 recebe delas? Separe os corpos com |.</translation>
    </message>
    <message>
        <source>It gains each of their bodies that is not just one variable.</source>
        <translation>Ela recebe cada corpo delas que não seja apenas uma variável.</translation>
    </message>
    <message>
        <source>%1 is to stand for all but the first symbol of %2. What does that rule become?</source>
        <translation>%1 vai representar todos os símbolos de %2 menos o primeiro. Como fica essa regra?</translation>
    </message>
    <message>
        <source>The first symbol stays, and the new variable follows it.</source>
        <translation>O primeiro símbolo fica, e a nova variável vem depois dele.</translation>
    </message>
    <message>
        <source>Which new bodies does %1 give, when nullable variables are left out? Put | between bodies.</source>
        <translation>Quais corpos novos %1 dá quando se omitem variáveis anuláveis? Separe os corpos com |.</translation>
    </message>
    <message>
        <source>Each nullable variable may stay or go, in every combination, but the body must not become empty.</source>
        <translation>Cada variável anulável pode ficar ou sair, em qualquer combinação, mas o corpo não pode ficar vazio.</translation>
    </message>
    <message>
        <source>Or all up to the length</source>
        <translation>Ou todas até o comprimento</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its first variable, %3?</source>
        <translation>%1 deve se tornar %2. Qual regra substitui sua primeira variável, %3?</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its last variable, %3?</source>
        <translation>%1 deve se tornar %2. Qual regra substitui sua última variável, %3?</translation>
    </message>
    <message>
        <source>That gives %1, from which %2 cannot be derived.</source>
        <translation>Isso dá %1, de onde não se pode derivar %2.</translation>
    </message>
    <message>
        <source>Compare the terminals with the word. One way goes on to %1.</source>
        <translation>Compare os terminais com a palavra. Um caminho segue para %1.</translation>
    </message>
    <message numerus="yes">
        <source>… (%Ln step(s) in all)</source>
        <translation>
            <numerusform>… (%Ln passo ao todo)</numerusform>
            <numerusform>… (%Ln passos ao todo)</numerusform>
        </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>A cell has the variables for the part that starts in its column, and is as long as its row says.</source>
        <translation>Uma célula tem as variáveis da subpalavra que começa em sua coluna e tem o comprimento que sua linha indica.</translation>
    </message>
    <message>
        <source>The grammar was brought into Chomsky normal form first.</source>
        <translation>Antes, a gramática foi posta na forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>CYK</source>
        <translation>CYK</translation>
    </message>
    <message>
        <source>Find the variables that derive each part of a word</source>
        <translation>Encontrar as variáveis que derivam cada parte de uma palavra</translation>
    </message>
    <message>
        <source>for each symbol a: each A with A → a</source>
        <translation>para cada símbolo a: cada A com A → a</translation>
    </message>
    <message>
        <source>for each longer part, and each cut of it:</source>
        <translation>para cada subpalavra mais longa e cada corte:</translation>
    </message>
    <message>
        <source>each A with A → BC, B on the left and C on the right</source>
        <translation>cada A com A → BC, B à esquerda e C à direita</translation>
    </message>
    <message>
        <source>is the start in the cell of the whole word?</source>
        <translation>a inicial está na célula da palavra inteira?</translation>
    </message>
    <message>
        <source>follow the cuts back to a tree</source>
        <translation>siga os cortes de volta para formar uma árvore</translation>
    </message>
    <message>
        <source>By length and by start</source>
        <translation>Por comprimento e por início</translation>
    </message>
    <message>
        <source>Each cell is to hold the variables that derive a part of the word: the part that starts in its column, and is as long as its row says.</source>
        <translation>Cada célula vai guardar as variáveis que derivam uma subpalavra: a que começa em sua coluna e tem o comprimento que sua linha indica.</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Comprimento %1</translation>
    </message>
    <message>
        <source>No rule has the body %1.</source>
        <translation>Nenhuma regra tem o corpo %1.</translation>
    </message>
    <message>
        <source>However %1 is cut, no rule has a variable of the left part and one of the right.</source>
        <translation>Seja qual for o corte de %1, nenhuma regra tem uma variável da parte esquerda e uma da direita.</translation>
    </message>
    <message>
        <source>Look for the rules that have just this symbol for their body.</source>
        <translation>Procure as regras cujo corpo é apenas este símbolo.</translation>
    </message>
    <message>
        <source>Which variables derive %1?</source>
        <translation>Quais variáveis derivam %1?</translation>
    </message>
    <message>
        <source>No rule of %1 fits %2.</source>
        <translation>Nenhuma regra de %1 serve para %2.</translation>
    </message>
    <message>
        <source>The verdict</source>
        <translation>O veredito</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has an ε-rule, so it is in the language.</source>
        <translation>A palavra vazia dispensa a tabela: %1 tem uma regra-ε, então a palavra pertence à linguagem.</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has no ε-rule, so it is not in the language.</source>
        <translation>A palavra vazia dispensa a tabela: %1 não tem regra-ε, então a palavra não pertence à linguagem.</translation>
    </message>
    <message>
        <source>The start %1 is in the last cell, so the word is in the language.</source>
        <translation>A variável inicial %1 está na última célula, então a palavra pertence à linguagem.</translation>
    </message>
    <message>
        <source>The start %1 is not in the last cell, so the word is not in the language.</source>
        <translation>A variável inicial %1 não está na última célula, então a palavra não pertence à linguagem.</translation>
    </message>
    <message>
        <source>%1 derives %2, by %3.</source>
        <translation>%1 deriva %2, por %3.</translation>
    </message>
    <message>
        <source>%1 derives %2 by %3, since %4 derives %5 and %6 derives %7.</source>
        <translation>%1 deriva %2 por %3, pois %4 deriva %5 e %6 deriva %7.</translation>
    </message>
    <message>
        <source>Item automaton</source>
        <translation>Autômato de itens</translation>
    </message>
    <message>
        <source>Item sets</source>
        <translation>Conjuntos de itens</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Núcleo</translation>
    </message>
    <message>
        <source>The closure adds</source>
        <translation>O fecho acrescenta</translation>
    </message>
    <message>
        <source>The dot of an item says how much of its body has been seen. %1 starts with %2.</source>
        <translation>O ponto de um item indica quanto do seu corpo já foi visto. %1 começa com %2.</translation>
    </message>
    <message>
        <source>The lookaheads in brackets are those of all LR(1) states with the same items.</source>
        <translation>Os lookaheads entre colchetes são os de todos os estados LR(1) com os mesmos itens.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the new state %4.</source>
        <translation>Em %1, o ponto avança sobre %2. Isso dá %3, que é o novo estado %4.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the known state %4.</source>
        <translation>Em %1, o ponto avança sobre %2. Isso dá %3, que é o estado já conhecido %4.</translation>
    </message>
    <message>
        <source>The transitions of %1 go into its row, as shifts where they read a terminal.</source>
        <translation>As transições de %1 entram em sua linha, como deslocamentos quando leem um terminal.</translation>
    </message>
    <message>
        <source>%1 has no entries.</source>
        <translation>%1 não tem entradas.</translation>
    </message>
    <message>
        <source>The closure adds the rules of each variable that comes after a dot: %1.</source>
        <translation>O fecho acrescenta as regras de cada variável que vem depois de um ponto: %1.</translation>
    </message>
    <message>
        <source>%1 is complete, so the parser accepts at the end of the input.</source>
        <translation>%1 está completo, então o analisador aceita no fim da entrada.</translation>
    </message>
    <message>
        <source>on its lookaheads %1</source>
        <translation>com seus lookaheads %1</translation>
    </message>
    <message>
        <source>whatever comes next</source>
        <translation>venha o que vier a seguir</translation>
    </message>
    <message>
        <source>on FOLLOW(%1) = %2</source>
        <translation>com FOLLOW(%1) = %2</translation>
    </message>
    <message>
        <source>%1 is complete, so reduce by rule %2, %3.</source>
        <translation>%1 está completo, então reduza pela regra %2, %3.</translation>
    </message>
    <message>
        <source>The item automaton and its table</source>
        <translation>O autômato de itens e sua tabela</translation>
    </message>
    <message>
        <source>start with the closure of S′ → •S</source>
        <translation>comece com o fecho de S′ → •S</translation>
    </message>
    <message>
        <source>for each state, and each symbol after a dot:</source>
        <translation>para cada estado e cada símbolo após um ponto:</translation>
    </message>
    <message>
        <source>move the dot over it, and take the closure</source>
        <translation>avance o ponto sobre ele e tome o fecho</translation>
    </message>
    <message>
        <source>fill in the row of each state</source>
        <translation>preencha a linha de cada estado</translation>
    </message>
    <message>
        <source>two actions in one cell are a conflict</source>
        <translation>duas ações em uma célula são um conflito</translation>
    </message>
    <message>
        <source>FIRST and FOLLOW</source>
        <translation>FIRST e FOLLOW</translation>
    </message>
    <message>
        <source>for A → αXβ with α nullable: FIRST(A) takes FIRST(X)</source>
        <translation>para A → αXβ com α anulável: FIRST(A) recebe FIRST(X)</translation>
    </message>
    <message>
        <source>FOLLOW of the start takes $</source>
        <translation>FOLLOW da variável inicial recebe $</translation>
    </message>
    <message>
        <source>for A → αBβ: FOLLOW(B) takes FIRST(β)</source>
        <translation>para A → αBβ: FOLLOW(B) recebe FIRST(β)</translation>
    </message>
    <message>
        <source>if β is nullable, it takes FOLLOW(A) too</source>
        <translation>se β é anulável, recebe também FOLLOW(A)</translation>
    </message>
    <message>
        <source>repeat until no set grows</source>
        <translation>repita até nenhum conjunto crescer</translation>
    </message>
    <message>
        <source>FIRST(A) is to hold the terminals with which a word of A can start, and FOLLOW(A) those that can come right after A. $ is the end of the input.</source>
        <translation>FIRST(A) vai guardar os terminais com que uma palavra de A pode começar, e FOLLOW(A), os que podem vir logo depois de A. $ é o fim da entrada.</translation>
    </message>
    <message>
        <source>No variable is nullable.</source>
        <translation>Nenhuma variável é anulável.</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>O que há em %1?</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>Terminais</translation>
    </message>
    <message>
        <source>Look at how each of its bodies starts, and look past the variables that are nullable.</source>
        <translation>Veja como começa cada um de seus corpos, e olhe também além das variáveis anuláveis.</translation>
    </message>
    <message>
        <source>Look at what comes after it in each body. Where that is nullable, whatever follows the head follows it too.</source>
        <translation>Veja o que vem depois dela em cada corpo. Se isso for anulável, o que segue a cabeça também a segue.</translation>
    </message>
    <message>
        <source>No rule puts %1 into %2.</source>
        <translation>Nenhuma regra põe %1 em %2.</translation>
    </message>
    <message>
        <source>No rule makes any set grow, so the sets are complete.</source>
        <translation>Nenhuma regra faz algum conjunto crescer, então os conjuntos estão completos.</translation>
    </message>
    <message>
        <source>So %1 takes %2.</source>
        <translation>Então %1 recebe %2.</translation>
    </message>
    <message>
        <source>The input ends after the start variable.</source>
        <translation>A entrada termina depois da variável inicial.</translation>
    </message>
    <message>
        <source>In %1, %2 can come last, and then what follows %3 follows it.</source>
        <translation>Em %1, %2 pode vir por último, e então o que segue %3 também a segue.</translation>
    </message>
    <message>
        <source>In %1, %2 comes after %3.</source>
        <translation>Em %1, %2 vem depois de %3.</translation>
    </message>
    <message>
        <source>In %1, %2 comes first.</source>
        <translation>Em %1, %2 vem primeiro.</translation>
    </message>
    <message>
        <source>In %1, %2 can come first, since all before it is nullable.</source>
        <translation>Em %1, %2 pode vir primeiro, pois tudo o que vem antes é anulável.</translation>
    </message>
    <message>
        <source>The LL(1) table</source>
        <translation>A tabela LL(1)</translation>
    </message>
    <message>
        <source>for each rule A → α:</source>
        <translation>para cada regra A → α:</translation>
    </message>
    <message>
        <source>enter it in row A under FIRST(α)</source>
        <translation>anote-a na linha A sob FIRST(α)</translation>
    </message>
    <message>
        <source>if α is nullable, under FOLLOW(A) too</source>
        <translation>se α é anulável, também sob FOLLOW(A)</translation>
    </message>
    <message>
        <source>two rules in one cell are a conflict</source>
        <translation>duas regras em uma célula são um conflito</translation>
    </message>
    <message>
        <source>So %1 goes under %2.</source>
        <translation>Então %1 fica sob %2.</translation>
    </message>
    <message>
        <source>Under which terminals does %1 go?</source>
        <translation>Sob quais terminais fica %1?</translation>
    </message>
    <message>
        <source>Take FIRST of the body. If the body is nullable, add FOLLOW of the head.</source>
        <translation>Tome FIRST do corpo. Se o corpo for anulável, acrescente FOLLOW da cabeça.</translation>
    </message>
    <message>
        <source>The body is nullable, and FOLLOW(%1) = %2.</source>
        <translation>O corpo é anulável, e FOLLOW(%1) = %2.</translation>
    </message>
    <message>
        <source>The table is to say which body replaces the variable on top of the stack, given the next symbol of the input.</source>
        <translation>A tabela vai dizer qual corpo substitui a variável do topo da pilha, dado o próximo símbolo da entrada.</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Análise</translation>
    </message>
    <message>
        <source>The parse of %1</source>
        <translation>A análise de %1</translation>
    </message>
    <message>
        <source>The cell has a conflict, and this choice is one that leads to a tree.</source>
        <translation>A célula tem um conflito, e esta escolha leva a uma árvore.</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>aceitar</translation>
    </message>
    <message>
        <source>The input is used up and the tree is whole, so the word is accepted.</source>
        <translation>A entrada foi consumida e a árvore está completa, portanto a palavra é aceita.</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflito</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table has a conflict. No choice leads to a tree, so the word is rejected.</source>
        <translation>Com %1 no topo e %2 a seguir, a tabela tem um conflito. Nenhuma escolha leva a uma árvore, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>rejeitar</translation>
    </message>
    <message>
        <source>These reductions would go on for ever. The word has no tree, so it is rejected.</source>
        <translation>Estas reduções continuariam para sempre. A palavra não tem árvore, portanto é rejeitada.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the parser has no move, so the word is rejected.</source>
        <translation>Com %1 no topo e %2 a seguir, o analisador não tem nenhuma ação, portanto a palavra é rejeitada.</translation>
    </message>
    <message>
        <source>The stack holds what is still expected, with its top on the left. At first that is the start variable.</source>
        <translation>A pilha guarda o que ainda se espera, com o topo à esquerda. No início, isso é a variável inicial.</translation>
    </message>
    <message>
        <source>match %1</source>
        <translation>casar %1</translation>
    </message>
    <message>
        <source>%1 is on top and comes next, so it is matched.</source>
        <translation>%1 está no topo e vem a seguir, então é casado.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table says %3.</source>
        <translation>Com %1 no topo e %2 a seguir, a tabela indica %3.</translation>
    </message>
    <message>
        <source>The stack holds what has been seen, each symbol with the state after it, and has its top on the right. At first it has state 0.</source>
        <translation>A pilha guarda o que já foi visto, cada símbolo com o estado que o segue, e tem o topo à direita. No início, contém o estado 0.</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>deslocar</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, shift it and enter state %3.</source>
        <translation>No estado %1, com %2 a seguir, desloque-o e entre no estado %3.</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, reduce by %3. That uncovers state %4, from which %5 leads to state %6.</source>
        <translation>No estado %1, com %2 a seguir, reduza por %3. Isso expõe o estado %4, do qual %5 leva ao estado %6.</translation>
    </message>
    <message>
        <source>A bare $ is the end of the input, and the terminal $ is in quotes.</source>
        <translation>Um $ sem aspas é o fim da entrada, e o terminal $ fica entre aspas.</translation>
    </message>
    <message>
        <source>FIRST holds no ε: the nullable variables are marked apart.</source>
        <translation>FIRST não contém ε: as variáveis anuláveis são marcadas à parte.</translation>
    </message>
    <message>
        <source>At the start of the input, with %1 next, the parser could %2.</source>
        <translation>No início da entrada, com %1 a seguir, o analisador poderia %2.</translation>
    </message>
    <message>
        <source>After the input %3, with %1 next, the parser could %2.</source>
        <translation>Depois da entrada %3, com %1 a seguir, o analisador poderia %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, ou </translation>
    </message>
    <message>
        <source>The table has no conflict, so the grammar is %1.</source>
        <translation>A tabela não tem conflitos, então a gramática é %1.</translation>
    </message>
    <message numerus="yes">
        <source>The table has %n conflict(s), so the grammar is not %1.</source>
        <translation>
            <numerusform>A tabela tem %n conflito, então a gramática não é %1.</numerusform>
            <numerusform>A tabela tem %n conflitos, então a gramática não é %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflitos</translation>
    </message>
    <message>
        <source>take %1</source>
        <translation>aplicar %1</translation>
    </message>
    <message>
        <source>A conflict for %1.</source>
        <translation>Um conflito para %1.</translation>
    </message>
    <message>
        <source>reduce by %1</source>
        <translation>reduzir por %1</translation>
    </message>
    <message>
        <source>A conflict in state %1.</source>
        <translation>Um conflito no estado %1.</translation>
    </message>
    <message>
        <source>The rules that no word uses were left out first.</source>
        <translation>As regras que nenhuma palavra usa foram omitidas antes.</translation>
    </message>
    <message>
        <source>Find the terminals that can start each variable, and those that can follow it</source>
        <translation>Encontrar os terminais que podem iniciar cada variável e os que podem segui-la</translation>
    </message>
    <message>
        <source>Parser</source>
        <translation>Analisador sintático</translation>
    </message>
    <message>
        <source>Word to parse, if any</source>
        <translation>Palavra a analisar (opcional)</translation>
    </message>
    <message>
        <source>$ is the end of the input.</source>
        <translation>$ é o fim da entrada.</translation>
    </message>
    <message>
        <source>Parse table</source>
        <translation>Tabela de análise</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Item</translation>
    </message>
    <message>
        <source>Lookaheads</source>
        <translation>Lookaheads</translation>
    </message>
    <message>
        <source>Something in your answer does not belong there.</source>
        <translation>Há algo a mais na sua resposta.</translation>
    </message>
    <message>
        <source>Something is missing.</source>
        <translation>Falta algo.</translation>
    </message>
    <message>
        <source>%1 is not one of them.</source>
        <translation>%1 não é um deles.</translation>
    </message>
    <message>
        <source>It agrees with the reference on all words up to length %1. Longer ones were not compared.</source>
        <translation>Concorda com a referência em todas as palavras de comprimento até %1. As mais longas não foram comparadas.</translation>
    </message>
    <message numerus="yes">
        <source>It has %Ln state(s), and the most allowed is %1.</source>
        <translation>
            <numerusform>Tem %Ln estado, e o máximo permitido é %1.</numerusform>
            <numerusform>Tem %Ln estados, e o máximo permitido é %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be deterministic.</source>
        <translation>Deve ser determinístico.</translation>
    </message>
    <message>
        <source>aⁿbⁿ (deterministic pushdown)</source>
        <translation>aⁿbⁿ (autômato com pilha determinístico)</translation>
    </message>
    <message>
        <source>Palindromes (pushdown)</source>
        <translation>Palíndromos (autômato com pilha)</translation>
    </message>
    <message>
        <source>Sums and products (grammar)</source>
        <translation>Somas e produtos (gramática)</translation>
    </message>
    <message>
        <source>The dangling else (ambiguous grammar)</source>
        <translation>O else pendente (gramática ambígua)</translation>
    </message>
    <message>
        <source>A grammar to simplify</source>
        <translation>Uma gramática para simplificar</translation>
    </message>
    <message>
        <source>It is not a pushdown automaton, but of another kind: %1.</source>
        <translation>Não é um autômato com pilha, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>Twice as many (pushdown)</source>
        <translation>O dobro (autômato com pilha)</translation>
    </message>
    <message>
        <source>Accept n a’s followed by 2n b’s, for any n from 1 on.</source>
        <translation>Aceite n símbolos a seguidos de 2n símbolos b, para qualquer n a partir de 1.</translation>
    </message>
    <message>
        <source>In the mirror (pushdown)</source>
        <translation>No espelho (autômato com pilha)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then c, and then that word backwards.</source>
        <translation>Aceite qualquer palavra de símbolos a e b, depois c e depois essa palavra ao contrário.</translation>
    </message>
    <message>
        <source>Two kinds of bracket (pushdown)</source>
        <translation>Dois tipos de parênteses (autômato com pilha)</translation>
    </message>
    <message>
        <source>Accept the words in which each bracket is closed by one of its kind, in the right order. The empty word is one of them.</source>
        <translation>Aceite as palavras em que cada parêntese é fechado por um do seu tipo, na ordem certa. A palavra vazia é uma delas.</translation>
    </message>
    <message>
        <source>As many a’s as b’s (pushdown)</source>
        <translation>Tantos a quanto b (autômato com pilha)</translation>
    </message>
    <message>
        <source>Accept the words in which a and b occur equally often, in any order.</source>
        <translation>Aceite as palavras em que a e b ocorrem o mesmo número de vezes, em qualquer ordem.</translation>
    </message>
    <message>
        <source>The grammar grows to at least %1 symbols, and the limit is %2.</source>
        <translation>A gramática cresce até pelo menos %1 símbolos, e o limite é %2.</translation>
    </message>
    <message>
        <source>This takes words of at least %1 symbols, and those of a grammar are listed up to %2.</source>
        <translation>Isto exige palavras de pelo menos %1 símbolos, e as de uma gramática só são listadas até o comprimento %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more rule(s)</source>
        <translation>
            <numerusform>%1 e mais %n regra</numerusform>
            <numerusform>%1 e mais %n regras</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept in the other way</source>
        <translation>Aceitar da outra forma</translation>
    </message>
    <message>
        <source>top</source>
        <translation>topo</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>e mais %L1</translation>
    </message>
    <message>
        <source>Context-free languages</source>
        <translation>Linguagens livres de contexto</translation>
    </message>
    <message>
        <source>Parsing</source>
        <translation>Análise sintática</translation>
    </message>
    <message>
        <source>Next move</source>
        <translation>Próxima transição</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>read %1, pop %2, push %3</source>
        <translation>ler %1, desempilhar %2, empilhar %3</translation>
    </message>
    <message>
        <source>In %1, both %2 and %3 can apply.</source>
        <translation>Em %1, tanto %2 quanto %3 podem se aplicar.</translation>
    </message>
    <message>
        <source>So %1 gets each of their bodies that is not just one variable.</source>
        <translation>Assim, %1 recebe cada um dos seus corpos que não seja uma só variável.</translation>
    </message>
    <message>
        <source>The variable ⟨p,X,q⟩ stands for the words that the automaton can read while it goes from p to q and removes X from the stack.</source>
        <translation>A variável ⟨p,X,q⟩ representa as palavras que o autômato pode ler enquanto vai de p a q e remove X da pilha.</translation>
    </message>
    <message>
        <source>Each body is one terminal or two variables. Only the start variable may also have ε.</source>
        <translation>Cada corpo é um terminal ou duas variáveis. Só a variável inicial pode ter também ε.</translation>
    </message>
    <message>
        <source>Each body is a terminal and then variables. Only the start variable may also have ε.</source>
        <translation>Cada corpo é um terminal seguido de variáveis. Só a variável inicial pode ter também ε.</translation>
    </message>
    <message>
        <source>Derive the same words with no ε-rule, except for the start variable</source>
        <translation>Derivar as mesmas palavras sem regras ε, exceto para a variável inicial</translation>
    </message>
    <message>
        <source>In which rules must a variable replace the terminal %1?</source>
        <translation>Em quais regras uma variável deve substituir o terminal %1?</translation>
    </message>
    <message>
        <source>Go down the cell’s column from the top, and at the same time up its diagonal to the right. Each pair of cells that you meet is one way to cut its part in two.</source>
        <translation>Desça pela coluna da célula a partir do topo e, ao mesmo tempo, suba pela sua diagonal para a direita. Cada par de células é um modo de cortar a sua parte em duas.</translation>
    </message>
    <message>
        <source>Build an LL(1) or an LR table, show its conflicts, and parse a word with it</source>
        <translation>Construir uma tabela LL(1) ou LR, mostrar seus conflitos e analisar uma palavra com ela</translation>
    </message>
    <message>
        <source>A cell has the body that replaces its variable. Two entries in one cell are a conflict.</source>
        <translation>Uma célula tem o corpo que substitui a sua variável. Duas entradas em uma célula são um conflito.</translation>
    </message>
    <message>
        <source>s4 shifts and enters state 4, r2 reduces by rule 2, and acc accepts. Two entries in one cell are a conflict.</source>
        <translation>s4 desloca e entra no estado 4, r2 reduz pela regra 2 e acc aceita. Duas entradas em uma célula são um conflito.</translation>
    </message>
    <message>
        <source>This is for regular grammars.</source>
        <translation>Isto é para gramáticas regulares.</translation>
    </message>
    <message>
        <source>The most steps that a Turing machine may take</source>
        <translation>O máximo de passos que uma máquina de Turing pode dar</translation>
    </message>
    <message>
        <source>turingmachine.io</source>
        <translation>turingmachine.io</translation>
    </message>
    <message>
        <source>Busy beaver table</source>
        <translation>Tabela de castor ocupado</translation>
    </message>
    <message>
        <source>Its building blocks were opened into one machine. Their states are named after them.</source>
        <translation>Os blocos de construção foram expandidos em uma só máquina. Seus estados levam o nome do bloco.</translation>
    </message>
    <message>
        <source>No state is final, so no word is accepted. A run still shows what is left on the tape.</source>
        <translation>Nenhum estado é final, então nenhuma palavra é aceita. Mesmo assim, uma execução mostra o que fica na fita.</translation>
    </message>
    <message>
        <source>Several states were initial. As in JFLAP, only %1 is.</source>
        <translation>Havia vários estados iniciais. Como no JFLAP, só %1 é inicial.</translation>
    </message>
    <message>
        <source>As in JFLAP, only %1 counts of the label %2.</source>
        <translation>Como no JFLAP, do rótulo %2 só conta %1.</translation>
    </message>
    <message>
        <source>%1 is no label. A variable is written as in a,b}w, and is only for the first tape.</source>
        <translation>%1 não é um rótulo. Uma variável é escrita como em a,b}w e só vale para a primeira fita.</translation>
    </message>
    <message>
        <source>%1 was taken to read the symbols that the machine names somewhere.</source>
        <translation>Considerou-se que %1 lê os símbolos que aparecem em algum lugar da máquina.</translation>
    </message>
    <message>
        <source>A label such as a,b}w reads just the symbols that it lists, where JFLAP lets it read any. States remember the variable’s value.</source>
        <translation>Um rótulo como a,b}w lê só os símbolos que lista, enquanto no JFLAP lê qualquer um. Os estados guardam o valor da variável.</translation>
    </message>
    <message>
        <source>A move is L, R or S, and not %1.</source>
        <translation>Um movimento é L, R ou S, e não %1.</translation>
    </message>
    <message>
        <source>JFLAP’s blank is □, and its symbols are single characters other than ~, ! and }. So these were changed: %1.</source>
        <translation>No JFLAP, o branco é □ e os símbolos são caracteres únicos diferentes de ~, ! e }. Por isso estes foram trocados: %1.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others in one step.</source>
        <translation>Só pode haver um estado inicial, por isso um novo leva aos outros em um passo.</translation>
    </message>
    <message>
        <source>Labels that read any symbol, or any but some, were spelled out over %1.</source>
        <translation>Os rótulos que leem qualquer símbolo, ou todos menos alguns, foram expandidos sobre %1.</translation>
    </message>
    <message>
        <source>JFLAP’s tapes have no left end, so a head that moves off it will not stay there.</source>
        <translation>As fitas do JFLAP não têm extremidade esquerda, então a cabeça não ficará ali, mas seguirá adiante.</translation>
    </message>
    <message>
        <source>The file holds a Turing machine. Those are read only from the files of Nerode, JFLAP, Automatarium and turingmachine.io, and from the tables of busy beavers.</source>
        <translation>O arquivo contém uma máquina de Turing. Elas só são lidas de arquivos do Nerode, do JFLAP, do Automatarium e do turingmachine.io, e de tabelas de castores ocupados.</translation>
    </message>
    <message>
        <source>The file’s word %1 takes long to run, so it was not kept as a test.</source>
        <translation>A palavra %1 do arquivo demora para ser executada, por isso não foi guardada como teste.</translation>
    </message>
    <message>
        <source>A busy beaver is one table, with as many entries for each state, as in 1RB1LB_1LA1RZ.</source>
        <translation>Um castor ocupado é uma única tabela, com o mesmo número de entradas por estado, como 1RB1LB_1LA1RZ.</translation>
    </message>
    <message>
        <source>%1 is no entry. One is a digit, L or R, and the letter of a state.</source>
        <translation>%1 não é uma entrada. Uma entrada tem um dígito, L ou R, e a letra de um estado.</translation>
    </message>
    <message>
        <source>Where the table has ---, the machine halts and rejects, with no step for that.</source>
        <translation>Onde a tabela tem ---, a máquina para e rejeita, sem que isso conte como passo.</translation>
    </message>
    <message>
        <source>A machine of turingmachine.io needs a “blank” of one character, a “start state” and a “table”.</source>
        <translation>Uma máquina do turingmachine.io precisa de um “blank” de um caractere, um “start state” e uma “table”.</translation>
    </message>
    <message>
        <source>The state %1 is not in the table.</source>
        <translation>O estado %1 não está na tabela.</translation>
    </message>
    <message>
        <source>A state maps symbols to instructions, such as R or {write: 1, L: next}.</source>
        <translation>Um estado associa símbolos a instruções, como R ou {write: 1, L: next}.</translation>
    </message>
    <message>
        <source>The file does not say which states accept. Of those without transitions, these were made final: %1.</source>
        <translation>O arquivo não diz quais estados aceitam. Dos que não têm transições, estes se tornaram finais: %1.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Isto não é YAML válido: %1.</translation>
    </message>
    <message>
        <source>State, rest of the word, stack</source>
        <translation>Estado, resto da palavra, pilha</translation>
    </message>
    <message>
        <source>stay</source>
        <translation>fique no lugar</translation>
    </message>
    <message>
        <source>Endless both ways</source>
        <translation>Infinita nos dois lados</translation>
    </message>
    <message>
        <source>Ends on the left</source>
        <translation>Limitada à esquerda</translation>
    </message>
    <message>
        <source>Tapes</source>
        <translation>Fitas</translation>
    </message>
    <message>
        <source>Each tape</source>
        <translation>Cada fita</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Branco</translation>
    </message>
    <message>
        <source>Add what is written and where the head goes, as in q1, b, R.</source>
        <translation>Acrescente o que é escrito e para onde a cabeça vai, como q1, b, R.</translation>
    </message>
    <message>
        <source>A run ends on entering %1, so the transitions out of it are never taken.</source>
        <translation>Uma execução termina ao entrar em %1, então as transições que saem dele nunca são seguidas.</translation>
    </message>
    <message>
        <source>The tape alphabet is %1.</source>
        <translation>O alfabeto da fita é %1.</translation>
    </message>
    <message>
        <source>Turing machine</source>
        <translation>Máquina de Turing</translation>
    </message>
    <message>
        <source>Turing machines</source>
        <translation>Máquinas de Turing</translation>
    </message>
    <message>
        <source>A label such as a → b, R reads a, writes b and moves right. The machine accepts on entering a final state.</source>
        <translation>Um rótulo como a → b, R lê a, escreve b e move a cabeça para a direita. A máquina aceita ao entrar em um estado final.</translation>
    </message>
    <message>
        <source>Type a state, what is written and the move into a cell, as in q1, b, R.</source>
        <translation>Digite em uma célula um estado, o que é escrito e o movimento, como q1, b, R.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Fita %1</translation>
    </message>
    <message>
        <source>go right</source>
        <translation>vá para a direita</translation>
    </message>
    <message>
        <source>go left</source>
        <translation>vá para a esquerda</translation>
    </message>
    <message>
        <source>stay, since the tape ends here</source>
        <translation>fique no lugar, pois a fita termina aqui</translation>
    </message>
    <message>
        <source>write %1 and %2</source>
        <translation>escreva %1 e %2</translation>
    </message>
    <message>
        <source>Read %1 in %2: %3, into %4.</source>
        <translation>Leia %1 em %2: %3, entrando em %4.</translation>
    </message>
    <message>
        <source>The run goes on beyond what is shown.</source>
        <translation>A execução continua além do que é mostrado.</translation>
    </message>
    <message>
        <source>The word is undecided.</source>
        <translation>A palavra fica sem decisão.</translation>
    </message>
    <message>
        <source>Configuration: %1.</source>
        <translation>Configuração: %1.</translation>
    </message>
    <message>
        <source>Every branch halts or comes to a configuration that was reached before, and some branch loops.</source>
        <translation>Cada ramo para ou chega a uma configuração já alcançada, e algum entra em loop.</translation>
    </message>
    <message>
        <source>It loops: step %L1 is like step %L2, only further along the tape, and the same lies ahead.</source>
        <translation>Entra em loop: o passo %L1 é como o passo %L2, só que mais adiante na fita, e o que vem à frente é igual.</translation>
    </message>
    <message>
        <source>It loops: step %L1 has the same configuration as step %L2.</source>
        <translation>Entra em loop: o passo %L1 tem a mesma configuração que o passo %L2.</translation>
    </message>
    <message>
        <source>Configurations, with the state in front of the head’s cell</source>
        <translation>Configurações, com o estado antes da célula da cabeça</translation>
    </message>
    <message numerus="yes">
        <source>It halts after %Ln step(s), and leaves %1.</source>
        <translation>
            <numerusform>A máquina para após %Ln passo e deixa %1.</numerusform>
            <numerusform>A máquina para após %Ln passos e deixa %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is undecided after %Ln step(s).</source>
        <translation>
            <numerusform>%1 fica sem decisão após %Ln passo.</numerusform>
            <numerusform>%1 fica sem decisão após %Ln passos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The one tape</source>
        <translation>A fita única</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Trilha %1</translation>
    </message>
    <message>
        <source>The idea</source>
        <translation>A ideia</translation>
    </message>
    <message>
        <source>The one tape gets a track for each tape. A word stands on the first track, and the marked column is under the one head.</source>
        <translation>A fita única ganha uma trilha para cada fita. Na primeira trilha há uma palavra, e a coluna marcada está sob a única cabeça.</translation>
    </message>
    <message>
        <source>A dot shows where a tape’s own head is. At first they are all on the first cell.</source>
        <translation>Um ponto mostra onde está a cabeça de cada fita. No começo, todos estão na primeira célula.</translation>
    </message>
    <message>
        <source>Every track has had its turn. The head goes left of all dots, and the machine is in %1.</source>
        <translation>Todas as trilhas já foram tratadas. A cabeça vai para a esquerda de todos os pontos, e a máquina está em %1.</translation>
    </message>
    <message>
        <source>It has seen what is under every dot, so it knows the transition: “%1”.</source>
        <translation>Ela já viu o que há sob cada ponto, então conhece a transição: “%1”.</translation>
    </message>
    <message>
        <source>It has not passed every dot yet, so it goes right.</source>
        <translation>Ela ainda não passou por todos os pontos, então vai para a direita.</translation>
    </message>
    <message>
        <source>Here a dot stays where it is, and so does its symbol.</source>
        <translation>Aqui um ponto fica onde está, e seu símbolo também.</translation>
    </message>
    <message>
        <source>Nothing is left to do on this cell, so it goes left.</source>
        <translation>Não há mais nada a fazer nesta célula, então ela vai para a esquerda.</translation>
    </message>
    <message>
        <source>It puts the dot down on track %1, and goes back.</source>
        <translation>Ela põe o ponto na trilha %1 e volta.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and the dot stays.</source>
        <translation>Na trilha %1 ela deixa %2, e o ponto fica.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and takes the dot along.</source>
        <translation>Na trilha %1 ela deixa %2 e leva o ponto junto.</translation>
    </message>
    <message>
        <source>Several tapes on one</source>
        <translation>Várias fitas em uma</translation>
    </message>
    <message>
        <source>put a dot on each track of the first cell</source>
        <translation>ponha um ponto em cada trilha da primeira célula</translation>
    </message>
    <message>
        <source>for each step:</source>
        <translation>para cada passo:</translation>
    </message>
    <message>
        <source>go right, and remember what is under the dots</source>
        <translation>vá à direita e guarde o que há sob os pontos</translation>
    </message>
    <message>
        <source>go back, and write and move at each dot</source>
        <translation>volte, escrevendo e movendo em cada ponto</translation>
    </message>
    <message>
        <source>accept where the machine does</source>
        <translation>aceite onde a máquina aceita</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>A máquina</translation>
    </message>
    <message>
        <source>A symbol of the new machine is one cell with all its tracks, written as in •a:b. The first state puts the dots on the first cell.</source>
        <translation>Um símbolo da nova máquina é uma célula com todas as suas trilhas, escrita como •a:b. O primeiro estado põe os pontos na primeira célula.</translation>
    </message>
    <message>
        <source>In %1, the head goes right until it has passed every dot. A state’s brackets have the symbols that it has found under them so far.</source>
        <translation>Em %1, a cabeça vai para a direita até passar por todos os pontos. Os colchetes de um estado contêm os símbolos encontrados até agora sob os pontos.</translation>
    </message>
    <message>
        <source>From %1 on, the head goes back and does “%2” dot by dot. Then it goes on as %3.</source>
        <translation>A partir de %1, a cabeça volta e aplica “%2” ponto a ponto. Depois a máquina continua como %3.</translation>
    </message>
    <message>
        <source>It has one tape already, so nothing changes.</source>
        <translation>Ela já tem uma só fita, então nada muda.</translation>
    </message>
    <message>
        <source>The result is for the words over %1, though some labels would read other symbols too.</source>
        <translation>O resultado vale para as palavras sobre %1, embora alguns rótulos também possam ler outros símbolos.</translation>
    </message>
    <message>
        <source>To one tape</source>
        <translation>Para uma só fita</translation>
    </message>
    <message>
        <source>Simulate the tapes of a Turing machine on the tracks of one</source>
        <translation>Simular as fitas de uma máquina de Turing nas trilhas de uma só</translation>
    </message>
    <message>
        <source>%1 loops</source>
        <translation>%1 entra em loop</translation>
    </message>
    <message>
        <source>%1 is undecided</source>
        <translation>%1 fica sem decisão</translation>
    </message>
    <message>
        <source>Most steps</source>
        <translation>Máx. de passos</translation>
    </message>
    <message>
        <source>Fewest steps</source>
        <translation>Mín. de passos</translation>
    </message>
    <message>
        <source>Slowest word</source>
        <translation>Palavra mais lenta</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Fora da contagem</translation>
    </message>
    <message>
        <source>Steps by length</source>
        <translation>Passos por comprimento</translation>
    </message>
    <message>
        <source>The steps that it takes to halt, for each length, on all words over %1.</source>
        <translation>Os passos que leva até parar, para cada comprimento, com todas as palavras sobre %1.</translation>
    </message>
    <message>
        <source>Plot the steps of a Turing machine against the length of its input</source>
        <translation>Traçar os passos de uma máquina de Turing em função do comprimento da entrada</translation>
    </message>
    <message>
        <source>The longest words to run</source>
        <translation>O comprimento máximo das palavras a executar</translation>
    </message>
    <message>
        <source>The tape of one machine ends on the left, and that of another does not.</source>
        <translation>A fita de uma máquina é limitada à esquerda, e a de outra não.</translation>
    </message>
    <message>
        <source>The first machine’s blank, %1, is an ordinary symbol here.</source>
        <translation>O branco da primeira máquina, %1, é um símbolo comum aqui.</translation>
    </message>
    <message>
        <source>One after another</source>
        <translation>Uma após a outra</translation>
    </message>
    <message>
        <source>Where a Turing machine accepts, start the next on its tapes, with the heads where they are</source>
        <translation>Onde uma máquina de Turing aceita, iniciar a próxima sobre suas fitas, com as cabeças onde estiverem</translation>
    </message>
    <message>
        <source>A finite automaton as a Turing machine</source>
        <translation>Um autômato finito como máquina de Turing</translation>
    </message>
    <message>
        <source>keep the states, but none is final</source>
        <translation>mantenha os estados, mas nenhum como final</translation>
    </message>
    <message>
        <source>read each symbol by going right over it</source>
        <translation>leia cada símbolo e vá para a direita</translation>
    </message>
    <message>
        <source>on the blank after the word, accept from a final state</source>
        <translation>no branco após a palavra, aceite a partir de um estado final</translation>
    </message>
    <message>
        <source>A Turing machine accepts as soon as it enters a final state, even in the middle of the word. So none of these states stays final.</source>
        <translation>Uma máquina de Turing aceita assim que entra em um estado final, mesmo no meio da palavra. Por isso nenhum destes estados continua final.</translation>
    </message>
    <message>
        <source>From %1 to %2, the head goes right and writes nothing.</source>
        <translation>De %1 para %2, a cabeça vai para a direita e não escreve nada.</translation>
    </message>
    <message>
        <source>From %1 to %2, an ε-move takes any symbol and stays on it.</source>
        <translation>De %1 para %2, uma transição-ε lê qualquer símbolo e fica sobre ele.</translation>
    </message>
    <message>
        <source>The only final state is the new one, %1.</source>
        <translation>O único estado final é o novo, %1.</translation>
    </message>
    <message>
        <source>%1 was final. If it finds the blank, the word is over, and it is accepted.</source>
        <translation>%1 era final. Se ele encontra o branco, a palavra acabou e é aceita.</translation>
    </message>
    <message>
        <source>To a Turing machine</source>
        <translation>Para uma máquina de Turing</translation>
    </message>
    <message>
        <source>Build a Turing machine that does what a finite automaton does</source>
        <translation>Construir uma máquina de Turing que faz o mesmo que um autômato finito</translation>
    </message>
    <message>
        <source>The machine is in %1, and reads %2. What does it do?</source>
        <translation>A máquina está em %1 e lê %2. O que ela faz?</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escrever</translation>
    </message>
    <message>
        <source>Write on tape %1</source>
        <translation>Escrever na fita %1</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Cabeça</translation>
    </message>
    <message>
        <source>Head %1</source>
        <translation>Cabeça %1</translation>
    </message>
    <message>
        <source>Next state</source>
        <translation>Próximo estado</translation>
    </message>
    <message>
        <source>That transition applies too, but this run takes another. Which?</source>
        <translation>Essa transição também se aplica, mas esta execução segue outra. Qual?</translation>
    </message>
    <message>
        <source>The state is right, but what happens on the tape is not.</source>
        <translation>O estado está certo, mas o que acontece na fita não.</translation>
    </message>
    <message>
        <source>The machine does not go into that state.</source>
        <translation>A máquina não vai para esse estado.</translation>
    </message>
    <message>
        <source>aⁿbⁿcⁿ (Turing)</source>
        <translation>aⁿbⁿcⁿ (Turing)</translation>
    </message>
    <message>
        <source>Add one to a binary number (Turing)</source>
        <translation>Somar um a um número binário (Turing)</translation>
    </message>
    <message>
        <source>Palindromes on two tapes (Turing)</source>
        <translation>Palíndromos com duas fitas (Turing)</translation>
    </message>
    <message>
        <source>A word twice (nondeterministic Turing)</source>
        <translation>Uma palavra duas vezes (Turing não determinística)</translation>
    </message>
    <message>
        <source>The busy beaver with five states (Turing)</source>
        <translation>O castor ocupado de cinco estados (Turing)</translation>
    </message>
    <message>
        <source>It is not a Turing machine, but of another kind: %1.</source>
        <translation>Não é uma máquina de Turing, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>The same both ways (Turing)</source>
        <translation>Igual nos dois sentidos (Turing)</translation>
    </message>
    <message>
        <source>Accept the words that are the same when read backwards. The empty word is one of them.</source>
        <translation>Aceite as palavras que são iguais quando lidas ao contrário. A palavra vazia é uma delas.</translation>
    </message>
    <message>
        <source>Twice over (Turing)</source>
        <translation>Duas vezes o mesmo (Turing)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then #, and then the same word again.</source>
        <translation>Aceite qualquer palavra de símbolos a e b, depois # e depois a mesma palavra de novo.</translation>
    </message>
    <message>
        <source>Powers of two (Turing)</source>
        <translation>Potências de dois (Turing)</translation>
    </message>
    <message>
        <source>Accept the words whose length is 1, 2, 4, 8 or any other power of two.</source>
        <translation>Aceite as palavras cujo comprimento é 1, 2, 4, 8 ou qualquer outra potência de dois.</translation>
    </message>
    <message>
        <source>The reference does not halt on the empty word, so nothing can be compared with it.</source>
        <translation>A referência não para com a palavra vazia, então nada pode ser comparado com ela.</translation>
    </message>
    <message numerus="yes">
        <source>On %1 it has not halted after %Ln step(s).</source>
        <translation>
            <numerusform>Com %1, a máquina não parou após %Ln passo.</numerusform>
            <numerusform>Com %1, a máquina não parou após %Ln passos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape needs at least %1 different symbols, and the limit is %2.</source>
        <translation>A fita precisa de pelo menos %1 símbolos diferentes, e o limite é %2.</translation>
    </message>
    <message>
        <source>One label stands for at least %1 transitions, and the limit is %2.</source>
        <translation>Um rótulo representa pelo menos %1 transições, e o limite é %2.</translation>
    </message>
    <message>
        <source>“%1” must be one symbol.</source>
        <translation>“%1” deve ser um único símbolo.</translation>
    </message>
    <message>
        <source>Type what is read, what is written, and L, R or S for the move, as in a → b, R or a/b,R.</source>
        <translation>Digite o que é lido, o que é escrito e L, R ou S para o movimento, como a → b, R ou a/b,R.</translation>
    </message>
    <message>
        <source>This reads no symbol at all.</source>
        <translation>Isto não lê símbolo algum.</translation>
    </message>
    <message numerus="yes">
        <source>The machine has %n tape(s). Give a part for each, with | between them.</source>
        <translation>
            <numerusform>A máquina tem %n fita. Informe uma parte por fita, com | entre elas.</numerusform>
            <numerusform>A máquina tem %n fitas. Informe uma parte por fita, com | entre elas.</numerusform>
        </translation>
    </message>
    <message>
        <source>any symbol</source>
        <translation>qualquer símbolo</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>qualquer símbolo exceto %1</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>com %1, %2</translation>
    </message>
    <message>
        <source>on %1, write %2 and %3</source>
        <translation>com %1, escreva %2 e %3</translation>
    </message>
    <message>
        <source>Steps of a run that may not halt:</source>
        <translation>Passos de uma execução que pode não parar:</translation>
    </message>
    <message>
        <source>JFLAP does not run the block %1, so it became one state.</source>
        <translation>O JFLAP não executa o bloco %1, por isso ele virou um só estado.</translation>
    </message>
    <message>
        <source>Some transitions of one state read the same. They are a choice here, where JFLAP may take only the first.</source>
        <translation>Algumas transições de um estado leem o mesmo. Aqui são uma escolha, enquanto o JFLAP pode tomar só a primeira.</translation>
    </message>
    <message>
        <source>Where a label with ~, ! or a variable overlaps another of its state, the first in the file has won.</source>
        <translation>Onde um rótulo com ~, ! ou uma variável se sobrepõe a outro do seu estado, valeu o primeiro do arquivo.</translation>
    </message>
    <message>
        <source>This is not the name of a state. Is it indented too little?</source>
        <translation>Isto não é o nome de um estado. Falta recuo?</translation>
    </message>
    <message>
        <source>The building block %1 contains itself.</source>
        <translation>O bloco de construção %1 contém a si mesmo.</translation>
    </message>
    <message>
        <source>A transition writes one character, and not %1.</source>
        <translation>Uma transição escreve um único caractere, e não %1.</translation>
    </message>
    <message>
        <source>A symbol is one character, and not %1.</source>
        <translation>Um símbolo é um único caractere, e não %1.</translation>
    </message>
    <message>
        <source>The file lacks the machine of the block %1, so that became one state.</source>
        <translation>Falta no arquivo a máquina do bloco %1, por isso ele virou um estado.</translation>
    </message>
    <message>
        <source>“a/b,R” reads a, writes b and goes right; “a/R” leaves the a · “_” is the blank, “~” any symbol, “!a” any but a · “;” starts another transition, “|” the next tape</source>
        <translation>“a/b,R” lê a, escreve b e vai para a direita; “a/R” deixa o a · “_” é o branco, “~” qualquer símbolo, “!a” qualquer um exceto a · “;” inicia outra transição, “|” a próxima fita</translation>
    </message>
    <message>
        <source>So it never accepts the word.</source>
        <translation>Portanto, ela nunca aceita a palavra.</translation>
    </message>
    <message>
        <source>%1 is final. Where the given machine enters it, this one accepts.</source>
        <translation>%1 é final. Onde a máquina dada entra nele, esta aceita.</translation>
    </message>
    <message>
        <source>The tests were left out, since each is about one part alone.</source>
        <translation>Os testes foram omitidos, pois cada um trata de uma só parte.</translation>
    </message>
    <message>
        <source>Find the label on this edge that reads %1. If it has only a move after its arrow, the symbol stays.</source>
        <translation>Procure nesta aresta o rótulo que lê %1. Se depois da seta há só um movimento, o símbolo fica.</translation>
    </message>
    <message>
        <source>A transition writes one symbol, or ~ to leave the cell as it is.</source>
        <translation>Uma transição escreve um símbolo, ou ~ para deixar a célula como está.</translation>
    </message>
    <message>
        <source>An input is a file, - for standard input, re:EXPRESSION or set:FORM. nerode-cli COMMAND --help lists a command’s options.</source>
        <translation>Uma entrada é um arquivo, - para a entrada padrão, re:EXPRESSÃO ou set:FORMA. nerode-cli COMANDO --help lista as opções de um comando.</translation>
    </message>
    <message>
        <source>A set need not be regular, so no automaton can be made of it.</source>
        <translation>Um conjunto pode não ser regular, por isso não se pode fazer um autômato dele.</translation>
    </message>
    <message>
        <source>Language as a set</source>
        <translation>Linguagem como conjunto</translation>
    </message>
    <message>
        <source>languages written as sets</source>
        <translation>linguagens escritas como conjuntos</translation>
    </message>
    <message>
        <source>The product is associative, and %1 is its identity.</source>
        <translation>O produto é associativo, e %1 é a sua identidade.</translation>
    </message>
    <message>
        <source>Its zero is %1.</source>
        <translation>Seu zero é %1.</translation>
    </message>
    <message>
        <source>These elements are the image of no word, and are left out: %1.</source>
        <translation>Estes elementos não são imagem de palavra alguma, e são omitidos: %1.</translation>
    </message>
    <message>
        <source>The map onto it is %1.</source>
        <translation>A função sobre ele é %1.</translation>
    </message>
    <message>
        <source>From a monoid</source>
        <translation>De um monoide</translation>
    </message>
    <message>
        <source>check that (xy)z = x(yz), and find the identity</source>
        <translation>verificar que (xy)z = x(yz), e achar a identidade</translation>
    </message>
    <message>
        <source>for each element m that is reached, and symbol c:</source>
        <translation>para cada elemento alcançado m e símbolo c:</translation>
    </message>
    <message>
        <source>  add m → m·φ(c) on c</source>
        <translation>  acrescentar m → m·φ(c) com c</translation>
    </message>
    <message>
        <source>map each element to its syntactic class</source>
        <translation>levar cada elemento à sua classe sintática</translation>
    </message>
    <message>
        <source>The identity is the image of the empty word, and so the initial state.</source>
        <translation>A identidade é a imagem da palavra vazia, e portanto o estado inicial.</translation>
    </message>
    <message>
        <source>The product is not associative: (%1·%2)·%3 is %4, but %1·(%2·%3) is %5.</source>
        <translation>O produto não é associativo: (%1·%2)·%3 é %4, mas %1·(%2·%3) é %5.</translation>
    </message>
    <message>
        <source>No element is an identity, so this is no monoid. Add a row and a column for one.</source>
        <translation>Nenhum elemento é identidade, logo não é um monoide. Acrescente uma linha e uma coluna para uma.</translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid has the same %n element(s).</source>
        <translation>
            <numerusform>O monoide sintático tem o mesmo %n elemento.</numerusform>
            <numerusform>O monoide sintático tem os mesmos %n elementos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid is smaller, with %n element(s).</source>
        <translation>
            <numerusform>O monoide sintático é menor, com %n elemento.</numerusform>
            <numerusform>O monoide sintático é menor, com %n elementos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The image of the symbol %1 is %2, and %3·%2 = %4.</source>
        <translation>A imagem do símbolo %1 é %2, e %3·%2 = %4.</translation>
    </message>
    <message>
        <source>The words whose image is in %1 make the element %2 of the syntactic monoid.</source>
        <translation>As palavras cuja imagem está em %1 formam o elemento %2 do monoide sintático.</translation>
    </message>
    <message>
        <source>Product table</source>
        <translation>Tabela do produto</translation>
    </message>
    <message>
        <source>Accepted elements</source>
        <translation>Elementos aceitos</translation>
    </message>
    <message>
        <source>Build the automaton of the words whose images in a monoid are accepted</source>
        <translation>Construir o autômato das palavras cujas imagens em um monoide são aceitas</translation>
    </message>
    <message>
        <source>Left Cayley graph</source>
        <translation>Grafo de Cayley à esquerda</translation>
    </message>
    <message>
        <source>Multiply the elements of the syntactic monoid by symbols on the left</source>
        <translation>Multiplicar por símbolos, à esquerda, os elementos do monoide sintático</translation>
    </message>
    <message>
        <source>guess the state m in the middle of xx</source>
        <translation>adivinhar o estado m no meio de xx</translation>
    </message>
    <message>
        <source>read x from an initial state, and from m</source>
        <translation>ler x a partir de um estado inicial e de m</translation>
    </message>
    <message>
        <source>accept if the runs end in m and in a final state</source>
        <translation>aceitar se as execuções terminam em m e em um estado final</translation>
    </message>
    <message>
        <source>On %1, the run on the first x goes from %2 to %3, and that on the second from %4 to %5.</source>
        <translation>Com %1, a execução sobre o primeiro x vai de %2 a %3, e a do segundo de %4 a %5.</translation>
    </message>
    <message>
        <source>Both halves of xx are read at once. A state (m, p, q) holds the guess m for the middle, and where the two runs are. Start in %1.</source>
        <translation>As duas metades de xx são lidas ao mesmo tempo. Um estado (m, p, q) guarda o palpite m para o meio e onde estão as duas execuções. Começa-se em %1.</translation>
    </message>
    <message>
        <source>It is final, because the first run has reached the guess, and the second a final state.</source>
        <translation>É final, porque a primeira execução chegou ao palpite, e a segunda a um estado final.</translation>
    </message>
    <message>
        <source>No other state can be reached. Where the guess was right, the two runs make one accepting run on xx.</source>
        <translation>Nenhum outro estado é alcançável. Onde o palpite estava certo, as duas execuções formam uma que aceita xx.</translation>
    </message>
    <message>
        <source>start ← the map that moves no state</source>
        <translation>início ← a função que não move estado algum</translation>
    </message>
    <message>
        <source>on c, follow the map by c’s transitions</source>
        <translation>com c, aplicar depois dela as transições de c</translation>
    </message>
    <message>
        <source>accept if repeating the map leads to a final state</source>
        <translation>aceitar se repeti-la leva a um estado final</translation>
    </message>
    <message>
        <source>With one more %1, the word’s map is %2.</source>
        <translation>Com mais um %1, a função da palavra é %2.</translation>
    </message>
    <message>
        <source>A state remembers where the word x so far takes each state of the minimal DFA. That also says where xx, xxx and so on lead. In %1 nothing has moved yet.</source>
        <translation>Um estado lembra aonde a palavra x lida leva cada estado do AFD mínimo. Isso diz também aonde levam xx, xxx e assim por diante. Em %1 nada se moveu ainda.</translation>
    </message>
    <message>
        <source>It is final, because repeating that map leads from the initial state to a final one.</source>
        <translation>É final, porque repetir essa função leva do estado inicial a um final.</translation>
    </message>
    <message>
        <source>No other map can be reached. There are only finitely many, so the root is regular.</source>
        <translation>Nenhuma outra função é alcançável. Há só um número finito, logo a raiz é regular.</translation>
    </message>
    <message>
        <source>M₀ ← which states one symbol joins</source>
        <translation>M₀ ← quais estados um símbolo liga</translation>
    </message>
    <message>
        <source>on c, p reads c, and the matrix is squared</source>
        <translation>com c, p lê c e a matriz é elevada ao quadrado</translation>
    </message>
    <message>
        <source>accept if the matrix leads from p to a final state</source>
        <translation>aceitar se a matriz leva de p a um estado final</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2.</source>
        <translation>O quadrado da matriz %1 é a matriz %2.</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2 again.</source>
        <translation>O quadrado da matriz %1 é de novo a matriz %2.</translation>
    </message>
    <message>
        <source>On %1, the run goes from %2 to %3.</source>
        <translation>Com %1, a execução vai de %2 a %3.</translation>
    </message>
    <message>
        <source>A state (p, k) holds where x has led, and the number of the matrix that says which states are joined by exactly 2^|x| symbols. Start in %1.</source>
        <translation>Um estado (p, k) guarda aonde x levou, e o número da matriz que diz quais estados são ligados por exatamente 2^|x| símbolos. Começa-se em %1.</translation>
    </message>
    <message>
        <source>It is final, because that many symbols can lead on to a final state.</source>
        <translation>É final, porque essa quantidade de símbolos pode levar a um estado final.</translation>
    </message>
    <message>
        <source>No other state can be reached. There are only finitely many matrices, so their squares must repeat.</source>
        <translation>Nenhum outro estado é alcançável. Há só um número finito de matrizes, logo seus quadrados têm de se repetir.</translation>
    </message>
    <message>
        <source>copy the first automaton</source>
        <translation>copiar o primeiro autômato</translation>
    </message>
    <message>
        <source>copy the second automaton</source>
        <translation>copiar o segundo autômato</translation>
    </message>
    <message>
        <source>keep all initial and final states</source>
        <translation>manter todos os estados iniciais e finais</translation>
    </message>
    <message>
        <source>Copy the first automaton as it is.</source>
        <translation>Copia-se o primeiro autômato como está.</translation>
    </message>
    <message>
        <source>Copy the second automaton beside it.</source>
        <translation>Copia-se o segundo autômato ao lado dele.</translation>
    </message>
    <message>
        <source>A run may start in either copy, and never leaves it. So a word is accepted if one of the two accepts it.</source>
        <translation>Uma execução pode começar em qualquer das cópias, e nunca sai dela. Assim, uma palavra é aceita se um dos dois a aceita.</translation>
    </message>
    <message>
        <source>copy the first, with no state final</source>
        <translation>copiar o primeiro, sem estados finais</translation>
    </message>
    <message>
        <source>copy the second, with no state initial</source>
        <translation>copiar o segundo, sem estados iniciais</translation>
    </message>
    <message>
        <source>join the first’s final states to the second’s initial ones</source>
        <translation>ligar os estados finais do primeiro aos iniciais do segundo</translation>
    </message>
    <message>
        <source>Copy the first automaton. None of its states is final, since a word of the second must follow.</source>
        <translation>Copia-se o primeiro autômato. Nenhum de seus estados é final, pois deve seguir uma palavra do segundo.</translation>
    </message>
    <message>
        <source>Copy the second automaton. None of its states is initial, since a word of the first comes before.</source>
        <translation>Copia-se o segundo autômato. Nenhum de seus estados é inicial, pois antes vem uma palavra do primeiro.</translation>
    </message>
    <message>
        <source>The new state %1 leads to the second’s initial states, %2. That saves joining each with each.</source>
        <translation>O novo estado %1 leva aos estados iniciais do segundo, %2. Assim não é preciso ligar cada um a cada um.</translation>
    </message>
    <message>
        <source>A word of the first may end in %1, so that leads on to %2 without reading.</source>
        <translation>Uma palavra do primeiro pode terminar em %1, então dali se passa a %2 sem ler.</translation>
    </message>
    <message>
        <source>Every accepting run crosses once from the first copy to the second, and there its word is cut in two.</source>
        <translation>Toda execução que aceita cruza uma vez da primeira cópia para a segunda, e ali sua palavra é cortada em duas.</translation>
    </message>
    <message>
        <source>copy the automaton, with no state initial</source>
        <translation>copiar o autômato, sem estados iniciais</translation>
    </message>
    <message>
        <source>add a new initial state that leads to the old ones</source>
        <translation>acrescentar um novo estado inicial que leva aos antigos</translation>
    </message>
    <message>
        <source>lead each final state back to it</source>
        <translation>levar cada estado final de volta a ele</translation>
    </message>
    <message>
        <source>Copy the automaton. Its initial states will be entered from a new one.</source>
        <translation>Copia-se o autômato. Em seus estados iniciais se entrará por um novo.</translation>
    </message>
    <message>
        <source>The new initial state %1 begins each round.</source>
        <translation>O novo estado inicial %1 começa cada rodada.</translation>
    </message>
    <message>
        <source>It is final, for the empty word. An old state would not do for that, since a run may come back to it in the middle of a word.</source>
        <translation>É final, pela palavra vazia. Um estado antigo não serviria, pois uma execução pode voltar a ele no meio de uma palavra.</translation>
    </message>
    <message>
        <source>A word may end in %1, so that leads back to %2 for another round.</source>
        <translation>Uma palavra pode terminar em %1, então dali se volta a %2 para outra rodada.</translation>
    </message>
    <message>
        <source>keep the states, and any moves that read nothing</source>
        <translation>manter os estados e os movimentos que nada leem</translation>
    </message>
    <message>
        <source>  put a copy of c’s automaton between p and q</source>
        <translation>  pôr uma cópia do autômato de c entre p e q</translation>
    </message>
    <message>
        <source>The states stay. Each transition will read a word of its symbol’s language instead.</source>
        <translation>Os estados ficam. Cada transição lerá, em vez disso, uma palavra da linguagem do seu símbolo.</translation>
    </message>
    <message>
        <source>The transition from %1 to %2 on %3 becomes a copy of the automaton for %3.</source>
        <translation>A transição de %1 a %2 com %3 vira uma cópia do autômato de %3.</translation>
    </message>
    <message>
        <source>Say whether two automata differ only in the names of their states</source>
        <translation>Dizer se dois autômatos diferem apenas nos nomes de seus estados</translation>
    </message>
    <message>
        <source>Words into it</source>
        <translation>Palavras que levam a ele</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>each state has the words that lead to it</source>
        <translation>cada estado tem as palavras que levam a ele</translation>
    </message>
    <message>
        <source>for each class of the language:</source>
        <translation>para cada classe da linguagem:</translation>
    </message>
    <message>
        <source>  collect the states with its residual</source>
        <translation>  reunir os estados que têm o seu residual</translation>
    </message>
    <message>
        <source>the minimal DFA has a state for each class</source>
        <translation>o AFD mínimo tem um estado por classe</translation>
    </message>
    <message>
        <source>Words that lead to one state have the same residual: the suffixes that complete them. So each state’s words lie in one class of the language.</source>
        <translation>As palavras que levam a um mesmo estado têm o mesmo residual: os sufixos que as completam. Assim, as palavras de cada estado estão em uma só classe da linguagem.</translation>
    </message>
    <message>
        <source>The class %1 has just the words that lead to %2.</source>
        <translation>A classe %1 tem exatamente as palavras que levam a %2.</translation>
    </message>
    <message>
        <source>The class %1 is made of the words that lead to %2. No suffix tells these states apart.</source>
        <translation>A classe %1 é feita das palavras que levam a %2. Nenhum sufixo distingue esses estados.</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es), and no DFA for it has fewer states.</source>
        <translation>
            <numerusform>A linguagem tem %n classe, e nenhum AFD para ela tem menos estados.</numerusform>
            <numerusform>A linguagem tem %n classes, e nenhum AFD para ela tem menos estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The constant is the number of states, p = %1. The three conditions hold: |uv| = %2 ≤ p, |v| = %3 ≥ 1, and uvᵏw is accepted for all k.</source>
        <translation>A constante é o número de estados, p = %1. As três condições valem: |uv| = %2 ≤ p, |v| = %3 ≥ 1, e uvᵏw é aceita para todo k.</translation>
    </message>
    <message>
        <source>Brzozowski’s derivatives</source>
        <translation>As derivadas de Brzozowski</translation>
    </message>
    <message>
        <source>start ← the expression</source>
        <translation>início ← a expressão</translation>
    </message>
    <message>
        <source>for each expression r and symbol c:</source>
        <translation>para cada expressão r e símbolo c:</translation>
    </message>
    <message>
        <source>  s ← what may follow c in a word of r</source>
        <translation>  s ← o que pode seguir c em uma palavra de r</translation>
    </message>
    <message>
        <source>  if s is new, add it, final if it has %1</source>
        <translation>  se s é nova, acrescentá-la, final se tem %1</translation>
    </message>
    <message>
        <source>  add r → s on c</source>
        <translation>  acrescentar r → s com c</translation>
    </message>
    <message>
        <source>the expressions are the states of the DFA</source>
        <translation>as expressões são os estados do AFD</translation>
    </message>
    <message>
        <source>It has the empty word, so %1 is final.</source>
        <translation>Ela tem a palavra vazia, logo %1 é final.</translation>
    </message>
    <message>
        <source>Each state stands for the words that may still come. At the start that is all of %1.</source>
        <translation>Cada estado representa as palavras que ainda podem vir. No início é todo %1.</translation>
    </message>
    <message>
        <source>The derivative of %1 by %2 is %3.</source>
        <translation>A derivada de %1 por %2 é %3.</translation>
    </message>
    <message>
        <source>That is new, and becomes %1.</source>
        <translation>É nova, e passa a ser %1.</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>É %1.</translation>
    </message>
    <message numerus="yes">
        <source>No derivative is new any more. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Não há mais derivadas novas. O AFD tem %n estado.</numerusform>
            <numerusform>Não há mais derivadas novas. O AFD tem %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>From a regular expression, by derivatives</source>
        <translation>De uma expressão regular, por derivadas</translation>
    </message>
    <message>
        <source>Build the DFA whose states are Brzozowski’s derivatives of an expression</source>
        <translation>Construir o AFD cujos estados são as derivadas de Brzozowski de uma expressão</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>o rótulo %1</translation>
    </message>
    <message>
        <source>Read labels as expressions, for state elimination</source>
        <translation>Ler os rótulos como expressões, para eliminar estados</translation>
    </message>
    <message>
        <source>Signs such as * in labels were taken for symbols. There is an option to read labels as expressions.</source>
        <translation>Sinais como * nos rótulos foram tomados como símbolos. Há uma opção para ler os rótulos como expressões.</translation>
    </message>
    <message>
        <source>Let Thompson’s pieces share their ends</source>
        <translation>Deixar as peças de Thompson compartilharem as pontas</translation>
    </message>
    <message>
        <source>Let X[p] be the words that lead to the state p. The language L is that of the final states: %1.</source>
        <translation>Seja X[p] o conjunto das palavras que levam ao estado p. A linguagem L é a dos estados finais: %1.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it, or is empty, since %1 is initial: %2.</source>
        <translation>Uma palavra até %1 termina com uma transição que entra nele, ou é vazia, pois %1 é inicial: %2.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it: %2.</source>
        <translation>Uma palavra até %1 termina com uma transição que entra nele: %2.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, before %2. By Arden’s lemma, X = Xr | s has the least solution sr*, so %3.</source>
        <translation>%1 aparece em sua própria equação, antes de %2. Pelo lema de Arden, X = Xr | s tem a menor solução sr*, logo %3.</translation>
    </message>
    <message>
        <source>  if X = Xr | s, then X = sr*</source>
        <translation>  se X = Xr | s, então X = sr*</translation>
    </message>
    <message>
        <source>For %1, the pieces share their way in, %2, and their way out, %3.</source>
        <translation>Para %1, as peças compartilham sua entrada, %2, e sua saída, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out is the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Para %1, a saída de cada peça é a entrada da seguinte. O todo vai de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, one more move skips the piece, from %2 to %3.</source>
        <translation>Para %1, mais um movimento pula a peça, de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3, which may also skip it. These two cannot be its own ends, or the move back would enter a way in.</source>
        <translation>Para %1, a peça ganha um movimento de volta e fica entre %2 e %3, que também podem pulá-la. Esses dois não podem ser as suas próprias pontas, ou o movimento de volta chegaria a uma entrada.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3.</source>
        <translation>Para %1, a peça ganha um movimento de volta e fica entre %2 e %3.</translation>
    </message>
    <message>
        <source>Equations for the words into each state</source>
        <translation>Equações das palavras até cada estado</translation>
    </message>
    <message>
        <source>A ✓ says that the row’s prefix and the column’s suffix make a word of the language.</source>
        <translation>Um ✓ diz que o prefixo da linha e o sufixo da coluna formam uma palavra da linguagem.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefixo</translation>
    </message>
    <message>
        <source>How many prefixes</source>
        <translation>Quantos prefixos</translation>
    </message>
    <message>
        <source>Myhill–Nerode table</source>
        <translation>Tabela de Myhill–Nerode</translation>
    </message>
    <message>
        <source>Find prefixes that suffixes tell apart, so that each needs a state of its own</source>
        <translation>Achar prefixos que os sufixos distinguem, de modo que cada um precisa do seu próprio estado</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>A palavra</translation>
    </message>
    <message>
        <source>The pumped word</source>
        <translation>A palavra bombeada</translation>
    </message>
    <message>
        <source>Splits</source>
        <translation>Decomposições</translation>
    </message>
    <message>
        <source>The pumping game</source>
        <translation>O jogo do bombeamento</translation>
    </message>
    <message>
        <source>The context-free pumping game</source>
        <translation>O jogo do bombeamento livre de contexto</translation>
    </message>
    <message>
        <source>defender: name a constant p</source>
        <translation>defesa: dizer uma constante p</translation>
    </message>
    <message>
        <source>attacker: pick a word in L, of length ≥ p</source>
        <translation>ataque: escolher uma palavra de L, de comprimento ≥ p</translation>
    </message>
    <message>
        <source>defender: split it as %1, with %2</source>
        <translation>defesa: dividi-la como %1, com %2</translation>
    </message>
    <message>
        <source>attacker: pick a count k</source>
        <translation>ataque: escolher um número k</translation>
    </message>
    <message>
        <source>the attacker wins if %1 is not in L</source>
        <translation>o ataque vence se %1 não está em L</translation>
    </message>
    <message>
        <source>The defender claims that every long word of the language can be pumped, and the attacker denies it.</source>
        <translation>A defesa afirma que toda palavra longa da linguagem pode ser bombeada, e o ataque nega.</translation>
    </message>
    <message>
        <source>The defender names the constant p = %1.</source>
        <translation>A defesa diz a constante p = %1.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker picks %1, which is in the language and has %n symbol(s).</source>
        <translation>
            <numerusform>O ataque escolhe %1, que está na linguagem e tem %n símbolo.</numerusform>
            <numerusform>O ataque escolhe %1, que está na linguagem e tem %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The defender takes v = %1.</source>
        <translation>A defesa toma v = %1.</translation>
    </message>
    <message>
        <source>The defender splits it into %1.</source>
        <translation>A defesa a divide em %1.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is still in the language.</source>
        <translation>Com k = %1, %2 é %3, que continua na linguagem.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is not in the language.</source>
        <translation>Com k = %1, %2 é %3, que não está na linguagem.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker has no word of at least %n symbol(s) to pick, so the defender wins.</source>
        <translation>
            <numerusform>O ataque não tem palavra de ao menos %n símbolo para escolher, logo a defesa vence.</numerusform>
            <numerusform>O ataque não tem palavra de ao menos %n símbolos para escolher, logo a defesa vence.</numerusform>
        </translation>
    </message>
    <message>
        <source>The attacker wins, and would have won against every split: the table has a count for each.</source>
        <translation>O ataque vence, e teria vencido contra toda decomposição: a tabela tem um número para cada uma.</translation>
    </message>
    <message>
        <source>The attacker wins this game, but that shows nothing about the language: no count was found against %1.</source>
        <translation>O ataque vence esta partida, mas isso nada mostra sobre a linguagem: nenhum número foi achado contra %1.</translation>
    </message>
    <message>
        <source>The attacker gives up, but could have won with k = %1.</source>
        <translation>O ataque desiste, mas poderia ter vencido com k = %1.</translation>
    </message>
    <message>
        <source>Nobody wins, since some of the pumped words could not be decided.</source>
        <translation>Ninguém vence, pois algumas das palavras bombeadas não puderam ser decididas.</translation>
    </message>
    <message>
        <source>The defender wins: no count up to %1 leaves the language.</source>
        <translation>A defesa vence: nenhum número até %1 sai da linguagem.</translation>
    </message>
    <message>
        <source>That proves nothing. Another word may do better, and some languages can always be pumped though they are not regular or context-free.</source>
        <translation>Isso nada prova. Outra palavra pode se sair melhor, e algumas linguagens sempre podem ser bombeadas embora não sejam regulares ou livres de contexto.</translation>
    </message>
    <message>
        <source>The defender wins: no count leaves the language.</source>
        <translation>A defesa vence: nenhum número sai da linguagem.</translation>
    </message>
    <message>
        <source>In the minimal DFA, v leads from %1 back to %1, so it can be read any number of times.</source>
        <translation>No AFD mínimo, v leva de %1 de volta a %1, logo pode ser lida qualquer número de vezes.</translation>
    </message>
    <message>
        <source>No word was found that beats the constant %1.</source>
        <translation>Não foi achada palavra que vença a constante %1.</translation>
    </message>
    <message>
        <source>Refuted: every split of %1 can be pumped out of the language.</source>
        <translation>Refutado: toda decomposição de %1 pode ser bombeada para fora da linguagem.</translation>
    </message>
    <message>
        <source>Your side, in the window</source>
        <translation>O seu lado, na janela</translation>
    </message>
    <message>
        <source>You attack</source>
        <translation>Você ataca</translation>
    </message>
    <message>
        <source>You defend</source>
        <translation>Você defende</translation>
    </message>
    <message>
        <source>Pumping game</source>
        <translation>Jogo do bombeamento</translation>
    </message>
    <message>
        <source>Play the pumping lemma for regular languages as a game</source>
        <translation>Jogar o lema do bombeamento para linguagens regulares</translation>
    </message>
    <message>
        <source>Context-free pumping game</source>
        <translation>Jogo do bombeamento livre de contexto</translation>
    </message>
    <message>
        <source>Play the pumping lemma for context-free languages as a game</source>
        <translation>Jogar o lema do bombeamento para linguagens livres de contexto</translation>
    </message>
    <message>
        <source>You attack.</source>
        <translation>Você ataca.</translation>
    </message>
    <message>
        <source>You defend.</source>
        <translation>Você defende.</translation>
    </message>
    <message numerus="yes">
        <source>Pick a word of the language with at least %n symbol(s). You may write a^5 for aaaaa, and a^p.</source>
        <translation>
            <numerusform>Escolha uma palavra da linguagem com ao menos %n símbolo. Pode escrever a^5 para aaaaa, e a^p.</numerusform>
            <numerusform>Escolha uma palavra da linguagem com ao menos %n símbolos. Pode escrever a^5 para aaaaa, e a^p.</numerusform>
        </translation>
    </message>
    <message>
        <source>Play this word</source>
        <translation>Jogar esta palavra</translation>
    </message>
    <message>
        <source>For which count k is %1 not in the language?</source>
        <translation>Para qual número k %1 não está na linguagem?</translation>
    </message>
    <message>
        <source>Count k</source>
        <translation>Número k</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Desistir</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Bombear</translation>
    </message>
    <message>
        <source>A greater constant allows you more splits, and the attacker fewer words.</source>
        <translation>Uma constante maior permite a você mais decomposições, e ao ataque menos palavras.</translation>
    </message>
    <message>
        <source>Make each block of the word at least p long, so that no split can reach all that has to stay in balance.</source>
        <translation>Faça cada bloco da palavra com comprimento ao menos p, para que nenhuma decomposição alcance tudo o que deve ficar em equilíbrio.</translation>
    </message>
    <message>
        <source>k = 1 gives the word itself. Mostly 0 or 2 will do.</source>
        <translation>k = 1 dá a própria palavra. Quase sempre basta 0 ou 2.</translation>
    </message>
    <message>
        <source>Look for symbols that can be left out, and also repeated, with the word still in the language.</source>
        <translation>Procure símbolos que possam ser omitidos, e também repetidos, sem que a palavra saia da linguagem.</translation>
    </message>
    <message>
        <source>Name the constant. Every word of at least that length must have a split that can be pumped.</source>
        <translation>Diga a constante. Toda palavra de ao menos esse comprimento deve ter uma decomposição que possa ser bombeada.</translation>
    </message>
    <message>
        <source>Play this constant</source>
        <translation>Jogar esta constante</translation>
    </message>
    <message>
        <source>Now click the symbols of x, if it has any. The split must have %1.</source>
        <translation>Agora clique nos símbolos de x, se houver. A decomposição deve cumprir %1.</translation>
    </message>
    <message>
        <source>Click the symbols of v, on the tape or below. The split must have %1.</source>
        <translation>Clique nos símbolos de v, na fita ou abaixo. A decomposição deve cumprir %1.</translation>
    </message>
    <message>
        <source>Play this part</source>
        <translation>Jogar esta parte</translation>
    </message>
    <message numerus="yes">
        <source>The word must have at least %n symbol(s), as many as the constant.</source>
        <translation>
            <numerusform>A palavra deve ter ao menos %n símbolo, tantos quanto a constante.</numerusform>
            <numerusform>A palavra deve ter ao menos %n símbolos, tantos quanto a constante.</numerusform>
        </translation>
    </message>
    <message>
        <source>A part is one or more symbols that stand side by side.</source>
        <translation>Uma parte é um ou mais símbolos vizinhos.</translation>
    </message>
    <message>
        <source>The split must have %1.</source>
        <translation>A decomposição deve cumprir %1.</translation>
    </message>
    <message>
        <source>The lemma is only about words of the language.</source>
        <translation>O lema só trata de palavras da linguagem.</translation>
    </message>
    <message>
        <source>For some splits, a pumped word could not be decided.</source>
        <translation>Para algumas decomposições, uma palavra bombeada não pôde ser decidida.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, every %2 is in the language.</source>
        <translation>Não refutado: com %1, todo %2 está na linguagem.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, %2 is in the language for each k up to %3. Greater counts were not tried.</source>
        <translation>Não refutado: com %1, %2 está na linguagem para cada k até %3. Números maiores não foram tentados.</translation>
    </message>
    <message>
        <source>Each split with %1, and the least count k that pumps it out of the language.</source>
        <translation>Cada decomposição com %1, e o menor número k que a bombeia para fora da linguagem.</translation>
    </message>
    <message>
        <source>Constant p</source>
        <translation>Constante p</translation>
    </message>
    <message>
        <source>Lemma</source>
        <translation>Lema</translation>
    </message>
    <message>
        <source>For regular languages</source>
        <translation>Para linguagens regulares</translation>
    </message>
    <message>
        <source>For context-free languages</source>
        <translation>Para linguagens livres de contexto</translation>
    </message>
    <message>
        <source>Refute every split</source>
        <translation>Refutar cada decomposição</translation>
    </message>
    <message>
        <source>Try to pump each split of a word out of the language, as in a proof by the pumping lemma</source>
        <translation>Tentar bombear para fora da linguagem cada decomposição de uma palavra, como em uma prova pelo lema do bombeamento</translation>
    </message>
    <message>
        <source>Prefixes, and the suffixes that tell them apart</source>
        <translation>Prefixos, e os sufixos que os distinguem</translation>
    </message>
    <message>
        <source>The Myhill–Nerode table</source>
        <translation>A tabela de Myhill–Nerode</translation>
    </message>
    <message>
        <source>start with the prefix %1</source>
        <translation>começar com o prefixo %1</translation>
    </message>
    <message>
        <source>take another prefix x</source>
        <translation>tomar outro prefixo x</translation>
    </message>
    <message>
        <source>  if its row is like that of y:</source>
        <translation>  se a sua linha é como a de y:</translation>
    </message>
    <message>
        <source>    add a suffix z with just one of xz, yz in L</source>
        <translation>    acrescentar um sufixo z com só um de xz, yz em L</translation>
    </message>
    <message>
        <source>a DFA needs a state for each row</source>
        <translation>um AFD precisa de um estado por linha</translation>
    </message>
    <message>
        <source>Two prefixes need different states of a DFA if some suffix completes just one of them to a word of the language. The table collects such prefixes, starting with %1.</source>
        <translation>Dois prefixos precisam de estados diferentes de um AFD se algum sufixo completa só um deles até uma palavra da linguagem. A tabela reúne prefixos assim, começando por %1.</translation>
    </message>
    <message>
        <source>The row of %1 is unlike all the others.</source>
        <translation>A linha de %1 é diferente de todas as outras.</translation>
    </message>
    <message numerus="yes">
        <source>So any DFA needs at least %n state(s).</source>
        <translation>
            <numerusform>Logo, todo AFD precisa de ao menos %n estado.</numerusform>
            <numerusform>Logo, todo AFD precisa de ao menos %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The suffix %1 tells %2 from %3: %4 is in the language, and %5 is not.</source>
        <translation>O sufixo %1 distingue %2 de %3: %4 está na linguagem, e %5 não.</translation>
    </message>
    <message>
        <source>Type a prefix that needs a state of its own. You may write a^5 for aaaaa.</source>
        <translation>Digite um prefixo que precise do seu próprio estado. Pode escrever a^5 para aaaaa.</translation>
    </message>
    <message>
        <source>That is enough</source>
        <translation>Já basta</translation>
    </message>
    <message>
        <source>Add the prefix</source>
        <translation>Acrescentar o prefixo</translation>
    </message>
    <message>
        <source>Which suffix completes just one of %1 and %2 to a word of the language?</source>
        <translation>Qual sufixo completa só um de %1 e %2 até uma palavra da linguagem?</translation>
    </message>
    <message>
        <source>Suffix</source>
        <translation>Sufixo</translation>
    </message>
    <message>
        <source>Try another prefix</source>
        <translation>Tentar outro prefixo</translation>
    </message>
    <message>
        <source>Add the suffix</source>
        <translation>Acrescentar o sufixo</translation>
    </message>
    <message>
        <source>Think of what a machine has to remember. Two prefixes that differ in that need different states.</source>
        <translation>Pense no que uma máquina precisa lembrar. Dois prefixos que diferem nisso precisam de estados diferentes.</translation>
    </message>
    <message>
        <source>%1 is in the table already.</source>
        <translation>%1 já está na tabela.</translation>
    </message>
    <message>
        <source>No suffix of the table tells %1 from %2 yet.</source>
        <translation>Nenhum sufixo da tabela distingue ainda %1 de %2.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are in the language.</source>
        <translation>Tanto %1 quanto %2 estão na linguagem.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 is in the language.</source>
        <translation>Nem %1 nem %2 estão na linguagem.</translation>
    </message>
    <message>
        <source>Some of these words could not be decided.</source>
        <translation>Algumas dessas palavras não puderam ser decididas.</translation>
    </message>
    <message>
        <source>No suffix was found for %1, so it is left out.</source>
        <translation>Nenhum sufixo foi achado para %1, por isso ele fica de fora.</translation>
    </message>
    <message numerus="yes">
        <source>No two rows are alike, so any DFA for the language has at least %n state(s).</source>
        <translation>
            <numerusform>Não há duas linhas iguais, logo todo AFD para a linguagem tem ao menos %n estado.</numerusform>
            <numerusform>Não há duas linhas iguais, logo todo AFD para a linguagem tem ao menos %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no other classes: the minimal DFA has just these.</source>
        <translation>Não há outras classes: o AFD mínimo tem exatamente estas.</translation>
    </message>
    <message>
        <source>No further prefix was found, but there may be one.</source>
        <translation>Nenhum outro prefixo foi achado, mas pode haver.</translation>
    </message>
    <message>
        <source>A proof that the language is not regular shows that the table can grow without end.</source>
        <translation>Uma prova de que a linguagem não é regular mostra que a tabela pode crescer sem fim.</translation>
    </message>
    <message>
        <source>A language over %1, written as a set.</source>
        <translation>Uma linguagem sobre %1, escrita como conjunto.</translation>
    </message>
    <message>
        <source>No numbers were found that fit, but not all could be tried.</source>
        <translation>Não foram achados números que sirvam, mas nem todos puderam ser tentados.</translation>
    </message>
    <message>
        <source>Words of length %1 and more may be missing.</source>
        <translation>Podem faltar palavras de comprimento %1 ou mais.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is in %2, but not in %3.</source>
        <translation>Não equivalentes: %1 está em %2, mas não em %3.</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sem decisão</translation>
    </message>
    <message>
        <source>stays in</source>
        <translation>continua dentro</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not regular gives such a word for every p, and a count for each of its splits.</source>
        <translation>Isso descarta a constante %1, mas não as maiores. Uma prova de que a linguagem não é regular dá uma palavra assim para cada p, e um número para cada uma de suas decomposições.</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not context-free gives such a word for every p, and a count for each of its splits.</source>
        <translation>Isso descarta a constante %1, mas não as maiores. Uma prova de que a linguagem não é livre de contexto dá uma palavra assim para cada p, e um número para cada uma de suas decomposições.</translation>
    </message>
    <message numerus="yes">
        <source>Type one word, of at most %n symbol(s).</source>
        <translation>
            <numerusform>Digite uma só palavra, de no máximo %n símbolo.</numerusform>
            <numerusform>Digite uma só palavra, de no máximo %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whether two transducers share a pair of words cannot be decided.</source>
        <translation>Não se pode decidir se dois transdutores têm um par de palavras em comum.</translation>
    </message>
    <message>
        <source>Not empty: it reads %1 and writes %2.</source>
        <translation>Não vazio: lê %1 e escreve %2.</translation>
    </message>
    <message>
        <source>Pairs can only be united, concatenated and repeated. Their intersection or complement may have no transducer.</source>
        <translation>Os pares só podem ser unidos, concatenados e repetidos. Sua interseção ou complemento pode não ter transdutor.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>O que é lido</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>O que é escrito</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Restringir</translation>
    </message>
    <message>
        <source>Keep the pairs of a transducer whose input, or output, an automaton accepts</source>
        <translation>Manter os pares de um transdutor cuja entrada, ou saída, um autômato aceita</translation>
    </message>
    <message>
        <source>Transducer of an expression with pairs</source>
        <translation>Transdutor de uma expressão com pares</translation>
    </message>
    <message>
        <source>Build the transducer for an expression whose symbols are pairs of words</source>
        <translation>Construir o transdutor de uma expressão cujos símbolos são pares de palavras</translation>
    </message>
    <message>
        <source>Table filling with lists</source>
        <translation>Preenchimento de tabela com listas</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>for each other pair, once:</source>
        <translation>para cada outro par, uma vez:</translation>
    </message>
    <message>
        <source>  if it goes to no marked pair, join their lists</source>
        <translation>  se não vai a par marcado algum, entrar nas listas deles</translation>
    </message>
    <message>
        <source>  else mark it, and all on its own list</source>
        <translation>  senão, marcá-lo, e a todos os da sua lista</translation>
    </message>
    <message>
        <source>Pairs with %1</source>
        <translation>Pares com %1</translation>
    </message>
    <message>
        <source>%1 waits on the list of %2.</source>
        <translation>%1 espera na lista de %2.</translation>
    </message>
    <message>
        <source>Each symbol takes both states of %1 to one state, so it will never be marked.</source>
        <translation>Cada símbolo leva os dois estados de %1 a um mesmo estado, logo ele nunca será marcado.</translation>
    </message>
    <message>
        <source>No symbol takes %1 to a marked pair. It waits on the list of each pair that it goes to: %2.</source>
        <translation>Nenhum símbolo leva %1 a um par marcado. Ele espera na lista de cada par a que vai: %2.</translation>
    </message>
    <message>
        <source>A fooling set is %1: each pair makes an accepted word, but no two pairs do so crosswise too, so each needs a state of its own.</source>
        <translation>Um conjunto enganador é %1: cada par forma uma palavra aceita, mas não há dois pares que o façam também cruzados, logo cada um precisa do seu próprio estado.</translation>
    </message>
    <message>
        <source>That it takes more was shown by a search.</source>
        <translation>Que são precisos mais foi mostrado por uma busca.</translation>
    </message>
    <message>
        <source>No word leads to %1, but the whole powerset has it too.</source>
        <translation>Nenhuma palavra leva a %1, mas o conjunto das partes inteiro também o tem.</translation>
    </message>
    <message>
        <source>Keep the unreachable sets in the powerset</source>
        <translation>Manter os conjuntos inalcançáveis do conjunto das partes</translation>
    </message>
    <message>
        <source>The reference cannot decide %1, so nothing can be compared with it.</source>
        <translation>A referência não consegue decidir %1, logo nada pode ser comparado com ela.</translation>
    </message>
    <message>
        <source>A symbol cannot be empty. The empty word is written ε.</source>
        <translation>Um símbolo não pode ser vazio. A palavra vazia se escreve ε.</translation>
    </message>
    <message>
        <source>A %1 is missing.</source>
        <translation>Falta um %1.</translation>
    </message>
    <message>
        <source>at “%1”</source>
        <translation>em “%1”</translation>
    </message>
    <message>
        <source>%1 is used as a word, but is no word of the pattern.</source>
        <translation>%1 é usado como palavra, mas não é uma palavra do padrão.</translation>
    </message>
    <message>
        <source>A comparison is missing, as in n &lt; m or n is odd.</source>
        <translation>Falta uma comparação, como em n &lt; m ou n is odd.</translation>
    </message>
    <message>
        <source>A condition stands where a number should.</source>
        <translation>Há uma condição onde deveria haver um número.</translation>
    </message>
    <message>
        <source>%1 is a word, and no number. Its length is |%1|.</source>
        <translation>%1 é uma palavra, não um número. Seu comprimento é |%1|.</translation>
    </message>
    <message>
        <source>Say which symbols the word has, as in w in {a,b}* or w in {a,b}+.</source>
        <translation>Diga quais símbolos a palavra tem, como em w in {a,b}* ou w in {a,b}+.</translation>
    </message>
    <message>
        <source>A number of at most nine digits, a letter or a bracket is missing.</source>
        <translation>Falta um número de no máximo nove dígitos, uma letra ou um parêntese.</translation>
    </message>
    <message>
        <source>This cannot be read. Conditions are joined by a comma, “and” or “or”.</source>
        <translation>Isto não pode ser lido. As condições são ligadas por vírgula, “and” ou “or”.</translation>
    </message>
    <message>
        <source>This sign has no place in the pattern. Conditions come after a colon, and a sign in quotes is a symbol.</source>
        <translation>Este sinal não cabe no padrão. As condições vêm após dois-pontos, e um sinal entre aspas é um símbolo.</translation>
    </message>
    <message>
        <source>Only a letter that stands for a word can be reversed, as in w^R.</source>
        <translation>Só uma letra que representa uma palavra pode ser revertida, como em w^R.</translation>
    </message>
    <message>
        <source>Put a longer exponent in brackets, as in a^(n+1).</source>
        <translation>Ponha um expoente mais longo entre parênteses, como em a^(n+1).</translation>
    </message>
    <message>
        <source>Write a set, such as a^n b^m : n &lt; m.</source>
        <translation>Escreva um conjunto, como a^n b^m : n &lt; m.</translation>
    </message>
    <message>
        <source>A pattern is missing, such as a^n b^n. The empty word is written ε.</source>
        <translation>Falta um padrão, como a^n b^n. A palavra vazia se escreve ε.</translation>
    </message>
    <message>
        <source>%1 is used both as a symbol and as a number. How often it occurs is written #%1.</source>
        <translation>%1 é usado como símbolo e como número. Quantas vezes ocorre se escreve #%1.</translation>
    </message>
    <message>
        <source>%1 stands in no exponent, so it may be any number that fits.</source>
        <translation>%1 não está em expoente algum, logo pode ser qualquer número que sirva.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. For any word, add a condition such as %1 in {a,b}*.</source>
        <translation>%1 foi lido como símbolo. Para qualquer palavra, acrescente uma condição como %1 in {a,b}*.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so a word may have the symbols %1.</source>
        <translation>Nenhum alfabeto foi declarado, logo uma palavra pode ter os símbolos %1.</translation>
    </message>
    <message>
        <source>“%1” is no element. The first row of the table lists %2.</source>
        <translation>“%1” não é um elemento. A primeira linha da tabela lista %2.</translation>
    </message>
    <message>
        <source>The table needs a row that lists the elements, and then a row for each.</source>
        <translation>A tabela precisa de uma linha que liste os elementos, e depois uma linha para cada um.</translation>
    </message>
    <message numerus="yes">
        <source>%1 must have one row, with %n product(s).</source>
        <translation>
            <numerusform>%1 deve ter uma linha, com %n produto.</numerusform>
            <numerusform>%1 deve ter uma linha, com %n produtos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each side of a pair is one word, as in (ab,c).</source>
        <translation>Cada lado de um par é uma palavra, como em (ab,c).</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>É regular?</translation>
    </message>
    <message>
        <source>language</source>
        <translation>linguagem</translation>
    </message>
    <message>
        <source>New &amp;machine, grammar or language</source>
        <translation>Nova &amp;máquina, gramática ou linguagem</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Digite um número inteiro de 0 a %1.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n other symbol(s).</source>
        <translation>
            <numerusform>O mesmo vale para mais %n símbolo.</numerusform>
            <numerusform>O mesmo vale para mais %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language L</source>
        <translation>A linguagem L</translation>
    </message>
    <message>
        <source>Click at least one symbol. If only one part is pumped, it is v.</source>
        <translation>Clique em ao menos um símbolo. Se só uma parte é bombeada, ela é v.</translation>
    </message>
    <message>
        <source>Look for an ending that completes one of the two, and try it on the other. If there is none, they can share a state, so try another prefix.</source>
        <translation>Procure uma terminação que complete um dos dois, e tente-a no outro. Se não houver, eles podem compartilhar um estado, então tente outro prefixo.</translation>
    </message>
    <message>
        <source>+ was read as “one or more”. A choice is written as in {a,b}.</source>
        <translation>+ foi lido como “uma ou mais vezes”. Uma escolha se escreve como em {a,b}.</translation>
    </message>
    <message>
        <source>^r was read as the reverse of a word, and not as a power.</source>
        <translation>^r foi lido como o reverso de uma palavra, e não como uma potência.</translation>
    </message>
    <message>
        <source>This is neither an exercise nor a sheet.</source>
        <translation>Isto não é um exercício nem uma lista de exercícios.</translation>
    </message>
    <message>
        <source>Variants need both --seed and a problem that was made with --vary, so all students get the same.</source>
        <translation>As variantes precisam de --seed e de um problema criado com --vary, portanto todos os estudantes recebem o mesmo.</translation>
    </message>
    <message>
        <source>Each student gets a file, so give their folder with -o.</source>
        <translation>Cada estudante recebe um arquivo, então indique a pasta com -o.</translation>
    </message>
    <message>
        <source>Gradescope’s results are for one student. If all these files are one student’s, add --student NAME.</source>
        <translation>Os resultados do Gradescope são para um só estudante. Se todos estes arquivos são do mesmo estudante, acrescente --student NAME.</translation>
    </message>
    <message>
        <source>It may have no ε-moves</source>
        <translation>Não pode ter transições-ε</translation>
    </message>
    <message>
        <source>What the student gives: %1</source>
        <translation>O que o estudante entrega: %1</translation>
    </message>
    <message>
        <source>What it is worth. It is 1 if not given</source>
        <translation>Quanto vale. Se não for indicado, 1</translation>
    </message>
    <message>
        <source>Show A to the student, who is to convert it or to find words for it</source>
        <translation>Mostrar A ao estudante, que deve convertê-lo ou encontrar palavras para ele</translation>
    </message>
    <message>
        <source>A PNG or a JPEG file to show with the task</source>
        <translation>Um arquivo PNG ou JPEG a mostrar com o enunciado</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy</source>
        <translation>As palavras que Verificar testa na cópia do estudante</translation>
    </message>
    <message>
        <source>Switch off the commands that would solve it</source>
        <translation>Desativar os comandos que o resolveriam</translation>
    </message>
    <message>
        <source>Give each student a variant, if the sheet has a seed</source>
        <translation>Dar uma variante a cada estudante, se a lista tiver uma semente</translation>
    </message>
    <message>
        <source>For the types steps and game: what to do, such as minimize/table</source>
        <translation>Para os tipos steps e game: o que fazer, por exemplo minimize/table</translation>
    </message>
    <message>
        <source>The word for an algorithm that takes one</source>
        <translation>A palavra para um algoritmo que precise de uma</translation>
    </message>
    <message>
        <source>For the type words: how many of each sort. It is 3 if not given</source>
        <translation>Para o tipo words: quantas de cada tipo. Se não for indicado, 3</translation>
    </message>
    <message>
        <source>The form that a grammar must have: %1</source>
        <translation>A forma que uma gramática deve ter: %1</translation>
    </message>
    <message>
        <source>Take all the files for those of this student</source>
        <translation>Considerar todos os arquivos como deste estudante</translation>
    </message>
    <message>
        <source>A CSV table of the marks and remarks that you have changed</source>
        <translation>Uma tabela CSV com as notas e observações que você alterou</translation>
    </message>
    <message>
        <source>Write a PDF for each student into this folder</source>
        <translation>Gravar nesta pasta um PDF para cada estudante</translation>
    </message>
    <message>
        <source>Write a CSV table with a row for each student</source>
        <translation>Gravar uma tabela CSV com uma linha por estudante</translation>
    </message>
    <message>
        <source>Write this grading worksheet of Moodle, filled in, in place of the usual table</source>
        <translation>Gravar esta planilha de notas do Moodle, preenchida, no lugar da tabela habitual</translation>
    </message>
    <message>
        <source>Write Gradescope’s results.json for the one student</source>
        <translation>Gravar o results.json do Gradescope para o único estudante</translation>
    </message>
    <message>
        <source>The points must be a number from 0 to %1.</source>
        <translation>Os pontos devem ser um número de 0 a %1.</translation>
    </message>
    <message>
        <source>Put the solutions into a PDF</source>
        <translation>Incluir as soluções em um PDF</translation>
    </message>
    <message>
        <source>A title for the sheet</source>
        <translation>Um título para a lista</translation>
    </message>
    <message>
        <source>Any text. With a student’s name it decides that student’s variants</source>
        <translation>Qualquer texto. Junto com o nome de um estudante, determina as variantes dele</translation>
    </message>
    <message>
        <source>Make the variant of this student</source>
        <translation>Criar a variante deste estudante</translation>
    </message>
    <message>
        <source>Make a copy for each name in this file, in the folder that -o names</source>
        <translation>Criar uma cópia para cada nome deste arquivo, na pasta indicada por -o</translation>
    </message>
    <message>
        <source>Any text. The same one gives the same problems</source>
        <translation>Qualquer texto. O mesmo texto dá os mesmos problemas</translation>
    </message>
    <message>
        <source>This is a sheet of homework, and no automaton.</source>
        <translation>Isto é uma lista de exercícios, não um autômato.</translation>
    </message>
    <message>
        <source>A sheet cannot be written as “%1”. Choose json or pdf.</source>
        <translation>Uma lista não pode ser gravada como “%1”. Escolha json ou pdf.</translation>
    </message>
    <message>
        <source>Put exercises together as a sheet, or print one as PDF</source>
        <translation>Reunir exercícios em uma lista, ou imprimir uma como PDF</translation>
    </message>
    <message>
        <source>Take the references out of an exercise or a sheet</source>
        <translation>Tirar as referências de um exercício ou de uma lista</translation>
    </message>
    <message>
        <source>Make a sheet of new problems for practice</source>
        <translation>Criar uma lista de novos problemas para praticar</translation>
    </message>
    <message>
        <source>Mark files, folders or ZIP files by the reference, the exercise or the sheet A</source>
        <translation>Corrigir arquivos, pastas ou arquivos ZIP com base na referência, no exercício ou na lista A</translation>
    </message>
    <message>
        <source>sample word %1</source>
        <translation>palavra de exemplo %1</translation>
    </message>
    <message>
        <source>It must have an “expression”, a “grammar”, a “set”, or an “automaton” that is no exercise itself.</source>
        <translation>Deve ter “expression”, “grammar”, “set” ou um “automaton” que não seja ele próprio um exercício.</translation>
    </message>
    <message>
        <source>This is a student’s copy, which has no reference. Use the teacher’s file.</source>
        <translation>Esta é uma cópia para estudantes, que não tem referência. Use o arquivo do professor.</translation>
    </message>
    <message>
        <source>move %1</source>
        <translation>jogada %1</translation>
    </message>
    <message>
        <source>“type” must name a type of problem that this Nerode knows.</source>
        <translation>“type” deve indicar um tipo de problema que esta versão do Nerode conheça.</translation>
    </message>
    <message>
        <source>problem %1</source>
        <translation>problema %1</translation>
    </message>
    <message>
        <source>sheets of homework</source>
        <translation>listas de exercícios</translation>
    </message>
    <message>
        <source>Sheet of homework</source>
        <translation>Lista de exercícios</translation>
    </message>
    <message>
        <source>Write the words after “in:” and “out:”, on two lines.</source>
        <translation>Escreva as palavras depois de “in:” e “out:”, em duas linhas.</translation>
    </message>
    <message>
        <source>The file’s name does not say which problem it is for. Only problem %1 asks for its kind.</source>
        <translation>O nome do arquivo não diz a qual problema ele corresponde. Só o problema %1 pede algo desse tipo.</translation>
    </message>
    <message>
        <source>This copy was made for “%1”, whose variant is not the one that it is marked by.</source>
        <translation>Esta cópia foi criada para “%1”, cuja variante não é a usada na correção.</translation>
    </message>
    <message>
        <source>The task in this file differs from the one that it is marked by.</source>
        <translation>O enunciado deste arquivo difere do usado na correção.</translation>
    </message>
    <message>
        <source>The ZIP file could not be read: %1.</source>
        <translation>Não foi possível ler o arquivo ZIP: %1.</translation>
    </message>
    <message>
        <source>The ZIP file has %L1 entries, and the limit is %L2.</source>
        <translation>O arquivo ZIP tem %L1 entradas, e o limite é %L2.</translation>
    </message>
    <message>
        <source>This entry of the ZIP file is damaged, or needs a password.</source>
        <translation>Esta entrada do arquivo ZIP está danificada ou precisa de senha.</translation>
    </message>
    <message>
        <source>The first row must name the columns %1.</source>
        <translation>A primeira linha deve nomear as colunas %1.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>linha %1</translation>
    </message>
    <message>
        <source>These changed marks match no student and problem: %1.</source>
        <translation>Estas notas alteradas não correspondem a nenhum par de estudante e problema: %1.</translation>
    </message>
    <message>
        <source>The sheet has no problems.</source>
        <translation>A lista não contém problemas.</translation>
    </message>
    <message>
        <source>There are several files for this problem. %1 counts, and %2 does not.</source>
        <translation>Há vários arquivos para este problema. %1 conta, e %2 não.</translation>
    </message>
    <message>
        <source>It is not clear which problem this file is for. A name such as p3.jff would say.</source>
        <translation>Não está claro a qual problema este arquivo corresponde. Um nome como p3.jff deixaria claro.</translation>
    </message>
    <message>
        <source>“%1” is no maximum grade.</source>
        <translation>“%1” não é uma nota máxima válida.</translation>
    </message>
    <message>
        <source>This is no grading worksheet with the columns “Grade” and “Maximum Grade”. Download it from Moodle in English, German, Spanish or Portuguese, for an assignment that is graded in points.</source>
        <translation>Isto não é uma planilha de notas com as colunas “Nota” e “Nota máxima”. Baixe-a do Moodle em inglês, alemão, espanhol ou português, para uma tarefa avaliada em pontos.</translation>
    </message>
    <message>
        <source>The worksheet has no row for %1.</source>
        <translation>A planilha não tem linha para %1.</translation>
    </message>
    <message>
        <source>The ZIP file holds no files.</source>
        <translation>O arquivo ZIP não contém arquivos.</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>Não há resposta.</translation>
    </message>
    <message>
        <source>Wrongly accepted: %1.</source>
        <translation>Aceita por engano: %1.</translation>
    </message>
    <message>
        <source>Wrongly rejected: %1.</source>
        <translation>Rejeita por engano: %1.</translation>
    </message>
    <message>
        <source>Correct.</source>
        <translation>Correto.</translation>
    </message>
    <message>
        <source>Only the words up to length %1 were compared.</source>
        <translation>Só foram comparadas as palavras de comprimento até %1.</translation>
    </message>
    <message>
        <source>The points are for being wrong on the empty word alone.</source>
        <translation>Os pontos são por errar apenas na palavra vazia.</translation>
    </message>
    <message numerus="yes">
        <source>The points are for being %n change(s) away from a right DFA.</source>
        <translation>
            <numerusform>Os pontos são por estar a %n alteração de um AFD correto.</numerusform>
            <numerusform>Os pontos são por estar a %n alterações de um AFD correto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The points are for an agreement of %1 % with the language, on the words up to length %2.</source>
        <translation>Os pontos são por uma concordância de %1 % com a linguagem, nas palavras de comprimento até %2.</translation>
    </message>
    <message>
        <source>The wrong form halves the points.</source>
        <translation>A forma errada reduz os pontos à metade.</translation>
    </message>
    <message>
        <source>The points are for the states that have been merged.</source>
        <translation>Os pontos são pelos estados que foram fundidos.</translation>
    </message>
    <message>
        <source>The language was given, so the points are for the form.</source>
        <translation>A linguagem foi dada, portanto os pontos são pela forma.</translation>
    </message>
    <message>
        <source>It is not a DFA. %1</source>
        <translation>Não é um AFD. %1</translation>
    </message>
    <message>
        <source>It has ε-moves.</source>
        <translation>Tem transições-ε.</translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation>Não é uma gramática regular.</translation>
    </message>
    <message>
        <source>It is not in Chomsky normal form.</source>
        <translation>Não está na forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It is not in Greibach normal form.</source>
        <translation>Não está na forma normal de Greibach.</translation>
    </message>
    <message>
        <source>The DFA is not complete. %1</source>
        <translation>O AFD não é completo. %1</translation>
    </message>
    <message numerus="yes">
        <source>The DFA is not minimal: %n state(s) would do.</source>
        <translation>
            <numerusform>O AFD não é mínimo: bastaria %n estado.</numerusform>
            <numerusform>O AFD não é mínimo: bastariam %n estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s) would mend it.</source>
        <translation>
            <numerusform>%n alteração o consertaria.</numerusform>
            <numerusform>%n alterações o consertariam.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 both lead to %3, but they need different states.</source>
        <translation>Tanto %1 quanto %2 levam a %3, mas precisam de estados diferentes.</translation>
    </message>
    <message>
        <source>%1 is in the language, and %2 is not.</source>
        <translation>%1 pertence à linguagem, e %2 não.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>novo</translation>
    </message>
    <message>
        <source>A state is missing.</source>
        <translation>Falta um estado.</translation>
    </message>
    <message>
        <source>It does not start in the right state.</source>
        <translation>Não começa no estado certo.</translation>
    </message>
    <message>
        <source>The words that end in %1 get the wrong verdict.</source>
        <translation>As palavras que terminam no estado %1 recebem o veredito errado.</translation>
    </message>
    <message>
        <source>A transition from %1 is missing.</source>
        <translation>Falta uma transição a partir de %1.</translation>
    </message>
    <message>
        <source>One transition from %1 is wrong.</source>
        <translation>Uma transição a partir de %1 está errada.</translation>
    </message>
    <message>
        <source>Add a state, here called “%1”.</source>
        <translation>Adicione um estado, aqui chamado de “%1”.</translation>
    </message>
    <message>
        <source>Make %1 the initial state.</source>
        <translation>Torne %1 o estado inicial.</translation>
    </message>
    <message>
        <source>State %1 should not be final.</source>
        <translation>O estado %1 não deveria ser final.</translation>
    </message>
    <message>
        <source>State %1 should be final.</source>
        <translation>O estado %1 deveria ser final.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to a trap, or nowhere.</source>
        <translation>A partir de %1, %2 deveria levar a um estado de erro, ou a lugar nenhum.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to %3.</source>
        <translation>A partir de %1, %2 deveria levar a %3.</translation>
    </message>
    <message>
        <source>The grammar is not context-free, so its language cannot be compared with another.</source>
        <translation>A gramática não é livre de contexto, portanto sua linguagem não pode ser comparada com outra.</translation>
    </message>
    <message>
        <source>It uses ∩ or ¬, which a regular expression does not have.</source>
        <translation>Usa ∩ ou ¬, que não existem em uma expressão regular.</translation>
    </message>
    <message>
        <source>It has the right form. This copy has no sample words to try.</source>
        <translation>Tem a forma certa. Esta cópia não tem palavras de exemplo para testar.</translation>
    </message>
    <message numerus="yes">
        <source>It is right on the %n sample word(s). Other words will be tried when it is marked.</source>
        <translation>
            <numerusform>Acerta em %n palavra de exemplo. Outras palavras serão testadas na correção.</numerusform>
            <numerusform>Acerta nas %n palavras de exemplo. Outras palavras serão testadas na correção.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is right, but the form is not.</source>
        <translation>A linguagem está certa, mas a forma não.</translation>
    </message>
    <message>
        <source>Work out how %1 ought to be accepted, and see which step is missing.</source>
        <translation>Pense em como %1 deveria ser aceita e veja qual passo falta.</translation>
    </message>
    <message>
        <source>It accepts every word.</source>
        <translation>Aceita todas as palavras.</translation>
    </message>
    <message>
        <source>It accepts no word.</source>
        <translation>Não aceita nenhuma palavra.</translation>
    </message>
    <message>
        <source>It accepts no word up to length %1.</source>
        <translation>Não aceita nenhuma palavra de comprimento até %1.</translation>
    </message>
    <message>
        <source>It accepts every word up to length %1.</source>
        <translation>Aceita todas as palavras de comprimento até %1.</translation>
    </message>
    <message>
        <source>You accept the complement: just the words that are not in the language.</source>
        <translation>Você aceita o complemento: exatamente as palavras que não pertencem à linguagem.</translation>
    </message>
    <message>
        <source>You accept the words of the language backwards.</source>
        <translation>Você aceita as palavras da linguagem de trás para a frente.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be rejected.</source>
        <translation>Correto, exceto por %1: a palavra vazia deveria ser rejeitada.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be accepted.</source>
        <translation>Correto, exceto por %1: a palavra vazia deveria ser aceita.</translation>
    </message>
    <message numerus="yes">
        <source>Right but for %n word(s).</source>
        <translation>
            <numerusform>Correto, exceto por %n palavra.</numerusform>
            <numerusform>Correto, exceto por %n palavras.</numerusform>
        </translation>
    </message>
    <message>
        <source>It accepts words that are not in the language.</source>
        <translation>Aceita palavras que não pertencem à linguagem.</translation>
    </message>
    <message>
        <source>It misses words of the language.</source>
        <translation>Deixa de fora palavras da linguagem.</translation>
    </message>
    <message>
        <source>It misses words of the language, and accepts others.</source>
        <translation>Deixa de fora palavras da linguagem e aceita outras que não são dela.</translation>
    </message>
    <message>
        <source>It is not a regular expression, but of another kind: %1.</source>
        <translation>Não é uma expressão regular, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>It is not a grammar, but of another kind: %1.</source>
        <translation>Não é uma gramática, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>It is not two lists of words, but of another kind: %1.</source>
        <translation>Não são duas listas de palavras, mas algo de outro tipo: %1.</translation>
    </message>
    <message>
        <source>It is not the sheet with your moves, but of another kind: %1.</source>
        <translation>Não é a lista de exercícios com suas jogadas, mas de outro tipo: %1.</translation>
    </message>
    <message>
        <source>Words in and not in the language</source>
        <translation>Palavras dentro e fora da linguagem</translation>
    </message>
    <message>
        <source>The steps of an algorithm</source>
        <translation>Os passos de um algoritmo</translation>
    </message>
    <message>
        <source>the given one</source>
        <translation>o dado no enunciado</translation>
    </message>
    <message>
        <source>The word that was played does not beat every split.</source>
        <translation>A palavra jogada não vence todas as decomposições.</translation>
    </message>
    <message>
        <source>Try a word whose blocks are each at least p long.</source>
        <translation>Tente uma palavra em que cada bloco tenha comprimento pelo menos p.</translation>
    </message>
    <message>
        <source>The word is a good one, but it was not pumped out of the language.</source>
        <translation>A palavra é boa, mas não foi bombeada para fora da linguagem.</translation>
    </message>
    <message>
        <source>The points are for the word.</source>
        <translation>Os pontos são pela palavra.</translation>
    </message>
    <message>
        <source>Steps taken: %1 of %2.</source>
        <translation>Passos dados: %1 de %2.</translation>
    </message>
    <message>
        <source>The next question was: %1</source>
        <translation>A próxima pergunta era: %1</translation>
    </message>
    <message>
        <source>Move %1 is wrong, so those after it do not count.</source>
        <translation>A jogada %1 está errada, portanto as seguintes não contam.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) still to find.</source>
        <translation>
            <numerusform>Falta encontrar %n palavra.</numerusform>
            <numerusform>Falta encontrar %n palavras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each right word earns its share, and each wrong one costs as much.</source>
        <translation>Cada palavra certa vale sua parte, e cada errada desconta o mesmo.</translation>
    </message>
    <message>
        <source>Both lists are full. This copy cannot tell whether the words are right.</source>
        <translation>As duas listas estão completas. Esta cópia não pode dizer se as palavras estão certas.</translation>
    </message>
    <message>
        <source>%1 is no word over the alphabet.</source>
        <translation>%1 não é uma palavra sobre o alfabeto.</translation>
    </message>
    <message>
        <source>Practice %1</source>
        <translation>Prática %1</translation>
    </message>
    <message>
        <source>Draw a DFA</source>
        <translation>Desenhar um AFD</translation>
    </message>
    <message>
        <source>Accept the words that end in %1.</source>
        <translation>Aceite as palavras que terminam em %1.</translation>
    </message>
    <message>
        <source>Read an expression</source>
        <translation>Ler uma expressão</translation>
    </message>
    <message>
        <source>Which words does this expression describe?</source>
        <translation>Quais palavras esta expressão descreve?</translation>
    </message>
    <message>
        <source>Draw a DFA for the same words as this NFA.</source>
        <translation>Desenhe um AFD que aceite as mesmas palavras que este AFN.</translation>
    </message>
    <message>
        <source>Draw the smallest DFA for the same words as this one.</source>
        <translation>Desenhe o menor AFD que aceite as mesmas palavras que este.</translation>
    </message>
    <message>
        <source>Write an expression</source>
        <translation>Escrever uma expressão</translation>
    </message>
    <message>
        <source>Write an expression for the words that this DFA accepts.</source>
        <translation>Escreva uma expressão para as palavras que este AFD aceita.</translation>
    </message>
    <message>
        <source>In the language: %1.</source>
        <translation>Na linguagem: %1.</translation>
    </message>
    <message>
        <source>Not in the language: %1.</source>
        <translation>Fora da linguagem: %1.</translation>
    </message>
    <message>
        <source>Nerode cannot build an answer of the demanded form. This is the reference:</source>
        <translation>O Nerode não consegue construir uma resposta na forma exigida. Esta é a referência:</translation>
    </message>
    <message>
        <source>A machine that students are shown may have at most %1 states.</source>
        <translation>Uma máquina mostrada aos estudantes pode ter no máximo %1 estados.</translation>
    </message>
    <message>
        <source>Only a finite automaton can be asked to be complete, minimal or without ε-moves.</source>
        <translation>Só de um autômato finito se pode exigir que seja completo, mínimo ou sem transições-ε.</translation>
    </message>
    <message>
        <source>Only a machine can be asked to be deterministic, or to have few states.</source>
        <translation>Só de uma máquina se pode exigir que seja determinística ou que tenha poucos estados.</translation>
    </message>
    <message>
        <source>Only a grammar can be asked to be in a normal form.</source>
        <translation>Só de uma gramática se pode exigir que esteja em uma forma normal.</translation>
    </message>
    <message>
        <source>This needs a regular reference: a finite automaton, an expression or a regular grammar.</source>
        <translation>Isto precisa de uma referência regular: um autômato finito, uma expressão ou uma gramática regular.</translation>
    </message>
    <message>
        <source>This needs a context-free reference, and a Turing machine need not have such a language.</source>
        <translation>Isto precisa de uma referência livre de contexto, e a linguagem de uma máquina de Turing pode não ser.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs more than %Ln state(s).</source>
        <translation>
            <numerusform>Ninguém conseguiria resolver isto: um AFD assim precisa de mais de %Ln estado.</numerusform>
            <numerusform>Ninguém conseguiria resolver isto: um AFD assim precisa de mais de %Ln estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such an NFA needs at least %Ln state(s).</source>
        <translation>
            <numerusform>Ninguém conseguiria resolver isto: um AFN assim precisa de pelo menos %Ln estado.</numerusform>
            <numerusform>Ninguém conseguiria resolver isto: um AFN assim precisa de pelo menos %Ln estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language has only %n word(s).</source>
        <translation>
            <numerusform>Ninguém conseguiria resolver isto: a linguagem só tem %n palavra.</numerusform>
            <numerusform>Ninguém conseguiria resolver isto: a linguagem só tem %n palavras.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language lacks only %n word(s).</source>
        <translation>
            <numerusform>Ninguém conseguiria resolver isto: só %n palavra fica fora da linguagem.</numerusform>
            <numerusform>Ninguém conseguiria resolver isto: só %n palavras ficam fora da linguagem.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Aqui o algoritmo não tem nenhum passo a dar.</translation>
    </message>
    <message>
        <source>Nerode finds no way to win this game, so it cannot be set.</source>
        <translation>O Nerode não encontra um modo de vencer este jogo, portanto ele não pode ser proposto como exercício.</translation>
    </message>
    <message>
        <source>Nerode cannot tell whether this can be solved, so try it yourself.</source>
        <translation>O Nerode não sabe dizer se isto tem solução, então tente você mesmo.</translation>
    </message>
    <message>
        <source>It may have no ε-moves.</source>
        <translation>Não pode ter transições-ε.</translation>
    </message>
    <message>
        <source>It must be a regular grammar.</source>
        <translation>Deve ser uma gramática regular.</translation>
    </message>
    <message>
        <source>It must be in Chomsky normal form.</source>
        <translation>Deve estar na forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It must be in Greibach normal form.</source>
        <translation>Deve estar na forma normal de Greibach.</translation>
    </message>
    <message numerus="yes">
        <source>Give %n word(s) in the language, and as many that are not in it.</source>
        <translation>
            <numerusform>Dê %n palavra que pertença à linguagem e outra que não pertença.</numerusform>
            <numerusform>Dê %n palavras que pertençam à linguagem e outras tantas que não pertençam.</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer: %1.</source>
        <translation>Resposta: %1.</translation>
    </message>
    <message>
        <source>Take the steps: %1, on %2.</source>
        <translation>Dê os passos: %1, com %2.</translation>
    </message>
    <message>
        <source>Take the steps: %1.</source>
        <translation>Dê os passos: %1.</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>Each student gets a variant of this sheet, so a copy needs the student’s name.</source>
        <translation>Cada estudante recebe uma variante desta lista, portanto uma cópia precisa do nome do estudante.</translation>
    </message>
    <message>
        <source>Without sample words, Check will look only at the form. These problems have none: %1.</source>
        <translation>Sem palavras de exemplo, Verificar só olhará a forma. Estes problemas não têm nenhuma: %1.</translation>
    </message>
    <message>
        <source>Variants need a finite automaton that the student is shown, or a word between backticks in the reference and in the task, as in (a|b)*`abb`.</source>
        <translation>As variantes precisam de um autômato finito que seja mostrado ao estudante, ou de uma palavra entre crases na referência e no enunciado, como em (a|b)*`abb`.</translation>
    </message>
    <message>
        <source>`%1` varies in the reference, so it must stand between backticks in the task too.</source>
        <translation>`%1` varia na referência, portanto também deve ficar entre crases no enunciado.</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Salvo em %1.</translation>
    </message>
    <message>
        <source>A variant for each student</source>
        <translation>Uma variante para cada estudante</translation>
    </message>
    <message>
        <source>Paste the students’ names, one on each line, as Moodle or Canvas has them.</source>
        <translation>Cole os nomes dos estudantes, um por linha, como estão no Moodle ou no Canvas.</translation>
    </message>
    <message>
        <source>Folder for the copies</source>
        <translation>Pasta para as cópias</translation>
    </message>
    <message>
        <source>Save a student’s copy</source>
        <translation>Salvar cópia para estudantes</translation>
    </message>
    <message>
        <source>%1 for students</source>
        <translation>%1 para estudantes</translation>
    </message>
    <message>
        <source>That is your own file, with the references. Give the copy another name.</source>
        <translation>Esse é o seu próprio arquivo, com as referências. Dê outro nome à cópia.</translation>
    </message>
    <message>
        <source>%1 with solutions</source>
        <translation>%1 com soluções</translation>
    </message>
    <message>
        <source>The tab “%1”</source>
        <translation>A aba “%1”</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>This is what your students will see. For practice, hand this file out. For marks, choose Learn ▸ Homework ▸ Save a student’s copy.</source>
        <translation>Isto é o que seus estudantes verão. Para praticar, distribua este arquivo. Para valer nota, escolha Aprender ▸ Tarefas ▸ Salvar cópia para estudantes.</translation>
    </message>
    <message>
        <source>Add a problem</source>
        <translation>Adicionar problema</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>lista</translation>
    </message>
    <message>
        <source>Fresh problems</source>
        <translation>Novos problemas</translation>
    </message>
    <message>
        <source>Exercises and sheets</source>
        <translation>Exercícios e listas</translation>
    </message>
    <message>
        <source>Remove the problem</source>
        <translation>Remover o problema</translation>
    </message>
    <message>
        <source>Move the problem</source>
        <translation>Mover o problema</translation>
    </message>
    <message>
        <source>Title of the sheet</source>
        <translation>Título da lista</translation>
    </message>
    <message>
        <source>This exercise has switched that command off.</source>
        <translation>Este exercício desativou esse comando.</translation>
    </message>
    <message>
        <source>There are no names of students.</source>
        <translation>Não há nomes de estudantes.</translation>
    </message>
    <message numerus="yes">
        <source>With %Ln state(s), it is too large for this page.</source>
        <translation>
            <numerusform>Com %Ln estado, é grande demais para esta página.</numerusform>
            <numerusform>Com %Ln estados, é grande demais para esta página.</numerusform>
        </translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Your answer, from %1:</source>
        <translation>Sua resposta, de %1:</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Tarefas</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Pontos: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s).</source>
        <translation>
            <numerusform>%n jogada.</numerusform>
            <numerusform>%n jogadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;New sheet</source>
        <translation>&amp;Nova lista</translation>
    </message>
    <message>
        <source>&amp;Homework</source>
        <translation>&amp;Tarefas</translation>
    </message>
    <message>
        <source>&amp;Add a problem…</source>
        <translation>&amp;Adicionar problema…</translation>
    </message>
    <message>
        <source>Add problems from &amp;files…</source>
        <translation>Adicionar problemas &amp;de arquivos…</translation>
    </message>
    <message>
        <source>Move the problem &amp;earlier</source>
        <translation>&amp;Mover o problema para antes</translation>
    </message>
    <message>
        <source>Move the problem &amp;later</source>
        <translation>Mo&amp;ver o problema para depois</translation>
    </message>
    <message>
        <source>&amp;Remove the problem</source>
        <translation>&amp;Remover o problema</translation>
    </message>
    <message>
        <source>&amp;Title of the sheet…</source>
        <translation>Título da &amp;lista…</translation>
    </message>
    <message>
        <source>Save a student’s &amp;copy…</source>
        <translation>Salvar cópia para &amp;estudantes…</translation>
    </message>
    <message>
        <source>Export as &amp;PDF…</source>
        <translation>Exportar como &amp;PDF…</translation>
    </message>
    <message>
        <source>Export as PDF with &amp;solutions…</source>
        <translation>Exportar como PDF com &amp;soluções…</translation>
    </message>
    <message>
        <source>Mark the files of a class by this sheet, exercise or language</source>
        <translation>Corrigir os arquivos de uma turma com base nesta lista, neste exercício ou nesta linguagem</translation>
    </message>
    <message>
        <source>&amp;Fresh problems</source>
        <translation>&amp;Novos problemas</translation>
    </message>
    <message>
        <source>Save the grades</source>
        <translation>Salvar as notas</translation>
    </message>
    <message>
        <source>Folder for the feedback</source>
        <translation>Pasta para o feedback</translation>
    </message>
    <message>
        <source>gradebook</source>
        <translation>quadro de notas</translation>
    </message>
    <message>
        <source>Moodle’s grading worksheet</source>
        <translation>Planilha de notas do Moodle</translation>
    </message>
    <message>
        <source>%1 (filled in)</source>
        <translation>%1 (preenchida)</translation>
    </message>
    <message>
        <source>grades</source>
        <translation>notas</translation>
    </message>
    <message>
        <source>The picture of a task must be a PNG or a JPEG file of at most %1 MiB.</source>
        <translation>A imagem de um enunciado deve ser um arquivo PNG ou JPEG de no máximo %1 MiB.</translation>
    </message>
    <message>
        <source>Not answered: %L1.</source>
        <translation>Sem resposta: %L1.</translation>
    </message>
    <message>
        <source>Files not counted: %L1.</source>
        <translation>Arquivos não contados: %L1.</translation>
    </message>
    <message>
        <source>Your teacher has set this mark.</source>
        <translation>Esta nota foi dada pelo docente.</translation>
    </message>
    <message>
        <source>From your teacher: %1</source>
        <translation>Do docente: %1</translation>
    </message>
    <message>
        <source>Click %1, and see how it comes to be accepted. Either a step is wrong, or it should not be accepted where it ends.</source>
        <translation>Clique em %1 e veja como chega a ser aceita. Ou um passo está errado, ou ela não deveria ser aceita onde termina.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) wrongly listed.</source>
        <translation>
            <numerusform>%n palavra na lista errada.</numerusform>
            <numerusform>%n palavras na lista errada.</numerusform>
        </translation>
    </message>
    <message>
        <source>This command needs %1, which could not be started.</source>
        <translation>Este comando precisa de %1, que não pôde ser iniciado.</translation>
    </message>
    <message>
        <source>A transition is a source, a formula and a target, with spaces between them.</source>
        <translation>Uma transição é uma origem, uma fórmula e um destino, separados por espaços.</translation>
    </message>
    <message>
        <source>The file is of the type %1. Only @NFA-explicit, @NFA-bits and @NFA can be read.</source>
        <translation>O arquivo é do tipo %1. Só é possível ler @NFA-explicit, @NFA-bits e @NFA.</translation>
    </message>
    <message>
        <source>Reduced by simulation</source>
        <translation>Reduzido por simulação</translation>
    </message>
    <message numerus="yes">
        <source>A state that can answer every move of another makes it needless beside it. That leaves %n state(s).</source>
        <translation>
            <numerusform>Um estado que pode responder a cada movimento de outro o torna desnecessário ao seu lado. Resta %n estado.</numerusform>
            <numerusform>Um estado que pode responder a cada movimento de outro o torna desnecessário ao seu lado. Restam %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reduce further by simulation</source>
        <translation>Reduzir mais por simulação</translation>
    </message>
    <message>
        <source>“%1” is no formula of variables, !, &amp; and |.</source>
        <translation>“%1” não é uma fórmula de variáveis, !, &amp; e |.</translation>
    </message>
    <message>
        <source>These files of an earlier export are still there: %1.</source>
        <translation>Estes arquivos de uma exportação anterior ainda estão lá: %1.</translation>
    </message>
    <message>
        <source>A frame has at most 64 million pixels, so the scale is %L1.</source>
        <translation>Um quadro tem no máximo 64 milhões de pixels, então a escala é %L1.</translation>
    </message>
    <message>
        <source>An editor for automata and grammars. nerode-cli computes with them without a window.</source>
        <translation>Um editor de autômatos e gramáticas. O nerode-cli calcula com eles sem janela.</translation>
    </message>
    <message>
        <source>Similar commands: %1.</source>
        <translation>Comandos parecidos: %1.</translation>
    </message>
    <message>
        <source>There is no such file. If this is an expression, put re: before it.</source>
        <translation>Esse arquivo não existe. Se for uma expressão, ponha re: antes dela.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>The changed marks in %1 count only with --marks.</source>
        <translation>As notas alteradas em %1 só contam com --marks.</translation>
    </message>
    <message>
        <source>This picture holds no automaton. Only those do that Nerode has exported with their automaton embedded.</source>
        <translation>Esta imagem não contém um autômato. Só o contêm as que o Nerode exportou com o autômato embutido.</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificar</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Gramáticas</translation>
    </message>
    <message>
        <source>What students are shown is itself a right answer. Demand a form that it does not have, such as a minimal DFA.</source>
        <translation>O que é mostrado aos estudantes já é uma resposta certa. Exija uma forma que ele não tenha, como um AFD mínimo.</translation>
    </message>
    <message>
        <source>The others are under “Conflicts”.</source>
        <translation>Os demais estão em “Conflitos”.</translation>
    </message>
</context>
<context>
    <name>nerode::TransitionTableModel</name>
    <message>
        <source>Initial</source>
        <translation>Inicial</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Toggle initial</source>
        <translation>Alternar inicial</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Novo…</translation>
    </message>
    <message>
        <source>Type a name to add a state</source>
        <translation>Digite um nome para adicionar um estado</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Um estado precisa de um nome.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Outro estado já se chama %1.</translation>
    </message>
    <message>
        <source>Add state</source>
        <translation>Adicionar estado</translation>
    </message>
    <message>
        <source>Edit transitions</source>
        <translation>Editar transições</translation>
    </message>
    <message>
        <source>A table of more than %L1 states cannot be sorted.</source>
        <translation>Não é possível ordenar uma tabela com mais de %L1 estados.</translation>
    </message>
</context>
<context>
    <name>nerode::Transport</name>
    <message>
        <source>First step (Home)</source>
        <translation>Primeiro passo (Home)</translation>
    </message>
    <message>
        <source>Step back (←)</source>
        <translation>Passo anterior (←)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
        <source>Next step (→)</source>
        <translation>Próximo passo (→)</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>Último passo (End)</translation>
    </message>
</context>
<context>
    <name>nerode::VerdictChip</name>
    <message>
        <source>Running…</source>
        <translation>Executando…</translation>
    </message>
    <message>
        <source>%1, but it has a fault</source>
        <translation>%1, mas há um defeito</translation>
    </message>
    <message>
        <source>? Undecided</source>
        <translation>? Sem decisão</translation>
    </message>
    <message numerus="yes">
        <source>? Undecided after %Ln step(s)</source>
        <translation>
            <numerusform>? Sem decisão após %Ln passo</numerusform>
            <numerusform>? Sem decisão após %Ln passos</numerusform>
        </translation>
    </message>
    <message>
        <source>✗ Loops</source>
        <translation>✗ Entra em loop</translation>
    </message>
    <message>
        <source>✓ As expected</source>
        <translation>✓ Como esperado</translation>
    </message>
    <message>
        <source>✗ Not as expected</source>
        <translation>✗ Diferente do esperado</translation>
    </message>
    <message>
        <source>✓ Read to the end</source>
        <translation>✓ Lida até o fim</translation>
    </message>
    <message>
        <source>✗ Stuck</source>
        <translation>✗ Travou</translation>
    </message>
    <message>
        <source>✓ Accepted</source>
        <translation>✓ Aceita</translation>
    </message>
    <message>
        <source>✗ Rejected</source>
        <translation>✗ Rejeitada</translation>
    </message>
</context>
<context>
    <name>nerode::WalkthroughPage</name>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Praticar</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Aplicar resultado</translation>
    </message>
    <message>
        <source>Put the result into the editor</source>
        <translation>Colocar o resultado no editor</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Mostrar a resposta</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Exportar passos…</translation>
    </message>
    <message>
        <source>Take the next steps yourself</source>
        <translation>Dar os próximos passos por conta própria</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Passo %1 de %2</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · Esc goes back to the editor</source>
        <translation>← → passo · Shift+← → passos principais · F5 apresenta · Espaço reproduz · Esc volta ao editor</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · hover over a state to see where it comes from · Esc goes back to the editor</source>
        <translation>← → passo · Shift+← → passos principais · F5 apresenta · Espaço reproduz · aponte para um estado para ver de onde vem · Esc volta ao editor</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Passos principais</translation>
    </message>
    <message numerus="yes">
        <source>Stop only at the %n step(s) in which something comes, goes or splits</source>
        <translation>
            <numerusform>Parar só em %n passo em que algo surge, some ou se divide</numerusform>
            <numerusform>Parar só nos %n passos em que algo surge, some ou se divide</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WholeRunPane</name>
    <message>
        <source>✓ accepts
✗ dies
= joins another</source>
        <translation>✓ aceita
✗ morre
= junta-se a outro</translation>
    </message>
    <message>
        <source>… goes on
Click to follow
a branch</source>
        <translation>… continua
Clique para seguir
um ramo</translation>
    </message>
</context>
<context>
    <name>nerode::WordChips</name>
    <message numerus="yes">
        <source>Run this word of %Ln symbol(s)</source>
        <translation>
            <numerusform>Executar esta palavra de %Ln símbolo</numerusform>
            <numerusform>Executar esta palavra de %Ln símbolos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WordTrial</name>
    <message>
        <source>Keep as tests</source>
        <translation>Manter como testes</translation>
    </message>
    <message>
        <source>Words that were run</source>
        <translation>Palavras executadas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>From now on, expect these verdicts</source>
        <translation>De agora em diante, esperar estes vereditos</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceita</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejeitada</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indecidida</translation>
    </message>
    <message>
        <source>%L1 of %L2 accepted</source>
        <translation>%L1 de %L2 aceitas</translation>
    </message>
</context>
<context>
    <name>nerode::WordsPage</name>
    <message>
        <source>Words in the language</source>
        <translation>Palavras que pertencem à linguagem</translation>
    </message>
    <message>
        <source>Words that are not in it</source>
        <translation>Palavras que não pertencem a ela</translation>
    </message>
    <message>
        <source>Put commas between the words. The empty word is ε, or \e.</source>
        <translation>Separe as palavras com vírgulas. A palavra vazia é ε ou \e.</translation>
    </message>
</context>
<context>
    <name>nerode::Workspace</name>
    <message>
        <source>Open tabs</source>
        <translation>Abas abertas</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sem título</translation>
    </message>
    <message>
        <source>untitled %1</source>
        <translation>sem título %1</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Fechar aba</translation>
    </message>
</context>
</TS>
