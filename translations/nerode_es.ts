<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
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
        <translation>por ejemplo, a, b</translation>
    </message>
    <message>
        <source>Change alphabet</source>
        <translation>Cambiar el alfabeto</translation>
    </message>
    <message>
        <source>Symbols that transitions read stay in the alphabet: %1.</source>
        <translation>Los símbolos que leen las transiciones permanecen en el alfabeto: %1.</translation>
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
        <translation>Haga clic en una palabra para ejecutarla.</translation>
    </message>
    <message>
        <source>&amp;Edit in a tab</source>
        <translation>&amp;Editar en una pestaña</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>Write the table that is shown as LaTeX, or the picture to a file</source>
        <translation>Guardar en un archivo la tabla mostrada, como LaTeX, o la imagen</translation>
    </message>
    <message>
        <source>Drag to move the picture, and turn the wheel with Ctrl to zoom</source>
        <translation>Arrastre para mover la imagen y gire la rueda con Ctrl para ampliarla</translation>
    </message>
</context>
<context>
    <name>nerode::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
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
        <translation>Detener y usar el mejor hasta ahora</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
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
        <translation>Dejar de mostrarlo aquí</translation>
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
        <translation>Añadir estado</translation>
    </message>
    <message>
        <source>Enter confirms · Esc cancels</source>
        <translation>Intro confirma · Esc cancela</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Back to the drawing</source>
        <translation>Volver al dibujo</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Insertar un estado</translation>
    </message>
</context>
<context>
    <name>nerode::CommandPalette</name>
    <message>
        <source>Find a command</source>
        <translation>Buscar un comando</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>Buscar un comando…</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>No command has that name.</source>
        <translation>Ningún comando se llama así.</translation>
    </message>
    <message>
        <source>↑ ↓ choose · Enter runs · Esc closes</source>
        <translation>↑ ↓ eligen · Intro ejecuta · Esc cierra</translation>
    </message>
    <message>
        <source>This needs an automaton, or another selection.</source>
        <translation>Se necesita un autómata u otra selección.</translation>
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
        <translation>sin transiciones ε</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Máximo de estados</translation>
    </message>
    <message>
        <source>Any number of states</source>
        <translation>Cualquier número de estados</translation>
    </message>
    <message>
        <source>Form of the grammar</source>
        <translation>Forma de la gramática</translation>
    </message>
    <message>
        <source>context-free</source>
        <translation>libre de contexto</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>in Chomsky normal form</source>
        <translation>en forma normal de Chomsky</translation>
    </message>
    <message>
        <source>in Greibach normal form</source>
        <translation>en forma normal de Greibach</translation>
    </message>
    <message>
        <source>a &amp;DFA</source>
        <translation>un AF&amp;D</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Determinista</translation>
    </message>
</context>
<context>
    <name>nerode::DiagramView</name>
    <message numerus="yes">
        <source>%Ln trap state(s) hidden</source>
        <translation>
            <numerusform>%Ln estado trampa oculto</numerusform>
            <numerusform>%Ln estados trampa ocultos</numerusform>
        </translation>
    </message>
    <message>
        <source>The run is in a hidden trap</source>
        <translation>La ejecución está en un estado trampa oculto</translation>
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
        <translation>Dividir las etiquetas</translation>
    </message>
    <message>
        <source>Split labels</source>
        <translation>Dividir etiquetas</translation>
    </message>
    <message>
        <source>No label holds a list or a typed λ or ε.</source>
        <translation>Ninguna etiqueta contiene una lista ni una λ o ε escrita como letra.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the labels of %n edge(s).</source>
        <translation>
            <numerusform>Se cambiaron las etiquetas de %n arista.</numerusform>
            <numerusform>Se cambiaron las etiquetas de %n aristas.</numerusform>
        </translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this automaton is too large to draw. It is in the table, and every operation works on it. Select a state there to see its neighbours.</source>
        <translation>Con %L1 estados y %L2 aristas, este autómata es demasiado grande para dibujarlo. Está en la tabla, y todas las operaciones funcionan con él. Selecciona allí un estado para ver sus vecinos.</translation>
    </message>
</context>
<context>
    <name>nerode::ExerciseDialog</name>
    <message>
        <source>Make an exercise</source>
        <translation>Crear un ejercicio</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Modificar el ejercicio</translation>
    </message>
    <message>
        <source>Accept the words that…</source>
        <translation>Acepte las palabras que…</translation>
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
        <translation>Debe ser</translation>
    </message>
    <message>
        <source>Sho&amp;w the reference, as something to convert or to read</source>
        <translation>M&amp;ostrar la referencia, para convertirla o leerla</translation>
    </message>
    <message>
        <source>Switch &amp;off the commands and hints that would solve it</source>
        <translation>De&amp;sactivar los comandos y las pistas que lo resolverían</translation>
    </message>
    <message>
        <source>Give each student a &amp;variant</source>
        <translation>Dar una &amp;variante a cada estudiante</translation>
    </message>
    <message>
        <source>Your file holds the reference. Learn ▸ Homework makes a copy for students that does not.</source>
        <translation>Su archivo contiene la referencia. Aprender ▸ Tareas crea una copia sin ella para los estudiantes.</translation>
    </message>
    <message>
        <source>Mathematics such as a^n, q_0 and \Sigma is set in type.</source>
        <translation>La notación como a^n, q_0 y \Sigma se muestra como fórmula.</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Puntos</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy, such as ε, a, abb</source>
        <translation>Las palabras que Comprobar prueba en la copia del estudiante, como ε, a, abb</translation>
    </message>
    <message>
        <source>The student &amp;gives</source>
        <translation>El estudiante entre&amp;ga</translation>
    </message>
    <message>
        <source>Algor&amp;ithm</source>
        <translation>&amp;Algoritmo</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Words of each sort</source>
        <translation>Palabras de cada clase</translation>
    </message>
    <message>
        <source>Sample words</source>
        <translation>Palabras de muestra</translation>
    </message>
    <message>
        <source>An automaton that is shown gets other transitions. In a typed reference and in the task, a word between backticks, such as `abb`, becomes another.</source>
        <translation>Un autómata que se muestra recibe otras transiciones. En una referencia escrita y en el enunciado, una palabra entre acentos graves, como `abb`, se cambia por otra.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Add a picture…</source>
        <translation>Añadir una imagen…</translation>
    </message>
    <message>
        <source>Remove the picture</source>
        <translation>Quitar la imagen</translation>
    </message>
    <message>
        <source>No algorithm has steps to take on this kind of reference.</source>
        <translation>Ningún algoritmo tiene pasos que dar con esta clase de referencia.</translation>
    </message>
</context>
<context>
    <name>nerode::ExercisePanel</name>
    <message>
        <source>Wrongly accepted</source>
        <translation>Aceptadas por error</translation>
    </message>
    <message>
        <source>Wrongly rejected</source>
        <translation>Rechazadas por error</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Press Check when you are ready.</source>
        <translation>Pulse Comprobar cuando termine.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Ejercicio: %1</translation>
    </message>
    <message>
        <source>✓ Correct</source>
        <translation>✓ Correcto</translation>
    </message>
    <message>
        <source>✗ Not yet</source>
        <translation>✗ Todavía no</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Puntos: %1</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>Otra pista</translation>
    </message>
    <message>
        <source>Commands that would solve it are off.</source>
        <translation>Los comandos que lo resolverían están desactivados.</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>No se encontró ningún fallo</translation>
    </message>
</context>
<context>
    <name>nerode::ExportDialog</name>
    <message>
        <source>%L1 × %L2 pixels.</source>
        <translation>%L1 × %L2 píxeles.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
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
        <translation>Solo la &amp;selección</translation>
    </message>
    <message>
        <source>&amp;Transparent background</source>
        <translation>Fondo &amp;transparente</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Colores &amp;oscuros</translation>
    </message>
    <message>
        <source>Nerode can then open the picture for editing. Its tests are inside too.</source>
        <translation>Así Nerode podrá abrir la imagen para editarla. También se incluyen las pruebas.</translation>
    </message>
    <message>
        <source>E&amp;mbed the automaton</source>
        <translation>In&amp;crustar el autómata</translation>
    </message>
    <message>
        <source>Width at most</source>
        <translation>Anchura máxima</translation>
    </message>
    <message>
        <source>The text of an A4 article is %L1 cm wide.</source>
        <translation>El texto de un artículo en A4 mide %L1 cm de ancho.</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source>&amp;Arrange the states for this width</source>
        <translation>&amp;Organizar los estados para esta anchura</translation>
    </message>
</context>
<context>
    <name>nerode::ExpressionPage</name>
    <message numerus="yes">
        <source>Its automaton has %Ln state(s), over %1.</source>
        <translation>
            <numerusform>Su autómata tiene %Ln estado, sobre %1.</numerusform>
            <numerusform>Su autómata tiene %Ln estados, sobre %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 no pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>It is too large to draw while you type.</source>
        <translation>Es demasiado grande para dibujarlo mientras escribe.</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Palabras más cortas</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>No se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por ejemplo, %1</translation>
    </message>
    <message>
        <source>Type an expression, and its automaton appears on the right.</source>
        <translation>Escriba una expresión y su autómata aparecerá a la derecha.</translation>
    </message>
    <message>
        <source>| is union · * repeats · ? is optional · ε is the empty word · a line “# alphabet: a, b” says what Σ is</source>
        <translation>| es la unión · * repite · ? es opcional · ε es la palabra vacía · una línea «# alphabet: a, b» dice qué es Σ</translation>
    </message>
</context>
<context>
    <name>nerode::FactsPanel</name>
    <message>
        <source>Shortest words</source>
        <translation>Palabras más cortas</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüedad</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>No se sabe, porque requiere más cálculo del que se hace durante la edición.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Pruebas</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of %1 not passed</source>
        <translation>
            <numerusform>%n prueba de %1 no superada</numerusform>
            <numerusform>%n pruebas de %1 no superadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) passed.</source>
        <translation>
            <numerusform>%n prueba superada.</numerusform>
            <numerusform>%n pruebas superadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The grammar derives no word.</source>
        <translation>La gramática no genera ninguna palabra.</translation>
    </message>
    <message>
        <source>Ambiguous: click to see two trees</source>
        <translation>Ambigua: haga clic para ver dos árboles</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees.</source>
        <translation>Ninguna palabra de longitud hasta %1 tiene dos árboles de derivación.</translation>
    </message>
</context>
<context>
    <name>nerode::FileController</name>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
</context>
<context>
    <name>nerode::FileFollower</name>
    <message>
        <source>The file has changed on disk, and can no longer be read. %1</source>
        <translation>El archivo ha cambiado en el disco y ya no se puede leer. %1</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>El archivo ha cambiado en el disco y aquí tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>Load the file</source>
        <translation>Cargar el archivo</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Conservar mi versión</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
    <message>
        <source>The file changed on disk, and has been loaded again.</source>
        <translation>El archivo cambió en el disco y se ha vuelto a cargar.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>The file has been moved or deleted. Save to keep your work.</source>
        <translation>El archivo se ha movido o eliminado. Guarde para conservar su trabajo.</translation>
    </message>
    <message>
        <source>The file has changed on disk, and now holds another kind: %1. Close this tab to open it.</source>
        <translation>El archivo ha cambiado en el disco y ahora contiene otro tipo: %1. Cierre esta pestaña para abrirlo.</translation>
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
        <translation>Leído así, el archivo contiene otro tipo: %1.</translation>
    </message>
    <message>
        <source>The file was read as %1.</source>
        <translation>El archivo se leyó como %1.</translation>
    </message>
</context>
<context>
    <name>nerode::FileSaver</name>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Another program has changed “%1”. Saving will overwrite those changes.</source>
        <translation>Otro programa ha modificado «%1». Al guardar se sobrescribirán esos cambios.</translation>
    </message>
    <message>
        <source>File changed</source>
        <translation>Archivo modificado</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Guardando %1…</translation>
    </message>
    <message>
        <source>Your work is still here, and the file is as it was.</source>
        <translation>Su trabajo sigue aquí y el archivo está como antes.</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to “%1” before it closes?</source>
        <translation>¿Desea guardar los cambios de «%1» antes de cerrar?</translation>
    </message>
    <message>
        <source>“%1” holds the automaton from before “%2”. Save the result under a new name, to keep both?</source>
        <translation>«%1» contiene el autómata de antes de «%2». ¿Guardar el resultado con otro nombre, para conservar ambos?</translation>
    </message>
    <message>
        <source>Save the result</source>
        <translation>Guardar el resultado</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Save all</source>
        <translation>Guardar todo</translation>
    </message>
    <message>
        <source>Keep for next time</source>
        <translation>Conservar para la próxima vez</translation>
    </message>
    <message>
        <source>There are unsaved changes in %1. Nerode can keep them, and bring them back at its next start, but without what Undo could bring back.</source>
        <translation>Hay cambios sin guardar en %1. Nerode puede conservarlos y recuperarlos en el próximo inicio, pero sin lo que Deshacer podría recuperar.</translation>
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
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>This is too large to try out while you type.</source>
        <translation>Es demasiado grande para probarlo mientras escribe.</translation>
    </message>
</context>
<context>
    <name>nerode::GivenPane</name>
    <message>
        <source>The picture of the task</source>
        <translation>La imagen del enunciado</translation>
    </message>
    <message>
        <source>Given: %1</source>
        <translation>Se da: %1</translation>
    </message>
</context>
<context>
    <name>nerode::GradePane</name>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ Igual que %1.</translation>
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
        <translation>Su observación para el estudiante</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Volver a %1</translation>
    </message>
    <message numerus="yes">
        <source>The same for all %n with this mistake</source>
        <translation>
            <numerusform>Lo mismo para %n estudiante con este error</numerusform>
            <numerusform>Lo mismo para los %n con este error</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous student</source>
        <translation>Estudiante anterior</translation>
    </message>
    <message>
        <source>Next student</source>
        <translation>Estudiante siguiente</translation>
    </message>
    <message>
        <source>Open the answer in a tab, with its first wrong word</source>
        <translation>Abrir la respuesta en una pestaña, con la primera palabra en la que falla</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Puntos</translation>
    </message>
    <message>
        <source>The file that is shown</source>
        <translation>El archivo que se muestra</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>The answer that counts</source>
        <translation>La respuesta que cuenta</translation>
    </message>
    <message>
        <source>Not counted: %1</source>
        <translation>No contado: %1</translation>
    </message>
    <message>
        <source>Nerode cannot show this file: %1</source>
        <translation>Nerode no puede mostrar este archivo: %1</translation>
    </message>
    <message>
        <source>Show the picture larger</source>
        <translation>Mostrar la imagen más grande</translation>
    </message>
</context>
<context>
    <name>nerode::GradesModel</name>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudiante</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ Igual que %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) not counted.</source>
        <translation>
            <numerusform>%n archivo no se ha contado.</numerusform>
            <numerusform>%n archivos no se han contado.</numerusform>
        </translation>
    </message>
    <message>
        <source>A notice on %1.</source>
        <translation>Un aviso en %1.</translation>
    </message>
</context>
<context>
    <name>nerode::GradingPage</name>
    <message>
        <source>be a DFA</source>
        <translation>ser un AFD</translation>
    </message>
    <message>
        <source>be a complete DFA</source>
        <translation>ser un AFD completo</translation>
    </message>
    <message>
        <source>be a minimal DFA</source>
        <translation>ser un AFD mínimo</translation>
    </message>
    <message>
        <source>Read a JFLAP label a,b as “a or b”</source>
        <translation>Leer la etiqueta a,b de JFLAP como «a o b»</translation>
    </message>
    <message>
        <source>Grading: %1</source>
        <translation>Corrección: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir carpeta…</translation>
    </message>
    <message>
        <source>Folder of submissions</source>
        <translation>Carpeta de entregas</translation>
    </message>
    <message>
        <source>Each must also</source>
        <translation>Además, cada una debe</translation>
    </message>
    <message>
        <source>Unless it must be complete too, it may leave the trap state out</source>
        <translation>Puede omitir el estado trampa, salvo que también deba ser completo</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Calificaciones</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Click a mark to read its feedback or change it · Alt+← and Alt+→ go through the students · a double click opens the answer</source>
        <translation>Haga clic en una nota para leer sus comentarios o cambiarla · Alt+← y Alt+→ recorren los estudiantes · un doble clic abre la respuesta</translation>
    </message>
    <message>
        <source>Choose a ZIP or files…</source>
        <translation>Elegir un ZIP o archivos…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Estudiantes</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>A feedback PDF for each student…</source>
        <translation>Un PDF de comentarios para cada estudiante…</translation>
    </message>
    <message>
        <source>Gradebook as CSV…</source>
        <translation>Libro de calificaciones como CSV…</translation>
    </message>
    <message>
        <source>Fill in Moodle’s grading worksheet…</source>
        <translation>Rellenar la hoja de calificaciones de Moodle…</translation>
    </message>
    <message>
        <source>Gradescope’s results for this student…</source>
        <translation>Resultados de Gradescope para este estudiante…</translation>
    </message>
    <message>
        <source>All details as CSV…</source>
        <translation>Todos los detalles como CSV…</translation>
    </message>
    <message>
        <source>Grading</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Choose the submissions, or drop them here. They are marked by “%1”, as it was when this tab opened.</source>
        <translation>Elija las entregas o suéltelas aquí. Se corrigen según «%1», tal como estaba al abrirse esta pestaña.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln student(s), with %1 of %2 points on average.</source>
        <translation>
            <numerusform>%Ln estudiante, con una media de %1 de %2 puntos.</numerusform>
            <numerusform>%Ln estudiantes, con una media de %1 de %2 puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your changes are kept in %1.</source>
        <translation>Sus cambios se guardan en %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) got this mark and remark.</source>
        <translation>
            <numerusform>%n estudiante recibió esta nota y este comentario.</numerusform>
            <numerusform>%n estudiantes recibieron esta nota y este comentario.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Deshacer</translation>
    </message>
</context>
<context>
    <name>nerode::GrammarPage</name>
    <message>
        <source>Step by step</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Export the tree…</source>
        <translation>Exportar el árbol…</translation>
    </message>
    <message>
        <source>One rule a line, as in S -&gt; aB | ε · capitals are variables · a left side may have several symbols, as in a B -&gt; a b</source>
        <translation>Una regla por línea, como S -&gt; aB | ε · las mayúsculas son variables · el lado izquierdo puede tener varios símbolos, como en a B -&gt; a b</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Por la izquierda</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Por la derecha</translation>
    </message>
    <message>
        <source>The most forms to try</source>
        <translation>Máximo de formas sentenciales que se prueban</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Árbol de derivación</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivación</translation>
    </message>
    <message>
        <source>Forms to try:</source>
        <translation>Formas que probar:</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Keep as a test</source>
        <translation>Guardar como prueba</translation>
    </message>
    <message>
        <source>From now on, expect this verdict. The test is a comment in the text, where you can change it</source>
        <translation>Esperar este veredicto a partir de ahora. La prueba es un comentario en el texto, donde puede cambiarla</translation>
    </message>
    <message>
        <source>Derive the word yourself, by choosing the rules</source>
        <translation>Derive usted la palabra, eligiendo las reglas</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Análisis</translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation>Tabla %1</translation>
    </message>
    <message>
        <source>Watch %1 on the word</source>
        <translation>Ver %1 con la palabra</translation>
    </message>
    <message>
        <source>Add a test</source>
        <translation>Añadir una prueba</translation>
    </message>
    <message>
        <source>It gets a stack only if the grammar is not regular</source>
        <translation>Solo tendrá pila si la gramática no es regular</translation>
    </message>
</context>
<context>
    <name>nerode::HandoutDialog</name>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Colores &amp;oscuros</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Exportar los pasos</translation>
    </message>
    <message numerus="yes">
        <source>All %Ln step(s)</source>
        <translation>
            <numerusform>%Ln paso en total</numerusform>
            <numerusform>Los %Ln pasos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln key step(s)</source>
        <translation>
            <numerusform>%Ln paso clave</numerusform>
            <numerusform>Los %Ln pasos clave</numerusform>
        </translation>
    </message>
    <message>
        <source>Step to preview</source>
        <translation>Paso de la vista previa</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation>&amp;Pasos</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>The slides are set by LaTeX, and show one line of the pseudocode.</source>
        <translation>Las diapositivas las compone LaTeX, y muestran una línea del pseudocódigo.</translation>
    </message>
</context>
<context>
    <name>nerode::InlineEditor</name>
    <message>
        <source>%1 · Shift+Enter takes it as typed</source>
        <translation>%1 · Mayús+Intro lo toma tal cual</translation>
    </message>
</context>
<context>
    <name>nerode::KeptCorrections</name>
    <message>
        <source>%1 cannot be read, so your changes of marks are not kept. %2</source>
        <translation>No se puede leer %1, así que sus cambios de notas no se guardan. %2</translation>
    </message>
    <message>
        <source>Your changes of marks could not be kept. %1</source>
        <translation>No se pudieron guardar sus cambios de notas. %1</translation>
    </message>
</context>
<context>
    <name>nerode::LanguageChooser</name>
    <message>
        <source>An expression</source>
        <translation>Una expresión</translation>
    </message>
    <message>
        <source>A grammar</source>
        <translation>Una gramática</translation>
    </message>
    <message>
        <source>A set</source>
        <translation>Un conjunto</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>Any that the reference does not use, as in c, d</source>
        <translation>Los que la referencia no use, como c, d</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>&amp;Expression</source>
        <translation>&amp;Expresión</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lenguaje</translation>
    </message>
    <message>
        <source>More &amp;symbols</source>
        <translation>Más sím&amp;bolos</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por ejemplo %1</translation>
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
        <translation>El lenguaje es vacío.</translation>
    </message>
    <message>
        <source>The language is finite.</source>
        <translation>El lenguaje es finito.</translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation>El lenguaje es infinito.</translation>
    </message>
    <message>
        <source>Shortest accepted</source>
        <translation>Aceptadas más cortas</translation>
    </message>
    <message>
        <source>Shortest rejected</source>
        <translation>Rechazadas más cortas</translation>
    </message>
    <message>
        <source>An expression for the language</source>
        <translation>Una expresión para el lenguaje</translation>
    </message>
    <message>
        <source>As you draw, this panel tells what the automaton accepts.</source>
        <translation>A medida que dibuje, este panel indicará qué acepta el autómata.</translation>
    </message>
    <message>
        <source>Looking for the minimal DFA…</source>
        <translation>Buscando el AFD mínimo…</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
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
            <numerusform>%Ln transición</numerusform>
            <numerusform>%Ln transiciones</numerusform>
        </translation>
    </message>
    <message>
        <source>L = %1</source>
        <translation>L = %1</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>No se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation>Este AFD es mínimo.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s) and a trap.</source>
        <translation>
            <numerusform>El AFD mínimo tiene %Ln estado, más el estado trampa.</numerusform>
            <numerusform>El AFD mínimo tiene %Ln estados, más el estado trampa.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s).</source>
        <translation>
            <numerusform>El AFD mínimo tiene %Ln estado.</numerusform>
            <numerusform>El AFD mínimo tiene %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is universal.</source>
        <translation>El lenguaje es universal.</translation>
    </message>
    <message>
        <source>Every word over the alphabet is accepted.</source>
        <translation>Se aceptan todas las palabras sobre el alfabeto.</translation>
    </message>
    <message>
        <source>The DFA is too large to build while you edit. Minimize will try it.</source>
        <translation>El AFD es demasiado grande para construirlo mientras edita. Puede intentarlo con Minimizar.</translation>
    </message>
    <message>
        <source>None was found, but the search was cut short.</source>
        <translation>No se encontró ninguna, pero la búsqueda se interrumpió.</translation>
    </message>
</context>
<context>
    <name>nerode::MachinePanel</name>
    <message>
        <source>Shortest accepted</source>
        <translation>Aceptadas más cortas</translation>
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
            <numerusform>%Ln transición</numerusform>
            <numerusform>%Ln transiciones</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>No se sabe, porque requiere más cálculo del que se hace durante la edición.</translation>
    </message>
    <message>
        <source>Shortest inputs</source>
        <translation>Entradas más cortas</translation>
    </message>
    <message>
        <source>No accepted word was found.</source>
        <translation>No se encontró ninguna palabra aceptada.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Dibuje primero un estado.</translation>
    </message>
    <message>
        <source>Short accepted words</source>
        <translation>Palabras cortas aceptadas</translation>
    </message>
</context>
<context>
    <name>nerode::MainWindow</name>
    <message>
        <source>&amp;Find a command…</source>
        <translation>&amp;Buscar un comando…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>A&amp;tajos</translation>
    </message>
    <message>
        <source>&amp;About Nerode</source>
        <translation>&amp;Acerca de Nerode</translation>
    </message>
    <message>
        <source>About Nerode</source>
        <translation>Acerca de Nerode</translation>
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
        <translation>Nerode %1, un editor de autómatas y gramáticas.

Está hecho con Qt y Graphviz.</translation>
    </message>
</context>
<context>
    <name>nerode::ManualWindow</name>
    <message>
        <source>Nerode’s manual</source>
        <translation>Manual de Nerode (en inglés)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Nothing found. The manual is in English.</source>
        <translation>No se encontró nada. El manual está en inglés.</translation>
    </message>
</context>
<context>
    <name>nerode::MistakeTree</name>
    <message>
        <source>Mistakes</source>
        <translation>Errores</translation>
    </message>
    <message numerus="yes">
        <source>Problem %1 · %n student(s)</source>
        <translation>
            <numerusform>Problema %1 · %n estudiante</numerusform>
            <numerusform>Problema %1 · %n estudiantes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::MoveForm</name>
    <message>
        <source>None of them</source>
        <translation>Ninguna opción</translation>
    </message>
</context>
<context>
    <name>nerode::NeighbourhoodView</name>
    <message>
        <source>Show the whole automaton</source>
        <translation>Mostrar todo el autómata</translation>
    </message>
    <message>
        <source>Neighbours of the selected state</source>
        <translation>Vecinos del estado seleccionado</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more neighbour(s) not shown.</source>
        <translation>
            <numerusform>No se muestra %Ln vecino más.</numerusform>
            <numerusform>No se muestran %Ln vecinos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a neighbour to go on from there.</source>
        <translation>Haga clic en un vecino para seguir desde él.</translation>
    </message>
</context>
<context>
    <name>nerode::OperationRunner</name>
    <message>
        <source>Word to run</source>
        <translation>Palabra que se ejecuta</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Organizando</translation>
    </message>
    <message>
        <source>The diagram was edited while it was being arranged, so it was left as it is.</source>
        <translation>El diagrama se editó mientras se organizaba, así que se dejó como está.</translation>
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
        <translation>por ejemplo, %1</translation>
    </message>
</context>
<context>
    <name>nerode::PaneControls</name>
    <message>
        <source>Follow the steps again</source>
        <translation>Volver a seguir los pasos</translation>
    </message>
    <message>
        <source>Fold this pane away</source>
        <translation>Plegar este panel</translation>
    </message>
    <message>
        <source>Maximise this pane, or bring the others back</source>
        <translation>Maximizar este panel, o recuperar los demás</translation>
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
        <translation>La imagen está dañada o es demasiado grande para mostrarla.</translation>
    </message>
    <message>
        <source>The picture that was handed in</source>
        <translation>La imagen entregada</translation>
    </message>
</context>
<context>
    <name>nerode::PicturePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>nerode::PracticePage</name>
    <message>
        <source>Esc goes back to the editor</source>
        <translation>Esc vuelve al editor</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Ver solución</translation>
    </message>
    <message>
        <source>Watch instead</source>
        <translation>Solo observar</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Take back my last answer</source>
        <translation>Retirar mi última respuesta</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Empezar de nuevo</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Exportar los pasos…</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Aplicar resultado</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Done. Right: %L1. Wrong: %L2. Steps shown to you: %L3.</source>
        <translation>Terminado. Aciertos: %L1. Errores: %L2. Pasos mostrados: %L3.</translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Aquí el algoritmo no tiene ningún paso que dar.</translation>
    </message>
    <message>
        <source>The first letter of an answer gives it · Esc goes back to the editor</source>
        <translation>Para responder basta la letra inicial · Esc vuelve al editor</translation>
    </message>
    <message>
        <source>Click states in the diagram or the partition, cells in the table, or the choices below · Enter checks</source>
        <translation>Haga clic en estados del diagrama o de la partición, en celdas de la tabla o en las opciones de abajo · Intro comprueba</translation>
    </message>
    <message>
        <source>Choose or type your answer below · Enter checks</source>
        <translation>Elija o escriba su respuesta abajo · Intro comprueba</translation>
    </message>
    <message>
        <source>Take this step</source>
        <translation>Dar este paso</translation>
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
        <translation>Puntos: %1</translation>
    </message>
    <message>
        <source>Add a problem…</source>
        <translation>Añadir un problema…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Modificar…</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
</context>
<context>
    <name>nerode::PropertiesForm</name>
    <message>
        <source>Edit the text…</source>
        <translation>Editar el texto…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Change output</source>
        <translation>Cambiar la salida</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Change caption</source>
        <translation>Cambiar la leyenda</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Cambiar la etiqueta</translation>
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
        <translation>Seleccione un estado para ver las palabras que llevan a él y las que parten de él. Seleccione dos, con Mayús, para ver una palabra que los distingue.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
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
        <translation>Estados %1 y %2</translation>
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
            <numerusform>%Ln arista</numerusform>
            <numerusform>%Ln aristas</numerusform>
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
        <translation>Se muestra junto al estado</translation>
    </message>
</context>
<context>
    <name>nerode::Recovery</name>
    <message>
        <source>No copy of your unsaved work could be kept, so a crash would lose it. %1</source>
        <translation>No se pudo conservar una copia de su trabajo sin guardar, así que se perdería si el programa fallara. %1</translation>
    </message>
    <message>
        <source>The unsaved work on “%1” could not be read. It is kept in %2.</source>
        <translation>No se pudo leer el trabajo sin guardar de «%1». Se conserva en %2.</translation>
    </message>
    <message>
        <source>Nerode did not close properly. This unsaved work has been recovered.</source>
        <translation>Nerode no se cerró correctamente. Se ha recuperado este trabajo sin guardar.</translation>
    </message>
</context>
<context>
    <name>nerode::ResultPresenter</name>
    <message numerus="yes">
        <source>%1: %Ln state(s) became %2.</source>
        <translation>
            <numerusform>%1: se pasó de %Ln estado a %2.</numerusform>
            <numerusform>%1: se pasó de %Ln estados a %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln transition(s) became %2.</source>
        <translation>
            <numerusform>%1: se pasó de %Ln transición a %2.</numerusform>
            <numerusform>%1: se pasó de %Ln transiciones a %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: done, with %Ln state(s) as before.</source>
        <translation>
            <numerusform>%1: hecho, con %Ln estado, igual que antes.</numerusform>
            <numerusform>%1: hecho, con %Ln estados, igual que antes.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Run this word</source>
        <translation>Ejecutar esta palabra</translation>
    </message>
    <message>
        <source>%1 is no longer as it was when this was computed, so the result has a tab of its own.</source>
        <translation>%1 ha cambiado desde que se hizo este cálculo, así que el resultado se abre en su propia pestaña.</translation>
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
        <translation>%1: no hay nada que cambiar.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Hide the trap</source>
        <translation>Ocultar el estado trampa</translation>
    </message>
    <message>
        <source>Show the steps</source>
        <translation>Mostrar los pasos</translation>
    </message>
    <message>
        <source>Try %1: %2</source>
        <translation>Práctica (%1): %2</translation>
    </message>
    <message>
        <source>This is that result already.</source>
        <translation>Este ya es ese resultado.</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Organizando</translation>
    </message>
    <message>
        <source>automaton</source>
        <translation>autómata</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>To save memory, the oldest steps can no longer be undone.</source>
        <translation>Para ahorrar memoria, los pasos más antiguos ya no se pueden deshacer.</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln rule(s).</source>
        <translation>
            <numerusform>%1: %Ln regla.</numerusform>
            <numerusform>%1: %Ln reglas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::RunBar</name>
    <message>
        <source>Run tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation>Palabra que se ejecuta</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escriba una palabra</translation>
    </message>
    <message>
        <source>Show every branch of the run, and where each ends</source>
        <translation>Mostrar todas las ramas de la ejecución y dónde termina cada una</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Type a word, then step through it with ← and →. Enter alone runs the empty word.</source>
        <translation>Escriba una palabra y recórrala con ← y →. Intro, sin más, ejecuta la palabra vacía.</translation>
    </message>
    <message>
        <source>The run goes on, past the limit on steps that can be shown.</source>
        <translation>La ejecución continúa más allá del límite de pasos que se pueden mostrar.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Expected output</source>
        <translation>Salida esperada</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Cinta</translation>
    </message>
    <message>
        <source>Space–time</source>
        <translation>Espacio-tiempo</translation>
    </message>
    <message>
        <source>Show the whole run as one picture</source>
        <translation>Mostrar toda la ejecución en una sola imagen</translation>
    </message>
</context>
<context>
    <name>nerode::RunTreeView</name>
    <message>
        <source>Tree of runs</source>
        <translation>Árbol de ejecuciones</translation>
    </message>
    <message>
        <source>Another branch is in %1 here too, and goes on for both.</source>
        <translation>Aquí hay otra rama que también está en %1, y continúa por las dos.</translation>
    </message>
    <message>
        <source>This branch dies: %1 has no transition on %2.</source>
        <translation>Esta rama muere: %1 no tiene transición con %2.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>La palabra ha terminado y %1 no es final.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is final.</source>
        <translation>La palabra ha terminado y %1 es final.</translation>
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
        <translation>Reetiquetar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinos</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionar</translation>
    </message>
    <message>
        <source>Turn round</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Insertar un estado</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
</context>
<context>
    <name>nerode::SelectionPanel</name>
    <message>
        <source>Shortest words that lead here</source>
        <translation>Palabras más cortas que llevan aquí</translation>
    </message>
    <message>
        <source>Shortest words accepted from here</source>
        <translation>Palabras más cortas aceptadas desde aquí</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>No se sabe, porque requiere más cálculo del que se hace durante la edición.</translation>
    </message>
    <message>
        <source>None: this state is unreachable.</source>
        <translation>Ninguna: este estado es inaccesible.</translation>
    </message>
    <message>
        <source>None: this state is dead.</source>
        <translation>Ninguna: es un estado muerto.</translation>
    </message>
    <message>
        <source>No word separates them: the same words are accepted from both.</source>
        <translation>Ninguna palabra los distingue: desde ambos se aceptan las mismas palabras.</translation>
    </message>
    <message>
        <source>The word %1 separates them: it is accepted from %2, and rejected from %3. No shorter word does.</source>
        <translation>La palabra %1 los distingue: se acepta desde %2 y se rechaza desde %3. Ninguna más corta los distingue.</translation>
    </message>
    <message>
        <source>No transition enters it.</source>
        <translation>No entra ninguna transición.</translation>
    </message>
    <message>
        <source>Entered from %1.</source>
        <translation>Se llega desde %1.</translation>
    </message>
</context>
<context>
    <name>nerode::SetPage</name>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 no está en el lenguaje.</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 queda sin decidir.</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 está en el lenguaje.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>El alfabeto es %1.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lenguaje</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Palabras más cortas</translation>
    </message>
    <message>
        <source>Shortest words outside it</source>
        <translation>Palabras más cortas fuera de él</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>por ejemplo %1</translation>
    </message>
    <message>
        <source>a^n repeats · w is any word, w^R its reverse · conditions follow a colon · #a counts the a’s · each line adds its words</source>
        <translation>a^n repite · w es cualquier palabra, w^R su inversa · las condiciones van tras dos puntos · #a cuenta las a · cada línea añade sus palabras</translation>
    </message>
    <message>
        <source>Classic languages</source>
        <translation>Lenguajes clásicos</translation>
    </message>
    <message>
        <source>Choose a classic language</source>
        <translation>Elegir un lenguaje clásico</translation>
    </message>
    <message>
        <source>Attack in the pumping game</source>
        <translation>Atacar en el juego del bombeo</translation>
    </message>
    <message>
        <source>Defend in the pumping game</source>
        <translation>Defender en el juego del bombeo</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>¿Es regular?</translation>
    </message>
    <message>
        <source>Build a Myhill–Nerode table</source>
        <translation>Construir una tabla de Myhill–Nerode</translation>
    </message>
    <message>
        <source>Is it context-free?</source>
        <translation>¿Es libre de contexto?</translation>
    </message>
    <message>
        <source>No short word was found.</source>
        <translation>No se encontró ninguna palabra corta.</translation>
    </message>
</context>
<context>
    <name>nerode::SettingsForm</name>
    <message>
        <source>Change a setting</source>
        <translation>Cambiar un ajuste</translation>
    </message>
</context>
<context>
    <name>nerode::SheetPage</name>
    <message>
        <source>This sheet has no problems yet. Press “Add a problem” at the top right.</source>
        <translation>Esta hoja aún no tiene problemas. Pulse «Añadir un problema», arriba a la derecha.</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
</context>
<context>
    <name>nerode::SidePanels</name>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lenguaje</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
</context>
<context>
    <name>nerode::SpaceTimeView</name>
    <message>
        <source>Space–time picture</source>
        <translation>Diagrama espacio-tiempo</translation>
    </message>
    <message>
        <source>Each column is the tape at one step. Click to go to a step</source>
        <translation>Cada columna es la cinta en un paso. Haga clic para ir a un paso</translation>
    </message>
    <message>
        <source>Time goes to the right, and the tape downwards. The line is the head.</source>
        <translation>El tiempo avanza hacia la derecha y la cinta hacia abajo. La línea es el cabezal.</translation>
    </message>
</context>
<context>
    <name>nerode::StartPane</name>
    <message>
        <source>Or start another way:</source>
        <translation>O empiece de otro modo:</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a state</source>
        <translation>Haga doble clic en cualquier lugar para añadir un estado</translation>
    </message>
    <message>
        <source>Then drag from its rim to draw a transition.</source>
        <translation>Luego arrastre desde su borde para trazar una transición.</translation>
    </message>
    <message>
        <source>Another kind of machine…</source>
        <translation>Otro tipo de máquina…</translation>
    </message>
    <message>
        <source>Exercises:</source>
        <translation>Ejercicios:</translation>
    </message>
    <message>
        <source>Recent files:</source>
        <translation>Archivos recientes:</translation>
    </message>
</context>
<context>
    <name>nerode::StyleBar</name>
    <message>
        <source>Dashed</source>
        <translation>Discontinuo</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Grueso</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Cambiar el estilo</translation>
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
        <translation>Tabla de transiciones</translation>
    </message>
</context>
<context>
    <name>nerode::TestsModel</name>
    <message>
        <source>should accept</source>
        <translation>debe aceptar</translation>
    </message>
    <message>
        <source>should reject</source>
        <translation>debe rechazar</translation>
    </message>
    <message>
        <source>Click, or press Space, to expect the opposite</source>
        <translation>Haga clic o pulse Espacio para esperar lo contrario</translation>
    </message>
    <message>
        <source>Change test</source>
        <translation>Cambiar la prueba</translation>
    </message>
    <message>
        <source>Add tests</source>
        <translation>Añadir pruebas</translation>
    </message>
    <message>
        <source>Change tests</source>
        <translation>Cambiar las pruebas</translation>
    </message>
    <message>
        <source>Delete tests</source>
        <translation>Eliminar pruebas</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasa</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Falla</translation>
    </message>
    <message>
        <source>Rejected: %1 is not in the alphabet.</source>
        <translation>Rechazada: %1 no pertenece al alfabeto.</translation>
    </message>
    <message>
        <source>Click to see it run.</source>
        <translation>Haga clic para ver su ejecución.</translation>
    </message>
    <message>
        <source>Accepted. Click to see it run.</source>
        <translation>Aceptada. Haga clic para ver su ejecución.</translation>
    </message>
    <message>
        <source>Rejected. Click to see it run.</source>
        <translation>Rechazada. Haga clic para ver su ejecución.</translation>
    </message>
    <message>
        <source>expected output</source>
        <translation>salida esperada</translation>
    </message>
    <message>
        <source>forbidden output</source>
        <translation>salida prohibida</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sin decidir</translation>
    </message>
    <message>
        <source>Undecided: the run was stopped at its limit. Click to see it run.</source>
        <translation>Sin decidir: la ejecución se detuvo en su límite. Haga clic para verla.</translation>
    </message>
</context>
<context>
    <name>nerode::TestsPanel</name>
    <message>
        <source>word / output</source>
        <translation>palabra/salida</translation>
    </message>
    <message>
        <source>Add a word</source>
        <translation>Otra palabra</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>Too large to run</source>
        <translation>Demasiado grande para ejecutarlo</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Edit as text…</source>
        <translation>Editar como texto…</translation>
    </message>
    <message>
        <source>Type or paste many tests at once</source>
        <translation>Escribir o pegar muchas pruebas a la vez</translation>
    </message>
    <message>
        <source>Word to test</source>
        <translation>Palabra de prueba</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Add it as a word that should be accepted (Enter)</source>
        <translation>Añadirla como palabra que debe aceptarse (Intro)</translation>
    </message>
    <message>
        <source>Add it as a word that should be rejected (Shift+Enter)</source>
        <translation>Añadirla como palabra que debe rechazarse (Mayús+Intro)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>%L1 of %L2 pass</source>
        <translation>Superadas: %L1 de %L2</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>Esperar</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Prohibir</translation>
    </message>
    <message>
        <source>Add it as an output that the word should have (Enter)</source>
        <translation>Añadirla como salida que la palabra debe tener (Intro)</translation>
    </message>
    <message>
        <source>Add it as an output that the word should not have (Shift+Enter)</source>
        <translation>Añadirla como salida que la palabra no debe tener (Mayús+Intro)</translation>
    </message>
    <message>
        <source>One word a line. With accept or reject after it, it is a test, and otherwise it is just run:</source>
        <translation>Una palabra por línea. Seguida de accept o reject es una prueba; si no, solo se ejecuta:</translation>
    </message>
    <message>
        <source>word, or word / tape</source>
        <translation>palabra o palabra/cinta</translation>
    </message>
</context>
<context>
    <name>nerode::TextDocument</name>
    <message>
        <source>Typing</source>
        <translation>Escritura</translation>
    </message>
</context>
<context>
    <name>nerode::TextPage</name>
    <message>
        <source>Make an automaton</source>
        <translation>Crear un autómata</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>A word is tried once the text on the left can be read.</source>
        <translation>La palabra se probará en cuanto se pueda leer el texto de la izquierda.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escriba una palabra</translation>
    </message>
</context>
<context>
    <name>nerode::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
</context>
<context>
    <name>nerode::TimelineBar</name>
    <message>
        <source>Run to it</source>
        <translation>Ir hasta ahí</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s) a second</source>
        <translation>
            <numerusform>%Ln paso por segundo</numerusform>
            <numerusform>%Ln pasos por segundo</numerusform>
        </translation>
    </message>
    <message>
        <source>Full speed</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Punto de interrupción</translation>
    </message>
    <message>
        <source>Playing stops whenever the run enters this state</source>
        <translation>La reproducción se detiene cada vez que la ejecución entra en este estado</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Paso %L1 de %L2</translation>
    </message>
    <message>
        <source>No breakpoint</source>
        <translation>Sin punto de interrupción</translation>
    </message>
    <message>
        <source>Stop in %1</source>
        <translation>Detener en %1</translation>
    </message>
    <message>
        <source>The run does not enter this state again.</source>
        <translation>La ejecución no vuelve a entrar en este estado.</translation>
    </message>
</context>
<context>
    <name>nerode::Tr</name>
    <message>
        <source>“%1” is no choice for %2. The choices are %3.</source>
        <translation>«%1» no es un valor válido para %2. Los valores posibles son %3.</translation>
    </message>
    <message>
        <source>%1: --table %2 prints this large table.</source>
        <translation>%1: --table %2 imprime esta tabla grande.</translation>
    </message>
    <message>
        <source>Answer y or n.</source>
        <translation>Responda y (sí) o n (no).</translation>
    </message>
    <message>
        <source>An empty line says that it is right.</source>
        <translation>Una línea vacía indica que es correcta.</translation>
    </message>
    <message>
        <source>Standard input ended before the last answer.</source>
        <translation>La entrada estándar terminó antes de la última respuesta.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from 1 to %2, not “%3”.</source>
        <translation>--%1 requiere un número entero de 1 a %2, no «%3».</translation>
    </message>
    <message>
        <source>--%1 takes a number from 0.1 to 20, not “%2”.</source>
        <translation>--%1 requiere un número de 0.1 a 20, no «%2».</translation>
    </message>
    <message>
        <source>--%1 takes a size such as 512M or 8G, not “%2”.</source>
        <translation>--%1 requiere un tamaño como 512M u 8G, no «%2».</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>Give a reference and at least one submission.</source>
        <translation>Indique una referencia y al menos una entrega.</translation>
    </message>
    <message numerus="yes">
        <source>The command takes %n input(s), and got %1.</source>
        <translation>
            <numerusform>El comando requiere %n entrada y recibió %1.</numerusform>
            <numerusform>El comando requiere %n entradas y recibió %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give at least one word. The empty word is &quot;&quot;.</source>
        <translation>Indique al menos una palabra. La palabra vacía es &quot;&quot;.</translation>
    </message>
    <message>
        <source>Standard input can be read only once.</source>
        <translation>La entrada estándar solo se puede leer una vez.</translation>
    </message>
    <message>
        <source>Give a command.</source>
        <translation>Indique un comando.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>No existe el comando «%1».</translation>
    </message>
    <message>
        <source>nerode-cli --help lists them.</source>
        <translation>nerode-cli --help muestra la lista.</translation>
    </message>
    <message>
        <source>nerode-cli %1 --help lists the options.</source>
        <translation>nerode-cli %1 --help muestra las opciones.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>entrada estándar</translation>
    </message>
    <message>
        <source>The format “%1” cannot be read. With --from, choose among %2.</source>
        <translation>No se puede leer el formato «%1». Con --from, elija entre %2.</translation>
    </message>
    <message>
        <source>--split-labels reads a comma as “or”, and λ or ε as the empty word.</source>
        <translation>--split-labels lee la coma como «o», y λ o ε como la palabra vacía.</translation>
    </message>
    <message>
        <source>The format “%1” cannot be written. With --to, choose among %2.</source>
        <translation>No se puede escribir el formato «%1». Con --to, elija entre %2.</translation>
    </message>
    <message>
        <source>--states names “%1”, which is no state.</source>
        <translation>--states menciona «%1», que no es un estado.</translation>
    </message>
    <message>
        <source>Standard output could not be written: %1.</source>
        <translation>No se pudo escribir en la salida estándar: %1.</translation>
    </message>
    <message>
        <source>Each step is a file of its own, so give their name with -o.</source>
        <translation>Cada paso va en su propio archivo, así que indique el nombre con -o.</translation>
    </message>
    <message>
        <source>An answer is text, and no picture. Add --steps to draw the steps that lead to it.</source>
        <translation>Una respuesta es texto, no una imagen. Añada --steps para dibujar los pasos que conducen a ella.</translation>
    </message>
    <message>
        <source>Exported to %1 and so on, up to %2.</source>
        <translation>Se exportó a %1 y siguientes, hasta %2.</translation>
    </message>
    <message>
        <source>There is no syntax tree to draw.</source>
        <translation>No hay ningún árbol de derivación que dibujar.</translation>
    </message>
    <message>
        <source>%1: %2 s  %3</source>
        <translation>%1: %2 s  %3</translation>
    </message>
    <message>
        <source>The same for the key steps only</source>
        <translation>Lo mismo, pero solo con los pasos clave</translation>
    </message>
    <message>
        <source>The size of a step as a PNG or a GIF, as a multiple of 1280 × 720</source>
        <translation>El tamaño de un paso en PNG o GIF, como múltiplo de 1280 × 720</translation>
    </message>
    <message>
        <source>Draw a picture in the dark theme</source>
        <translation>Dibujar la imagen con el tema oscuro</translation>
    </message>
    <message>
        <source>The format to write: %1</source>
        <translation>El formato de escritura: %1</translation>
    </message>
    <message>
        <source>Arrange the states anew</source>
        <translation>Reorganizar los estados</translation>
    </message>
    <message>
        <source>Write only these states, and the edges among them</source>
        <translation>Escribir solo estos estados y las aristas entre ellos</translation>
    </message>
    <message>
        <source>The size of a PNG, as a multiple of that on screen. It is 2 if not given</source>
        <translation>El tamaño de un PNG, como múltiplo del tamaño en pantalla. Si no se indica, es 2</translation>
    </message>
    <message>
        <source>Give a picture no background</source>
        <translation>Dejar la imagen sin fondo</translation>
    </message>
    <message>
        <source>Leave trap states out of a picture</source>
        <translation>Omitir los estados trampa en la imagen</translation>
    </message>
    <message>
        <source>Do not keep the automaton inside a PNG or an SVG</source>
        <translation>No incluir el autómata dentro de un PNG o un SVG</translation>
    </message>
    <message>
        <source>A submission must be a DFA</source>
        <translation>Cada entrega debe ser un AFD</translation>
    </message>
    <message>
        <source>It must be a complete DFA</source>
        <translation>Debe ser un AFD completo</translation>
    </message>
    <message>
        <source>It must be a minimal DFA, with or without its trap state</source>
        <translation>Debe ser un AFD mínimo, con o sin su estado trampa</translation>
    </message>
    <message>
        <source>It may have at most so many states</source>
        <translation>Puede tener como máximo este número de estados</translation>
    </message>
    <message>
        <source>A file, or - for standard input</source>
        <translation>Un archivo, o - para la entrada estándar</translation>
    </message>
    <message>
        <source>%1. It is %2 if not given</source>
        <translation>%1. Si no se indica, es %2</translation>
    </message>
    <message>
        <source>%1, such as “%2”</source>
        <translation>%1; por ejemplo, «%2»</translation>
    </message>
    <message>
        <source>Print just this table of the answer, however large, with tabs between its cells</source>
        <translation>Imprimir solo esta tabla de la respuesta, por grande que sea, con tabulaciones entre las celdas</translation>
    </message>
    <message>
        <source>Read more words from a file, one a line</source>
        <translation>Leer más palabras de un archivo, una por línea</translation>
    </message>
    <message>
        <source>Make an exercise that has A as its reference</source>
        <translation>Crear un ejercicio con A como referencia</translation>
    </message>
    <message>
        <source>What the student reads</source>
        <translation>El enunciado que lee el estudiante</translation>
    </message>
    <message>
        <source>A title for the exercise</source>
        <translation>Un título para el ejercicio</translation>
    </message>
    <message>
        <source>Write to a file, and not to standard output</source>
        <translation>Escribir en un archivo en vez de en la salida estándar</translation>
    </message>
    <message>
        <source>Print an answer as JSON</source>
        <translation>Imprimir la respuesta como JSON</translation>
    </message>
    <message>
        <source>The format to read: %1</source>
        <translation>El formato de lectura: %1</translation>
    </message>
    <message>
        <source>Add symbols to the alphabet</source>
        <translation>Añadir símbolos al alfabeto</translation>
    </message>
    <message>
        <source>Read a label a,b as two transitions, and a typed λ or ε as the empty word</source>
        <translation>Leer la etiqueta a,b como dos transiciones, y una λ o ε escrita como la palabra vacía</translation>
    </message>
    <message>
        <source>The most states that a result may have</source>
        <translation>El máximo de estados que puede tener un resultado</translation>
    </message>
    <message>
        <source>The most working memory, such as 8G</source>
        <translation>El máximo de memoria de trabajo; por ejemplo, 8G</translation>
    </message>
    <message>
        <source>The most steps that --steps may print</source>
        <translation>El máximo de pasos que puede imprimir --steps</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostrar esta ayuda</translation>
    </message>
    <message>
        <source>Usage: nerode-cli %1 [OPTIONS]</source>
        <translation>Uso: nerode-cli %1 [OPCIONES]</translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached, or a search was stopped.</source>
        <translation>Código de salida: 0 hecho o sí, 1 no, 2 entrada o uso incorrectos, 3 se alcanzó un límite o se detuvo una búsqueda.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Archivos que se abrirán.</translation>
    </message>
    <message>
        <source>[FILE...]</source>
        <translation>[ARCHIVO...]</translation>
    </message>
    <message>
        <source>%1 is accepted.</source>
        <translation>%1 se acepta.</translation>
    </message>
    <message>
        <source>%1 is rejected.</source>
        <translation>%1 se rechaza.</translation>
    </message>
    <message>
        <source>%1 has no initial state, so it accepts no word.</source>
        <translation>%1 no tiene estado inicial, así que no acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>A run is practised on one word.</source>
        <translation>La ejecución se practica con una sola palabra.</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in the alphabet %3.</source>
        <translation>%1 contiene %2, que no pertenece al alfabeto %3.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>A complete DFA with %1 and %2, over %3.</source>
        <translation>Un AFD completo con %1 y %2, sobre %3.</translation>
    </message>
    <message>
        <source>A partial DFA with %1 and %2, over %3.</source>
        <translation>Un AFD parcial con %1 y %2, sobre %3.</translation>
    </message>
    <message>
        <source>An NFA with %1 and %2, over %3.</source>
        <translation>Un AFN con %1 y %2, sobre %3.</translation>
    </message>
    <message>
        <source>An ε-NFA with %1 and %2, over %3.</source>
        <translation>Un AFN-ε con %1 y %2, sobre %3.</translation>
    </message>
    <message>
        <source>It has %1 and %2, over %3.</source>
        <translation>Tiene %1 y %2, sobre %3.</translation>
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
            <numerusform>%n transición</numerusform>
            <numerusform>%n transiciones</numerusform>
        </translation>
    </message>
    <message>
        <source>The most outputs to list for a word</source>
        <translation>Máximo de salidas que se muestran por palabra</translation>
    </message>
    <message>
        <source>Run a word</source>
        <translation>Ejecutar una palabra</translation>
    </message>
    <message>
        <source>Say whether words are accepted, and what is written for them</source>
        <translation>Indicar si las palabras se aceptan y qué salida producen</translation>
    </message>
    <message>
        <source>Kind and size</source>
        <translation>Tipo y tamaño</translation>
    </message>
    <message>
        <source>Say what kind of automaton this is, and how large</source>
        <translation>Indicar de qué tipo es este autómata y qué tamaño tiene</translation>
    </message>
    <message>
        <source>These symbols were given no replacement, and stay as they are: %1.</source>
        <translation>Estos símbolos no tienen reemplazo y quedan como están: %1.</translation>
    </message>
    <message>
        <source>The symbols of %1 are not in the alphabet, so their images are not used.</source>
        <translation>Los símbolos de %1 no pertenecen al alfabeto, así que sus imágenes no se usan.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella de Kleene</translation>
    </message>
    <message>
        <source>Accept any number of accepted words in a row</source>
        <translation>Aceptar cualquier número de palabras aceptadas, una tras otra</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Clausura positiva</translation>
    </message>
    <message>
        <source>Accept one or more accepted words in a row</source>
        <translation>Aceptar una o más palabras aceptadas, una tras otra</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefijos</translation>
    </message>
    <message>
        <source>Accept the beginnings of accepted words</source>
        <translation>Aceptar los comienzos de las palabras aceptadas</translation>
    </message>
    <message>
        <source>Suffixes</source>
        <translation>Sufijos</translation>
    </message>
    <message>
        <source>Accept the endings of accepted words</source>
        <translation>Aceptar las terminaciones de las palabras aceptadas</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Factores</translation>
    </message>
    <message>
        <source>Accept any unbroken part of an accepted word</source>
        <translation>Aceptar cualquier tramo contiguo de una palabra aceptada</translation>
    </message>
    <message>
        <source>Subsequences</source>
        <translation>Subsecuencias</translation>
    </message>
    <message>
        <source>Accept what is left of an accepted word when symbols are struck out</source>
        <translation>Aceptar lo que queda de una palabra aceptada al tachar símbolos</translation>
    </message>
    <message>
        <source>Supersequences</source>
        <translation>Supersecuencias</translation>
    </message>
    <message>
        <source>Accept an accepted word with any symbols put in</source>
        <translation>Aceptar una palabra aceptada con símbolos cualesquiera intercalados</translation>
    </message>
    <message>
        <source>Minimal words</source>
        <translation>Palabras minimales</translation>
    </message>
    <message>
        <source>Keep the words that have no other accepted word as a subsequence</source>
        <translation>Conservar las palabras que no tienen otra palabra aceptada como subsecuencia</translation>
    </message>
    <message>
        <source>First halves</source>
        <translation>Primeras mitades</translation>
    </message>
    <message>
        <source>Accept the first halves of accepted words of even length</source>
        <translation>Aceptar las primeras mitades de las palabras aceptadas de longitud par</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raíz cuadrada</translation>
    </message>
    <message>
        <source>Accept x if xx is accepted</source>
        <translation>Aceptar x si se acepta xx</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Raíz</translation>
    </message>
    <message>
        <source>Accept x if one of x, xx, xxx and so on is accepted</source>
        <translation>Aceptar x si se acepta x, xx, xxx o cualquier otra potencia de x</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logaritmo</translation>
    </message>
    <message>
        <source>Cyclic shifts</source>
        <translation>Rotaciones</translation>
    </message>
    <message>
        <source>Accept yx if xy is accepted</source>
        <translation>Aceptar yx si se acepta xy</translation>
    </message>
    <message>
        <source>Morphism</source>
        <translation>Homomorfismo</translation>
    </message>
    <message>
        <source>Put a word in the place of each symbol</source>
        <translation>Reemplazar cada símbolo por una palabra</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Inverse morphism</source>
        <translation>Homomorfismo inverso</translation>
    </message>
    <message>
        <source>Accept the words whose images are accepted</source>
        <translation>Aceptar las palabras cuyas imágenes se aceptan</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Sustitución</translation>
    </message>
    <message>
        <source>Put the language of an expression in the place of each symbol</source>
        <translation>Reemplazar cada símbolo por el lenguaje de una expresión</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expresiones</translation>
    </message>
    <message>
        <source>Words into a state</source>
        <translation>Palabras hasta un estado</translation>
    </message>
    <message>
        <source>Accept a state&apos;s pre-language: the words that lead to it</source>
        <translation>Aceptar el lenguaje por la izquierda de un estado: las palabras que llevan a él</translation>
    </message>
    <message>
        <source>Words out of a state</source>
        <translation>Palabras desde un estado</translation>
    </message>
    <message>
        <source>Accept a state&apos;s post-language: the words that are accepted from it</source>
        <translation>Aceptar el lenguaje por la derecha de un estado: las palabras que se aceptan desde él</translation>
    </message>
    <message>
        <source>Labels of %1 that are words were taken one symbol at a time.</source>
        <translation>Las etiquetas de %1 que son palabras se tomaron símbolo a símbolo.</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autómata</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>The n-th symbol from the end is a</source>
        <translation>El n-ésimo símbolo desde el final es a</translation>
    </message>
    <message>
        <source>An NFA whose complement is huge</source>
        <translation>Un AFN con un complemento enorme</translation>
    </message>
    <message>
        <source>A DFA whose suffixes need a huge DFA</source>
        <translation>Un AFD cuyos sufijos requieren un AFD enorme</translation>
    </message>
    <message>
        <source>All maps on n states</source>
        <translation>Todas las funciones sobre n estados</translation>
    </message>
    <message>
        <source>A random DFA</source>
        <translation>Un AFD aleatorio</translation>
    </message>
    <message>
        <source>A random NFA</source>
        <translation>Un AFN aleatorio</translation>
    </message>
    <message>
        <source>From a regular expression</source>
        <translation>Desde una expresión regular</translation>
    </message>
    <message>
        <source>Build an automaton with a state for each symbol of an expression, and no ε-moves</source>
        <translation>Construir un autómata con un estado por cada símbolo de una expresión y sin transiciones ε</translation>
    </message>
    <message>
        <source>From a regular expression, by Thompson</source>
        <translation>Desde una expresión regular (Thompson)</translation>
    </message>
    <message>
        <source>Build an automaton for an expression, piece by piece, with ε-moves</source>
        <translation>Construir un autómata para una expresión, pieza a pieza, con transiciones ε</translation>
    </message>
    <message>
        <source>From a grammar</source>
        <translation>Desde una gramática</translation>
    </message>
    <message>
        <source>Build an automaton for a right-linear or a left-linear grammar</source>
        <translation>Construir un autómata para una gramática lineal por la derecha o por la izquierda</translation>
    </message>
    <message>
        <source>Hard or random automaton</source>
        <translation>Autómata difícil o aleatorio</translation>
    </message>
    <message>
        <source>Make an automaton for which a construction blows up, or a random one</source>
        <translation>Crear un autómata con el que una construcción se dispara de tamaño, o uno aleatorio</translation>
    </message>
    <message>
        <source>Size n</source>
        <translation>Tamaño n</translation>
    </message>
    <message>
        <source>Symbols, if random</source>
        <translation>Símbolos, si es aleatorio</translation>
    </message>
    <message>
        <source>Seed, if random</source>
        <translation>Semilla, si es aleatorio</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 accept the same words.</source>
        <translation>Equivalentes: %1 y %2 aceptan las mismas palabras.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is accepted by %2, but not by %3. No shorter word separates them.</source>
        <translation>No equivalentes: %2 acepta %1, pero %3 no. Ninguna palabra más corta los distingue.</translation>
    </message>
    <message>
        <source>Included: every word that %1 accepts, %2 accepts too.</source>
        <translation>Incluido: toda palabra que acepta %1 la acepta también %2.</translation>
    </message>
    <message>
        <source>Not included: %1 is accepted by %2, but not by %3. No shorter word is.</source>
        <translation>No incluido: %2 acepta %1, pero %3 no. No ocurre con ninguna palabra más corta.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted.</source>
        <translation>Vacío: no se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted by all of them.</source>
        <translation>Vacío: no hay ninguna palabra que acepten todos.</translation>
    </message>
    <message>
        <source>Universal: every word over %1 is accepted.</source>
        <translation>Universal: se aceptan todas las palabras sobre %1.</translation>
    </message>
    <message>
        <source>Finite: the number of accepted words is %1.</source>
        <translation>Finito: el número de palabras aceptadas es %1.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted through a loop. With %2, every uvᵏw is accepted.</source>
        <translation>Infinito: %1 se acepta pasando por un ciclo. Con %2, se acepta toda palabra uvᵏw.</translation>
    </message>
    <message>
        <source>Not isomorphic: they do not even agree on the word %1.</source>
        <translation>No isomorfos: ni siquiera coinciden en la palabra %1.</translation>
    </message>
    <message>
        <source>Not isomorphic: they accept the same words, but no renaming of states turns one into the other.</source>
        <translation>No isomorfos: aceptan las mismas palabras, pero no se puede convertir uno en el otro renombrando estados.</translation>
    </message>
    <message>
        <source>Isomorphic: this renaming turns one into the other.</source>
        <translation>Isomorfos: este cambio de nombres convierte uno en el otro.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalencia</translation>
    </message>
    <message>
        <source>Emptiness</source>
        <translation>Vacuidad</translation>
    </message>
    <message>
        <source>Look for an accepted word. Add other automata to look for one that all accept</source>
        <translation>Buscar una palabra aceptada. Añada otros autómatas para buscar una que acepten todos</translation>
    </message>
    <message>
        <source>Finiteness</source>
        <translation>Finitud</translation>
    </message>
    <message>
        <source>Count the accepted words, or show a loop that makes them endless</source>
        <translation>Contar las palabras aceptadas, o mostrar un ciclo por el que son infinitas</translation>
    </message>
    <message>
        <source>Universality</source>
        <translation>Universalidad</translation>
    </message>
    <message>
        <source>Say whether every word over the alphabet is accepted</source>
        <translation>Indicar si se aceptan todas las palabras sobre el alfabeto</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inclusión</translation>
    </message>
    <message>
        <source>Say whether the second accepts every word that the first does</source>
        <translation>Indicar si el segundo acepta todas las palabras que acepta el primero</translation>
    </message>
    <message>
        <source>Isomorphism</source>
        <translation>Isomorfismo</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>No se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>No other word is accepted.</source>
        <translation>No se acepta ninguna otra palabra.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Shortest member</source>
        <translation>Elemento más corto</translation>
    </message>
    <message>
        <source>All members</source>
        <translation>Todos los elementos</translation>
    </message>
    <message>
        <source>(too long)</source>
        <translation>(demasiado larga)</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es). A ✓ says that a member is accepted with that suffix after it, and no two rows are alike.</source>
        <translation>
            <numerusform>El lenguaje tiene %n clase. Un ✓ indica que sus elementos se aceptan seguidos de ese sufijo, y no hay dos filas iguales.</numerusform>
            <numerusform>El lenguaje tiene %n clases. Un ✓ indica que los elementos de la clase se aceptan seguidos de ese sufijo, y no hay dos filas iguales.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word is rejected, and only an accepted one can be pumped.</source>
        <translation>Esta palabra se rechaza, y solo se puede bombear una palabra aceptada.</translation>
    </message>
    <message>
        <source>The language is finite, so no word can be pumped.</source>
        <translation>El lenguaje es finito, así que no se puede bombear ninguna palabra.</translation>
    </message>
    <message numerus="yes">
        <source>The run on this word comes to no state twice. One of at least %n symbol(s) always does.</source>
        <translation>
            <numerusform>La ejecución sobre esta palabra no repite ningún estado. Con una de al menos %n símbolo siempre se repite alguno.</numerusform>
            <numerusform>La ejecución sobre esta palabra no repite ningún estado. Con una de al menos %n símbolos siempre se repite alguno.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uvw with %2. Every uvᵏw is accepted: for k = %3 that is %4.</source>
        <translation>%1 es uvw con %2. Se acepta toda palabra uvᵏw: para k = %3 resulta %4.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation>Eliminación de estados</translation>
    </message>
    <message>
        <source>Kleene’s tables</source>
        <translation>Tablas de Kleene</translation>
    </message>
    <message>
        <source>Arden’s equations</source>
        <translation>Ecuaciones de Arden</translation>
    </message>
    <message>
        <source>States to take first</source>
        <translation>Estados que se toman primero</translation>
    </message>
    <message>
        <source>Accepted word</source>
        <translation>Palabra aceptada</translation>
    </message>
    <message>
        <source>Write a regular expression for the language</source>
        <translation>Escribir una expresión regular para el lenguaje</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>Write a right-linear or a left-linear grammar for the language</source>
        <translation>Escribir una gramática lineal por la derecha o por la izquierda para el lenguaje</translation>
    </message>
    <message>
        <source>Make grammars left-linear</source>
        <translation>Generar gramáticas lineales por la izquierda</translation>
    </message>
    <message>
        <source>List words</source>
        <translation>Enumerar palabras</translation>
    </message>
    <message>
        <source>List the accepted words, by length and then by symbol</source>
        <translation>Enumerar las palabras aceptadas, por longitud y luego por orden de símbolos</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Count words</source>
        <translation>Contar palabras</translation>
    </message>
    <message>
        <source>Count the accepted words of each length</source>
        <translation>Contar las palabras aceptadas de cada longitud</translation>
    </message>
    <message>
        <source>Up to the length</source>
        <translation>Hasta la longitud</translation>
    </message>
    <message>
        <source>Myhill–Nerode classes</source>
        <translation>Clases de Myhill–Nerode</translation>
    </message>
    <message>
        <source>List the classes of words that no suffix tells apart</source>
        <translation>Enumerar las clases de palabras que ningún sufijo distingue</translation>
    </message>
    <message>
        <source>Pump a word</source>
        <translation>Bombear una palabra</translation>
    </message>
    <message>
        <source>Times k</source>
        <translation>Repeticiones k</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 no pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>%1 is in the language, with just one syntax tree.</source>
        <translation>%1 pertenece al lenguaje y tiene un único árbol de derivación.</translation>
    </message>
    <message>
        <source>%1 is in the language. It is ambiguous: here are two of its syntax trees.</source>
        <translation>%1 pertenece al lenguaje. Es ambigua: estos son dos de sus árboles de derivación.</translation>
    </message>
    <message>
        <source>A leftmost derivation</source>
        <translation>Una derivación por la izquierda</translation>
    </message>
    <message>
        <source>A rightmost derivation</source>
        <translation>Una derivación por la derecha</translation>
    </message>
    <message>
        <source>A derivation</source>
        <translation>Una derivación</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>%1 is not in the language: the search has tried every form that could lead to it.</source>
        <translation>%1 no pertenece al lenguaje: la búsqueda ha probado todas las formas sentenciales que podrían generarla.</translation>
    </message>
    <message>
        <source>The bound is %L1 forms, each at most %L2 symbols longer than the word.</source>
        <translation>La cota es de %L1 formas sentenciales, cada una con a lo sumo %L2 símbolos más que la palabra.</translation>
    </message>
    <message>
        <source>A derivation of %1 was not found within the bound. There may still be one.</source>
        <translation>No se encontró una derivación de %1 dentro de la cota. Aun así, puede que exista.</translation>
    </message>
    <message>
        <source>Chomsky type</source>
        <translation>Tipo de Chomsky</translation>
    </message>
    <message>
        <source>Name a grammar’s type, and the rule that keeps it out of the next class</source>
        <translation>Indicar el tipo de una gramática y la regla que la excluye de la clase siguiente</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivación</translation>
    </message>
    <message>
        <source>Derive a word in a grammar, and draw its syntax tree</source>
        <translation>Derivar una palabra en una gramática y dibujar su árbol de derivación</translation>
    </message>
    <message>
        <source>Which variable is replaced first</source>
        <translation>Qué variable se reemplaza primero</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Por la izquierda</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Por la derecha</translation>
    </message>
    <message>
        <source>For types 0 and 1, the most forms to try</source>
        <translation>Para los tipos 0 y 1, el máximo de formas sentenciales que se prueban</translation>
    </message>
    <message>
        <source>For type 0, how much longer than the word a form may be</source>
        <translation>Para el tipo 0, cuánto más larga que la palabra puede ser una forma sentencial</translation>
    </message>
    <message>
        <source>Union, side by side</source>
        <translation>Unión por yuxtaposición</translation>
    </message>
    <message>
        <source>Accept the words that either accepts, by keeping both automata as they are</source>
        <translation>Aceptar las palabras que acepta alguno de los dos, dejando ambos autómatas como están</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenación</translation>
    </message>
    <message>
        <source>Accept a word of the first followed by a word of the second</source>
        <translation>Aceptar una palabra del primero seguida de una palabra del segundo</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>Entrelazado</translation>
    </message>
    <message>
        <source>Accept a word of the first interleaved with a word of the second</source>
        <translation>Aceptar una palabra del primero entrelazada con una palabra del segundo</translation>
    </message>
    <message>
        <source>Left quotient</source>
        <translation>Cociente por la izquierda</translation>
    </message>
    <message>
        <source>Cut a word of the second off the front of a word of the first</source>
        <translation>Quitar una palabra del segundo del principio de una palabra del primero</translation>
    </message>
    <message>
        <source>Right quotient</source>
        <translation>Cociente por la derecha</translation>
    </message>
    <message>
        <source>Cut a word of the second off the end of a word of the first</source>
        <translation>Quitar una palabra del segundo del final de una palabra del primero</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Learning took %1.</source>
        <translation>El aprendizaje requirió %1.</translation>
    </message>
    <message>
        <source>With no variable, the only word is the empty one.</source>
        <translation>Sin variables, la única palabra es la vacía.</translation>
    </message>
    <message>
        <source>A word gives the values of %1, in that order, and words of other lengths need no question.</source>
        <translation>Una palabra da los valores de %1, en ese orden, y no hace falta consultar las palabras de otra longitud.</translation>
    </message>
    <message>
        <source>You will be asked about words over %1.</source>
        <translation>Se le preguntará por palabras sobre %1.</translation>
    </message>
    <message>
        <source>Learn this language</source>
        <translation>Aprender este lenguaje</translation>
    </message>
    <message>
        <source>Let L* find the minimal DFA by asking this automaton questions</source>
        <translation>Dejar que L* halle el AFD mínimo haciendo consultas a este autómata</translation>
    </message>
    <message>
        <source>Learn a Boolean formula</source>
        <translation>Aprender una fórmula booleana</translation>
    </message>
    <message>
        <source>Let L* find the DFA of the values that make a formula true</source>
        <translation>Dejar que L* halle el AFD de los valores que hacen verdadera una fórmula</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Learn my language</source>
        <translation>Aprender mi lenguaje</translation>
    </message>
    <message>
        <source>Answer the questions of L* yourself, about a language that you have in mind</source>
        <translation>Responder personalmente a las consultas de L* sobre un lenguaje que usted tenga en mente</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>First: %1</source>
        <translation>Primero: %1</translation>
    </message>
    <message>
        <source>Second: %1</source>
        <translation>Segundo: %1</translation>
    </message>
    <message>
        <source>With R this language, the outputs for x are g(h⁻¹(x) ∩ R).</source>
        <translation>Si R es este lenguaje, las salidas para x son g(h⁻¹(x) ∩ R).</translation>
    </message>
    <message>
        <source>A Mealy machine writes nothing before it reads, so each output loses its first part, %1.</source>
        <translation>Una máquina de Mealy no escribe nada antes de leer, así que cada salida pierde su primera parte, %1.</translation>
    </message>
    <message>
        <source>What the Moore machine writes before it reads was left out.</source>
        <translation>Se omitió lo que la máquina de Moore escribe antes de leer.</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 write the same for every input.</source>
        <translation>Equivalentes: %1 y %2 escriben lo mismo para toda entrada.</translation>
    </message>
    <message>
        <source>Not equivalent: the input %1 separates them, and no shorter one does.</source>
        <translation>No equivalentes: la entrada %1 las distingue, y ninguna más corta lo hace.</translation>
    </message>
    <message>
        <source>%1 cannot read it.</source>
        <translation>%1 no puede leerla.</translation>
    </message>
    <message>
        <source>%1 writes %2.</source>
        <translation>%1 escribe %2.</translation>
    </message>
    <message>
        <source>To a Mealy machine</source>
        <translation>Convertir en máquina de Mealy</translation>
    </message>
    <message>
        <source>Move the outputs of a Moore machine onto its transitions</source>
        <translation>Trasladar las salidas de una máquina de Moore a sus transiciones</translation>
    </message>
    <message>
        <source>To a Moore machine</source>
        <translation>Convertir en máquina de Moore</translation>
    </message>
    <message>
        <source>Move the outputs of a Mealy machine into its states</source>
        <translation>Trasladar las salidas de una máquina de Mealy a sus estados</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Componer</translation>
    </message>
    <message>
        <source>Feed what the first transducer writes into the second</source>
        <translation>Pasar al segundo transductor lo que escribe el primero</translation>
    </message>
    <message>
        <source>Image of a language</source>
        <translation>Imagen de un lenguaje</translation>
    </message>
    <message>
        <source>Accept what a transducer writes for the words of an automaton</source>
        <translation>Aceptar lo que un transductor escribe para las palabras de un autómata</translation>
    </message>
    <message>
        <source>Preimage of a language</source>
        <translation>Preimagen de un lenguaje</translation>
    </message>
    <message>
        <source>Accept the inputs for which a transducer can write a word of an automaton</source>
        <translation>Aceptar las entradas para las que un transductor puede escribir una palabra de un autómata</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Swap what a transducer reads and writes</source>
        <translation>Intercambiar lo que un transductor lee y lo que escribe</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Dominio</translation>
    </message>
    <message>
        <source>Accept the inputs that have an output</source>
        <translation>Aceptar las entradas que tienen alguna salida</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Accept all that a transducer can write</source>
        <translation>Aceptar todo lo que un transductor puede escribir</translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation>Descomponer</translation>
    </message>
    <message>
        <source>Split a transducer into an inverse morphism, a regular language and a morphism</source>
        <translation>Descomponer un transductor en un homomorfismo inverso, un lenguaje regular y un homomorfismo</translation>
    </message>
    <message>
        <source>Transducer of a morphism</source>
        <translation>Transductor de un homomorfismo</translation>
    </message>
    <message>
        <source>Build the transducer that puts a word in the place of each symbol</source>
        <translation>Construir el transductor que reemplaza cada símbolo por una palabra</translation>
    </message>
    <message>
        <source>Transducer of a substitution</source>
        <translation>Transductor de una sustitución</translation>
    </message>
    <message>
        <source>Build the transducer that puts any word of a language in the place of each symbol</source>
        <translation>Construir el transductor que reemplaza cada símbolo por cualquier palabra de un lenguaje</translation>
    </message>
    <message>
        <source>To a one-way DFA</source>
        <translation>Convertir en AFD unidireccional</translation>
    </message>
    <message>
        <source>Build a DFA for a two-way automaton, as Shepherdson does</source>
        <translation>Construir un AFD para un autómata bidireccional con el método de Shepherdson</translation>
    </message>
    <message>
        <source>Complete DFA</source>
        <translation>AFD completo</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA.</source>
        <translation>El algoritmo necesita un AFD completo.</translation>
    </message>
    <message>
        <source>Brzozowski’s algorithm</source>
        <translation>Algoritmo de Brzozowski</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>invertir</translation>
    </message>
    <message>
        <source>determinize</source>
        <translation>determinizar</translation>
    </message>
    <message>
        <source>reverse again</source>
        <translation>invertir de nuevo</translation>
    </message>
    <message>
        <source>determinize again</source>
        <translation>determinizar de nuevo</translation>
    </message>
    <message>
        <source>the result is minimal</source>
        <translation>el resultado es mínimo</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>DFA of the reversed language</source>
        <translation>AFD del lenguaje reverso</translation>
    </message>
    <message>
        <source>Reversed again</source>
        <translation>Invertido de nuevo</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínimo</translation>
    </message>
    <message numerus="yes">
        <source>Reversed twice, the language is the input’s again. No two of the sets accept the same words, because each word leads to just one state of the first DFA. So this DFA, with %n state(s), is minimal.</source>
        <translation>
            <numerusform>Tras invertirlo dos veces, el lenguaje vuelve a ser el de la entrada. No hay dos conjuntos que acepten las mismas palabras, porque cada palabra lleva a un solo estado del primer AFD. Por tanto, este AFD, con %n estado, es mínimo.</numerusform>
            <numerusform>Tras invertirlo dos veces, el lenguaje vuelve a ser el de la entrada. No hay dos conjuntos que acepten las mismas palabras, porque cada palabra lleva a un solo estado del primer AFD. Por tanto, este AFD, con %n estados, es mínimo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The algorithm to use</source>
        <translation>El algoritmo que se usa</translation>
    </message>
    <message>
        <source>Hopcroft</source>
        <translation>Hopcroft</translation>
    </message>
    <message>
        <source>Moore’s rounds</source>
        <translation>Rondas de Moore</translation>
    </message>
    <message>
        <source>Table filling</source>
        <translation>Llenado de tabla</translation>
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
        <translation>Construir el menor AFD completo para las mismas palabras, o la menor máquina para las mismas salidas</translation>
    </message>
    <message>
        <source>The words act on the states of the minimal complete DFA, which are named d0, d1 and so on.</source>
        <translation>Las palabras actúan sobre los estados del AFD completo mínimo, que se llaman d0, d1, etc.</translation>
    </message>
    <message>
        <source>The monoid has %1, with %2, in %3.</source>
        <translation>El monoide tiene %1, con %2, en %3.</translation>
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
            <numerusform>%Ln D-clase</numerusform>
            <numerusform>%Ln D-clases</numerusform>
        </translation>
    </message>
    <message>
        <source>A 1 says that %1 leads from the row’s state to the column’s.</source>
        <translation>Un 1 indica que %1 lleva del estado de la fila al de la columna.</translation>
    </message>
    <message>
        <source>Syntactic monoid</source>
        <translation>Monoide sintáctico</translation>
    </message>
    <message>
        <source>List the monoid of the language, and say whether that is star-free</source>
        <translation>Mostrar el monoide del lenguaje e indicar si este es libre de estrella</translation>
    </message>
    <message>
        <source>Transition monoid</source>
        <translation>Monoide de transiciones</translation>
    </message>
    <message>
        <source>List what words do to the states of this automaton</source>
        <translation>Mostrar cómo actúan las palabras sobre los estados de este autómata</translation>
    </message>
    <message>
        <source>Boolean matrices</source>
        <translation>Matrices booleanas</translation>
    </message>
    <message>
        <source>Show the matrix of each symbol, and their product along a word</source>
        <translation>Mostrar la matriz de cada símbolo y su producto a lo largo de una palabra</translation>
    </message>
    <message>
        <source>Cayley automaton</source>
        <translation>Autómata de Cayley</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the elements of the syntactic monoid</source>
        <translation>Construir el AFD cuyos estados son los elementos del monoide sintáctico</translation>
    </message>
    <message>
        <source>Transformation automaton</source>
        <translation>Autómata de transformaciones</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the matrices of words</source>
        <translation>Construir el AFD cuyos estados son las matrices de las palabras</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>%1 requiere un número entero de %2 a %3, no «%4».</translation>
    </message>
    <message>
        <source>%1 needs --%2, as in “%3”.</source>
        <translation>%1 necesita --%2, como en «%3».</translation>
    </message>
    <message>
        <source>Practice is for automata of at most %1 states, and this would take a larger one.</source>
        <translation>La práctica admite autómatas de hasta %1 estados, y aquí haría falta uno mayor.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n input(s).</source>
        <translation>
            <numerusform>%1 requiere %n entrada.</numerusform>
            <numerusform>%1 requiere %n entradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no steps to show.</source>
        <translation>%1 no tiene pasos que mostrar.</translation>
    </message>
    <message>
        <source>%1 has no steps to practise.</source>
        <translation>%1 no tiene pasos que practicar.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Linear sets</source>
        <translation>Conjuntos lineales</translation>
    </message>
    <message numerus="yes">
        <source>The vector must have %n number(s).</source>
        <translation>
            <numerusform>El vector debe tener %n número.</numerusform>
            <numerusform>El vector debe tener %n números.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the image.</source>
        <translation>%1 pertenece a la imagen.</translation>
    </message>
    <message>
        <source>%1 is not in the image.</source>
        <translation>%1 no pertenece a la imagen.</translation>
    </message>
    <message>
        <source>The image is empty.</source>
        <translation>La imagen es vacía.</translation>
    </message>
    <message numerus="yes">
        <source>The image is the union of %Ln linear set(s).</source>
        <translation>
            <numerusform>La imagen consta de %Ln conjunto lineal.</numerusform>
            <numerusform>La imagen es la unión de %Ln conjuntos lineales.</numerusform>
        </translation>
    </message>
    <message>
        <source>A word’s vector is the sum of its symbols’ weights.</source>
        <translation>El vector de una palabra es la suma de los pesos de sus símbolos.</translation>
    </message>
    <message>
        <source>A word’s vector counts its symbols, in the order %1.</source>
        <translation>El vector de una palabra cuenta sus símbolos, en el orden %1.</translation>
    </message>
    <message>
        <source>The first number goes right, and the second up.</source>
        <translation>El primer número crece hacia la derecha, y el segundo, hacia arriba.</translation>
    </message>
    <message>
        <source>The numbers are too large for a plot.</source>
        <translation>Los números son demasiado grandes para una gráfica.</translation>
    </message>
    <message>
        <source>A plot takes at most two symbols, or weights in at most two dimensions.</source>
        <translation>Una gráfica admite como máximo dos símbolos, o pesos de hasta dos dimensiones.</translation>
    </message>
    <message>
        <source>Parikh image</source>
        <translation>Imagen de Parikh</translation>
    </message>
    <message>
        <source>Describe how often the symbols occur in the accepted words, or what their weights add up to</source>
        <translation>Describir cuántas veces aparecen los símbolos en las palabras aceptadas, o cuánto suman sus pesos</translation>
    </message>
    <message>
        <source>Weights, if any</source>
        <translation>Pesos, si los hay</translation>
    </message>
    <message>
        <source>A vector to look for</source>
        <translation>Vector que se busca</translation>
    </message>
    <message>
        <source>%1 is not a DFA, so it was determinized first.</source>
        <translation>%1 no es un AFD, así que primero se determinizó.</translation>
    </message>
    <message>
        <source>The transitions that %1 lacks were sent to a trap state, ∅.</source>
        <translation>Las transiciones que le faltan a %1 se dirigieron a un estado trampa, ∅.</translation>
    </message>
    <message>
        <source>The alphabets differ, so they were united: %1.</source>
        <translation>Los alfabetos son distintos, así que se unieron: %1.</translation>
    </message>
    <message>
        <source>The %1-moves were removed first.</source>
        <translation>Primero se eliminaron las transiciones %1.</translation>
    </message>
    <message>
        <source>No state is named “%1”.</source>
        <translation>Ningún estado se llama «%1».</translation>
    </message>
    <message>
        <source>%1 is not in the alphabet.</source>
        <translation>%1 no pertenece al alfabeto.</translation>
    </message>
    <message>
        <source>the image of %1</source>
        <translation>la imagen de %1</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Give partial DFAs, with no trap state</source>
        <translation>Generar AFD parciales, sin estado trampa</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>Accept the words that both accept</source>
        <translation>Aceptar las palabras que aceptan ambos</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Accept the words that either accepts</source>
        <translation>Aceptar las palabras que acepta alguno de los dos</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Accept the words that only the first accepts</source>
        <translation>Aceptar las palabras que solo acepta el primero</translation>
    </message>
    <message>
        <source>Symmetric difference</source>
        <translation>Diferencia simétrica</translation>
    </message>
    <message>
        <source>Accept the words that exactly one accepts</source>
        <translation>Aceptar las palabras que acepta exactamente uno</translation>
    </message>
    <message>
        <source>The fundamental automaton</source>
        <translation>El autómata fundamental</translation>
    </message>
    <message>
        <source>Its states are the sets of atoms that lie within a quotient of the language.</source>
        <translation>Sus estados son los conjuntos de átomos contenidos en un cociente del lenguaje.</translation>
    </message>
    <message>
        <source>The canonical automaton</source>
        <translation>El autómata canónico</translation>
    </message>
    <message>
        <source>Its states are the intersections of the language’s quotients, as sets of atoms.</source>
        <translation>Sus estados son las intersecciones de los cocientes del lenguaje, como conjuntos de átomos.</translation>
    </message>
    <message>
        <source>%1 takes a number of seconds, not “%2”.</source>
        <translation>%1 requiere un número de segundos, no «%2».</translation>
    </message>
    <message numerus="yes">
        <source>No NFA for the language has fewer than these %Ln state(s).</source>
        <translation>
            <numerusform>Ningún AFN para el lenguaje tiene menos de %Ln estado, como este.</numerusform>
            <numerusform>Ningún AFN para el lenguaje tiene menos que estos %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>A minimal NFA has at least %L1 and at most %L2 states.</source>
        <translation>Un AFN mínimo tiene entre %L1 y %L2 estados.</translation>
    </message>
    <message>
        <source>No smaller selection covers the language, but a smaller NFA may exist. Minimal NFA finds out.</source>
        <translation>Ninguna selección menor cubre el lenguaje, pero puede existir un AFN más pequeño. «AFN mínimo» lo averigua.</translation>
    </message>
    <message>
        <source>The search was stopped, so this is only the best NFA so far.</source>
        <translation>La búsqueda se detuvo, así que este es solo el mejor AFN hallado hasta ahora.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Forward stability</source>
        <translation>Estabilidad hacia delante</translation>
    </message>
    <message>
        <source>Backward stability</source>
        <translation>Estabilidad hacia atrás</translation>
    </message>
    <message>
        <source>Both, by turns</source>
        <translation>Ambos, por turnos</translation>
    </message>
    <message>
        <source>Seconds after which the best NFA so far is given</source>
        <translation>Segundos tras los que se da el mejor AFN hallado</translation>
    </message>
    <message>
        <source>Reduce</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Merge the states of an NFA by its coarsest stable partition</source>
        <translation>Fusionar los estados de un AFN según su partición estable más gruesa</translation>
    </message>
    <message>
        <source>Small NFA</source>
        <translation>AFN pequeño</translation>
    </message>
    <message>
        <source>Search for a small NFA, as Matz and Potthoff do</source>
        <translation>Buscar un AFN pequeño con el método de Matz y Potthoff</translation>
    </message>
    <message>
        <source>Minimal NFA</source>
        <translation>AFN mínimo</translation>
    </message>
    <message>
        <source>Find an NFA with the fewest states</source>
        <translation>Hallar un AFN con el menor número de estados</translation>
    </message>
    <message>
        <source>Fundamental automaton</source>
        <translation>Autómata fundamental</translation>
    </message>
    <message>
        <source>Build the automaton of all sets of atoms, into which every NFA maps</source>
        <translation>Construir el autómata de todos los conjuntos de átomos, en el que todo AFN tiene imagen</translation>
    </message>
    <message>
        <source>Canonical automaton</source>
        <translation>Autómata canónico</translation>
    </message>
    <message>
        <source>Build the smallest automaton into which every NFA maps</source>
        <translation>Construir el menor autómata en el que todo AFN tiene imagen</translation>
    </message>
    <message>
        <source>The powerset construction</source>
        <translation>La construcción de subconjuntos</translation>
    </message>
    <message>
        <source>DFA</source>
        <translation>AFD</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Reverso</translation>
    </message>
    <message>
        <source>No word is accepted, so no state is of use.</source>
        <translation>No se acepta ninguna palabra, así que ningún estado es útil.</translation>
    </message>
    <message>
        <source>Determinize</source>
        <translation>Determinizar</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Invertir</translation>
    </message>
    <message>
        <source>Accept each word backwards</source>
        <translation>Aceptar cada palabra al revés</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementar</translation>
    </message>
    <message>
        <source>Accept exactly the words that were rejected</source>
        <translation>Aceptar exactamente las palabras que se rechazaban</translation>
    </message>
    <message>
        <source>Remove ε-moves</source>
        <translation>Eliminar transiciones ε</translation>
    </message>
    <message>
        <source>Accept the same words without ε-moves</source>
        <translation>Aceptar las mismas palabras sin transiciones ε</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Completar</translation>
    </message>
    <message>
        <source>Send each missing transition to a trap state</source>
        <translation>Dirigir a un estado trampa cada transición que falte</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Podar</translation>
    </message>
    <message>
        <source>Remove the unreachable and the dead states</source>
        <translation>Eliminar los estados inaccesibles y los muertos</translation>
    </message>
    <message>
        <source>No state is initial.</source>
        <translation>Ningún estado es inicial.</translation>
    </message>
    <message>
        <source>Several states are initial: %1.</source>
        <translation>Hay varios estados iniciales: %1.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3.</source>
        <translation>%1 va a %2 con %3.</translation>
    </message>
    <message>
        <source>%1 reads the word %2 in one transition.</source>
        <translation>%1 lee la palabra %2 en una sola transición.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n transition(s) on %2.</source>
        <translation>
            <numerusform>%1 tiene %n transición con %2.</numerusform>
            <numerusform>%1 tiene %n transiciones con %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lacks a transition on %2.</source>
        <translation>A %1 le falta una transición con %2.</translation>
    </message>
    <message>
        <source>Unreachable: %1.</source>
        <translation>Inaccesibles: %1.</translation>
    </message>
    <message>
        <source>No state is final.</source>
        <translation>Ningún estado es final.</translation>
    </message>
    <message>
        <source>Dead, with no way to a final state: %1.</source>
        <translation>Muertos, sin camino a un estado final: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %Ln more like it.</source>
        <translation>
            <numerusform>Hay %Ln caso similar más.</numerusform>
            <numerusform>Hay %Ln casos similares más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Raise it with %1.</source>
        <translation>Auméntelo con %1.</translation>
    </message>
    <message>
        <source>This needs at least %1 states, and the limit is %2.</source>
        <translation>Se necesitan al menos %1 estados, y el límite es %2.</translation>
    </message>
    <message>
        <source>Written out, this has at least %1 symbols, and the limit is %2.</source>
        <translation>Escrito por extenso, esto tiene al menos %1 símbolos, y el límite es %2.</translation>
    </message>
    <message>
        <source>This needs at least %1 of memory, and the limit is %2.</source>
        <translation>Se necesitan al menos %1 de memoria, y el límite es %2.</translation>
    </message>
    <message>
        <source>The walkthrough has at least %1 steps, and the limit is %2.</source>
        <translation>La explicación tiene al menos %1 pasos, y el límite es %2.</translation>
    </message>
    <message>
        <source>The file has at least %1, and the limit is %2.</source>
        <translation>El archivo ocupa al menos %1, y el límite es %2.</translation>
    </message>
    <message>
        <source>The input is nested at least %1 levels deep, and the limit is %2.</source>
        <translation>La entrada tiene al menos %1 niveles de anidamiento, y el límite es %2.</translation>
    </message>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>El equipo se quedó sin memoria.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>This is a fault in Nerode: %1.</source>
        <translation>Esto es un error de Nerode: %1.</translation>
    </message>
    <message>
        <source>It is aperiodic, so the language is star-free.</source>
        <translation>Es aperiódico, así que el lenguaje es libre de estrella.</translation>
    </message>
    <message>
        <source>It is aperiodic.</source>
        <translation>Es aperiódico.</translation>
    </message>
    <message>
        <source>It is not aperiodic: the powers of %1 go round a cycle of %2 elements.</source>
        <translation>No es aperiódico: las potencias de %1 recorren un ciclo de %2 elementos.</translation>
    </message>
    <message>
        <source>So the language is not star-free.</source>
        <translation>Por tanto, el lenguaje no es libre de estrella.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptada</translation>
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
        <translation>Cada elemento lleva el nombre de su primera palabra. Bajo cada estado figura adónde lo lleva esa palabra.</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Relaciones</translation>
    </message>
    <message>
        <source>Replacing left by right, as long as that can be done, turns any word into the name of its element.</source>
        <translation>Al reemplazar el lado izquierdo por el derecho mientras sea posible, toda palabra se convierte en el nombre de su elemento.</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Igual a</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Productos</translation>
    </message>
    <message>
        <source>The row’s element, and then the column’s.</source>
        <translation>Primero el elemento de la fila y luego el de la columna.</translation>
    </message>
    <message>
        <source>Egg box</source>
        <translation>Caja de huevos</translation>
    </message>
    <message>
        <source>Each box is a D-class, with an R-class in each row and an L-class in each column. A star marks an idempotent, and a cell that holds one is a group.</source>
        <translation>Cada caja es una D-clase, con una R-clase en cada fila y una L-clase en cada columna. Una estrella señala un idempotente, y la celda que contiene uno es un grupo.</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Árbol de derivación</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma sentencial</translation>
    </message>
    <message>
        <source>Start with %1.</source>
        <translation>Se parte de %1.</translation>
    </message>
    <message>
        <source>Apply %1 at symbol %2, which gives %3.</source>
        <translation>Se aplica %1 en el símbolo %2 y se obtiene %3.</translation>
    </message>
    <message>
        <source>That is the word.</source>
        <translation>Esa es la palabra.</translation>
    </message>
    <message>
        <source>Edges with expressions</source>
        <translation>Aristas con expresiones</translation>
    </message>
    <message>
        <source>add a new start and a new end</source>
        <translation>añadir un inicio y un fin nuevos</translation>
    </message>
    <message>
        <source>for each other state q, with its loop s:</source>
        <translation>para cada otro estado q, con bucle s:</translation>
    </message>
    <message>
        <source>  for each way p → q → p′, on r and t:</source>
        <translation>  para cada p → q → p′, con r y t:</translation>
    </message>
    <message>
        <source>    add r s* t to the edge p → p′</source>
        <translation>    añadir r s* t a la arista p → p′</translation>
    </message>
    <message>
        <source>  remove q</source>
        <translation>  eliminar q</translation>
    </message>
    <message>
        <source>the last edge is the expression</source>
        <translation>la última arista es la expresión</translation>
    </message>
    <message>
        <source>A new start leads to the initial states, and the final states lead to a new end. From now on an edge carries an expression.</source>
        <translation>Un nuevo inicio lleva a los estados iniciales, y los estados finales llevan a un nuevo fin. Desde ahora, cada arista lleva una expresión.</translation>
    </message>
    <message>
        <source>States on no accepting path are left out.</source>
        <translation>Se omiten los estados que no están en ningún camino de aceptación.</translation>
    </message>
    <message numerus="yes">
        <source>Take out %1. There are %n way(s) through it to replace.</source>
        <translation>
            <numerusform>Se elimina %1. Hay que reemplazar %n camino que pasa por él.</numerusform>
            <numerusform>Se elimina %1. Hay que reemplazar %n caminos que pasan por él.</numerusform>
        </translation>
    </message>
    <message>
        <source>A way through it may go round its loop, %1, any number of times.</source>
        <translation>Un camino que pase por él puede recorrer su bucle, %1, cualquier número de veces.</translation>
    </message>
    <message>
        <source>No path needs %1 any more, so it goes.</source>
        <translation>Ningún camino necesita ya %1, así que desaparece.</translation>
    </message>
    <message>
        <source>No edge leads from the start to the end, so the expression is ∅.</source>
        <translation>Ninguna arista va del inicio al fin, así que la expresión es ∅.</translation>
    </message>
    <message>
        <source>One edge is left, and its label describes the language: %1.</source>
        <translation>Queda una sola arista, y su etiqueta describe el lenguaje: %1.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>%1 and then %2</source>
        <translation>%1 y luego %2</translation>
    </message>
    <message>
        <source>%1, then %2, then %3</source>
        <translation>%1, luego %2 y después %3</translation>
    </message>
    <message>
        <source>A new edge reads that: %1.</source>
        <translation>Una nueva arista lee eso mismo: %1.</translation>
    </message>
    <message>
        <source>Together with the direct edge, %1, that makes %2.</source>
        <translation>Junto con la arista directa, %1, resulta %2.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 reads %4.</source>
        <translation>El camino de %1 a %3 pasando por %2 lee %4.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Ecuaciones</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Incógnita</translation>
    </message>
    <message>
        <source>Let X[p] be the words that are accepted from the state p. The language L is that of the initial states: %1.</source>
        <translation>Sea X[p] el conjunto de las palabras que se aceptan desde el estado p. El lenguaje L es el de los estados iniciales: %1.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there, or is empty, since %1 is final: %2.</source>
        <translation>Una palabra desde %1 toma una de sus transiciones y sigue desde allí, o es vacía, ya que %1 es final: %2.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there: %2.</source>
        <translation>Una palabra desde %1 toma una de sus transiciones y sigue desde allí: %2.</translation>
    </message>
    <message>
        <source>Substitute for %1 in the equation of %2, and collect like terms: %3.</source>
        <translation>Se sustituye %1 en la ecuación de %2 y se agrupan los términos semejantes: %3.</translation>
    </message>
    <message>
        <source>No unknown is left in the equation of L, so the language is %1.</source>
        <translation>No quedan incógnitas en la ecuación de L, así que el lenguaje es %1.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, after %2. By Arden’s lemma, X = rX | s has the least solution r*s, so %3.</source>
        <translation>%1 aparece en su propia ecuación, tras %2. Por el lema de Arden, la menor solución de X = rX | s es r*s, así que %3.</translation>
    </message>
    <message>
        <source>Equations and Arden’s lemma</source>
        <translation>Ecuaciones y lema de Arden</translation>
    </message>
    <message>
        <source>write an equation for each state</source>
        <translation>escribir una ecuación por estado</translation>
    </message>
    <message>
        <source>for each unknown X:</source>
        <translation>para cada incógnita X:</translation>
    </message>
    <message>
        <source>  if X = rX | s, then X = r*s</source>
        <translation>  si X = rX | s, entonces X = r*s</translation>
    </message>
    <message>
        <source>  put X into the equations that are left</source>
        <translation>  sustituir X en las ecuaciones restantes</translation>
    </message>
    <message>
        <source>L is the expression</source>
        <translation>L es la expresión</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Clases</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primero</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>If the automata are equivalent, their initial states accept the same words. Assume that, and see what follows.</source>
        <translation>Si los autómatas son equivalentes, sus estados iniciales aceptan las mismas palabras. Supongámoslo y veamos qué se deduce.</translation>
    </message>
    <message>
        <source>After %1, the first is in %2 and the second in %3.</source>
        <translation>Tras %1, el primero está en %2 y el segundo en %3.</translation>
    </message>
    <message>
        <source>Only the first is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Solo el primero es final, así que solo él acepta %1: no son equivalentes.</translation>
    </message>
    <message>
        <source>Only the second is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Solo el segundo es final, así que solo él acepta %1: no son equivalentes.</translation>
    </message>
    <message>
        <source>Both are in class %1 already, so nothing new follows.</source>
        <translation>Ambos están ya en la clase %1, así que no se deduce nada nuevo.</translation>
    </message>
    <message>
        <source>They agree on being final or not, so they come together in class %1. Their successors must agree too, and join the queue.</source>
        <translation>Coinciden en ser finales o no, así que se reúnen en la clase %1. Sus sucesores también deben coincidir, y entran en la cola.</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>fusionada</translation>
    </message>
    <message>
        <source>Hopcroft and Karp’s test</source>
        <translation>Prueba de Hopcroft y Karp</translation>
    </message>
    <message>
        <source>queue the pair of initial states</source>
        <translation>encolar el par de estados iniciales</translation>
    </message>
    <message>
        <source>while the queue holds a pair (p, q):</source>
        <translation>mientras haya un par (p, q) en la cola:</translation>
    </message>
    <message>
        <source>  if just one is final: not equivalent</source>
        <translation>  si solo uno es final: no equivalentes</translation>
    </message>
    <message>
        <source>  if they are in one class: go on</source>
        <translation>  si están en la misma clase: seguir</translation>
    </message>
    <message>
        <source>  unite their classes, queue their successors</source>
        <translation>  unir sus clases, encolar sus sucesores</translation>
    </message>
    <message>
        <source>equivalent</source>
        <translation>equivalentes</translation>
    </message>
    <message>
        <source>The queue is empty. Every word leads the two into one class, and no class mixes final and other states, so they are equivalent.</source>
        <translation>La cola está vacía. Toda palabra lleva a ambos a una misma clase, y ninguna clase mezcla estados finales y no finales, así que son equivalentes.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word from %1 may be %3 and then a word from %2:</source>
        <translation>%1 va a %2 con %3, así que una palabra desde %1 puede ser %3 y luego una palabra desde %2:</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word into %2 may be a word into %1 and then %3:</source>
        <translation>%1 va a %2 con %3, así que una palabra hasta %2 puede ser una palabra hasta %1 y luego %3:</translation>
    </message>
    <message>
        <source>%1 is final, so a word may end there:</source>
        <translation>%1 es final, así que una palabra puede terminar ahí:</translation>
    </message>
    <message>
        <source>%1 is initial, so the empty word leads there:</source>
        <translation>%1 es inicial, así que la palabra vacía lleva ahí:</translation>
    </message>
    <message>
        <source>%1 is initial, so its words are in the language:</source>
        <translation>%1 es inicial, así que sus palabras pertenecen al lenguaje:</translation>
    </message>
    <message>
        <source>%1 is final, so the words into it are in the language:</source>
        <translation>%1 es final, así que las palabras que llevan a él pertenecen al lenguaje:</translation>
    </message>
    <message>
        <source>The rule %1 has several symbols, so it becomes a chain from %2 to %3, with a new state between each two.</source>
        <translation>La regla %1 tiene varios símbolos, así que se convierte en una sucesión de transiciones de %2 a %3, con un estado nuevo entre cada dos.</translation>
    </message>
    <message>
        <source>The rule %1 becomes a transition from %2 to %3 on %4.</source>
        <translation>La regla %1 se convierte en una transición de %2 a %3 con %4.</translation>
    </message>
    <message>
        <source>A right-linear grammar</source>
        <translation>Una gramática lineal por la derecha</translation>
    </message>
    <message>
        <source>A left-linear grammar</source>
        <translation>Una gramática lineal por la izquierda</translation>
    </message>
    <message>
        <source>a variable for each state</source>
        <translation>una variable por estado</translation>
    </message>
    <message>
        <source>for p → q on c: P → cQ</source>
        <translation>para p → q con c: P → cQ</translation>
    </message>
    <message>
        <source>for p → q on c: Q → Pc</source>
        <translation>para p → q con c: Q → Pc</translation>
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
        <translation>una derivación describe una ejecución</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Produce</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that are accepted from it. The start variable is %1.</source>
        <translation>Cada estado recibe una variable, para las palabras que se aceptan desde él. La variable inicial es %1.</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that lead to it. The start variable is %1.</source>
        <translation>Cada estado recibe una variable, para las palabras que llevan a él. La variable inicial es %1.</translation>
    </message>
    <message>
        <source>Each derivation of a word follows an accepting run on it, so the grammar has the automaton&apos;s language.</source>
        <translation>Cada derivación de una palabra sigue una ejecución que la acepta, así que la gramática genera el lenguaje del autómata.</translation>
    </message>
    <message>
        <source>From a right-linear grammar</source>
        <translation>Desde una gramática lineal por la derecha</translation>
    </message>
    <message>
        <source>From a left-linear grammar</source>
        <translation>Desde una gramática lineal por la izquierda</translation>
    </message>
    <message>
        <source>a state for each variable, and one more</source>
        <translation>un estado por variable, y uno más</translation>
    </message>
    <message>
        <source>for A → wB: a path A → B on w</source>
        <translation>para A → wB: un camino A → B con w</translation>
    </message>
    <message>
        <source>for A → Bw: a path B → A on w</source>
        <translation>para A → Bw: un camino B → A con w</translation>
    </message>
    <message>
        <source>for A → w: a path A → end on w</source>
        <translation>para A → w: un camino A → fin con w</translation>
    </message>
    <message>
        <source>for A → w: a path start → A on w</source>
        <translation>para A → w: un camino inicio → A con w</translation>
    </message>
    <message>
        <source>a run spells a derivation</source>
        <translation>una ejecución describe una derivación</translation>
    </message>
    <message>
        <source>Each variable becomes a state. The start variable, %1, is initial, and a new state, %2, is final.</source>
        <translation>Cada variable se convierte en un estado. La variable inicial, %1, es el estado inicial, y un estado nuevo, %2, es el final.</translation>
    </message>
    <message>
        <source>Each variable becomes a state. This grammar writes a word from its end, so the start variable, %1, is final, and a new state, %2, is initial.</source>
        <translation>Cada variable se convierte en un estado. Esta gramática escribe las palabras desde el final, así que la variable inicial, %1, es el estado final, y un estado nuevo, %2, es el inicial.</translation>
    </message>
    <message>
        <source>Each accepting run follows a derivation of its word, so the automaton has the grammar&apos;s language.</source>
        <translation>Cada ejecución de aceptación sigue una derivación de su palabra, así que el autómata acepta el lenguaje de la gramática.</translation>
    </message>
    <message>
        <source>blocks ← {final, not final}</source>
        <translation>bloques ← {finales, no finales}</translation>
    </message>
    <message>
        <source>queue the smaller one with each symbol</source>
        <translation>encolar el menor con cada símbolo</translation>
    </message>
    <message>
        <source>while the queue holds a splitter (S, c):</source>
        <translation>mientras haya un divisor (S, c) en la cola:</translation>
    </message>
    <message>
        <source>  X ← states that c takes into S</source>
        <translation>  X ← estados que c lleva a S</translation>
    </message>
    <message>
        <source>  for each block that X cuts in two:</source>
        <translation>  para cada bloque que X corta en dos:</translation>
    </message>
    <message>
        <source>    replace it by its two parts</source>
        <translation>    reemplazarlo por sus dos partes</translation>
    </message>
    <message>
        <source>merge each block into one state</source>
        <translation>fusionar cada bloque en un estado</translation>
    </message>
    <message>
        <source>Hopcroft’s algorithm</source>
        <translation>Algoritmo de Hopcroft</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>La cola está vacía.</translation>
    </message>
    <message>
        <source>Queue the smaller block, %1, with each symbol. The other would make the same cuts.</source>
        <translation>Se encola el bloque menor, %1, con cada símbolo. El otro haría los mismos cortes.</translation>
    </message>
    <message>
        <source>Take (%1, %2) from the queue.</source>
        <translation>Se extrae (%1, %2) de la cola.</translation>
    </message>
    <message>
        <source>No state goes into %1 on %2, so nothing splits.</source>
        <translation>Ningún estado va a %1 con %2, así que nada se divide.</translation>
    </message>
    <message>
        <source>On %1, %2 is entered from %3.</source>
        <translation>Con %1, se entra en %2 desde %3.</translation>
    </message>
    <message>
        <source>That cuts no block in two, so nothing splits.</source>
        <translation>Eso no corta ningún bloque en dos, así que nada se divide.</translation>
    </message>
    <message>
        <source>In block %1, the symbol %2 leads into %3 from %4, but not from %5. So it splits into %6 and %7.</source>
        <translation>En el bloque %1, el símbolo %2 lleva a %3 desde %4, pero no desde %5. Por tanto, se divide en %6 y %7.</translation>
    </message>
    <message>
        <source>Paths from the row’s state to the column’s</source>
        <translation>Caminos del estado de la fila al de la columna</translation>
    </message>
    <message>
        <source>At first a path may pass through no state. So a cell holds the direct transitions, and on the diagonal also the empty word.</source>
        <translation>Al principio, los caminos no pueden pasar por ningún estado intermedio. Cada celda contiene, pues, las transiciones directas y, en la diagonal, también la palabra vacía.</translation>
    </message>
    <message>
        <source>Round %1: paths may now also pass through %2.</source>
        <translation>Ronda %1: ahora los caminos también pueden pasar por %2.</translation>
    </message>
    <message>
        <source>That adds nothing to any cell.</source>
        <translation>Eso no añade nada a ninguna celda.</translation>
    </message>
    <message>
        <source>From %1 to %2 there was %3. Through %4 there is also %5, then %6, then %7. Together that is %8.</source>
        <translation>De %1 a %2 se tenía %3. Pasando por %4 se tiene además %5, luego %6 y después %7. En conjunto resulta %8.</translation>
    </message>
    <message>
        <source>The table now holds all paths. Those from an initial to a final state make the language: %1.</source>
        <translation>La tabla ya contiene todos los caminos. Los que van de un estado inicial a uno final forman el lenguaje: %1.</translation>
    </message>
    <message>
        <source>R(i, j) ← the direct steps from i to j</source>
        <translation>R(i, j) ← los pasos directos de i a j</translation>
    </message>
    <message>
        <source>for each state k:</source>
        <translation>para cada estado k:</translation>
    </message>
    <message>
        <source>  for each i and j, from the old table:</source>
        <translation>  para cada i y j, con la tabla anterior:</translation>
    </message>
    <message>
        <source>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</source>
        <translation>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</translation>
    </message>
    <message>
        <source>unite R(initial, final)</source>
        <translation>unir los R(inicial, final)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln membership question(s)</source>
        <translation>
            <numerusform>%Ln consulta de pertenencia</numerusform>
            <numerusform>%Ln consultas de pertenencia</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln equivalence question(s)</source>
        <translation>
            <numerusform>%Ln consulta de equivalencia</numerusform>
            <numerusform>%Ln consultas de equivalencia</numerusform>
        </translation>
    </message>
    <message>
        <source>Hypothesis</source>
        <translation>Hipótesis</translation>
    </message>
    <message>
        <source>Observation table</source>
        <translation>Tabla de observación</translation>
    </message>
    <message>
        <source>Asked so far</source>
        <translation>Consultas hechas</translation>
    </message>
    <message>
        <source>Angluin’s L*</source>
        <translation>L* de Angluin</translation>
    </message>
    <message>
        <source>repeat:</source>
        <translation>repetir:</translation>
    </message>
    <message>
        <source>  ask about each open cell</source>
        <translation>  consultar cada celda vacía</translation>
    </message>
    <message>
        <source>  not closed: add a sample</source>
        <translation>  no cerrada: añadir una muestra</translation>
    </message>
    <message>
        <source>  not consistent: add a suffix</source>
        <translation>  no consistente: añadir un sufijo</translation>
    </message>
    <message>
        <source>  else propose the rows as a DFA</source>
        <translation>  si no, proponer las filas como AFD</translation>
    </message>
    <message>
        <source>    and sample a counterexample</source>
        <translation>    y tomar un contraejemplo de muestra</translation>
    </message>
    <message>
        <source>until the teacher agrees</source>
        <translation>hasta que el maestro la apruebe</translation>
    </message>
    <message>
        <source>The open cells need no question.</source>
        <translation>Las celdas vacías no requieren ninguna consulta.</translation>
    </message>
    <message numerus="yes">
        <source>Ask about %n word(s), each a row’s word followed by a column’s suffix.</source>
        <translation>
            <numerusform>Se consulta %n palabra, formada por la palabra de una fila seguida del sufijo de una columna.</numerusform>
            <numerusform>Se consultan %n palabras, cada una formada por la palabra de una fila seguida del sufijo de una columna.</numerusform>
        </translation>
    </message>
    <message>
        <source>The teacher objects: %1 is in the language, and the hypothesis rejects it.</source>
        <translation>El maestro objeta: %1 pertenece al lenguaje y la hipótesis la rechaza.</translation>
    </message>
    <message>
        <source>The teacher objects: %1 is not in the language, and the hypothesis accepts it.</source>
        <translation>El maestro objeta: %1 no pertenece al lenguaje y la hipótesis la acepta.</translation>
    </message>
    <message>
        <source>The hypothesis accepts %1, which has the wrong length. That takes no teacher.</source>
        <translation>La hipótesis acepta %1, que no tiene la longitud correcta. Para eso no hace falta el maestro.</translation>
    </message>
    <message>
        <source>It and its prefixes become samples.</source>
        <translation>Esa palabra y sus prefijos pasan a ser muestras.</translation>
    </message>
    <message>
        <source>The teacher agrees. This is the minimal DFA, and it took %1.</source>
        <translation>El maestro la aprueba. Este es el AFD mínimo, y hallarlo requirió %1.</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>muestras</translation>
    </message>
    <message>
        <source>one more</source>
        <translation>un símbolo más</translation>
    </message>
    <message>
        <source>membership: %L1</source>
        <translation>pertenencia: %L1</translation>
    </message>
    <message>
        <source>equivalence: %L1</source>
        <translation>equivalencia: %L1</translation>
    </message>
    <message>
        <source>The table is not closed: no sample has the row of %1. So %1 becomes a sample.</source>
        <translation>La tabla no es cerrada: ninguna muestra tiene la fila de %1. Por tanto, %1 pasa a ser una muestra.</translation>
    </message>
    <message>
        <source>The table is not consistent: %1 and %2 have one row, but after %3 they differ on the suffix %4. So %5 becomes a suffix.</source>
        <translation>La tabla no es consistente: %1 y %2 tienen la misma fila, pero tras %3 difieren en el sufijo %4. Por tanto, se añade %5 como sufijo.</translation>
    </message>
    <message numerus="yes">
        <source>The table is closed and consistent. Its different rows are the states of a hypothesis, which has %n state(s).</source>
        <translation>
            <numerusform>La tabla es cerrada y consistente. Sus filas distintas son los estados de una hipótesis, que tiene %n estado.</numerusform>
            <numerusform>La tabla es cerrada y consistente. Sus filas distintas son los estados de una hipótesis, que tiene %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Cinta</translation>
    </message>
    <message>
        <source>The run on %1</source>
        <translation>La ejecución sobre %1</translation>
    </message>
    <message>
        <source>Start in %1.</source>
        <translation>Se empieza en %1.</translation>
    </message>
    <message>
        <source>Read %1, in the middle of a label.</source>
        <translation>Se lee %1, a mitad de una etiqueta.</translation>
    </message>
    <message>
        <source>Read %1, and go to %2.</source>
        <translation>Se lee %1 y se pasa a %2.</translation>
    </message>
    <message>
        <source>The word is rejected.</source>
        <translation>La palabra se rechaza.</translation>
    </message>
    <message>
        <source>From %2 no transition reads %1.</source>
        <translation>Desde %2, ninguna transición lee %1.</translation>
    </message>
    <message>
        <source>%1 is not final, so the word is rejected.</source>
        <translation>%1 no es final, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>None of these is final, so the word is rejected.</source>
        <translation>Ninguno de ellos es final, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>No other choice accepts either, so the word is rejected.</source>
        <translation>Tampoco acepta ninguna otra alternativa, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>%1 is final and the head is on ◁, so the word is accepted.</source>
        <translation>%1 es final y el cabezal está sobre ◁, así que la palabra se acepta.</translation>
    </message>
    <message>
        <source>It has been on this cell in %1 before, so it would loop for ever.</source>
        <translation>Ya había estado en esta celda en el estado %1, así que entraría en un ciclo infinito.</translation>
    </message>
    <message>
        <source>From %1 the head would leave the tape.</source>
        <translation>Desde %1, el cabezal se saldría de la cinta.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Output of one run</source>
        <translation>Salida de una ejecución</translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation>Se escribe %1.</translation>
    </message>
    <message>
        <source>One run writes %1.</source>
        <translation>Una ejecución escribe %1.</translation>
    </message>
    <message>
        <source>Start in %1, with the head on ▷.</source>
        <translation>Se empieza en %1, con el cabezal sobre ▷.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go right, into %3.</source>
        <translation>Se lee %1 en %2: se va a la derecha y se pasa a %3.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go left, into %3.</source>
        <translation>Se lee %1 en %2: se va a la izquierda y se pasa a %3.</translation>
    </message>
    <message>
        <source>The first takes %1, and the second reads its %2 with %3.</source>
        <translation>El primero toma %1, y el segundo lee su salida, %2, con %3.</translation>
    </message>
    <message>
        <source>The automaton reads %1, and the transducer reads the same %2 with %3.</source>
        <translation>El autómata lee %1, y el transductor lee ese mismo %2 con %3.</translation>
    </message>
    <message>
        <source>The transducer takes %1, and the automaton reads its %2 with %3.</source>
        <translation>El transductor toma %1, y el autómata lee su salida, %2, con %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes into block %3, but %4 into block %5.</source>
        <translation>Con %1, %2 va al bloque %3, pero %4 va al bloque %5.</translation>
    </message>
    <message>
        <source>Round %1.</source>
        <translation>Ronda %1.</translation>
    </message>
    <message>
        <source>So %1 splits off.</source>
        <translation>Por tanto, se separa %1.</translation>
    </message>
    <message>
        <source>Excursions</source>
        <translation>Excursiones</translation>
    </message>
    <message>
        <source>The head never gets past this prefix, so %1 is a trap.</source>
        <translation>El cabezal nunca rebasa este prefijo, así que %1 es un estado trampa.</translation>
    </message>
    <message>
        <source>The head first leaves this prefix in %1.</source>
        <translation>El cabezal sale de este prefijo por primera vez en %1.</translation>
    </message>
    <message>
        <source>With ◁ next, it gets there in a final state, so %1 is final.</source>
        <translation>Si sigue ◁, llega allí en un estado final, así que %1 es final.</translation>
    </message>
    <message>
        <source>With ◁ next, it never gets there in a final state, so %1 is not final.</source>
        <translation>Si sigue ◁, nunca llega allí en un estado final, así que %1 no es final.</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Composición</translation>
    </message>
    <message>
        <source>The image of a language</source>
        <translation>La imagen de un lenguaje</translation>
    </message>
    <message>
        <source>The preimage of a language</source>
        <translation>La preimagen de un lenguaje</translation>
    </message>
    <message>
        <source>start ← the pairs of initial states</source>
        <translation>inicio ← los pares de estados iniciales</translation>
    </message>
    <message>
        <source>for each pair (p, q), in the order found:</source>
        <translation>para cada par (p, q), según aparecen:</translation>
    </message>
    <message>
        <source>  both move, if q reads what p gives</source>
        <translation>  avanzan ambos, si q lee lo que da p</translation>
    </message>
    <message>
        <source>  p moves alone, if it gives nothing</source>
        <translation>  avanza solo p, si no da nada</translation>
    </message>
    <message>
        <source>  q moves alone, if it reads nothing</source>
        <translation>  avanza solo q, si no lee nada</translation>
    </message>
    <message>
        <source>One of the automata has no initial state, so there is no pair to start from.</source>
        <translation>Uno de los autómatas no tiene estado inicial, así que no hay ningún par del que partir.</translation>
    </message>
    <message>
        <source>The two run side by side, starting together in %1.</source>
        <translation>Los dos avanzan en paralelo y empiezan juntos en %1.</translation>
    </message>
    <message>
        <source>So %1 goes to %2 with %3.</source>
        <translation>Por tanto, %1 va a %2 con %3.</translation>
    </message>
    <message numerus="yes">
        <source>No other pair can be reached. The product has %n state(s), and %1.</source>
        <translation>
            <numerusform>No se puede alcanzar ningún otro par. El producto tiene %n estado, y %1.</numerusform>
            <numerusform>No se puede alcanzar ningún otro par. El producto tiene %n estados, y %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>From Moore to Mealy</source>
        <translation>De Moore a Mealy</translation>
    </message>
    <message>
        <source>keep the states</source>
        <translation>conservar los estados</translation>
    </message>
    <message>
        <source>for each state q:</source>
        <translation>para cada estado q:</translation>
    </message>
    <message>
        <source>  each transition into q writes q’s output</source>
        <translation>  cada transición a q escribe la salida de q</translation>
    </message>
    <message>
        <source>The states stay. Their outputs move onto the transitions that enter them.</source>
        <translation>Los estados se conservan. Sus salidas pasan a las transiciones que entran en ellos.</translation>
    </message>
    <message>
        <source>No transition enters %1, so none writes its output, %2.</source>
        <translation>Ninguna transición entra en %1, así que ninguna escribe su salida, %2.</translation>
    </message>
    <message>
        <source>The output of %1 is %2, so each transition into it writes that.</source>
        <translation>La salida de %1 es %2, así que eso escribe cada transición que entra en él.</translation>
    </message>
    <message>
        <source>From Mealy to Moore</source>
        <translation>De Mealy a Moore</translation>
    </message>
    <message>
        <source>start in a copy with no output</source>
        <translation>empezar en una copia sin salida</translation>
    </message>
    <message>
        <source>for each copy, and each transition:</source>
        <translation>para cada copia y cada transición:</translation>
    </message>
    <message>
        <source>  copy its target for its output, if new</source>
        <translation>  copiar el destino con su salida, si falta</translation>
    </message>
    <message>
        <source>  go to the copy with that output</source>
        <translation>  ir a la copia con esa salida</translation>
    </message>
    <message>
        <source>A state needs a copy for each output with which it is entered. At the start nothing is written, so %1 has no output.</source>
        <translation>Un estado necesita una copia por cada salida con la que se entra en él. Al principio no se escribe nada, así que %1 no tiene salida.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and writes %4.</source>
        <translation>Con %1, %2 va a %3 y escribe %4.</translation>
    </message>
    <message>
        <source>That takes a new copy, %1.</source>
        <translation>Eso requiere una copia nueva, %1.</translation>
    </message>
    <message>
        <source>The copy %1 has that output already.</source>
        <translation>La copia %1 ya tiene esa salida.</translation>
    </message>
    <message>
        <source>Minimizing by rounds</source>
        <translation>Minimización por rondas</translation>
    </message>
    <message>
        <source>group the states by their outputs</source>
        <translation>agrupar los estados por sus salidas</translation>
    </message>
    <message>
        <source>repeat until nothing splits:</source>
        <translation>repetir hasta que nada se divida:</translation>
    </message>
    <message>
        <source>  split by the blocks that symbols lead to</source>
        <translation>  dividir según los bloques de destino</translation>
    </message>
    <message>
        <source>States start in one block if they have the same output, and read the same symbols.</source>
        <translation>Los estados empiezan en un mismo bloque si tienen la misma salida y leen los mismos símbolos.</translation>
    </message>
    <message>
        <source>States start in one block if they write the same for each symbol.</source>
        <translation>Los estados empiezan en un mismo bloque si escriben lo mismo para cada símbolo.</translation>
    </message>
    <message>
        <source>Round %1 splits nothing.</source>
        <translation>La ronda %1 no divide nada.</translation>
    </message>
    <message numerus="yes">
        <source>Each block becomes one state, which makes %n state(s).</source>
        <translation>
            <numerusform>Cada bloque se convierte en un estado, con lo que queda %n estado.</numerusform>
            <numerusform>Cada bloque se convierte en un estado, con lo que quedan %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Shepherdson’s construction</source>
        <translation>Construcción de Shepherdson</translation>
    </message>
    <message>
        <source>start ← the table of the prefix ▷</source>
        <translation>inicio ← la tabla del prefijo ▷</translation>
    </message>
    <message>
        <source>for each table, and each symbol c:</source>
        <translation>para cada tabla y cada símbolo c:</translation>
    </message>
    <message>
        <source>  follow the head on c; the table says</source>
        <translation>  seguir el cabezal en c; la tabla dice</translation>
    </message>
    <message>
        <source>    how it returns from a move left</source>
        <translation>    cómo vuelve tras ir a la izquierda</translation>
    </message>
    <message>
        <source>  add the new table, if it is new</source>
        <translation>  añadir la tabla obtenida, si es nueva</translation>
    </message>
    <message>
        <source>the tables are the states of a DFA</source>
        <translation>las tablas son los estados de un AFD</translation>
    </message>
    <message>
        <source>All that matters of a prefix is how the head leaves it: at first, and after coming back in each state. The first prefix is ▷.</source>
        <translation>De un prefijo solo importa cómo sale de él el cabezal: la primera vez y tras volver en cada estado. El primer prefijo es ▷.</translation>
    </message>
    <message numerus="yes">
        <source>No other table comes up. The DFA has %n state(s).</source>
        <translation>
            <numerusform>No aparece ninguna otra tabla. El AFD tiene %n estado.</numerusform>
            <numerusform>No aparece ninguna otra tabla. El AFD tiene %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word leaves each state where it is. That is the identity.</source>
        <translation>La palabra vacía deja cada estado donde está. Es la identidad.</translation>
    </message>
    <message>
        <source>Follow %1 from each entry of the row of %2.</source>
        <translation>Se sigue %1 desde cada entrada de la fila de %2.</translation>
    </message>
    <message>
        <source>That row is new: it is the element %1.</source>
        <translation>Esa fila es nueva: es el elemento %1.</translation>
    </message>
    <message>
        <source>That gives the row of %2, so %1 = %2.</source>
        <translation>Se obtiene la fila de %2, así que %1 = %2.</translation>
    </message>
    <message>
        <source>The relations so far imply that.</source>
        <translation>Eso ya se deduce de las relaciones anteriores.</translation>
    </message>
    <message>
        <source>The syntactic monoid</source>
        <translation>El monoide sintáctico</translation>
    </message>
    <message>
        <source>The transition monoid</source>
        <translation>El monoide de transiciones</translation>
    </message>
    <message>
        <source>start with the identity</source>
        <translation>empezar con la identidad</translation>
    </message>
    <message>
        <source>for each element x, and each symbol c:</source>
        <translation>para cada elemento x y cada símbolo c:</translation>
    </message>
    <message>
        <source>  work out what xc does to each state</source>
        <translation>  calcular adónde lleva xc cada estado</translation>
    </message>
    <message>
        <source>  if that is new, xc is an element</source>
        <translation>  si es algo nuevo, xc es un elemento</translation>
    </message>
    <message>
        <source>  else xc equals an earlier one</source>
        <translation>  si no, xc es igual a uno anterior</translation>
    </message>
    <message>
        <source>the elements are the monoid</source>
        <translation>los elementos forman el monoide</translation>
    </message>
    <message numerus="yes">
        <source>The monoid has %n element(s). Those with a ✓ take an initial state to a final one.</source>
        <translation>
            <numerusform>El monoide tiene %n elemento. Si tiene un ✓, lleva un estado inicial a uno final.</numerusform>
            <numerusform>El monoide tiene %n elementos. Los que tienen un ✓ llevan un estado inicial a uno final.</numerusform>
        </translation>
    </message>
    <message>
        <source>They are the final states of the result.</source>
        <translation>Son los estados finales del resultado.</translation>
    </message>
    <message>
        <source>M(c) has a 1 for each transition on c</source>
        <translation>M(c) tiene un 1 por transición con c</translation>
    </message>
    <message>
        <source>P ← the identity matrix</source>
        <translation>P ← la matriz identidad</translation>
    </message>
    <message>
        <source>for each symbol c: P ← P · M(c)</source>
        <translation>para cada símbolo c: P ← P · M(c)</translation>
    </message>
    <message>
        <source>accept if P joins initial and final</source>
        <translation>aceptar si P une inicial y final</translation>
    </message>
    <message>
        <source>The symbol’s matrix</source>
        <translation>La matriz del símbolo</translation>
    </message>
    <message>
        <source>The matrix of %1 has a 1 wherever %1 leads from the row’s state to the column’s.</source>
        <translation>La matriz de %1 tiene un 1 allí donde %1 lleva del estado de la fila al de la columna.</translation>
    </message>
    <message>
        <source>The product</source>
        <translation>El producto</translation>
    </message>
    <message>
        <source>The empty word leads from each state to itself alone.</source>
        <translation>La palabra vacía lleva de cada estado solo a sí mismo.</translation>
    </message>
    <message>
        <source>Times the matrix of %1: each row becomes the union of the rows that it had a 1 for. That is the matrix of %2.</source>
        <translation>Se multiplica por la matriz de %1: cada fila pasa a ser la unión de las filas para las que tenía un 1. Resulta la matriz de %2.</translation>
    </message>
    <message>
        <source>There is a 1 from the initial state %1 to the final state %2, so the word is accepted.</source>
        <translation>Hay un 1 del estado inicial %1 al estado final %2, así que la palabra se acepta.</translation>
    </message>
    <message>
        <source>No 1 joins an initial state to a final one, so the word is rejected.</source>
        <translation>Ningún 1 une un estado inicial con uno final, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>  note which block each symbol leads to</source>
        <translation>  anotar a qué bloque lleva cada símbolo</translation>
    </message>
    <message>
        <source>  split each block by these signatures</source>
        <translation>  dividir cada bloque según estas firmas</translation>
    </message>
    <message>
        <source>until a round splits nothing</source>
        <translation>hasta que una ronda no divida nada</translation>
    </message>
    <message>
        <source>Round 0.</source>
        <translation>Ronda 0.</translation>
    </message>
    <message>
        <source>Round %1. For each state, note the block that each symbol leads to: that row is its signature.</source>
        <translation>Ronda %1. Para cada estado se anota a qué bloque lleva cada símbolo: esa fila es su firma.</translation>
    </message>
    <message>
        <source>In every block all signatures agree, so nothing splits, now or in any later round.</source>
        <translation>En cada bloque coinciden todas las firmas, así que nada se divide, ni ahora ni en rondas posteriores.</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Firmas</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>So block %1 splits by signature, into %2.</source>
        <translation>Por tanto, el bloque %1 se divide, según las firmas, en %2.</translation>
    </message>
    <message>
        <source>By the table, %1 takes %2 into block %3, but %4 into block %5.</source>
        <translation>Según la tabla, %1 lleva %2 al bloque %3, pero %4 al bloque %5.</translation>
    </message>
    <message>
        <source>No word is accepted, so there is no state to start from.</source>
        <translation>No se acepta ninguna palabra, así que no hay ningún estado del que partir.</translation>
    </message>
    <message>
        <source>That leads from %1 to the new state %2.</source>
        <translation>Eso lleva de %1 al nuevo estado %2.</translation>
    </message>
    <message>
        <source>That leads from %1 to %2.</source>
        <translation>Eso lleva de %1 a %2.</translation>
    </message>
    <message>
        <source>The shuffle</source>
        <translation>El entrelazado</translation>
    </message>
    <message>
        <source>start ← the pair of initial states</source>
        <translation>inicio ← el par de estados iniciales</translation>
    </message>
    <message>
        <source>for each pair (p, q) and symbol c:</source>
        <translation>para cada par (p, q) y símbolo c:</translation>
    </message>
    <message>
        <source>  p reads c while q waits, or</source>
        <translation>  p lee c mientras q espera, o</translation>
    </message>
    <message>
        <source>  q reads c while p waits</source>
        <translation>  q lee c mientras p espera</translation>
    </message>
    <message>
        <source>a pair is final if both its states are</source>
        <translation>un par es final si ambos estados lo son</translation>
    </message>
    <message>
        <source>The first automaton goes from %1 to %2 on %3, while the second waits.</source>
        <translation>El primer autómata va de %1 a %2 con %3, mientras el segundo espera.</translation>
    </message>
    <message>
        <source>The second automaton goes from %1 to %2 on %3, while the first waits.</source>
        <translation>El segundo autómata va de %1 a %2 con %3, mientras el primero espera.</translation>
    </message>
    <message>
        <source>Each symbol is read by one of the two automata, and a pair remembers where both are. They start in %1.</source>
        <translation>Cada símbolo lo lee uno de los dos autómatas, y un par recuerda dónde están ambos. Empiezan en %1.</translation>
    </message>
    <message>
        <source>It is final, because both its states are.</source>
        <translation>Es final, porque sus dos estados lo son.</translation>
    </message>
    <message>
        <source>No other pair can be reached. A word is accepted if its symbols can be dealt out so that both automata accept theirs.</source>
        <translation>No se puede alcanzar ningún otro par. Una palabra se acepta si sus símbolos pueden repartirse de modo que cada autómata acepte los suyos.</translation>
    </message>
    <message>
        <source>The first halves</source>
        <translation>Las primeras mitades</translation>
    </message>
    <message>
        <source>start ← (an initial state, a final state)</source>
        <translation>inicio ← (estado inicial, estado final)</translation>
    </message>
    <message>
        <source>  p reads c, and q steps back on any symbol</source>
        <translation>  p lee c; q retrocede con cualquier símbolo</translation>
    </message>
    <message>
        <source>a pair is final if p and q have met</source>
        <translation>un par es final si p y q coinciden</translation>
    </message>
    <message>
        <source>The front finger goes from %1 to %2 on %3, and the back finger steps back from %4 to %5.</source>
        <translation>El dedo delantero va de %1 a %2 con %3, y el trasero retrocede de %4 a %5.</translation>
    </message>
    <message>
        <source>One finger reads the word from an initial state. Another walks backwards from a final state, guessing a second half of the same length. They start as %1.</source>
        <translation>Un dedo lee la palabra desde un estado inicial. Otro retrocede desde un estado final, adivinando una segunda mitad de igual longitud. Empiezan en %1.</translation>
    </message>
    <message>
        <source>It is final, because the fingers have met.</source>
        <translation>Es final, porque los dedos se han encontrado.</translation>
    </message>
    <message>
        <source>No other pair can be reached. Where the fingers meet, the word read and the path guessed make one accepting run.</source>
        <translation>No se puede alcanzar ningún otro par. Donde los dedos se encuentran, la palabra leída y el camino adivinado forman una ejecución de aceptación.</translation>
    </message>
    <message>
        <source>The cyclic shifts yx of words xy</source>
        <translation>Las rotaciones yx de las palabras xy</translation>
    </message>
    <message>
        <source>guess the state m between x and y</source>
        <translation>adivinar el estado m entre x e y</translation>
    </message>
    <message>
        <source>part 1: read y, from m on</source>
        <translation>parte 1: leer y a partir de m</translation>
    </message>
    <message>
        <source>at a final state, jump to an initial one</source>
        <translation>en un estado final, saltar a uno inicial</translation>
    </message>
    <message>
        <source>part 2: read x</source>
        <translation>parte 2: leer x</translation>
    </message>
    <message>
        <source>accept on coming back to m</source>
        <translation>aceptar al volver a m</translation>
    </message>
    <message>
        <source>%1 is final, so y may end here. Jump to the initial state %2 to read x.</source>
        <translation>%1 es final, así que la parte y puede terminar aquí. Se salta al estado inicial %2 para leer x.</translation>
    </message>
    <message>
        <source>Within y, go from %1 to %2 on %3.</source>
        <translation>Dentro de y, se va de %1 a %2 con %3.</translation>
    </message>
    <message>
        <source>Within x, go from %1 to %2 on %3.</source>
        <translation>Dentro de x, se va de %1 a %2 con %3.</translation>
    </message>
    <message>
        <source>A state (m, p, n) holds the guess m, the current state p and the part n of the word. Any state on an accepting path may be the guess: start in %1.</source>
        <translation>Un estado (m, p, n) guarda el estado adivinado m, el estado actual p y la parte n de la palabra. Puede adivinarse cualquier estado de un camino de aceptación: se empieza en %1.</translation>
    </message>
    <message>
        <source>It is final, because the run is back at its guess.</source>
        <translation>Es final, porque la ejecución ha vuelto al estado adivinado.</translation>
    </message>
    <message>
        <source>No other state can be reached. An accepted word is the end of an accepting run, followed by its beginning.</source>
        <translation>No se puede alcanzar ningún otro estado. Una palabra aceptada es el final de una ejecución de aceptación, seguido de su comienzo.</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Tabla de transiciones</translation>
    </message>
    <message>
        <source>Start with the set of initial states, %1.</source>
        <translation>Se parte del conjunto de estados iniciales, %1.</translation>
    </message>
    <message>
        <source>Start with the initial states, %1, and all that %2-moves reach from there: %3.</source>
        <translation>Se parte de los estados iniciales, %1, y de todo lo que se alcanza desde ellos con transiciones %2: %3.</translation>
    </message>
    <message numerus="yes">
        <source>Every set has been followed on every symbol. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Se ha seguido cada conjunto con cada símbolo. El AFD tiene %n estado.</numerusform>
            <numerusform>Se ha seguido cada conjunto con cada símbolo. El AFD tiene %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is final, because %1 is.</source>
        <translation>Es final, porque %1 lo es.</translation>
    </message>
    <message>
        <source>The empty set stays empty on %1.</source>
        <translation>El conjunto vacío sigue vacío con %1.</translation>
    </message>
    <message>
        <source>No state of %1 has a transition on %2, so that leads to the empty set.</source>
        <translation>Ningún estado de %1 tiene transición con %2, así que se llega al conjunto vacío.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3.</source>
        <translation>Con %1, los estados de %2 van a %3.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3, and %4-moves widen that to %5.</source>
        <translation>Con %1, los estados de %2 van a %3, y las transiciones %4 lo amplían a %5.</translation>
    </message>
    <message>
        <source>It is left out.</source>
        <translation>Se omite.</translation>
    </message>
    <message>
        <source>That set is new, and becomes a state.</source>
        <translation>Ese conjunto es nuevo y se convierte en un estado.</translation>
    </message>
    <message>
        <source>That set is a state already.</source>
        <translation>Ese conjunto ya es un estado.</translation>
    </message>
    <message>
        <source>start ← closure of the initial states</source>
        <translation>inicio ← clausura de los estados iniciales</translation>
    </message>
    <message>
        <source>for each set S, in the order found:</source>
        <translation>para cada conjunto S, según aparecen:</translation>
    </message>
    <message>
        <source>  for each symbol c:</source>
        <translation>  para cada símbolo c:</translation>
    </message>
    <message>
        <source>    T ← closure of where c leads from S</source>
        <translation>    T ← clausura de los destinos de S con c</translation>
    </message>
    <message>
        <source>    if T is new:</source>
        <translation>    si T es nuevo:</translation>
    </message>
    <message>
        <source>      add T, final if a member is</source>
        <translation>      añadir T, final si contiene uno final</translation>
    </message>
    <message>
        <source>    add S → T on c</source>
        <translation>    añadir S → T con c</translation>
    </message>
    <message>
        <source>the sets are the states of the DFA</source>
        <translation>los conjuntos son los estados del AFD</translation>
    </message>
    <message>
        <source>a pair is final if either state is</source>
        <translation>un par es final si algún estado suyo lo es</translation>
    </message>
    <message>
        <source>a pair is final if only its first state is</source>
        <translation>un par es final si solo su primer estado lo es</translation>
    </message>
    <message>
        <source>a pair is final if exactly one state is</source>
        <translation>un par es final si exactamente un estado lo es</translation>
    </message>
    <message>
        <source>    follow c from p to p′, and from q to q′</source>
        <translation>    seguir c de p a p′ y de q a q′</translation>
    </message>
    <message>
        <source>    add (p′, q′) if it is new</source>
        <translation>    añadir (p′, q′) si es nuevo</translation>
    </message>
    <message>
        <source>    add (p, q) → (p′, q′) on c</source>
        <translation>    añadir (p, q) → (p′, q′) con c</translation>
    </message>
    <message>
        <source>The product construction</source>
        <translation>La construcción del producto</translation>
    </message>
    <message>
        <source>Both automata read the same word side by side, starting together in %1.</source>
        <translation>Ambos autómatas leen la misma palabra en paralelo y empiezan juntos en %1.</translation>
    </message>
    <message>
        <source>The pair %1 is new.</source>
        <translation>El par %1 es nuevo.</translation>
    </message>
    <message>
        <source>The pair %1 is a state already.</source>
        <translation>El par %1 ya es un estado.</translation>
    </message>
    <message>
        <source>From %1, one automaton takes an %2-move while the other waits.</source>
        <translation>Desde %1, un autómata toma una transición %2 mientras el otro espera.</translation>
    </message>
    <message>
        <source>On %1, the first goes from %2 to %3, and the second from %4 to %5.</source>
        <translation>Con %1, el primero va de %2 a %3, y el segundo, de %4 a %5.</translation>
    </message>
    <message>
        <source>only its first state is</source>
        <translation>solo su primer estado es final</translation>
    </message>
    <message>
        <source>only its second state is</source>
        <translation>solo su segundo estado es final</translation>
    </message>
    <message>
        <source>both its states are</source>
        <translation>sus dos estados son finales</translation>
    </message>
    <message>
        <source>neither of its states is</source>
        <translation>ninguno de sus estados es final</translation>
    </message>
    <message>
        <source>It is final, because %1.</source>
        <translation>Es final, porque %1.</translation>
    </message>
    <message>
        <source>It is not final, because %1.</source>
        <translation>No es final, porque %1.</translation>
    </message>
    <message>
        <source>The word %1 is accepted. Follow its run from %2, and watch for a state that comes twice.</source>
        <translation>La palabra %1 se acepta. Se sigue su ejecución desde %2, atendiendo a si algún estado se repite.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, for the first time.</source>
        <translation>Al leer %1 se llega a %2 por primera vez.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, where the run has been before. It has gone round a loop.</source>
        <translation>Al leer %1 se llega a %2, donde la ejecución ya había estado. Ha recorrido un ciclo.</translation>
    </message>
    <message>
        <source>u = %1, v = %2 and w = %3</source>
        <translation>u = %1, v = %2 y w = %3</translation>
    </message>
    <message>
        <source>Pumping a word</source>
        <translation>Bombeo de una palabra</translation>
    </message>
    <message>
        <source>take an accepting run</source>
        <translation>tomar una ejecución de aceptación</translation>
    </message>
    <message>
        <source>follow it until a state comes again</source>
        <translation>seguirla hasta que se repita un estado</translation>
    </message>
    <message>
        <source>cut the word into u, the loop v, and w</source>
        <translation>partir la palabra en u, el ciclo v y w</translation>
    </message>
    <message>
        <source>uvᵏw is accepted, for every k</source>
        <translation>uvᵏw se acepta para todo k</translation>
    </message>
    <message>
        <source>Cut the word at the two visits to %1: %2. The loop reads v.</source>
        <translation>Se corta la palabra en las dos visitas a %1: %2. El ciclo lee v.</translation>
    </message>
    <message>
        <source>With k = 0, the run skips the loop.</source>
        <translation>Con k = 0, la ejecución se salta el ciclo.</translation>
    </message>
    <message numerus="yes">
        <source>With k = %n, the run goes round the loop %n time(s).</source>
        <translation>
            <numerusform>Con k = %n, la ejecución recorre el ciclo %n vez.</numerusform>
            <numerusform>Con k = %n, la ejecución recorre el ciclo %n veces.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is still in %1 when w begins, so %2 is accepted.</source>
        <translation>Sigue en %1 cuando empieza w, así que %2 se acepta.</translation>
    </message>
    <message>
        <source>Keep the states and the transitions on symbols. What the %1-moves did must now be made up for.</source>
        <translation>Se conservan los estados y las transiciones con símbolos. Ahora hay que suplir lo que hacían las transiciones %1.</translation>
    </message>
    <message>
        <source>on %1 to %2, like %3</source>
        <translation>con %1 a %2, igual que %3</translation>
    </message>
    <message>
        <source>So %1 must be able to move as they do: %2.</source>
        <translation>Por tanto, %1 debe poder moverse como ellos: %2.</translation>
    </message>
    <message>
        <source>%1 becomes final, because it reached the final state %2 without reading a symbol.</source>
        <translation>%1 pasa a ser final, porque alcanzaba el estado final %2 sin leer ningún símbolo.</translation>
    </message>
    <message>
        <source>Removing %1-moves</source>
        <translation>Eliminación de transiciones %1</translation>
    </message>
    <message>
        <source>copy all but the %1-moves</source>
        <translation>copiar todo salvo las transiciones %1</translation>
    </message>
    <message>
        <source>for each state p with an %1-move:</source>
        <translation>para cada estado p con transición %1:</translation>
    </message>
    <message>
        <source>  C ← all that %1-moves reach from p</source>
        <translation>  C ← clausura %1 de p</translation>
    </message>
    <message>
        <source>  for each q → r on c, with q in C:</source>
        <translation>  para cada q → r con c, con q en C:</translation>
    </message>
    <message>
        <source>    add p → r on c</source>
        <translation>    añadir p → r con c</translation>
    </message>
    <message>
        <source>  p is final if a state of C is</source>
        <translation>  p es final si lo es un estado de C</translation>
    </message>
    <message>
        <source>the result accepts the same words</source>
        <translation>el resultado acepta las mismas palabras</translation>
    </message>
    <message>
        <source>Without reading a symbol, %1 reaches the states %2.</source>
        <translation>Sin leer ningún símbolo, %1 alcanza los estados %2.</translation>
    </message>
    <message>
        <source>The others have no transition on a symbol for it to take over.</source>
        <translation>Los demás no tienen ninguna transición con símbolo que pueda heredar.</translation>
    </message>
    <message>
        <source>No %1-move is left, and the result accepts the same words.</source>
        <translation>No queda ninguna transición %1, y el resultado acepta las mismas palabras.</translation>
    </message>
    <message>
        <source>A word read backwards starts where it ended: the final states, %1, become initial, and the initial states, %2, become final.</source>
        <translation>Una palabra leída al revés empieza donde terminaba: los estados finales, %1, pasan a ser iniciales, y los iniciales, %2, pasan a ser finales.</translation>
    </message>
    <message>
        <source>swap the initial and the final states</source>
        <translation>intercambiar estados iniciales y finales</translation>
    </message>
    <message>
        <source>for each transition p → q on c:</source>
        <translation>para cada transición p → q con c:</translation>
    </message>
    <message>
        <source>  add q → p on c</source>
        <translation>  añadir q → p con c</translation>
    </message>
    <message>
        <source>the result reads words backwards</source>
        <translation>el resultado lee las palabras al revés</translation>
    </message>
    <message>
        <source>Every path now runs backwards, so the result accepts the mirror image of each accepted word.</source>
        <translation>Ahora todos los caminos van en sentido contrario, así que el resultado acepta el reverso de cada palabra aceptada.</translation>
    </message>
    <message>
        <source>Start in %1, with what %2-moves reach.</source>
        <translation>Se empieza en %1, contando lo que se alcanza con transiciones %2.</translation>
    </message>
    <message>
        <source>Read %1: from %2 to %3.</source>
        <translation>Se lee %1: de %2 a %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n symbol(s) left.</source>
        <translation>
            <numerusform>Queda %n símbolo.</numerusform>
            <numerusform>Quedan %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is final, so the word is accepted.</source>
        <translation>%1 es final, así que la palabra se acepta.</translation>
    </message>
    <message>
        <source>No word of the second language leads to %1, so it is not initial.</source>
        <translation>Ninguna palabra del segundo lenguaje lleva a %1, así que no es inicial.</translation>
    </message>
    <message>
        <source>No word of the second language is accepted from %1, so it is not final.</source>
        <translation>Ninguna palabra del segundo lenguaje se acepta desde %1, así que no es final.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and leads to %1, so %1 is initial.</source>
        <translation>La palabra %2 pertenece al segundo lenguaje y lleva a %1, así que %1 es inicial.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and is accepted from %1, so %1 is final.</source>
        <translation>La palabra %2 pertenece al segundo lenguaje y se acepta desde %1, así que %1 es final.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Completar el autómata</translation>
    </message>
    <message>
        <source>add a trap state, which is not final</source>
        <translation>añadir un estado trampa, no final</translation>
    </message>
    <message>
        <source>for each state p and symbol c:</source>
        <translation>para cada estado p y símbolo c:</translation>
    </message>
    <message>
        <source>  if p has no transition on c:</source>
        <translation>  si p no tiene transición con c:</translation>
    </message>
    <message>
        <source>    add p → trap on c</source>
        <translation>    añadir p → trampa con c</translation>
    </message>
    <message>
        <source>the language is the same</source>
        <translation>el lenguaje es el mismo</translation>
    </message>
    <message>
        <source>Every state has a transition on every symbol already, so no trap is needed.</source>
        <translation>Todos los estados tienen ya una transición con cada símbolo, así que no hace falta un estado trampa.</translation>
    </message>
    <message>
        <source>Some transitions are missing. Add the trap state %1, from which no word will be accepted.</source>
        <translation>Faltan algunas transiciones. Se añade el estado trampa %1, desde el que no se aceptará ninguna palabra.</translation>
    </message>
    <message>
        <source>The trap %1 itself stays where it is on %2.</source>
        <translation>El propio estado trampa %1 se queda donde está con %2.</translation>
    </message>
    <message>
        <source>%1 has no transition on %2, so it goes to the trap.</source>
        <translation>%1 no tiene transición con %2, así que va al estado trampa.</translation>
    </message>
    <message>
        <source>A run that used to get stuck now ends in the trap. Either way that run does not accept.</source>
        <translation>Una ejecución que antes se bloqueaba termina ahora en el estado trampa. En ninguno de los dos casos acepta.</translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>search forwards from the initial states</source>
        <translation>buscar hacia delante desde los iniciales</translation>
    </message>
    <message>
        <source>search backwards from the final states</source>
        <translation>buscar hacia atrás desde los finales</translation>
    </message>
    <message>
        <source>keep the states that both searches find</source>
        <translation>conservar los hallados en ambas búsquedas</translation>
    </message>
    <message>
        <source>Follow the transitions from the initial states.</source>
        <translation>Se siguen las transiciones desde los estados iniciales.</translation>
    </message>
    <message>
        <source>They lead to every state.</source>
        <translation>Llevan a todos los estados.</translation>
    </message>
    <message>
        <source>No word leads to %1.</source>
        <translation>Ninguna palabra lleva a %1.</translation>
    </message>
    <message>
        <source>Follow the transitions backwards from the final states.</source>
        <translation>Se siguen las transiciones hacia atrás desde los estados finales.</translation>
    </message>
    <message>
        <source>Every state has a way to one.</source>
        <translation>Desde cada estado hay un camino a alguno de ellos.</translation>
    </message>
    <message>
        <source>No word is accepted from %1.</source>
        <translation>No se acepta ninguna palabra desde %1.</translation>
    </message>
    <message>
        <source>Both searches found every state, so there is none to remove.</source>
        <translation>Ambas búsquedas hallaron todos los estados, así que no hay ninguno que eliminar.</translation>
    </message>
    <message>
        <source>An accepting run passes only through states that both searches found. Keeping just those leaves the language as it is.</source>
        <translation>Una ejecución de aceptación solo pasa por estados hallados en ambas búsquedas. Conservar solo esos no cambia el lenguaje.</translation>
    </message>
    <message>
        <source>The complement</source>
        <translation>El complemento</translation>
    </message>
    <message>
        <source>start from a complete DFA</source>
        <translation>partir de un AFD completo</translation>
    </message>
    <message>
        <source>make its final states not final</source>
        <translation>hacer no finales sus estados finales</translation>
    </message>
    <message>
        <source>make its other states final</source>
        <translation>hacer finales los demás estados</translation>
    </message>
    <message>
        <source>In a complete DFA each word has exactly one run, and the state in which that ends gives the verdict.</source>
        <translation>En un AFD completo, cada palabra tiene exactamente una ejecución, y el estado en que esta termina da el veredicto.</translation>
    </message>
    <message>
        <source>No state is final, so there is none to change.</source>
        <translation>Ningún estado es final, así que no hay ninguno que cambiar.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were accepted. Now they are rejected.</source>
        <translation>Las palabras que llevan a %1 se aceptaban. Ahora se rechazan.</translation>
    </message>
    <message>
        <source>There is no other state, so now no word is accepted.</source>
        <translation>No hay más estados, así que ahora no se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were rejected. Now they are accepted.</source>
        <translation>Las palabras que llevan a %1 se rechazaban. Ahora se aceptan.</translation>
    </message>
    <message>
        <source>The left quotient</source>
        <translation>El cociente por la izquierda</translation>
    </message>
    <message>
        <source>The right quotient</source>
        <translation>El cociente por la derecha</translation>
    </message>
    <message>
        <source>for each state p of the first automaton:</source>
        <translation>para cada estado p del primer autómata:</translation>
    </message>
    <message>
        <source>  p is initial if a word of the second leads to p</source>
        <translation>  p es inicial si una palabra del 2.º lleva a p</translation>
    </message>
    <message>
        <source>  p is final if a word of the second is accepted from p</source>
        <translation>  p es final si acepta una palabra del 2.º</translation>
    </message>
    <message>
        <source>keep all the transitions</source>
        <translation>conservar todas las transiciones</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the front. So a run may start wherever such a word would have led.</source>
        <translation>Se quita del principio una palabra del segundo lenguaje. Por tanto, una ejecución puede empezar allí adonde habría llevado tal palabra.</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the end. So a run may stop wherever such a word would lead on to a final state.</source>
        <translation>Se quita del final una palabra del segundo lenguaje. Por tanto, una ejecución puede detenerse allí donde tal palabra llevaría a un estado final.</translation>
    </message>
    <message>
        <source>The rest of the word is read as before, so the transitions stay as they are.</source>
        <translation>El resto de la palabra se lee como antes, así que las transiciones no cambian.</translation>
    </message>
    <message>
        <source>The inverse of a morphism h</source>
        <translation>El inverso de un homomorfismo h</translation>
    </message>
    <message>
        <source>  read the word h(c) from p</source>
        <translation>  leer la palabra h(c) desde p</translation>
    </message>
    <message>
        <source>  add p → q on c for each end q</source>
        <translation>  añadir p → q con c para cada destino q</translation>
    </message>
    <message>
        <source>x is accepted if h(x) was</source>
        <translation>x se acepta si se aceptaba h(x)</translation>
    </message>
    <message>
        <source>The new automaton has the same states. On a symbol c it does what the old one does on the whole word h(c).</source>
        <translation>El nuevo autómata tiene los mismos estados. Con un símbolo c hace lo que el anterior hace con toda la palabra h(c).</translation>
    </message>
    <message>
        <source>h(%1) = %2 cannot be read from %3, so there is no transition on %1.</source>
        <translation>h(%1) = %2 no se puede leer desde %3, así que no hay transición con %1.</translation>
    </message>
    <message>
        <source>h(%1) = %2 leads from %3 to %4. So does the symbol %1 now.</source>
        <translation>h(%1) = %2 lleva de %3 a %4. Ahora también lo hace el símbolo %1.</translation>
    </message>
    <message>
        <source>A word x now leads where h(x) led, so it is accepted exactly if h(x) was.</source>
        <translation>Ahora una palabra x lleva adonde llevaba h(x), así que se acepta si y solo si se aceptaba h(x).</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 comes from %3 to %4, but not to %5.</source>
        <translation>En el bloque %1, llega una transición con %2 desde %3 a %4, pero no a %5.</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 goes into %3 from %4, but not from %5.</source>
        <translation>En el bloque %1, va una transición con %2 a %3 desde %4, pero no desde %5.</translation>
    </message>
    <message>
        <source>So it splits into %1 and %2.</source>
        <translation>Por tanto, se divide en %1 y %2.</translation>
    </message>
    <message>
        <source>Backwards: the initial states start apart from the others.</source>
        <translation>Hacia atrás: los estados iniciales empiezan separados de los demás.</translation>
    </message>
    <message>
        <source>Forwards: the final states start apart from the others.</source>
        <translation>Hacia delante: los estados finales empiezan separados de los demás.</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Fusionado</translation>
    </message>
    <message>
        <source>No block splits any more, so the partition is stable.</source>
        <translation>Ya no se divide ningún bloque, así que la partición es estable.</translation>
    </message>
    <message>
        <source>Each block holds one state, so there is nothing to merge.</source>
        <translation>Cada bloque contiene un solo estado, así que no hay nada que fusionar.</translation>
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
        <translation>Un sufijo suyo de longitud mínima</translation>
    </message>
    <message>
        <source>Selected sets, and what each symbol leaves</source>
        <translation>Conjuntos seleccionados y lo que deja cada símbolo</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message numerus="yes">
        <source>The table starts with a selection that is sure to work: the language and each entry are unions of its sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>La tabla parte de una selección que funciona con seguridad: el lenguaje y cada entrada son uniones de sus conjuntos. Por tanto, basta con %n conjunto.</numerusform>
            <numerusform>La tabla parte de una selección que funciona con seguridad: el lenguaje y cada entrada son uniones de sus conjuntos. Por tanto, basta con %n conjuntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>No selected part of %1 holds %2. Select its part %3, as set number %4.</source>
        <translation>Ninguna parte seleccionada de %1 contiene %2. Se selecciona su parte %3 como conjunto número %4.</translation>
    </message>
    <message>
        <source>%1 still lacks %2. Covering all that is open would take too many sets, so go back.</source>
        <translation>A %1 aún le falta %2. Cubrir todo lo pendiente requeriría demasiados conjuntos, así que se retrocede.</translation>
    </message>
    <message numerus="yes">
        <source>The language and each entry of the table are unions of selected sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>El lenguaje y cada entrada de la tabla son uniones de conjuntos seleccionados. Por tanto, basta con %n conjunto.</numerusform>
            <numerusform>El lenguaje y cada entrada de la tabla son uniones de conjuntos seleccionados. Por tanto, basta con %n conjuntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging by a stable partition</source>
        <translation>Fusión según una partición estable</translation>
    </message>
    <message>
        <source>start with two blocks</source>
        <translation>empezar con dos bloques</translation>
    </message>
    <message>
        <source>for each block S and each symbol c:</source>
        <translation>para cada bloque S y cada símbolo c:</translation>
    </message>
    <message>
        <source>  split blocks by who reaches S on c</source>
        <translation>  dividir según quién llega a S con c</translation>
    </message>
    <message numerus="yes">
        <source>Neither direction merges any more. In all, %n state(s) became %1.</source>
        <translation>
            <numerusform>Ya no se fusiona nada en ningún sentido. En total, se pasó de %n estado a %1.</numerusform>
            <numerusform>Ya no se fusiona nada en ningún sentido. En total, se pasó de %n estados a %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>an atom is a class of suffixes</source>
        <translation>un átomo es una clase de sufijos</translation>
    </message>
    <message>
        <source>a state is a set of atoms</source>
        <translation>un estado es un conjunto de átomos</translation>
    </message>
    <message>
        <source>q maps to one that holds its words</source>
        <translation>la imagen de q contiene sus palabras</translation>
    </message>
    <message numerus="yes">
        <source>That makes %n state(s).</source>
        <translation>
            <numerusform>Resulta %n estado.</numerusform>
            <numerusform>Resultan %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every NFA for the language maps into it.</source>
        <translation>Todo AFN para el lenguaje tiene imagen en él.</translation>
    </message>
    <message>
        <source>%1 is on no accepting path, so it needs no image.</source>
        <translation>%1 no está en ningún camino de aceptación, así que no necesita imagen.</translation>
    </message>
    <message>
        <source>%1 maps to %2.</source>
        <translation>La imagen de %1 es %2.</translation>
    </message>
    <message>
        <source>Matz and Potthoff’s search</source>
        <translation>Búsqueda de Matz y Potthoff</translation>
    </message>
    <message>
        <source>find the atoms of the language</source>
        <translation>hallar los átomos del lenguaje</translation>
    </message>
    <message>
        <source>cover the language with sets of atoms:</source>
        <translation>cubrir el lenguaje con conjuntos de átomos:</translation>
    </message>
    <message>
        <source>  if all is covered, keep the selection</source>
        <translation>  si todo está cubierto, guardar la selección</translation>
    </message>
    <message>
        <source>  else take a set that is not covered:</source>
        <translation>  si no, tomar un conjunto sin cubrir:</translation>
    </message>
    <message>
        <source>    select a part of it, and go on</source>
        <translation>    seleccionar una parte y seguir</translation>
    </message>
    <message>
        <source>  go back if it cannot get smaller</source>
        <translation>  retroceder si no puede ser menor</translation>
    </message>
    <message>
        <source>the selected sets are the states</source>
        <translation>los conjuntos elegidos son los estados</translation>
    </message>
    <message>
        <source>The reversed language has fewer atoms, so the search works on that.</source>
        <translation>El lenguaje reverso tiene menos átomos, así que la búsqueda trabaja sobre él.</translation>
    </message>
    <message>
        <source>An atom is a class of suffixes that no prefix tells apart. The language is the union of %1.</source>
        <translation>Un átomo es una clase de sufijos que ningún prefijo distingue. El lenguaje es la unión de %1.</translation>
    </message>
    <message>
        <source>The NFA of the selection is turned round again.</source>
        <translation>El AFN de la selección se vuelve a invertir.</translation>
    </message>
    <message>
        <source>The search ends, since a fooling set of this size is known: accepted words, each cut in two, such that no two cuts can share a state.</source>
        <translation>La búsqueda termina, pues se conoce un conjunto engañoso (fooling set) de este tamaño: palabras aceptadas, cada una cortada en dos, tales que no hay dos cortes que puedan compartir estado.</translation>
    </message>
    <message>
        <source>draw a cell for each pair of states</source>
        <translation>trazar una celda por par de estados</translation>
    </message>
    <message>
        <source>mark (final, not final) with %1</source>
        <translation>marcar (final, no final) con %1</translation>
    </message>
    <message>
        <source>for each marked pair, with its word w:</source>
        <translation>para cada par marcado, con su palabra w:</translation>
    </message>
    <message>
        <source>  for each open pair that c takes to it:</source>
        <translation>  para cada par sin marca que c lleva a él:</translation>
    </message>
    <message>
        <source>    mark that pair with cw</source>
        <translation>    marcar ese par con cw</translation>
    </message>
    <message>
        <source>the open pairs are equivalent</source>
        <translation>los pares sin marca son equivalentes</translation>
    </message>
    <message>
        <source>The table has a cell for each pair of states. A pair is marked when a word separates it: a word accepted from just one of the two.</source>
        <translation>La tabla tiene una celda por cada par de estados. Un par se marca cuando lo distingue una palabra, es decir, una que se acepta desde solo uno de los dos.</translation>
    </message>
    <message>
        <source>No pair has just one final state, so the empty word separates none.</source>
        <translation>Ningún par tiene un solo estado final, así que la palabra vacía no distingue ninguno.</translation>
    </message>
    <message>
        <source>The empty word separates a final state from one that is not. Mark each such pair with %1.</source>
        <translation>La palabra vacía distingue un estado final de uno que no lo es. Cada uno de esos pares se marca con %1.</translation>
    </message>
    <message>
        <source>%1 is final and %2 is not, so the empty word separates them.</source>
        <translation>%1 es final y %2 no, así que la palabra vacía los distingue.</translation>
    </message>
    <message>
        <source>On %1, the pair (%2, %3) goes to (%4, %5), which the word %6 separates. So the word %7 separates (%2, %3).</source>
        <translation>Con %1, el par (%2, %3) va a (%4, %5), al que distingue la palabra %6. Por tanto, la palabra %7 distingue (%2, %3).</translation>
    </message>
    <message>
        <source>Every pair is marked: no two states are equivalent.</source>
        <translation>Todos los pares están marcados: no hay dos estados equivalentes.</translation>
    </message>
    <message>
        <source>No further pair can be marked, so the unmarked pairs are equivalent: %1.</source>
        <translation>No se puede marcar ningún par más, así que los pares sin marcar son equivalentes: %1.</translation>
    </message>
    <message>
        <source>Separating words</source>
        <translation>Palabras distinguidoras</translation>
    </message>
    <message>
        <source>For %1, nothing leads from %2 to %3, so no word gets through.</source>
        <translation>Para %1, nada lleva de %2 a %3, así que no pasa ninguna palabra.</translation>
    </message>
    <message>
        <source>For %1, a new way in, %2, chooses one of the pieces. Each then leads to a new way out, %3.</source>
        <translation>Para %1, una nueva entrada, %2, elige una de las piezas. Cada una lleva después a una nueva salida, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out leads to the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Para %1, la salida de cada pieza lleva a la entrada de la siguiente. El conjunto va de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, to repeat it. The new %2 may also skip it, straight to the new %3.</source>
        <translation>Para %1, la pieza recibe una transición de vuelta, para repetirla. El nuevo estado %2 también puede saltársela e ir directamente al nuevo %3.</translation>
    </message>
    <message>
        <source>For %1, the piece stands between the new %2 and %3, and gets a move back, to repeat it.</source>
        <translation>Para %1, la pieza queda entre los nuevos estados %2 y %3, y recibe una transición de vuelta, para repetirla.</translation>
    </message>
    <message>
        <source>For %1, the new %2 may enter the piece, or skip it, straight to the new %3.</source>
        <translation>Para %1, el nuevo estado %2 puede entrar en la pieza, o saltársela e ir directamente al nuevo %3.</translation>
    </message>
    <message>
        <source>For %1, one step reads it, from %2 to %3.</source>
        <translation>Para %1, basta un paso que lo lea, de %2 a %3.</translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation>Construcción de Thompson</translation>
    </message>
    <message>
        <source>go through the tree, from the leaves up:</source>
        <translation>recorrer el árbol desde las hojas:</translation>
    </message>
    <message>
        <source>  a symbol: two states, one transition</source>
        <translation>  un símbolo: dos estados, una transición</translation>
    </message>
    <message>
        <source>  r|s: enter either piece</source>
        <translation>  r|s: entrar en una u otra pieza</translation>
    </message>
    <message>
        <source>  rs: one piece after the other</source>
        <translation>  rs: una pieza tras otra</translation>
    </message>
    <message>
        <source>  r*, r+, r?: add moves to repeat or skip</source>
        <translation>  r*, r+, r?: permitir repetir o saltar</translation>
    </message>
    <message>
        <source>the root&apos;s piece is the automaton</source>
        <translation>la pieza de la raíz es el autómata</translation>
    </message>
    <message>
        <source>The tree shows how %1 is built. Each part of it becomes a piece of automaton with one way in and one way out.</source>
        <translation>El árbol muestra cómo está formada %1. Cada parte se convierte en una pieza de autómata con una entrada y una salida.</translation>
    </message>
    <message>
        <source>The way into the whole, %1, is the initial state, and the way out, %2, is the final one.</source>
        <translation>La entrada del conjunto, %1, es el estado inicial, y la salida, %2, es el final.</translation>
    </message>
    <message>
        <source>The output is %1.</source>
        <translation>La salida es %1.</translation>
    </message>
    <message>
        <source>The outputs are %1.</source>
        <translation>Las salidas son %1.</translation>
    </message>
    <message>
        <source>There are infinitely many outputs. The first %1 are %2.</source>
        <translation>Hay infinitas salidas. Las %1 primeras son %2.</translation>
    </message>
    <message>
        <source>There are more than %1 outputs. The first are %2.</source>
        <translation>Hay más de %1 salidas. Las primeras son %2.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partición</translation>
    </message>
    <message>
        <source>Every state is final, so all start in one block, %1.</source>
        <translation>Todos los estados son finales, así que empiezan en un mismo bloque, %1.</translation>
    </message>
    <message>
        <source>No state is final, so all start in one block, %1.</source>
        <translation>Ningún estado es final, así que todos empiezan en un mismo bloque, %1.</translation>
    </message>
    <message>
        <source>The empty word tells the final states, %1, from the others, %2.</source>
        <translation>La palabra vacía distingue los estados finales, %1, de los demás, %2.</translation>
    </message>
    <message>
        <source>No word tells the states of a block apart, so each block becomes one state.</source>
        <translation>Ninguna palabra distingue los estados de un mismo bloque, así que cada bloque se convierte en un estado.</translation>
    </message>
    <message>
        <source>The trap state is left out.</source>
        <translation>Se omite el estado trampa.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %n state(s).</source>
        <translation>
            <numerusform>El AFD mínimo tiene %n estado.</numerusform>
            <numerusform>El AFD mínimo tiene %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>it needs at least %L1 states, and %L2 will do</source>
        <translation>necesita al menos %L1 estados, y basta con %L2</translation>
    </message>
    <message>
        <source>step %L1 of %L2</source>
        <translation>paso %L1 de %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) so far</source>
        <translation>
            <numerusform>%Ln estado hasta ahora</numerusform>
            <numerusform>%Ln estados hasta ahora</numerusform>
        </translation>
    </message>
    <message>
        <source>The transition has no symbol.</source>
        <translation>La transición no tiene símbolo.</translation>
    </message>
    <message>
        <source>A second automaton starts here. A file may hold only one.</source>
        <translation>Aquí empieza un segundo autómata. Un archivo solo puede contener uno.</translation>
    </message>
    <message>
        <source>%1 is not the number of a state.</source>
        <translation>%1 no es el número de un estado.</translation>
    </message>
    <message>
        <source>The weights were left out.</source>
        <translation>Se omitieron los pesos.</translation>
    </message>
    <message>
        <source>@_IDENTITY_SYMBOL_@ was read as one symbol, and not as any other.</source>
        <translation>@_IDENTITY_SYMBOL_@ se leyó como un símbolo concreto, y no como cualquier otro símbolo.</translation>
    </message>
    <message>
        <source>A line has at most five columns, and this one has %1.</source>
        <translation>Una línea tiene como máximo cinco columnas, y esta tiene %1.</translation>
    </message>
    <message>
        <source>%1 is not a weight.</source>
        <translation>%1 no es un peso.</translation>
    </message>
    <message>
        <source>state %1</source>
        <translation>estado %1</translation>
    </message>
    <message>
        <source>transition %1</source>
        <translation>transición %1</translation>
    </message>
    <message>
        <source>note %1</source>
        <translation>nota %1</translation>
    </message>
    <message>
        <source>The initial state that the file names is not among its states.</source>
        <translation>El estado inicial que indica el archivo no figura entre sus estados.</translation>
    </message>
    <message>
        <source>Each state needs an “id” of its own.</source>
        <translation>Cada estado necesita su propio «id».</translation>
    </message>
    <message>
        <source>“%1” is not the id of a state.</source>
        <translation>«%1» no es el id de ningún estado.</translation>
    </message>
    <message>
        <source>A label such as !a reads every other symbol. The alphabet was taken to be %1.</source>
        <translation>Una etiqueta como !a lee todos los demás símbolos. Se supuso que el alfabeto es %1.</translation>
    </message>
    <message>
        <source>The file&apos;s test words have no verdicts, so each expects the one that it gets now.</source>
        <translation>Las palabras de prueba del archivo no tienen veredicto, así que para cada una se espera el que obtiene ahora.</translation>
    </message>
    <message>
        <source>%1 is not of the form symbol,source-&gt;target.</source>
        <translation>%1 no tiene la forma símbolo,origen-&gt;destino.</translation>
    </message>
    <message>
        <source>This format is for Büchi automata. It was read as an automaton over finite words.</source>
        <translation>Este formato es para autómatas de Büchi. Se leyó como un autómata sobre palabras finitas.</translation>
    </message>
    <message>
        <source>No final state is listed, which means that all are final.</source>
        <translation>No se indica ningún estado final, lo que significa que todos lo son.</translation>
    </message>
    <message>
        <source>A transition follows the final states.</source>
        <translation>Hay una transición después de los estados finales.</translation>
    </message>
    <message>
        <source>There has to be a transition and a final state, so an unreachable state is added.</source>
        <translation>Debe haber una transición y un estado final, así que se añade un estado inaccesible.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>No es un archivo de texto.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>El texto no es %1 válido.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>línea %1, columna %2</translation>
    </message>
    <message>
        <source>This is not valid DOT. Graphviz says: %1</source>
        <translation>No es DOT válido. Graphviz indica: %1</translation>
    </message>
    <message>
        <source>Its labels have outputs, so it was read as this kind: %1.</source>
        <translation>Sus etiquetas tienen salidas, así que se leyó como de este tipo: %1.</translation>
    </message>
    <message>
        <source>Edges without a label were read as ε-moves.</source>
        <translation>Las aristas sin etiqueta se leyeron como transiciones ε.</translation>
    </message>
    <message>
        <source>No arrow from nowhere marks an initial state, so there is none.</source>
        <translation>Ninguna flecha sin origen señala un estado inicial, así que no hay ninguno.</translation>
    </message>
    <message>
        <source>The file holds several graphs. It may hold only one.</source>
        <translation>El archivo contiene varios grafos. Solo puede contener uno.</translation>
    </message>
    <message>
        <source>An automaton must be a digraph, whose edges have a direction.</source>
        <translation>Un autómata debe ser un grafo dirigido (digraph), con aristas orientadas.</translation>
    </message>
    <message>
        <source>This is not a PNG picture.</source>
        <translation>No es una imagen PNG.</translation>
    </message>
    <message>
        <source>The picture is cut short.</source>
        <translation>La imagen está truncada.</translation>
    </message>
    <message>
        <source>the automaton in the picture</source>
        <translation>el autómata de la imagen</translation>
    </message>
    <message>
        <source>The file could not be written: %1.</source>
        <translation>No se pudo escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>The file could not be read: %1.</source>
        <translation>No se pudo leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>the names of states</source>
        <translation>los nombres de los estados</translation>
    </message>
    <message>
        <source>positions</source>
        <translation>las posiciones</translation>
    </message>
    <message>
        <source>the shapes of edges</source>
        <translation>las formas de las aristas</translation>
    </message>
    <message>
        <source>the places of labels</source>
        <translation>la ubicación de las etiquetas</translation>
    </message>
    <message>
        <source>captions</source>
        <translation>las leyendas</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>las notas</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>las pruebas</translation>
    </message>
    <message>
        <source>the exercise</source>
        <translation>el ejercicio</translation>
    </message>
    <message>
        <source>symbols that no transition reads</source>
        <translation>los símbolos que ninguna transición lee</translation>
    </message>
    <message>
        <source>states with no transitions</source>
        <translation>los estados sin transiciones</translation>
    </message>
    <message>
        <source>data of other programs</source>
        <translation>los datos de otros programas</translation>
    </message>
    <message>
        <source>The %1 format</source>
        <translation>El formato %1</translation>
    </message>
    <message>
        <source>It becomes a transducer in which every state is final.</source>
        <translation>Se convierte en un transductor con todos los estados finales.</translation>
    </message>
    <message>
        <source>Each label that is a word becomes a chain of states.</source>
        <translation>Cada etiqueta que es una palabra se convierte en una sucesión de estados.</translation>
    </message>
    <message>
        <source>The %1 format leaves out %2.</source>
        <translation>El formato %1 omite %2.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others by ε-moves.</source>
        <translation>Solo puede haber un estado inicial, así que uno nuevo lleva a los demás mediante transiciones ε.</translation>
    </message>
    <message>
        <source>There has to be an initial state, so one that leads nowhere is added.</source>
        <translation>Debe haber un estado inicial, así que se añade uno que no lleva a ninguna parte.</translation>
    </message>
    <message>
        <source>There can be no ε-moves, so other transitions take their place.</source>
        <translation>No puede haber transiciones ε, así que se reemplazan por otras transiciones.</translation>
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
        <translation>PNG de Nerode</translation>
    </message>
    <message>
        <source>SVG from Nerode</source>
        <translation>SVG de Nerode</translation>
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
        <translation>Tabla CSV</translation>
    </message>
    <message>
        <source>TSV table</source>
        <translation>Tabla TSV</translation>
    </message>
    <message>
        <source>Markdown table</source>
        <translation>Tabla Markdown</translation>
    </message>
    <message>
        <source>LaTeX table</source>
        <translation>Tabla LaTeX</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Lista de palabras</translation>
    </message>
    <message>
        <source>No state has the id %1.</source>
        <translation>Ningún estado tiene el id %1.</translation>
    </message>
    <message>
        <source>The left side of the first rule must be one variable, which is the start.</source>
        <translation>El lado izquierdo de la primera regla debe ser una sola variable, que es la inicial.</translation>
    </message>
    <message>
        <source>The grammar has no rules.</source>
        <translation>La gramática no tiene reglas.</translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt; with a &lt;type&gt;.</source>
        <translation>Este XML no es un archivo de JFLAP: no tiene un &lt;structure&gt; con un &lt;type&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds %2, which is not a coordinate.</source>
        <translation>&lt;%1&gt; contiene %2, que no es una coordenada.</translation>
    </message>
    <message>
        <source>The state has no id.</source>
        <translation>El estado no tiene id.</translation>
    </message>
    <message>
        <source>Another state has the id %1 too.</source>
        <translation>Otro estado tiene también el id %1.</translation>
    </message>
    <message>
        <source>The transition has no &lt;%1&gt;.</source>
        <translation>La transición no tiene &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; names the id %2, which no state has.</source>
        <translation>&lt;%1&gt; menciona el id %2, que no es de ningún estado.</translation>
    </message>
    <message>
        <source>As in JFLAP, every character of a label is a symbol to be read, even a comma, λ or ε. That may not be what was meant by %1.</source>
        <translation>Como en JFLAP, cada carácter de una etiqueta es un símbolo que se lee, incluso una coma, λ o ε. Quizá no sea eso lo que se pretendía con %1.</translation>
    </message>
    <message>
        <source>Only a label like [a-z] is a range. These were read character by character, brackets too: %1.</source>
        <translation>Solo una etiqueta como [a-z] es un rango. Estas se leyeron carácter a carácter, corchetes incluidos: %1.</translation>
    </message>
    <message>
        <source>States that shared a name were told apart by a number: %1.</source>
        <translation>Los estados con el mismo nombre se distinguieron con un número: %1.</translation>
    </message>
    <message>
        <source>JFLAP takes each character for a symbol, and [a-z] for a range, so it will read some labels differently. Nerode reads them back as they are.</source>
        <translation>JFLAP toma cada carácter como un símbolo y [a-z] como un rango, así que leerá algunas etiquetas de otro modo. Nerode las vuelve a leer tal como son.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>No es JSON válido: %1.</translation>
    </message>
    <message>
        <source>The file must hold an object, in braces.</source>
        <translation>El archivo debe contener un objeto, entre llaves.</translation>
    </message>
    <message>
        <source>This must be an object, in braces.</source>
        <translation>Debe ser un objeto, entre llaves.</translation>
    </message>
    <message>
        <source>“%1” must be a string, in quotes.</source>
        <translation>«%1» debe ser una cadena, entre comillas.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>«%1» debe ser true o false.</translation>
    </message>
    <message>
        <source>“%1” must be a number of at most nine digits before the point.</source>
        <translation>«%1» debe ser un número con nueve cifras como máximo antes del punto.</translation>
    </message>
    <message>
        <source>“%1” and “%2” must stand together.</source>
        <translation>«%1» y «%2» deben aparecer juntos.</translation>
    </message>
    <message>
        <source>“%1” must be an array, in brackets.</source>
        <translation>«%1» debe ser una lista, entre corchetes.</translation>
    </message>
    <message>
        <source>“%1” must be an object, in braces.</source>
        <translation>«%1» debe ser un objeto, entre llaves.</translation>
    </message>
    <message>
        <source>Each symbol in “%1” must be a string that is not empty.</source>
        <translation>Cada símbolo de «%1» debe ser una cadena no vacía.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>Falta «%1».</translation>
    </message>
    <message>
        <source>The last line ends in a backslash.</source>
        <translation>La última línea termina en una barra invertida.</translation>
    </message>
    <message>
        <source>The file must start with @NFA-explicit or @NFA.</source>
        <translation>El archivo debe empezar por @NFA-explicit o @NFA.</translation>
    </message>
    <message>
        <source>A transition is a source, a symbol and a target, with spaces between them.</source>
        <translation>Una transición consta de origen, símbolo y destino, separados por espacios.</translation>
    </message>
    <message>
        <source>The key %1 is not known here.</source>
        <translation>La clave %1 no se reconoce aquí.</translation>
    </message>
    <message>
        <source>States must be listed. This formula cannot be read.</source>
        <translation>Los estados deben enumerarse. Esta fórmula no se puede leer.</translation>
    </message>
    <message>
        <source>This JSON is not a Nerode file: it lacks &quot;format&quot;: &quot;nerode&quot;.</source>
        <translation>Este JSON no es un archivo de Nerode: le falta &quot;format&quot;: &quot;nerode&quot;.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, from 1.</source>
        <translation>«%1» debe ser un número entero, a partir de 1.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Nerode reads up to version %2. Open it with a newer one.</source>
        <translation>El archivo usa la versión %1 del formato, y este Nerode lee hasta la versión %2. Ábralo con uno más reciente.</translation>
    </message>
    <message>
        <source>The file is of the kind “%1”, and this Nerode reads only %2.</source>
        <translation>El archivo es de tipo «%1», y este Nerode solo lee %2.</translation>
    </message>
    <message>
        <source>shape %1</source>
        <translation>forma %1</translation>
    </message>
    <message>
        <source>test %1</source>
        <translation>prueba %1</translation>
    </message>
    <message>
        <source>“name” must not be empty.</source>
        <translation>«name» no puede estar vacío.</translation>
    </message>
    <message>
        <source>Another state is named “%1” too.</source>
        <translation>Otro estado se llama también «%1».</translation>
    </message>
    <message>
        <source>“%1” names the state “%2”, which is not in “states”.</source>
        <translation>«%1» menciona el estado «%2», que no está en «states».</translation>
    </message>
    <message>
        <source>A state has no name.</source>
        <translation>Hay un estado sin nombre.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>an L-system</source>
        <translation>un sistema L</translation>
    </message>
    <message>
        <source>a tree automaton</source>
        <translation>un autómata de árboles</translation>
    </message>
    <message>
        <source>a Mealy machine</source>
        <translation>una máquina de Mealy</translation>
    </message>
    <message>
        <source>a Moore machine</source>
        <translation>una máquina de Moore</translation>
    </message>
    <message>
        <source>a transducer</source>
        <translation>un transductor</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>una expresión regular</translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation>una gramática</translation>
    </message>
    <message>
        <source>The file holds %1, not a finite automaton.</source>
        <translation>El archivo contiene %1, no un autómata finito.</translation>
    </message>
    <message>
        <source>Make the first state initial</source>
        <translation>Hacer inicial el primer estado</translation>
    </message>
    <message>
        <source>Make no state initial</source>
        <translation>No hacer inicial ningún estado</translation>
    </message>
    <message>
        <source>%1 follows the name in quotes.</source>
        <translation>Sobra %1 tras el nombre entre comillas.</translation>
    </message>
    <message>
        <source>%1 is not a list of states.</source>
        <translation>%1 no es una lista de estados.</translation>
    </message>
    <message>
        <source>A cell that starts with a quote must end with one.</source>
        <translation>Una celda que empieza con comillas debe terminar con comillas.</translation>
    </message>
    <message>
        <source>It is not clear under which symbol %1 stands. Write - where there is no move.</source>
        <translation>No queda claro bajo qué símbolo está %1. Escriba - donde no haya transición.</translation>
    </message>
    <message>
        <source>These states have no row, and so no transitions: %1.</source>
        <translation>Estos estados no tienen fila y, por tanto, tampoco transiciones: %1.</translation>
    </message>
    <message>
        <source>These rows became states, though nothing leads to or from them: %1.</source>
        <translation>Estas filas se convirtieron en estados, aunque nada llega a ellos ni sale de ellos: %1.</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2.</source>
        <translation>La fila tiene %1 celdas, y el encabezado, solo %2.</translation>
    </message>
    <message>
        <source>Column %1 has no symbol in the header.</source>
        <translation>La columna %1 no tiene símbolo en el encabezado.</translation>
    </message>
    <message>
        <source>Two columns are for the symbol %1. Is the header missing?</source>
        <translation>Hay dos columnas para el símbolo %1. ¿Falta el encabezado?</translation>
    </message>
    <message>
        <source>The first row must be a header with the symbols, and this one starts with a state.</source>
        <translation>La primera fila debe ser un encabezado con los símbolos, y esta empieza por un estado.</translation>
    </message>
    <message>
        <source>The state %1 has a row already.</source>
        <translation>El estado %1 ya tiene una fila.</translation>
    </message>
    <message>
        <source>Nerode reads back only the tables of finite automata.</source>
        <translation>Nerode solo puede volver a leer las tablas de autómatas finitos.</translation>
    </message>
    <message>
        <source>The state %1 has no row.</source>
        <translation>El estado %1 no tiene fila.</translation>
    </message>
    <message>
        <source>The column F was read as a symbol. If it marks the final states, head it “Final”.</source>
        <translation>La columna F se leyó como un símbolo. Si marca los estados finales, titúlela «Final».</translation>
    </message>
    <message>
        <source>The column %1 was read as marks of states, and not as a symbol.</source>
        <translation>La columna %1 se leyó como marcas de estados, y no como un símbolo.</translation>
    </message>
    <message>
        <source>A table needs a header with the symbols, and under it a row for each state.</source>
        <translation>Una tabla necesita un encabezado con los símbolos y, debajo, una fila por estado.</translation>
    </message>
    <message>
        <source>This is not valid XML. %1</source>
        <translation>No es XML válido. %1</translation>
    </message>
    <message>
        <source>It must be the minimal complete DFA.</source>
        <translation>Debe ser el AFD completo mínimo.</translation>
    </message>
    <message>
        <source>It must be a minimal DFA.</source>
        <translation>Debe ser un AFD mínimo.</translation>
    </message>
    <message>
        <source>It must be a complete DFA.</source>
        <translation>Debe ser un AFD completo.</translation>
    </message>
    <message>
        <source>It must be a DFA.</source>
        <translation>Debe ser un AFD.</translation>
    </message>
    <message numerus="yes">
        <source>It may have at most %Ln state(s).</source>
        <translation>
            <numerusform>Puede tener como máximo %Ln estado.</numerusform>
            <numerusform>Puede tener como máximo %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those inside a label that is a word count too.</source>
        <translation>También cuentan los que quedan dentro de una etiqueta que es una palabra.</translation>
    </message>
    <message>
        <source>The exercise needs a task that says which words to accept.</source>
        <translation>El ejercicio necesita un enunciado que diga qué palabras hay que aceptar.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs %Ln state(s).</source>
        <translation>
            <numerusform>Nadie podría resolverlo: un AFD así necesita %Ln estado.</numerusform>
            <numerusform>Nadie podría resolverlo: un AFD así necesita %Ln estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>La carpeta no contiene archivos.</translation>
    </message>
    <message>
        <source>It accepts %1, which the reference rejects.</source>
        <translation>Acepta %1, que la referencia rechaza.</translation>
    </message>
    <message>
        <source>It rejects %1, which the reference accepts.</source>
        <translation>Rechaza %1, que la referencia acepta.</translation>
    </message>
    <message>
        <source>%L1 correct, %L2 wrong, %L3 unreadable.</source>
        <translation>Correctas: %L1; incorrectas: %L2; ilegibles: %L3.</translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation>Empieza por a</translation>
    </message>
    <message>
        <source>Accept the words that start with a.</source>
        <translation>Acepte las palabras que empiezan por a.</translation>
    </message>
    <message>
        <source>Even length</source>
        <translation>Longitud par</translation>
    </message>
    <message>
        <source>Accept the words of even length. The empty word is one of them.</source>
        <translation>Acepte las palabras de longitud par. La palabra vacía es una de ellas.</translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation>Un número impar de unos</translation>
    </message>
    <message>
        <source>Accept the words in which 1 occurs an odd number of times.</source>
        <translation>Acepte las palabras en las que 1 aparece un número impar de veces.</translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation>Termina en 01</translation>
    </message>
    <message>
        <source>Accept the words that end in 01.</source>
        <translation>Acepte las palabras que terminan en 01.</translation>
    </message>
    <message>
        <source>Exactly two b’s</source>
        <translation>Exactamente dos b</translation>
    </message>
    <message>
        <source>Accept the words in which b occurs exactly twice.</source>
        <translation>Acepte las palabras en las que b aparece exactamente dos veces.</translation>
    </message>
    <message>
        <source>Never aa</source>
        <translation>Nunca aa</translation>
    </message>
    <message>
        <source>Accept the words in which no a comes right after an a.</source>
        <translation>Acepte las palabras en las que ninguna a va justo después de otra a.</translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation>Contiene aba</translation>
    </message>
    <message>
        <source>Accept the words that have aba somewhere, in one piece.</source>
        <translation>Acepte las palabras que contienen aba en algún lugar, sin interrupción.</translation>
    </message>
    <message>
        <source>The same at both ends</source>
        <translation>Igual en ambos extremos</translation>
    </message>
    <message>
        <source>Accept the words whose first and last symbols are the same. A single symbol counts, and the empty word does not.</source>
        <translation>Acepte las palabras cuyo primer símbolo es igual al último. Las de un solo símbolo cuentan; la palabra vacía, no.</translation>
    </message>
    <message>
        <source>Guess the third last</source>
        <translation>Adivine el antepenúltimo</translation>
    </message>
    <message>
        <source>Accept the words whose third symbol from the end is b. An NFA may guess.</source>
        <translation>Acepte las palabras cuyo tercer símbolo desde el final es b. Un AFN puede adivinar.</translation>
    </message>
    <message>
        <source>Even and even</source>
        <translation>Par y par</translation>
    </message>
    <message>
        <source>Accept the words with an even number of a’s and an even number of b’s.</source>
        <translation>Acepte las palabras con un número par de símbolos a y un número par de símbolos b.</translation>
    </message>
    <message>
        <source>Keep your distance</source>
        <translation>Guarde las distancias</translation>
    </message>
    <message>
        <source>Accept the words in which any two b’s have at least two a’s between them.</source>
        <translation>Acepte las palabras en las que entre dos b cualesquiera hay al menos dos a.</translation>
    </message>
    <message>
        <source>One is missing</source>
        <translation>Falta uno</translation>
    </message>
    <message>
        <source>Accept the words that lack at least one of a, b and c. Several states may be initial.</source>
        <translation>Acepte las palabras a las que les falta al menos uno de los símbolos a, b y c. Puede haber varios estados iniciales.</translation>
    </message>
    <message>
        <source>By twos or by threes</source>
        <translation>De dos en dos o de tres en tres</translation>
    </message>
    <message>
        <source>Accept the words whose length is a multiple of 2 or of 3.</source>
        <translation>Acepte las palabras cuya longitud es múltiplo de 2 o de 3.</translation>
    </message>
    <message>
        <source>A comment</source>
        <translation>Un comentario</translation>
    </message>
    <message>
        <source>Accept the comments: the words that open with /*, and end with the first */ that follows.</source>
        <translation>Acepte los comentarios: las palabras que empiezan por /* y terminan con el primer */ que le sigue.</translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation>Tantos ab como ba</translation>
    </message>
    <message>
        <source>Accept the words in which ab occurs as often as ba. In aba, each occurs once.</source>
        <translation>Acepte las palabras en las que ab aparece tantas veces como ba. En aba, cada uno aparece una vez.</translation>
    </message>
    <message>
        <source>Multiples of five</source>
        <translation>Múltiplos de cinco</translation>
    </message>
    <message>
        <source>Accept the binary numbers that 5 divides, read from the highest digit. Leading zeros are allowed, and the empty word is 0.</source>
        <translation>Acepte los números binarios divisibles por 5, leídos desde la cifra más significativa. Se permiten ceros a la izquierda, y la palabra vacía vale 0.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b · Enter alone makes an ε-move</source>
        <translation>Escriba símbolos, como a, b · Intro, sin más, crea una transición ε</translation>
    </message>
    <message>
        <source>It accepts a word if that leads from an initial state to a final one.</source>
        <translation>Acepta una palabra si esta lleva de un estado inicial a uno final.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, but each must read exactly one symbol.</source>
        <translation>%1 tiene la transición %2, pero cada una debe leer exactamente un símbolo.</translation>
    </message>
    <message>
        <source>%1 has several transitions on %2, but the machine must be deterministic.</source>
        <translation>%1 tiene varias transiciones con %2, pero la máquina debe ser determinista.</translation>
    </message>
    <message>
        <source>%1 has a fault that must be mended first. %2</source>
        <translation>%1 tiene un error que hay que corregir primero. %2</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/01, b/ε</source>
        <translation>Escriba qué lee y qué escribe, como a/01, b/ε</translation>
    </message>
    <message>
        <source>A label such as a/01 reads a and writes 01. Either may be a word, or ε. What a run to a final state has written is an output.</source>
        <translation>Una etiqueta como a/01 lee a y escribe 01. Cada parte puede ser una palabra o ε. Lo que escribe una ejecución hasta un estado final es una salida.</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/0, b/1</source>
        <translation>Escriba qué lee y qué escribe, como a/0, b/1</translation>
    </message>
    <message>
        <source>A label such as a/1 reads a and writes 1. It needs no final state.</source>
        <translation>Una etiqueta como a/1 lee a y escribe 1. No hace falta ningún estado final.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b</source>
        <translation>Escriba símbolos, como a, b</translation>
    </message>
    <message>
        <source>A state writes its output when it is entered, and at the start. To set that, select the state, press Enter, and type as in q0/1.</source>
        <translation>Un estado escribe su salida al entrar en él, y al empezar. Para definirla, seleccione el estado, pulse Intro y escriba algo como q0/1.</translation>
    </message>
    <message>
        <source>The head goes round in a loop.</source>
        <translation>El cabezal entra en un ciclo infinito.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, which takes the head off the tape.</source>
        <translation>%1 tiene la transición %2, que saca el cabezal de la cinta.</translation>
    </message>
    <message>
        <source>Type a symbol and a direction, as in a/R, b/L · &gt; is ▷, and &lt; is ◁</source>
        <translation>Escriba un símbolo y un sentido, como a/R, b/L · &gt; es ▷ y &lt; es ◁</translation>
    </message>
    <message>
        <source>A label such as a/L reads a and moves the head left. The head starts on ▷, and a final state on ◁ accepts.</source>
        <translation>Una etiqueta como a/L lee a y mueve el cabezal a la izquierda. El cabezal empieza sobre ▷, y se acepta al estar en un estado final sobre ◁.</translation>
    </message>
    <message>
        <source>%1, so the states stand in simple columns.</source>
        <translation>%1, así que los estados se disponen en columnas simples.</translation>
    </message>
    <message>
        <source>Graphviz could not be started</source>
        <translation>No se pudo iniciar Graphviz</translation>
    </message>
    <message>
        <source>Graphviz took too long</source>
        <translation>Graphviz tardó demasiado</translation>
    </message>
    <message>
        <source>Graphviz failed</source>
        <translation>Graphviz falló</translation>
    </message>
    <message>
        <source>Give the %1-closure of a state: all that it reaches without reading a symbol.</source>
        <translation>Indique la clausura %1 de un estado: todo lo que alcanza sin leer ningún símbolo.</translation>
    </message>
    <message>
        <source>reaches</source>
        <translation>alcanza</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Arista</translation>
    </message>
    <message>
        <source>What must the edge read once %1 is gone? Any expression for the same words is right.</source>
        <translation>¿Qué debe leer la arista una vez eliminado %1? Vale cualquier expresión que describa las mismas palabras.</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>lee</translation>
    </message>
    <message>
        <source>Any will do. A state with few edges keeps the expressions short.</source>
        <translation>Sirve cualquiera. Con un estado de pocas aristas, las expresiones quedan más cortas.</translation>
    </message>
    <message>
        <source>The edge into %1 reads %2, and the edge out of it %3.</source>
        <translation>La arista que entra en %1 lee %2, y la que sale, %3.</translation>
    </message>
    <message>
        <source>Between them its loop, %1, may be taken any number of times.</source>
        <translation>Entre ambas se puede recorrer su bucle, %1, cualquier número de veces.</translation>
    </message>
    <message>
        <source>What the edge reads now, %1, stays a choice.</source>
        <translation>Lo que la arista lee ahora, %1, se mantiene como alternativa.</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Choose the state that goes next.</source>
        <translation>Elija el estado que se elimina a continuación.</translation>
    </message>
    <message>
        <source>This expression is too large to check.</source>
        <translation>Esta expresión es demasiado grande para comprobarla.</translation>
    </message>
    <message>
        <source>Your expression has the word %1, but no way from %2 to %3, direct or through %4, reads that.</source>
        <translation>Su expresión incluye la palabra %1, pero no la lee ningún camino de %2 a %3, ni directo ni a través de %4.</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>This splitter cuts another block. Which of its states leave it?</source>
        <translation>Este divisor corta otro bloque. ¿Qué estados salen de él?</translation>
    </message>
    <message>
        <source>Take a splitter from the queue. If it cuts a block, which of its states leave it?</source>
        <translation>Extraiga un divisor de la cola. Si corta un bloque, ¿qué estados salen de él?</translation>
    </message>
    <message>
        <source>splits off</source>
        <translation>separa</translation>
    </message>
    <message>
        <source>It cuts no block</source>
        <translation>No corta ningún bloque</translation>
    </message>
    <message>
        <source>Find the states that %1 takes into %2. A block is cut if it holds some of them, and others too.</source>
        <translation>Busque los estados que %1 lleva a %2. Un bloque se corta si contiene algunos de ellos y también otros.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and both are in %4.</source>
        <translation>Con %1 van a %2 y %3, y ambos están en %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and neither is in %4.</source>
        <translation>Con %1 van a %2 y %3, y ninguno está en %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and just one of these is in %4.</source>
        <translation>Con %1 van a %2 y %3, y solo uno de ellos está en %4.</translation>
    </message>
    <message>
        <source>It separates %1 from %2.</source>
        <translation>Separa %1 de %2.</translation>
    </message>
    <message>
        <source>Split a block by the signatures in the table: which of its states leave it?</source>
        <translation>Divida un bloque según las firmas de la tabla: ¿qué estados salen de él?</translation>
    </message>
    <message>
        <source>Split off</source>
        <translation>Separar</translation>
    </message>
    <message>
        <source>The round is over</source>
        <translation>La ronda ha terminado</translation>
    </message>
    <message>
        <source>Block %1 still splits.</source>
        <translation>El bloque %1 aún se puede dividir.</translation>
    </message>
    <message>
        <source>Is there a block left whose rows are not all the same?</source>
        <translation>¿Queda algún bloque cuyas filas no sean todas iguales?</translation>
    </message>
    <message>
        <source>Compare the rows of block %1.</source>
        <translation>Compare las filas del bloque %1.</translation>
    </message>
    <message>
        <source>By this round’s table, each symbol takes both into the same block.</source>
        <translation>Según la tabla de esta ronda, cada símbolo lleva a ambos al mismo bloque.</translation>
    </message>
    <message>
        <source>“%1” still needs a choice.</source>
        <translation>Falta elegir una opción en «%1».</translation>
    </message>
    <message>
        <source>Choose two states first.</source>
        <translation>Elija primero dos estados.</translation>
    </message>
    <message>
        <source>Choose at least one state first.</source>
        <translation>Elija primero al menos un estado.</translation>
    </message>
    <message>
        <source>Type your answer first.</source>
        <translation>Escriba primero su respuesta.</translation>
    </message>
    <message>
        <source>Add a transition to the product: where does each automaton go?</source>
        <translation>Añada una transición al producto: ¿adónde va cada autómata?</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>on</source>
        <translation>con</translation>
    </message>
    <message>
        <source>the first goes to</source>
        <translation>el primero va a</translation>
    </message>
    <message>
        <source>From %2 in the first or from %3 in the second, follow an %1-move. The other stays where it is.</source>
        <translation>Desde %2 en el primero o desde %3 en el segundo, siga una transición %1. El otro se queda donde está.</translation>
    </message>
    <message>
        <source>Follow %1 from %2 in the first automaton, and from %3 in the second.</source>
        <translation>Siga %1 desde %2 en el primer autómata y desde %3 en el segundo.</translation>
    </message>
    <message>
        <source>The product has that transition already.</source>
        <translation>El producto ya tiene esa transición.</translation>
    </message>
    <message>
        <source>On %1 only one automaton moves, and the other stays where it is.</source>
        <translation>Con %1 solo avanza un autómata, y el otro se queda donde está.</translation>
    </message>
    <message>
        <source>In the second automaton</source>
        <translation>En el segundo autómata</translation>
    </message>
    <message>
        <source>In the first automaton</source>
        <translation>En el primer autómata</translation>
    </message>
    <message>
        <source>%1, %2 has no transition on %3.</source>
        <translation>%1, %2 no tiene transición con %3.</translation>
    </message>
    <message>
        <source>%1, %2 goes on %3 to %4, and not to %5.</source>
        <translation>%1, %2 va con %3 a %4, y no a %5.</translation>
    </message>
    <message>
        <source>The run is in %1, and reads %2. Which states is it in then?</source>
        <translation>La ejecución está en %1 y lee %2. ¿En qué estados está después?</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>%1 does not belong: no path of %2-moves leads there from %3.</source>
        <translation>Sobra %1: ningún camino de transiciones %2 lleva allí desde %3.</translation>
    </message>
    <message>
        <source>%1 does not belong: no transition on %2 leads there from %3.</source>
        <translation>Sobra %1: ninguna transición con %2 lleva allí desde %3.</translation>
    </message>
    <message>
        <source>Nor do %1-moves after one.</source>
        <translation>Tampoco si después se siguen transiciones %1.</translation>
    </message>
    <message>
        <source>%1 is missing: a state reaches itself without reading a symbol.</source>
        <translation>Falta %1: un estado se alcanza a sí mismo sin leer ningún símbolo.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes there on %3.</source>
        <translation>Falta %1: %2 va allí con %3.</translation>
    </message>
    <message>
        <source>Take %1 itself, and follow %2-moves as far as they go.</source>
        <translation>Tome el propio %1 y siga las transiciones %2 hasta donde lleguen.</translation>
    </message>
    <message>
        <source>Follow each transition on %1 that leaves %2.</source>
        <translation>Siga cada transición con %1 que salga de %2.</translation>
    </message>
    <message>
        <source>Then follow %1-moves as far as they go.</source>
        <translation>Luego siga las transiciones %1 hasta donde lleguen.</translation>
    </message>
    <message>
        <source>If there is none, choose no state.</source>
        <translation>Si no hay ninguna, no elija ningún estado.</translation>
    </message>
    <message>
        <source>%1 and %2 are in different blocks. Split one block at a time.</source>
        <translation>%1 y %2 están en bloques distintos. Divida un solo bloque cada vez.</translation>
    </message>
    <message>
        <source>That is all of block %1, so nothing would split.</source>
        <translation>Eso es todo el bloque %1, así que no se dividiría nada.</translation>
    </message>
    <message>
        <source>%1 and %2 stay together.</source>
        <translation>%1 y %2 siguen juntos.</translation>
    </message>
    <message>
        <source>to the set of</source>
        <translation>al conjunto de</translation>
    </message>
    <message>
        <source>The cell of %1 and %2 is filled already.</source>
        <translation>La celda de %1 y %2 ya está rellena.</translation>
    </message>
    <message>
        <source>Mark a pair and say why: by %1 if just one is final, or by a symbol that takes it to a marked pair.</source>
        <translation>Marque un par e indique el motivo: con %1 si solo uno es final, o con un símbolo que lo lleve a un par marcado.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>marked by</source>
        <translation>marcado con</translation>
    </message>
    <message>
        <source>No more can be marked</source>
        <translation>No se pueden marcar más</translation>
    </message>
    <message>
        <source>Another pair can still be marked.</source>
        <translation>Aún se puede marcar otro par.</translation>
    </message>
    <message>
        <source>The pair %1 is marked already.</source>
        <translation>El par %1 ya está marcado.</translation>
    </message>
    <message>
        <source>Try each symbol on each open pair. Does any lead to a marked one?</source>
        <translation>Pruebe cada símbolo con cada par sin marcar. ¿Alguno lleva a un par marcado?</translation>
    </message>
    <message>
        <source>Which states of the pair %1 are final?</source>
        <translation>¿Qué estados del par %1 son finales?</translation>
    </message>
    <message>
        <source>See where each symbol takes the pair %1.</source>
        <translation>Observe adónde lleva cada símbolo el par %1.</translation>
    </message>
    <message>
        <source>Both states of %1 are final.</source>
        <translation>Los dos estados de %1 son finales.</translation>
    </message>
    <message>
        <source>Neither state of %1 is final.</source>
        <translation>Ningún estado de %1 es final.</translation>
    </message>
    <message>
        <source>Just one state of %1 is final.</source>
        <translation>Solo un estado de %1 es final.</translation>
    </message>
    <message>
        <source>On %1, both states of %2 go to %3.</source>
        <translation>Con %1, los dos estados de %2 van a %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is marked.</source>
        <translation>Con %1, %2 va a %3, que está marcado.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is not marked.</source>
        <translation>Con %1, %2 va a %3, que no está marcado.</translation>
    </message>
    <message>
        <source>Think of a regular language over %1.</source>
        <translation>Piense en un lenguaje regular sobre %1.</translation>
    </message>
    <message>
        <source>Does the hypothesis accept just your language? If not, give a word that it gets wrong.</source>
        <translation>¿Acepta la hipótesis exactamente su lenguaje? Si no, indique una palabra con la que falle.</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contraejemplo</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Es correcta</translation>
    </message>
    <message>
        <source>It gets this wrong</source>
        <translation>Falla con esta</translation>
    </message>
    <message>
        <source>Is %1 in your language?</source>
        <translation>¿Pertenece %1 a su lenguaje?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message numerus="yes">
        <source>That would take thousands of questions. Give a word of at most %n symbol(s).</source>
        <translation>
            <numerusform>Eso requeriría miles de consultas. Indique una palabra de %n símbolo como máximo.</numerusform>
            <numerusform>Eso requeriría miles de consultas. Indique una palabra de %n símbolos como máximo.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is in the language, and the hypothesis accepts it.</source>
        <translation>Eso es una contradicción: usted dijo que %1 pertenece al lenguaje, y la hipótesis la acepta.</translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is not in the language, and the hypothesis rejects it.</source>
        <translation>Eso es una contradicción: usted dijo que %1 no pertenece al lenguaje, y la hipótesis la rechaza.</translation>
    </message>
    <message>
        <source>A quote is opened, and never closed.</source>
        <translation>Se abren comillas que no se cierran.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>columna %1</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Este paréntesis o corchete no cierra nada.</translation>
    </message>
    <message>
        <source>Nothing follows the backslash.</source>
        <translation>No hay nada tras la barra invertida.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Este paréntesis o corchete no se cierra.</translation>
    </message>
    <message>
        <source>A range must run forwards, over at most 65,536 symbols.</source>
        <translation>Un rango debe ser ascendente y abarcar 65 536 símbolos como máximo.</translation>
    </message>
    <message>
        <source>A count is written {3}, {2,5} or {2,}.</source>
        <translation>Las repeticiones se escriben {3}, {2,5} o {2,}.</translation>
    </message>
    <message>
        <source>The count runs backwards.</source>
        <translation>Los límites de la repetición están al revés.</translation>
    </message>
    <message>
        <source>A symbol or a bracket is missing here. The empty word is written ε.</source>
        <translation>Aquí falta un símbolo o un paréntesis. La palabra vacía se escribe ε.</translation>
    </message>
    <message>
        <source>+ was read as union, as in textbooks.</source>
        <translation>+ se leyó como unión, como en los libros de texto.</translation>
    </message>
    <message>
        <source>+ was read as repetition, “one or more”, as in programs.</source>
        <translation>+ se leyó como repetición, «una o más veces», como en programación.</translation>
    </message>
    <message>
        <source>An operator is missing: &amp; for and, | for or, or ^ for xor.</source>
        <translation>Falta un operador: &amp; para «y», | para «o», o ^ para «o exclusivo».</translation>
    </message>
    <message>
        <source>A closing bracket is missing.</source>
        <translation>Falta un paréntesis de cierre.</translation>
    </message>
    <message>
        <source>A variable is missing, such as x1.</source>
        <translation>Falta una variable, como x1.</translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as S -&gt; aS | b.</source>
        <translation>Una gramática necesita alguna regla, como S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>These were read as variables, though they have no rule: %1. A capital in quotes is a symbol.</source>
        <translation>Se leyeron como variables, aunque no tienen ninguna regla: %1. Una mayúscula entre comillas es un símbolo terminal.</translation>
    </message>
    <message>
        <source>A rule is a left side, an arrow and what it becomes, as in S -&gt; aS | b.</source>
        <translation>Una regla consta de un lado izquierdo, una flecha y lo que produce, como S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>Each rule needs a line of its own.</source>
        <translation>Cada regla debe ir en su propia línea.</translation>
    </message>
    <message>
        <source>It is not of type 1: %1 makes a form shorter.</source>
        <translation>No es de tipo 1: %1 acorta la forma sentencial.</translation>
    </message>
    <message>
        <source>It is not context-free: %1 has more than one symbol on its left.</source>
        <translation>No es libre de contexto: %1 tiene más de un símbolo en su lado izquierdo.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has its variable at the right, and %2 at the left.</source>
        <translation>No es regular: %1 tiene su variable a la derecha, y %2, a la izquierda.</translation>
    </message>
    <message>
        <source>The left side of a rule needs a variable.</source>
        <translation>El lado izquierdo de una regla necesita una variable.</translation>
    </message>
    <message>
        <source>Type 0: unrestricted.</source>
        <translation>Tipo 0: sin restricciones.</translation>
    </message>
    <message>
        <source>Type 1: context-sensitive.</source>
        <translation>Tipo 1: sensible al contexto.</translation>
    </message>
    <message>
        <source>Type 2: context-free.</source>
        <translation>Tipo 2: libre de contexto.</translation>
    </message>
    <message>
        <source>Type 3: regular.</source>
        <translation>Tipo 3: regular.</translation>
    </message>
    <message>
        <source>Only a regular grammar makes an automaton.</source>
        <translation>Solo una gramática regular da lugar a un autómata.</translation>
    </message>
    <message>
        <source>Finite automaton</source>
        <translation>Autómata finito</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Transductor</translation>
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
        <translation>Autómata bidireccional</translation>
    </message>
    <message>
        <source>finite automata</source>
        <translation>autómatas finitos</translation>
    </message>
    <message>
        <source>transducers</source>
        <translation>transductores</translation>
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
        <translation>autómatas bidireccionales</translation>
    </message>
    <message>
        <source>This is for %1, not for %2.</source>
        <translation>Esto es para %1, no para %2.</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>El rango %1 está al revés.</translation>
    </message>
    <message>
        <source>The range %1 has more than %2 symbols.</source>
        <translation>El rango %1 tiene más de %2 símbolos.</translation>
    </message>
    <message>
        <source>A range is written like [0-9]. For the symbol [ itself, type &quot;[&quot;.</source>
        <translation>Un rango se escribe como [0-9]. Para el propio símbolo [, escriba &quot;[&quot;.</translation>
    </message>
    <message>
        <source>A comma must follow a range.</source>
        <translation>Tras un rango debe ir una coma.</translation>
    </message>
    <message>
        <source>%1: a move that reads nothing</source>
        <translation>%1: una transición que no lee nada</translation>
    </message>
    <message>
        <source>the word %1</source>
        <translation>la palabra %1</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s), on %1</source>
        <translation>
            <numerusform>%n transición, con %1</numerusform>
            <numerusform>%n transiciones, con %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word is not a symbol. For the letter ε or λ, put it in quotes.</source>
        <translation>La palabra vacía no es un símbolo. Para usar la letra ε o λ, póngala entre comillas.</translation>
    </message>
    <message>
        <source>The closing quote is missing.</source>
        <translation>Faltan las comillas de cierre.</translation>
    </message>
    <message>
        <source>Some characters need XeLaTeX or LuaLaTeX, and a font that has them. pdfLaTeX prints their numbers.</source>
        <translation>Algunos caracteres necesitan XeLaTeX o LuaLaTeX y una fuente que los incluya. pdfLaTeX imprime sus códigos.</translation>
    </message>
    <message>
        <source>Add where the head goes, as in a/R or a/L.</source>
        <translation>Añada hacia dónde va el cabezal, como en a/R o a/L.</translation>
    </message>
    <message>
        <source>Add what it writes, as in a/01, or a/ for nothing.</source>
        <translation>Añada lo que escribe, como en a/01, o a/ si no escribe nada.</translation>
    </message>
    <message>
        <source>on %1 write %2</source>
        <translation>con %1 escribe %2</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s): %1</source>
        <translation>
            <numerusform>%n transición: %1</numerusform>
            <numerusform>%n transiciones: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>An output is one word.</source>
        <translation>Una salida es una sola palabra.</translation>
    </message>
    <message>
        <source>“%1” is not a symbol, = and its image, as in a=01.</source>
        <translation>«%1» no es un símbolo seguido de = y su imagen, como a=01.</translation>
    </message>
    <message>
        <source>%1 has two images.</source>
        <translation>%1 tiene dos imágenes.</translation>
    </message>
    <message>
        <source>Give each symbol its image, as in a=01, b=.</source>
        <translation>Asigne a cada símbolo su imagen, como en a=01, b=.</translation>
    </message>
    <message>
        <source>The image of %1 must be one word.</source>
        <translation>La imagen de %1 debe ser una sola palabra.</translation>
    </message>
    <message>
        <source>“%1” is not a word followed by accept or reject.</source>
        <translation>«%1» no es una palabra seguida de accept o reject.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of at most nine digits.</source>
        <translation>«%1» no es un número entero de nueve cifras como máximo.</translation>
    </message>
    <message>
        <source>The weights must all be numbers, or all be vectors of one length, and that of %1 is not.</source>
        <translation>Los pesos deben ser todos números o todos vectores de igual longitud, y el de %1 no lo cumple.</translation>
    </message>
    <message>
        <source>“%1” is no format that can be used here.</source>
        <translation>«%1» no es un formato que se pueda usar aquí.</translation>
    </message>
    <message>
        <source>“%1” is no operation that can be used here.</source>
        <translation>«%1» no es una operación que se pueda usar aquí.</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>entrada %1</translation>
    </message>
    <message>
        <source>“%1” is no option of this operation.</source>
        <translation>«%1» no es una opción de esta operación.</translation>
    </message>
    <message>
        <source>Let go on a state to connect it, on this one for a loop, or on empty canvas for a new state · Esc cancels</source>
        <translation>Suelte sobre un estado para conectarlo, sobre este para un bucle o en un lugar vacío para un estado nuevo · Esc cancela</translation>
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
        <translation>Suelte sobre un estado para llevar allí este extremo · Esc cancela</translation>
    </message>
    <message>
        <source>To pan instead, hold Space or drag with the middle button</source>
        <translation>Para desplazar la vista, mantenga pulsado Espacio o arrastre con el botón central</translation>
    </message>
    <message>
        <source>Alt turns snapping off · Esc cancels</source>
        <translation>Alt desactiva el ajuste · Esc cancela</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Curvar</translation>
    </message>
    <message>
        <source>Turn loop</source>
        <translation>Girar el bucle</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Mover la etiqueta</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect · double-click toggles final</source>
        <translation>Arrastre para mover · arrastre desde el anillo para conectar · doble clic alterna final</translation>
    </message>
    <message>
        <source>Drag to another state, back to this one for a loop, or to empty canvas for a new state</source>
        <translation>Arrastre a otro estado, de vuelta a este para un bucle o a un lugar vacío para un estado nuevo</translation>
    </message>
    <message>
        <source>Drag the loop round its state · double-click to change the label</source>
        <translation>Arrastre el bucle alrededor de su estado · doble clic para cambiar la etiqueta</translation>
    </message>
    <message>
        <source>Drag to bend · double-click to change the label</source>
        <translation>Arrastre para curvar · doble clic para cambiar la etiqueta</translation>
    </message>
    <message>
        <source>Double-click to change the label · drag to move it</source>
        <translation>Doble clic para cambiar la etiqueta · arrastre para moverla</translation>
    </message>
    <message>
        <source>Drag this end to another state</source>
        <translation>Arrastre este extremo a otro estado</translation>
    </message>
    <message>
        <source>Drag to move · double-click to edit</source>
        <translation>Arrastre para mover · doble clic para editar</translation>
    </message>
    <message>
        <source>Enter edits · Delete removes</source>
        <translation>Intro edita · Supr elimina</translation>
    </message>
    <message>
        <source>Double-click to add a state · drag from a state’s rim to connect it · right-click for more</source>
        <translation>Doble clic para añadir un estado · arrastre desde su borde para conectarlo · clic derecho para más opciones</translation>
    </message>
    <message>
        <source>Type symbols to add to %1</source>
        <translation>Escriba los símbolos que se añadirán a %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Add transition</source>
        <translation>Añadir transición</translation>
    </message>
    <message>
        <source>Type the name of the state to go to · Enter alone makes a new one</source>
        <translation>Escriba el nombre del estado de destino · Intro, sin más, crea uno nuevo</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>A %1</translation>
    </message>
    <message>
        <source>To a new state, %1</source>
        <translation>A un estado nuevo, %1</translation>
    </message>
    <message>
        <source>State to go to</source>
        <translation>Estado de destino</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Cambiar la etiqueta</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Name of the state</source>
        <translation>Nombre del estado</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Edit note</source>
        <translation>Editar la nota</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Un estado necesita un nombre.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Ya hay otro estado llamado %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written.</source>
        <translation>No se puede escribir en la carpeta.</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>recuperado</translation>
    </message>
    <message>
        <source>The picture could not be written: %1.</source>
        <translation>No se pudo escribir la imagen: %1.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>Imagen SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>TikZ picture</source>
        <translation>Imagen TikZ</translation>
    </message>
    <message>
        <source>TikZ in a LaTeX document</source>
        <translation>TikZ en un documento LaTeX</translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this is too large to draw. The limits are %L3 and %L4.</source>
        <translation>Con %L1 estados y %L2 aristas, es demasiado grande para dibujarlo. Los límites son %L3 y %L4.</translation>
    </message>
    <message>
        <source>Automata</source>
        <translation>Autómatas</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>¿Reemplazar el archivo?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Pegar una tabla</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message>
        <source>The table was read as %1 and %2, over %3.</source>
        <translation>La tabla se leyó como %1 y %2, sobre %3.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>PDF handout</source>
        <translation>Apuntes en PDF</translation>
    </message>
    <message>
        <source>PNG for each step</source>
        <translation>Un PNG por paso</translation>
    </message>
    <message>
        <source>SVG for each step</source>
        <translation>Un SVG por paso</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Add where the head goes, as in q1/R.</source>
        <translation>Añada hacia dónde va el cabezal, como en q1/R.</translation>
    </message>
    <message>
        <source>Add what it writes, as in q1/0.</source>
        <translation>Añada lo que escribe, como en q1/0.</translation>
    </message>
    <message>
        <source>%1 with</source>
        <translation>%1 con</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Clausura</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Combinar</translation>
    </message>
    <message>
        <source>Small NFAs</source>
        <translation>AFN pequeños</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Álgebra</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Aprendizaje</translation>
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
        <translation>Vaya primero a la pestaña de un autómata.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Dibuje primero un estado.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Applies to %1</source>
        <translation>Se aplica a %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>The clipboard holds another kind: %1. Paste it into a new tab.</source>
        <translation>El contenido del portapapeles es de otro tipo: %1. Péguelo en una pestaña nueva.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>El portapapeles</translation>
    </message>
    <message>
        <source>Pasting</source>
        <translation>Pegando</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Seleccionar t&amp;odo</translation>
    </message>
    <message>
        <source>Select next</source>
        <translation>Seleccionar el siguiente</translation>
    </message>
    <message>
        <source>Select previous</source>
        <translation>Seleccionar el anterior</translation>
    </message>
    <message>
        <source>Add &amp;state</source>
        <translation>&amp;Añadir estado</translation>
    </message>
    <message>
        <source>Add transition…</source>
        <translation>Añadir transición…</translation>
    </message>
    <message>
        <source>Add &amp;note…</source>
        <translation>Añadir &amp;nota…</translation>
    </message>
    <message>
        <source>R&amp;ename or relabel</source>
        <translation>Reno&amp;mbrar o reetiquetar</translation>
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
        <translation>Restablecer la forma</translation>
    </message>
    <message>
        <source>Split labels at commas</source>
        <translation>Dividir las etiquetas por las comas</translation>
    </message>
    <message>
        <source>Align in a &amp;row</source>
        <translation>Alinear en &amp;fila</translation>
    </message>
    <message>
        <source>Align in a &amp;column</source>
        <translation>Alinear en &amp;columna</translation>
    </message>
    <message>
        <source>Distribute &amp;horizontally</source>
        <translation>Distribuir &amp;horizontalmente</translation>
    </message>
    <message>
        <source>Distribute &amp;vertically</source>
        <translation>Distribuir &amp;verticalmente</translation>
    </message>
    <message>
        <source>Ends in abb (NFA)</source>
        <translation>Termina en abb (AFN)</translation>
    </message>
    <message>
        <source>An even number of zeros</source>
        <translation>Un número par de ceros</translation>
    </message>
    <message>
        <source>Binary multiples of three</source>
        <translation>Múltiplos de tres en binario</translation>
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
        <translation>Un AFD para minimizar</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Números decimales</translation>
    </message>
    <message>
        <source>A turnstile (words as symbols)</source>
        <translation>Un torniquete (palabras como símbolos)</translation>
    </message>
    <message>
        <source>Squeeze a, double b (transducer)</source>
        <translation>Comprimir a, duplicar b (transductor)</translation>
    </message>
    <message>
        <source>Add one, lowest bit first (Mealy)</source>
        <translation>Sumar uno, desde el bit más bajo (Mealy)</translation>
    </message>
    <message>
        <source>Signal each ab (Moore)</source>
        <translation>Señalar cada ab (Moore)</translation>
    </message>
    <message>
        <source>Second from the end (two-way)</source>
        <translation>Penúltimo símbolo (bidireccional)</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Modificar el ejercicio</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>ejercicio</translation>
    </message>
    <message>
        <source>Check the e&amp;xercise</source>
        <translation>Comprobar el &amp;ejercicio</translation>
    </message>
    <message>
        <source>&amp;Make or change an exercise…</source>
        <translation>Crear o &amp;modificar un ejercicio…</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La imagen está en el portapapeles.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>El texto está en el portapapeles.</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Exportar los pasos</translation>
    </message>
    <message numerus="yes">
        <source>There are %n file(s) with names such as “%1” already. Replace them?</source>
        <translation>
            <numerusform>Ya hay %n archivo con un nombre como «%1». ¿Desea reemplazarlo?</numerusform>
            <numerusform>Ya hay %n archivos con nombres como «%1». ¿Desea reemplazarlos?</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Se exportó a %1.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exported to %1. The tab itself is still unsaved.</source>
        <translation>Se exportó a %1. La pestaña en sí sigue sin guardar.</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>La impresora no aceptó la página.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>grammar</source>
        <translation>gramática</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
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
        <translation>Exportar los pasos…</translation>
    </message>
    <message>
        <source>Make a handout, slides or an animation of the walkthrough or the run</source>
        <translation>Crear apuntes, diapositivas o una animación de la explicación o de la ejecución</translation>
    </message>
    <message>
        <source>Copy as &amp;picture</source>
        <translation>&amp;Copiar como imagen</translation>
    </message>
    <message>
        <source>Prin&amp;t…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>&amp;Grade submissions</source>
        <translation>&amp;Corregir entregas</translation>
    </message>
    <message>
        <source>&amp;Close tab</source>
        <translation>Cerrar pes&amp;taña</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>&amp;States in a result:</source>
        <translation>&amp;Estados de un resultado:</translation>
    </message>
    <message>
        <source>Steps in a &amp;walkthrough:</source>
        <translation>&amp;Pasos de una explicación:</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>Open exerc&amp;ise</source>
        <translation>Abrir ejerc&amp;icio</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>A&amp;linear</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Organizar</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Ir a</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Step by step</source>
        <translation>&amp;Paso a paso</translation>
    </message>
    <message>
        <source>&amp;Let me try</source>
        <translation>P&amp;racticar</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Tab: %1</source>
        <translation>Pestaña: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Ejemplo: %1</translation>
    </message>
    <message>
        <source>Second automaton</source>
        <translation>Segundo autómata</translation>
    </message>
    <message>
        <source>Word or expression</source>
        <translation>Palabra o expresión</translation>
    </message>
    <message>
        <source>Choose a &amp;file…</source>
        <translation>Elegir un &amp;archivo…</translation>
    </message>
    <message>
        <source>One automaton is %1. Choose any others, or none:</source>
        <translation>Uno de los autómatas es %1. Elija otros, o ninguno:</translation>
    </message>
    <message>
        <source>The first automaton is %1. Choose the second:</source>
        <translation>El primer autómata es %1. Elija el segundo:</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Añadir un estado</translation>
    </message>
    <message>
        <source>Double-click the canvas</source>
        <translation>Doble clic en el lienzo</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Drag from a state&apos;s rim</source>
        <translation>Arrastrar desde el borde de un estado</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Alternar final</translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation>Doble clic en el estado</translation>
    </message>
    <message>
        <source>Drag, or the arrow keys</source>
        <translation>Arrastrar, o las flechas</translation>
    </message>
    <message>
        <source>Move with no guides</source>
        <translation>Mover sin guías</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+arrastrar</translation>
    </message>
    <message>
        <source>Bend, or turn a loop</source>
        <translation>Curvar, o girar un bucle</translation>
    </message>
    <message>
        <source>Drag the edge</source>
        <translation>Arrastrar la arista</translation>
    </message>
    <message>
        <source>Retarget</source>
        <translation>Redirigir</translation>
    </message>
    <message>
        <source>Select an edge, drag an end</source>
        <translation>Seleccionar una arista y arrastrar un extremo</translation>
    </message>
    <message>
        <source>Select more</source>
        <translation>Ampliar la selección</translation>
    </message>
    <message>
        <source>Shift+click, or drag a box</source>
        <translation>Mayús+clic, o trazar un recuadro</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar la vista</translation>
    </message>
    <message>
        <source>Space+drag, or the wheel</source>
        <translation>Espacio+arrastrar, o la rueda</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or pinch</source>
        <translation>Ctrl+rueda, o pellizcar</translation>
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
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Two transitions</source>
        <translation>Dos transiciones</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>La palabra vacía</translation>
    </message>
    <message>
        <source>Nothing, ε, λ or \e</source>
        <translation>Nada, ε, λ o \e</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>Un rango</translation>
    </message>
    <message>
        <source>One long symbol</source>
        <translation>Un símbolo largo</translation>
    </message>
    <message>
        <source>&quot;coin&quot;</source>
        <translation>&quot;moneda&quot;</translation>
    </message>
    <message>
        <source>Runs and walkthroughs</source>
        <translation>Ejecuciones y explicaciones</translation>
    </message>
    <message>
        <source>Back, next</source>
        <translation>Anterior, siguiente</translation>
    </message>
    <message>
        <source>First, last</source>
        <translation>Primero, último</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Inicio, Fin</translation>
    </message>
    <message>
        <source>Play a run</source>
        <translation>Reproducir una ejecución</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Play a walkthrough</source>
        <translation>Reproducir una explicación</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Actual &amp;size</source>
        <translation>Tamaño &amp;real</translation>
    </message>
    <message>
        <source>&amp;Fit to window</source>
        <translation>Ajustar a la &amp;ventana</translation>
    </message>
    <message>
        <source>In &amp;layers</source>
        <translation>Por &amp;capas</translation>
    </message>
    <message>
        <source>Arrange the states in layers, from left to right</source>
        <translation>Organizar los estados por capas, de izquierda a derecha</translation>
    </message>
    <message>
        <source>By &amp;forces</source>
        <translation>Por &amp;fuerzas</translation>
    </message>
    <message>
        <source>In a &amp;circle</source>
        <translation>&amp;En círculo</translation>
    </message>
    <message>
        <source>&amp;Hide the trap state</source>
        <translation>Ocultar el estado &amp;trampa</translation>
    </message>
    <message>
        <source>Write λ for the empty word</source>
        <translation>Escribir λ para la palabra vacía</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema o&amp;scuro</translation>
    </message>
    <message>
        <source>No &amp;motion</source>
        <translation>Sin a&amp;nimaciones</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>Modo de &amp;presentación</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>The language changes when Nerode is next started.</source>
        <translation>El idioma cambiará la próxima vez que se inicie Nerode.</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>Pestaña si&amp;guiente</translation>
    </message>
    <message>
        <source>Previous tab</source>
        <translation>Pestaña anterior</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagrama</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Lenguaje</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabla</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Selección</translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation>&amp;Pruebas</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacía</translation>
    </message>
    <message>
        <source>Say whether two automata accept the same words, or two machines write the same, or find a shortest word that separates them</source>
        <translation>Indicar si dos autómatas aceptan las mismas palabras o dos máquinas escriben lo mismo, o hallar una palabra de longitud mínima que los distinga</translation>
    </message>
    <message>
        <source>Language: %1</source>
        <translation>Lenguaje: %1</translation>
    </message>
    <message>
        <source>Transducer: %1</source>
        <translation>Transductor: %1</translation>
    </message>
    <message>
        <source>One takes %1, which gives the other nothing to read, so that waits.</source>
        <translation>Uno toma %1, que no le da nada que leer al otro, así que este espera.</translation>
    </message>
    <message>
        <source>One takes %1, which needs nothing from the other, so that waits.</source>
        <translation>Uno toma %1, que no necesita nada del otro, así que este espera.</translation>
    </message>
    <message>
        <source>A prefix</source>
        <translation>Un prefijo</translation>
    </message>
    <message>
        <source>The head first leaves it in</source>
        <translation>El cabezal sale de él primero en</translation>
    </message>
    <message>
        <source>If it comes back in %1, it leaves in</source>
        <translation>Si vuelve en %1, sale en</translation>
    </message>
    <message>
        <source>the result is a Mealy machine again</source>
        <translation>el resultado es otra máquina de Mealy</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has a new table, %4.</source>
        <translation>Desde %1 se lee %2. El prefijo %3 tiene una tabla nueva, %4.</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has the table of %4.</source>
        <translation>Desde %1 se lee %2. El prefijo %3 tiene la tabla de %4.</translation>
    </message>
    <message>
        <source>Type states into a cell, with commas between them. A new name makes a new state.</source>
        <translation>Escriba estados en una celda, separados por comas. Un nombre nuevo crea un estado nuevo.</translation>
    </message>
    <message>
        <source>Type states with their outputs into a cell, as in q1/01, q2/ε.</source>
        <translation>Escriba en una celda estados con sus salidas, como q1/01, q2/ε.</translation>
    </message>
    <message>
        <source>Type a state and an output into a cell, as in q1/0.</source>
        <translation>Escriba en una celda un estado y una salida, como q1/0.</translation>
    </message>
    <message>
        <source>Type a state into a cell. A state’s output follows its name, as in q1/0.</source>
        <translation>Escriba un estado en una celda. La salida de un estado va tras su nombre, como en q1/0.</translation>
    </message>
    <message>
        <source>No initial state reads ▷, so the head never moves. Give one a transition &gt;/R.</source>
        <translation>Ningún estado inicial lee ▷, así que el cabezal nunca se mueve. Añada a alguno una transición &gt;/R.</translation>
    </message>
    <message>
        <source>Type states with their directions into a cell, as in q1/R.</source>
        <translation>Escriba en una celda estados con su sentido de movimiento, como q1/R.</translation>
    </message>
    <message>
        <source>A left side such as %1 is read as several symbols, and &lt;%1&gt; would be one variable.</source>
        <translation>Un lado izquierdo como %1 se lee como varios símbolos, mientras que &lt;%1&gt; sería una sola variable.</translation>
    </message>
    <message>
        <source>New automaton</source>
        <translation>Autómata nuevo</translation>
    </message>
    <message>
        <source>Describe</source>
        <translation>Describir</translation>
    </message>
    <message>
        <source>%1 is read to its end.</source>
        <translation>%1 se lee hasta el final.</translation>
    </message>
    <message>
        <source>The machine gets stuck on %1.</source>
        <translation>La máquina se bloquea con %1.</translation>
    </message>
    <message>
        <source>The machine is stuck.</source>
        <translation>La máquina se bloquea.</translation>
    </message>
    <message>
        <source>It is not a finite automaton, but of another kind: %1.</source>
        <translation>No es un autómata finito, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>COMMAND INPUT...</source>
        <translation>COMANDO ENTRADA...</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest accepted word.</source>
        <translation>No vacío: %1 es una palabra aceptada de longitud mínima.</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest word that all of them accept.</source>
        <translation>No vacío: %1 es una palabra de longitud mínima que todos aceptan.</translation>
    </message>
    <message>
        <source>Not universal: %1 is a shortest rejected word.</source>
        <translation>No universal: %1 es una palabra rechazada de longitud mínima.</translation>
    </message>
    <message>
        <source>Repeat a loop of an accepted word, as in the pumping lemma. Without a word, a shortest one with a loop is taken</source>
        <translation>Repetir un ciclo de una palabra aceptada, como en el lema de bombeo. Si no se indica ninguna, se toma una de las más cortas con ciclo</translation>
    </message>
    <message>
        <source>Of the symbols that come from %1, %2 does not read %3.</source>
        <translation>De los símbolos que vienen de %1, %2 no lee %3.</translation>
    </message>
    <message>
        <source>%1, with a product automaton</source>
        <translation>%1, con un autómata producto</translation>
    </message>
    <message>
        <source>Build the DFA of the reachable sets of states, by the powerset or subset construction</source>
        <translation>Construir el AFD de los conjuntos de estados accesibles, por la construcción de subconjuntos</translation>
    </message>
    <message>
        <source>Wrong only in form: %L1.</source>
        <translation>Incorrectas solo en la forma: %L1.</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect</source>
        <translation>Arrastre para mover · arrastre desde el anillo para conectar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other state(s) lack one too.</source>
        <translation>
            <numerusform>A %Ln estado más también le falta alguna.</numerusform>
            <numerusform>A otros %Ln estados también les falta alguna.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not in the alphabet. On an edge, “or” is a comma.</source>
        <translation>%1 no está en el alfabeto. En una arista, «o» se escribe con una coma.</translation>
    </message>
    <message>
        <source>Your expression</source>
        <translation>Su expresión</translation>
    </message>
    <message>
        <source>In an expression, “or” is %1, and not a comma.</source>
        <translation>En una expresión, «o» se escribe %1, y no con una coma.</translation>
    </message>
    <message>
        <source>the second goes to</source>
        <translation>el segundo va a</translation>
    </message>
    <message>
        <source>\%1 is not known. Write a class such as [0-9], or () for the empty word.</source>
        <translation>\%1 no se reconoce. Escriba una clase como [0-9], o () para la palabra vacía.</translation>
    </message>
    <message>
        <source>Use + for union, as textbooks do</source>
        <translation>Usar + para la unión, como en los libros de texto</translation>
    </message>
    <message>
        <source>Your expression lacks the word %1, but a way from %2 to %3, direct or through %4, reads that.</source>
        <translation>A su expresión le falta la palabra %1, pero la lee un camino de %2 a %3, directo o a través de %4.</translation>
    </message>
    <message>
        <source>Write an automaton, a grammar or an expression in another format, or as a picture</source>
        <translation>Escribir un autómata, una gramática o una expresión en otro formato o como imagen</translation>
    </message>
    <message>
        <source>The label %1 lacks a “%2”.</source>
        <translation>A la etiqueta %1 le falta un «%2».</translation>
    </message>
    <message>
        <source>the machine’s settings</source>
        <translation>los ajustes de la máquina</translation>
    </message>
    <message>
        <source>The %1 format cannot hold labels that read a word.</source>
        <translation>El formato %1 no admite etiquetas que lean una palabra.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold the symbol %1.</source>
        <translation>Una expresión de JFLAP no puede contener el símbolo %1.</translation>
    </message>
    <message>
        <source>JFLAP has no sign for the empty set, so it will take ∅ for a symbol. Nerode reads it back as it is.</source>
        <translation>JFLAP no tiene signo para el conjunto vacío, así que tomará ∅ por un símbolo. Nerode lo vuelve a leer tal cual.</translation>
    </message>
    <message numerus="yes">
        <source>JFLAP’s variables are the 26 capitals, and this grammar has %Ln variable(s).</source>
        <translation>
            <numerusform>Las variables de JFLAP son las 26 mayúsculas, y esta gramática tiene %Ln variable.</numerusform>
            <numerusform>Las variables de JFLAP son las 26 mayúsculas, y esta gramática tiene %Ln variables.</numerusform>
        </translation>
    </message>
    <message>
        <source>JFLAP cannot hold the terminal %1. There, a terminal is one character that is no capital.</source>
        <translation>JFLAP no admite el terminal %1. Allí, un terminal es un solo carácter que no es una mayúscula.</translation>
    </message>
    <message>
        <source>JFLAP’s variables are capitals, so these were renamed: %1.</source>
        <translation>Las variables de JFLAP son mayúsculas, así que se renombraron estas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must have %n item(s), one for each tape.</source>
        <translation>
            <numerusform>«%1» debe tener %n elemento, uno por cinta.</numerusform>
            <numerusform>«%1» debe tener %n elementos, uno por cinta.</numerusform>
        </translation>
    </message>
    <message>
        <source>grammars</source>
        <translation>gramáticas</translation>
    </message>
    <message>
        <source>regular expressions</source>
        <translation>expresiones regulares</translation>
    </message>
    <message>
        <source>left</source>
        <translation>izquierda</translation>
    </message>
    <message>
        <source>right</source>
        <translation>derecha</translation>
    </message>
    <message>
        <source>on %1 go %2</source>
        <translation>con %1 va a la %2</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 queda sin decidir.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>After “%1” comes a move. The moves are %2.</source>
        <translation>Después de «%1» va un movimiento. Los movimientos son %2.</translation>
    </message>
    <message>
        <source>In this kind of machine the states have the outputs. For the symbol / itself, put it in quotes.</source>
        <translation>En este tipo de máquina, las salidas están en los estados. Para usar el propio símbolo /, póngalo entre comillas.</translation>
    </message>
    <message numerus="yes">
        <source>After “%1” there must be %n item(s), one for each tape.</source>
        <translation>
            <numerusform>Después de «%1» debe haber %n elemento, uno por cinta.</numerusform>
            <numerusform>Después de «%1» debe haber %n elementos, uno por cinta.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a whole number from %2 to %3.</source>
        <translation>«%1» debe ser un número entero de %2 a %3.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2.</source>
        <translation>«%1» debe ser uno de estos: %2.</translation>
    </message>
    <message>
        <source>“%1” must be one word.</source>
        <translation>«%1» debe ser una sola palabra.</translation>
    </message>
    <message>
        <source>The clipboard holds a machine with another number of tapes. Paste it into a new tab.</source>
        <translation>El portapapeles contiene una máquina con otro número de cintas. Péguela en una pestaña nueva.</translation>
    </message>
    <message>
        <source>Type something first.</source>
        <translation>Escriba algo primero.</translation>
    </message>
    <message>
        <source>expression</source>
        <translation>expresión</translation>
    </message>
    <message>
        <source>Accept x if xy is accepted for some y with |y| = 2^|x|</source>
        <translation>Aceptar x si se acepta xy para algún y con |y| = 2^|x|</translation>
    </message>
    <message>
        <source>It is not regular: %1 has several variables on its right.</source>
        <translation>No es regular: %1 tiene varias variables a su derecha.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has terminals on both sides of its variable.</source>
        <translation>No es regular: %1 tiene terminales a ambos lados de su variable.</translation>
    </message>
    <message>
        <source>--%1 takes a length from 2cm to 200cm, in cm, mm, in or pt, not “%2”.</source>
        <translation>--%1 admite una longitud de 2cm a 200cm, en cm, mm, in o pt, no «%2».</translation>
    </message>
    <message>
        <source>Steps cannot be written as “%1”. Choose txt, pdf, png, svg, gif or tex.</source>
        <translation>Los pasos no se pueden escribir como «%1». Las opciones son txt, pdf, png, svg, gif y tex.</translation>
    </message>
    <message>
        <source>This result cannot be written as “%1”. Choose %2, or json together with --json.</source>
        <translation>Este resultado no se puede escribir como «%1». Las opciones son %2, o json junto con --json.</translation>
    </message>
    <message>
        <source>Print the steps, one sentence or a few a line, in place of the result. With -o and the extension pdf, png, svg, gif or tex, draw them</source>
        <translation>Imprimir los pasos, una o varias frases por línea, en lugar del resultado. Con -o y la extensión pdf, png, svg, gif o tex, dibujarlos</translation>
    </message>
    <message>
        <source>The format of the result, or of the steps: pdf, png, svg, gif or tex</source>
        <translation>El formato del resultado, o el de los pasos: pdf, png, svg, gif o tex</translation>
    </message>
    <message>
        <source>The format of the steps: pdf, png, svg, gif or tex</source>
        <translation>El formato de los pasos: pdf, png, svg, gif o tex</translation>
    </message>
    <message>
        <source>The same in one of these ways: %1</source>
        <translation>Lo mismo, de una de estas maneras: %1</translation>
    </message>
    <message>
        <source>The width that a TikZ picture has to fit. It is 345pt, that of an A4 article, if not given</source>
        <translation>La anchura en la que debe caber una imagen TikZ. Si no se indica, es 345pt, la de un artículo en A4</translation>
    </message>
    <message>
        <source>Read no mathematics in names, labels and notes</source>
        <translation>No leer matemáticas en nombres, etiquetas y notas</translation>
    </message>
    <message>
        <source>Everywhere else, δ is undefined.</source>
        <translation>En los demás casos, δ no está definida.</translation>
    </message>
    <message>
        <source>Everywhere else, δ is ∅.</source>
        <translation>En los demás casos, δ es ∅.</translation>
    </message>
    <message>
        <source>the styles of states</source>
        <translation>los estilos de los estados</translation>
    </message>
    <message>
        <source>the styles of edges</source>
        <translation>los estilos de las aristas</translation>
    </message>
    <message>
        <source>Mermaid</source>
        <translation>Mermaid</translation>
    </message>
    <message>
        <source>Formal definition</source>
        <translation>Definición formal</translation>
    </message>
    <message>
        <source>Formal definition in LaTeX</source>
        <translation>Definición formal en LaTeX</translation>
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
        <translation>Renombrar los estados</translation>
    </message>
    <message>
        <source>Give the states short names, in the order of reading</source>
        <translation>Dar a los estados nombres cortos, en el orden de lectura</translation>
    </message>
    <message>
        <source>The new names</source>
        <translation>Los nombres nuevos</translation>
    </message>
    <message>
        <source>Keep the old names as a legend</source>
        <translation>Conservar los nombres anteriores como leyenda</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Sin color</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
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
        <translation>Morado</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Labels with very many symbols are cut short. The table and the formal definition have them all.</source>
        <translation>Las etiquetas con muchísimos símbolos están abreviadas. La tabla y la definición formal los tienen todos.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>El alfabeto es %1.</translation>
    </message>
    <message>
        <source>To fit the page, the text is %1 % of its size. Short names, or arranging the states for this width, may make it larger.</source>
        <translation>Para caber en la página, el texto queda al %1 % de su tamaño. Con nombres cortos, o al organizar los estados para esta anchura, puede quedar más grande.</translation>
    </message>
    <message>
        <source>Beamer slides</source>
        <translation>Diapositivas de Beamer</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>Es&amp;tilo</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Cambiar el estilo</translation>
    </message>
    <message>
        <source>Show text as typed</source>
        <translation>Mostrar el texto tal como se escribió</translation>
    </message>
    <message>
        <source>Show mathematics</source>
        <translation>Mostrar las matemáticas</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Discontinuo</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Grueso</translation>
    </message>
    <message>
        <source>On a &amp;grid</source>
        <translation>En una c&amp;uadrícula</translation>
    </message>
    <message>
        <source>Arrange the states compactly, with few crossings</source>
        <translation>Organizar los estados de forma compacta, con pocos cruces</translation>
    </message>
    <message>
        <source>Arrange the &amp;selection</source>
        <translation>Organizar la &amp;selección</translation>
    </message>
    <message>
        <source>Text of the note. Mathematics such as a^n, q_1 and \alpha needs no $.</source>
        <translation>Texto de la nota. Las matemáticas como a^n, q_1 y \alpha no necesitan $.</translation>
    </message>
    <message>
        <source>The exercise is embedded in the picture, so whoever gets the file can read its solution.</source>
        <translation>El ejercicio va incrustado en la imagen, así que quien reciba el archivo puede leer su solución.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Desde %1</translation>
    </message>
    <message>
        <source>That expression has other words than the edge must read.</source>
        <translation>Esa expresión tiene otras palabras que las que debe leer la arista.</translation>
    </message>
    <message>
        <source>For short, %1.</source>
        <translation>Para abreviar, %1.</translation>
    </message>
    <message>
        <source>Long expressions</source>
        <translation>Expresiones largas</translation>
    </message>
    <message>
        <source>That is long, so it goes by a name: %1.</source>
        <translation>Es larga, así que recibe un nombre: %1.</translation>
    </message>
    <message>
        <source>That simplifies to %1.</source>
        <translation>Eso se simplifica a %1.</translation>
    </message>
    <message>
        <source>That is the same as %1.</source>
        <translation>Eso es lo mismo que %1.</translation>
    </message>
    <message>
        <source>    simplify</source>
        <translation>    simplificar</translation>
    </message>
    <message>
        <source>Taking out %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>El resultado</translation>
    </message>
    <message>
        <source>The edge reads %1.</source>
        <translation>La arista lee %1.</translation>
    </message>
    <message>
        <source>Solving for %1</source>
        <translation>Despejar %1</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Ronda %1</translation>
    </message>
    <message>
        <source>It does cut a block.</source>
        <translation>Sí corta un bloque.</translation>
    </message>
    <message>
        <source>The round is not over.</source>
        <translation>La ronda no ha terminado.</translation>
    </message>
    <message>
        <source>    where it was queued, queue both parts</source>
        <translation>    donde estaba en cola, encolar ambas partes</translation>
    </message>
    <message>
        <source>    for other symbols, the smaller part</source>
        <translation>    con otros símbolos, la parte menor</translation>
    </message>
    <message>
        <source>The old block %1 was still in the queue with %2, and has not made its cuts yet. So both parts are queued: the new %1 takes its place, and %3 is added.</source>
        <translation>El bloque antiguo %1 seguía en la cola con %2 y aún no ha hecho sus cortes. Por eso se encolan ambas partes: el nuevo %1 ocupa su lugar y se añade %3.</translation>
    </message>
    <message>
        <source>With %1 it was not, so only the smaller part, %2, is queued.</source>
        <translation>Con %1 no lo estaba, así que solo se encola la parte menor, %2.</translation>
    </message>
    <message>
        <source>Words of length %1</source>
        <translation>Palabras de longitud %1</translation>
    </message>
    <message>
        <source>Keep unreachable states until the blocks are merged</source>
        <translation>Conservar los estados inalcanzables hasta fusionar los bloques</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n unreachable state(s): %1.</source>
        <translation>
            <numerusform>Se quitó %n estado inalcanzable: %1.</numerusform>
            <numerusform>Se quitaron %n estados inalcanzables: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unreachable states do not matter for the language, so they are dropped first.</source>
        <translation>Los estados inalcanzables no influyen en el lenguaje, así que se quitan primero.</translation>
    </message>
    <message>
        <source>Unreachable states stay in the work, and are left out only at the end.</source>
        <translation>Los estados inalcanzables siguen en el cálculo y solo se omiten al final.</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA, and this one lacks some transitions.</source>
        <translation>El algoritmo necesita un AFD completo, y a este le faltan transiciones.</translation>
    </message>
    <message>
        <source>Reachable states</source>
        <translation>Estados alcanzables</translation>
    </message>
    <message>
        <source>Each missing transition now goes to a new trap state, %1.</source>
        <translation>Cada transición que faltaba va ahora a un nuevo estado trampa, %1.</translation>
    </message>
    <message>
        <source>That is no reason to mark this pair.</source>
        <translation>Ese no es un motivo para marcar este par.</translation>
    </message>
    <message>
        <source>The two do not go there.</source>
        <translation>Los dos no van allí.</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>Hacia atrás</translation>
    </message>
    <message>
        <source>Forwards</source>
        <translation>Hacia delante</translation>
    </message>
    <message>
        <source>A word may lead to several states at once. Each such set becomes one state of the DFA.</source>
        <translation>Una palabra puede llevar a varios estados a la vez. Cada uno de esos conjuntos será un estado del AFD.</translation>
    </message>
    <message>
        <source>On %1, %2 was entered from %3. So now it goes there.</source>
        <translation>Con %1 se llegaba a %2 desde %3. Así que ahora va hacia allí.</translation>
    </message>
    <message>
        <source>Which states are initial in the reversed automaton?</source>
        <translation>¿Qué estados son iniciales en el autómata invertido?</translation>
    </message>
    <message>
        <source>Where does %1 go on %2 in the reversed automaton?</source>
        <translation>¿Adónde va %1 con %2 en el autómata invertido?</translation>
    </message>
    <message>
        <source>A word read backwards starts where it used to end.</source>
        <translation>Una palabra leída al revés empieza donde antes terminaba.</translation>
    </message>
    <message>
        <source>Look at the transitions on %1 that enter %2 in the input.</source>
        <translation>Fíjate en las transiciones con %1 que entran en %2 en la entrada.</translation>
    </message>
    <message>
        <source>%1 does not belong: it was not final.</source>
        <translation>Sobra %1: no era final.</translation>
    </message>
    <message>
        <source>%1 does not belong: it had no transition on %2 to %3.</source>
        <translation>Sobra %1: no tenía ninguna transición con %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is missing: it was final.</source>
        <translation>Falta %1: era final.</translation>
    </message>
    <message>
        <source>%1 is missing: it had a transition on %2 to %3.</source>
        <translation>Falta %1: tenía una transición con %2 a %3.</translation>
    </message>
    <message>
        <source>The DFA starts in the %1-closure of %2. Which states are in that?</source>
        <translation>El AFD empieza en la clausura %1 de %2. ¿Qué estados contiene?</translation>
    </message>
    <message>
        <source>Short names</source>
        <translation>Nombres cortos</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>El comienzo</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Blocks that no word leads to are left out, and with them %1.</source>
        <translation>Se omiten los bloques a los que no lleva ninguna palabra, y con ellos %1.</translation>
    </message>
    <message>
        <source>Try again, or ask for a hint.</source>
        <translation>Inténtalo de nuevo o pide una pista.</translation>
    </message>
    <message>
        <source>Not all of these states belong.</source>
        <translation>Sobra alguno de estos estados.</translation>
    </message>
    <message>
        <source>That is not all.</source>
        <translation>Eso no es todo.</translation>
    </message>
    <message>
        <source>The block does not split like that.</source>
        <translation>El bloque no se divide así.</translation>
    </message>
    <message>
        <source>%1, and under it: %2</source>
        <translation>%1, y debajo: %2</translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation>Este autómata es demasiado grande para dibujarlo.</translation>
    </message>
    <message>
        <source>No states</source>
        <translation>Sin estados</translation>
    </message>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 de %2 filas</translation>
    </message>
    <message>
        <source>Symbols %1–%2 of %3</source>
        <translation>Símbolos %1–%2 de %3</translation>
    </message>
    <message>
        <source>Counterexample %1</source>
        <translation>Contraejemplo %1</translation>
    </message>
    <message>
        <source>The splitter, as it was when taken</source>
        <translation>El divisor, tal como se extrajo</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>Corte %1</translation>
    </message>
    <message>
        <source>Copy the states. For now they are initial and final as before.</source>
        <translation>Se copian los estados. Por ahora son iniciales y finales como antes.</translation>
    </message>
    <message>
        <source>Fill an open cell of the table: which states does the symbol lead to?</source>
        <translation>Rellene una celda libre de la tabla: ¿a qué estados lleva el símbolo?</translation>
    </message>
    <message>
        <source>To a regular expression</source>
        <translation>A una expresión regular</translation>
    </message>
    <message>
        <source>To a grammar</source>
        <translation>A una gramática</translation>
    </message>
    <message>
        <source>Raise it under Edit ▸ Settings.</source>
        <translation>Puedes aumentarlo en Edición ▸ Ajustes.</translation>
    </message>
    <message>
        <source>Let go on another state to connect or merge them · Alt turns the guides off · Esc cancels</source>
        <translation>Suéltalo sobre otro estado para conectarlos o fusionarlos · Alt desactiva las guías · Esc cancela</translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translation>Conectar %1 con %2</translation>
    </message>
    <message>
        <source>Merge %1 into %2</source>
        <translation>Fusionar %1 con %2</translation>
    </message>
    <message>
        <source>Merge states</source>
        <translation>Fusionar estados</translation>
    </message>
    <message>
        <source>Put it beside %1</source>
        <translation>Ponerlo junto a %1</translation>
    </message>
    <message>
        <source>Ctrl+I initial · Ctrl+T adds a transition · arrows nudge · Delete removes</source>
        <translation>Ctrl+I inicial · Ctrl+T añade una transición · las flechas mueven · Supr elimina</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F final · %1</source>
        <translation>Ctrl+Mayús+F final · %1</translation>
    </message>
    <message>
        <source>Type to rename · %1</source>
        <translation>Escribe para renombrar · %1</translation>
    </message>
    <message>
        <source>Type to relabel · Enter edits · Delete removes</source>
        <translation>Escribe para reetiquetar · Intro edita · Supr elimina</translation>
    </message>
    <message>
        <source>The new edge had no label, so for now it reads %1. Click it and type to change that.</source>
        <translation>La nueva arista no tenía etiqueta, así que por ahora lee %1. Haga clic en ella y escriba para cambiarlo.</translation>
    </message>
    <message>
        <source>Type the name of the state to find</source>
        <translation>Escribe el nombre del estado que buscas</translation>
    </message>
    <message>
        <source>No state has that name.</source>
        <translation>Ningún estado tiene ese nombre.</translation>
    </message>
    <message>
        <source>Enter goes to %1</source>
        <translation>Intro va a %1</translation>
    </message>
    <message>
        <source>State to find</source>
        <translation>Estado buscado</translation>
    </message>
    <message>
        <source>nfa to dfa, to dfa, subset, subset construction, powerset</source>
        <translation>afn a afd, afnd a afd, nfa to dfa, subconjuntos, construcción de subconjuntos, subset</translation>
    </message>
    <message>
        <source>minimal dfa, smallest</source>
        <translation>afd mínimo, autómata mínimo</translation>
    </message>
    <message>
        <source>epsilon closure, lambda transitions, empty transitions</source>
        <translation>clausura épsilon, transiciones lambda, transiciones vacías</translation>
    </message>
    <message>
        <source>regex, regexp, to regex, dfa to regex, nfa to regex</source>
        <translation>regex, regexp, er, afd a er, afn a er</translation>
    </message>
    <message>
        <source>regex to nfa, regex to dfa, from regex</source>
        <translation>er a afn, er a afd, desde regex</translation>
    </message>
    <message>
        <source>compare, same language, equal</source>
        <translation>comparar, mismo lenguaje, igual</translation>
    </message>
    <message>
        <source>simulate, test a string, input, run tree</source>
        <translation>simular, probar una cadena, entrada</translation>
    </message>
    <message>
        <source>product, and</source>
        <translation>producto, y</translation>
    </message>
    <message>
        <source>accepting, accepting state, accept state, final state</source>
        <translation>aceptación, estado de aceptación, estado final, accepting</translation>
    </message>
    <message>
        <source>start state, starting state, initial state</source>
        <translation>estado inicial, estado de inicio, start state</translation>
    </message>
    <message>
        <source>preferences, options, limits, language, lambda, motion, animation</source>
        <translation>preferencias, opciones, límites, idioma, lambda, movimiento, animación</translation>
    </message>
    <message>
        <source>&amp;Merge states</source>
        <translation>&amp;Fusionar estados</translation>
    </message>
    <message>
        <source>Insert a state in the edge</source>
        <translation>Insertar un estado en la arista</translation>
    </message>
    <message>
        <source>Turn the edge round</source>
        <translation>Invertir la arista</translation>
    </message>
    <message>
        <source>Find a state…</source>
        <translation>Buscar un estado…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Ajustes…</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Convertir</translation>
    </message>
    <message>
        <source>&amp;Operations</source>
        <translation>&amp;Operaciones</translation>
    </message>
    <message>
        <source>Chec&amp;k</source>
        <translation>Com&amp;probar</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>&amp;Avanzado</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Apre&amp;nder</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>La ventana</translation>
    </message>
    <message>
        <source>Put results in a new tab</source>
        <translation>Poner los resultados en una pestaña nueva</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Notación</translation>
    </message>
    <message>
        <source>Working memory, in MiB:</source>
        <translation>Memoria de trabajo, en MiB:</translation>
    </message>
    <message>
        <source>Use the usual limits</source>
        <translation>Usar los límites habituales</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Idioma:</translation>
    </message>
    <message>
        <source>Rename, relabel</source>
        <translation>Renombrar, reetiquetar</translation>
    </message>
    <message>
        <source>Select it, and type</source>
        <translation>Selecciónalo y escribe</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Pasos clave</translation>
    </message>
    <message>
        <source>Shift+← →</source>
        <translation>Mayús+← →</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>Duplicate the tab</source>
        <translation>Duplicar la pestaña</translation>
    </message>
    <message>
        <source>Show side by side</source>
        <translation>Mostrar lado a lado</translation>
    </message>
    <message>
        <source>Keep this automaton in view beside the other tabs</source>
        <translation>Mantener este autómata a la vista junto a las demás pestañas</translation>
    </message>
    <message>
        <source>Close the other tabs</source>
        <translation>Cerrar las demás pestañas</translation>
    </message>
    <message>
        <source>Only the &amp;neighbours of the state</source>
        <translation>Solo los &amp;vecinos del estado</translation>
    </message>
    <message>
        <source>Or type a word or a regular expression</source>
        <translation>O escribe una palabra o una expresión regular</translation>
    </message>
    <message>
        <source>For another reading, add %1.</source>
        <translation>Para otra lectura, añada %1.</translation>
    </message>
    <message>
        <source>The symbol table was written to %1.</source>
        <translation>La tabla de símbolos se escribió en %1.</translation>
    </message>
    <message>
        <source>Read a word such as dog in a grammar as one symbol</source>
        <translation>Leer una palabra como dog en una gramática como un solo símbolo</translation>
    </message>
    <message>
        <source>Take the other reading that a notice offers</source>
        <translation>Tomar la otra lectura que ofrece un aviso</translation>
    </message>
    <message>
        <source>The encoding of the files to read, such as Windows-1250</source>
        <translation>La codificación de los archivos que se leen, como Windows-1250</translation>
    </message>
    <message>
        <source>Which automaton to read, if a file holds several</source>
        <translation>Qué autómata leer, si un archivo contiene varios</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are read</source>
        <translation>La tabla de OpenFst de los símbolos que se leen</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are written</source>
        <translation>La tabla de OpenFst de los símbolos que se escriben</translation>
    </message>
    <message>
        <source>The fourth column has fractions, so it was taken for weights, and left out.</source>
        <translation>La cuarta columna tiene decimales, así que se tomó por pesos y se omitió.</translation>
    </message>
    <message>
        <source>The label ε was read as the empty word.</source>
        <translation>La etiqueta ε se leyó como la palabra vacía.</translation>
    </message>
    <message>
        <source>The label 0 was read as a symbol, as in foma. In OpenFst it is ε.</source>
        <translation>La etiqueta 0 se leyó como un símbolo, como en foma. En OpenFst es ε.</translation>
    </message>
    <message>
        <source>Read it as OpenFst does</source>
        <translation>Leer como OpenFst</translation>
    </message>
    <message>
        <source>It has a symbol table, so it was read as OpenFst does.</source>
        <translation>Tiene una tabla de símbolos, así que se leyó como en OpenFst.</translation>
    </message>
    <message>
        <source>Read it without the table</source>
        <translation>Leer sin la tabla</translation>
    </message>
    <message>
        <source>OpenFst’s labels are numbers: %1. On the command line, --isymbols keeps the names in a table.</source>
        <translation>Las etiquetas de OpenFst son números: %1. En la línea de órdenes, --isymbols guarda los nombres en una tabla.</translation>
    </message>
    <message>
        <source>The symbol table has no entry for %1.</source>
        <translation>La tabla de símbolos no tiene entrada para %1.</translation>
    </message>
    <message>
        <source>A line of a symbol table is a name and its number.</source>
        <translation>Una línea de una tabla de símbolos es un nombre y su número.</translation>
    </message>
    <message>
        <source>the symbol table</source>
        <translation>la tabla de símbolos</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known.</source>
        <translation>No se conoce la codificación «%1».</translation>
    </message>
    <message>
        <source>This is not a text file, but an archive or an office document. Unpack it, or save its table as CSV.</source>
        <translation>No es un archivo de texto, sino uno comprimido o un documento de oficina. Descomprímalo o guarde su tabla como CSV.</translation>
    </message>
    <message>
        <source>This is not a text file, but a picture or a PDF. Nerode reads only its own PNG and SVG.</source>
        <translation>No es un archivo de texto, sino una imagen o un PDF. Nerode solo lee sus propios PNG y SVG.</translation>
    </message>
    <message>
        <source>This is not a text file, but OpenFst’s binary format. fstprint turns it into text.</source>
        <translation>No es un archivo de texto, sino el formato binario de OpenFst. fstprint lo convierte en texto.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252: “%1”.</source>
        <translation>El archivo no está en UTF-8, así que se leyó como Windows-1252: «%1».</translation>
    </message>
    <message>
        <source>This is a web page. If it shows a file, download the raw file itself.</source>
        <translation>Es una página web. Si muestra un archivo, descargue el archivo en sí.</translation>
    </message>
    <message>
        <source>This is only Git LFS’s pointer to a file. Fetch the file itself.</source>
        <translation>Es solo un puntero de Git LFS a un archivo. Obtenga el archivo en sí.</translation>
    </message>
    <message>
        <source>It looks like LaTeX, but has no TikZ picture with states.</source>
        <translation>Parece LaTeX, pero no tiene ninguna figura TikZ con estados.</translation>
    </message>
    <message>
        <source>It looks like a program, which Nerode does not run.</source>
        <translation>Parece un programa, y Nerode no los ejecuta.</translation>
    </message>
    <message>
        <source>For a list of words, choose that type in the Open dialog, or use --from words.</source>
        <translation>Para una lista de palabras, elija ese tipo en el diálogo Abrir o use --from words.</translation>
    </message>
    <message>
        <source>For an expression, end the file’s name in .regex, or use --from regex.</source>
        <translation>Para una expresión, termine el nombre del archivo en .regex o use --from regex.</translation>
    </message>
    <message>
        <source>If it is a grammar, put # before each line that is no rule, and end its name in .grammar.</source>
        <translation>Si es una gramática, ponga # ante cada línea que no sea una regla y termine su nombre en .grammar.</translation>
    </message>
    <message>
        <source>If it is a transition table, it needs a header with the symbols, a row for each state, and → before the initial one.</source>
        <translation>Si es una tabla de transiciones, necesita una cabecera con los símbolos, una fila por estado y → ante el inicial.</translation>
    </message>
    <message>
        <source>The file is in none of the formats that Nerode reads.</source>
        <translation>El archivo no está en ninguno de los formatos que lee Nerode.</translation>
    </message>
    <message>
        <source>MONA’s labels can be read for at most %1 variables.</source>
        <translation>Las etiquetas de MONA se pueden leer para %1 variables como máximo.</translation>
    </message>
    <message>
        <source>The label %1 is a formula, and no list of symbols.</source>
        <translation>La etiqueta %1 es una fórmula, no una lista de símbolos.</translation>
    </message>
    <message>
        <source>As in MONA, each column of a label was read as one symbol, with X for either bit.</source>
        <translation>Como en MONA, cada columna de una etiqueta se leyó como un símbolo, con X para cualquier bit.</translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so the bold one, %1, was taken.</source>
        <translation>Ninguna flecha marca un estado inicial, así que se tomó el que está en negrita, %1.</translation>
    </message>
    <message>
        <source>OpenFst</source>
        <translation>OpenFst</translation>
    </message>
    <message>
        <source>These were read as ranges: %1.</source>
        <translation>Se leyeron como rangos: %1.</translation>
    </message>
    <message>
        <source>These were read as choices between symbols: %1.</source>
        <translation>Se leyeron como opciones entre símbolos: %1.</translation>
    </message>
    <message>
        <source>These were read without their quotes: %1.</source>
        <translation>Se leyeron sin sus comillas: %1.</translation>
    </message>
    <message>
        <source>These were read as any fitting symbol that the other labels name: %1.</source>
        <translation>Se leyeron como cualquier símbolo adecuado que nombren las otras etiquetas: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, commas too: %1.</source>
        <translation>Se leyeron como un símbolo cada uno, con sus comas: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, though their letters are symbols too: %1.</source>
        <translation>Se leyeron como un símbolo cada uno, aunque sus letras también son símbolos: %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol, and not as ε.</source>
        <translation>%1 se leyó como un símbolo, no como ε.</translation>
    </message>
    <message>
        <source>These look like conditions, but were read as one symbol each: %1.</source>
        <translation>Parecen condiciones, pero se leyeron como un símbolo cada una: %1.</translation>
    </message>
    <message>
        <source>The grammar has no start variable.</source>
        <translation>La gramática no tiene variable inicial.</translation>
    </message>
    <message>
        <source>The file has no expression.</source>
        <translation>El archivo no tiene ninguna expresión.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold an intersection, a complement or an anchor. Make an automaton of it first.</source>
        <translation>Una expresión de JFLAP no puede tener una intersección, un complemento ni un ancla. Conviértala antes en un autómata.</translation>
    </message>
    <message>
        <source>As in JFLAP, a bar, a space, λ or ε in a rule was read as a terminal.</source>
        <translation>Como en JFLAP, una barra, un espacio, λ o ε en una regla se leyó como un terminal.</translation>
    </message>
    <message>
        <source>Several states are initial, and all were kept. JFLAP would start only in %1.</source>
        <translation>Hay varios estados iniciales y se conservaron todos. JFLAP solo empezaría en %1.</translation>
    </message>
    <message>
        <source>These states kept their own outputs, where JFLAP takes those of the transitions into them: %1.</source>
        <translation>Estos estados conservan su propia salida, mientras que JFLAP toma la de las transiciones que llegan a ellos: %1.</translation>
    </message>
    <message>
        <source>A run starts with the output of the initial state here, which JFLAP 8 leaves out.</source>
        <translation>Aquí una ejecución empieza con la salida del estado inicial, que JFLAP 8 omite.</translation>
    </message>
    <message>
        <source>JFLAP takes the symbol [ for the start of a range, and fails on it.</source>
        <translation>JFLAP toma el símbolo [ por el comienzo de un rango y falla con él.</translation>
    </message>
    <message>
        <source>an automaton on infinite words</source>
        <translation>un autómata sobre palabras infinitas</translation>
    </message>
    <message>
        <source>No state is marked as initial, so %1 was taken.</source>
        <translation>Ningún estado está marcado como inicial, así que se tomó %1.</translation>
    </message>
    <message>
        <source>No state is marked as final, so no word is accepted.</source>
        <translation>Ningún estado está marcado como final, así que no se acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>The file has no automaton number %1. It holds %2.</source>
        <translation>El archivo no tiene un autómata número %1. Contiene %2.</translation>
    </message>
    <message>
        <source>The file holds %1 automata, and this is number %2.</source>
        <translation>El archivo contiene %1 autómatas, y este es el número %2.</translation>
    </message>
    <message>
        <source>Read number %1</source>
        <translation>Leer el número %1</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Se omitieron estas columnas: %1.</translation>
    </message>
    <message>
        <source>These headings were read as the symbols that they name: %1.</source>
        <translation>Estas cabeceras se leyeron como los símbolos que nombran: %1.</translation>
    </message>
    <message>
        <source>This is no transition table: its cells do not name the states of its rows.</source>
        <translation>No es una tabla de transiciones: sus celdas no nombran los estados de sus filas.</translation>
    </message>
    <message>
        <source>Another table in the file could not be read: %1</source>
        <translation>No se pudo leer otra tabla del archivo: %1</translation>
    </message>
    <message>
        <source>JFLAP has no transducers, so it will take this for a Mealy machine and ignore its final states. Nerode reads it back as it is.</source>
        <translation>JFLAP no tiene transductores, así que lo tomará por una máquina de Mealy e ignorará sus estados finales. Nerode lo vuelve a leer tal como es.</translation>
    </message>
    <message>
        <source>Textbook: + is union</source>
        <translation>Libro de texto: + es unión</translation>
    </message>
    <message>
        <source>POSIX: + is one or more</source>
        <translation>POSIX: + es uno o más</translation>
    </message>
    <message>
        <source>PCRE: as programs read it</source>
        <translation>PCRE: como en los programas</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Sintaxis</translation>
    </message>
    <message>
        <source>A label is written without ∩ and ¬.</source>
        <translation>Una etiqueta se escribe sin ∩ ni ¬.</translation>
    </message>
    <message>
        <source>The construction has no piece for %1, so an automaton for it stands between %2 and %3.</source>
        <translation>La construcción no tiene pieza para %1, así que un autómata para ello queda entre %2 y %3.</translation>
    </message>
    <message>
        <source>The old block was not in the queue, so only the smaller part, %1, is queued, with each symbol. The larger part is the old block without this one, so it can make no new cut.</source>
        <translation>El bloque antiguo no estaba en la cola, así que solo se encola la parte menor, %1, con cada símbolo. La mayor es el bloque antiguo sin esta, así que no puede hacer ningún corte nuevo.</translation>
    </message>
    <message>
        <source>%1 was in %2</source>
        <translation>%1 estaba en %2</translation>
    </message>
    <message>
        <source>When this round began, %1.</source>
        <translation>Al empezar esta ronda, %1.</translation>
    </message>
    <message>
        <source>These are not in the alphabet: %1.</source>
        <translation>Estos no están en el alfabeto: %1.</translation>
    </message>
    <message>
        <source>U was read as union, since it is not in the alphabet.</source>
        <translation>U se leyó como unión, ya que no está en el alfabeto.</translation>
    </message>
    <message>
        <source>U was read as a symbol. Union is written ∪ or |.</source>
        <translation>U se leyó como un símbolo. La unión se escribe ∪ o |.</translation>
    </message>
    <message>
        <source>%1 was read as ε, since it is not in the alphabet.</source>
        <translation>%1 se leyó como ε, ya que no está en el alfabeto.</translation>
    </message>
    <message>
        <source>%1 was read letter by letter, and not as ε.</source>
        <translation>%1 se leyó letra por letra, no como ε.</translation>
    </message>
    <message>
        <source>A dot was read as a symbol. In PCRE it is any character.</source>
        <translation>Un punto se leyó como un símbolo. En PCRE es cualquier carácter.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. In PCRE it is an anchor.</source>
        <translation>%1 se leyó como un símbolo. En PCRE es un ancla.</translation>
    </message>
    <message>
        <source>The ? after %1 makes it optional. In PCRE it only makes it lazy.</source>
        <translation>El ? tras %1 lo hace opcional. En PCRE solo lo hace perezoso.</translation>
    </message>
    <message>
        <source>A space in brackets was ignored. In PCRE it is a symbol.</source>
        <translation>Se ignoró un espacio entre corchetes. En PCRE es un símbolo.</translation>
    </message>
    <message>
        <source>^ was read as a symbol. An exponent must be *, + or a number.</source>
        <translation>^ se leyó como un símbolo. Un exponente debe ser *, + o un número.</translation>
    </message>
    <message>
        <source>%1 was read as a count: at most once.</source>
        <translation>%1 se leyó como un número de veces: una como máximo.</translation>
    </message>
    <message>
        <source>Read it as PCRE</source>
        <translation>Leer como PCRE</translation>
    </message>
    <message>
        <source>Read + as union</source>
        <translation>Leer + como unión</translation>
    </message>
    <message>
        <source>Read + as repetition</source>
        <translation>Leer + como repetición</translation>
    </message>
    <message>
        <source>The lines were read as one expression, each following the one before.</source>
        <translation>Las líneas se leyeron como una sola expresión, cada una a continuación de la anterior.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so Σ was taken to be the symbols that are named: %1.</source>
        <translation>No se declaró ningún alfabeto, así que Σ se tomó como los símbolos nombrados: %1.</translation>
    </message>
    <message>
        <source>These signs were read as a textbook means them, and not as symbols: %1.</source>
        <translation>Estos signos se leyeron como en un libro de texto, no como símbolos: %1.</translation>
    </message>
    <message>
        <source>The slashes were read as symbols. In PCRE they enclose the pattern.</source>
        <translation>Las barras se leyeron como símbolos. En PCRE delimitan el patrón.</translation>
    </message>
    <message>
        <source>It looks like a program’s pattern: choose the syntax PCRE.</source>
        <translation>Parece el patrón de un programa: elija la sintaxis PCRE.</translation>
    </message>
    <message>
        <source>In ^%1, only the first digit was read as the exponent. For all of them, write ^{%1}.</source>
        <translation>En ^%1 solo el primer dígito se leyó como exponente. Para todos, escriba ^{%1}.</translation>
    </message>
    <message>
        <source>The command \%1 is not known in an expression.</source>
        <translation>No se conoce la orden \%1 en una expresión.</translation>
    </message>
    <message>
        <source>A back-reference such as \1 is not regular, so no automaton can check it.</source>
        <translation>Una retrorreferencia como \1 no es regular, así que ningún autómata puede comprobarla.</translation>
    </message>
    <message>
        <source>Unicode properties such as \p{L} cannot be read. List the characters that are meant.</source>
        <translation>No se pueden leer propiedades Unicode como \p{L}. Enumere los caracteres que quiere.</translation>
    </message>
    <message>
        <source>The class %1 is not known.</source>
        <translation>No se conoce la clase %1.</translation>
    </message>
    <message>
        <source>Look-around, such as (?=…) or (?&lt;!…), cannot be read.</source>
        <translation>No se pueden leer aserciones como (?=…) o (?&lt;!…).</translation>
    </message>
    <message>
        <source>Atomic groups and possessive repetition, such as (?&gt;…) and *+, cannot be read.</source>
        <translation>No se pueden leer grupos atómicos ni repetición posesiva, como (?&gt;…) y *+.</translation>
    </message>
    <message>
        <source>Recursion, conditions and verbs, such as (?R), (?(1)…) and (*SKIP), cannot be read.</source>
        <translation>No se pueden leer recursión, condiciones ni verbos, como (?R), (?(1)…) y (*SKIP).</translation>
    </message>
    <message>
        <source>%1 was read as the start of Perl’s quotes, and not as text.</source>
        <translation>%1 se leyó como el comienzo de los delimitadores de Perl, no como texto.</translation>
    </message>
    <message>
        <source>There is nothing here to repeat.</source>
        <translation>Aquí no hay nada que repetir.</translation>
    </message>
    <message>
        <source>%1 was read as a count. Older programs take it for text.</source>
        <translation>%1 se leyó como un número de veces. Los programas antiguos lo toman por texto.</translation>
    </message>
    <message>
        <source>Each line was read as a pattern of its own. A word has to match one of them.</source>
        <translation>Cada línea se leyó como un patrón aparte. Una palabra debe coincidir con uno de ellos.</translation>
    </message>
    <message>
        <source>%1 has no meaning here in EBNF. A terminal stands in quotes.</source>
        <translation>%1 no tiene significado aquí en EBNF. Un terminal va entre comillas.</translation>
    </message>
    <message>
        <source>A | separates alternatives. As a terminal, it stands in quotes.</source>
        <translation>Una | separa alternativas. Como terminal, va entre comillas.</translation>
    </message>
    <message>
        <source>The first left side, %1, is the start, though only %2 leads to all variables.</source>
        <translation>El primer lado izquierdo, %1, es el inicio, aunque solo %2 lleva a todas las variables.</translation>
    </message>
    <message>
        <source>These have no rule, so each was read as one terminal: %1.</source>
        <translation>Estos no tienen regla, así que cada uno se leyó como un terminal: %1.</translation>
    </message>
    <message>
        <source>Terminals are in quotes, so brackets, *, + and ? without quotes were read as EBNF.</source>
        <translation>Los terminales van entre comillas, así que los paréntesis, *, + y ? sin comillas se leyeron como EBNF.</translation>
    </message>
    <message>
        <source>Brackets, *, + and ? were read as terminals, and not as EBNF.</source>
        <translation>Los paréntesis, *, + y ? se leyeron como terminales, no como EBNF.</translation>
    </message>
    <message>
        <source>These were read letter by letter: %1.</source>
        <translation>Se leyeron letra por letra: %1.</translation>
    </message>
    <message>
        <source>Text in single quotes was read as one terminal.</source>
        <translation>El texto entre comillas simples se leyó como un terminal.</translation>
    </message>
    <message>
        <source>A # inside a line was read as a terminal, and so was what follows it.</source>
        <translation>Un # dentro de una línea se leyó como un terminal, igual que lo que le sigue.</translation>
    </message>
    <message>
        <source>Keep only JFLAP’s initial state</source>
        <translation>Conservar solo el estado inicial de JFLAP</translation>
    </message>
    <message>
        <source>Read each as one symbol</source>
        <translation>Leer cada uno como un símbolo</translation>
    </message>
    <message>
        <source>Read them as words</source>
        <translation>Leer como palabras</translation>
    </message>
    <message>
        <source>Read them as lists</source>
        <translation>Leer como listas</translation>
    </message>
    <message>
        <source>Read it as ε</source>
        <translation>Leer como ε</translation>
    </message>
    <message>
        <source>Read ε as a symbol</source>
        <translation>Leer ε como símbolo</translation>
    </message>
    <message>
        <source>Read them as outputs</source>
        <translation>Leer como salidas</translation>
    </message>
    <message>
        <source>Read each line as a choice</source>
        <translation>Leer cada línea como una opción</translation>
    </message>
    <message>
        <source>Read U as union</source>
        <translation>Leer U como unión</translation>
    </message>
    <message>
        <source>Read the braces as a set</source>
        <translation>Leer las llaves como un conjunto</translation>
    </message>
    <message>
        <source>Read those signs as symbols</source>
        <translation>Leer esos signos como símbolos</translation>
    </message>
    <message>
        <source>Read words as symbols</source>
        <translation>Leer las palabras como símbolos</translation>
    </message>
    <message>
        <source>Read it as EBNF</source>
        <translation>Leer como EBNF</translation>
    </message>
    <message>
        <source>Read those signs as terminals</source>
        <translation>Leer esos signos como terminales</translation>
    </message>
    <message>
        <source>Read &apos; as a terminal</source>
        <translation>Leer &apos; como terminal</translation>
    </message>
    <message>
        <source>Read # as a comment</source>
        <translation>Leer # como comentario</translation>
    </message>
    <message>
        <source>Start with that one</source>
        <translation>Empezar con esa</translation>
    </message>
    <message>
        <source>No character has the number U+%1.</source>
        <translation>Ningún carácter tiene el número U+%1.</translation>
    </message>
    <message>
        <source>%1 is not listed in “%2”.</source>
        <translation>%1 no figura en «%2».</translation>
    </message>
    <message>
        <source>%1 was read as ε, and not as a symbol.</source>
        <translation>%1 se leyó como ε, no como un símbolo.</translation>
    </message>
    <message>
        <source>%1 is never closed.</source>
        <translation>%1 nunca se cierra.</translation>
    </message>
    <message>
        <source>A transition must be a state, an input, an output and a state, with spaces between them.</source>
        <translation>Una transición debe ser un estado, una entrada, una salida y un estado, separados por espacios.</translation>
    </message>
    <message>
        <source>A transition must be a state, a symbol and a state, with spaces between them.</source>
        <translation>Una transición debe ser un estado, un símbolo y un estado, separados por espacios.</translation>
    </message>
    <message>
        <source>These were read as words, letter by letter: %1.</source>
        <translation>Se leyeron como palabras, letra por letra: %1.</translation>
    </message>
    <message>
        <source>The first transition starts at %1, so that is the initial state, though another state is listed before it.</source>
        <translation>La primera transición parte de %1, así que ese es el estado inicial, aunque antes figura otro estado.</translation>
    </message>
    <message>
        <source>An automaton must start with @DFA, @NFA or @Transducer.</source>
        <translation>Un autómata debe empezar con @DFA, @NFA o @Transducer.</translation>
    </message>
    <message>
        <source>The first automaton in the file could not be read: %1</source>
        <translation>No se pudo leer el primer autómata del archivo: %1</translation>
    </message>
    <message>
        <source>Edges without a label were left out: %1.</source>
        <translation>Se omitieron las aristas sin etiqueta: %1.</translation>
    </message>
    <message>
        <source>Each label must be a pair of an input and an output.</source>
        <translation>Cada etiqueta debe ser un par de una entrada y una salida.</translation>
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
        <translation>%1 es un estado compuesto, que un autómata finito no tiene.</translation>
    </message>
    <message>
        <source>One link may stand for at most %1 arrows.</source>
        <translation>Un enlace puede representar %1 flechas como máximo.</translation>
    </message>
    <message>
        <source>An arrow leads to no state.</source>
        <translation>Una flecha no lleva a ningún estado.</translation>
    </message>
    <message>
        <source>%1 is a fork or a join, which a finite automaton does not have.</source>
        <translation>%1 es una bifurcación o una confluencia, que un autómata finito no tiene.</translation>
    </message>
    <message>
        <source>%1 is a choice, which a finite automaton does not have.</source>
        <translation>%1 es un nodo de decisión, que un autómata finito no tiene.</translation>
    </message>
    <message>
        <source>The file also holds a table. The Mermaid diagram was read.</source>
        <translation>El archivo también contiene una tabla. Se leyó el diagrama Mermaid.</translation>
    </message>
    <message>
        <source>Read the table</source>
        <translation>Leer la tabla</translation>
    </message>
    <message>
        <source>The file holds no Mermaid state diagram or flowchart.</source>
        <translation>El archivo no contiene ningún diagrama de estados ni de flujo de Mermaid.</translation>
    </message>
    <message>
        <source>These were read as initial, because of their styles or descriptions: %1.</source>
        <translation>Se leyeron como iniciales por sus estilos o descripciones: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because of their styles or descriptions: %1.</source>
        <translation>Se leyeron como finales por sus estilos o descripciones: %1.</translation>
    </message>
    <message>
        <source>This kind of machine has no final states, so those marks were left out.</source>
        <translation>Este tipo de máquina no tiene estados finales, así que se omitieron esas marcas.</translation>
    </message>
    <message>
        <source>Dots stand for states that the picture leaves out.</source>
        <translation>Los puntos suspensivos representan estados que la figura omite.</translation>
    </message>
    <message>
        <source>Arrows lead both to and from a point that is no state.</source>
        <translation>Hay flechas que llegan a un punto que no es un estado y salen de él.</translation>
    </message>
    <message>
        <source>The label %1 is cut short, so some of its symbols are lost.</source>
        <translation>La etiqueta %1 está abreviada, así que se pierden algunos de sus símbolos.</translation>
    </message>
    <message>
        <source>The label %1 is that of a two-way automaton, which is not read from a picture.</source>
        <translation>La etiqueta %1 es de un autómata bidireccional, que no se lee de una figura.</translation>
    </message>
    <message>
        <source>Texts such as %1 stand by themselves, so it is not known which arrow each labels.</source>
        <translation>Textos como %1 están sueltos, así que no se sabe qué flecha etiqueta cada uno.</translation>
    </message>
    <message>
        <source>These were read as the start of a start arrow, and not as states: %1.</source>
        <translation>Se leyeron como el origen de una flecha de inicio, no como estados: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because an arrow leads out of them to no state: %1.</source>
        <translation>Se leyeron como finales, porque de ellos sale una flecha que no lleva a ningún estado: %1.</translation>
    </message>
    <message>
        <source>These were read as remarks, and not as states or labels: %1.</source>
        <translation>Se leyeron como comentarios, no como estados ni etiquetas: %1.</translation>
    </message>
    <message>
        <source>Lines without an arrowhead were read in the direction that they are written: %1.</source>
        <translation>Las líneas sin punta de flecha se leyeron en el sentido en que están escritas: %1.</translation>
    </message>
    <message>
        <source>These were read as lists, though they name a symbol twice. Put a tuple in parentheses: %1.</source>
        <translation>Se leyeron como listas, aunque nombran un símbolo dos veces. Ponga las tuplas entre paréntesis: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each: %1.</source>
        <translation>Se leyeron como un símbolo cada uno: %1.</translation>
    </message>
    <message>
        <source>The labels of arrows that only mark a state as initial or final were left out: %1.</source>
        <translation>Se omitieron las etiquetas de las flechas que solo marcan un estado como inicial o final: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read, and may change the automaton. Write out the states and arrows that it stands for.</source>
        <translation>%1 no se puede leer y puede cambiar el autómata. Escriba los estados y las flechas que representa.</translation>
    </message>
    <message>
        <source>%1 is not understood here.</source>
        <translation>%1 no se entiende aquí.</translation>
    </message>
    <message>
        <source>“%1” must hold only strings or numbers.</source>
        <translation>«%1» solo debe contener cadenas o números.</translation>
    </message>
    <message>
        <source>A command, a loop or a style uses itself, or grows too large.</source>
        <translation>Una orden, un bucle o un estilo se usa a sí mismo o crece demasiado.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Falta un punto y coma.</translation>
    </message>
    <message>
        <source>These commands are not known, and were read as ε: %1.</source>
        <translation>Estas órdenes no se conocen y se leyeron como ε: %1.</translation>
    </message>
    <message>
        <source>These commands are not known, and were kept as they are typed: %1.</source>
        <translation>Estas órdenes no se conocen y se dejaron tal como están escritas: %1.</translation>
    </message>
    <message>
        <source>The file holds no TikZ picture.</source>
        <translation>El archivo no contiene ninguna figura TikZ.</translation>
    </message>
    <message>
        <source>The picture has only circles and lines, which do not say what they join. It is probably from Evan Wallace’s FSM designer, whose JSON can be read.</source>
        <translation>La figura solo tiene círculos y líneas, que no dicen qué unen. Probablemente viene del FSM Designer de Evan Wallace, cuyo JSON sí se puede leer.</translation>
    </message>
    <message>
        <source>An arrow runs between two coordinates. Let it start or end at the name of a node.</source>
        <translation>Una flecha va entre dos coordenadas. Haga que empiece o termine en el nombre de un nodo.</translation>
    </message>
    <message>
        <source>These styles are not defined in the file, and were left out: %1.</source>
        <translation>Estos estilos no están definidos en el archivo y se omitieron: %1.</translation>
    </message>
    <message>
        <source>The positions of these states could not be worked out: %1.</source>
        <translation>No se pudieron calcular las posiciones de estos estados: %1.</translation>
    </message>
    <message>
        <source>What these lines of the file draw joins no states, and was left out: %1.</source>
        <translation>Lo que dibujan estas líneas del archivo no une estados y se omitió: %1.</translation>
    </message>
    <message>
        <source>On these lines of the file a loop names another state as its target. It was read as a loop, as TikZ draws it: %1.</source>
        <translation>En estas líneas del archivo un bucle nombra otro estado como destino. Se leyó como un bucle, tal como lo dibuja TikZ: %1.</translation>
    </message>
    <message>
        <source>A node needs a text in braces, even if that is empty.</source>
        <translation>Un nodo necesita un texto entre llaves, aunque esté vacío.</translation>
    </message>
    <message>
        <source>No node before this has the name %1.</source>
        <translation>Ningún nodo anterior tiene el nombre %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. The operators are |, ∩, ¬, * and round brackets.</source>
        <translation>%1 se leyó como un símbolo. Los operadores son |, ∩, ¬, * y los paréntesis.</translation>
    </message>
    <message>
        <source>An exponent must be *, + or a number.</source>
        <translation>Un exponente debe ser *, + o un número.</translation>
    </message>
    <message>
        <source>Usual syntax: + is guessed</source>
        <translation>Sintaxis habitual: + se deduce</translation>
    </message>
    <message>
        <source>This is a grammar, and no picture. to-pushdown makes an automaton of it.</source>
        <translation>Esto es una gramática, no una imagen. to-pushdown la convierte en un autómata.</translation>
    </message>
    <message>
        <source>It is linear.</source>
        <translation>Es lineal.</translation>
    </message>
    <message>
        <source>It is not linear.</source>
        <translation>No es lineal.</translation>
    </message>
    <message>
        <source>It is in neither Chomsky nor Greibach normal form.</source>
        <translation>No está en forma normal de Chomsky ni de Greibach.</translation>
    </message>
    <message>
        <source>It is in Chomsky normal form.</source>
        <translation>Está en forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It is in Greibach normal form.</source>
        <translation>Está en forma normal de Greibach.</translation>
    </message>
    <message>
        <source>It is in both Chomsky and Greibach normal form.</source>
        <translation>Está en forma normal tanto de Chomsky como de Greibach.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation>Inútiles: %1.</translation>
    </message>
    <message>
        <source>Nullable: %1.</source>
        <translation>Anulables: %1.</translation>
    </message>
    <message>
        <source>Left-recursive: %1.</source>
        <translation>Recursivas por la izquierda: %1.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has a final state, so it accepts by final state, and not by empty stack.</source>
        <translation>El archivo no indica cómo acepta el autómata. Tiene un estado final, así que acepta por estado final y no por pila vacía.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has no final state, so it accepts by empty stack.</source>
        <translation>El archivo no indica cómo acepta el autómata. No tiene ningún estado final, así que acepta por pila vacía.</translation>
    </message>
    <message>
        <source>As in JFLAP, a typed λ or ε is a symbol that is really popped or pushed. For nothing, leave the field empty.</source>
        <translation>Como en JFLAP, una λ o ε escrita es un símbolo que de verdad se desapila o se apila. Para no indicar nada, deje el campo vacío.</translation>
    </message>
    <message>
        <source>JFLAP cannot ask for a final state and an empty stack at once, so new states check the stack.</source>
        <translation>JFLAP no puede exigir a la vez estado final y pila vacía, así que unos estados nuevos comprueban la pila.</translation>
    </message>
    <message>
        <source>When JFLAP asks how to accept, choose the empty stack.</source>
        <translation>Cuando JFLAP pregunte cómo aceptar, elija la pila vacía.</translation>
    </message>
    <message>
        <source>JFLAP starts with Z on the stack, so a new initial state puts the right stack in its place.</source>
        <translation>JFLAP empieza con Z en la pila, así que un nuevo estado inicial pone en su lugar la pila correcta.</translation>
    </message>
    <message>
        <source>A final state accepts here even if a move could still be taken, which it does not in JFLAP 8.</source>
        <translation>Aquí un estado final acepta aunque aún se pueda tomar una transición, a diferencia de JFLAP 8.</translation>
    </message>
    <message>
        <source>The file holds a pushdown automaton. Those are read only from the files of Nerode, JFLAP and Automatarium.</source>
        <translation>El archivo contiene un autómata con pila. Estos solo se leen de archivos de Nerode, JFLAP y Automatarium.</translation>
    </message>
    <message>
        <source>Final state</source>
        <translation>Estado final</translation>
    </message>
    <message>
        <source>Empty stack</source>
        <translation>Pila vacía</translation>
    </message>
    <message>
        <source>Both at once</source>
        <translation>Ambos a la vez</translation>
    </message>
    <message>
        <source>Stack at the start</source>
        <translation>Pila inicial</translation>
    </message>
    <message>
        <source>Accepts by</source>
        <translation>Acepta por</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in a, Z → AZ or a,Z/AZ.</source>
        <translation>Añada lo que desapila y apila, como en a, Z → AZ o a,Z/AZ.</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in q1, Z → AZ or q1,Z/AZ.</source>
        <translation>Añada lo que desapila y apila, como en q1, Z → AZ o q1,Z/AZ.</translation>
    </message>
    <message>
        <source>%1 is popped, but it is never pushed, and the stack does not start with it.</source>
        <translation>%1 se desapila, pero nunca se apila ni está en la pila inicial.</translation>
    </message>
    <message>
        <source>It is deterministic.</source>
        <translation>Es determinista.</translation>
    </message>
    <message>
        <source>It is not deterministic.</source>
        <translation>No es determinista.</translation>
    </message>
    <message>
        <source>Several states are initial.</source>
        <translation>Hay varios estados iniciales.</translation>
    </message>
    <message>
        <source>More moves clash.</source>
        <translation>Hay más transiciones en conflicto.</translation>
    </message>
    <message>
        <source>Pushdown automaton</source>
        <translation>Autómata con pila</translation>
    </message>
    <message>
        <source>pushdown automata</source>
        <translation>autómatas con pila</translation>
    </message>
    <message>
        <source>A label such as a, Z → AZ reads a, pops Z and pushes AZ, with A on top.</source>
        <translation>Una etiqueta como a, Z → AZ lee a, desapila Z y apila AZ, con A en la cima.</translation>
    </message>
    <message>
        <source>Type what it reads, pops and pushes, as in a,Z/AZ · leave a part empty for ε · a semicolon starts another</source>
        <translation>Escriba lo que lee, desapila y apila, como a,Z/AZ · deje una parte vacía para ε · un punto y coma empieza otra transición</translation>
    </message>
    <message>
        <source>Type a state with what is popped and pushed into a cell, as in q1,Z/AZ.</source>
        <translation>Escriba en una celda un estado con lo que se desapila y se apila, como q1,Z/AZ.</translation>
    </message>
    <message numerus="yes">
        <source>That is one of %n move(s) that apply.</source>
        <translation>
            <numerusform>Hay %n transición aplicable, y es esta.</numerusform>
            <numerusform>Es una de las %n transiciones aplicables.</numerusform>
        </translation>
    </message>
    <message>
        <source>This branch accepts.</source>
        <translation>Esta rama acepta.</translation>
    </message>
    <message>
        <source>No move applies here.</source>
        <translation>Aquí no se puede aplicar ninguna transición.</translation>
    </message>
    <message>
        <source>This configuration has been reached before, and goes on from there.</source>
        <translation>Esta configuración ya se alcanzó antes, y continúa desde allí.</translation>
    </message>
    <message>
        <source>This branch goes on beyond what is shown.</source>
        <translation>Esta rama continúa más allá de lo que se muestra.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Pila</translation>
    </message>
    <message>
        <source>Start in %1, with an empty stack.</source>
        <translation>Se empieza en %1, con la pila vacía.</translation>
    </message>
    <message>
        <source>Start in %1, with %2 on the stack.</source>
        <translation>Se empieza en %1, con %2 en la pila.</translation>
    </message>
    <message>
        <source>Read nothing: from %1 to %2.</source>
        <translation>No se lee nada: de %1 a %2.</translation>
    </message>
    <message>
        <source>The word is over and %1 is final, so it is accepted.</source>
        <translation>La palabra ha terminado y %1 es final, así que se acepta.</translation>
    </message>
    <message>
        <source>The word is over and the stack is empty, so it is accepted.</source>
        <translation>La palabra ha terminado y la pila está vacía, así que se acepta.</translation>
    </message>
    <message>
        <source>The word is over, %1 is final and the stack is empty, so it is accepted.</source>
        <translation>La palabra ha terminado, %1 es final y la pila está vacía, así que se acepta.</translation>
    </message>
    <message>
        <source>Another branch accepts the word.</source>
        <translation>Otra rama acepta la palabra.</translation>
    </message>
    <message>
        <source>No branch accepts, so the word is rejected.</source>
        <translation>Ninguna rama acepta, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>The stack stays as it is.</source>
        <translation>La pila queda como está.</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>Se apila %1.</translation>
    </message>
    <message>
        <source>Pop %1.</source>
        <translation>Se desapila %1.</translation>
    </message>
    <message>
        <source>Pop %1, and push %2.</source>
        <translation>Se desapila %1 y se apila %2.</translation>
    </message>
    <message>
        <source>The word is over, but the stack is not empty.</source>
        <translation>La palabra ha terminado, pero la pila no está vacía.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>La palabra ha terminado y %1 no es final.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and an empty stack.</source>
        <translation>Ninguna transición de %1 es aplicable con %2 a continuación y la pila vacía.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and %3 on top.</source>
        <translation>Ninguna transición de %1 es aplicable con %2 a continuación y %3 en la cima.</translation>
    </message>
    <message>
        <source>The ε-moves of %1 were removed first.</source>
        <translation>Primero se eliminaron las transiciones ε de %1.</translation>
    </message>
    <message>
        <source>The automaton was first made to accept by empty stack, and to pop one symbol in each move.</source>
        <translation>Primero se hizo que el autómata aceptara por pila vacía y desapilara un símbolo en cada transición.</translation>
    </message>
    <message>
        <source>It accepts in this way already, so nothing changes.</source>
        <translation>Ya acepta de esta manera, así que nada cambia.</translation>
    </message>
    <message>
        <source>To a pushdown automaton</source>
        <translation>A un autómata con pila</translation>
    </message>
    <message>
        <source>Build a pushdown automaton that guesses a derivation</source>
        <translation>Construir un autómata con pila que adivina una derivación</translation>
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
        <translation>Cambiar el modo de aceptación</translation>
    </message>
    <message>
        <source>Accept the same words by empty stack, by final state, or by both</source>
        <translation>Aceptar las mismas palabras por pila vacía, por estado final o por ambos</translation>
    </message>
    <message>
        <source>To a context-free grammar</source>
        <translation>A una gramática libre de contexto</translation>
    </message>
    <message>
        <source>Write a grammar for a pushdown automaton, with only the useful triples</source>
        <translation>Escribir una gramática para un autómata con pila, solo con las ternas útiles</translation>
    </message>
    <message>
        <source>Longer words would take more than the limits allow.</source>
        <translation>Las palabras más largas requerirían más de lo que permiten los límites.</translation>
    </message>
    <message>
        <source>A grammar with %1 and %2, over %3.</source>
        <translation>Una gramática con %1 y %2, sobre %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n variable(s)</source>
        <translation>
            <numerusform>%n variable</numerusform>
            <numerusform>%n variables</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s)</source>
        <translation>
            <numerusform>%n regla</numerusform>
            <numerusform>%n reglas</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the words up to length %1 are listed.</source>
        <translation>Solo se enumeran las palabras de longitud hasta %1.</translation>
    </message>
    <message>
        <source>Whether two context-free languages share a word cannot be decided. All inputs but one must be regular.</source>
        <translation>Es indecidible si dos lenguajes libres de contexto tienen una palabra en común. Todas las entradas salvo una deben ser regulares.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted. With %2, every uvᵏwxᵏy is accepted.</source>
        <translation>Infinito: se acepta %1. Con %2, se acepta toda palabra uvᵏwxᵏy.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on all words up to length %3. They may still differ on a longer one.</source>
        <translation>%1 y %2 coinciden en todas las palabras de longitud hasta %3. Aún podrían diferir en una más larga.</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees. A longer one still may.</source>
        <translation>Ninguna palabra de longitud hasta %1 tiene dos árboles de derivación. Una más larga aún podría tenerlos.</translation>
    </message>
    <message>
        <source>Ambiguous: %1 has two syntax trees. No shorter word has.</source>
        <translation>Ambigua: %1 tiene dos árboles de derivación. Ninguna palabra más corta los tiene.</translation>
    </message>
    <message>
        <source>The longest words to try, where the question cannot be decided</source>
        <translation>La longitud máxima de las palabras que se prueban cuando la cuestión es indecidible</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüedad</translation>
    </message>
    <message>
        <source>Look for a word that has two syntax trees</source>
        <translation>Buscar una palabra que tenga dos árboles de derivación</translation>
    </message>
    <message>
        <source>The automaton starts in %1, with the bottom symbol %2 on its stack.</source>
        <translation>El autómata empieza en %1, con el símbolo de fondo %2 en la pila.</translation>
    </message>
    <message>
        <source>%1 was final, so with any symbol on top the run may go on to %2.</source>
        <translation>%1 era final, así que con cualquier símbolo en la cima la ejecución puede pasar a %2.</translation>
    </message>
    <message>
        <source>If the new bottom symbol is on top in %1, the old stack is empty, so the run may go on to %2.</source>
        <translation>Si en %1 el nuevo símbolo de fondo está en la cima, la pila original está vacía, así que la ejecución puede pasar a %2.</translation>
    </message>
    <message>
        <source>%1 was final, so if the old stack is empty there, the run may go on to %2.</source>
        <translation>%1 era final, así que, si allí la pila original está vacía, la ejecución puede pasar a %2.</translation>
    </message>
    <message>
        <source>push the start variable</source>
        <translation>apilar la variable inicial</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, A → α</source>
        <translation>para cada regla A → α: ε, A → α</translation>
    </message>
    <message>
        <source>for each terminal a: a, a → ε</source>
        <translation>para cada terminal a: a, a → ε</translation>
    </message>
    <message>
        <source>accept when only the bottom is left</source>
        <translation>aceptar cuando solo quede el fondo</translation>
    </message>
    <message>
        <source>The stack is to hold what still has to be derived, and at first that is the start variable: %1.</source>
        <translation>La pila contendrá lo que falta por derivar, que al principio es la variable inicial: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the variable on top may give way to the body: %2.</source>
        <translation>Por la regla %1, la variable de la cima puede reemplazarse por el cuerpo: %2.</translation>
    </message>
    <message>
        <source>A terminal on top has to be the next symbol of the word: %1.</source>
        <translation>Un terminal en la cima tiene que ser el siguiente símbolo de la palabra: %1.</translation>
    </message>
    <message>
        <source>When only the bottom is left, all has been derived and matched: %1. So an accepting run follows a leftmost derivation.</source>
        <translation>Cuando solo queda el fondo, todo se ha derivado y emparejado: %1. Así, una ejecución de aceptación sigue una derivación por la izquierda.</translation>
    </message>
    <message>
        <source>for each terminal a: a, ε → a</source>
        <translation>para cada terminal a: a, ε → a</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, α backwards → A</source>
        <translation>para cada regla A → α: ε, α al revés → A</translation>
    </message>
    <message>
        <source>pop the start variable</source>
        <translation>desapilar la variable inicial</translation>
    </message>
    <message>
        <source>A symbol of the word may be shifted onto the stack: %1.</source>
        <translation>Un símbolo de la palabra puede desplazarse a la pila: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the body may give way to the head. Its last symbol is on top, so it is popped backwards: %2.</source>
        <translation>Por la regla %1, el cuerpo puede reemplazarse por la cabeza. Su último símbolo está en la cima, así que se desapila al revés: %2.</translation>
    </message>
    <message>
        <source>All of the word has to be reduced to the start variable: %1.</source>
        <translation>Toda la palabra tiene que reducirse a la variable inicial: %1.</translation>
    </message>
    <message>
        <source>Nothing but the bottom may lie under that: %1. So an accepting run follows a rightmost derivation backwards.</source>
        <translation>Debajo solo puede estar el fondo: %1. Así, una ejecución de aceptación sigue al revés una derivación por la derecha.</translation>
    </message>
    <message>
        <source>Changing the acceptance</source>
        <translation>Cambio del modo de aceptación</translation>
    </message>
    <message>
        <source>keep the states and the moves</source>
        <translation>conservar los estados y las transiciones</translation>
    </message>
    <message>
        <source>put a new bottom symbol under the stack</source>
        <translation>poner un nuevo símbolo de fondo bajo la pila</translation>
    </message>
    <message>
        <source>go to a new last state wherever it accepted</source>
        <translation>donde aceptaba, ir a un nuevo último estado</translation>
    </message>
    <message>
        <source>empty the stack there</source>
        <translation>vaciar allí la pila</translation>
    </message>
    <message>
        <source>The states and the moves stay, but none of these states is initial or final any more.</source>
        <translation>Los estados y las transiciones se conservan, pero ninguno de estos estados es ya inicial ni final.</translation>
    </message>
    <message>
        <source>The run starts in %1 with a new bottom symbol %2, and pushes the old stack onto it. No old move pops %2, so the stack cannot become empty by accident.</source>
        <translation>La ejecución empieza en %1 con un nuevo símbolo de fondo %2 y apila encima la pila original. Ninguna transición original desapila %2, así que la pila no puede vaciarse por accidente.</translation>
    </message>
    <message>
        <source>%1 pops whatever is left. So the stack becomes empty exactly if the old automaton accepts.</source>
        <translation>%1 desapila todo lo que quede. Así, la pila se vacía si y solo si el autómata original acepta.</translation>
    </message>
    <message>
        <source>The stack is empty in %1, and a run gets there exactly if the old automaton accepts.</source>
        <translation>En %1 la pila está vacía, y una ejecución llega allí si y solo si el autómata original acepta.</translation>
    </message>
    <message>
        <source>The product with a finite automaton</source>
        <translation>El producto con un autómata finito</translation>
    </message>
    <message>
        <source>start with the pairs of initial states</source>
        <translation>empezar con los pares de estados iniciales</translation>
    </message>
    <message>
        <source>for each pair, and each move of its first state:</source>
        <translation>para cada par y cada transición de su primer estado:</translation>
    </message>
    <message>
        <source>let the second state read the same</source>
        <translation>hacer que el segundo estado lea lo mismo</translation>
    </message>
    <message>
        <source>a pair accepts if both do</source>
        <translation>un par acepta si ambos aceptan</translation>
    </message>
    <message>
        <source>The two automata run side by side. Only the first uses the stack, so the product needs no second one.</source>
        <translation>Los dos autómatas se ejecutan en paralelo. Solo el primero usa la pila, así que el producto no necesita otra.</translation>
    </message>
    <message>
        <source>“%1” leads from %2 to %3.</source>
        <translation>«%1» lleva de %2 a %3.</translation>
    </message>
    <message>
        <source>It reads nothing, so the finite automaton stays in %1.</source>
        <translation>No lee nada, así que el autómata finito se queda en %1.</translation>
    </message>
    <message>
        <source>On %1 the finite automaton goes from %2 to %3.</source>
        <translation>Con %1, el autómata finito va de %2 a %3.</translation>
    </message>
    <message>
        <source>A pair is final if both automata can accept in it, so the product accepts the words that both do.</source>
        <translation>Un par es final si ambos autómatas pueden aceptar en él, así que el producto acepta las palabras que aceptan los dos.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s).</source>
        <translation>
            <numerusform>La gramática tiene %n regla.</numerusform>
            <numerusform>La gramática tiene %n reglas.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>No hay nada que cambiar.</translation>
    </message>
    <message>
        <source>Derive a word</source>
        <translation>Derivan una palabra</translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation>Accesibles</translation>
    </message>
    <message>
        <source>Nullable</source>
        <translation>Anulables</translation>
    </message>
    <message>
        <source>Unit rules lead from %1 to %2.</source>
        <translation>Las reglas unitarias llevan de %1 a %2.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s), and the same words as before.</source>
        <translation>
            <numerusform>La gramática tiene %n regla y las mismas palabras que antes.</numerusform>
            <numerusform>La gramática tiene %n reglas y las mismas palabras que antes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every variable derives a word, so nothing goes.</source>
        <translation>Toda variable deriva una palabra, así que no se elimina nada.</translation>
    </message>
    <message>
        <source>No word can be derived from %1, so every rule with one of them goes.</source>
        <translation>De %1 no se deriva ninguna palabra, así que se elimina toda regla con una variable así.</translation>
    </message>
    <message>
        <source>Every variable can be reached, so nothing goes.</source>
        <translation>Todas las variables son accesibles, así que no se elimina nada.</translation>
    </message>
    <message>
        <source>The start does not lead to %1, so their rules go.</source>
        <translation>La variable inicial no lleva a %1, así que se eliminan sus reglas.</translation>
    </message>
    <message>
        <source>There are no unit rules.</source>
        <translation>No hay reglas unitarias.</translation>
    </message>
    <message>
        <source>The unit rules are no longer needed: %1.</source>
        <translation>Las reglas unitarias ya no hacen falta: %1.</translation>
    </message>
    <message>
        <source>No ε-rule has to go.</source>
        <translation>No hay que eliminar ninguna regla ε.</translation>
    </message>
    <message>
        <source>The ε-rules are no longer needed: %1.</source>
        <translation>Las reglas ε ya no hacen falta: %1.</translation>
    </message>
    <message>
        <source>The start stands in no body, so %1 can keep the empty word.</source>
        <translation>La variable inicial no aparece en ningún cuerpo, así que %1 puede conservar la palabra vacía.</translation>
    </message>
    <message>
        <source>That gives no new rule.</source>
        <translation>Eso no da ninguna regla nueva.</translation>
    </message>
    <message>
        <source>That gives %1.</source>
        <translation>Eso da %1.</translation>
    </message>
    <message>
        <source>The empty word is in the language, and a new start %1 keeps it, since that stands in no body.</source>
        <translation>La palabra vacía pertenece al lenguaje, y una nueva variable inicial %1 la conserva, pues no aparece en ningún cuerpo.</translation>
    </message>
    <message>
        <source>In %1, any nullable variable may be left out.</source>
        <translation>En %1 se puede omitir cualquier variable anulable.</translation>
    </message>
    <message>
        <source>In a longer body, the variable %1 stands for the terminal %2.</source>
        <translation>En un cuerpo más largo, la variable %1 representa el terminal %2.</translation>
    </message>
    <message>
        <source>%1 is too long, so %2 stands for all but its first symbol.</source>
        <translation>%1 tiene demasiados símbolos, así que %2 representa todos menos el primero.</translation>
    </message>
    <message>
        <source>%1 starts with %2, so each body of %2 takes that place.</source>
        <translation>%1 empieza por %2, así que cada cuerpo de %2 ocupa ese lugar.</translation>
    </message>
    <message>
        <source>Some bodies of %1 start with %1. So its words start as another body does, and %2 repeats what came after %1.</source>
        <translation>Algunos cuerpos de %1 empiezan por %1. Por tanto, sus palabras empiezan como otro cuerpo, y %2 repite lo que seguía a %1.</translation>
    </message>
    <message>
        <source>Several bodies of %1 start with %2, so %3 stands for what comes after that.</source>
        <translation>Varios cuerpos de %1 empiezan por %2, así que %3 representa lo que viene después.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>The move “%1” from %2 to %3 pops the symbol by itself:</source>
        <translation>La transición «%1» de %2 a %3 desapila el símbolo por sí sola:</translation>
    </message>
    <message>
        <source>After the move “%1” from %2 to %3, what it has pushed has to be popped, one symbol after the other:</source>
        <translation>Tras la transición «%1» de %2 a %3, hay que desapilar lo que ha apilado, un símbolo tras otro:</translation>
    </message>
    <message>
        <source>No triple derives a word, so the language is empty.</source>
        <translation>Ninguna terna deriva una palabra, así que el lenguaje es vacío.</translation>
    </message>
    <message>
        <source>Every triple has its rules. Those that derive no word, or that the start does not reach, were never made.</source>
        <translation>Cada terna tiene sus reglas. Las que no derivan ninguna palabra o no son accesibles desde la variable inicial no llegaron a crearse.</translation>
    </message>
    <message>
        <source>The triple construction</source>
        <translation>La construcción de ternas</translation>
    </message>
    <message>
        <source>the start: pop the first symbol, and end anywhere</source>
        <translation>inicio: desapilar el primer símbolo y acabar donde sea</translation>
    </message>
    <message>
        <source>for each triple ⟨p,X,q⟩, and each move of p that pops X:</source>
        <translation>para cada terna ⟨p,X,q⟩ y cada transición de p que desapila X:</translation>
    </message>
    <message>
        <source>read its symbol, and pop what it has pushed</source>
        <translation>leer su símbolo y desapilar lo que apiló</translation>
    </message>
    <message>
        <source>keep only the useful triples</source>
        <translation>conservar solo las ternas útiles</translation>
    </message>
    <message>
        <source>The symbols of this word are popped one after the other:</source>
        <translation>Los símbolos de esta palabra se desapilan uno tras otro:</translation>
    </message>
    <message>
        <source>A word is accepted if it empties the stack, and that can happen in %1:</source>
        <translation>Una palabra se acepta si vacía la pila, y eso puede ocurrir en %1:</translation>
    </message>
    <message>
        <source>the start: from an initial state to a final one</source>
        <translation>inicio: de un estado inicial a uno final</translation>
    </message>
    <message>
        <source>for each triple ⟨p,A,q⟩, and each rule of A:</source>
        <translation>para cada terna ⟨p,A,q⟩ y cada regla de A:</translation>
    </message>
    <message>
        <source>choose the states between its symbols</source>
        <translation>elegir los estados entre sus símbolos</translation>
    </message>
    <message>
        <source>The variable ⟨p,A,q⟩ is to derive those words of A that lead from p to q.</source>
        <translation>La variable ⟨p,A,q⟩ debe derivar las palabras de A que llevan de p a q.</translation>
    </message>
    <message>
        <source>A word has to lead from an initial state to a final one: %1.</source>
        <translation>Una palabra tiene que llevar de un estado inicial a uno final: %1.</translation>
    </message>
    <message>
        <source>In these ways the symbols of a body lead from %1 to %2: %3.</source>
        <translation>De estas maneras los símbolos de un cuerpo llevan de %1 a %2: %3.</translation>
    </message>
    <message>
        <source>This needs a context-free grammar.</source>
        <translation>Esto requiere una gramática libre de contexto.</translation>
    </message>
    <message>
        <source>%1 was made into a grammar first.</source>
        <translation>Primero se convirtió %1 en una gramática.</translation>
    </message>
    <message>
        <source>The run is in %1. Which move leads on to acceptance, and what is on the stack then, top first?</source>
        <translation>La ejecución está en %1. ¿Qué transición conduce a la aceptación y qué hay entonces en la pila, empezando por la cima?</translation>
    </message>
    <message>
        <source>The run is in %1. Which move applies, and what is on the stack then, top first?</source>
        <translation>La ejecución está en %1. ¿Qué transición se aplica y qué hay entonces en la pila, empezando por la cima?</translation>
    </message>
    <message>
        <source>This move reads %1, and the word does not go on so.</source>
        <translation>Esta transición lee %1, y la palabra no sigue así.</translation>
    </message>
    <message>
        <source>This move pops %1, and that is not on top of the stack.</source>
        <translation>Esta transición desapila %1, y eso no está en la cima de la pila.</translation>
    </message>
    <message>
        <source>This move applies, but no run that takes it accepts the word.</source>
        <translation>Esta transición es aplicable, pero ninguna ejecución que la tome acepta la palabra.</translation>
    </message>
    <message>
        <source>The move takes %1 off the top and puts %2 there, which gives %3.</source>
        <translation>La transición quita %1 de la cima y pone allí %2, lo que da %3.</translation>
    </message>
    <message>
        <source>The move is right, but the stack is not.</source>
        <translation>La transición es correcta, pero la pila no.</translation>
    </message>
    <message>
        <source>Try the move %1. What it pushes stands in front of the rest of the stack. Type %2 for an empty stack.</source>
        <translation>Pruebe la transición %1. Lo que apila va delante del resto de la pila. Escriba %2 para una pila vacía.</translation>
    </message>
    <message>
        <source>“%1” to %2</source>
        <translation>«%1» a %2</translation>
    </message>
    <message>
        <source>Removing useless symbols</source>
        <translation>Eliminación de símbolos inútiles</translation>
    </message>
    <message>
        <source>find the variables that derive a word</source>
        <translation>hallar las variables que derivan una palabra</translation>
    </message>
    <message>
        <source>drop the rules with any other variable</source>
        <translation>quitar las reglas con cualquier otra variable</translation>
    </message>
    <message>
        <source>find the variables that the start reaches</source>
        <translation>hallar las variables accesibles desde la inicial</translation>
    </message>
    <message>
        <source>drop the rules of the others</source>
        <translation>quitar las reglas de las demás</translation>
    </message>
    <message>
        <source>Each rule that is left is used by some word.</source>
        <translation>Cada regla que queda se usa en alguna palabra.</translation>
    </message>
    <message>
        <source>Removing ε-rules</source>
        <translation>Eliminación de reglas ε</translation>
    </message>
    <message>
        <source>find the nullable variables</source>
        <translation>hallar las variables anulables</translation>
    </message>
    <message>
        <source>copy each rule without any of them</source>
        <translation>copiar cada regla omitiendo cualesquiera de ellas</translation>
    </message>
    <message>
        <source>drop the ε-rules</source>
        <translation>quitar las reglas ε</translation>
    </message>
    <message>
        <source>if ε is a word, keep it at the start</source>
        <translation>si ε es una palabra, conservarla en la inicial</translation>
    </message>
    <message>
        <source>No variable in a body is nullable any more.</source>
        <translation>Ya no hay ninguna variable anulable en un cuerpo.</translation>
    </message>
    <message>
        <source>Removing unit rules</source>
        <translation>Eliminación de reglas unitarias</translation>
    </message>
    <message>
        <source>for A ⇒* B by unit rules, and B → α: add A → α</source>
        <translation>para A ⇒* B por reglas unitarias y B → α: añadir A → α</translation>
    </message>
    <message>
        <source>drop the unit rules</source>
        <translation>quitar las reglas unitarias</translation>
    </message>
    <message>
        <source>No body is just one variable.</source>
        <translation>Ningún cuerpo es una sola variable.</translation>
    </message>
    <message>
        <source>remove the ε-rules</source>
        <translation>eliminar las reglas ε</translation>
    </message>
    <message>
        <source>remove the unit rules</source>
        <translation>eliminar las reglas unitarias</translation>
    </message>
    <message>
        <source>remove the useless symbols</source>
        <translation>eliminar los símbolos inútiles</translation>
    </message>
    <message>
        <source>Chomsky normal form</source>
        <translation>Forma normal de Chomsky</translation>
    </message>
    <message>
        <source>give each terminal in a longer body a variable</source>
        <translation>dar una variable a cada terminal de un cuerpo más largo</translation>
    </message>
    <message>
        <source>split the bodies of more than two symbols</source>
        <translation>dividir los cuerpos de más de dos símbolos</translation>
    </message>
    <message>
        <source>remove left recursion, and substitute for variables that come first</source>
        <translation>eliminar la recursión por la izquierda y sustituir las variables que van primero</translation>
    </message>
    <message>
        <source>give each terminal that does not come first a variable</source>
        <translation>dar una variable a cada terminal que no va primero</translation>
    </message>
    <message>
        <source>Greibach normal form</source>
        <translation>Forma normal de Greibach</translation>
    </message>
    <message>
        <source>simplify, if ε-rules or cycles hide the recursion</source>
        <translation>simplificar, si hay reglas ε o ciclos que ocultan la recursión</translation>
    </message>
    <message>
        <source>Removing left recursion</source>
        <translation>Eliminación de la recursión por la izquierda</translation>
    </message>
    <message>
        <source>for each variable A, in order:</source>
        <translation>para cada variable A, en orden:</translation>
    </message>
    <message>
        <source>substitute for an earlier one that comes first and leads back</source>
        <translation>sustituir una anterior que vaya primero y lleve de vuelta</translation>
    </message>
    <message>
        <source>turn A → Aα | β into A → βX and X → αX | ε</source>
        <translation>convertir A → Aα | β en A → βX y X → αX | ε</translation>
    </message>
    <message>
        <source>No variable derives a form that starts with itself.</source>
        <translation>Ninguna variable deriva una forma sentencial que empiece por ella misma.</translation>
    </message>
    <message>
        <source>Left factoring</source>
        <translation>Factorización por la izquierda</translation>
    </message>
    <message>
        <source>while two bodies of some A start alike:</source>
        <translation>mientras dos cuerpos de alguna A empiecen igual:</translation>
    </message>
    <message>
        <source>turn A → αβ | αγ into A → αX and X → β | γ</source>
        <translation>convertir A → αβ | αγ en A → αX y X → β | γ</translation>
    </message>
    <message>
        <source>No two bodies of a variable start with the same symbol.</source>
        <translation>No hay dos cuerpos de una variable que empiecen por el mismo símbolo.</translation>
    </message>
    <message>
        <source>Remove useless symbols</source>
        <translation>Eliminar símbolos inútiles</translation>
    </message>
    <message>
        <source>Drop the rules of a grammar that no derivation of a word uses</source>
        <translation>Quitar las reglas de una gramática que no se usan en la derivación de ninguna palabra</translation>
    </message>
    <message>
        <source>Remove ε-rules</source>
        <translation>Eliminar reglas ε</translation>
    </message>
    <message>
        <source>Remove unit rules</source>
        <translation>Eliminar reglas unitarias</translation>
    </message>
    <message>
        <source>Derive the same words with no rule whose body is just one variable</source>
        <translation>Derivar las mismas palabras sin reglas cuyo cuerpo sea una sola variable</translation>
    </message>
    <message>
        <source>Make each body one terminal or two variables</source>
        <translation>Hacer que cada cuerpo sea un terminal o dos variables</translation>
    </message>
    <message>
        <source>Make each body a terminal that variables follow</source>
        <translation>Hacer que cada cuerpo sea un terminal seguido de variables</translation>
    </message>
    <message>
        <source>Remove left recursion</source>
        <translation>Eliminar la recursión por la izquierda</translation>
    </message>
    <message>
        <source>Let no variable derive a form that starts with itself</source>
        <translation>Hacer que ninguna variable derive una forma sentencial que empiece por ella misma</translation>
    </message>
    <message>
        <source>Factor on the left</source>
        <translation>Factorizar por la izquierda</translation>
    </message>
    <message>
        <source>Let no two bodies of a variable start with the same symbol</source>
        <translation>Evitar que dos cuerpos de una variable empiecen por el mismo símbolo</translation>
    </message>
    <message>
        <source>A terminal may stay only where it is all of a body.</source>
        <translation>Un terminal solo puede quedarse donde es todo el cuerpo.</translation>
    </message>
    <message>
        <source>%1 has %2 beside other symbols.</source>
        <translation>%1 tiene %2 junto a otros símbolos.</translation>
    </message>
    <message>
        <source>%1 does not have %2 beside other symbols.</source>
        <translation>%1 no tiene %2 junto a otros símbolos.</translation>
    </message>
    <message>
        <source>%1 is the start, so it is reachable.</source>
        <translation>%1 es la variable inicial, así que es accesible.</translation>
    </message>
    <message>
        <source>%1 is reachable, by %2.</source>
        <translation>%1 es accesible, por %2.</translation>
    </message>
    <message>
        <source>%1 derives a word, since each variable in the body of %2 does.</source>
        <translation>%1 deriva una palabra, pues cada variable del cuerpo de %2 lo hace.</translation>
    </message>
    <message>
        <source>%1 derives a word at once, by %2.</source>
        <translation>%1 deriva una palabra directamente, por %2.</translation>
    </message>
    <message>
        <source>%1 is nullable, since each symbol in the body of %2 is.</source>
        <translation>%1 es anulable, pues cada símbolo del cuerpo de %2 lo es.</translation>
    </message>
    <message>
        <source>%1 is nullable, by %2.</source>
        <translation>%1 es anulable, por %2.</translation>
    </message>
    <message>
        <source>Which variables derive a word?</source>
        <translation>¿Qué variables derivan una palabra?</translation>
    </message>
    <message>
        <source>Which variables can be reached from the start?</source>
        <translation>¿Qué variables son accesibles desde la inicial?</translation>
    </message>
    <message>
        <source>Which variables are nullable: which derive the empty word?</source>
        <translation>¿Qué variables son anulables, es decir, derivan la palabra vacía?</translation>
    </message>
    <message>
        <source>Begin with the rules that have no variable in their body, and go on from their heads.</source>
        <translation>Empiece por las reglas sin variables en el cuerpo y siga a partir de sus cabezas.</translation>
    </message>
    <message>
        <source>Begin with the start, and add the variables in the bodies of those that you have.</source>
        <translation>Empiece por la variable inicial y añada las variables de los cuerpos de las que ya tiene.</translation>
    </message>
    <message>
        <source>Begin with the ε-rules, and add each head of a body that has only nullable variables.</source>
        <translation>Empiece por las reglas ε y añada la cabeza de cada cuerpo que solo tenga variables anulables.</translation>
    </message>
    <message>
        <source>Each rule of %1 needs a variable that derives no word.</source>
        <translation>Cada regla de %1 necesita una variable que no deriva ninguna palabra.</translation>
    </message>
    <message>
        <source>%1 stands in no body of a reachable variable.</source>
        <translation>%1 no aparece en ningún cuerpo de una variable accesible.</translation>
    </message>
    <message>
        <source>Each body of %1 has a symbol that cannot become ε.</source>
        <translation>Cada cuerpo de %1 tiene un símbolo que no puede convertirse en ε.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>To which other variables do unit rules alone lead from %1?</source>
        <translation>¿A qué otras variables se llega desde %1 solo con reglas unitarias?</translation>
    </message>
    <message>
        <source>A unit rule has just one variable for its body. Follow chains of them too.</source>
        <translation>El cuerpo de una regla unitaria es una sola variable. Siga también las cadenas de estas reglas.</translation>
    </message>
    <message>
        <source>No chain of unit rules leads from %1 to %2.</source>
        <translation>Ninguna cadena de reglas unitarias lleva de %1 a %2.</translation>
    </message>
    <message>
        <source>Which bodies does %1 gain from them? Put | between bodies.</source>
        <translation>¿Qué cuerpos recibe %1 de ellas? Separe los cuerpos con |.</translation>
    </message>
    <message>
        <source>It gains each of their bodies that is not just one variable.</source>
        <translation>Recibe cada uno de sus cuerpos que no sea una sola variable.</translation>
    </message>
    <message>
        <source>%1 is to stand for all but the first symbol of %2. What does that rule become?</source>
        <translation>%1 representará todos los símbolos de %2 menos el primero. ¿Cómo queda esa regla?</translation>
    </message>
    <message>
        <source>The first symbol stays, and the new variable follows it.</source>
        <translation>El primer símbolo se queda, y le sigue la nueva variable.</translation>
    </message>
    <message>
        <source>Which new bodies does %1 give, when nullable variables are left out? Put | between bodies.</source>
        <translation>¿Qué cuerpos nuevos da %1 al omitir variables anulables? Separe los cuerpos con |.</translation>
    </message>
    <message>
        <source>Each nullable variable may stay or go, in every combination, but the body must not become empty.</source>
        <translation>Cada variable anulable puede quedarse u omitirse, en cualquier combinación, pero el cuerpo no debe quedar vacío.</translation>
    </message>
    <message>
        <source>Or all up to the length</source>
        <translation>O todas hasta la longitud</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its first variable, %3?</source>
        <translation>%1 debe convertirse en %2. ¿Qué regla reemplaza su primera variable, %3?</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its last variable, %3?</source>
        <translation>%1 debe convertirse en %2. ¿Qué regla reemplaza su última variable, %3?</translation>
    </message>
    <message>
        <source>That gives %1, from which %2 cannot be derived.</source>
        <translation>Eso da %1, de donde no se puede derivar %2.</translation>
    </message>
    <message>
        <source>Compare the terminals with the word. One way goes on to %1.</source>
        <translation>Compare los terminales con la palabra. Un camino sigue hacia %1.</translation>
    </message>
    <message numerus="yes">
        <source>… (%Ln step(s) in all)</source>
        <translation>
            <numerusform>… (%Ln paso en total)</numerusform>
            <numerusform>… (%Ln pasos en total)</numerusform>
        </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>A cell has the variables for the part that starts in its column, and is as long as its row says.</source>
        <translation>Una celda tiene las variables de la subpalabra que empieza en su columna y tiene la longitud que indica su fila.</translation>
    </message>
    <message>
        <source>The grammar was brought into Chomsky normal form first.</source>
        <translation>Primero se pasó la gramática a forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>CYK</source>
        <translation>CYK</translation>
    </message>
    <message>
        <source>Find the variables that derive each part of a word</source>
        <translation>Hallar las variables que derivan cada parte de una palabra</translation>
    </message>
    <message>
        <source>for each symbol a: each A with A → a</source>
        <translation>para cada símbolo a: cada A con A → a</translation>
    </message>
    <message>
        <source>for each longer part, and each cut of it:</source>
        <translation>para cada subpalabra más larga y cada corte:</translation>
    </message>
    <message>
        <source>each A with A → BC, B on the left and C on the right</source>
        <translation>cada A con A → BC, B a la izquierda y C a la derecha</translation>
    </message>
    <message>
        <source>is the start in the cell of the whole word?</source>
        <translation>¿está la inicial en la celda de toda la palabra?</translation>
    </message>
    <message>
        <source>follow the cuts back to a tree</source>
        <translation>seguir los cortes hacia atrás para formar un árbol</translation>
    </message>
    <message>
        <source>By length and by start</source>
        <translation>Por longitud y por inicio</translation>
    </message>
    <message>
        <source>Each cell is to hold the variables that derive a part of the word: the part that starts in its column, and is as long as its row says.</source>
        <translation>Cada celda contendrá las variables que derivan una subpalabra: la que empieza en su columna y tiene la longitud que indica su fila.</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longitud %1</translation>
    </message>
    <message>
        <source>No rule has the body %1.</source>
        <translation>Ninguna regla tiene el cuerpo %1.</translation>
    </message>
    <message>
        <source>However %1 is cut, no rule has a variable of the left part and one of the right.</source>
        <translation>Se corte como se corte %1, ninguna regla tiene una variable de la parte izquierda y otra de la derecha.</translation>
    </message>
    <message>
        <source>Look for the rules that have just this symbol for their body.</source>
        <translation>Busque las reglas cuyo cuerpo es solo este símbolo.</translation>
    </message>
    <message>
        <source>Which variables derive %1?</source>
        <translation>¿Qué variables derivan %1?</translation>
    </message>
    <message>
        <source>No rule of %1 fits %2.</source>
        <translation>Ninguna regla de %1 encaja con %2.</translation>
    </message>
    <message>
        <source>The verdict</source>
        <translation>El veredicto</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has an ε-rule, so it is in the language.</source>
        <translation>La palabra vacía no necesita tabla: %1 tiene una regla ε, así que la palabra pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has no ε-rule, so it is not in the language.</source>
        <translation>La palabra vacía no necesita tabla: %1 no tiene regla ε, así que la palabra no pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>The start %1 is in the last cell, so the word is in the language.</source>
        <translation>La variable inicial %1 está en la última celda, así que la palabra pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>The start %1 is not in the last cell, so the word is not in the language.</source>
        <translation>La variable inicial %1 no está en la última celda, así que la palabra no pertenece al lenguaje.</translation>
    </message>
    <message>
        <source>%1 derives %2, by %3.</source>
        <translation>%1 deriva %2, por %3.</translation>
    </message>
    <message>
        <source>%1 derives %2 by %3, since %4 derives %5 and %6 derives %7.</source>
        <translation>%1 deriva %2 por %3, pues %4 deriva %5 y %6 deriva %7.</translation>
    </message>
    <message>
        <source>Item automaton</source>
        <translation>Autómata de ítems</translation>
    </message>
    <message>
        <source>Item sets</source>
        <translation>Conjuntos de ítems</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Núcleo</translation>
    </message>
    <message>
        <source>The closure adds</source>
        <translation>La clausura añade</translation>
    </message>
    <message>
        <source>The dot of an item says how much of its body has been seen. %1 starts with %2.</source>
        <translation>El punto de un ítem indica cuánto de su cuerpo se ha visto. %1 empieza con %2.</translation>
    </message>
    <message>
        <source>The lookaheads in brackets are those of all LR(1) states with the same items.</source>
        <translation>Los símbolos de anticipación entre corchetes son los de todos los estados LR(1) con los mismos ítems.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the new state %4.</source>
        <translation>En %1 el punto avanza sobre %2. Eso da %3, que es el nuevo estado %4.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the known state %4.</source>
        <translation>En %1 el punto avanza sobre %2. Eso da %3, que es el estado ya conocido %4.</translation>
    </message>
    <message>
        <source>The transitions of %1 go into its row, as shifts where they read a terminal.</source>
        <translation>Las transiciones de %1 van a su fila, como desplazamientos cuando leen un terminal.</translation>
    </message>
    <message>
        <source>%1 has no entries.</source>
        <translation>%1 no tiene entradas.</translation>
    </message>
    <message>
        <source>The closure adds the rules of each variable that comes after a dot: %1.</source>
        <translation>La clausura añade las reglas de cada variable que sigue a un punto: %1.</translation>
    </message>
    <message>
        <source>%1 is complete, so the parser accepts at the end of the input.</source>
        <translation>%1 está completo, así que el analizador acepta al final de la entrada.</translation>
    </message>
    <message>
        <source>on its lookaheads %1</source>
        <translation>con sus símbolos de anticipación %1</translation>
    </message>
    <message>
        <source>whatever comes next</source>
        <translation>venga lo que venga después</translation>
    </message>
    <message>
        <source>on FOLLOW(%1) = %2</source>
        <translation>con FOLLOW(%1) = %2</translation>
    </message>
    <message>
        <source>%1 is complete, so reduce by rule %2, %3.</source>
        <translation>%1 está completo, así que se reduce por la regla %2, %3.</translation>
    </message>
    <message>
        <source>The item automaton and its table</source>
        <translation>El autómata de ítems y su tabla</translation>
    </message>
    <message>
        <source>start with the closure of S′ → •S</source>
        <translation>empezar con la clausura de S′ → •S</translation>
    </message>
    <message>
        <source>for each state, and each symbol after a dot:</source>
        <translation>para cada estado y cada símbolo tras un punto:</translation>
    </message>
    <message>
        <source>move the dot over it, and take the closure</source>
        <translation>avanzar el punto sobre él y tomar la clausura</translation>
    </message>
    <message>
        <source>fill in the row of each state</source>
        <translation>rellenar la fila de cada estado</translation>
    </message>
    <message>
        <source>two actions in one cell are a conflict</source>
        <translation>dos acciones en una celda son un conflicto</translation>
    </message>
    <message>
        <source>FIRST and FOLLOW</source>
        <translation>FIRST y FOLLOW</translation>
    </message>
    <message>
        <source>for A → αXβ with α nullable: FIRST(A) takes FIRST(X)</source>
        <translation>para A → αXβ con α anulable: FIRST(A) recibe FIRST(X)</translation>
    </message>
    <message>
        <source>FOLLOW of the start takes $</source>
        <translation>FOLLOW de la variable inicial recibe $</translation>
    </message>
    <message>
        <source>for A → αBβ: FOLLOW(B) takes FIRST(β)</source>
        <translation>para A → αBβ: FOLLOW(B) recibe FIRST(β)</translation>
    </message>
    <message>
        <source>if β is nullable, it takes FOLLOW(A) too</source>
        <translation>si β es anulable, recibe también FOLLOW(A)</translation>
    </message>
    <message>
        <source>repeat until no set grows</source>
        <translation>repetir hasta que ningún conjunto crezca</translation>
    </message>
    <message>
        <source>FIRST(A) is to hold the terminals with which a word of A can start, and FOLLOW(A) those that can come right after A. $ is the end of the input.</source>
        <translation>FIRST(A) contendrá los terminales por los que puede empezar una palabra de A, y FOLLOW(A), los que pueden ir justo después de A. $ es el final de la entrada.</translation>
    </message>
    <message>
        <source>No variable is nullable.</source>
        <translation>Ninguna variable es anulable.</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>¿Qué hay en %1?</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>Terminales</translation>
    </message>
    <message>
        <source>Look at how each of its bodies starts, and look past the variables that are nullable.</source>
        <translation>Mire cómo empieza cada uno de sus cuerpos, y mire también más allá de las variables anulables.</translation>
    </message>
    <message>
        <source>Look at what comes after it in each body. Where that is nullable, whatever follows the head follows it too.</source>
        <translation>Mire qué viene después de ella en cada cuerpo. Si eso es anulable, lo que sigue a la cabeza también la sigue a ella.</translation>
    </message>
    <message>
        <source>No rule puts %1 into %2.</source>
        <translation>Ninguna regla pone %1 en %2.</translation>
    </message>
    <message>
        <source>No rule makes any set grow, so the sets are complete.</source>
        <translation>Ninguna regla hace crecer ningún conjunto, así que los conjuntos están completos.</translation>
    </message>
    <message>
        <source>So %1 takes %2.</source>
        <translation>Por tanto, %1 recibe %2.</translation>
    </message>
    <message>
        <source>The input ends after the start variable.</source>
        <translation>La entrada termina después de la variable inicial.</translation>
    </message>
    <message>
        <source>In %1, %2 can come last, and then what follows %3 follows it.</source>
        <translation>En %1, %2 puede ir al final, y entonces le sigue lo que sigue a %3.</translation>
    </message>
    <message>
        <source>In %1, %2 comes after %3.</source>
        <translation>En %1, %2 va después de %3.</translation>
    </message>
    <message>
        <source>In %1, %2 comes first.</source>
        <translation>En %1, %2 va primero.</translation>
    </message>
    <message>
        <source>In %1, %2 can come first, since all before it is nullable.</source>
        <translation>En %1, %2 puede ir primero, pues todo lo anterior es anulable.</translation>
    </message>
    <message>
        <source>The LL(1) table</source>
        <translation>La tabla LL(1)</translation>
    </message>
    <message>
        <source>for each rule A → α:</source>
        <translation>para cada regla A → α:</translation>
    </message>
    <message>
        <source>enter it in row A under FIRST(α)</source>
        <translation>anotarla en la fila A bajo FIRST(α)</translation>
    </message>
    <message>
        <source>if α is nullable, under FOLLOW(A) too</source>
        <translation>si α es anulable, también bajo FOLLOW(A)</translation>
    </message>
    <message>
        <source>two rules in one cell are a conflict</source>
        <translation>dos reglas en una celda son un conflicto</translation>
    </message>
    <message>
        <source>So %1 goes under %2.</source>
        <translation>Por tanto, %1 va bajo %2.</translation>
    </message>
    <message>
        <source>Under which terminals does %1 go?</source>
        <translation>¿Bajo qué terminales va %1?</translation>
    </message>
    <message>
        <source>Take FIRST of the body. If the body is nullable, add FOLLOW of the head.</source>
        <translation>Tome FIRST del cuerpo. Si el cuerpo es anulable, añada FOLLOW de la cabeza.</translation>
    </message>
    <message>
        <source>The body is nullable, and FOLLOW(%1) = %2.</source>
        <translation>El cuerpo es anulable, y FOLLOW(%1) = %2.</translation>
    </message>
    <message>
        <source>The table is to say which body replaces the variable on top of the stack, given the next symbol of the input.</source>
        <translation>La tabla indicará qué cuerpo reemplaza a la variable de la cima de la pila, según el siguiente símbolo de la entrada.</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Análisis</translation>
    </message>
    <message>
        <source>The parse of %1</source>
        <translation>El análisis de %1</translation>
    </message>
    <message>
        <source>The cell has a conflict, and this choice is one that leads to a tree.</source>
        <translation>La celda tiene un conflicto, y esta opción lleva a un árbol.</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>aceptar</translation>
    </message>
    <message>
        <source>The input is used up and the tree is whole, so the word is accepted.</source>
        <translation>La entrada se ha consumido y el árbol está completo, así que la palabra se acepta.</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflicto</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table has a conflict. No choice leads to a tree, so the word is rejected.</source>
        <translation>Con %1 en la cima y %2 a continuación, la tabla tiene un conflicto. Ninguna opción lleva a un árbol, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>rechazar</translation>
    </message>
    <message>
        <source>These reductions would go on for ever. The word has no tree, so it is rejected.</source>
        <translation>Estas reducciones no acabarían nunca. La palabra no tiene árbol, así que se rechaza.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the parser has no move, so the word is rejected.</source>
        <translation>Con %1 en la cima y %2 a continuación, el analizador no tiene ninguna acción, así que la palabra se rechaza.</translation>
    </message>
    <message>
        <source>The stack holds what is still expected, with its top on the left. At first that is the start variable.</source>
        <translation>La pila contiene lo que aún se espera, con la cima a la izquierda. Al principio es la variable inicial.</translation>
    </message>
    <message>
        <source>match %1</source>
        <translation>emparejar %1</translation>
    </message>
    <message>
        <source>%1 is on top and comes next, so it is matched.</source>
        <translation>%1 está en la cima y viene a continuación, así que se empareja.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table says %3.</source>
        <translation>Con %1 en la cima y %2 a continuación, la tabla indica %3.</translation>
    </message>
    <message>
        <source>The stack holds what has been seen, each symbol with the state after it, and has its top on the right. At first it has state 0.</source>
        <translation>La pila contiene lo ya visto, cada símbolo con el estado que le sigue, y tiene la cima a la derecha. Al principio contiene el estado 0.</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>desplazar</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, shift it and enter state %3.</source>
        <translation>En el estado %1, con %2 a continuación, se desplaza y se pasa al estado %3.</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, reduce by %3. That uncovers state %4, from which %5 leads to state %6.</source>
        <translation>En el estado %1, con %2 a continuación, se reduce por %3. Eso deja a la vista el estado %4, desde el que %5 lleva al estado %6.</translation>
    </message>
    <message>
        <source>A bare $ is the end of the input, and the terminal $ is in quotes.</source>
        <translation>Un $ sin comillas es el final de la entrada, y el terminal $ va entre comillas.</translation>
    </message>
    <message>
        <source>FIRST holds no ε: the nullable variables are marked apart.</source>
        <translation>FIRST no contiene ε: las variables anulables se marcan aparte.</translation>
    </message>
    <message>
        <source>At the start of the input, with %1 next, the parser could %2.</source>
        <translation>Al principio de la entrada, con %1 a continuación, el analizador podría %2.</translation>
    </message>
    <message>
        <source>After the input %3, with %1 next, the parser could %2.</source>
        <translation>Tras la entrada %3, con %1 a continuación, el analizador podría %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, o </translation>
    </message>
    <message>
        <source>The table has no conflict, so the grammar is %1.</source>
        <translation>La tabla no tiene conflictos, así que la gramática es %1.</translation>
    </message>
    <message numerus="yes">
        <source>The table has %n conflict(s), so the grammar is not %1.</source>
        <translation>
            <numerusform>La tabla tiene %n conflicto, así que la gramática no es %1.</numerusform>
            <numerusform>La tabla tiene %n conflictos, así que la gramática no es %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>take %1</source>
        <translation>aplicar %1</translation>
    </message>
    <message>
        <source>A conflict for %1.</source>
        <translation>Un conflicto para %1.</translation>
    </message>
    <message>
        <source>reduce by %1</source>
        <translation>reducir por %1</translation>
    </message>
    <message>
        <source>A conflict in state %1.</source>
        <translation>Un conflicto en el estado %1.</translation>
    </message>
    <message>
        <source>The rules that no word uses were left out first.</source>
        <translation>Primero se omitieron las reglas que no se usan en ninguna palabra.</translation>
    </message>
    <message>
        <source>Find the terminals that can start each variable, and those that can follow it</source>
        <translation>Hallar los terminales por los que puede empezar cada variable y los que pueden seguirla</translation>
    </message>
    <message>
        <source>Parser</source>
        <translation>Analizador sintáctico</translation>
    </message>
    <message>
        <source>Word to parse, if any</source>
        <translation>Palabra que analizar (opcional)</translation>
    </message>
    <message>
        <source>$ is the end of the input.</source>
        <translation>$ es el final de la entrada.</translation>
    </message>
    <message>
        <source>Parse table</source>
        <translation>Tabla de análisis</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Ítem</translation>
    </message>
    <message>
        <source>Lookaheads</source>
        <translation>Símbolos de anticipación</translation>
    </message>
    <message>
        <source>Something in your answer does not belong there.</source>
        <translation>Sobra algo en su respuesta.</translation>
    </message>
    <message>
        <source>Something is missing.</source>
        <translation>Falta algo.</translation>
    </message>
    <message>
        <source>%1 is not one of them.</source>
        <translation>%1 no es uno de ellos.</translation>
    </message>
    <message>
        <source>It agrees with the reference on all words up to length %1. Longer ones were not compared.</source>
        <translation>Coincide con la referencia en todas las palabras de longitud hasta %1. Las más largas no se compararon.</translation>
    </message>
    <message numerus="yes">
        <source>It has %Ln state(s), and the most allowed is %1.</source>
        <translation>
            <numerusform>Tiene %Ln estado, y el máximo permitido es %1.</numerusform>
            <numerusform>Tiene %Ln estados, y el máximo permitido es %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be deterministic.</source>
        <translation>Debe ser determinista.</translation>
    </message>
    <message>
        <source>aⁿbⁿ (deterministic pushdown)</source>
        <translation>aⁿbⁿ (autómata con pila determinista)</translation>
    </message>
    <message>
        <source>Palindromes (pushdown)</source>
        <translation>Palíndromos (autómata con pila)</translation>
    </message>
    <message>
        <source>Sums and products (grammar)</source>
        <translation>Sumas y productos (gramática)</translation>
    </message>
    <message>
        <source>The dangling else (ambiguous grammar)</source>
        <translation>El else colgante (gramática ambigua)</translation>
    </message>
    <message>
        <source>A grammar to simplify</source>
        <translation>Una gramática para simplificar</translation>
    </message>
    <message>
        <source>It is not a pushdown automaton, but of another kind: %1.</source>
        <translation>No es un autómata con pila, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>Twice as many (pushdown)</source>
        <translation>El doble (autómata con pila)</translation>
    </message>
    <message>
        <source>Accept n a’s followed by 2n b’s, for any n from 1 on.</source>
        <translation>Acepte n símbolos a seguidos de 2n símbolos b, para cualquier n a partir de 1.</translation>
    </message>
    <message>
        <source>In the mirror (pushdown)</source>
        <translation>En el espejo (autómata con pila)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then c, and then that word backwards.</source>
        <translation>Acepte cualquier palabra de símbolos a y b, luego c y luego esa palabra al revés.</translation>
    </message>
    <message>
        <source>Two kinds of bracket (pushdown)</source>
        <translation>Dos tipos de paréntesis (autómata con pila)</translation>
    </message>
    <message>
        <source>Accept the words in which each bracket is closed by one of its kind, in the right order. The empty word is one of them.</source>
        <translation>Acepte las palabras en las que cada paréntesis se cierra con uno de su tipo, en el orden correcto. La palabra vacía es una de ellas.</translation>
    </message>
    <message>
        <source>As many a’s as b’s (pushdown)</source>
        <translation>Tantas a como b (autómata con pila)</translation>
    </message>
    <message>
        <source>Accept the words in which a and b occur equally often, in any order.</source>
        <translation>Acepte las palabras en las que a y b aparecen el mismo número de veces, en cualquier orden.</translation>
    </message>
    <message>
        <source>The grammar grows to at least %1 symbols, and the limit is %2.</source>
        <translation>La gramática crece hasta al menos %1 símbolos, y el límite es %2.</translation>
    </message>
    <message>
        <source>This takes words of at least %1 symbols, and those of a grammar are listed up to %2.</source>
        <translation>Esto requiere palabras de al menos %1 símbolos, y las de una gramática solo se enumeran hasta la longitud %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more rule(s)</source>
        <translation>
            <numerusform>%1 y %n regla más</numerusform>
            <numerusform>%1 y %n reglas más</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept in the other way</source>
        <translation>Aceptar de la otra manera</translation>
    </message>
    <message>
        <source>top</source>
        <translation>cima</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>y %L1 más</translation>
    </message>
    <message>
        <source>Context-free languages</source>
        <translation>Lenguajes libres de contexto</translation>
    </message>
    <message>
        <source>Parsing</source>
        <translation>Análisis sintáctico</translation>
    </message>
    <message>
        <source>Next move</source>
        <translation>Transición siguiente</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>read %1, pop %2, push %3</source>
        <translation>leer %1, desapilar %2, apilar %3</translation>
    </message>
    <message>
        <source>In %1, both %2 and %3 can apply.</source>
        <translation>En %1 pueden aplicarse tanto %2 como %3.</translation>
    </message>
    <message>
        <source>So %1 gets each of their bodies that is not just one variable.</source>
        <translation>Así, %1 recibe cada uno de sus cuerpos que no sea una sola variable.</translation>
    </message>
    <message>
        <source>The variable ⟨p,X,q⟩ stands for the words that the automaton can read while it goes from p to q and removes X from the stack.</source>
        <translation>La variable ⟨p,X,q⟩ representa las palabras que el autómata puede leer mientras va de p a q y quita X de la pila.</translation>
    </message>
    <message>
        <source>Each body is one terminal or two variables. Only the start variable may also have ε.</source>
        <translation>Cada cuerpo es un terminal o dos variables. Solo la variable inicial puede tener además ε.</translation>
    </message>
    <message>
        <source>Each body is a terminal and then variables. Only the start variable may also have ε.</source>
        <translation>Cada cuerpo es un terminal seguido de variables. Solo la variable inicial puede tener además ε.</translation>
    </message>
    <message>
        <source>Derive the same words with no ε-rule, except for the start variable</source>
        <translation>Derivar las mismas palabras sin reglas ε, salvo para la variable inicial</translation>
    </message>
    <message>
        <source>In which rules must a variable replace the terminal %1?</source>
        <translation>¿En qué reglas debe una variable reemplazar al terminal %1?</translation>
    </message>
    <message>
        <source>Go down the cell’s column from the top, and at the same time up its diagonal to the right. Each pair of cells that you meet is one way to cut its part in two.</source>
        <translation>Baje por la columna de la celda desde arriba y, a la vez, suba por su diagonal hacia la derecha. Cada par de celdas es una forma de cortar su parte en dos.</translation>
    </message>
    <message>
        <source>Build an LL(1) or an LR table, show its conflicts, and parse a word with it</source>
        <translation>Construir una tabla LL(1) o LR, mostrar sus conflictos y analizar una palabra con ella</translation>
    </message>
    <message>
        <source>A cell has the body that replaces its variable. Two entries in one cell are a conflict.</source>
        <translation>Una celda tiene el cuerpo que reemplaza a su variable. Dos entradas en una celda son un conflicto.</translation>
    </message>
    <message>
        <source>s4 shifts and enters state 4, r2 reduces by rule 2, and acc accepts. Two entries in one cell are a conflict.</source>
        <translation>s4 desplaza y pasa al estado 4, r2 reduce por la regla 2 y acc acepta. Dos entradas en una celda son un conflicto.</translation>
    </message>
    <message>
        <source>This is for regular grammars.</source>
        <translation>Esto es para gramáticas regulares.</translation>
    </message>
    <message>
        <source>The most steps that a Turing machine may take</source>
        <translation>El máximo de pasos que puede dar una máquina de Turing</translation>
    </message>
    <message>
        <source>turingmachine.io</source>
        <translation>turingmachine.io</translation>
    </message>
    <message>
        <source>Busy beaver table</source>
        <translation>Tabla de castor afanoso</translation>
    </message>
    <message>
        <source>Its building blocks were opened into one machine. Their states are named after them.</source>
        <translation>Los bloques de construcción se desplegaron en una sola máquina. Sus estados llevan el nombre del bloque.</translation>
    </message>
    <message>
        <source>No state is final, so no word is accepted. A run still shows what is left on the tape.</source>
        <translation>Ningún estado es final, así que no se acepta ninguna palabra. Aun así, una ejecución muestra lo que queda en la cinta.</translation>
    </message>
    <message>
        <source>Several states were initial. As in JFLAP, only %1 is.</source>
        <translation>Había varios estados iniciales. Como en JFLAP, solo lo es %1.</translation>
    </message>
    <message>
        <source>As in JFLAP, only %1 counts of the label %2.</source>
        <translation>Como en JFLAP, de la etiqueta %2 solo cuenta %1.</translation>
    </message>
    <message>
        <source>%1 is no label. A variable is written as in a,b}w, and is only for the first tape.</source>
        <translation>%1 no es una etiqueta. Una variable se escribe como en a,b}w, y solo vale para la primera cinta.</translation>
    </message>
    <message>
        <source>%1 was taken to read the symbols that the machine names somewhere.</source>
        <translation>Se supuso que %1 lee los símbolos que aparecen en alguna parte de la máquina.</translation>
    </message>
    <message>
        <source>A label such as a,b}w reads just the symbols that it lists, where JFLAP lets it read any. States remember the variable’s value.</source>
        <translation>Una etiqueta como a,b}w lee solo los símbolos que enumera, mientras que en JFLAP lee cualquiera. Los estados recuerdan el valor de la variable.</translation>
    </message>
    <message>
        <source>A move is L, R or S, and not %1.</source>
        <translation>Un movimiento es L, R o S, no %1.</translation>
    </message>
    <message>
        <source>JFLAP’s blank is □, and its symbols are single characters other than ~, ! and }. So these were changed: %1.</source>
        <translation>En JFLAP, el blanco es □ y los símbolos son caracteres sueltos distintos de ~, ! y }. Por eso se cambiaron estos: %1.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others in one step.</source>
        <translation>Solo puede haber un estado inicial, así que uno nuevo lleva a los demás en un paso.</translation>
    </message>
    <message>
        <source>Labels that read any symbol, or any but some, were spelled out over %1.</source>
        <translation>Las etiquetas que leen cualquier símbolo, o todos salvo algunos, se desglosaron sobre %1.</translation>
    </message>
    <message>
        <source>JFLAP’s tapes have no left end, so a head that moves off it will not stay there.</source>
        <translation>Las cintas de JFLAP no tienen extremo izquierdo, así que el cabezal no se quedará ahí, sino que seguirá.</translation>
    </message>
    <message>
        <source>The file holds a Turing machine. Those are read only from the files of Nerode, JFLAP, Automatarium and turingmachine.io, and from the tables of busy beavers.</source>
        <translation>El archivo contiene una máquina de Turing. Estas solo se leen de archivos de Nerode, JFLAP, Automatarium y turingmachine.io, y de tablas de castores afanosos.</translation>
    </message>
    <message>
        <source>The file’s word %1 takes long to run, so it was not kept as a test.</source>
        <translation>La palabra %1 del archivo tarda mucho en ejecutarse, así que no se guardó como prueba.</translation>
    </message>
    <message>
        <source>A busy beaver is one table, with as many entries for each state, as in 1RB1LB_1LA1RZ.</source>
        <translation>Un castor afanoso es una sola tabla, con el mismo número de entradas por estado, como 1RB1LB_1LA1RZ.</translation>
    </message>
    <message>
        <source>%1 is no entry. One is a digit, L or R, and the letter of a state.</source>
        <translation>%1 no es una entrada. Una entrada consta de un dígito, L o R, y la letra de un estado.</translation>
    </message>
    <message>
        <source>Where the table has ---, the machine halts and rejects, with no step for that.</source>
        <translation>Donde la tabla tiene ---, la máquina se detiene y rechaza, sin que eso cuente como paso.</translation>
    </message>
    <message>
        <source>A machine of turingmachine.io needs a “blank” of one character, a “start state” and a “table”.</source>
        <translation>Una máquina de turingmachine.io necesita un «blank» de un carácter, un «start state» y una «table».</translation>
    </message>
    <message>
        <source>The state %1 is not in the table.</source>
        <translation>El estado %1 no está en la tabla.</translation>
    </message>
    <message>
        <source>A state maps symbols to instructions, such as R or {write: 1, L: next}.</source>
        <translation>Un estado asigna a los símbolos instrucciones, como R o {write: 1, L: next}.</translation>
    </message>
    <message>
        <source>The file does not say which states accept. Of those without transitions, these were made final: %1.</source>
        <translation>El archivo no indica qué estados aceptan. De los que no tienen transiciones, se hicieron finales estos: %1.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>No es YAML válido: %1.</translation>
    </message>
    <message>
        <source>State, rest of the word, stack</source>
        <translation>Estado, resto de la palabra, pila</translation>
    </message>
    <message>
        <source>stay</source>
        <translation>quedarse</translation>
    </message>
    <message>
        <source>Endless both ways</source>
        <translation>Infinita por ambos lados</translation>
    </message>
    <message>
        <source>Ends on the left</source>
        <translation>Limitada por la izquierda</translation>
    </message>
    <message>
        <source>Tapes</source>
        <translation>Cintas</translation>
    </message>
    <message>
        <source>Each tape</source>
        <translation>Cada cinta</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Add what is written and where the head goes, as in q1, b, R.</source>
        <translation>Añada qué se escribe y hacia dónde va el cabezal, como en q1, b, R.</translation>
    </message>
    <message>
        <source>A run ends on entering %1, so the transitions out of it are never taken.</source>
        <translation>Una ejecución termina al entrar en %1, así que las transiciones que salen de él nunca se toman.</translation>
    </message>
    <message>
        <source>The tape alphabet is %1.</source>
        <translation>El alfabeto de cinta es %1.</translation>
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
        <translation>Una etiqueta como a → b, R lee a, escribe b y mueve el cabezal a la derecha. La máquina acepta al entrar en un estado final.</translation>
    </message>
    <message>
        <source>Type a state, what is written and the move into a cell, as in q1, b, R.</source>
        <translation>Escriba en una celda un estado, el símbolo escrito y el movimiento, como q1, b, R.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Cinta %1</translation>
    </message>
    <message>
        <source>go right</source>
        <translation>moverse a la derecha</translation>
    </message>
    <message>
        <source>go left</source>
        <translation>moverse a la izquierda</translation>
    </message>
    <message>
        <source>stay, since the tape ends here</source>
        <translation>quedarse, pues la cinta termina aquí</translation>
    </message>
    <message>
        <source>write %1 and %2</source>
        <translation>escribir %1 y %2</translation>
    </message>
    <message>
        <source>Read %1 in %2: %3, into %4.</source>
        <translation>Se lee %1 en %2: %3; se pasa a %4.</translation>
    </message>
    <message>
        <source>The run goes on beyond what is shown.</source>
        <translation>La ejecución continúa más allá de lo que se muestra.</translation>
    </message>
    <message>
        <source>The word is undecided.</source>
        <translation>La palabra queda sin decidir.</translation>
    </message>
    <message>
        <source>Configuration: %1.</source>
        <translation>Configuración: %1.</translation>
    </message>
    <message>
        <source>Every branch halts or comes to a configuration that was reached before, and some branch loops.</source>
        <translation>Cada rama se detiene o llega a una configuración ya alcanzada, y alguna entra en un ciclo infinito.</translation>
    </message>
    <message>
        <source>It loops: step %L1 is like step %L2, only further along the tape, and the same lies ahead.</source>
        <translation>Entra en un ciclo infinito: el paso %L1 es como el paso %L2, solo que más allá en la cinta, y por delante hay lo mismo.</translation>
    </message>
    <message>
        <source>It loops: step %L1 has the same configuration as step %L2.</source>
        <translation>Entra en un ciclo infinito: el paso %L1 tiene la misma configuración que el paso %L2.</translation>
    </message>
    <message>
        <source>Configurations, with the state in front of the head’s cell</source>
        <translation>Configuraciones, con el estado delante de la celda del cabezal</translation>
    </message>
    <message numerus="yes">
        <source>It halts after %Ln step(s), and leaves %1.</source>
        <translation>
            <numerusform>Se detiene tras %Ln paso y deja %1.</numerusform>
            <numerusform>Se detiene tras %Ln pasos y deja %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is undecided after %Ln step(s).</source>
        <translation>
            <numerusform>%1 queda sin decidir tras %Ln paso.</numerusform>
            <numerusform>%1 queda sin decidir tras %Ln pasos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The one tape</source>
        <translation>La cinta única</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Pista %1</translation>
    </message>
    <message>
        <source>The idea</source>
        <translation>La idea</translation>
    </message>
    <message>
        <source>The one tape gets a track for each tape. A word stands on the first track, and the marked column is under the one head.</source>
        <translation>La cinta única recibe una pista por cada cinta. En la primera pista hay una palabra, y la columna marcada está bajo el único cabezal.</translation>
    </message>
    <message>
        <source>A dot shows where a tape’s own head is. At first they are all on the first cell.</source>
        <translation>Un punto indica dónde está el cabezal de cada cinta. Al principio, todos están en la primera celda.</translation>
    </message>
    <message>
        <source>Every track has had its turn. The head goes left of all dots, and the machine is in %1.</source>
        <translation>Ya se han tratado todas las pistas. El cabezal va a la izquierda de todos los puntos, y la máquina está en %1.</translation>
    </message>
    <message>
        <source>It has seen what is under every dot, so it knows the transition: “%1”.</source>
        <translation>Ya ha visto qué hay bajo cada punto, así que conoce la transición: «%1».</translation>
    </message>
    <message>
        <source>It has not passed every dot yet, so it goes right.</source>
        <translation>Aún no ha pasado por todos los puntos, así que va a la derecha.</translation>
    </message>
    <message>
        <source>Here a dot stays where it is, and so does its symbol.</source>
        <translation>Aquí un punto se queda donde está, y su símbolo también.</translation>
    </message>
    <message>
        <source>Nothing is left to do on this cell, so it goes left.</source>
        <translation>No queda nada por hacer en esta celda, así que va a la izquierda.</translation>
    </message>
    <message>
        <source>It puts the dot down on track %1, and goes back.</source>
        <translation>Pone el punto en la pista %1 y vuelve.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and the dot stays.</source>
        <translation>En la pista %1 deja %2, y el punto se queda.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and takes the dot along.</source>
        <translation>En la pista %1 deja %2 y se lleva el punto.</translation>
    </message>
    <message>
        <source>Several tapes on one</source>
        <translation>Varias cintas en una</translation>
    </message>
    <message>
        <source>put a dot on each track of the first cell</source>
        <translation>poner un punto en cada pista de la primera celda</translation>
    </message>
    <message>
        <source>for each step:</source>
        <translation>para cada paso:</translation>
    </message>
    <message>
        <source>go right, and remember what is under the dots</source>
        <translation>ir a la derecha y recordar qué hay bajo los puntos</translation>
    </message>
    <message>
        <source>go back, and write and move at each dot</source>
        <translation>volver, y escribir y mover en cada punto</translation>
    </message>
    <message>
        <source>accept where the machine does</source>
        <translation>aceptar donde acepta la máquina</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>La máquina</translation>
    </message>
    <message>
        <source>A symbol of the new machine is one cell with all its tracks, written as in •a:b. The first state puts the dots on the first cell.</source>
        <translation>Un símbolo de la nueva máquina es una celda con todas sus pistas, escrita como •a:b. El primer estado pone los puntos en la primera celda.</translation>
    </message>
    <message>
        <source>In %1, the head goes right until it has passed every dot. A state’s brackets have the symbols that it has found under them so far.</source>
        <translation>En %1, el cabezal va a la derecha hasta pasar todos los puntos. Los corchetes de un estado contienen los símbolos hallados hasta ahora bajo los puntos.</translation>
    </message>
    <message>
        <source>From %1 on, the head goes back and does “%2” dot by dot. Then it goes on as %3.</source>
        <translation>A partir de %1, el cabezal vuelve y aplica «%2» punto por punto. Luego se continúa como %3.</translation>
    </message>
    <message>
        <source>It has one tape already, so nothing changes.</source>
        <translation>Ya tiene una sola cinta, así que nada cambia.</translation>
    </message>
    <message>
        <source>The result is for the words over %1, though some labels would read other symbols too.</source>
        <translation>El resultado vale para las palabras sobre %1, aunque algunas etiquetas leerían también otros símbolos.</translation>
    </message>
    <message>
        <source>To one tape</source>
        <translation>A una sola cinta</translation>
    </message>
    <message>
        <source>Simulate the tapes of a Turing machine on the tracks of one</source>
        <translation>Simular las cintas de una máquina de Turing en las pistas de una sola</translation>
    </message>
    <message>
        <source>%1 loops</source>
        <translation>%1 entra en un ciclo infinito</translation>
    </message>
    <message>
        <source>%1 is undecided</source>
        <translation>%1 queda sin decidir</translation>
    </message>
    <message>
        <source>Most steps</source>
        <translation>Máx. de pasos</translation>
    </message>
    <message>
        <source>Fewest steps</source>
        <translation>Mín. de pasos</translation>
    </message>
    <message>
        <source>Slowest word</source>
        <translation>Palabra más lenta</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Sin contar</translation>
    </message>
    <message>
        <source>Steps by length</source>
        <translation>Pasos por longitud</translation>
    </message>
    <message>
        <source>The steps that it takes to halt, for each length, on all words over %1.</source>
        <translation>Los pasos que tarda en detenerse, para cada longitud, con todas las palabras sobre %1.</translation>
    </message>
    <message>
        <source>Plot the steps of a Turing machine against the length of its input</source>
        <translation>Representar los pasos de una máquina de Turing frente a la longitud de su entrada</translation>
    </message>
    <message>
        <source>The longest words to run</source>
        <translation>La longitud máxima de las palabras que se ejecutan</translation>
    </message>
    <message>
        <source>The tape of one machine ends on the left, and that of another does not.</source>
        <translation>La cinta de una máquina está limitada por la izquierda, y la de otra no.</translation>
    </message>
    <message>
        <source>The first machine’s blank, %1, is an ordinary symbol here.</source>
        <translation>El blanco de la primera máquina, %1, es aquí un símbolo corriente.</translation>
    </message>
    <message>
        <source>One after another</source>
        <translation>Una tras otra</translation>
    </message>
    <message>
        <source>Where a Turing machine accepts, start the next on its tapes, with the heads where they are</source>
        <translation>Donde una máquina de Turing acepta, iniciar la siguiente sobre sus cintas, con los cabezales donde estén</translation>
    </message>
    <message>
        <source>A finite automaton as a Turing machine</source>
        <translation>Un autómata finito como máquina de Turing</translation>
    </message>
    <message>
        <source>keep the states, but none is final</source>
        <translation>conservar los estados, pero ninguno final</translation>
    </message>
    <message>
        <source>read each symbol by going right over it</source>
        <translation>leer cada símbolo e ir a la derecha</translation>
    </message>
    <message>
        <source>on the blank after the word, accept from a final state</source>
        <translation>en el blanco tras la palabra, aceptar desde un estado final</translation>
    </message>
    <message>
        <source>A Turing machine accepts as soon as it enters a final state, even in the middle of the word. So none of these states stays final.</source>
        <translation>Una máquina de Turing acepta en cuanto entra en un estado final, incluso a mitad de la palabra. Por eso ninguno de estos estados sigue siendo final.</translation>
    </message>
    <message>
        <source>From %1 to %2, the head goes right and writes nothing.</source>
        <translation>De %1 a %2, el cabezal va a la derecha y no escribe nada.</translation>
    </message>
    <message>
        <source>From %1 to %2, an ε-move takes any symbol and stays on it.</source>
        <translation>De %1 a %2, una transición ε lee cualquier símbolo y se queda sobre él.</translation>
    </message>
    <message>
        <source>The only final state is the new one, %1.</source>
        <translation>El único estado final es el nuevo, %1.</translation>
    </message>
    <message>
        <source>%1 was final. If it finds the blank, the word is over, and it is accepted.</source>
        <translation>%1 era final. Si encuentra el blanco, la palabra ha terminado y se acepta.</translation>
    </message>
    <message>
        <source>To a Turing machine</source>
        <translation>A una máquina de Turing</translation>
    </message>
    <message>
        <source>Build a Turing machine that does what a finite automaton does</source>
        <translation>Construir una máquina de Turing que hace lo mismo que un autómata finito</translation>
    </message>
    <message>
        <source>The machine is in %1, and reads %2. What does it do?</source>
        <translation>La máquina está en %1 y lee %2. ¿Qué hace?</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Write on tape %1</source>
        <translation>Escribir en la cinta %1</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Cabezal</translation>
    </message>
    <message>
        <source>Head %1</source>
        <translation>Cabezal %1</translation>
    </message>
    <message>
        <source>Next state</source>
        <translation>Estado siguiente</translation>
    </message>
    <message>
        <source>That transition applies too, but this run takes another. Which?</source>
        <translation>Esa transición también es aplicable, pero esta ejecución toma otra. ¿Cuál?</translation>
    </message>
    <message>
        <source>The state is right, but what happens on the tape is not.</source>
        <translation>El estado es correcto, pero lo que ocurre en la cinta no.</translation>
    </message>
    <message>
        <source>The machine does not go into that state.</source>
        <translation>La máquina no pasa a ese estado.</translation>
    </message>
    <message>
        <source>aⁿbⁿcⁿ (Turing)</source>
        <translation>aⁿbⁿcⁿ (Turing)</translation>
    </message>
    <message>
        <source>Add one to a binary number (Turing)</source>
        <translation>Sumar uno a un número binario (Turing)</translation>
    </message>
    <message>
        <source>Palindromes on two tapes (Turing)</source>
        <translation>Palíndromos con dos cintas (Turing)</translation>
    </message>
    <message>
        <source>A word twice (nondeterministic Turing)</source>
        <translation>Una palabra dos veces (Turing no determinista)</translation>
    </message>
    <message>
        <source>The busy beaver with five states (Turing)</source>
        <translation>El castor afanoso de cinco estados (Turing)</translation>
    </message>
    <message>
        <source>It is not a Turing machine, but of another kind: %1.</source>
        <translation>No es una máquina de Turing, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>The same both ways (Turing)</source>
        <translation>Igual en ambos sentidos (Turing)</translation>
    </message>
    <message>
        <source>Accept the words that are the same when read backwards. The empty word is one of them.</source>
        <translation>Acepte las palabras que se leen igual al revés. La palabra vacía es una de ellas.</translation>
    </message>
    <message>
        <source>Twice over (Turing)</source>
        <translation>Dos veces lo mismo (Turing)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then #, and then the same word again.</source>
        <translation>Acepte cualquier palabra de símbolos a y b, luego # y luego la misma palabra otra vez.</translation>
    </message>
    <message>
        <source>Powers of two (Turing)</source>
        <translation>Potencias de dos (Turing)</translation>
    </message>
    <message>
        <source>Accept the words whose length is 1, 2, 4, 8 or any other power of two.</source>
        <translation>Acepte las palabras cuya longitud es 1, 2, 4, 8 o cualquier otra potencia de dos.</translation>
    </message>
    <message>
        <source>The reference does not halt on the empty word, so nothing can be compared with it.</source>
        <translation>La referencia no se detiene con la palabra vacía, así que no se puede comparar nada con ella.</translation>
    </message>
    <message numerus="yes">
        <source>On %1 it has not halted after %Ln step(s).</source>
        <translation>
            <numerusform>Con %1 no se ha detenido tras %Ln paso.</numerusform>
            <numerusform>Con %1 no se ha detenido tras %Ln pasos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape needs at least %1 different symbols, and the limit is %2.</source>
        <translation>La cinta necesita al menos %1 símbolos distintos, y el límite es %2.</translation>
    </message>
    <message>
        <source>One label stands for at least %1 transitions, and the limit is %2.</source>
        <translation>Una etiqueta representa al menos %1 transiciones, y el límite es %2.</translation>
    </message>
    <message>
        <source>“%1” must be one symbol.</source>
        <translation>«%1» debe ser un solo símbolo.</translation>
    </message>
    <message>
        <source>Type what is read, what is written, and L, R or S for the move, as in a → b, R or a/b,R.</source>
        <translation>Indique qué se lee, qué se escribe y L, R o S para el movimiento, como en a → b, R o a/b,R.</translation>
    </message>
    <message>
        <source>This reads no symbol at all.</source>
        <translation>Esto no lee ningún símbolo.</translation>
    </message>
    <message numerus="yes">
        <source>The machine has %n tape(s). Give a part for each, with | between them.</source>
        <translation>
            <numerusform>La máquina tiene %n cinta. Indique una parte por cinta, con | entre ellas.</numerusform>
            <numerusform>La máquina tiene %n cintas. Indique una parte por cinta, con | entre ellas.</numerusform>
        </translation>
    </message>
    <message>
        <source>any symbol</source>
        <translation>cualquier símbolo</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>cualquier símbolo salvo %1</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>con %1, %2</translation>
    </message>
    <message>
        <source>on %1, write %2 and %3</source>
        <translation>con %1, escribir %2 y %3</translation>
    </message>
    <message>
        <source>Steps of a run that may not halt:</source>
        <translation>Pasos de una ejecución que quizá no se detenga:</translation>
    </message>
    <message>
        <source>JFLAP does not run the block %1, so it became one state.</source>
        <translation>JFLAP no ejecuta el bloque %1, así que este quedó como un solo estado.</translation>
    </message>
    <message>
        <source>Some transitions of one state read the same. They are a choice here, where JFLAP may take only the first.</source>
        <translation>Algunas transiciones de un estado leen lo mismo. Aquí son una elección, mientras que JFLAP puede tomar solo la primera.</translation>
    </message>
    <message>
        <source>Where a label with ~, ! or a variable overlaps another of its state, the first in the file has won.</source>
        <translation>Donde una etiqueta con ~, ! o una variable se solapa con otra de su estado, ha ganado la primera del archivo.</translation>
    </message>
    <message>
        <source>This is not the name of a state. Is it indented too little?</source>
        <translation>Esto no es el nombre de un estado. ¿Le falta sangría?</translation>
    </message>
    <message>
        <source>The building block %1 contains itself.</source>
        <translation>El bloque de construcción %1 se contiene a sí mismo.</translation>
    </message>
    <message>
        <source>A transition writes one character, and not %1.</source>
        <translation>Una transición escribe un solo carácter, no %1.</translation>
    </message>
    <message>
        <source>A symbol is one character, and not %1.</source>
        <translation>Un símbolo es un solo carácter, no %1.</translation>
    </message>
    <message>
        <source>The file lacks the machine of the block %1, so that became one state.</source>
        <translation>Al archivo le falta la máquina del bloque %1, así que este pasó a ser un estado.</translation>
    </message>
    <message>
        <source>“a/b,R” reads a, writes b and goes right; “a/R” leaves the a · “_” is the blank, “~” any symbol, “!a” any but a · “;” starts another transition, “|” the next tape</source>
        <translation>«a/b,R» lee a, escribe b y va a la derecha; «a/R» deja la a · «_» es el blanco, «~» cualquier símbolo, «!a» cualquiera menos a · «;» empieza otra transición, «|» la cinta siguiente</translation>
    </message>
    <message>
        <source>So it never accepts the word.</source>
        <translation>Así que nunca acepta la palabra.</translation>
    </message>
    <message>
        <source>%1 is final. Where the given machine enters it, this one accepts.</source>
        <translation>%1 es final. Donde la máquina dada entra en él, esta acepta.</translation>
    </message>
    <message>
        <source>The tests were left out, since each is about one part alone.</source>
        <translation>Se omitieron las pruebas, porque cada una trata de una sola parte.</translation>
    </message>
    <message>
        <source>Find the label on this edge that reads %1. If it has only a move after its arrow, the symbol stays.</source>
        <translation>Busque en esta arista la etiqueta que lee %1. Si tras su flecha solo hay un movimiento, el símbolo se queda.</translation>
    </message>
    <message>
        <source>A transition writes one symbol, or ~ to leave the cell as it is.</source>
        <translation>Una transición escribe un símbolo, o ~ para dejar la celda como está.</translation>
    </message>
    <message>
        <source>An input is a file, - for standard input, re:EXPRESSION or set:FORM. nerode-cli COMMAND --help lists a command’s options.</source>
        <translation>Una entrada es un archivo, - para la entrada estándar, re:EXPRESIÓN o set:FORMA. nerode-cli ORDEN --help lista las opciones de una orden.</translation>
    </message>
    <message>
        <source>A set need not be regular, so no automaton can be made of it.</source>
        <translation>Un conjunto puede no ser regular, así que no se puede hacer un autómata con él.</translation>
    </message>
    <message>
        <source>Language as a set</source>
        <translation>Lenguaje como conjunto</translation>
    </message>
    <message>
        <source>languages written as sets</source>
        <translation>lenguajes escritos como conjuntos</translation>
    </message>
    <message>
        <source>The product is associative, and %1 is its identity.</source>
        <translation>El producto es asociativo, y %1 es su neutro.</translation>
    </message>
    <message>
        <source>Its zero is %1.</source>
        <translation>Su cero es %1.</translation>
    </message>
    <message>
        <source>These elements are the image of no word, and are left out: %1.</source>
        <translation>Estos elementos no son imagen de ninguna palabra, y se omiten: %1.</translation>
    </message>
    <message>
        <source>The map onto it is %1.</source>
        <translation>La aplicación sobre él es %1.</translation>
    </message>
    <message>
        <source>From a monoid</source>
        <translation>Desde un monoide</translation>
    </message>
    <message>
        <source>check that (xy)z = x(yz), and find the identity</source>
        <translation>comprobar que (xy)z = x(yz), y hallar el neutro</translation>
    </message>
    <message>
        <source>for each element m that is reached, and symbol c:</source>
        <translation>para cada elemento alcanzado m y símbolo c:</translation>
    </message>
    <message>
        <source>  add m → m·φ(c) on c</source>
        <translation>  añadir m → m·φ(c) con c</translation>
    </message>
    <message>
        <source>map each element to its syntactic class</source>
        <translation>llevar cada elemento a su clase sintáctica</translation>
    </message>
    <message>
        <source>The identity is the image of the empty word, and so the initial state.</source>
        <translation>El neutro es la imagen de la palabra vacía, y por tanto el estado inicial.</translation>
    </message>
    <message>
        <source>The product is not associative: (%1·%2)·%3 is %4, but %1·(%2·%3) is %5.</source>
        <translation>El producto no es asociativo: (%1·%2)·%3 es %4, pero %1·(%2·%3) es %5.</translation>
    </message>
    <message>
        <source>No element is an identity, so this is no monoid. Add a row and a column for one.</source>
        <translation>Ningún elemento es neutro, así que no es un monoide. Añada una fila y una columna para uno.</translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid has the same %n element(s).</source>
        <translation>
            <numerusform>El monoide sintáctico tiene el mismo %n elemento.</numerusform>
            <numerusform>El monoide sintáctico tiene los mismos %n elementos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid is smaller, with %n element(s).</source>
        <translation>
            <numerusform>El monoide sintáctico es menor, con %n elemento.</numerusform>
            <numerusform>El monoide sintáctico es menor, con %n elementos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The image of the symbol %1 is %2, and %3·%2 = %4.</source>
        <translation>La imagen del símbolo %1 es %2, y %3·%2 = %4.</translation>
    </message>
    <message>
        <source>The words whose image is in %1 make the element %2 of the syntactic monoid.</source>
        <translation>Las palabras cuya imagen está en %1 forman el elemento %2 del monoide sintáctico.</translation>
    </message>
    <message>
        <source>Product table</source>
        <translation>Tabla del producto</translation>
    </message>
    <message>
        <source>Accepted elements</source>
        <translation>Elementos aceptados</translation>
    </message>
    <message>
        <source>Build the automaton of the words whose images in a monoid are accepted</source>
        <translation>Construir el autómata de las palabras cuyas imágenes en un monoide se aceptan</translation>
    </message>
    <message>
        <source>Left Cayley graph</source>
        <translation>Grafo de Cayley por la izquierda</translation>
    </message>
    <message>
        <source>Multiply the elements of the syntactic monoid by symbols on the left</source>
        <translation>Multiplicar por símbolos, por la izquierda, los elementos del monoide sintáctico</translation>
    </message>
    <message>
        <source>guess the state m in the middle of xx</source>
        <translation>adivinar el estado m en medio de xx</translation>
    </message>
    <message>
        <source>read x from an initial state, and from m</source>
        <translation>leer x desde un estado inicial y desde m</translation>
    </message>
    <message>
        <source>accept if the runs end in m and in a final state</source>
        <translation>aceptar si las ejecuciones acaban en m y en un estado final</translation>
    </message>
    <message>
        <source>On %1, the run on the first x goes from %2 to %3, and that on the second from %4 to %5.</source>
        <translation>Con %1, la ejecución sobre la primera x va de %2 a %3, y la de la segunda de %4 a %5.</translation>
    </message>
    <message>
        <source>Both halves of xx are read at once. A state (m, p, q) holds the guess m for the middle, and where the two runs are. Start in %1.</source>
        <translation>Las dos mitades de xx se leen a la vez. Un estado (m, p, q) guarda la conjetura m para el medio y dónde están las dos ejecuciones. Se empieza en %1.</translation>
    </message>
    <message>
        <source>It is final, because the first run has reached the guess, and the second a final state.</source>
        <translation>Es final, porque la primera ejecución ha llegado a la conjetura, y la segunda a un estado final.</translation>
    </message>
    <message>
        <source>No other state can be reached. Where the guess was right, the two runs make one accepting run on xx.</source>
        <translation>No se alcanza ningún otro estado. Donde la conjetura fue correcta, las dos ejecuciones forman una que acepta xx.</translation>
    </message>
    <message>
        <source>start ← the map that moves no state</source>
        <translation>inicio ← la aplicación que no mueve ningún estado</translation>
    </message>
    <message>
        <source>on c, follow the map by c’s transitions</source>
        <translation>con c, aplicar tras ella las transiciones de c</translation>
    </message>
    <message>
        <source>accept if repeating the map leads to a final state</source>
        <translation>aceptar si repetirla lleva a un estado final</translation>
    </message>
    <message>
        <source>With one more %1, the word’s map is %2.</source>
        <translation>Con un %1 más, la aplicación de la palabra es %2.</translation>
    </message>
    <message>
        <source>A state remembers where the word x so far takes each state of the minimal DFA. That also says where xx, xxx and so on lead. In %1 nothing has moved yet.</source>
        <translation>Un estado recuerda adónde lleva la palabra x leída cada estado del AFD mínimo. Eso dice también adónde llevan xx, xxx, etc. En %1 aún no se ha movido nada.</translation>
    </message>
    <message>
        <source>It is final, because repeating that map leads from the initial state to a final one.</source>
        <translation>Es final, porque repetir esa aplicación lleva del estado inicial a uno final.</translation>
    </message>
    <message>
        <source>No other map can be reached. There are only finitely many, so the root is regular.</source>
        <translation>No se alcanza ninguna otra aplicación. Solo hay un número finito, así que la raíz es regular.</translation>
    </message>
    <message>
        <source>M₀ ← which states one symbol joins</source>
        <translation>M₀ ← qué estados une un símbolo</translation>
    </message>
    <message>
        <source>on c, p reads c, and the matrix is squared</source>
        <translation>con c, p lee c y la matriz se eleva al cuadrado</translation>
    </message>
    <message>
        <source>accept if the matrix leads from p to a final state</source>
        <translation>aceptar si la matriz lleva de p a un estado final</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2.</source>
        <translation>El cuadrado de la matriz %1 es la matriz %2.</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2 again.</source>
        <translation>El cuadrado de la matriz %1 es de nuevo la matriz %2.</translation>
    </message>
    <message>
        <source>On %1, the run goes from %2 to %3.</source>
        <translation>Con %1, la ejecución va de %2 a %3.</translation>
    </message>
    <message>
        <source>A state (p, k) holds where x has led, and the number of the matrix that says which states are joined by exactly 2^|x| symbols. Start in %1.</source>
        <translation>Un estado (p, k) guarda adónde ha llevado x, y el número de la matriz que dice qué estados unen exactamente 2^|x| símbolos. Se empieza en %1.</translation>
    </message>
    <message>
        <source>It is final, because that many symbols can lead on to a final state.</source>
        <translation>Es final, porque esa cantidad de símbolos puede llevar a un estado final.</translation>
    </message>
    <message>
        <source>No other state can be reached. There are only finitely many matrices, so their squares must repeat.</source>
        <translation>No se alcanza ningún otro estado. Solo hay un número finito de matrices, así que sus cuadrados han de repetirse.</translation>
    </message>
    <message>
        <source>copy the first automaton</source>
        <translation>copiar el primer autómata</translation>
    </message>
    <message>
        <source>copy the second automaton</source>
        <translation>copiar el segundo autómata</translation>
    </message>
    <message>
        <source>keep all initial and final states</source>
        <translation>conservar todos los estados iniciales y finales</translation>
    </message>
    <message>
        <source>Copy the first automaton as it is.</source>
        <translation>Se copia el primer autómata tal cual.</translation>
    </message>
    <message>
        <source>Copy the second automaton beside it.</source>
        <translation>Se copia el segundo autómata a su lado.</translation>
    </message>
    <message>
        <source>A run may start in either copy, and never leaves it. So a word is accepted if one of the two accepts it.</source>
        <translation>Una ejecución puede empezar en cualquiera de las copias, y nunca sale de ella. Así, una palabra se acepta si uno de los dos la acepta.</translation>
    </message>
    <message>
        <source>copy the first, with no state final</source>
        <translation>copiar el primero, sin estados finales</translation>
    </message>
    <message>
        <source>copy the second, with no state initial</source>
        <translation>copiar el segundo, sin estados iniciales</translation>
    </message>
    <message>
        <source>join the first’s final states to the second’s initial ones</source>
        <translation>unir los estados finales del primero con los iniciales del segundo</translation>
    </message>
    <message>
        <source>Copy the first automaton. None of its states is final, since a word of the second must follow.</source>
        <translation>Se copia el primer autómata. Ninguno de sus estados es final, pues debe seguir una palabra del segundo.</translation>
    </message>
    <message>
        <source>Copy the second automaton. None of its states is initial, since a word of the first comes before.</source>
        <translation>Se copia el segundo autómata. Ninguno de sus estados es inicial, pues antes viene una palabra del primero.</translation>
    </message>
    <message>
        <source>The new state %1 leads to the second’s initial states, %2. That saves joining each with each.</source>
        <translation>El nuevo estado %1 lleva a los estados iniciales del segundo, %2. Así no hay que unir cada uno con cada uno.</translation>
    </message>
    <message>
        <source>A word of the first may end in %1, so that leads on to %2 without reading.</source>
        <translation>Una palabra del primero puede acabar en %1, así que de ahí se pasa a %2 sin leer.</translation>
    </message>
    <message>
        <source>Every accepting run crosses once from the first copy to the second, and there its word is cut in two.</source>
        <translation>Toda ejecución que acepta cruza una vez de la primera copia a la segunda, y ahí su palabra se corta en dos.</translation>
    </message>
    <message>
        <source>copy the automaton, with no state initial</source>
        <translation>copiar el autómata, sin estados iniciales</translation>
    </message>
    <message>
        <source>add a new initial state that leads to the old ones</source>
        <translation>añadir un nuevo estado inicial que lleva a los antiguos</translation>
    </message>
    <message>
        <source>lead each final state back to it</source>
        <translation>llevar cada estado final de vuelta a él</translation>
    </message>
    <message>
        <source>Copy the automaton. Its initial states will be entered from a new one.</source>
        <translation>Se copia el autómata. A sus estados iniciales se entrará desde uno nuevo.</translation>
    </message>
    <message>
        <source>The new initial state %1 begins each round.</source>
        <translation>El nuevo estado inicial %1 empieza cada ronda.</translation>
    </message>
    <message>
        <source>It is final, for the empty word. An old state would not do for that, since a run may come back to it in the middle of a word.</source>
        <translation>Es final, por la palabra vacía. Un estado antiguo no serviría, pues una ejecución puede volver a él en medio de una palabra.</translation>
    </message>
    <message>
        <source>A word may end in %1, so that leads back to %2 for another round.</source>
        <translation>Una palabra puede acabar en %1, así que de ahí se vuelve a %2 para otra ronda.</translation>
    </message>
    <message>
        <source>keep the states, and any moves that read nothing</source>
        <translation>conservar los estados y los movimientos que no leen nada</translation>
    </message>
    <message>
        <source>  put a copy of c’s automaton between p and q</source>
        <translation>  poner una copia del autómata de c entre p y q</translation>
    </message>
    <message>
        <source>The states stay. Each transition will read a word of its symbol’s language instead.</source>
        <translation>Los estados se quedan. Cada transición leerá en su lugar una palabra del lenguaje de su símbolo.</translation>
    </message>
    <message>
        <source>The transition from %1 to %2 on %3 becomes a copy of the automaton for %3.</source>
        <translation>La transición de %1 a %2 con %3 pasa a ser una copia del autómata de %3.</translation>
    </message>
    <message>
        <source>Say whether two automata differ only in the names of their states</source>
        <translation>Decir si dos autómatas solo difieren en los nombres de sus estados</translation>
    </message>
    <message>
        <source>Words into it</source>
        <translation>Palabras que llevan a él</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>each state has the words that lead to it</source>
        <translation>cada estado tiene las palabras que llevan a él</translation>
    </message>
    <message>
        <source>for each class of the language:</source>
        <translation>para cada clase del lenguaje:</translation>
    </message>
    <message>
        <source>  collect the states with its residual</source>
        <translation>  reunir los estados que tienen su residual</translation>
    </message>
    <message>
        <source>the minimal DFA has a state for each class</source>
        <translation>el AFD mínimo tiene un estado por clase</translation>
    </message>
    <message>
        <source>Words that lead to one state have the same residual: the suffixes that complete them. So each state’s words lie in one class of the language.</source>
        <translation>Las palabras que llevan a un mismo estado tienen el mismo residual: los sufijos que las completan. Así, las palabras de cada estado están en una sola clase del lenguaje.</translation>
    </message>
    <message>
        <source>The class %1 has just the words that lead to %2.</source>
        <translation>La clase %1 tiene justo las palabras que llevan a %2.</translation>
    </message>
    <message>
        <source>The class %1 is made of the words that lead to %2. No suffix tells these states apart.</source>
        <translation>La clase %1 se compone de las palabras que llevan a %2. Ningún sufijo distingue estos estados.</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es), and no DFA for it has fewer states.</source>
        <translation>
            <numerusform>El lenguaje tiene %n clase, y ningún AFD para él tiene menos estados.</numerusform>
            <numerusform>El lenguaje tiene %n clases, y ningún AFD para él tiene menos estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The constant is the number of states, p = %1. The three conditions hold: |uv| = %2 ≤ p, |v| = %3 ≥ 1, and uvᵏw is accepted for all k.</source>
        <translation>La constante es el número de estados, p = %1. Se cumplen las tres condiciones: |uv| = %2 ≤ p, |v| = %3 ≥ 1, y uvᵏw se acepta para todo k.</translation>
    </message>
    <message>
        <source>Brzozowski’s derivatives</source>
        <translation>Las derivadas de Brzozowski</translation>
    </message>
    <message>
        <source>start ← the expression</source>
        <translation>inicio ← la expresión</translation>
    </message>
    <message>
        <source>for each expression r and symbol c:</source>
        <translation>para cada expresión r y símbolo c:</translation>
    </message>
    <message>
        <source>  s ← what may follow c in a word of r</source>
        <translation>  s ← lo que puede seguir a c en una palabra de r</translation>
    </message>
    <message>
        <source>  if s is new, add it, final if it has %1</source>
        <translation>  si s es nueva, añadirla, final si tiene %1</translation>
    </message>
    <message>
        <source>  add r → s on c</source>
        <translation>  añadir r → s con c</translation>
    </message>
    <message>
        <source>the expressions are the states of the DFA</source>
        <translation>las expresiones son los estados del AFD</translation>
    </message>
    <message>
        <source>It has the empty word, so %1 is final.</source>
        <translation>Tiene la palabra vacía, así que %1 es final.</translation>
    </message>
    <message>
        <source>Each state stands for the words that may still come. At the start that is all of %1.</source>
        <translation>Cada estado representa las palabras que aún pueden venir. Al principio es todo %1.</translation>
    </message>
    <message>
        <source>The derivative of %1 by %2 is %3.</source>
        <translation>La derivada de %1 por %2 es %3.</translation>
    </message>
    <message>
        <source>That is new, and becomes %1.</source>
        <translation>Es nueva, y pasa a ser %1.</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>Es %1.</translation>
    </message>
    <message numerus="yes">
        <source>No derivative is new any more. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Ya no hay derivadas nuevas. El AFD tiene %n estado.</numerusform>
            <numerusform>Ya no hay derivadas nuevas. El AFD tiene %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>From a regular expression, by derivatives</source>
        <translation>Desde una expresión regular, por derivadas</translation>
    </message>
    <message>
        <source>Build the DFA whose states are Brzozowski’s derivatives of an expression</source>
        <translation>Construir el AFD cuyos estados son las derivadas de Brzozowski de una expresión</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>la etiqueta %1</translation>
    </message>
    <message>
        <source>Read labels as expressions, for state elimination</source>
        <translation>Leer las etiquetas como expresiones, para eliminar estados</translation>
    </message>
    <message>
        <source>Signs such as * in labels were taken for symbols. There is an option to read labels as expressions.</source>
        <translation>Los signos como * en las etiquetas se tomaron como símbolos. Hay una opción para leer las etiquetas como expresiones.</translation>
    </message>
    <message>
        <source>Let Thompson’s pieces share their ends</source>
        <translation>Dejar que las piezas de Thompson compartan sus extremos</translation>
    </message>
    <message>
        <source>Let X[p] be the words that lead to the state p. The language L is that of the final states: %1.</source>
        <translation>Sea X[p] el conjunto de palabras que llevan al estado p. El lenguaje L es el de los estados finales: %1.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it, or is empty, since %1 is initial: %2.</source>
        <translation>Una palabra hasta %1 acaba con una transición que entra en él, o es vacía, pues %1 es inicial: %2.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it: %2.</source>
        <translation>Una palabra hasta %1 acaba con una transición que entra en él: %2.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, before %2. By Arden’s lemma, X = Xr | s has the least solution sr*, so %3.</source>
        <translation>%1 aparece en su propia ecuación, antes de %2. Por el lema de Arden, X = Xr | s tiene la solución mínima sr*, así que %3.</translation>
    </message>
    <message>
        <source>  if X = Xr | s, then X = sr*</source>
        <translation>  si X = Xr | s, entonces X = sr*</translation>
    </message>
    <message>
        <source>For %1, the pieces share their way in, %2, and their way out, %3.</source>
        <translation>Para %1, las piezas comparten su entrada, %2, y su salida, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out is the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Para %1, la salida de cada pieza es la entrada de la siguiente. El conjunto va de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, one more move skips the piece, from %2 to %3.</source>
        <translation>Para %1, un movimiento más se salta la pieza, de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3, which may also skip it. These two cannot be its own ends, or the move back would enter a way in.</source>
        <translation>Para %1, la pieza recibe un movimiento de vuelta y queda entre %2 y %3, que también pueden saltársela. Estos dos no pueden ser sus propios extremos, o el movimiento de vuelta llegaría a una entrada.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3.</source>
        <translation>Para %1, la pieza recibe un movimiento de vuelta y queda entre %2 y %3.</translation>
    </message>
    <message>
        <source>Equations for the words into each state</source>
        <translation>Ecuaciones de las palabras hasta cada estado</translation>
    </message>
    <message>
        <source>A ✓ says that the row’s prefix and the column’s suffix make a word of the language.</source>
        <translation>Un ✓ dice que el prefijo de la fila y el sufijo de la columna forman una palabra del lenguaje.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefijo</translation>
    </message>
    <message>
        <source>How many prefixes</source>
        <translation>Cuántos prefijos</translation>
    </message>
    <message>
        <source>Myhill–Nerode table</source>
        <translation>Tabla de Myhill–Nerode</translation>
    </message>
    <message>
        <source>Find prefixes that suffixes tell apart, so that each needs a state of its own</source>
        <translation>Hallar prefijos que los sufijos distinguen, de modo que cada uno necesita su propio estado</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>La palabra</translation>
    </message>
    <message>
        <source>The pumped word</source>
        <translation>La palabra bombeada</translation>
    </message>
    <message>
        <source>Splits</source>
        <translation>Descomposiciones</translation>
    </message>
    <message>
        <source>The pumping game</source>
        <translation>El juego del bombeo</translation>
    </message>
    <message>
        <source>The context-free pumping game</source>
        <translation>El juego del bombeo libre de contexto</translation>
    </message>
    <message>
        <source>defender: name a constant p</source>
        <translation>defensa: decir una constante p</translation>
    </message>
    <message>
        <source>attacker: pick a word in L, of length ≥ p</source>
        <translation>ataque: elegir una palabra de L, de longitud ≥ p</translation>
    </message>
    <message>
        <source>defender: split it as %1, with %2</source>
        <translation>defensa: partirla como %1, con %2</translation>
    </message>
    <message>
        <source>attacker: pick a count k</source>
        <translation>ataque: elegir un número k</translation>
    </message>
    <message>
        <source>the attacker wins if %1 is not in L</source>
        <translation>el ataque gana si %1 no está en L</translation>
    </message>
    <message>
        <source>The defender claims that every long word of the language can be pumped, and the attacker denies it.</source>
        <translation>La defensa afirma que toda palabra larga del lenguaje se puede bombear, y el ataque lo niega.</translation>
    </message>
    <message>
        <source>The defender names the constant p = %1.</source>
        <translation>La defensa dice la constante p = %1.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker picks %1, which is in the language and has %n symbol(s).</source>
        <translation>
            <numerusform>El ataque elige %1, que está en el lenguaje y tiene %n símbolo.</numerusform>
            <numerusform>El ataque elige %1, que está en el lenguaje y tiene %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The defender takes v = %1.</source>
        <translation>La defensa toma v = %1.</translation>
    </message>
    <message>
        <source>The defender splits it into %1.</source>
        <translation>La defensa la parte en %1.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is still in the language.</source>
        <translation>Con k = %1, %2 es %3, que sigue en el lenguaje.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is not in the language.</source>
        <translation>Con k = %1, %2 es %3, que no está en el lenguaje.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker has no word of at least %n symbol(s) to pick, so the defender wins.</source>
        <translation>
            <numerusform>El ataque no tiene ninguna palabra de al menos %n símbolo que elegir, así que gana la defensa.</numerusform>
            <numerusform>El ataque no tiene ninguna palabra de al menos %n símbolos que elegir, así que gana la defensa.</numerusform>
        </translation>
    </message>
    <message>
        <source>The attacker wins, and would have won against every split: the table has a count for each.</source>
        <translation>Gana el ataque, y habría ganado contra toda descomposición: la tabla tiene un número para cada una.</translation>
    </message>
    <message>
        <source>The attacker wins this game, but that shows nothing about the language: no count was found against %1.</source>
        <translation>El ataque gana esta partida, pero eso no muestra nada del lenguaje: no se encontró ningún número contra %1.</translation>
    </message>
    <message>
        <source>The attacker gives up, but could have won with k = %1.</source>
        <translation>El ataque se rinde, pero podría haber ganado con k = %1.</translation>
    </message>
    <message>
        <source>Nobody wins, since some of the pumped words could not be decided.</source>
        <translation>Nadie gana, pues algunas de las palabras bombeadas no se pudieron decidir.</translation>
    </message>
    <message>
        <source>The defender wins: no count up to %1 leaves the language.</source>
        <translation>Gana la defensa: ningún número hasta %1 sale del lenguaje.</translation>
    </message>
    <message>
        <source>That proves nothing. Another word may do better, and some languages can always be pumped though they are not regular or context-free.</source>
        <translation>Eso no prueba nada. Otra palabra puede ir mejor, y algunos lenguajes siempre se pueden bombear aunque no sean regulares o libres de contexto.</translation>
    </message>
    <message>
        <source>The defender wins: no count leaves the language.</source>
        <translation>Gana la defensa: ningún número sale del lenguaje.</translation>
    </message>
    <message>
        <source>In the minimal DFA, v leads from %1 back to %1, so it can be read any number of times.</source>
        <translation>En el AFD mínimo, v lleva de %1 de vuelta a %1, así que puede leerse cualquier número de veces.</translation>
    </message>
    <message>
        <source>No word was found that beats the constant %1.</source>
        <translation>No se encontró ninguna palabra que venza a la constante %1.</translation>
    </message>
    <message>
        <source>Refuted: every split of %1 can be pumped out of the language.</source>
        <translation>Refutado: toda descomposición de %1 se puede bombear fuera del lenguaje.</translation>
    </message>
    <message>
        <source>Your side, in the window</source>
        <translation>Su bando, en la ventana</translation>
    </message>
    <message>
        <source>You attack</source>
        <translation>Usted ataca</translation>
    </message>
    <message>
        <source>You defend</source>
        <translation>Usted defiende</translation>
    </message>
    <message>
        <source>Pumping game</source>
        <translation>Juego del bombeo</translation>
    </message>
    <message>
        <source>Play the pumping lemma for regular languages as a game</source>
        <translation>Jugar el lema del bombeo para lenguajes regulares</translation>
    </message>
    <message>
        <source>Context-free pumping game</source>
        <translation>Juego del bombeo libre de contexto</translation>
    </message>
    <message>
        <source>Play the pumping lemma for context-free languages as a game</source>
        <translation>Jugar el lema del bombeo para lenguajes libres de contexto</translation>
    </message>
    <message>
        <source>You attack.</source>
        <translation>Usted ataca.</translation>
    </message>
    <message>
        <source>You defend.</source>
        <translation>Usted defiende.</translation>
    </message>
    <message numerus="yes">
        <source>Pick a word of the language with at least %n symbol(s). You may write a^5 for aaaaa, and a^p.</source>
        <translation>
            <numerusform>Elija una palabra del lenguaje con al menos %n símbolo. Puede escribir a^5 por aaaaa, y a^p.</numerusform>
            <numerusform>Elija una palabra del lenguaje con al menos %n símbolos. Puede escribir a^5 por aaaaa, y a^p.</numerusform>
        </translation>
    </message>
    <message>
        <source>Play this word</source>
        <translation>Jugar esta palabra</translation>
    </message>
    <message>
        <source>For which count k is %1 not in the language?</source>
        <translation>¿Para qué número k no está %1 en el lenguaje?</translation>
    </message>
    <message>
        <source>Count k</source>
        <translation>Número k</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Rendirse</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Bombear</translation>
    </message>
    <message>
        <source>A greater constant allows you more splits, and the attacker fewer words.</source>
        <translation>Una constante mayor le permite a usted más descomposiciones, y al ataque menos palabras.</translation>
    </message>
    <message>
        <source>Make each block of the word at least p long, so that no split can reach all that has to stay in balance.</source>
        <translation>Haga cada bloque de la palabra de longitud al menos p, para que ninguna descomposición alcance todo lo que debe quedar en equilibrio.</translation>
    </message>
    <message>
        <source>k = 1 gives the word itself. Mostly 0 or 2 will do.</source>
        <translation>k = 1 da la propia palabra. Casi siempre basta 0 o 2.</translation>
    </message>
    <message>
        <source>Look for symbols that can be left out, and also repeated, with the word still in the language.</source>
        <translation>Busque símbolos que se puedan omitir, y también repetir, sin que la palabra salga del lenguaje.</translation>
    </message>
    <message>
        <source>Name the constant. Every word of at least that length must have a split that can be pumped.</source>
        <translation>Diga la constante. Toda palabra de al menos esa longitud debe tener una descomposición que se pueda bombear.</translation>
    </message>
    <message>
        <source>Play this constant</source>
        <translation>Jugar esta constante</translation>
    </message>
    <message>
        <source>Now click the symbols of x, if it has any. The split must have %1.</source>
        <translation>Ahora haga clic en los símbolos de x, si tiene alguno. La descomposición debe cumplir %1.</translation>
    </message>
    <message>
        <source>Click the symbols of v, on the tape or below. The split must have %1.</source>
        <translation>Haga clic en los símbolos de v, en la cinta o abajo. La descomposición debe cumplir %1.</translation>
    </message>
    <message>
        <source>Play this part</source>
        <translation>Jugar esta parte</translation>
    </message>
    <message numerus="yes">
        <source>The word must have at least %n symbol(s), as many as the constant.</source>
        <translation>
            <numerusform>La palabra debe tener al menos %n símbolo, tantos como la constante.</numerusform>
            <numerusform>La palabra debe tener al menos %n símbolos, tantos como la constante.</numerusform>
        </translation>
    </message>
    <message>
        <source>A part is one or more symbols that stand side by side.</source>
        <translation>Una parte es uno o más símbolos contiguos.</translation>
    </message>
    <message>
        <source>The split must have %1.</source>
        <translation>La descomposición debe cumplir %1.</translation>
    </message>
    <message>
        <source>The lemma is only about words of the language.</source>
        <translation>El lema solo trata de palabras del lenguaje.</translation>
    </message>
    <message>
        <source>For some splits, a pumped word could not be decided.</source>
        <translation>Para algunas descomposiciones, una palabra bombeada no se pudo decidir.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, every %2 is in the language.</source>
        <translation>No refutado: con %1, todo %2 está en el lenguaje.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, %2 is in the language for each k up to %3. Greater counts were not tried.</source>
        <translation>No refutado: con %1, %2 está en el lenguaje para cada k hasta %3. No se probaron números mayores.</translation>
    </message>
    <message>
        <source>Each split with %1, and the least count k that pumps it out of the language.</source>
        <translation>Cada descomposición con %1, y el menor número k que la bombea fuera del lenguaje.</translation>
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
        <translation>Para lenguajes regulares</translation>
    </message>
    <message>
        <source>For context-free languages</source>
        <translation>Para lenguajes libres de contexto</translation>
    </message>
    <message>
        <source>Refute every split</source>
        <translation>Refutar cada descomposición</translation>
    </message>
    <message>
        <source>Try to pump each split of a word out of the language, as in a proof by the pumping lemma</source>
        <translation>Intentar bombear fuera del lenguaje cada descomposición de una palabra, como en una prueba por el lema del bombeo</translation>
    </message>
    <message>
        <source>Prefixes, and the suffixes that tell them apart</source>
        <translation>Prefijos, y los sufijos que los distinguen</translation>
    </message>
    <message>
        <source>The Myhill–Nerode table</source>
        <translation>La tabla de Myhill–Nerode</translation>
    </message>
    <message>
        <source>start with the prefix %1</source>
        <translation>empezar con el prefijo %1</translation>
    </message>
    <message>
        <source>take another prefix x</source>
        <translation>tomar otro prefijo x</translation>
    </message>
    <message>
        <source>  if its row is like that of y:</source>
        <translation>  si su fila es como la de y:</translation>
    </message>
    <message>
        <source>    add a suffix z with just one of xz, yz in L</source>
        <translation>    añadir un sufijo z con solo uno de xz, yz en L</translation>
    </message>
    <message>
        <source>a DFA needs a state for each row</source>
        <translation>un AFD necesita un estado por fila</translation>
    </message>
    <message>
        <source>Two prefixes need different states of a DFA if some suffix completes just one of them to a word of the language. The table collects such prefixes, starting with %1.</source>
        <translation>Dos prefijos necesitan estados distintos de un AFD si algún sufijo completa solo uno de ellos hasta una palabra del lenguaje. La tabla reúne prefijos así, empezando por %1.</translation>
    </message>
    <message>
        <source>The row of %1 is unlike all the others.</source>
        <translation>La fila de %1 es distinta de todas las demás.</translation>
    </message>
    <message numerus="yes">
        <source>So any DFA needs at least %n state(s).</source>
        <translation>
            <numerusform>Así, todo AFD necesita al menos %n estado.</numerusform>
            <numerusform>Así, todo AFD necesita al menos %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The suffix %1 tells %2 from %3: %4 is in the language, and %5 is not.</source>
        <translation>El sufijo %1 distingue %2 de %3: %4 está en el lenguaje, y %5 no.</translation>
    </message>
    <message>
        <source>Type a prefix that needs a state of its own. You may write a^5 for aaaaa.</source>
        <translation>Escriba un prefijo que necesite su propio estado. Puede escribir a^5 por aaaaa.</translation>
    </message>
    <message>
        <source>That is enough</source>
        <translation>Es suficiente</translation>
    </message>
    <message>
        <source>Add the prefix</source>
        <translation>Añadir el prefijo</translation>
    </message>
    <message>
        <source>Which suffix completes just one of %1 and %2 to a word of the language?</source>
        <translation>¿Qué sufijo completa solo uno de %1 y %2 hasta una palabra del lenguaje?</translation>
    </message>
    <message>
        <source>Suffix</source>
        <translation>Sufijo</translation>
    </message>
    <message>
        <source>Try another prefix</source>
        <translation>Probar otro prefijo</translation>
    </message>
    <message>
        <source>Add the suffix</source>
        <translation>Añadir el sufijo</translation>
    </message>
    <message>
        <source>Think of what a machine has to remember. Two prefixes that differ in that need different states.</source>
        <translation>Piense en qué debe recordar una máquina. Dos prefijos que difieren en eso necesitan estados distintos.</translation>
    </message>
    <message>
        <source>%1 is in the table already.</source>
        <translation>%1 ya está en la tabla.</translation>
    </message>
    <message>
        <source>No suffix of the table tells %1 from %2 yet.</source>
        <translation>Ningún sufijo de la tabla distingue aún %1 de %2.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are in the language.</source>
        <translation>Tanto %1 como %2 están en el lenguaje.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 is in the language.</source>
        <translation>Ni %1 ni %2 están en el lenguaje.</translation>
    </message>
    <message>
        <source>Some of these words could not be decided.</source>
        <translation>Algunas de estas palabras no se pudieron decidir.</translation>
    </message>
    <message>
        <source>No suffix was found for %1, so it is left out.</source>
        <translation>No se encontró sufijo para %1, así que se omite.</translation>
    </message>
    <message numerus="yes">
        <source>No two rows are alike, so any DFA for the language has at least %n state(s).</source>
        <translation>
            <numerusform>No hay dos filas iguales, así que todo AFD para el lenguaje tiene al menos %n estado.</numerusform>
            <numerusform>No hay dos filas iguales, así que todo AFD para el lenguaje tiene al menos %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no other classes: the minimal DFA has just these.</source>
        <translation>No hay más clases: el AFD mínimo tiene justo estas.</translation>
    </message>
    <message>
        <source>No further prefix was found, but there may be one.</source>
        <translation>No se encontró ningún prefijo más, pero puede haberlo.</translation>
    </message>
    <message>
        <source>A proof that the language is not regular shows that the table can grow without end.</source>
        <translation>Una prueba de que el lenguaje no es regular muestra que la tabla puede crecer sin fin.</translation>
    </message>
    <message>
        <source>A language over %1, written as a set.</source>
        <translation>Un lenguaje sobre %1, escrito como conjunto.</translation>
    </message>
    <message>
        <source>No numbers were found that fit, but not all could be tried.</source>
        <translation>No se encontraron números que encajen, pero no se pudieron probar todos.</translation>
    </message>
    <message>
        <source>Words of length %1 and more may be missing.</source>
        <translation>Pueden faltar palabras de longitud %1 o más.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is in %2, but not in %3.</source>
        <translation>No equivalentes: %1 está en %2, pero no en %3.</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>stays in</source>
        <translation>sigue dentro</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not regular gives such a word for every p, and a count for each of its splits.</source>
        <translation>Eso descarta la constante %1, pero no las mayores. Una prueba de que el lenguaje no es regular da una palabra así para cada p, y un número para cada una de sus descomposiciones.</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not context-free gives such a word for every p, and a count for each of its splits.</source>
        <translation>Eso descarta la constante %1, pero no las mayores. Una prueba de que el lenguaje no es libre de contexto da una palabra así para cada p, y un número para cada una de sus descomposiciones.</translation>
    </message>
    <message numerus="yes">
        <source>Type one word, of at most %n symbol(s).</source>
        <translation>
            <numerusform>Escriba una sola palabra, de como mucho %n símbolo.</numerusform>
            <numerusform>Escriba una sola palabra, de como mucho %n símbolos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whether two transducers share a pair of words cannot be decided.</source>
        <translation>No se puede decidir si dos transductores comparten un par de palabras.</translation>
    </message>
    <message>
        <source>Not empty: it reads %1 and writes %2.</source>
        <translation>No vacío: lee %1 y escribe %2.</translation>
    </message>
    <message>
        <source>Pairs can only be united, concatenated and repeated. Their intersection or complement may have no transducer.</source>
        <translation>Los pares solo se pueden unir, concatenar y repetir. Su intersección o complemento puede no tener transductor.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>Lo que se lee</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>Lo que se escribe</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Restringir</translation>
    </message>
    <message>
        <source>Keep the pairs of a transducer whose input, or output, an automaton accepts</source>
        <translation>Conservar los pares de un transductor cuya entrada, o salida, acepta un autómata</translation>
    </message>
    <message>
        <source>Transducer of an expression with pairs</source>
        <translation>Transductor de una expresión con pares</translation>
    </message>
    <message>
        <source>Build the transducer for an expression whose symbols are pairs of words</source>
        <translation>Construir el transductor de una expresión cuyos símbolos son pares de palabras</translation>
    </message>
    <message>
        <source>Table filling with lists</source>
        <translation>Llenado de tabla con listas</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>for each other pair, once:</source>
        <translation>para cada otro par, una vez:</translation>
    </message>
    <message>
        <source>  if it goes to no marked pair, join their lists</source>
        <translation>  si no va a ningún par marcado, unirse a sus listas</translation>
    </message>
    <message>
        <source>  else mark it, and all on its own list</source>
        <translation>  si no, marcarlo, y a todos los de su lista</translation>
    </message>
    <message>
        <source>Pairs with %1</source>
        <translation>Pares con %1</translation>
    </message>
    <message>
        <source>%1 waits on the list of %2.</source>
        <translation>%1 espera en la lista de %2.</translation>
    </message>
    <message>
        <source>Each symbol takes both states of %1 to one state, so it will never be marked.</source>
        <translation>Cada símbolo lleva los dos estados de %1 a un mismo estado, así que nunca se marcará.</translation>
    </message>
    <message>
        <source>No symbol takes %1 to a marked pair. It waits on the list of each pair that it goes to: %2.</source>
        <translation>Ningún símbolo lleva %1 a un par marcado. Espera en la lista de cada par al que va: %2.</translation>
    </message>
    <message>
        <source>A fooling set is %1: each pair makes an accepted word, but no two pairs do so crosswise too, so each needs a state of its own.</source>
        <translation>Un conjunto engañoso es %1: cada par forma una palabra aceptada, pero no hay dos pares que lo hagan también cruzados, así que cada uno necesita su propio estado.</translation>
    </message>
    <message>
        <source>That it takes more was shown by a search.</source>
        <translation>Que hacen falta más lo mostró una búsqueda.</translation>
    </message>
    <message>
        <source>No word leads to %1, but the whole powerset has it too.</source>
        <translation>Ninguna palabra lleva a %1, pero el conjunto potencia entero también lo tiene.</translation>
    </message>
    <message>
        <source>Keep the unreachable sets in the powerset</source>
        <translation>Conservar los conjuntos inalcanzables del conjunto potencia</translation>
    </message>
    <message>
        <source>The reference cannot decide %1, so nothing can be compared with it.</source>
        <translation>La referencia no puede decidir %1, así que nada se puede comparar con ella.</translation>
    </message>
    <message>
        <source>A symbol cannot be empty. The empty word is written ε.</source>
        <translation>Un símbolo no puede estar vacío. La palabra vacía se escribe ε.</translation>
    </message>
    <message>
        <source>A %1 is missing.</source>
        <translation>Falta un %1.</translation>
    </message>
    <message>
        <source>at “%1”</source>
        <translation>en «%1»</translation>
    </message>
    <message>
        <source>%1 is used as a word, but is no word of the pattern.</source>
        <translation>%1 se usa como palabra, pero no es una palabra del patrón.</translation>
    </message>
    <message>
        <source>A comparison is missing, as in n &lt; m or n is odd.</source>
        <translation>Falta una comparación, como en n &lt; m o n is odd.</translation>
    </message>
    <message>
        <source>A condition stands where a number should.</source>
        <translation>Hay una condición donde debería haber un número.</translation>
    </message>
    <message>
        <source>%1 is a word, and no number. Its length is |%1|.</source>
        <translation>%1 es una palabra, no un número. Su longitud es |%1|.</translation>
    </message>
    <message>
        <source>Say which symbols the word has, as in w in {a,b}* or w in {a,b}+.</source>
        <translation>Diga qué símbolos tiene la palabra, como en w in {a,b}* o w in {a,b}+.</translation>
    </message>
    <message>
        <source>A number of at most nine digits, a letter or a bracket is missing.</source>
        <translation>Falta un número de como mucho nueve cifras, una letra o un paréntesis.</translation>
    </message>
    <message>
        <source>This cannot be read. Conditions are joined by a comma, “and” or “or”.</source>
        <translation>Esto no se puede leer. Las condiciones se unen con una coma, «and» u «or».</translation>
    </message>
    <message>
        <source>This sign has no place in the pattern. Conditions come after a colon, and a sign in quotes is a symbol.</source>
        <translation>Este signo no cabe en el patrón. Las condiciones van tras dos puntos, y un signo entre comillas es un símbolo.</translation>
    </message>
    <message>
        <source>Only a letter that stands for a word can be reversed, as in w^R.</source>
        <translation>Solo se puede invertir una letra que representa una palabra, como en w^R.</translation>
    </message>
    <message>
        <source>Put a longer exponent in brackets, as in a^(n+1).</source>
        <translation>Ponga un exponente más largo entre paréntesis, como en a^(n+1).</translation>
    </message>
    <message>
        <source>Write a set, such as a^n b^m : n &lt; m.</source>
        <translation>Escriba un conjunto, como a^n b^m : n &lt; m.</translation>
    </message>
    <message>
        <source>A pattern is missing, such as a^n b^n. The empty word is written ε.</source>
        <translation>Falta un patrón, como a^n b^n. La palabra vacía se escribe ε.</translation>
    </message>
    <message>
        <source>%1 is used both as a symbol and as a number. How often it occurs is written #%1.</source>
        <translation>%1 se usa como símbolo y como número. Cuántas veces aparece se escribe #%1.</translation>
    </message>
    <message>
        <source>%1 stands in no exponent, so it may be any number that fits.</source>
        <translation>%1 no está en ningún exponente, así que puede ser cualquier número que encaje.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. For any word, add a condition such as %1 in {a,b}*.</source>
        <translation>%1 se leyó como símbolo. Para cualquier palabra, añada una condición como %1 in {a,b}*.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so a word may have the symbols %1.</source>
        <translation>No se declara alfabeto, así que una palabra puede tener los símbolos %1.</translation>
    </message>
    <message>
        <source>“%1” is no element. The first row of the table lists %2.</source>
        <translation>«%1» no es un elemento. La primera fila de la tabla lista %2.</translation>
    </message>
    <message>
        <source>The table needs a row that lists the elements, and then a row for each.</source>
        <translation>La tabla necesita una fila que liste los elementos, y luego una fila para cada uno.</translation>
    </message>
    <message numerus="yes">
        <source>%1 must have one row, with %n product(s).</source>
        <translation>
            <numerusform>%1 debe tener una fila, con %n producto.</numerusform>
            <numerusform>%1 debe tener una fila, con %n productos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each side of a pair is one word, as in (ab,c).</source>
        <translation>Cada lado de un par es una palabra, como en (ab,c).</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>¿Es regular?</translation>
    </message>
    <message>
        <source>language</source>
        <translation>lenguaje</translation>
    </message>
    <message>
        <source>New &amp;machine, grammar or language</source>
        <translation>Nueva &amp;máquina, gramática o lenguaje</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Escriba un número entero de 0 a %1.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n other symbol(s).</source>
        <translation>
            <numerusform>Lo mismo vale para %n símbolo más.</numerusform>
            <numerusform>Lo mismo vale para %n símbolos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language L</source>
        <translation>El lenguaje L</translation>
    </message>
    <message>
        <source>Click at least one symbol. If only one part is pumped, it is v.</source>
        <translation>Haga clic en al menos un símbolo. Si solo se bombea una parte, es v.</translation>
    </message>
    <message>
        <source>Look for an ending that completes one of the two, and try it on the other. If there is none, they can share a state, so try another prefix.</source>
        <translation>Busque una terminación que complete uno de los dos, y pruébela con el otro. Si no la hay, pueden compartir estado, así que pruebe otro prefijo.</translation>
    </message>
    <message>
        <source>+ was read as “one or more”. A choice is written as in {a,b}.</source>
        <translation>+ se leyó como «una o más veces». Una elección se escribe como en {a,b}.</translation>
    </message>
    <message>
        <source>^r was read as the reverse of a word, and not as a power.</source>
        <translation>^r se leyó como la inversa de una palabra, y no como una potencia.</translation>
    </message>
    <message>
        <source>This is neither an exercise nor a sheet.</source>
        <translation>Esto no es un ejercicio ni una hoja de ejercicios.</translation>
    </message>
    <message>
        <source>Variants need both --seed and a problem that was made with --vary, so all students get the same.</source>
        <translation>Las variantes necesitan tanto --seed como un problema creado con --vary, así que todos los estudiantes reciben lo mismo.</translation>
    </message>
    <message>
        <source>Each student gets a file, so give their folder with -o.</source>
        <translation>Cada estudiante recibe un archivo, así que indique la carpeta con -o.</translation>
    </message>
    <message>
        <source>Gradescope’s results are for one student. If all these files are one student’s, add --student NAME.</source>
        <translation>Los resultados de Gradescope son para un solo estudiante. Si todos estos archivos son del mismo, añada --student NAME.</translation>
    </message>
    <message>
        <source>It may have no ε-moves</source>
        <translation>No puede tener transiciones ε</translation>
    </message>
    <message>
        <source>What the student gives: %1</source>
        <translation>Lo que entrega el estudiante: %1</translation>
    </message>
    <message>
        <source>What it is worth. It is 1 if not given</source>
        <translation>Cuánto vale. Si no se indica, 1</translation>
    </message>
    <message>
        <source>Show A to the student, who is to convert it or to find words for it</source>
        <translation>Mostrar A al estudiante, que debe convertirlo o encontrar palabras para él</translation>
    </message>
    <message>
        <source>A PNG or a JPEG file to show with the task</source>
        <translation>Un archivo PNG o JPEG que se muestra con el enunciado</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy</source>
        <translation>Las palabras que Comprobar prueba en la copia del estudiante</translation>
    </message>
    <message>
        <source>Switch off the commands that would solve it</source>
        <translation>Desactivar los comandos que lo resolverían</translation>
    </message>
    <message>
        <source>Give each student a variant, if the sheet has a seed</source>
        <translation>Dar una variante a cada estudiante, si la hoja tiene una semilla</translation>
    </message>
    <message>
        <source>For the types steps and game: what to do, such as minimize/table</source>
        <translation>Para los tipos steps y game: qué hay que hacer, por ejemplo minimize/table</translation>
    </message>
    <message>
        <source>The word for an algorithm that takes one</source>
        <translation>La palabra para un algoritmo que necesite una</translation>
    </message>
    <message>
        <source>For the type words: how many of each sort. It is 3 if not given</source>
        <translation>Para el tipo words: cuántas de cada clase. Si no se indica, 3</translation>
    </message>
    <message>
        <source>The form that a grammar must have: %1</source>
        <translation>La forma que debe tener una gramática: %1</translation>
    </message>
    <message>
        <source>Take all the files for those of this student</source>
        <translation>Tomar todos los archivos como de este estudiante</translation>
    </message>
    <message>
        <source>A CSV table of the marks and remarks that you have changed</source>
        <translation>Una tabla CSV con las notas y observaciones que ha cambiado</translation>
    </message>
    <message>
        <source>Write a PDF for each student into this folder</source>
        <translation>Escribir en esta carpeta un PDF para cada estudiante</translation>
    </message>
    <message>
        <source>Write a CSV table with a row for each student</source>
        <translation>Escribir una tabla CSV con una fila por estudiante</translation>
    </message>
    <message>
        <source>Write this grading worksheet of Moodle, filled in, in place of the usual table</source>
        <translation>Escribir esta hoja de calificaciones de Moodle, rellenada, en lugar de la tabla habitual</translation>
    </message>
    <message>
        <source>Write Gradescope’s results.json for the one student</source>
        <translation>Escribir el results.json de Gradescope para el único estudiante</translation>
    </message>
    <message>
        <source>The points must be a number from 0 to %1.</source>
        <translation>Los puntos deben ser un número de 0 a %1.</translation>
    </message>
    <message>
        <source>Put the solutions into a PDF</source>
        <translation>Incluir las soluciones en un PDF</translation>
    </message>
    <message>
        <source>A title for the sheet</source>
        <translation>Un título para la hoja</translation>
    </message>
    <message>
        <source>Any text. With a student’s name it decides that student’s variants</source>
        <translation>Cualquier texto. Junto con el nombre de un estudiante, determina sus variantes</translation>
    </message>
    <message>
        <source>Make the variant of this student</source>
        <translation>Crear la variante de este estudiante</translation>
    </message>
    <message>
        <source>Make a copy for each name in this file, in the folder that -o names</source>
        <translation>Crear una copia para cada nombre de este archivo, en la carpeta que indica -o</translation>
    </message>
    <message>
        <source>Any text. The same one gives the same problems</source>
        <translation>Cualquier texto. El mismo texto da los mismos problemas</translation>
    </message>
    <message>
        <source>This is a sheet of homework, and no automaton.</source>
        <translation>Esto es una hoja de ejercicios, no un autómata.</translation>
    </message>
    <message>
        <source>A sheet cannot be written as “%1”. Choose json or pdf.</source>
        <translation>Una hoja no se puede escribir como «%1». Elija json o pdf.</translation>
    </message>
    <message>
        <source>Put exercises together as a sheet, or print one as PDF</source>
        <translation>Reunir ejercicios en una hoja, o imprimir una como PDF</translation>
    </message>
    <message>
        <source>Take the references out of an exercise or a sheet</source>
        <translation>Quitar las referencias de un ejercicio o de una hoja</translation>
    </message>
    <message>
        <source>Make a sheet of new problems for practice</source>
        <translation>Crear una hoja de problemas nuevos para practicar</translation>
    </message>
    <message>
        <source>Mark files, folders or ZIP files by the reference, the exercise or the sheet A</source>
        <translation>Corregir archivos, carpetas o archivos ZIP según la referencia, el ejercicio o la hoja A</translation>
    </message>
    <message>
        <source>sample word %1</source>
        <translation>palabra de muestra %1</translation>
    </message>
    <message>
        <source>It must have an “expression”, a “grammar”, a “set”, or an “automaton” that is no exercise itself.</source>
        <translation>Debe tener «expression», «grammar», «set» o un «automaton» que no sea a su vez un ejercicio.</translation>
    </message>
    <message>
        <source>This is a student’s copy, which has no reference. Use the teacher’s file.</source>
        <translation>Esta es una copia para estudiantes, que no tiene referencia. Use el archivo del docente.</translation>
    </message>
    <message>
        <source>move %1</source>
        <translation>jugada %1</translation>
    </message>
    <message>
        <source>“type” must name a type of problem that this Nerode knows.</source>
        <translation>«type» debe nombrar un tipo de problema que esta versión de Nerode conozca.</translation>
    </message>
    <message>
        <source>problem %1</source>
        <translation>problema %1</translation>
    </message>
    <message>
        <source>sheets of homework</source>
        <translation>hojas de ejercicios</translation>
    </message>
    <message>
        <source>Sheet of homework</source>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Write the words after “in:” and “out:”, on two lines.</source>
        <translation>Escriba las palabras después de «in:» y «out:», en dos líneas.</translation>
    </message>
    <message>
        <source>The file’s name does not say which problem it is for. Only problem %1 asks for its kind.</source>
        <translation>El nombre del archivo no dice a qué problema corresponde. Solo el problema %1 pide algo de esa clase.</translation>
    </message>
    <message>
        <source>This copy was made for “%1”, whose variant is not the one that it is marked by.</source>
        <translation>Esta copia se creó para «%1», cuya variante no es la que se usa para corregirla.</translation>
    </message>
    <message>
        <source>The task in this file differs from the one that it is marked by.</source>
        <translation>El enunciado de este archivo difiere del que se usa para corregirlo.</translation>
    </message>
    <message>
        <source>The ZIP file could not be read: %1.</source>
        <translation>No se pudo leer el archivo ZIP: %1.</translation>
    </message>
    <message>
        <source>The ZIP file has %L1 entries, and the limit is %L2.</source>
        <translation>El archivo ZIP tiene %L1 entradas, y el límite es %L2.</translation>
    </message>
    <message>
        <source>This entry of the ZIP file is damaged, or needs a password.</source>
        <translation>Esta entrada del archivo ZIP está dañada o necesita una contraseña.</translation>
    </message>
    <message>
        <source>The first row must name the columns %1.</source>
        <translation>La primera fila debe nombrar las columnas %1.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>These changed marks match no student and problem: %1.</source>
        <translation>Estas notas cambiadas no corresponden a ningún par de estudiante y problema: %1.</translation>
    </message>
    <message>
        <source>The sheet has no problems.</source>
        <translation>La hoja no tiene problemas.</translation>
    </message>
    <message>
        <source>There are several files for this problem. %1 counts, and %2 does not.</source>
        <translation>Hay varios archivos para este problema. Cuenta %1, y no %2.</translation>
    </message>
    <message>
        <source>It is not clear which problem this file is for. A name such as p3.jff would say.</source>
        <translation>No está claro a qué problema corresponde este archivo. Un nombre como p3.jff lo aclararía.</translation>
    </message>
    <message>
        <source>“%1” is no maximum grade.</source>
        <translation>«%1» no es una calificación máxima válida.</translation>
    </message>
    <message>
        <source>This is no grading worksheet with the columns “Grade” and “Maximum Grade”. Download it from Moodle in English, German, Spanish or Portuguese, for an assignment that is graded in points.</source>
        <translation>Esto no es una hoja de calificaciones con las columnas «Calificación» y «Calificación máxima». Descárguela de Moodle en inglés, alemán, español o portugués, para una tarea que se califique con puntos.</translation>
    </message>
    <message>
        <source>The worksheet has no row for %1.</source>
        <translation>La hoja de calificaciones no tiene ninguna fila para %1.</translation>
    </message>
    <message>
        <source>The ZIP file holds no files.</source>
        <translation>El archivo ZIP no contiene archivos.</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>No hay respuesta.</translation>
    </message>
    <message>
        <source>Wrongly accepted: %1.</source>
        <translation>Acepta por error: %1.</translation>
    </message>
    <message>
        <source>Wrongly rejected: %1.</source>
        <translation>Rechaza por error: %1.</translation>
    </message>
    <message>
        <source>Correct.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>Only the words up to length %1 were compared.</source>
        <translation>Solo se compararon las palabras de longitud hasta %1.</translation>
    </message>
    <message>
        <source>The points are for being wrong on the empty word alone.</source>
        <translation>Los puntos se dan por fallar solo en la palabra vacía.</translation>
    </message>
    <message numerus="yes">
        <source>The points are for being %n change(s) away from a right DFA.</source>
        <translation>
            <numerusform>Los puntos se dan por estar a %n cambio de un AFD correcto.</numerusform>
            <numerusform>Los puntos se dan por estar a %n cambios de un AFD correcto.</numerusform>
        </translation>
    </message>
    <message>
        <source>The points are for an agreement of %1 % with the language, on the words up to length %2.</source>
        <translation>Los puntos se dan por una coincidencia del %1 % con el lenguaje, en las palabras de longitud hasta %2.</translation>
    </message>
    <message>
        <source>The wrong form halves the points.</source>
        <translation>La forma incorrecta reduce los puntos a la mitad.</translation>
    </message>
    <message>
        <source>The points are for the states that have been merged.</source>
        <translation>Los puntos se dan por los estados que se han fusionado.</translation>
    </message>
    <message>
        <source>The language was given, so the points are for the form.</source>
        <translation>El lenguaje venía dado, así que los puntos se dan por la forma.</translation>
    </message>
    <message>
        <source>It is not a DFA. %1</source>
        <translation>No es un AFD. %1</translation>
    </message>
    <message>
        <source>It has ε-moves.</source>
        <translation>Tiene transiciones ε.</translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation>No es una gramática regular.</translation>
    </message>
    <message>
        <source>It is not in Chomsky normal form.</source>
        <translation>No está en forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It is not in Greibach normal form.</source>
        <translation>No está en forma normal de Greibach.</translation>
    </message>
    <message>
        <source>The DFA is not complete. %1</source>
        <translation>El AFD no es completo. %1</translation>
    </message>
    <message numerus="yes">
        <source>The DFA is not minimal: %n state(s) would do.</source>
        <translation>
            <numerusform>El AFD no es mínimo: bastaría %n estado.</numerusform>
            <numerusform>El AFD no es mínimo: bastarían %n estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s) would mend it.</source>
        <translation>
            <numerusform>%n cambio lo arreglaría.</numerusform>
            <numerusform>%n cambios lo arreglarían.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 both lead to %3, but they need different states.</source>
        <translation>Tanto %1 como %2 llevan a %3, pero necesitan estados distintos.</translation>
    </message>
    <message>
        <source>%1 is in the language, and %2 is not.</source>
        <translation>%1 pertenece al lenguaje, y %2 no.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nuevo</translation>
    </message>
    <message>
        <source>A state is missing.</source>
        <translation>Falta un estado.</translation>
    </message>
    <message>
        <source>It does not start in the right state.</source>
        <translation>No empieza en el estado correcto.</translation>
    </message>
    <message>
        <source>The words that end in %1 get the wrong verdict.</source>
        <translation>Las palabras que terminan en el estado %1 reciben el veredicto equivocado.</translation>
    </message>
    <message>
        <source>A transition from %1 is missing.</source>
        <translation>Falta una transición desde %1.</translation>
    </message>
    <message>
        <source>One transition from %1 is wrong.</source>
        <translation>Una transición desde %1 es incorrecta.</translation>
    </message>
    <message>
        <source>Add a state, here called “%1”.</source>
        <translation>Añada un estado, llamado aquí «%1».</translation>
    </message>
    <message>
        <source>Make %1 the initial state.</source>
        <translation>Haga de %1 el estado inicial.</translation>
    </message>
    <message>
        <source>State %1 should not be final.</source>
        <translation>El estado %1 no debería ser final.</translation>
    </message>
    <message>
        <source>State %1 should be final.</source>
        <translation>El estado %1 debería ser final.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to a trap, or nowhere.</source>
        <translation>Desde %1, %2 debería llevar a un estado trampa, o a ninguna parte.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to %3.</source>
        <translation>Desde %1, %2 debería llevar a %3.</translation>
    </message>
    <message>
        <source>The grammar is not context-free, so its language cannot be compared with another.</source>
        <translation>La gramática no es libre de contexto, así que su lenguaje no se puede comparar con otro.</translation>
    </message>
    <message>
        <source>It uses ∩ or ¬, which a regular expression does not have.</source>
        <translation>Usa ∩ o ¬, que no existen en una expresión regular.</translation>
    </message>
    <message>
        <source>It has the right form. This copy has no sample words to try.</source>
        <translation>Tiene la forma correcta. Esta copia no tiene palabras de muestra que probar.</translation>
    </message>
    <message numerus="yes">
        <source>It is right on the %n sample word(s). Other words will be tried when it is marked.</source>
        <translation>
            <numerusform>Acierta con %n palabra de muestra. Al corregir se probarán otras palabras.</numerusform>
            <numerusform>Acierta con las %n palabras de muestra. Al corregir se probarán otras palabras.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is right, but the form is not.</source>
        <translation>El lenguaje es correcto, pero la forma no.</translation>
    </message>
    <message>
        <source>Work out how %1 ought to be accepted, and see which step is missing.</source>
        <translation>Piense cómo debería aceptarse %1 y vea qué paso falta.</translation>
    </message>
    <message>
        <source>It accepts every word.</source>
        <translation>Acepta todas las palabras.</translation>
    </message>
    <message>
        <source>It accepts no word.</source>
        <translation>No acepta ninguna palabra.</translation>
    </message>
    <message>
        <source>It accepts no word up to length %1.</source>
        <translation>No acepta ninguna palabra de longitud hasta %1.</translation>
    </message>
    <message>
        <source>It accepts every word up to length %1.</source>
        <translation>Acepta todas las palabras de longitud hasta %1.</translation>
    </message>
    <message>
        <source>You accept the complement: just the words that are not in the language.</source>
        <translation>Su respuesta acepta el complemento: justo las palabras que no pertenecen al lenguaje.</translation>
    </message>
    <message>
        <source>You accept the words of the language backwards.</source>
        <translation>Su respuesta acepta las palabras del lenguaje al revés.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be rejected.</source>
        <translation>Correcto salvo por %1: la palabra vacía debería rechazarse.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be accepted.</source>
        <translation>Correcto salvo por %1: la palabra vacía debería aceptarse.</translation>
    </message>
    <message numerus="yes">
        <source>Right but for %n word(s).</source>
        <translation>
            <numerusform>Correcto salvo por %n palabra.</numerusform>
            <numerusform>Correcto salvo por %n palabras.</numerusform>
        </translation>
    </message>
    <message>
        <source>It accepts words that are not in the language.</source>
        <translation>Acepta palabras que no pertenecen al lenguaje.</translation>
    </message>
    <message>
        <source>It misses words of the language.</source>
        <translation>Le faltan palabras del lenguaje.</translation>
    </message>
    <message>
        <source>It misses words of the language, and accepts others.</source>
        <translation>Le faltan palabras del lenguaje y acepta otras ajenas a él.</translation>
    </message>
    <message>
        <source>It is not a regular expression, but of another kind: %1.</source>
        <translation>No es una expresión regular, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>It is not a grammar, but of another kind: %1.</source>
        <translation>No es una gramática, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>It is not two lists of words, but of another kind: %1.</source>
        <translation>No son dos listas de palabras, sino algo de otra clase: %1.</translation>
    </message>
    <message>
        <source>It is not the sheet with your moves, but of another kind: %1.</source>
        <translation>No es la hoja con sus jugadas, sino de otra clase: %1.</translation>
    </message>
    <message>
        <source>Words in and not in the language</source>
        <translation>Palabras dentro y fuera del lenguaje</translation>
    </message>
    <message>
        <source>The steps of an algorithm</source>
        <translation>Los pasos de un algoritmo</translation>
    </message>
    <message>
        <source>the given one</source>
        <translation>el dado en el enunciado</translation>
    </message>
    <message>
        <source>The word that was played does not beat every split.</source>
        <translation>La palabra jugada no vence a todas las descomposiciones.</translation>
    </message>
    <message>
        <source>Try a word whose blocks are each at least p long.</source>
        <translation>Pruebe una palabra en la que cada bloque tenga longitud al menos p.</translation>
    </message>
    <message>
        <source>The word is a good one, but it was not pumped out of the language.</source>
        <translation>La palabra es buena, pero no se bombeó fuera del lenguaje.</translation>
    </message>
    <message>
        <source>The points are for the word.</source>
        <translation>Los puntos se dan por la palabra.</translation>
    </message>
    <message>
        <source>Steps taken: %1 of %2.</source>
        <translation>Pasos dados: %1 de %2.</translation>
    </message>
    <message>
        <source>The next question was: %1</source>
        <translation>La siguiente pregunta era: %1</translation>
    </message>
    <message>
        <source>Move %1 is wrong, so those after it do not count.</source>
        <translation>La jugada %1 es incorrecta, así que las siguientes no cuentan.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) still to find.</source>
        <translation>
            <numerusform>Falta %n palabra por encontrar.</numerusform>
            <numerusform>Faltan %n palabras por encontrar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each right word earns its share, and each wrong one costs as much.</source>
        <translation>Cada palabra correcta suma su parte, y cada incorrecta resta lo mismo.</translation>
    </message>
    <message>
        <source>Both lists are full. This copy cannot tell whether the words are right.</source>
        <translation>Las dos listas están completas. Esta copia no puede saber si las palabras son correctas.</translation>
    </message>
    <message>
        <source>%1 is no word over the alphabet.</source>
        <translation>%1 no es una palabra sobre el alfabeto.</translation>
    </message>
    <message>
        <source>Practice %1</source>
        <translation>Práctica %1</translation>
    </message>
    <message>
        <source>Draw a DFA</source>
        <translation>Dibujar un AFD</translation>
    </message>
    <message>
        <source>Accept the words that end in %1.</source>
        <translation>Acepte las palabras que terminan en %1.</translation>
    </message>
    <message>
        <source>Read an expression</source>
        <translation>Leer una expresión</translation>
    </message>
    <message>
        <source>Which words does this expression describe?</source>
        <translation>¿Qué palabras describe esta expresión?</translation>
    </message>
    <message>
        <source>Draw a DFA for the same words as this NFA.</source>
        <translation>Dibuje un AFD que acepte las mismas palabras que este AFN.</translation>
    </message>
    <message>
        <source>Draw the smallest DFA for the same words as this one.</source>
        <translation>Dibuje el AFD más pequeño que acepte las mismas palabras que este.</translation>
    </message>
    <message>
        <source>Write an expression</source>
        <translation>Escribir una expresión</translation>
    </message>
    <message>
        <source>Write an expression for the words that this DFA accepts.</source>
        <translation>Escriba una expresión para las palabras que acepta este AFD.</translation>
    </message>
    <message>
        <source>In the language: %1.</source>
        <translation>En el lenguaje: %1.</translation>
    </message>
    <message>
        <source>Not in the language: %1.</source>
        <translation>Fuera del lenguaje: %1.</translation>
    </message>
    <message>
        <source>Nerode cannot build an answer of the demanded form. This is the reference:</source>
        <translation>Nerode no puede construir una respuesta con la forma exigida. Esta es la referencia:</translation>
    </message>
    <message>
        <source>A machine that students are shown may have at most %1 states.</source>
        <translation>Una máquina que se muestra a los estudiantes puede tener como máximo %1 estados.</translation>
    </message>
    <message>
        <source>Only a finite automaton can be asked to be complete, minimal or without ε-moves.</source>
        <translation>Solo a un autómata finito se le puede exigir que sea completo, mínimo o sin transiciones ε.</translation>
    </message>
    <message>
        <source>Only a machine can be asked to be deterministic, or to have few states.</source>
        <translation>Solo a una máquina se le puede exigir que sea determinista o que tenga pocos estados.</translation>
    </message>
    <message>
        <source>Only a grammar can be asked to be in a normal form.</source>
        <translation>Solo a una gramática se le puede exigir que esté en una forma normal.</translation>
    </message>
    <message>
        <source>This needs a regular reference: a finite automaton, an expression or a regular grammar.</source>
        <translation>Esto necesita una referencia regular: un autómata finito, una expresión o una gramática regular.</translation>
    </message>
    <message>
        <source>This needs a context-free reference, and a Turing machine need not have such a language.</source>
        <translation>Esto necesita una referencia libre de contexto, y el lenguaje de una máquina de Turing no tiene por qué serlo.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs more than %Ln state(s).</source>
        <translation>
            <numerusform>Nadie podría resolverlo: un AFD así necesita más de %Ln estado.</numerusform>
            <numerusform>Nadie podría resolverlo: un AFD así necesita más de %Ln estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such an NFA needs at least %Ln state(s).</source>
        <translation>
            <numerusform>Nadie podría resolverlo: un AFN así necesita al menos %Ln estado.</numerusform>
            <numerusform>Nadie podría resolverlo: un AFN así necesita al menos %Ln estados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language has only %n word(s).</source>
        <translation>
            <numerusform>Nadie podría resolverlo: el lenguaje solo tiene %n palabra.</numerusform>
            <numerusform>Nadie podría resolverlo: el lenguaje solo tiene %n palabras.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language lacks only %n word(s).</source>
        <translation>
            <numerusform>Nadie podría resolverlo: al lenguaje solo le falta %n palabra.</numerusform>
            <numerusform>Nadie podría resolverlo: al lenguaje solo le faltan %n palabras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Aquí el algoritmo no tiene ningún paso que dar.</translation>
    </message>
    <message>
        <source>Nerode finds no way to win this game, so it cannot be set.</source>
        <translation>Nerode no encuentra la manera de ganar este juego, así que no se puede proponer como ejercicio.</translation>
    </message>
    <message>
        <source>Nerode cannot tell whether this can be solved, so try it yourself.</source>
        <translation>Nerode no puede saber si esto tiene solución, así que pruébelo usted.</translation>
    </message>
    <message>
        <source>It may have no ε-moves.</source>
        <translation>No puede tener transiciones ε.</translation>
    </message>
    <message>
        <source>It must be a regular grammar.</source>
        <translation>Debe ser una gramática regular.</translation>
    </message>
    <message>
        <source>It must be in Chomsky normal form.</source>
        <translation>Debe estar en forma normal de Chomsky.</translation>
    </message>
    <message>
        <source>It must be in Greibach normal form.</source>
        <translation>Debe estar en forma normal de Greibach.</translation>
    </message>
    <message numerus="yes">
        <source>Give %n word(s) in the language, and as many that are not in it.</source>
        <translation>
            <numerusform>Dé %n palabra que pertenezca al lenguaje y otra que no.</numerusform>
            <numerusform>Dé %n palabras que pertenezcan al lenguaje y otras tantas que no.</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer: %1.</source>
        <translation>Respuesta: %1.</translation>
    </message>
    <message>
        <source>Take the steps: %1, on %2.</source>
        <translation>Dé los pasos: %1, con %2.</translation>
    </message>
    <message>
        <source>Take the steps: %1.</source>
        <translation>Dé los pasos: %1.</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>Each student gets a variant of this sheet, so a copy needs the student’s name.</source>
        <translation>Cada estudiante recibe una variante de esta hoja, así que una copia necesita el nombre del estudiante.</translation>
    </message>
    <message>
        <source>Without sample words, Check will look only at the form. These problems have none: %1.</source>
        <translation>Sin palabras de muestra, Comprobar solo mirará la forma. Estos problemas no tienen ninguna: %1.</translation>
    </message>
    <message>
        <source>Variants need a finite automaton that the student is shown, or a word between backticks in the reference and in the task, as in (a|b)*`abb`.</source>
        <translation>Las variantes necesitan un autómata finito que se muestre al estudiante, o una palabra entre acentos graves en la referencia y en el enunciado, como en (a|b)*`abb`.</translation>
    </message>
    <message>
        <source>`%1` varies in the reference, so it must stand between backticks in the task too.</source>
        <translation>`%1` varía en la referencia, así que también debe ir entre acentos graves en el enunciado.</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>A variant for each student</source>
        <translation>Una variante para cada estudiante</translation>
    </message>
    <message>
        <source>Paste the students’ names, one on each line, as Moodle or Canvas has them.</source>
        <translation>Pegue los nombres de los estudiantes, uno por línea, tal como figuran en Moodle o Canvas.</translation>
    </message>
    <message>
        <source>Folder for the copies</source>
        <translation>Carpeta para las copias</translation>
    </message>
    <message>
        <source>Save a student’s copy</source>
        <translation>Guardar una copia para estudiantes</translation>
    </message>
    <message>
        <source>%1 for students</source>
        <translation>%1 para estudiantes</translation>
    </message>
    <message>
        <source>That is your own file, with the references. Give the copy another name.</source>
        <translation>Ese es su propio archivo, con las referencias. Dé otro nombre a la copia.</translation>
    </message>
    <message>
        <source>%1 with solutions</source>
        <translation>%1 con soluciones</translation>
    </message>
    <message>
        <source>The tab “%1”</source>
        <translation>La pestaña «%1»</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Tal como está</translation>
    </message>
    <message>
        <source>This is what your students will see. For practice, hand this file out. For marks, choose Learn ▸ Homework ▸ Save a student’s copy.</source>
        <translation>Esto es lo que verán sus estudiantes. Para practicar, reparta este archivo. Para poner nota, elija Aprender ▸ Tareas ▸ Guardar una copia para estudiantes.</translation>
    </message>
    <message>
        <source>Add a problem</source>
        <translation>Añadir un problema</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>hoja</translation>
    </message>
    <message>
        <source>Fresh problems</source>
        <translation>Problemas nuevos</translation>
    </message>
    <message>
        <source>Exercises and sheets</source>
        <translation>Ejercicios y hojas</translation>
    </message>
    <message>
        <source>Remove the problem</source>
        <translation>Quitar el problema</translation>
    </message>
    <message>
        <source>Move the problem</source>
        <translation>Mover el problema</translation>
    </message>
    <message>
        <source>Title of the sheet</source>
        <translation>Título de la hoja</translation>
    </message>
    <message>
        <source>This exercise has switched that command off.</source>
        <translation>Este ejercicio ha desactivado ese comando.</translation>
    </message>
    <message>
        <source>There are no names of students.</source>
        <translation>No hay nombres de estudiantes.</translation>
    </message>
    <message numerus="yes">
        <source>With %Ln state(s), it is too large for this page.</source>
        <translation>
            <numerusform>Con %Ln estado, es demasiado grande para esta página.</numerusform>
            <numerusform>Con %Ln estados, es demasiado grande para esta página.</numerusform>
        </translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Your answer, from %1:</source>
        <translation>Su respuesta, de %1:</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Puntos: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s).</source>
        <translation>
            <numerusform>%n jugada.</numerusform>
            <numerusform>%n jugadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;New sheet</source>
        <translation>&amp;Nueva hoja</translation>
    </message>
    <message>
        <source>&amp;Homework</source>
        <translation>&amp;Tareas</translation>
    </message>
    <message>
        <source>&amp;Add a problem…</source>
        <translation>&amp;Añadir un problema…</translation>
    </message>
    <message>
        <source>Add problems from &amp;files…</source>
        <translation>Añadir problemas &amp;desde archivos…</translation>
    </message>
    <message>
        <source>Move the problem &amp;earlier</source>
        <translation>&amp;Subir el problema</translation>
    </message>
    <message>
        <source>Move the problem &amp;later</source>
        <translation>&amp;Bajar el problema</translation>
    </message>
    <message>
        <source>&amp;Remove the problem</source>
        <translation>&amp;Quitar el problema</translation>
    </message>
    <message>
        <source>&amp;Title of the sheet…</source>
        <translation>Título de la &amp;hoja…</translation>
    </message>
    <message>
        <source>Save a student’s &amp;copy…</source>
        <translation>&amp;Guardar una copia para estudiantes…</translation>
    </message>
    <message>
        <source>Export as &amp;PDF…</source>
        <translation>Exportar como &amp;PDF…</translation>
    </message>
    <message>
        <source>Export as PDF with &amp;solutions…</source>
        <translation>Exportar como PDF con so&amp;luciones…</translation>
    </message>
    <message>
        <source>Mark the files of a class by this sheet, exercise or language</source>
        <translation>Corregir los archivos de una clase según esta hoja, este ejercicio o este lenguaje</translation>
    </message>
    <message>
        <source>&amp;Fresh problems</source>
        <translation>Problemas &amp;nuevos</translation>
    </message>
    <message>
        <source>Save the grades</source>
        <translation>Guardar las calificaciones</translation>
    </message>
    <message>
        <source>Folder for the feedback</source>
        <translation>Carpeta para los comentarios</translation>
    </message>
    <message>
        <source>gradebook</source>
        <translation>libro de calificaciones</translation>
    </message>
    <message>
        <source>Moodle’s grading worksheet</source>
        <translation>Hoja de calificaciones de Moodle</translation>
    </message>
    <message>
        <source>%1 (filled in)</source>
        <translation>%1 (rellenada)</translation>
    </message>
    <message>
        <source>grades</source>
        <translation>calificaciones</translation>
    </message>
    <message>
        <source>The picture of a task must be a PNG or a JPEG file of at most %1 MiB.</source>
        <translation>La imagen de un enunciado debe ser un archivo PNG o JPEG de %1 MiB como máximo.</translation>
    </message>
    <message>
        <source>Not answered: %L1.</source>
        <translation>Sin responder: %L1.</translation>
    </message>
    <message>
        <source>Files not counted: %L1.</source>
        <translation>Archivos no contados: %L1.</translation>
    </message>
    <message>
        <source>Your teacher has set this mark.</source>
        <translation>Esta nota la ha puesto tu docente.</translation>
    </message>
    <message>
        <source>From your teacher: %1</source>
        <translation>De tu docente: %1</translation>
    </message>
    <message>
        <source>Click %1, and see how it comes to be accepted. Either a step is wrong, or it should not be accepted where it ends.</source>
        <translation>Haz clic en %1 y mira cómo llega a aceptarse. O un paso está mal, o no debería aceptarse donde termina.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) wrongly listed.</source>
        <translation>
            <numerusform>%n palabra mal clasificada.</numerusform>
            <numerusform>%n palabras mal clasificadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>This command needs %1, which could not be started.</source>
        <translation>Este comando necesita %1, que no se pudo iniciar.</translation>
    </message>
    <message>
        <source>A transition is a source, a formula and a target, with spaces between them.</source>
        <translation>Una transición es un origen, una fórmula y un destino, separados por espacios.</translation>
    </message>
    <message>
        <source>The file is of the type %1. Only @NFA-explicit, @NFA-bits and @NFA can be read.</source>
        <translation>El archivo es del tipo %1. Solo se pueden leer @NFA-explicit, @NFA-bits y @NFA.</translation>
    </message>
    <message>
        <source>Reduced by simulation</source>
        <translation>Reducido por simulación</translation>
    </message>
    <message numerus="yes">
        <source>A state that can answer every move of another makes it needless beside it. That leaves %n state(s).</source>
        <translation>
            <numerusform>Un estado que puede responder a cada movimiento de otro lo hace innecesario a su lado. Queda %n estado.</numerusform>
            <numerusform>Un estado que puede responder a cada movimiento de otro lo hace innecesario a su lado. Quedan %n estados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reduce further by simulation</source>
        <translation>Reducir más por simulación</translation>
    </message>
    <message>
        <source>“%1” is no formula of variables, !, &amp; and |.</source>
        <translation>«%1» no es una fórmula de variables, !, &amp; y |.</translation>
    </message>
    <message>
        <source>These files of an earlier export are still there: %1.</source>
        <translation>Estos archivos de una exportación anterior siguen ahí: %1.</translation>
    </message>
    <message>
        <source>A frame has at most 64 million pixels, so the scale is %L1.</source>
        <translation>Un fotograma tiene como máximo 64 millones de píxeles, así que la escala es %L1.</translation>
    </message>
    <message>
        <source>An editor for automata and grammars. nerode-cli computes with them without a window.</source>
        <translation>Un editor de autómatas y gramáticas. nerode-cli calcula con ellos sin ventana.</translation>
    </message>
    <message>
        <source>Similar commands: %1.</source>
        <translation>Comandos parecidos: %1.</translation>
    </message>
    <message>
        <source>There is no such file. If this is an expression, put re: before it.</source>
        <translation>No existe ese archivo. Si es una expresión, ponga re: delante.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>The changed marks in %1 count only with --marks.</source>
        <translation>Las notas cambiadas de %1 solo cuentan con --marks.</translation>
    </message>
    <message>
        <source>This picture holds no automaton. Only those do that Nerode has exported with their automaton embedded.</source>
        <translation>Esta imagen no contiene ningún autómata. Solo lo contienen las que Nerode exportó con su autómata incrustado.</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Gramáticas</translation>
    </message>
    <message>
        <source>What students are shown is itself a right answer. Demand a form that it does not have, such as a minimal DFA.</source>
        <translation>Lo que se muestra a los estudiantes ya es una respuesta correcta. Exija una forma que no tenga, como un AFD mínimo.</translation>
    </message>
    <message>
        <source>The others are under “Conflicts”.</source>
        <translation>Los demás están en «Conflictos».</translation>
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
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nuevo…</translation>
    </message>
    <message>
        <source>Type a name to add a state</source>
        <translation>Escriba un nombre para añadir un estado</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Un estado necesita un nombre.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Ya hay otro estado llamado %1.</translation>
    </message>
    <message>
        <source>Add state</source>
        <translation>Añadir estado</translation>
    </message>
    <message>
        <source>Edit transitions</source>
        <translation>Editar transiciones</translation>
    </message>
    <message>
        <source>A table of more than %L1 states cannot be sorted.</source>
        <translation>No se puede ordenar una tabla de más de %L1 estados.</translation>
    </message>
</context>
<context>
    <name>nerode::Transport</name>
    <message>
        <source>First step (Home)</source>
        <translation>Primer paso (Inicio)</translation>
    </message>
    <message>
        <source>Step back (←)</source>
        <translation>Paso anterior (←)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Next step (→)</source>
        <translation>Paso siguiente (→)</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>Último paso (Fin)</translation>
    </message>
</context>
<context>
    <name>nerode::VerdictChip</name>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>%1, but it has a fault</source>
        <translation>%1, pero tiene un error</translation>
    </message>
    <message>
        <source>? Undecided</source>
        <translation>? Sin decidir</translation>
    </message>
    <message numerus="yes">
        <source>? Undecided after %Ln step(s)</source>
        <translation>
            <numerusform>? Sin decidir tras %Ln paso</numerusform>
            <numerusform>? Sin decidir tras %Ln pasos</numerusform>
        </translation>
    </message>
    <message>
        <source>✗ Loops</source>
        <translation>✗ Ciclo infinito</translation>
    </message>
    <message>
        <source>✓ As expected</source>
        <translation>✓ Es lo esperado</translation>
    </message>
    <message>
        <source>✗ Not as expected</source>
        <translation>✗ No es lo esperado</translation>
    </message>
    <message>
        <source>✓ Read to the end</source>
        <translation>✓ Leída entera</translation>
    </message>
    <message>
        <source>✗ Stuck</source>
        <translation>✗ Bloqueada</translation>
    </message>
    <message>
        <source>✓ Accepted</source>
        <translation>✓ Aceptada</translation>
    </message>
    <message>
        <source>✗ Rejected</source>
        <translation>✗ Rechazada</translation>
    </message>
</context>
<context>
    <name>nerode::WalkthroughPage</name>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Practicar</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Aplicar resultado</translation>
    </message>
    <message>
        <source>Put the result into the editor</source>
        <translation>Llevar el resultado al editor</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Mostrar la respuesta</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Exportar los pasos…</translation>
    </message>
    <message>
        <source>Take the next steps yourself</source>
        <translation>Dar los siguientes pasos por su cuenta</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · Esc goes back to the editor</source>
        <translation>← → paso · Mayús+← → pasos clave · F5 presenta · Espacio reproduce · Esc vuelve al editor</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · hover over a state to see where it comes from · Esc goes back to the editor</source>
        <translation>← → paso · Mayús+← → pasos clave · F5 presenta · Espacio reproduce · señala un estado para ver de dónde viene · Esc vuelve al editor</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Pasos clave</translation>
    </message>
    <message numerus="yes">
        <source>Stop only at the %n step(s) in which something comes, goes or splits</source>
        <translation>
            <numerusform>Detenerse solo en %n paso en que algo aparece, desaparece o se divide</numerusform>
            <numerusform>Detenerse solo en los %n pasos en que algo aparece, desaparece o se divide</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WholeRunPane</name>
    <message>
        <source>✓ accepts
✗ dies
= joins another</source>
        <translation>✓ acepta
✗ muere
= se une a otra</translation>
    </message>
    <message>
        <source>… goes on
Click to follow
a branch</source>
        <translation>… continúa
Haga clic para
seguir una rama</translation>
    </message>
</context>
<context>
    <name>nerode::WordChips</name>
    <message numerus="yes">
        <source>Run this word of %Ln symbol(s)</source>
        <translation>
            <numerusform>Ejecutar esta palabra de %Ln símbolo</numerusform>
            <numerusform>Ejecutar esta palabra de %Ln símbolos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WordTrial</name>
    <message>
        <source>Keep as tests</source>
        <translation>Conservar como pruebas</translation>
    </message>
    <message>
        <source>Words that were run</source>
        <translation>Palabras ejecutadas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>From now on, expect these verdicts</source>
        <translation>A partir de ahora, esperar estos veredictos</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptada</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rechazada</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>%L1 of %L2 accepted</source>
        <translation>%L1 de %L2 aceptadas</translation>
    </message>
</context>
<context>
    <name>nerode::WordsPage</name>
    <message>
        <source>Words in the language</source>
        <translation>Palabras que pertenecen al lenguaje</translation>
    </message>
    <message>
        <source>Words that are not in it</source>
        <translation>Palabras que no pertenecen a él</translation>
    </message>
    <message>
        <source>Put commas between the words. The empty word is ε, or \e.</source>
        <translation>Separe las palabras con comas. La palabra vacía es ε o \e.</translation>
    </message>
</context>
<context>
    <name>nerode::Workspace</name>
    <message>
        <source>Open tabs</source>
        <translation>Pestañas abiertas</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sin título</translation>
    </message>
    <message>
        <source>untitled %1</source>
        <translation>sin título %1</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Cerrar pestaña</translation>
    </message>
</context>
</TS>
