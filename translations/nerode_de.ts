<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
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
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>such as a, b</source>
        <translation>z. B. a, b</translation>
    </message>
    <message>
        <source>Change alphabet</source>
        <translation>Alphabet ändern</translation>
    </message>
    <message>
        <source>Symbols that transitions read stay in the alphabet: %1.</source>
        <translation>Symbole, die von Übergängen gelesen werden, bleiben im Alphabet: %1.</translation>
    </message>
</context>
<context>
    <name>nerode::AnswerDialog</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Click a word to run it.</source>
        <translation>Klicken Sie auf ein Wort, um seinen Lauf zu sehen.</translation>
    </message>
    <message>
        <source>&amp;Edit in a tab</source>
        <translation>In einem Tab &amp;bearbeiten</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Write the table that is shown as LaTeX, or the picture to a file</source>
        <translation>Die angezeigte Tabelle als LaTeX oder das Bild in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Drag to move the picture, and turn the wheel with Ctrl to zoom</source>
        <translation>Ziehen verschiebt das Bild, das Mausrad mit Strg zoomt</translation>
    </message>
</context>
<context>
    <name>nerode::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1… %2</source>
        <translation>%1… %2</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop, and take the best so far</source>
        <translation>Anhalten und das bisher Beste übernehmen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>nerode::BesidePane</name>
    <message>
        <source>Edit this one</source>
        <translation>Diesen bearbeiten</translation>
    </message>
    <message>
        <source>Stop showing it here</source>
        <translation>Hier nicht mehr zeigen</translation>
    </message>
</context>
<context>
    <name>nerode::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Add state</source>
        <translation>Zustand hinzufügen</translation>
    </message>
    <message>
        <source>Enter confirms · Esc cancels</source>
        <translation>Enter bestätigt · Esc bricht ab</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Endzustand umschalten</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Verrücken</translation>
    </message>
    <message>
        <source>Back to the drawing</source>
        <translation>Zurück zur Zeichnung</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Zustand einfügen</translation>
    </message>
</context>
<context>
    <name>nerode::CommandPalette</name>
    <message>
        <source>Find a command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Find a command…</source>
        <translation>Befehl suchen…</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>No command has that name.</source>
        <translation>Kein Befehl heißt so.</translation>
    </message>
    <message>
        <source>↑ ↓ choose · Enter runs · Esc closes</source>
        <translation>↑ ↓ wählen · Enter führt aus · Esc schließt</translation>
    </message>
    <message>
        <source>This needs an automaton, or another selection.</source>
        <translation>Dafür ist ein Automat oder eine andere Auswahl nötig.</translation>
    </message>
</context>
<context>
    <name>nerode::DemandsRow</name>
    <message>
        <source>&amp;complete</source>
        <translation>&amp;vollständig</translation>
    </message>
    <message>
        <source>&amp;minimal</source>
        <translation>&amp;minimal</translation>
    </message>
    <message>
        <source>without ε-moves</source>
        <translation>ohne ε-Übergänge</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Höchstzahl der Zustände</translation>
    </message>
    <message>
        <source>Any number of states</source>
        <translation>Beliebig viele Zustände</translation>
    </message>
    <message>
        <source>Form of the grammar</source>
        <translation>Form der Grammatik</translation>
    </message>
    <message>
        <source>context-free</source>
        <translation>kontextfrei</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regulär</translation>
    </message>
    <message>
        <source>in Chomsky normal form</source>
        <translation>in Chomsky-Normalform</translation>
    </message>
    <message>
        <source>in Greibach normal form</source>
        <translation>in Greibach-Normalform</translation>
    </message>
    <message>
        <source>a &amp;DFA</source>
        <translation>ein &amp;DEA</translation>
    </message>
    <message>
        <source>Deterministic</source>
        <translation>Deterministisch</translation>
    </message>
</context>
<context>
    <name>nerode::DiagramView</name>
    <message numerus="yes">
        <source>%Ln trap state(s) hidden</source>
        <translation>
            <numerusform>%Ln Fangzustand ausgeblendet</numerusform>
            <numerusform>%Ln Fangzustände ausgeblendet</numerusform>
        </translation>
    </message>
    <message>
        <source>The run is in a hidden trap</source>
        <translation>Der Lauf ist in einem ausgeblendeten Fangzustand</translation>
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
        <translation>Beschriftungen aufteilen</translation>
    </message>
    <message>
        <source>Split labels</source>
        <translation>Beschriftungen aufteilen</translation>
    </message>
    <message>
        <source>No label holds a list or a typed λ or ε.</source>
        <translation>Keine Beschriftung enthält eine Liste oder ein eingetipptes λ oder ε.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the labels of %n edge(s).</source>
        <translation>
            <numerusform>Die Beschriftung von %n Kante wurde geändert.</numerusform>
            <numerusform>Die Beschriftungen von %n Kanten wurden geändert.</numerusform>
        </translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this automaton is too large to draw. It is in the table, and every operation works on it. Select a state there to see its neighbours.</source>
        <translation>Mit %L1 Zuständen und %L2 Kanten ist dieser Automat zu groß zum Zeichnen. Er steht in der Tabelle, und jede Operation arbeitet mit ihm. Ein dort gewählter Zustand erscheint mit seinen Nachbarn.</translation>
    </message>
</context>
<context>
    <name>nerode::ExerciseDialog</name>
    <message>
        <source>Make an exercise</source>
        <translation>Aufgabe erstellen</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Aufgabe ändern</translation>
    </message>
    <message>
        <source>Accept the words that…</source>
        <translation>Akzeptieren Sie die Wörter, die…</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>T&amp;ask</source>
        <translation>&amp;Aufgabenstellung</translation>
    </message>
    <message>
        <source>It must be</source>
        <translation>Verlangt wird</translation>
    </message>
    <message>
        <source>Sho&amp;w the reference, as something to convert or to read</source>
        <translation>Musterlösung zum Umwandeln oder Lesen &amp;zeigen</translation>
    </message>
    <message>
        <source>Switch &amp;off the commands and hints that would solve it</source>
        <translation>&amp;Befehle und Hinweise abschalten, die die Aufgabe lösen würden</translation>
    </message>
    <message>
        <source>Give each student a &amp;variant</source>
        <translation>&amp;Jeder Person eine Variante geben</translation>
    </message>
    <message>
        <source>Your file holds the reference. Learn ▸ Homework makes a copy for students that does not.</source>
        <translation>Ihre Datei enthält die Musterlösung. Lernen ▸ Hausaufgaben erstellt für Studierende eine Kopie ohne sie.</translation>
    </message>
    <message>
        <source>Mathematics such as a^n, q_0 and \Sigma is set in type.</source>
        <translation>Mathematik wie a^n, q_0 und \Sigma wird als Formel gesetzt.</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Punkte</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy, such as ε, a, abb</source>
        <translation>Die Wörter, die „Prüfen“ in der Kopie für Studierende testet, etwa ε, a, abb</translation>
    </message>
    <message>
        <source>The student &amp;gives</source>
        <translation>Ab&amp;gegeben wird</translation>
    </message>
    <message>
        <source>Algor&amp;ithm</source>
        <translation>Algor&amp;ithmus</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Words of each sort</source>
        <translation>Wörter je Sorte</translation>
    </message>
    <message>
        <source>Sample words</source>
        <translation>Beispielwörter</translation>
    </message>
    <message>
        <source>An automaton that is shown gets other transitions. In a typed reference and in the task, a word between backticks, such as `abb`, becomes another.</source>
        <translation>Ein gezeigter Automat erhält andere Übergänge. In einer eingetippten Musterlösung und in der Aufgabenstellung wird ein Wort zwischen Backticks, etwa `abb`, durch ein anderes ersetzt.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Add a picture…</source>
        <translation>Bild hinzufügen…</translation>
    </message>
    <message>
        <source>Remove the picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>No algorithm has steps to take on this kind of reference.</source>
        <translation>Für diese Art von Musterlösung hat kein Algorithmus Schritte auszuführen.</translation>
    </message>
</context>
<context>
    <name>nerode::ExercisePanel</name>
    <message>
        <source>Wrongly accepted</source>
        <translation>Fälschlich akzeptiert</translation>
    </message>
    <message>
        <source>Wrongly rejected</source>
        <translation>Fälschlich verworfen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Press Check when you are ready.</source>
        <translation>Klicken Sie auf „Prüfen“, wenn Sie so weit sind.</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Aufgabe: %1</translation>
    </message>
    <message>
        <source>✓ Correct</source>
        <translation>✓ Richtig</translation>
    </message>
    <message>
        <source>✗ Not yet</source>
        <translation>✗ Noch nicht</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>Noch ein Hinweis</translation>
    </message>
    <message>
        <source>Commands that would solve it are off.</source>
        <translation>Befehle, die sie lösen würden, sind abgeschaltet.</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Kein Fehler gefunden</translation>
    </message>
</context>
<context>
    <name>nerode::ExportDialog</name>
    <message>
        <source>%L1 × %L2 pixels.</source>
        <translation>%L1 × %L2 Pixel.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Only the &amp;selection</source>
        <translation>Nur die &amp;Auswahl</translation>
    </message>
    <message>
        <source>&amp;Transparent background</source>
        <translation>&amp;Transparenter Hintergrund</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>Nerode can then open the picture for editing. Its tests are inside too.</source>
        <translation>Nerode kann das Bild dann zum Bearbeiten öffnen. Auch die Tests werden eingebettet.</translation>
    </message>
    <message>
        <source>E&amp;mbed the automaton</source>
        <translation>Automaten ein&amp;betten</translation>
    </message>
    <message>
        <source>Width at most</source>
        <translation>Breite höchstens</translation>
    </message>
    <message>
        <source>The text of an A4 article is %L1 cm wide.</source>
        <translation>Der Text eines A4-Artikels ist %L1 cm breit.</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source>&amp;Arrange the states for this width</source>
        <translation>Zustände für diese &amp;Breite anordnen</translation>
    </message>
</context>
<context>
    <name>nerode::ExpressionPage</name>
    <message numerus="yes">
        <source>Its automaton has %Ln state(s), over %1.</source>
        <translation>
            <numerusform>Sein Automat hat %Ln Zustand, über %1.</numerusform>
            <numerusform>Sein Automat hat %Ln Zustände, über %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 liegt in der Sprache.</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 liegt nicht in der Sprache.</translation>
    </message>
    <message>
        <source>It is too large to draw while you type.</source>
        <translation>Er ist zu groß, um beim Tippen gezeichnet zu werden.</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Kürzeste Wörter</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Kein Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
    <message>
        <source>Type an expression, and its automaton appears on the right.</source>
        <translation>Geben Sie einen Ausdruck ein, dann erscheint rechts sein Automat.</translation>
    </message>
    <message>
        <source>| is union · * repeats · ? is optional · ε is the empty word · a line “# alphabet: a, b” says what Σ is</source>
        <translation>| ist Vereinigung · * wiederholt · ? ist optional · ε ist das leere Wort · eine Zeile „# alphabet: a, b“ legt Σ fest</translation>
    </message>
</context>
<context>
    <name>nerode::FactsPanel</name>
    <message>
        <source>Shortest words</source>
        <translation>Kürzeste Wörter</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Mehrdeutigkeit</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Das ist zu aufwendig, um es während des Bearbeitens zu berechnen, und daher nicht bekannt.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) of %1 not passed</source>
        <translation>
            <numerusform>%n Test von %1 nicht bestanden</numerusform>
            <numerusform>%n Tests von %1 nicht bestanden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n test(s) passed.</source>
        <translation>
            <numerusform>%n Test bestanden.</numerusform>
            <numerusform>%n Tests bestanden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The grammar derives no word.</source>
        <translation>Die Grammatik erzeugt kein Wort.</translation>
    </message>
    <message>
        <source>Ambiguous: click to see two trees</source>
        <translation>Mehrdeutig: Ein Klick zeigt zwei Bäume</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees.</source>
        <translation>Kein Wort bis zur Länge %1 hat zwei Syntaxbäume.</translation>
    </message>
</context>
<context>
    <name>nerode::FileController</name>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
</context>
<context>
    <name>nerode::FileFollower</name>
    <message>
        <source>The file has changed on disk, and can no longer be read. %1</source>
        <translation>Die Datei wurde auf dem Datenträger geändert und ist nicht mehr lesbar. %1</translation>
    </message>
    <message>
        <source>The file has changed on disk, and you have unsaved changes here.</source>
        <translation>Die Datei wurde auf dem Datenträger geändert, und Sie haben hier ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Load the file</source>
        <translation>Datei laden</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Meine Fassung behalten</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>The file changed on disk, and has been loaded again.</source>
        <translation>Die Datei wurde auf dem Datenträger geändert und daher neu geladen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>The file has been moved or deleted. Save to keep your work.</source>
        <translation>Die Datei wurde verschoben oder gelöscht. Speichern Sie, um Ihre Arbeit zu behalten.</translation>
    </message>
    <message>
        <source>The file has changed on disk, and now holds another kind: %1. Close this tab to open it.</source>
        <translation>Die Datei wurde auf dem Datenträger geändert und enthält nun eine andere Art: %1. Schließen Sie diesen Tab, um sie zu öffnen.</translation>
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
        <translation>So gelesen, enthält die Datei eine andere Art: %1.</translation>
    </message>
    <message>
        <source>The file was read as %1.</source>
        <translation>Die Datei wurde als %1 gelesen.</translation>
    </message>
</context>
<context>
    <name>nerode::FileSaver</name>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Another program has changed “%1”. Saving will overwrite those changes.</source>
        <translation>Ein anderes Programm hat „%1“ geändert. Beim Speichern werden diese Änderungen überschrieben.</translation>
    </message>
    <message>
        <source>File changed</source>
        <translation>Datei geändert</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>Your work is still here, and the file is as it was.</source>
        <translation>Ihre Arbeit ist noch da, und die Datei ist unverändert.</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to “%1” before it closes?</source>
        <translation>Änderungen an „%1“ vor dem Schließen speichern?</translation>
    </message>
    <message>
        <source>“%1” holds the automaton from before “%2”. Save the result under a new name, to keep both?</source>
        <translation>„%1“ enthält den Automaten von vor „%2“. Das Ergebnis unter neuem Namen speichern, um beide zu behalten?</translation>
    </message>
    <message>
        <source>Save the result</source>
        <translation>Ergebnis speichern</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Save all</source>
        <translation>Alle speichern</translation>
    </message>
    <message>
        <source>Keep for next time</source>
        <translation>Fürs nächste Mal behalten</translation>
    </message>
    <message>
        <source>There are unsaved changes in %1. Nerode can keep them, and bring them back at its next start, but without what Undo could bring back.</source>
        <translation>In %1 gibt es ungespeicherte Änderungen. Nerode kann sie aufbewahren und beim nächsten Start wieder öffnen, aber ohne das, was Rückgängig zurückholen könnte.</translation>
    </message>
</context>
<context>
    <name>nerode::FindingList</name>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
</context>
<context>
    <name>nerode::FormDialog</name>
    <message numerus="yes">
        <source>%Ln state(s), over %1.</source>
        <translation>
            <numerusform>%Ln Zustand, über %1.</numerusform>
            <numerusform>%Ln Zustände, über %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>This is too large to try out while you type.</source>
        <translation>Das ist zu groß, um es schon beim Tippen auszuprobieren.</translation>
    </message>
</context>
<context>
    <name>nerode::GivenPane</name>
    <message>
        <source>The picture of the task</source>
        <translation>Das Bild zur Aufgabenstellung</translation>
    </message>
    <message>
        <source>Given: %1</source>
        <translation>Gegeben: %1</translation>
    </message>
</context>
<context>
    <name>nerode::GradePane</name>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ Dasselbe wie %1.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Your remark for the student</source>
        <translation>Ihre Anmerkung für diese Person</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück auf %1</translation>
    </message>
    <message numerus="yes">
        <source>The same for all %n with this mistake</source>
        <translation>
            <numerusform>Dasselbe für %n Person mit diesem Fehler</numerusform>
            <numerusform>Dasselbe für alle %n mit diesem Fehler</numerusform>
        </translation>
    </message>
    <message>
        <source>Previous student</source>
        <translation>Vorherige Person</translation>
    </message>
    <message>
        <source>Next student</source>
        <translation>Nächste Person</translation>
    </message>
    <message>
        <source>Open the answer in a tab, with its first wrong word</source>
        <translation>Die Antwort mit ihrem ersten falschen Wort in einem Tab öffnen</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Punkte</translation>
    </message>
    <message>
        <source>The file that is shown</source>
        <translation>Die angezeigte Datei</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>The answer that counts</source>
        <translation>Die Antwort, die zählt</translation>
    </message>
    <message>
        <source>Not counted: %1</source>
        <translation>Nicht gewertet: %1</translation>
    </message>
    <message>
        <source>Nerode cannot show this file: %1</source>
        <translation>Nerode kann diese Datei nicht anzeigen: %1</translation>
    </message>
    <message>
        <source>Show the picture larger</source>
        <translation>Das Bild größer zeigen</translation>
    </message>
</context>
<context>
    <name>nerode::GradesModel</name>
    <message>
        <source>Remarks</source>
        <translation>Anmerkungen</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>≡ The same as %1.</source>
        <translation>≡ Dasselbe wie %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) not counted.</source>
        <translation>
            <numerusform>%n Datei nicht gewertet.</numerusform>
            <numerusform>%n Dateien nicht gewertet.</numerusform>
        </translation>
    </message>
    <message>
        <source>A notice on %1.</source>
        <translation>Ein Hinweis zu %1.</translation>
    </message>
</context>
<context>
    <name>nerode::GradingPage</name>
    <message>
        <source>be a DFA</source>
        <translation>DEA</translation>
    </message>
    <message>
        <source>be a complete DFA</source>
        <translation>vollständiger DEA</translation>
    </message>
    <message>
        <source>be a minimal DFA</source>
        <translation>minimaler DEA</translation>
    </message>
    <message>
        <source>Read a JFLAP label a,b as “a or b”</source>
        <translation>JFLAP-Beschriftung a,b als „a oder b“ lesen</translation>
    </message>
    <message>
        <source>Grading: %1</source>
        <translation>Bewertung: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Folder of submissions</source>
        <translation>Ordner mit Abgaben</translation>
    </message>
    <message>
        <source>Each must also</source>
        <translation>Außerdem verlangt:</translation>
    </message>
    <message>
        <source>Unless it must be complete too, it may leave the trap state out</source>
        <translation>Der Fangzustand darf fehlen, sofern nicht auch Vollständigkeit verlangt ist</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Click a mark to read its feedback or change it · Alt+← and Alt+→ go through the students · a double click opens the answer</source>
        <translation>Klick auf eine Bewertung, um ihr Feedback zu lesen oder sie zu ändern · Alt+← und Alt+→ blättern durch die Studierenden · Doppelklick öffnet die Antwort</translation>
    </message>
    <message>
        <source>Choose a ZIP or files…</source>
        <translation>ZIP oder Dateien wählen…</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Abgaben</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>A feedback PDF for each student…</source>
        <translation>Ein Feedback-PDF für jede Person…</translation>
    </message>
    <message>
        <source>Gradebook as CSV…</source>
        <translation>Notenliste als CSV…</translation>
    </message>
    <message>
        <source>Fill in Moodle’s grading worksheet…</source>
        <translation>Moodles Bewertungstabelle ausfüllen…</translation>
    </message>
    <message>
        <source>Gradescope’s results for this student…</source>
        <translation>Gradescope-Ergebnisse für diese Person…</translation>
    </message>
    <message>
        <source>All details as CSV…</source>
        <translation>Alle Details als CSV…</translation>
    </message>
    <message>
        <source>Grading</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Choose the submissions, or drop them here. They are marked by “%1”, as it was when this tab opened.</source>
        <translation>Wählen Sie die Abgaben, oder ziehen Sie sie hierher. Bewertet wird nach „%1“, mit dem Stand beim Öffnen dieses Tabs.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln student(s), with %1 of %2 points on average.</source>
        <translation>
            <numerusform>%Ln Person, mit durchschnittlich %1 von %2 Punkten.</numerusform>
            <numerusform>%Ln Studierende, mit durchschnittlich %1 von %2 Punkten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your changes are kept in %1.</source>
        <translation>Ihre Änderungen werden in %1 gespeichert.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) got this mark and remark.</source>
        <translation>
            <numerusform>%n Person hat diese Punkte und Bemerkung erhalten.</numerusform>
            <numerusform>%n Personen haben diese Punkte und Bemerkung erhalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Zurücknehmen</translation>
    </message>
</context>
<context>
    <name>nerode::GrammarPage</name>
    <message>
        <source>Step by step</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Export the tree…</source>
        <translation>Baum exportieren…</translation>
    </message>
    <message>
        <source>One rule a line, as in S -&gt; aB | ε · capitals are variables · a left side may have several symbols, as in a B -&gt; a b</source>
        <translation>Eine Regel pro Zeile, z. B. S -&gt; aB | ε · Großbuchstaben sind Variablen · links dürfen mehrere Symbole stehen, z. B. a B -&gt; a b</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Linksableitung</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Rechtsableitung</translation>
    </message>
    <message>
        <source>The most forms to try</source>
        <translation>Höchstzahl der zu prüfenden Satzformen</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Syntaxbaum</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>Forms to try:</source>
        <translation>Höchstzahl der Satzformen:</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Selbst üben</translation>
    </message>
    <message>
        <source>Keep as a test</source>
        <translation>Als Test behalten</translation>
    </message>
    <message>
        <source>From now on, expect this verdict. The test is a comment in the text, where you can change it</source>
        <translation>Ab jetzt dieses Urteil erwarten. Der Test ist ein Kommentar im Text, wo Sie ihn ändern können</translation>
    </message>
    <message>
        <source>Derive the word yourself, by choosing the rules</source>
        <translation>Leiten Sie das Wort selbst ab, indem Sie die Regeln wählen</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Umformen</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Syntaxanalyse</translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation>%1-Tabelle</translation>
    </message>
    <message>
        <source>Watch %1 on the word</source>
        <translation>%1 am Wort verfolgen</translation>
    </message>
    <message>
        <source>Add a test</source>
        <translation>Test hinzufügen</translation>
    </message>
    <message>
        <source>It gets a stack only if the grammar is not regular</source>
        <translation>Einen Keller erhält er nur, wenn die Grammatik nicht regulär ist</translation>
    </message>
</context>
<context>
    <name>nerode::HandoutDialog</name>
    <message>
        <source>&amp;Dark colours</source>
        <translation>&amp;Dunkle Farben</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Schritte exportieren</translation>
    </message>
    <message numerus="yes">
        <source>All %Ln step(s)</source>
        <translation>
            <numerusform>%Ln Schritt</numerusform>
            <numerusform>Alle %Ln Schritte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln key step(s)</source>
        <translation>
            <numerusform>%Ln Hauptschritt</numerusform>
            <numerusform>Die %Ln Hauptschritte</numerusform>
        </translation>
    </message>
    <message>
        <source>Step to preview</source>
        <translation>Schritt in der Vorschau</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation>&amp;Schritte</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>The slides are set by LaTeX, and show one line of the pseudocode.</source>
        <translation>Die Folien setzt LaTeX; sie zeigen eine Zeile des Pseudocodes.</translation>
    </message>
</context>
<context>
    <name>nerode::InlineEditor</name>
    <message>
        <source>%1 · Shift+Enter takes it as typed</source>
        <translation>%1 · Umschalt+Eingabe nimmt es wörtlich</translation>
    </message>
</context>
<context>
    <name>nerode::KeptCorrections</name>
    <message>
        <source>%1 cannot be read, so your changes of marks are not kept. %2</source>
        <translation>%1 kann nicht gelesen werden, daher werden Ihre Änderungen an den Bewertungen nicht gespeichert. %2</translation>
    </message>
    <message>
        <source>Your changes of marks could not be kept. %1</source>
        <translation>Ihre Änderungen an den Bewertungen konnten nicht gespeichert werden. %1</translation>
    </message>
</context>
<context>
    <name>nerode::LanguageChooser</name>
    <message>
        <source>An expression</source>
        <translation>Ein Ausdruck</translation>
    </message>
    <message>
        <source>A grammar</source>
        <translation>Eine Grammatik</translation>
    </message>
    <message>
        <source>A set</source>
        <translation>Eine Menge</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Any that the reference does not use, as in c, d</source>
        <translation>Solche, die die Musterlösung nicht verwendet, etwa c, d</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>Muster&amp;lösung</translation>
    </message>
    <message>
        <source>&amp;Expression</source>
        <translation>A&amp;usdruck</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>More &amp;symbols</source>
        <translation>&amp;Weitere Symbole</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
</context>
<context>
    <name>nerode::LanguagePanel</name>
    <message>
        <source>Complete DFA</source>
        <translation>Vollständiger DEA</translation>
    </message>
    <message>
        <source>Partial DFA</source>
        <translation>Partieller DEA</translation>
    </message>
    <message>
        <source>NFA</source>
        <translation>NEA</translation>
    </message>
    <message>
        <source>%1-NFA</source>
        <translation>%1-NEA</translation>
    </message>
    <message>
        <source>The language is empty.</source>
        <translation>Die Sprache ist leer.</translation>
    </message>
    <message>
        <source>The language is finite.</source>
        <translation>Die Sprache ist endlich.</translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation>Die Sprache ist unendlich.</translation>
    </message>
    <message>
        <source>Shortest accepted</source>
        <translation>Kürzeste akzeptierte</translation>
    </message>
    <message>
        <source>Shortest rejected</source>
        <translation>Kürzeste verworfene</translation>
    </message>
    <message>
        <source>An expression for the language</source>
        <translation>Ein Ausdruck für die Sprache</translation>
    </message>
    <message>
        <source>As you draw, this panel tells what the automaton accepts.</source>
        <translation>Während Sie zeichnen, steht hier, was der Automat akzeptiert.</translation>
    </message>
    <message>
        <source>Looking for the minimal DFA…</source>
        <translation>Minimaler DEA wird gesucht…</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln Zustand</numerusform>
            <numerusform>%Ln Zustände</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln transition(s)</source>
        <translation>
            <numerusform>%Ln Übergang</numerusform>
            <numerusform>%Ln Übergänge</numerusform>
        </translation>
    </message>
    <message>
        <source>L = %1</source>
        <translation>L = %1</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Kein Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation>Dieser DEA ist minimal.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s) and a trap.</source>
        <translation>
            <numerusform>Der minimale DEA hat %Ln Zustand und einen Fangzustand.</numerusform>
            <numerusform>Der minimale DEA hat %Ln Zustände und einen Fangzustand.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %Ln state(s).</source>
        <translation>
            <numerusform>Der minimale DEA hat %Ln Zustand.</numerusform>
            <numerusform>Der minimale DEA hat %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is universal.</source>
        <translation>Die Sprache ist universell.</translation>
    </message>
    <message>
        <source>Every word over the alphabet is accepted.</source>
        <translation>Jedes Wort über dem Alphabet wird akzeptiert.</translation>
    </message>
    <message>
        <source>The DFA is too large to build while you edit. Minimize will try it.</source>
        <translation>Der DEA ist zu groß, um ihn während des Bearbeitens zu konstruieren. „Minimieren“ versucht es.</translation>
    </message>
    <message>
        <source>None was found, but the search was cut short.</source>
        <translation>Nichts gefunden, aber die Suche wurde vorzeitig beendet.</translation>
    </message>
</context>
<context>
    <name>nerode::MachinePanel</name>
    <message>
        <source>Shortest accepted</source>
        <translation>Kürzeste akzeptierte</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln Zustand</numerusform>
            <numerusform>%Ln Zustände</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln transition(s)</source>
        <translation>
            <numerusform>%Ln Übergang</numerusform>
            <numerusform>%Ln Übergänge</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Das ist zu aufwendig, um es während des Bearbeitens zu berechnen, und daher nicht bekannt.</translation>
    </message>
    <message>
        <source>Shortest inputs</source>
        <translation>Kürzeste Eingaben</translation>
    </message>
    <message>
        <source>No accepted word was found.</source>
        <translation>Es wurde kein akzeptiertes Wort gefunden.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Zeichnen Sie zuerst einen Zustand.</translation>
    </message>
    <message>
        <source>Short accepted words</source>
        <translation>Kurze akzeptierte Wörter</translation>
    </message>
</context>
<context>
    <name>nerode::MainWindow</name>
    <message>
        <source>&amp;Find a command…</source>
        <translation>&amp;Befehl suchen…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Nerode</source>
        <translation>Über &amp;Nerode</translation>
    </message>
    <message>
        <source>About Nerode</source>
        <translation>Über Nerode</translation>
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
        <translation>Nerode %1, ein Editor für Automaten und Grammatiken.

Er ist mit Qt und Graphviz gebaut.</translation>
    </message>
</context>
<context>
    <name>nerode::ManualWindow</name>
    <message>
        <source>Nerode’s manual</source>
        <translation>Handbuch zu Nerode (auf Englisch)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Nothing found. The manual is in English.</source>
        <translation>Nichts gefunden. Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>nerode::MistakeTree</name>
    <message>
        <source>Mistakes</source>
        <translation>Fehler</translation>
    </message>
    <message numerus="yes">
        <source>Problem %1 · %n student(s)</source>
        <translation>
            <numerusform>Aufgabe %1 · %n Person</numerusform>
            <numerusform>Aufgabe %1 · %n Personen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::MoveForm</name>
    <message>
        <source>None of them</source>
        <translation>Nichts davon</translation>
    </message>
</context>
<context>
    <name>nerode::NeighbourhoodView</name>
    <message>
        <source>Show the whole automaton</source>
        <translation>Den ganzen Automaten zeigen</translation>
    </message>
    <message>
        <source>Neighbours of the selected state</source>
        <translation>Nachbarn des gewählten Zustands</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more neighbour(s) not shown.</source>
        <translation>
            <numerusform>%Ln weiterer Nachbar wird nicht gezeigt.</numerusform>
            <numerusform>%Ln weitere Nachbarn werden nicht gezeigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a neighbour to go on from there.</source>
        <translation>Ein Klick auf einen Nachbarn führt dorthin.</translation>
    </message>
</context>
<context>
    <name>nerode::OperationRunner</name>
    <message>
        <source>Word to run</source>
        <translation>Eingabewort</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Wird angeordnet</translation>
    </message>
    <message>
        <source>The diagram was edited while it was being arranged, so it was left as it is.</source>
        <translation>Das Diagramm wurde während des Anordnens bearbeitet und bleibt deshalb, wie es ist.</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
</context>
<context>
    <name>nerode::OptionForm</name>
    <message>
        <source>such as %1</source>
        <translation>z. B. %1</translation>
    </message>
</context>
<context>
    <name>nerode::PaneControls</name>
    <message>
        <source>Follow the steps again</source>
        <translation>Wieder den Schritten folgen</translation>
    </message>
    <message>
        <source>Fold this pane away</source>
        <translation>Diesen Bereich einklappen</translation>
    </message>
    <message>
        <source>Maximise this pane, or bring the others back</source>
        <translation>Diesen Bereich maximieren oder die anderen zurückholen</translation>
    </message>
    <message>
        <source>Show: %1</source>
        <translation>Zeigen: %1</translation>
    </message>
    <message>
        <source>&amp;Maximise</source>
        <translation>&amp;Maximieren</translation>
    </message>
</context>
<context>
    <name>nerode::PhotoView</name>
    <message>
        <source>The picture is damaged, or too large to show.</source>
        <translation>Das Bild ist beschädigt oder zu groß, um es anzuzeigen.</translation>
    </message>
    <message>
        <source>The picture that was handed in</source>
        <translation>Das abgegebene Bild</translation>
    </message>
</context>
<context>
    <name>nerode::PicturePreview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>nerode::PracticePage</name>
    <message>
        <source>Esc goes back to the editor</source>
        <translation>Esc führt zurück zum Editor</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Vormachen</translation>
    </message>
    <message>
        <source>Watch instead</source>
        <translation>Nur zusehen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Zu Ende führen</translation>
    </message>
    <message>
        <source>Take back my last answer</source>
        <translation>Letzte Antwort zurücknehmen</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Schritte exportieren…</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Ergebnis übernehmen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Done. Right: %L1. Wrong: %L2. Steps shown to you: %L3.</source>
        <translation>Fertig. Richtig: %L1. Falsch: %L2. Vorgemachte Schritte: %L3.</translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Hier hat der Algorithmus keinen Schritt auszuführen.</translation>
    </message>
    <message>
        <source>The first letter of an answer gives it · Esc goes back to the editor</source>
        <translation>Zum Antworten genügt der Anfangsbuchstabe · Esc führt zurück zum Editor</translation>
    </message>
    <message>
        <source>Click states in the diagram or the partition, cells in the table, or the choices below · Enter checks</source>
        <translation>Zustände im Diagramm oder in der Partition, Tabellenzellen oder die Auswahl unten anklicken · Eingabe prüft</translation>
    </message>
    <message>
        <source>Choose or type your answer below · Enter checks</source>
        <translation>Wählen oder tippen Sie unten Ihre Antwort · Eingabe prüft</translation>
    </message>
    <message>
        <source>Take this step</source>
        <translation>Diesen Schritt ausführen</translation>
    </message>
</context>
<context>
    <name>nerode::ProblemBar</name>
    <message>
        <source>Answered: %1 of %2</source>
        <translation>Beantwortet: %1 von %2</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Add a problem…</source>
        <translation>Aufgabe hinzufügen…</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
</context>
<context>
    <name>nerode::PropertiesForm</name>
    <message>
        <source>Edit the text…</source>
        <translation>Text bearbeiten…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Change output</source>
        <translation>Ausgabe ändern</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>Change caption</source>
        <translation>Untertitel ändern</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Beschriftung ändern</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Toggle initial</source>
        <translation>Startzustand umschalten</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Endzustand umschalten</translation>
    </message>
    <message>
        <source>Select a state to see the words that lead into it and out of it. Select two, with Shift, to see a word that tells them apart.</source>
        <translation>Wählen Sie einen Zustand, um die Wörter zu sehen, die zu ihm hin und von ihm weg führen. Wählen Sie mit der Umschalttaste zwei, um ein Wort zu sehen, das sie unterscheidet.</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 nach %2</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>Zustand %1</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>States %1 and %2</source>
        <translation>Zustände %1 und %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s)</source>
        <translation>
            <numerusform>%Ln Zustand</numerusform>
            <numerusform>%Ln Zustände</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln edge(s)</source>
        <translation>
            <numerusform>%Ln Kante</numerusform>
            <numerusform>%Ln Kanten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln note(s)</source>
        <translation>
            <numerusform>%Ln Notiz</numerusform>
            <numerusform>%Ln Notizen</numerusform>
        </translation>
    </message>
    <message>
        <source>Shown by the state</source>
        <translation>Steht beim Zustand</translation>
    </message>
</context>
<context>
    <name>nerode::Recovery</name>
    <message>
        <source>No copy of your unsaved work could be kept, so a crash would lose it. %1</source>
        <translation>Von Ihrer ungespeicherten Arbeit ließ sich keine Kopie anlegen; bei einem Absturz ginge sie verloren. %1</translation>
    </message>
    <message>
        <source>The unsaved work on “%1” could not be read. It is kept in %2.</source>
        <translation>Die ungespeicherte Arbeit an „%1“ konnte nicht gelesen werden. Sie liegt weiterhin in %2.</translation>
    </message>
    <message>
        <source>Nerode did not close properly. This unsaved work has been recovered.</source>
        <translation>Nerode wurde nicht ordnungsgemäß beendet. Diese ungespeicherte Arbeit wurde wiederhergestellt.</translation>
    </message>
</context>
<context>
    <name>nerode::ResultPresenter</name>
    <message numerus="yes">
        <source>%1: %Ln state(s) became %2.</source>
        <translation>
            <numerusform>%1: vorher %Ln Zustand, jetzt %2.</numerusform>
            <numerusform>%1: vorher %Ln Zustände, jetzt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln transition(s) became %2.</source>
        <translation>
            <numerusform>%1: vorher %Ln Übergang, jetzt %2.</numerusform>
            <numerusform>%1: vorher %Ln Übergänge, jetzt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: done, with %Ln state(s) as before.</source>
        <translation>
            <numerusform>%1: fertig, wie zuvor mit %Ln Zustand.</numerusform>
            <numerusform>%1: fertig, wie zuvor mit %Ln Zuständen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Run this word</source>
        <translation>Lauf auf diesem Wort</translation>
    </message>
    <message>
        <source>%1 is no longer as it was when this was computed, so the result has a tab of its own.</source>
        <translation>%1 hat sich seit dieser Berechnung geändert, daher erhält das Ergebnis einen eigenen Tab.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln state(s).</source>
        <translation>
            <numerusform>%1: %Ln Zustand.</numerusform>
            <numerusform>%1: %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: there is nothing to change.</source>
        <translation>%1: Es gibt nichts zu ändern.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Hide the trap</source>
        <translation>Fangzustand ausblenden</translation>
    </message>
    <message>
        <source>Show the steps</source>
        <translation>Schritte zeigen</translation>
    </message>
    <message>
        <source>Try %1: %2</source>
        <translation>Üben – %1: %2</translation>
    </message>
    <message>
        <source>This is that result already.</source>
        <translation>Das ist bereits dieses Ergebnis.</translation>
    </message>
    <message>
        <source>Arranging</source>
        <translation>Wird angeordnet</translation>
    </message>
    <message>
        <source>automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>To save memory, the oldest steps can no longer be undone.</source>
        <translation>Um Speicher zu sparen, lassen sich die ältesten Schritte nicht mehr rückgängig machen.</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln rule(s).</source>
        <translation>
            <numerusform>%1: %Ln Regel.</numerusform>
            <numerusform>%1: %Ln Regeln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::RunBar</name>
    <message>
        <source>Run tree</source>
        <translation>Berechnungsbaum</translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation>Eingabewort</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Wort eingeben</translation>
    </message>
    <message>
        <source>Show every branch of the run, and where each ends</source>
        <translation>Alle Zweige des Laufs zeigen und wo sie enden</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Selbst üben</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Type a word, then step through it with ← and →. Enter alone runs the empty word.</source>
        <translation>Geben Sie ein Wort ein und gehen Sie es mit ← und → durch. Enter allein startet den Lauf auf dem leeren Wort.</translation>
    </message>
    <message>
        <source>The run goes on, past the limit on steps that can be shown.</source>
        <translation>Der Lauf geht weiter, über die Grenze der darstellbaren Schritte hinaus.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Expected output</source>
        <translation>Erwartete Ausgabe</translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Space–time</source>
        <translation>Raum-Zeit</translation>
    </message>
    <message>
        <source>Show the whole run as one picture</source>
        <translation>Den ganzen Lauf in einem Bild zeigen</translation>
    </message>
</context>
<context>
    <name>nerode::RunTreeView</name>
    <message>
        <source>Tree of runs</source>
        <translation>Baum der Läufe</translation>
    </message>
    <message>
        <source>Another branch is in %1 here too, and goes on for both.</source>
        <translation>Ein anderer Zweig ist hier ebenfalls in %1 und läuft für beide weiter.</translation>
    </message>
    <message>
        <source>This branch dies: %1 has no transition on %2.</source>
        <translation>Dieser Zweig scheitert: %1 hat keinen Übergang mit %2.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>Das Wort ist zu Ende, und %1 ist kein Endzustand.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is final.</source>
        <translation>Das Wort ist zu Ende, und %1 ist ein Endzustand.</translation>
    </message>
</context>
<context>
    <name>nerode::SelectionBar</name>
    <message>
        <source>Initial</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Beschriften</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Verschmelzen</translation>
    </message>
    <message>
        <source>Turn round</source>
        <translation>Umdrehen</translation>
    </message>
    <message>
        <source>Insert a state</source>
        <translation>Zustand einfügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>nerode::SelectionPanel</name>
    <message>
        <source>Shortest words that lead here</source>
        <translation>Kürzeste Wörter, die hierher führen</translation>
    </message>
    <message>
        <source>Shortest words accepted from here</source>
        <translation>Kürzeste von hier aus akzeptierte Wörter</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>This takes more work than is done while you edit, so it is not known.</source>
        <translation>Das ist zu aufwendig, um es während des Bearbeitens zu berechnen, und daher nicht bekannt.</translation>
    </message>
    <message>
        <source>None: this state is unreachable.</source>
        <translation>Keine: Dieser Zustand ist unerreichbar.</translation>
    </message>
    <message>
        <source>None: this state is dead.</source>
        <translation>Keine: Dieser Zustand ist tot.</translation>
    </message>
    <message>
        <source>No word separates them: the same words are accepted from both.</source>
        <translation>Kein Wort trennt sie: Von beiden aus werden dieselben Wörter akzeptiert.</translation>
    </message>
    <message>
        <source>The word %1 separates them: it is accepted from %2, and rejected from %3. No shorter word does.</source>
        <translation>Das Wort %1 trennt sie: Es wird von %2 aus akzeptiert und von %3 aus verworfen. Kein kürzeres Wort trennt sie.</translation>
    </message>
    <message>
        <source>No transition enters it.</source>
        <translation>Kein Übergang führt hinein.</translation>
    </message>
    <message>
        <source>Entered from %1.</source>
        <translation>Erreicht von %1.</translation>
    </message>
</context>
<context>
    <name>nerode::SetPage</name>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 liegt nicht in der Sprache.</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 ist unentschieden.</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 liegt in der Sprache.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>Das Alphabet ist %1.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Shortest words</source>
        <translation>Kürzeste Wörter</translation>
    </message>
    <message>
        <source>Shortest words outside it</source>
        <translation>Kürzeste Wörter außerhalb</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>a^n repeats · w is any word, w^R its reverse · conditions follow a colon · #a counts the a’s · each line adds its words</source>
        <translation>a^n wiederholt · w ist ein beliebiges Wort, w^R sein Spiegelbild · Bedingungen folgen auf einen Doppelpunkt · #a zählt die a · jede Zeile fügt ihre Wörter hinzu</translation>
    </message>
    <message>
        <source>Classic languages</source>
        <translation>Klassische Sprachen</translation>
    </message>
    <message>
        <source>Choose a classic language</source>
        <translation>Klassische Sprache wählen</translation>
    </message>
    <message>
        <source>Attack in the pumping game</source>
        <translation>Im Pumping-Spiel angreifen</translation>
    </message>
    <message>
        <source>Defend in the pumping game</source>
        <translation>Im Pumping-Spiel verteidigen</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>Ist sie regulär?</translation>
    </message>
    <message>
        <source>Build a Myhill–Nerode table</source>
        <translation>Myhill-Nerode-Tabelle aufbauen</translation>
    </message>
    <message>
        <source>Is it context-free?</source>
        <translation>Ist sie kontextfrei?</translation>
    </message>
    <message>
        <source>No short word was found.</source>
        <translation>Es wurde kein kurzes Wort gefunden.</translation>
    </message>
</context>
<context>
    <name>nerode::SettingsForm</name>
    <message>
        <source>Change a setting</source>
        <translation>Einstellung ändern</translation>
    </message>
</context>
<context>
    <name>nerode::SheetPage</name>
    <message>
        <source>This sheet has no problems yet. Press “Add a problem” at the top right.</source>
        <translation>Dieses Blatt hat noch keine Aufgaben. Klicken Sie oben rechts auf „Aufgabe hinzufügen“.</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
</context>
<context>
    <name>nerode::SidePanels</name>
    <message>
        <source>Panels</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
</context>
<context>
    <name>nerode::SpaceTimeView</name>
    <message>
        <source>Space–time picture</source>
        <translation>Raum-Zeit-Diagramm</translation>
    </message>
    <message>
        <source>Each column is the tape at one step. Click to go to a step</source>
        <translation>Jede Spalte ist das Band in einem Schritt. Ein Klick führt zu diesem Schritt</translation>
    </message>
    <message>
        <source>Time goes to the right, and the tape downwards. The line is the head.</source>
        <translation>Die Zeit läuft nach rechts, das Band nach unten. Die Linie ist der Kopf.</translation>
    </message>
</context>
<context>
    <name>nerode::StartPane</name>
    <message>
        <source>Or start another way:</source>
        <translation>Oder beginnen Sie anders:</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Double-click anywhere to add a state</source>
        <translation>Ein Doppelklick fügt einen Zustand hinzu</translation>
    </message>
    <message>
        <source>Then drag from its rim to draw a transition.</source>
        <translation>Ziehen Sie dann von seinem Rand aus einen Übergang.</translation>
    </message>
    <message>
        <source>Another kind of machine…</source>
        <translation>Andere Art von Maschine…</translation>
    </message>
    <message>
        <source>Exercises:</source>
        <translation>Übungen:</translation>
    </message>
    <message>
        <source>Recent files:</source>
        <translation>Zuletzt geöffnet:</translation>
    </message>
</context>
<context>
    <name>nerode::StyleBar</name>
    <message>
        <source>Dashed</source>
        <translation>Gestrichelt</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Stil ändern</translation>
    </message>
</context>
<context>
    <name>nerode::SubjectView</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>nerode::TablePanel</name>
    <message>
        <source>Transition table</source>
        <translation>Übergangstabelle</translation>
    </message>
</context>
<context>
    <name>nerode::TestsModel</name>
    <message>
        <source>should accept</source>
        <translation>soll akzeptieren</translation>
    </message>
    <message>
        <source>should reject</source>
        <translation>soll verwerfen</translation>
    </message>
    <message>
        <source>Click, or press Space, to expect the opposite</source>
        <translation>Klicken oder die Leertaste drücken, um das Gegenteil zu erwarten</translation>
    </message>
    <message>
        <source>Change test</source>
        <translation>Test ändern</translation>
    </message>
    <message>
        <source>Add tests</source>
        <translation>Tests hinzufügen</translation>
    </message>
    <message>
        <source>Change tests</source>
        <translation>Tests ändern</translation>
    </message>
    <message>
        <source>Delete tests</source>
        <translation>Tests löschen</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Rejected: %1 is not in the alphabet.</source>
        <translation>Verworfen: %1 gehört nicht zum Alphabet.</translation>
    </message>
    <message>
        <source>Click to see it run.</source>
        <translation>Ein Klick zeigt den Lauf.</translation>
    </message>
    <message>
        <source>Accepted. Click to see it run.</source>
        <translation>Akzeptiert. Ein Klick zeigt den Lauf.</translation>
    </message>
    <message>
        <source>Rejected. Click to see it run.</source>
        <translation>Verworfen. Ein Klick zeigt den Lauf.</translation>
    </message>
    <message>
        <source>expected output</source>
        <translation>erwartete Ausgabe</translation>
    </message>
    <message>
        <source>forbidden output</source>
        <translation>verbotene Ausgabe</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>Undecided: the run was stopped at its limit. Click to see it run.</source>
        <translation>Unentschieden: Der Lauf wurde an seiner Grenze angehalten. Klicken Sie, um ihn zu sehen.</translation>
    </message>
</context>
<context>
    <name>nerode::TestsPanel</name>
    <message>
        <source>word / output</source>
        <translation>Wort/Ausg.</translation>
    </message>
    <message>
        <source>Add a word</source>
        <translation>Neues Wort</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Too large to run</source>
        <translation>Zu groß zum Ausführen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Edit as text…</source>
        <translation>Als Text bearbeiten…</translation>
    </message>
    <message>
        <source>Type or paste many tests at once</source>
        <translation>Viele Tests auf einmal eingeben oder einfügen</translation>
    </message>
    <message>
        <source>Word to test</source>
        <translation>Testwort</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Add it as a word that should be accepted (Enter)</source>
        <translation>Als Wort hinzufügen, das akzeptiert werden soll (Enter)</translation>
    </message>
    <message>
        <source>Add it as a word that should be rejected (Shift+Enter)</source>
        <translation>Als Wort hinzufügen, das verworfen werden soll (Umschalt+Enter)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>%L1 of %L2 pass</source>
        <translation>%L1 von %L2 bestanden</translation>
    </message>
    <message>
        <source>Expect</source>
        <translation>Erwarten</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Verbieten</translation>
    </message>
    <message>
        <source>Add it as an output that the word should have (Enter)</source>
        <translation>Als Ausgabe hinzufügen, die das Wort haben soll (Enter)</translation>
    </message>
    <message>
        <source>Add it as an output that the word should not have (Shift+Enter)</source>
        <translation>Als Ausgabe hinzufügen, die das Wort nicht haben soll (Umschalt+Enter)</translation>
    </message>
    <message>
        <source>One word a line. With accept or reject after it, it is a test, and otherwise it is just run:</source>
        <translation>Ein Wort pro Zeile. Mit accept oder reject dahinter ist es ein Test, sonst wird es nur ausgeführt:</translation>
    </message>
    <message>
        <source>word, or word / tape</source>
        <translation>Wort oder Wort/Band</translation>
    </message>
</context>
<context>
    <name>nerode::TextDocument</name>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
</context>
<context>
    <name>nerode::TextPage</name>
    <message>
        <source>Make an automaton</source>
        <translation>Automaten erzeugen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>A word is tried once the text on the left can be read.</source>
        <translation>Ein Wort wird geprüft, sobald der Text links lesbar ist.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Wort eingeben</translation>
    </message>
</context>
<context>
    <name>nerode::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
</context>
<context>
    <name>nerode::TimelineBar</name>
    <message>
        <source>Run to it</source>
        <translation>Bis dorthin</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message numerus="yes">
        <source>%Ln step(s) a second</source>
        <translation>
            <numerusform>%Ln Schritt pro Sekunde</numerusform>
            <numerusform>%Ln Schritte pro Sekunde</numerusform>
        </translation>
    </message>
    <message>
        <source>Full speed</source>
        <translation>Volles Tempo</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Haltepunkt</translation>
    </message>
    <message>
        <source>Playing stops whenever the run enters this state</source>
        <translation>Das Abspielen stoppt, sooft der Lauf diesen Zustand erreicht</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Schritt %L1 von %L2</translation>
    </message>
    <message>
        <source>No breakpoint</source>
        <translation>Kein Haltepunkt</translation>
    </message>
    <message>
        <source>Stop in %1</source>
        <translation>In %1 stoppen</translation>
    </message>
    <message>
        <source>The run does not enter this state again.</source>
        <translation>Der Lauf kommt nicht wieder in diesen Zustand.</translation>
    </message>
</context>
<context>
    <name>nerode::Tr</name>
    <message>
        <source>“%1” is no choice for %2. The choices are %3.</source>
        <translation>„%1“ steht für %2 nicht zur Wahl. Möglich sind %3.</translation>
    </message>
    <message>
        <source>%1: --table %2 prints this large table.</source>
        <translation>%1: --table %2 gibt diese große Tabelle aus.</translation>
    </message>
    <message>
        <source>Answer y or n.</source>
        <translation>Antworten Sie mit y (ja) oder n (nein).</translation>
    </message>
    <message>
        <source>An empty line says that it is right.</source>
        <translation>Eine leere Zeile bedeutet, dass sie stimmt.</translation>
    </message>
    <message>
        <source>Standard input ended before the last answer.</source>
        <translation>Die Standardeingabe endete vor der letzten Antwort.</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from 1 to %2, not “%3”.</source>
        <translation>--%1 erwartet eine ganze Zahl von 1 bis %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>--%1 takes a number from 0.1 to 20, not “%2”.</source>
        <translation>--%1 erwartet eine Zahl von 0.1 bis 20, nicht „%2“.</translation>
    </message>
    <message>
        <source>--%1 takes a size such as 512M or 8G, not “%2”.</source>
        <translation>--%1 erwartet eine Größe wie 512M oder 8G, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>Give a reference and at least one submission.</source>
        <translation>Geben Sie eine Musterlösung und mindestens eine Abgabe an.</translation>
    </message>
    <message numerus="yes">
        <source>The command takes %n input(s), and got %1.</source>
        <translation>
            <numerusform>Der Befehl erwartet %n Eingabe, hat aber %1 erhalten.</numerusform>
            <numerusform>Der Befehl erwartet %n Eingaben, hat aber %1 erhalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give at least one word. The empty word is &quot;&quot;.</source>
        <translation>Geben Sie mindestens ein Wort an. Das leere Wort ist &quot;&quot;.</translation>
    </message>
    <message>
        <source>Standard input can be read only once.</source>
        <translation>Die Standardeingabe kann nur einmal gelesen werden.</translation>
    </message>
    <message>
        <source>Give a command.</source>
        <translation>Geben Sie einen Befehl an.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>nerode-cli --help lists them.</source>
        <translation>nerode-cli --help listet die Befehle auf.</translation>
    </message>
    <message>
        <source>nerode-cli %1 --help lists the options.</source>
        <translation>nerode-cli %1 --help listet die Optionen auf.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>The format “%1” cannot be read. With --from, choose among %2.</source>
        <translation>Das Format „%1“ kann nicht gelesen werden. Wählen Sie mit --from eines von diesen: %2.</translation>
    </message>
    <message>
        <source>--split-labels reads a comma as “or”, and λ or ε as the empty word.</source>
        <translation>--split-labels liest ein Komma als „oder“ und λ oder ε als das leere Wort.</translation>
    </message>
    <message>
        <source>The format “%1” cannot be written. With --to, choose among %2.</source>
        <translation>Das Format „%1“ kann nicht geschrieben werden. Wählen Sie mit --to eines von diesen: %2.</translation>
    </message>
    <message>
        <source>--states names “%1”, which is no state.</source>
        <translation>--states nennt „%1“, aber das ist kein Zustand.</translation>
    </message>
    <message>
        <source>Standard output could not be written: %1.</source>
        <translation>In die Standardausgabe konnte nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>Each step is a file of its own, so give their name with -o.</source>
        <translation>Jeder Schritt wird eine eigene Datei; geben Sie deshalb mit -o den Namen an.</translation>
    </message>
    <message>
        <source>An answer is text, and no picture. Add --steps to draw the steps that lead to it.</source>
        <translation>Eine Antwort ist Text und kein Bild. Mit --steps werden die Schritte gezeichnet, die zu ihr führen.</translation>
    </message>
    <message>
        <source>Exported to %1 and so on, up to %2.</source>
        <translation>Exportiert nach %1 und so weiter bis %2.</translation>
    </message>
    <message>
        <source>There is no syntax tree to draw.</source>
        <translation>Es gibt keinen Syntaxbaum zu zeichnen.</translation>
    </message>
    <message>
        <source>%1: %2 s  %3</source>
        <translation>%1: %2 s  %3</translation>
    </message>
    <message>
        <source>The same for the key steps only</source>
        <translation>Dasselbe nur für die Hauptschritte</translation>
    </message>
    <message>
        <source>The size of a step as a PNG or a GIF, as a multiple of 1280 × 720</source>
        <translation>Die Größe eines Schritts als PNG oder GIF, als Vielfaches von 1280 × 720</translation>
    </message>
    <message>
        <source>Draw a picture in the dark theme</source>
        <translation>Ein Bild im dunklen Design zeichnen</translation>
    </message>
    <message>
        <source>The format to write: %1</source>
        <translation>Das Ausgabeformat: %1</translation>
    </message>
    <message>
        <source>Arrange the states anew</source>
        <translation>Die Zustände neu anordnen</translation>
    </message>
    <message>
        <source>Write only these states, and the edges among them</source>
        <translation>Nur diese Zustände und die Kanten zwischen ihnen schreiben</translation>
    </message>
    <message>
        <source>The size of a PNG, as a multiple of that on screen. It is 2 if not given</source>
        <translation>Die Größe eines PNG als Vielfaches der Größe auf dem Bildschirm. Ohne Angabe: 2</translation>
    </message>
    <message>
        <source>Give a picture no background</source>
        <translation>Ein Bild ohne Hintergrund zeichnen</translation>
    </message>
    <message>
        <source>Leave trap states out of a picture</source>
        <translation>Fangzustände im Bild weglassen</translation>
    </message>
    <message>
        <source>Do not keep the automaton inside a PNG or an SVG</source>
        <translation>Den Automaten nicht in ein PNG oder SVG einbetten</translation>
    </message>
    <message>
        <source>A submission must be a DFA</source>
        <translation>Eine Abgabe muss ein DEA sein</translation>
    </message>
    <message>
        <source>It must be a complete DFA</source>
        <translation>Sie muss ein vollständiger DEA sein</translation>
    </message>
    <message>
        <source>It must be a minimal DFA, with or without its trap state</source>
        <translation>Sie muss ein minimaler DEA sein, mit oder ohne Fangzustand</translation>
    </message>
    <message>
        <source>It may have at most so many states</source>
        <translation>Sie darf höchstens so viele Zustände haben</translation>
    </message>
    <message>
        <source>A file, or - for standard input</source>
        <translation>Eine Datei oder - für die Standardeingabe</translation>
    </message>
    <message>
        <source>%1. It is %2 if not given</source>
        <translation>%1. Ohne Angabe: %2</translation>
    </message>
    <message>
        <source>%1, such as “%2”</source>
        <translation>%1, z. B. „%2“</translation>
    </message>
    <message>
        <source>Print just this table of the answer, however large, with tabs between its cells</source>
        <translation>Nur diese Tabelle der Antwort ausgeben, egal wie groß, mit Tabulatoren zwischen den Zellen</translation>
    </message>
    <message>
        <source>Read more words from a file, one a line</source>
        <translation>Weitere Wörter aus einer Datei lesen, eines pro Zeile</translation>
    </message>
    <message>
        <source>Make an exercise that has A as its reference</source>
        <translation>Eine Aufgabe mit A als Musterlösung erstellen</translation>
    </message>
    <message>
        <source>What the student reads</source>
        <translation>Was die Studierenden lesen</translation>
    </message>
    <message>
        <source>A title for the exercise</source>
        <translation>Ein Titel für die Aufgabe</translation>
    </message>
    <message>
        <source>Write to a file, and not to standard output</source>
        <translation>In eine Datei statt in die Standardausgabe schreiben</translation>
    </message>
    <message>
        <source>Print an answer as JSON</source>
        <translation>Eine Antwort als JSON ausgeben</translation>
    </message>
    <message>
        <source>The format to read: %1</source>
        <translation>Das Eingabeformat: %1</translation>
    </message>
    <message>
        <source>Add symbols to the alphabet</source>
        <translation>Dem Alphabet Symbole hinzufügen</translation>
    </message>
    <message>
        <source>Read a label a,b as two transitions, and a typed λ or ε as the empty word</source>
        <translation>Eine Beschriftung a,b als zwei Übergänge lesen und ein eingetipptes λ oder ε als das leere Wort</translation>
    </message>
    <message>
        <source>The most states that a result may have</source>
        <translation>Die Höchstzahl der Zustände eines Ergebnisses</translation>
    </message>
    <message>
        <source>The most working memory, such as 8G</source>
        <translation>Die Obergrenze für den Arbeitsspeicher, z. B. 8G</translation>
    </message>
    <message>
        <source>The most steps that --steps may print</source>
        <translation>Die Höchstzahl der Schritte, die --steps ausgibt</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Diese Hilfe anzeigen</translation>
    </message>
    <message>
        <source>Usage: nerode-cli %1 [OPTIONS]</source>
        <translation>Aufruf: nerode-cli %1 [OPTIONEN]</translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached, or a search was stopped.</source>
        <translation>Exit-Status: 0 fertig oder ja, 1 nein, 2 fehlerhafte Eingabe oder falscher Aufruf, 3 Grenze erreicht oder Suche angehalten.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Zu öffnende Dateien.</translation>
    </message>
    <message>
        <source>[FILE...]</source>
        <translation>[DATEI...]</translation>
    </message>
    <message>
        <source>%1 is accepted.</source>
        <translation>%1 wird akzeptiert.</translation>
    </message>
    <message>
        <source>%1 is rejected.</source>
        <translation>%1 wird verworfen.</translation>
    </message>
    <message>
        <source>%1 has no initial state, so it accepts no word.</source>
        <translation>%1 hat keinen Startzustand und akzeptiert daher kein Wort.</translation>
    </message>
    <message>
        <source>A run is practised on one word.</source>
        <translation>Ein Lauf wird an einem einzigen Wort geübt.</translation>
    </message>
    <message>
        <source>%1 holds %2, which is not in the alphabet %3.</source>
        <translation>%1 enthält %2, was nicht zum Alphabet %3 gehört.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>A complete DFA with %1 and %2, over %3.</source>
        <translation>Ein vollständiger DEA über %3. Er hat %1 und %2.</translation>
    </message>
    <message>
        <source>A partial DFA with %1 and %2, over %3.</source>
        <translation>Ein partieller DEA über %3. Er hat %1 und %2.</translation>
    </message>
    <message>
        <source>An NFA with %1 and %2, over %3.</source>
        <translation>Ein NEA über %3. Er hat %1 und %2.</translation>
    </message>
    <message>
        <source>An ε-NFA with %1 and %2, over %3.</source>
        <translation>Ein ε-NEA über %3. Er hat %1 und %2.</translation>
    </message>
    <message>
        <source>It has %1 and %2, over %3.</source>
        <translation>Er hat %1 und %2, über %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n state(s)</source>
        <translation>
            <numerusform>%n Zustand</numerusform>
            <numerusform>%n Zustände</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s)</source>
        <translation>
            <numerusform>%n Übergang</numerusform>
            <numerusform>%n Übergänge</numerusform>
        </translation>
    </message>
    <message>
        <source>The most outputs to list for a word</source>
        <translation>Höchstzahl der Ausgaben pro Wort</translation>
    </message>
    <message>
        <source>Run a word</source>
        <translation>Lauf auf einem Wort</translation>
    </message>
    <message>
        <source>Say whether words are accepted, and what is written for them</source>
        <translation>Angeben, ob Wörter akzeptiert werden und was für sie ausgegeben wird</translation>
    </message>
    <message>
        <source>Kind and size</source>
        <translation>Art und Größe</translation>
    </message>
    <message>
        <source>Say what kind of automaton this is, and how large</source>
        <translation>Angeben, von welcher Art und wie groß dieser Automat ist</translation>
    </message>
    <message>
        <source>These symbols were given no replacement, and stay as they are: %1.</source>
        <translation>Für diese Symbole wurde kein Ersatz angegeben, sie bleiben unverändert: %1.</translation>
    </message>
    <message>
        <source>The symbols of %1 are not in the alphabet, so their images are not used.</source>
        <translation>Die Symbole aus %1 gehören nicht zum Alphabet, daher werden ihre Bilder nicht verwendet.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Kleene-Stern</translation>
    </message>
    <message>
        <source>Accept any number of accepted words in a row</source>
        <translation>Beliebig viele akzeptierte Wörter hintereinander akzeptieren</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Kleene-Plus</translation>
    </message>
    <message>
        <source>Accept one or more accepted words in a row</source>
        <translation>Ein oder mehrere akzeptierte Wörter hintereinander akzeptieren</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Präfixe</translation>
    </message>
    <message>
        <source>Accept the beginnings of accepted words</source>
        <translation>Die Anfangsstücke akzeptierter Wörter akzeptieren</translation>
    </message>
    <message>
        <source>Suffixes</source>
        <translation>Suffixe</translation>
    </message>
    <message>
        <source>Accept the endings of accepted words</source>
        <translation>Die Endstücke akzeptierter Wörter akzeptieren</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Teilwörter</translation>
    </message>
    <message>
        <source>Accept any unbroken part of an accepted word</source>
        <translation>Jedes zusammenhängende Stück eines akzeptierten Wortes akzeptieren</translation>
    </message>
    <message>
        <source>Subsequences</source>
        <translation>Teilfolgen</translation>
    </message>
    <message>
        <source>Accept what is left of an accepted word when symbols are struck out</source>
        <translation>Akzeptieren, was von einem akzeptierten Wort nach dem Streichen von Symbolen bleibt</translation>
    </message>
    <message>
        <source>Supersequences</source>
        <translation>Oberfolgen</translation>
    </message>
    <message>
        <source>Accept an accepted word with any symbols put in</source>
        <translation>Akzeptierte Wörter mit beliebig eingefügten Symbolen akzeptieren</translation>
    </message>
    <message>
        <source>Minimal words</source>
        <translation>Minimale Wörter</translation>
    </message>
    <message>
        <source>Keep the words that have no other accepted word as a subsequence</source>
        <translation>Die Wörter behalten, die kein anderes akzeptiertes Wort als Teilfolge enthalten</translation>
    </message>
    <message>
        <source>First halves</source>
        <translation>Erste Hälften</translation>
    </message>
    <message>
        <source>Accept the first halves of accepted words of even length</source>
        <translation>Die ersten Hälften der akzeptierten Wörter gerader Länge akzeptieren</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Quadratwurzel</translation>
    </message>
    <message>
        <source>Accept x if xx is accepted</source>
        <translation>x akzeptieren, wenn xx akzeptiert wird</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Wurzel</translation>
    </message>
    <message>
        <source>Accept x if one of x, xx, xxx and so on is accepted</source>
        <translation>x akzeptieren, wenn eines der Wörter x, xx, xxx usw. akzeptiert wird</translation>
    </message>
    <message>
        <source>Logarithm</source>
        <translation>Logarithmus</translation>
    </message>
    <message>
        <source>Cyclic shifts</source>
        <translation>Zyklische Verschiebungen</translation>
    </message>
    <message>
        <source>Accept yx if xy is accepted</source>
        <translation>yx akzeptieren, wenn xy akzeptiert wird</translation>
    </message>
    <message>
        <source>Morphism</source>
        <translation>Homomorphismus</translation>
    </message>
    <message>
        <source>Put a word in the place of each symbol</source>
        <translation>Jedes Symbol durch ein Wort ersetzen</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Inverse morphism</source>
        <translation>Inverser Homomorphismus</translation>
    </message>
    <message>
        <source>Accept the words whose images are accepted</source>
        <translation>Die Wörter akzeptieren, deren Bilder akzeptiert werden</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>Substitution</translation>
    </message>
    <message>
        <source>Put the language of an expression in the place of each symbol</source>
        <translation>Jedes Symbol durch die Sprache eines Ausdrucks ersetzen</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Ausdrücke</translation>
    </message>
    <message>
        <source>Words into a state</source>
        <translation>Wörter bis zu einem Zustand</translation>
    </message>
    <message>
        <source>Accept a state&apos;s pre-language: the words that lead to it</source>
        <translation>Die Vorsprache eines Zustands akzeptieren: die Wörter, die zu ihm führen</translation>
    </message>
    <message>
        <source>Words out of a state</source>
        <translation>Wörter ab einem Zustand</translation>
    </message>
    <message>
        <source>Accept a state&apos;s post-language: the words that are accepted from it</source>
        <translation>Die Nachsprache eines Zustands akzeptieren: die Wörter, die von ihm aus akzeptiert werden</translation>
    </message>
    <message>
        <source>Labels of %1 that are words were taken one symbol at a time.</source>
        <translation>Beschriftungen von %1, die Wörter sind, wurden Symbol für Symbol gelesen.</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>The n-th symbol from the end is a</source>
        <translation>Das n-te Symbol von hinten ist a</translation>
    </message>
    <message>
        <source>An NFA whose complement is huge</source>
        <translation>Ein NEA mit riesigem Komplement</translation>
    </message>
    <message>
        <source>A DFA whose suffixes need a huge DFA</source>
        <translation>Ein DEA, dessen Suffixe einen riesigen DEA brauchen</translation>
    </message>
    <message>
        <source>All maps on n states</source>
        <translation>Alle Abbildungen auf n Zuständen</translation>
    </message>
    <message>
        <source>A random DFA</source>
        <translation>Ein zufälliger DEA</translation>
    </message>
    <message>
        <source>A random NFA</source>
        <translation>Ein zufälliger NEA</translation>
    </message>
    <message>
        <source>From a regular expression</source>
        <translation>Aus regulärem Ausdruck</translation>
    </message>
    <message>
        <source>Build an automaton with a state for each symbol of an expression, and no ε-moves</source>
        <translation>Einen Automaten mit einem Zustand für jedes Symbol eines Ausdrucks konstruieren, ohne ε-Übergänge</translation>
    </message>
    <message>
        <source>From a regular expression, by Thompson</source>
        <translation>Aus regulärem Ausdruck nach Thompson</translation>
    </message>
    <message>
        <source>Build an automaton for an expression, piece by piece, with ε-moves</source>
        <translation>Einen Automaten für einen Ausdruck Stück für Stück konstruieren, mit ε-Übergängen</translation>
    </message>
    <message>
        <source>From a grammar</source>
        <translation>Aus Grammatik</translation>
    </message>
    <message>
        <source>Build an automaton for a right-linear or a left-linear grammar</source>
        <translation>Einen Automaten für eine rechts- oder linkslineare Grammatik konstruieren</translation>
    </message>
    <message>
        <source>Hard or random automaton</source>
        <translation>Schwieriger oder zufälliger Automat</translation>
    </message>
    <message>
        <source>Make an automaton for which a construction blows up, or a random one</source>
        <translation>Einen Automaten erzeugen, bei dem eine Konstruktion explodiert, oder einen zufälligen</translation>
    </message>
    <message>
        <source>Size n</source>
        <translation>Größe n</translation>
    </message>
    <message>
        <source>Symbols, if random</source>
        <translation>Symbole, falls zufällig</translation>
    </message>
    <message>
        <source>Seed, if random</source>
        <translation>Startwert, falls zufällig</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 accept the same words.</source>
        <translation>Äquivalent: %1 und %2 akzeptieren dieselben Wörter.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is accepted by %2, but not by %3. No shorter word separates them.</source>
        <translation>Nicht äquivalent: %1 wird von %2 akzeptiert, aber nicht von %3. Kein kürzeres Wort trennt sie.</translation>
    </message>
    <message>
        <source>Included: every word that %1 accepts, %2 accepts too.</source>
        <translation>Enthalten: Jedes Wort, das %1 akzeptiert, akzeptiert auch %2.</translation>
    </message>
    <message>
        <source>Not included: %1 is accepted by %2, but not by %3. No shorter word is.</source>
        <translation>Nicht enthalten: %1 wird von %2 akzeptiert, aber nicht von %3. Für kein kürzeres Wort gilt das.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted.</source>
        <translation>Leer: Kein Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>Empty: no word is accepted by all of them.</source>
        <translation>Leer: Kein Wort wird von allen akzeptiert.</translation>
    </message>
    <message>
        <source>Universal: every word over %1 is accepted.</source>
        <translation>Universell: Jedes Wort über %1 wird akzeptiert.</translation>
    </message>
    <message>
        <source>Finite: the number of accepted words is %1.</source>
        <translation>Endlich: Die Anzahl der akzeptierten Wörter ist %1.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted through a loop. With %2, every uvᵏw is accepted.</source>
        <translation>Unendlich: %1 wird über eine Schleife akzeptiert. Mit %2 wird jedes uvᵏw akzeptiert.</translation>
    </message>
    <message>
        <source>Not isomorphic: they do not even agree on the word %1.</source>
        <translation>Nicht isomorph: Sie stimmen nicht einmal beim Wort %1 überein.</translation>
    </message>
    <message>
        <source>Not isomorphic: they accept the same words, but no renaming of states turns one into the other.</source>
        <translation>Nicht isomorph: Sie akzeptieren dieselben Wörter, aber keine Umbenennung der Zustände überführt den einen in den anderen.</translation>
    </message>
    <message>
        <source>Isomorphic: this renaming turns one into the other.</source>
        <translation>Isomorph: Diese Umbenennung überführt den einen in den anderen.</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Äquivalenz</translation>
    </message>
    <message>
        <source>Emptiness</source>
        <translation>Leerheit</translation>
    </message>
    <message>
        <source>Look for an accepted word. Add other automata to look for one that all accept</source>
        <translation>Ein akzeptiertes Wort suchen. Mit weiteren Automaten wird eines gesucht, das alle akzeptieren</translation>
    </message>
    <message>
        <source>Finiteness</source>
        <translation>Endlichkeit</translation>
    </message>
    <message>
        <source>Count the accepted words, or show a loop that makes them endless</source>
        <translation>Die akzeptierten Wörter zählen oder eine Schleife zeigen, durch die es unendlich viele sind</translation>
    </message>
    <message>
        <source>Universality</source>
        <translation>Universalität</translation>
    </message>
    <message>
        <source>Say whether every word over the alphabet is accepted</source>
        <translation>Angeben, ob jedes Wort über dem Alphabet akzeptiert wird</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inklusion</translation>
    </message>
    <message>
        <source>Say whether the second accepts every word that the first does</source>
        <translation>Angeben, ob der zweite jedes Wort akzeptiert, das der erste akzeptiert</translation>
    </message>
    <message>
        <source>Isomorphism</source>
        <translation>Isomorphie</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>No word is accepted.</source>
        <translation>Kein Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>No other word is accepted.</source>
        <translation>Kein weiteres Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Shortest member</source>
        <translation>Kürzester Vertreter</translation>
    </message>
    <message>
        <source>All members</source>
        <translation>Alle Elemente</translation>
    </message>
    <message>
        <source>(too long)</source>
        <translation>(zu lang)</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es). A ✓ says that a member is accepted with that suffix after it, and no two rows are alike.</source>
        <translation>
            <numerusform>Die Sprache hat %n Klasse. Ein ✓ bedeutet, dass ein Vertreter mit diesem Suffix dahinter akzeptiert wird; keine zwei Zeilen sind gleich.</numerusform>
            <numerusform>Die Sprache hat %n Klassen. Ein ✓ bedeutet, dass ein Vertreter mit diesem Suffix dahinter akzeptiert wird; keine zwei Zeilen sind gleich.</numerusform>
        </translation>
    </message>
    <message>
        <source>This word is rejected, and only an accepted one can be pumped.</source>
        <translation>Dieses Wort wird verworfen, und nur ein akzeptiertes lässt sich aufpumpen.</translation>
    </message>
    <message>
        <source>The language is finite, so no word can be pumped.</source>
        <translation>Die Sprache ist endlich, daher lässt sich kein Wort aufpumpen.</translation>
    </message>
    <message numerus="yes">
        <source>The run on this word comes to no state twice. One of at least %n symbol(s) always does.</source>
        <translation>
            <numerusform>Der Lauf auf diesem Wort besucht keinen Zustand zweimal. Bei einem Wort mit mindestens %n Symbol geschieht das immer.</numerusform>
            <numerusform>Der Lauf auf diesem Wort besucht keinen Zustand zweimal. Bei einem Wort mit mindestens %n Symbolen geschieht das immer.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uvw with %2. Every uvᵏw is accepted: for k = %3 that is %4.</source>
        <translation>%1 ist uvw mit %2. Jedes uvᵏw wird akzeptiert: Für k = %3 ist das %4.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation>Zustandselimination</translation>
    </message>
    <message>
        <source>Kleene’s tables</source>
        <translation>Tabellen nach Kleene</translation>
    </message>
    <message>
        <source>Arden’s equations</source>
        <translation>Gleichungen nach Arden</translation>
    </message>
    <message>
        <source>States to take first</source>
        <translation>Zuerst diese Zustände</translation>
    </message>
    <message>
        <source>Accepted word</source>
        <translation>Akzeptiertes Wort</translation>
    </message>
    <message>
        <source>Write a regular expression for the language</source>
        <translation>Einen regulären Ausdruck für die Sprache angeben</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Write a right-linear or a left-linear grammar for the language</source>
        <translation>Eine rechts- oder linkslineare Grammatik für die Sprache angeben</translation>
    </message>
    <message>
        <source>Make grammars left-linear</source>
        <translation>Linkslineare Grammatiken erzeugen</translation>
    </message>
    <message>
        <source>List words</source>
        <translation>Wörter auflisten</translation>
    </message>
    <message>
        <source>List the accepted words, by length and then by symbol</source>
        <translation>Die akzeptierten Wörter auflisten, nach Länge und dann nach Symbolen geordnet</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Count words</source>
        <translation>Wörter zählen</translation>
    </message>
    <message>
        <source>Count the accepted words of each length</source>
        <translation>Die akzeptierten Wörter jeder Länge zählen</translation>
    </message>
    <message>
        <source>Up to the length</source>
        <translation>Bis zur Länge</translation>
    </message>
    <message>
        <source>Myhill–Nerode classes</source>
        <translation>Myhill-Nerode-Klassen</translation>
    </message>
    <message>
        <source>List the classes of words that no suffix tells apart</source>
        <translation>Die Klassen der Wörter auflisten, die kein Suffix unterscheidet</translation>
    </message>
    <message>
        <source>Pump a word</source>
        <translation>Wort aufpumpen</translation>
    </message>
    <message>
        <source>Times k</source>
        <translation>Wiederholungen k</translation>
    </message>
    <message>
        <source>%1 is not in the language.</source>
        <translation>%1 liegt nicht in der Sprache.</translation>
    </message>
    <message>
        <source>%1 is in the language, with just one syntax tree.</source>
        <translation>%1 liegt in der Sprache und hat genau einen Syntaxbaum.</translation>
    </message>
    <message>
        <source>%1 is in the language. It is ambiguous: here are two of its syntax trees.</source>
        <translation>%1 liegt in der Sprache. Die Grammatik ist mehrdeutig: Hier sind zwei Syntaxbäume des Wortes.</translation>
    </message>
    <message>
        <source>A leftmost derivation</source>
        <translation>Eine Linksableitung</translation>
    </message>
    <message>
        <source>A rightmost derivation</source>
        <translation>Eine Rechtsableitung</translation>
    </message>
    <message>
        <source>A derivation</source>
        <translation>Eine Ableitung</translation>
    </message>
    <message>
        <source>%1 is in the language.</source>
        <translation>%1 liegt in der Sprache.</translation>
    </message>
    <message>
        <source>%1 is not in the language: the search has tried every form that could lead to it.</source>
        <translation>%1 liegt nicht in der Sprache: Die Suche hat jede Satzform geprüft, die dorthin führen könnte.</translation>
    </message>
    <message>
        <source>The bound is %L1 forms, each at most %L2 symbols longer than the word.</source>
        <translation>Die Schranke liegt bei %L1 Satzformen, jede höchstens %L2 Symbole länger als das Wort.</translation>
    </message>
    <message>
        <source>A derivation of %1 was not found within the bound. There may still be one.</source>
        <translation>Innerhalb der Schranke wurde keine Ableitung von %1 gefunden. Es kann dennoch eine geben.</translation>
    </message>
    <message>
        <source>Chomsky type</source>
        <translation>Chomsky-Typ</translation>
    </message>
    <message>
        <source>Name a grammar’s type, and the rule that keeps it out of the next class</source>
        <translation>Den Typ einer Grammatik nennen und die Regel, die sie von der nächsten Klasse ausschließt</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>Derive a word in a grammar, and draw its syntax tree</source>
        <translation>Ein Wort in einer Grammatik ableiten und seinen Syntaxbaum zeichnen</translation>
    </message>
    <message>
        <source>Which variable is replaced first</source>
        <translation>Welche Variable zuerst ersetzt wird</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Linksableitung</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Rechtsableitung</translation>
    </message>
    <message>
        <source>For types 0 and 1, the most forms to try</source>
        <translation>Für Typ 0 und 1: Höchstzahl der zu prüfenden Satzformen</translation>
    </message>
    <message>
        <source>For type 0, how much longer than the word a form may be</source>
        <translation>Für Typ 0: um wie viel eine Satzform länger sein darf als das Wort</translation>
    </message>
    <message>
        <source>Union, side by side</source>
        <translation>Vereinigung, nebeneinander</translation>
    </message>
    <message>
        <source>Accept the words that either accepts, by keeping both automata as they are</source>
        <translation>Die Wörter akzeptieren, die mindestens einer akzeptiert; beide Automaten bleiben, wie sie sind</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Konkatenation</translation>
    </message>
    <message>
        <source>Accept a word of the first followed by a word of the second</source>
        <translation>Ein Wort des ersten, gefolgt von einem Wort des zweiten, akzeptieren</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>Shuffle-Produkt</translation>
    </message>
    <message>
        <source>Accept a word of the first interleaved with a word of the second</source>
        <translation>Ein Wort des ersten, verzahnt mit einem Wort des zweiten, akzeptieren</translation>
    </message>
    <message>
        <source>Left quotient</source>
        <translation>Linksquotient</translation>
    </message>
    <message>
        <source>Cut a word of the second off the front of a word of the first</source>
        <translation>Von einem Wort des ersten vorn ein Wort des zweiten abschneiden</translation>
    </message>
    <message>
        <source>Right quotient</source>
        <translation>Rechtsquotient</translation>
    </message>
    <message>
        <source>Cut a word of the second off the end of a word of the first</source>
        <translation>Von einem Wort des ersten hinten ein Wort des zweiten abschneiden</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Learning took %1.</source>
        <translation>Das Lernen erforderte %1.</translation>
    </message>
    <message>
        <source>With no variable, the only word is the empty one.</source>
        <translation>Ohne Variablen gibt es nur das leere Wort.</translation>
    </message>
    <message>
        <source>A word gives the values of %1, in that order, and words of other lengths need no question.</source>
        <translation>Ein Wort gibt die Werte von %1 in dieser Reihenfolge an; nach Wörtern anderer Länge muss nicht gefragt werden.</translation>
    </message>
    <message>
        <source>You will be asked about words over %1.</source>
        <translation>Sie werden nach Wörtern über %1 gefragt.</translation>
    </message>
    <message>
        <source>Learn this language</source>
        <translation>Diese Sprache lernen</translation>
    </message>
    <message>
        <source>Let L* find the minimal DFA by asking this automaton questions</source>
        <translation>L* den minimalen DEA durch Fragen an diesen Automaten finden lassen</translation>
    </message>
    <message>
        <source>Learn a Boolean formula</source>
        <translation>Boolesche Formel lernen</translation>
    </message>
    <message>
        <source>Let L* find the DFA of the values that make a formula true</source>
        <translation>L* den DEA der Belegungen finden lassen, die eine Formel erfüllen</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Learn my language</source>
        <translation>Meine Sprache lernen</translation>
    </message>
    <message>
        <source>Answer the questions of L* yourself, about a language that you have in mind</source>
        <translation>Die Fragen von L* zu einer selbst ausgedachten Sprache beantworten</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>First: %1</source>
        <translation>Erster: %1</translation>
    </message>
    <message>
        <source>Second: %1</source>
        <translation>Zweiter: %1</translation>
    </message>
    <message>
        <source>With R this language, the outputs for x are g(h⁻¹(x) ∩ R).</source>
        <translation>Ist R diese Sprache, so sind g(h⁻¹(x) ∩ R) die Ausgaben für x.</translation>
    </message>
    <message>
        <source>A Mealy machine writes nothing before it reads, so each output loses its first part, %1.</source>
        <translation>Ein Mealy-Automat gibt vor dem Lesen nichts aus, daher verliert jede Ausgabe ihren ersten Teil, %1.</translation>
    </message>
    <message>
        <source>What the Moore machine writes before it reads was left out.</source>
        <translation>Was der Moore-Automat vor dem Lesen ausgibt, wurde weggelassen.</translation>
    </message>
    <message>
        <source>Equivalent: %1 and %2 write the same for every input.</source>
        <translation>Äquivalent: %1 und %2 geben für jede Eingabe dasselbe aus.</translation>
    </message>
    <message>
        <source>Not equivalent: the input %1 separates them, and no shorter one does.</source>
        <translation>Nicht äquivalent: Die Eingabe %1 trennt sie, eine kürzere nicht.</translation>
    </message>
    <message>
        <source>%1 cannot read it.</source>
        <translation>%1 kann sie nicht lesen.</translation>
    </message>
    <message>
        <source>%1 writes %2.</source>
        <translation>%1 gibt %2 aus.</translation>
    </message>
    <message>
        <source>To a Mealy machine</source>
        <translation>In Mealy-Automaten umwandeln</translation>
    </message>
    <message>
        <source>Move the outputs of a Moore machine onto its transitions</source>
        <translation>Die Ausgaben eines Moore-Automaten auf seine Übergänge verlegen</translation>
    </message>
    <message>
        <source>To a Moore machine</source>
        <translation>In Moore-Automaten umwandeln</translation>
    </message>
    <message>
        <source>Move the outputs of a Mealy machine into its states</source>
        <translation>Die Ausgaben eines Mealy-Automaten in seine Zustände verlegen</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Hintereinanderschalten</translation>
    </message>
    <message>
        <source>Feed what the first transducer writes into the second</source>
        <translation>Die Ausgabe des ersten Transduktors in den zweiten eingeben</translation>
    </message>
    <message>
        <source>Image of a language</source>
        <translation>Bild einer Sprache</translation>
    </message>
    <message>
        <source>Accept what a transducer writes for the words of an automaton</source>
        <translation>Akzeptieren, was ein Transduktor für die Wörter eines Automaten ausgibt</translation>
    </message>
    <message>
        <source>Preimage of a language</source>
        <translation>Urbild einer Sprache</translation>
    </message>
    <message>
        <source>Accept the inputs for which a transducer can write a word of an automaton</source>
        <translation>Die Eingaben akzeptieren, für die ein Transduktor ein Wort eines Automaten ausgeben kann</translation>
    </message>
    <message>
        <source>Inverse</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Swap what a transducer reads and writes</source>
        <translation>Ein- und Ausgabe eines Transduktors vertauschen</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Definitionsbereich</translation>
    </message>
    <message>
        <source>Accept the inputs that have an output</source>
        <translation>Die Eingaben akzeptieren, die eine Ausgabe haben</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Wertebereich</translation>
    </message>
    <message>
        <source>Accept all that a transducer can write</source>
        <translation>Alles akzeptieren, was ein Transduktor ausgeben kann</translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation>Zerlegen</translation>
    </message>
    <message>
        <source>Split a transducer into an inverse morphism, a regular language and a morphism</source>
        <translation>Einen Transduktor in einen inversen Homomorphismus, eine reguläre Sprache und einen Homomorphismus zerlegen</translation>
    </message>
    <message>
        <source>Transducer of a morphism</source>
        <translation>Transduktor eines Homomorphismus</translation>
    </message>
    <message>
        <source>Build the transducer that puts a word in the place of each symbol</source>
        <translation>Den Transduktor konstruieren, der jedes Symbol durch ein Wort ersetzt</translation>
    </message>
    <message>
        <source>Transducer of a substitution</source>
        <translation>Transduktor einer Substitution</translation>
    </message>
    <message>
        <source>Build the transducer that puts any word of a language in the place of each symbol</source>
        <translation>Den Transduktor konstruieren, der jedes Symbol durch ein beliebiges Wort einer Sprache ersetzt</translation>
    </message>
    <message>
        <source>To a one-way DFA</source>
        <translation>In Einweg-DEA umwandeln</translation>
    </message>
    <message>
        <source>Build a DFA for a two-way automaton, as Shepherdson does</source>
        <translation>Nach Shepherdson einen DEA für einen Zwei-Wege-Automaten konstruieren</translation>
    </message>
    <message>
        <source>Complete DFA</source>
        <translation>Vollständiger DEA</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA.</source>
        <translation>Der Algorithmus braucht einen vollständigen DEA.</translation>
    </message>
    <message>
        <source>Brzozowski’s algorithm</source>
        <translation>Algorithmus von Brzozowski</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>spiegeln</translation>
    </message>
    <message>
        <source>determinize</source>
        <translation>determinisieren</translation>
    </message>
    <message>
        <source>reverse again</source>
        <translation>erneut spiegeln</translation>
    </message>
    <message>
        <source>determinize again</source>
        <translation>erneut determinisieren</translation>
    </message>
    <message>
        <source>the result is minimal</source>
        <translation>das Ergebnis ist minimal</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Gespiegelt</translation>
    </message>
    <message>
        <source>DFA of the reversed language</source>
        <translation>DEA der gespiegelten Sprache</translation>
    </message>
    <message>
        <source>Reversed again</source>
        <translation>Erneut gespiegelt</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>Minimaler DEA</translation>
    </message>
    <message numerus="yes">
        <source>Reversed twice, the language is the input’s again. No two of the sets accept the same words, because each word leads to just one state of the first DFA. So this DFA, with %n state(s), is minimal.</source>
        <translation>
            <numerusform>Zweimal gespiegelt ist die Sprache wieder die der Eingabe. Keine zwei der Mengen akzeptieren dieselben Wörter, weil jedes Wort zu nur einem Zustand des ersten DEA führt. Also ist dieser DEA mit %n Zustand minimal.</numerusform>
            <numerusform>Zweimal gespiegelt ist die Sprache wieder die der Eingabe. Keine zwei der Mengen akzeptieren dieselben Wörter, weil jedes Wort zu nur einem Zustand des ersten DEA führt. Also ist dieser DEA mit %n Zuständen minimal.</numerusform>
        </translation>
    </message>
    <message>
        <source>The algorithm to use</source>
        <translation>Der zu verwendende Algorithmus</translation>
    </message>
    <message>
        <source>Hopcroft</source>
        <translation>Hopcroft</translation>
    </message>
    <message>
        <source>Moore’s rounds</source>
        <translation>Runden nach Moore</translation>
    </message>
    <message>
        <source>Table filling</source>
        <translation>Markierungsalgorithmus</translation>
    </message>
    <message>
        <source>Brzozowski</source>
        <translation>Brzozowski</translation>
    </message>
    <message>
        <source>Minimize</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>Build the smallest complete DFA for the same words, or the smallest machine for the same outputs</source>
        <translation>Den kleinsten vollständigen DEA für dieselben Wörter oder den kleinsten Automaten für dieselben Ausgaben konstruieren</translation>
    </message>
    <message>
        <source>The words act on the states of the minimal complete DFA, which are named d0, d1 and so on.</source>
        <translation>Die Wörter operieren auf den Zuständen des minimalen vollständigen DEA; diese heißen d0, d1 usw.</translation>
    </message>
    <message>
        <source>The monoid has %1, with %2, in %3.</source>
        <translation>Das Monoid hat %1, darunter %2, und zerfällt in %3.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln element(s)</source>
        <translation>
            <numerusform>%Ln Element</numerusform>
            <numerusform>%Ln Elemente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln idempotent(s)</source>
        <translation>
            <numerusform>%Ln idempotentes</numerusform>
            <numerusform>%Ln idempotente</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln D-class(es)</source>
        <translation>
            <numerusform>%Ln D-Klasse</numerusform>
            <numerusform>%Ln D-Klassen</numerusform>
        </translation>
    </message>
    <message>
        <source>A 1 says that %1 leads from the row’s state to the column’s.</source>
        <translation>Eine 1 bedeutet, dass %1 vom Zustand der Zeile zu dem der Spalte führt.</translation>
    </message>
    <message>
        <source>Syntactic monoid</source>
        <translation>Syntaktisches Monoid</translation>
    </message>
    <message>
        <source>List the monoid of the language, and say whether that is star-free</source>
        <translation>Das Monoid der Sprache auflisten und angeben, ob sie sternfrei ist</translation>
    </message>
    <message>
        <source>Transition monoid</source>
        <translation>Transitionsmonoid</translation>
    </message>
    <message>
        <source>List what words do to the states of this automaton</source>
        <translation>Auflisten, wie Wörter auf die Zustände dieses Automaten wirken</translation>
    </message>
    <message>
        <source>Boolean matrices</source>
        <translation>Boolesche Matrizen</translation>
    </message>
    <message>
        <source>Show the matrix of each symbol, and their product along a word</source>
        <translation>Die Matrix jedes Symbols und ihr Produkt entlang eines Wortes zeigen</translation>
    </message>
    <message>
        <source>Cayley automaton</source>
        <translation>Cayley-Automat</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the elements of the syntactic monoid</source>
        <translation>Den DEA konstruieren, dessen Zustände die Elemente des syntaktischen Monoids sind</translation>
    </message>
    <message>
        <source>Transformation automaton</source>
        <translation>Transformationsautomat</translation>
    </message>
    <message>
        <source>Build the DFA whose states are the matrices of words</source>
        <translation>Den DEA konstruieren, dessen Zustände die Matrizen der Wörter sind</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>%1 erwartet eine ganze Zahl von %2 bis %3, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 needs --%2, as in “%3”.</source>
        <translation>%1 braucht --%2, z. B. „%3“.</translation>
    </message>
    <message>
        <source>Practice is for automata of at most %1 states, and this would take a larger one.</source>
        <translation>Üben lässt sich an Automaten mit höchstens %1 Zuständen; hierfür wäre ein größerer nötig.</translation>
    </message>
    <message numerus="yes">
        <source>%1 takes %n input(s).</source>
        <translation>
            <numerusform>%1 erwartet %n Eingabe.</numerusform>
            <numerusform>%1 erwartet %n Eingaben.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no steps to show.</source>
        <translation>%1 hat keine Schritte, die sich zeigen ließen.</translation>
    </message>
    <message>
        <source>%1 has no steps to practise.</source>
        <translation>%1 hat keine Schritte zum Üben.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Schaubild</translation>
    </message>
    <message>
        <source>Linear sets</source>
        <translation>Lineare Mengen</translation>
    </message>
    <message numerus="yes">
        <source>The vector must have %n number(s).</source>
        <translation>
            <numerusform>Der Vektor muss aus %n Zahl bestehen.</numerusform>
            <numerusform>Der Vektor muss aus %n Zahlen bestehen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is in the image.</source>
        <translation>%1 liegt im Bild.</translation>
    </message>
    <message>
        <source>%1 is not in the image.</source>
        <translation>%1 liegt nicht im Bild.</translation>
    </message>
    <message>
        <source>The image is empty.</source>
        <translation>Das Bild ist leer.</translation>
    </message>
    <message numerus="yes">
        <source>The image is the union of %Ln linear set(s).</source>
        <translation>
            <numerusform>Das Bild besteht aus %Ln linearen Menge.</numerusform>
            <numerusform>Das Bild ist die Vereinigung von %Ln linearen Mengen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A word’s vector is the sum of its symbols’ weights.</source>
        <translation>Der Vektor eines Wortes ist die Summe der Gewichte seiner Symbole.</translation>
    </message>
    <message>
        <source>A word’s vector counts its symbols, in the order %1.</source>
        <translation>Der Vektor eines Wortes zählt seine Symbole in der Reihenfolge %1.</translation>
    </message>
    <message>
        <source>The first number goes right, and the second up.</source>
        <translation>Die erste Zahl ist nach rechts aufgetragen, die zweite nach oben.</translation>
    </message>
    <message>
        <source>The numbers are too large for a plot.</source>
        <translation>Die Zahlen sind zu groß für ein Schaubild.</translation>
    </message>
    <message>
        <source>A plot takes at most two symbols, or weights in at most two dimensions.</source>
        <translation>Ein Schaubild erlaubt höchstens zwei Symbole oder Gewichte mit höchstens zwei Dimensionen.</translation>
    </message>
    <message>
        <source>Parikh image</source>
        <translation>Parikh-Bild</translation>
    </message>
    <message>
        <source>Describe how often the symbols occur in the accepted words, or what their weights add up to</source>
        <translation>Beschreiben, wie oft die Symbole in den akzeptierten Wörtern vorkommen oder welche Summe ihre Gewichte ergeben</translation>
    </message>
    <message>
        <source>Weights, if any</source>
        <translation>Gewichte (optional)</translation>
    </message>
    <message>
        <source>A vector to look for</source>
        <translation>Gesuchter Vektor</translation>
    </message>
    <message>
        <source>%1 is not a DFA, so it was determinized first.</source>
        <translation>%1 ist kein DEA und wurde daher zuerst determinisiert.</translation>
    </message>
    <message>
        <source>The transitions that %1 lacks were sent to a trap state, ∅.</source>
        <translation>Die in %1 fehlenden Übergänge führen nun in einen Fangzustand, ∅.</translation>
    </message>
    <message>
        <source>The alphabets differ, so they were united: %1.</source>
        <translation>Die Alphabete sind verschieden und wurden daher vereinigt: %1.</translation>
    </message>
    <message>
        <source>The %1-moves were removed first.</source>
        <translation>Zuerst wurden die %1-Übergänge entfernt.</translation>
    </message>
    <message>
        <source>No state is named “%1”.</source>
        <translation>Kein Zustand heißt „%1“.</translation>
    </message>
    <message>
        <source>%1 is not in the alphabet.</source>
        <translation>%1 gehört nicht zum Alphabet.</translation>
    </message>
    <message>
        <source>the image of %1</source>
        <translation>Bild von %1</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Give partial DFAs, with no trap state</source>
        <translation>Partielle DEAs ohne Fangzustand erzeugen</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Accept the words that both accept</source>
        <translation>Die Wörter akzeptieren, die beide akzeptieren</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Vereinigung</translation>
    </message>
    <message>
        <source>Accept the words that either accepts</source>
        <translation>Die Wörter akzeptieren, die mindestens einer akzeptiert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Accept the words that only the first accepts</source>
        <translation>Die Wörter akzeptieren, die nur der erste akzeptiert</translation>
    </message>
    <message>
        <source>Symmetric difference</source>
        <translation>Symmetrische Differenz</translation>
    </message>
    <message>
        <source>Accept the words that exactly one accepts</source>
        <translation>Die Wörter akzeptieren, die genau einer akzeptiert</translation>
    </message>
    <message>
        <source>The fundamental automaton</source>
        <translation>Der Fundamentalautomat</translation>
    </message>
    <message>
        <source>Its states are the sets of atoms that lie within a quotient of the language.</source>
        <translation>Seine Zustände sind die Mengen von Atomen, die in einem Quotienten der Sprache liegen.</translation>
    </message>
    <message>
        <source>The canonical automaton</source>
        <translation>Der kanonische Automat</translation>
    </message>
    <message>
        <source>Its states are the intersections of the language’s quotients, as sets of atoms.</source>
        <translation>Seine Zustände sind die Schnitte der Quotienten der Sprache, als Mengen von Atomen.</translation>
    </message>
    <message>
        <source>%1 takes a number of seconds, not “%2”.</source>
        <translation>%1 erwartet eine Anzahl von Sekunden, nicht „%2“.</translation>
    </message>
    <message numerus="yes">
        <source>No NFA for the language has fewer than these %Ln state(s).</source>
        <translation>
            <numerusform>Kein NEA für die Sprache hat weniger als %Ln Zustand.</numerusform>
            <numerusform>Kein NEA für die Sprache hat weniger als diese %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>A minimal NFA has at least %L1 and at most %L2 states.</source>
        <translation>Ein minimaler NEA hat mindestens %L1 und höchstens %L2 Zustände.</translation>
    </message>
    <message>
        <source>No smaller selection covers the language, but a smaller NFA may exist. Minimal NFA finds out.</source>
        <translation>Keine kleinere Auswahl überdeckt die Sprache, aber es kann einen kleineren NEA geben. „Minimaler NEA“ findet es heraus.</translation>
    </message>
    <message>
        <source>The search was stopped, so this is only the best NFA so far.</source>
        <translation>Die Suche wurde angehalten, daher ist dies nur der bisher beste NEA.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Forward stability</source>
        <translation>Vorwärtsstabilität</translation>
    </message>
    <message>
        <source>Backward stability</source>
        <translation>Rückwärtsstabilität</translation>
    </message>
    <message>
        <source>Both, by turns</source>
        <translation>Beide im Wechsel</translation>
    </message>
    <message>
        <source>Seconds after which the best NFA so far is given</source>
        <translation>Sekunden, nach denen der bisher beste NEA geliefert wird</translation>
    </message>
    <message>
        <source>Reduce</source>
        <translation>Reduzieren</translation>
    </message>
    <message>
        <source>Merge the states of an NFA by its coarsest stable partition</source>
        <translation>Die Zustände eines NEA gemäß seiner gröbsten stabilen Partition verschmelzen</translation>
    </message>
    <message>
        <source>Small NFA</source>
        <translation>Kleiner NEA</translation>
    </message>
    <message>
        <source>Search for a small NFA, as Matz and Potthoff do</source>
        <translation>Nach dem Verfahren von Matz und Potthoff einen kleinen NEA suchen</translation>
    </message>
    <message>
        <source>Minimal NFA</source>
        <translation>Minimaler NEA</translation>
    </message>
    <message>
        <source>Find an NFA with the fewest states</source>
        <translation>Einen NEA mit der kleinstmöglichen Zahl von Zuständen finden</translation>
    </message>
    <message>
        <source>Fundamental automaton</source>
        <translation>Fundamentalautomat</translation>
    </message>
    <message>
        <source>Build the automaton of all sets of atoms, into which every NFA maps</source>
        <translation>Den Automaten aller Mengen von Atomen konstruieren, in den sich jeder NEA abbilden lässt</translation>
    </message>
    <message>
        <source>Canonical automaton</source>
        <translation>Kanonischer Automat</translation>
    </message>
    <message>
        <source>Build the smallest automaton into which every NFA maps</source>
        <translation>Den kleinsten Automaten konstruieren, in den sich jeder NEA abbilden lässt</translation>
    </message>
    <message>
        <source>The powerset construction</source>
        <translation>Die Potenzmengenkonstruktion</translation>
    </message>
    <message>
        <source>DFA</source>
        <translation>DEA</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Spiegelung</translation>
    </message>
    <message>
        <source>No word is accepted, so no state is of use.</source>
        <translation>Kein Wort wird akzeptiert, daher ist kein Zustand nützlich.</translation>
    </message>
    <message>
        <source>Determinize</source>
        <translation>Determinisieren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Accept each word backwards</source>
        <translation>Jedes Wort rückwärts akzeptieren</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Komplement</translation>
    </message>
    <message>
        <source>Accept exactly the words that were rejected</source>
        <translation>Genau die Wörter akzeptieren, die bisher verworfen wurden</translation>
    </message>
    <message>
        <source>Remove ε-moves</source>
        <translation>ε-Übergänge entfernen</translation>
    </message>
    <message>
        <source>Accept the same words without ε-moves</source>
        <translation>Dieselben Wörter ohne ε-Übergänge akzeptieren</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vervollständigen</translation>
    </message>
    <message>
        <source>Send each missing transition to a trap state</source>
        <translation>Jeden fehlenden Übergang in einen Fangzustand führen</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Trimmen</translation>
    </message>
    <message>
        <source>Remove the unreachable and the dead states</source>
        <translation>Die unerreichbaren und die toten Zustände entfernen</translation>
    </message>
    <message>
        <source>No state is initial.</source>
        <translation>Es gibt keinen Startzustand.</translation>
    </message>
    <message>
        <source>Several states are initial: %1.</source>
        <translation>Es gibt mehrere Startzustände: %1.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3.</source>
        <translation>%1 geht mit %3 nach %2.</translation>
    </message>
    <message>
        <source>%1 reads the word %2 in one transition.</source>
        <translation>%1 liest das Wort %2 in einem einzigen Übergang.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n transition(s) on %2.</source>
        <translation>
            <numerusform>%1 hat %n Übergang mit %2.</numerusform>
            <numerusform>%1 hat %n Übergänge mit %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lacks a transition on %2.</source>
        <translation>In %1 fehlt ein Übergang mit %2.</translation>
    </message>
    <message>
        <source>Unreachable: %1.</source>
        <translation>Unerreichbar: %1.</translation>
    </message>
    <message>
        <source>No state is final.</source>
        <translation>Es gibt keinen Endzustand.</translation>
    </message>
    <message>
        <source>Dead, with no way to a final state: %1.</source>
        <translation>Tot, also ohne Weg zu einem Endzustand: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n mehr</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %Ln more like it.</source>
        <translation>
            <numerusform>Es gibt %Ln weiteren solchen Fall.</numerusform>
            <numerusform>Es gibt %Ln weitere solche Fälle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Raise it with %1.</source>
        <translation>Erhöhen Sie sie mit %1.</translation>
    </message>
    <message>
        <source>This needs at least %1 states, and the limit is %2.</source>
        <translation>Dafür sind mindestens %1 Zustände nötig; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>Written out, this has at least %1 symbols, and the limit is %2.</source>
        <translation>Ausgeschrieben hat das mindestens %1 Symbole; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>This needs at least %1 of memory, and the limit is %2.</source>
        <translation>Dafür sind mindestens %1 Speicher nötig; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The walkthrough has at least %1 steps, and the limit is %2.</source>
        <translation>Die Schrittfolge hat mindestens %1 Schritte; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The file has at least %1, and the limit is %2.</source>
        <translation>Die Datei ist mindestens %1 groß; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The input is nested at least %1 levels deep, and the limit is %2.</source>
        <translation>Die Eingabe ist mindestens %1 Ebenen tief verschachtelt; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>Der Arbeitsspeicher des Rechners ist erschöpft.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>This is a fault in Nerode: %1.</source>
        <translation>Das ist ein Fehler in Nerode: %1.</translation>
    </message>
    <message>
        <source>It is aperiodic, so the language is star-free.</source>
        <translation>Es ist aperiodisch, also ist die Sprache sternfrei.</translation>
    </message>
    <message>
        <source>It is aperiodic.</source>
        <translation>Es ist aperiodisch.</translation>
    </message>
    <message>
        <source>It is not aperiodic: the powers of %1 go round a cycle of %2 elements.</source>
        <translation>Es ist nicht aperiodisch: Die Potenzen von %1 durchlaufen einen Zyklus aus %2 Elementen.</translation>
    </message>
    <message>
        <source>So the language is not star-free.</source>
        <translation>Also ist die Sprache nicht sternfrei.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Akzeptiert</translation>
    </message>
    <message>
        <source>Idempotent</source>
        <translation>Idempotent</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elemente</translation>
    </message>
    <message>
        <source>Each element is named by its first word. Under each state is where that word takes it.</source>
        <translation>Jedes Element ist nach seinem ersten Wort benannt. Unter jedem Zustand steht, wohin dieses Wort ihn überführt.</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Relationen</translation>
    </message>
    <message>
        <source>Replacing left by right, as long as that can be done, turns any word into the name of its element.</source>
        <translation>Ersetzt man die linke Seite durch die rechte, solange es geht, so wird jedes Wort zum Namen seines Elements.</translation>
    </message>
    <message>
        <source>Equals</source>
        <translation>Ist gleich</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Produkte</translation>
    </message>
    <message>
        <source>The row’s element, and then the column’s.</source>
        <translation>Erst das Element der Zeile, dann das der Spalte.</translation>
    </message>
    <message>
        <source>Egg box</source>
        <translation>Eggbox-Diagramm</translation>
    </message>
    <message>
        <source>Each box is a D-class, with an R-class in each row and an L-class in each column. A star marks an idempotent, and a cell that holds one is a group.</source>
        <translation>Jeder Kasten ist eine D-Klasse, mit einer R-Klasse in jeder Zeile und einer L-Klasse in jeder Spalte. Ein Stern markiert ein idempotentes Element; eine Zelle, die eines enthält, ist eine Gruppe.</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Syntaxbaum</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Satzform</translation>
    </message>
    <message>
        <source>Start with %1.</source>
        <translation>Wir beginnen mit %1.</translation>
    </message>
    <message>
        <source>Apply %1 at symbol %2, which gives %3.</source>
        <translation>Wir wenden %1 an Position %2 an und erhalten %3.</translation>
    </message>
    <message>
        <source>That is the word.</source>
        <translation>Das ist das Wort.</translation>
    </message>
    <message>
        <source>Edges with expressions</source>
        <translation>Kanten mit Ausdrücken</translation>
    </message>
    <message>
        <source>add a new start and a new end</source>
        <translation>neuen Start und neues Ende hinzufügen</translation>
    </message>
    <message>
        <source>for each other state q, with its loop s:</source>
        <translation>für jeden anderen Zustand q mit Schleife s:</translation>
    </message>
    <message>
        <source>  for each way p → q → p′, on r and t:</source>
        <translation>  für jeden Weg p → q → p′ mit r und t:</translation>
    </message>
    <message>
        <source>    add r s* t to the edge p → p′</source>
        <translation>    r s* t zur Kante p → p′ hinzufügen</translation>
    </message>
    <message>
        <source>  remove q</source>
        <translation>  q entfernen</translation>
    </message>
    <message>
        <source>the last edge is the expression</source>
        <translation>die letzte Kante ist der Ausdruck</translation>
    </message>
    <message>
        <source>A new start leads to the initial states, and the final states lead to a new end. From now on an edge carries an expression.</source>
        <translation>Ein neuer Start führt zu den Startzuständen, und die Endzustände führen zu einem neuen Ende. Von nun an trägt jede Kante einen Ausdruck.</translation>
    </message>
    <message>
        <source>States on no accepting path are left out.</source>
        <translation>Zustände, die auf keinem akzeptierenden Pfad liegen, entfallen.</translation>
    </message>
    <message numerus="yes">
        <source>Take out %1. There are %n way(s) through it to replace.</source>
        <translation>
            <numerusform>Wir eliminieren %1. Dazu ist %n Weg durch diesen Zustand zu ersetzen.</numerusform>
            <numerusform>Wir eliminieren %1. Dazu sind %n Wege durch diesen Zustand zu ersetzen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A way through it may go round its loop, %1, any number of times.</source>
        <translation>Ein Weg durch ihn kann seine Schleife, %1, beliebig oft durchlaufen.</translation>
    </message>
    <message>
        <source>No path needs %1 any more, so it goes.</source>
        <translation>Kein Weg braucht %1 mehr, also entfällt der Zustand.</translation>
    </message>
    <message>
        <source>No edge leads from the start to the end, so the expression is ∅.</source>
        <translation>Keine Kante führt vom Start zum Ende, also ist der Ausdruck ∅.</translation>
    </message>
    <message>
        <source>One edge is left, and its label describes the language: %1.</source>
        <translation>Eine Kante bleibt übrig, und ihre Beschriftung beschreibt die Sprache: %1.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>%1 and then %2</source>
        <translation>%1 und dann %2</translation>
    </message>
    <message>
        <source>%1, then %2, then %3</source>
        <translation>%1, dann %2, dann %3</translation>
    </message>
    <message>
        <source>A new edge reads that: %1.</source>
        <translation>Die neue Kante erhält die Beschriftung %1.</translation>
    </message>
    <message>
        <source>Together with the direct edge, %1, that makes %2.</source>
        <translation>Zusammen mit der direkten Kante, %1, ergibt das %2.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 reads %4.</source>
        <translation>Der Weg von %1 über %2 nach %3 liest %4.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Gleichungen</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannte</translation>
    </message>
    <message>
        <source>Let X[p] be the words that are accepted from the state p. The language L is that of the initial states: %1.</source>
        <translation>Sei X[p] die Menge der Wörter, die vom Zustand p aus akzeptiert werden. Die Sprache L ist die der Startzustände: %1.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there, or is empty, since %1 is final: %2.</source>
        <translation>Ein Wort ab %1 nimmt einen Übergang dieses Zustands und geht von dort weiter, oder es ist leer, denn %1 ist ein Endzustand: %2.</translation>
    </message>
    <message>
        <source>A word from %1 takes one of its transitions and goes on from there: %2.</source>
        <translation>Ein Wort ab %1 nimmt einen Übergang dieses Zustands und geht von dort weiter: %2.</translation>
    </message>
    <message>
        <source>Substitute for %1 in the equation of %2, and collect like terms: %3.</source>
        <translation>Wir setzen %1 in die Gleichung von %2 ein und fassen zusammen: %3.</translation>
    </message>
    <message>
        <source>No unknown is left in the equation of L, so the language is %1.</source>
        <translation>Die Gleichung von L enthält keine Unbekannte mehr, also ist die Sprache %1.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, after %2. By Arden’s lemma, X = rX | s has the least solution r*s, so %3.</source>
        <translation>%1 steht in der eigenen Gleichung, hinter %2. Nach Ardens Lemma hat X = rX | s die kleinste Lösung r*s, also gilt %3.</translation>
    </message>
    <message>
        <source>Equations and Arden’s lemma</source>
        <translation>Gleichungen und Ardens Lemma</translation>
    </message>
    <message>
        <source>write an equation for each state</source>
        <translation>für jeden Zustand eine Gleichung aufstellen</translation>
    </message>
    <message>
        <source>for each unknown X:</source>
        <translation>für jede Unbekannte X:</translation>
    </message>
    <message>
        <source>  if X = rX | s, then X = r*s</source>
        <translation>  wenn X = rX | s, dann X = r*s</translation>
    </message>
    <message>
        <source>  put X into the equations that are left</source>
        <translation>  X in die übrigen Gleichungen einsetzen</translation>
    </message>
    <message>
        <source>L is the expression</source>
        <translation>L ist der Ausdruck</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Klassen</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Erster</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Zweiter</translation>
    </message>
    <message>
        <source>If the automata are equivalent, their initial states accept the same words. Assume that, and see what follows.</source>
        <translation>Sind die Automaten äquivalent, so akzeptieren ihre Startzustände dieselben Wörter. Wir nehmen das an und sehen, was daraus folgt.</translation>
    </message>
    <message>
        <source>After %1, the first is in %2 and the second in %3.</source>
        <translation>Nach %1 ist der erste in %2 und der zweite in %3.</translation>
    </message>
    <message>
        <source>Only the first is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Nur der erste ist in einem Endzustand, also akzeptiert nur er %1: Sie sind nicht äquivalent.</translation>
    </message>
    <message>
        <source>Only the second is final, so only it accepts %1: they are not equivalent.</source>
        <translation>Nur der zweite ist in einem Endzustand, also akzeptiert nur er %1: Sie sind nicht äquivalent.</translation>
    </message>
    <message>
        <source>Both are in class %1 already, so nothing new follows.</source>
        <translation>Beide liegen schon in Klasse %1, also folgt nichts Neues.</translation>
    </message>
    <message>
        <source>They agree on being final or not, so they come together in class %1. Their successors must agree too, and join the queue.</source>
        <translation>Beide sind Endzustände oder beide nicht, also kommen sie gemeinsam in Klasse %1. Auch ihre Nachfolger müssen übereinstimmen und kommen in die Warteschlange.</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>verschmolzen</translation>
    </message>
    <message>
        <source>Hopcroft and Karp’s test</source>
        <translation>Test von Hopcroft und Karp</translation>
    </message>
    <message>
        <source>queue the pair of initial states</source>
        <translation>das Paar der Startzustände einreihen</translation>
    </message>
    <message>
        <source>while the queue holds a pair (p, q):</source>
        <translation>solange ein Paar (p, q) wartet:</translation>
    </message>
    <message>
        <source>  if just one is final: not equivalent</source>
        <translation>  nur ein Endzustand: nicht äquivalent</translation>
    </message>
    <message>
        <source>  if they are in one class: go on</source>
        <translation>  beide in derselben Klasse: weiter</translation>
    </message>
    <message>
        <source>  unite their classes, queue their successors</source>
        <translation>  Klassen vereinigen, Nachfolger einreihen</translation>
    </message>
    <message>
        <source>equivalent</source>
        <translation>äquivalent</translation>
    </message>
    <message>
        <source>The queue is empty. Every word leads the two into one class, and no class mixes final and other states, so they are equivalent.</source>
        <translation>Die Warteschlange ist leer. Jedes Wort führt beide in dieselbe Klasse, und keine Klasse mischt Endzustände mit anderen Zuständen, also sind sie äquivalent.</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word from %1 may be %3 and then a word from %2:</source>
        <translation>%1 geht mit %3 nach %2, also kann ein Wort ab %1 aus %3 und dann einem Wort ab %2 bestehen:</translation>
    </message>
    <message>
        <source>%1 goes to %2 on %3, so a word into %2 may be a word into %1 and then %3:</source>
        <translation>%1 geht mit %3 nach %2, also kann ein Wort bis %2 aus einem Wort bis %1 und dann %3 bestehen:</translation>
    </message>
    <message>
        <source>%1 is final, so a word may end there:</source>
        <translation>%1 ist ein Endzustand, also darf ein Wort dort enden:</translation>
    </message>
    <message>
        <source>%1 is initial, so the empty word leads there:</source>
        <translation>%1 ist ein Startzustand, also führt das leere Wort dorthin:</translation>
    </message>
    <message>
        <source>%1 is initial, so its words are in the language:</source>
        <translation>%1 ist ein Startzustand, also liegen seine Wörter in der Sprache:</translation>
    </message>
    <message>
        <source>%1 is final, so the words into it are in the language:</source>
        <translation>%1 ist ein Endzustand, also liegen die Wörter, die dorthin führen, in der Sprache:</translation>
    </message>
    <message>
        <source>The rule %1 has several symbols, so it becomes a chain from %2 to %3, with a new state between each two.</source>
        <translation>Die Regel %1 hat mehrere Symbole und wird daher zu einer Kette von %2 nach %3, mit einem neuen Zustand zwischen je zwei Symbolen.</translation>
    </message>
    <message>
        <source>The rule %1 becomes a transition from %2 to %3 on %4.</source>
        <translation>Die Regel %1 wird zu einem Übergang von %2 nach %3 mit %4.</translation>
    </message>
    <message>
        <source>A right-linear grammar</source>
        <translation>Eine rechtslineare Grammatik</translation>
    </message>
    <message>
        <source>A left-linear grammar</source>
        <translation>Eine linkslineare Grammatik</translation>
    </message>
    <message>
        <source>a variable for each state</source>
        <translation>eine Variable für jeden Zustand</translation>
    </message>
    <message>
        <source>for p → q on c: P → cQ</source>
        <translation>für p → q mit c: P → cQ</translation>
    </message>
    <message>
        <source>for p → q on c: Q → Pc</source>
        <translation>für p → q mit c: Q → Pc</translation>
    </message>
    <message>
        <source>for each final state p: P → ε</source>
        <translation>für jeden Endzustand p: P → ε</translation>
    </message>
    <message>
        <source>for each initial state p: P → ε</source>
        <translation>für jeden Startzustand p: P → ε</translation>
    </message>
    <message>
        <source>a derivation spells a run</source>
        <translation>eine Ableitung entspricht einem Lauf</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>Wird zu</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that are accepted from it. The start variable is %1.</source>
        <translation>Jeder Zustand erhält eine Variable für die Wörter, die von ihm aus akzeptiert werden. Die Startvariable ist %1.</translation>
    </message>
    <message>
        <source>Each state gets a variable, for the words that lead to it. The start variable is %1.</source>
        <translation>Jeder Zustand erhält eine Variable für die Wörter, die zu ihm führen. Die Startvariable ist %1.</translation>
    </message>
    <message>
        <source>Each derivation of a word follows an accepting run on it, so the grammar has the automaton&apos;s language.</source>
        <translation>Jede Ableitung eines Wortes folgt einem akzeptierenden Lauf auf ihm, also erzeugt die Grammatik die Sprache des Automaten.</translation>
    </message>
    <message>
        <source>From a right-linear grammar</source>
        <translation>Aus einer rechtslinearen Grammatik</translation>
    </message>
    <message>
        <source>From a left-linear grammar</source>
        <translation>Aus einer linkslinearen Grammatik</translation>
    </message>
    <message>
        <source>a state for each variable, and one more</source>
        <translation>ein Zustand je Variable und ein weiterer</translation>
    </message>
    <message>
        <source>for A → wB: a path A → B on w</source>
        <translation>für A → wB: ein Pfad A → B mit w</translation>
    </message>
    <message>
        <source>for A → Bw: a path B → A on w</source>
        <translation>für A → Bw: ein Pfad B → A mit w</translation>
    </message>
    <message>
        <source>for A → w: a path A → end on w</source>
        <translation>für A → w: ein Pfad A → end mit w</translation>
    </message>
    <message>
        <source>for A → w: a path start → A on w</source>
        <translation>für A → w: ein Pfad start → A mit w</translation>
    </message>
    <message>
        <source>a run spells a derivation</source>
        <translation>ein Lauf entspricht einer Ableitung</translation>
    </message>
    <message>
        <source>Each variable becomes a state. The start variable, %1, is initial, and a new state, %2, is final.</source>
        <translation>Jede Variable wird zu einem Zustand. Die Startvariable %1 ist der Startzustand, und ein neuer Zustand %2 ist der Endzustand.</translation>
    </message>
    <message>
        <source>Each variable becomes a state. This grammar writes a word from its end, so the start variable, %1, is final, and a new state, %2, is initial.</source>
        <translation>Jede Variable wird zu einem Zustand. Diese Grammatik erzeugt ein Wort von hinten, daher ist die Startvariable %1 der Endzustand und ein neuer Zustand %2 der Startzustand.</translation>
    </message>
    <message>
        <source>Each accepting run follows a derivation of its word, so the automaton has the grammar&apos;s language.</source>
        <translation>Jeder akzeptierende Lauf folgt einer Ableitung seines Wortes, also akzeptiert der Automat die Sprache der Grammatik.</translation>
    </message>
    <message>
        <source>blocks ← {final, not final}</source>
        <translation>Blöcke ← {Endzustände, übrige}</translation>
    </message>
    <message>
        <source>queue the smaller one with each symbol</source>
        <translation>den kleineren mit jedem Symbol einreihen</translation>
    </message>
    <message>
        <source>while the queue holds a splitter (S, c):</source>
        <translation>solange ein Splitter (S, c) wartet:</translation>
    </message>
    <message>
        <source>  X ← states that c takes into S</source>
        <translation>  X ← Zustände, die c nach S führt</translation>
    </message>
    <message>
        <source>  for each block that X cuts in two:</source>
        <translation>  für jeden Block, den X zerteilt:</translation>
    </message>
    <message>
        <source>    replace it by its two parts</source>
        <translation>    ihn durch seine zwei Teile ersetzen</translation>
    </message>
    <message>
        <source>merge each block into one state</source>
        <translation>jeden Block zu einem Zustand verschmelzen</translation>
    </message>
    <message>
        <source>Hopcroft’s algorithm</source>
        <translation>Algorithmus von Hopcroft</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>Die Warteschlange ist leer.</translation>
    </message>
    <message>
        <source>Queue the smaller block, %1, with each symbol. The other would make the same cuts.</source>
        <translation>Der kleinere Block, %1, kommt mit jedem Symbol in die Warteschlange. Der andere ergäbe dieselben Teilungen.</translation>
    </message>
    <message>
        <source>Take (%1, %2) from the queue.</source>
        <translation>Wir entnehmen (%1, %2) der Warteschlange.</translation>
    </message>
    <message>
        <source>No state goes into %1 on %2, so nothing splits.</source>
        <translation>Kein Zustand geht mit %2 nach %1, also wird nichts geteilt.</translation>
    </message>
    <message>
        <source>On %1, %2 is entered from %3.</source>
        <translation>Mit %1 gelangt man von %3 nach %2.</translation>
    </message>
    <message>
        <source>That cuts no block in two, so nothing splits.</source>
        <translation>Das zerschneidet keinen Block, also wird nichts geteilt.</translation>
    </message>
    <message>
        <source>In block %1, the symbol %2 leads into %3 from %4, but not from %5. So it splits into %6 and %7.</source>
        <translation>In Block %1 führt das Symbol %2 von %4 nach %3, von %5 aber nicht. Also zerfällt er in %6 und %7.</translation>
    </message>
    <message>
        <source>Paths from the row’s state to the column’s</source>
        <translation>Pfade vom Zustand der Zeile zu dem der Spalte</translation>
    </message>
    <message>
        <source>At first a path may pass through no state. So a cell holds the direct transitions, and on the diagonal also the empty word.</source>
        <translation>Anfangs darf ein Pfad keinen Zwischenzustand haben. Eine Zelle enthält also die direkten Übergänge und auf der Diagonalen auch das leere Wort.</translation>
    </message>
    <message>
        <source>Round %1: paths may now also pass through %2.</source>
        <translation>Runde %1: Pfade dürfen nun auch über %2 führen.</translation>
    </message>
    <message>
        <source>That adds nothing to any cell.</source>
        <translation>Dadurch kommt in keiner Zelle etwas hinzu.</translation>
    </message>
    <message>
        <source>From %1 to %2 there was %3. Through %4 there is also %5, then %6, then %7. Together that is %8.</source>
        <translation>Von %1 nach %2 gab es bisher %3. Über %4 gibt es auch %5, dann %6, dann %7. Zusammen ist das %8.</translation>
    </message>
    <message>
        <source>The table now holds all paths. Those from an initial to a final state make the language: %1.</source>
        <translation>Die Tabelle enthält nun alle Pfade. Die von einem Start- zu einem Endzustand bilden die Sprache: %1.</translation>
    </message>
    <message>
        <source>R(i, j) ← the direct steps from i to j</source>
        <translation>R(i, j) ← die direkten Schritte von i nach j</translation>
    </message>
    <message>
        <source>for each state k:</source>
        <translation>für jeden Zustand k:</translation>
    </message>
    <message>
        <source>  for each i and j, from the old table:</source>
        <translation>  für alle i und j, aus der alten Tabelle:</translation>
    </message>
    <message>
        <source>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</source>
        <translation>    R(i, j) ← R(i, j) | R(i, k) R(k, k)* R(k, j)</translation>
    </message>
    <message>
        <source>unite R(initial, final)</source>
        <translation>alle R(Start, Ende) vereinigen</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln membership question(s)</source>
        <translation>
            <numerusform>%Ln Elementfrage</numerusform>
            <numerusform>%Ln Elementfragen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln equivalence question(s)</source>
        <translation>
            <numerusform>%Ln Äquivalenzfrage</numerusform>
            <numerusform>%Ln Äquivalenzfragen</numerusform>
        </translation>
    </message>
    <message>
        <source>Hypothesis</source>
        <translation>Hypothese</translation>
    </message>
    <message>
        <source>Observation table</source>
        <translation>Beobachtungstabelle</translation>
    </message>
    <message>
        <source>Asked so far</source>
        <translation>Bisher gefragt</translation>
    </message>
    <message>
        <source>Angluin’s L*</source>
        <translation>Angluins L*</translation>
    </message>
    <message>
        <source>repeat:</source>
        <translation>wiederholen:</translation>
    </message>
    <message>
        <source>  ask about each open cell</source>
        <translation>  jede offene Zelle erfragen</translation>
    </message>
    <message>
        <source>  not closed: add a sample</source>
        <translation>  nicht abgeschlossen: neues Beispiel</translation>
    </message>
    <message>
        <source>  not consistent: add a suffix</source>
        <translation>  nicht konsistent: neues Suffix</translation>
    </message>
    <message>
        <source>  else propose the rows as a DFA</source>
        <translation>  sonst die Zeilen als DEA vorschlagen</translation>
    </message>
    <message>
        <source>    and sample a counterexample</source>
        <translation>    und ein Gegenbeispiel aufnehmen</translation>
    </message>
    <message>
        <source>until the teacher agrees</source>
        <translation>bis der Lehrer zustimmt</translation>
    </message>
    <message>
        <source>The open cells need no question.</source>
        <translation>Für die offenen Zellen ist keine Frage nötig.</translation>
    </message>
    <message numerus="yes">
        <source>Ask about %n word(s), each a row’s word followed by a column’s suffix.</source>
        <translation>
            <numerusform>Wir fragen nach %n Wort: dem Wort einer Zeile, gefolgt vom Suffix einer Spalte.</numerusform>
            <numerusform>Wir fragen nach %n Wörtern: jeweils dem Wort einer Zeile, gefolgt vom Suffix einer Spalte.</numerusform>
        </translation>
    </message>
    <message>
        <source>The teacher objects: %1 is in the language, and the hypothesis rejects it.</source>
        <translation>Der Lehrer widerspricht: %1 liegt in der Sprache, aber die Hypothese verwirft es.</translation>
    </message>
    <message>
        <source>The teacher objects: %1 is not in the language, and the hypothesis accepts it.</source>
        <translation>Der Lehrer widerspricht: %1 liegt nicht in der Sprache, aber die Hypothese akzeptiert es.</translation>
    </message>
    <message>
        <source>The hypothesis accepts %1, which has the wrong length. That takes no teacher.</source>
        <translation>Die Hypothese akzeptiert %1, das die falsche Länge hat. Dafür braucht es keinen Lehrer.</translation>
    </message>
    <message>
        <source>It and its prefixes become samples.</source>
        <translation>Das Wort und seine Präfixe werden zu Beispielen.</translation>
    </message>
    <message>
        <source>The teacher agrees. This is the minimal DFA, and it took %1.</source>
        <translation>Der Lehrer stimmt zu. Dies ist der minimale DEA; er erforderte %1.</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>one more</source>
        <translation>verlängert</translation>
    </message>
    <message>
        <source>membership: %L1</source>
        <translation>Elementfragen: %L1</translation>
    </message>
    <message>
        <source>equivalence: %L1</source>
        <translation>Äquivalenzfragen: %L1</translation>
    </message>
    <message>
        <source>The table is not closed: no sample has the row of %1. So %1 becomes a sample.</source>
        <translation>Die Tabelle ist nicht abgeschlossen: Kein Beispiel hat die Zeile von %1. Also wird %1 als Beispiel aufgenommen.</translation>
    </message>
    <message>
        <source>The table is not consistent: %1 and %2 have one row, but after %3 they differ on the suffix %4. So %5 becomes a suffix.</source>
        <translation>Die Tabelle ist nicht konsistent: %1 und %2 haben dieselbe Zeile, unterscheiden sich nach %3 aber beim Suffix %4. Also wird %5 zum Suffix.</translation>
    </message>
    <message numerus="yes">
        <source>The table is closed and consistent. Its different rows are the states of a hypothesis, which has %n state(s).</source>
        <translation>
            <numerusform>Die Tabelle ist abgeschlossen und konsistent. Ihre verschiedenen Zeilen sind die Zustände einer Hypothese, die %n Zustand hat.</numerusform>
            <numerusform>Die Tabelle ist abgeschlossen und konsistent. Ihre verschiedenen Zeilen sind die Zustände einer Hypothese, die %n Zustände hat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tape</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>The run on %1</source>
        <translation>Der Lauf auf %1</translation>
    </message>
    <message>
        <source>Start in %1.</source>
        <translation>Der Lauf beginnt in %1.</translation>
    </message>
    <message>
        <source>Read %1, in the middle of a label.</source>
        <translation>%1 wird gelesen, mitten in einer Beschriftung.</translation>
    </message>
    <message>
        <source>Read %1, and go to %2.</source>
        <translation>%1 wird gelesen; weiter nach %2.</translation>
    </message>
    <message>
        <source>The word is rejected.</source>
        <translation>Das Wort wird verworfen.</translation>
    </message>
    <message>
        <source>From %2 no transition reads %1.</source>
        <translation>Von %2 aus liest kein Übergang %1.</translation>
    </message>
    <message>
        <source>%1 is not final, so the word is rejected.</source>
        <translation>%1 ist kein Endzustand, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>None of these is final, so the word is rejected.</source>
        <translation>Keiner davon ist ein Endzustand, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>No other choice accepts either, so the word is rejected.</source>
        <translation>Auch keine andere Wahl akzeptiert, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>%1 is final and the head is on ◁, so the word is accepted.</source>
        <translation>%1 ist ein Endzustand, und der Kopf steht auf ◁, also wird das Wort akzeptiert.</translation>
    </message>
    <message>
        <source>It has been on this cell in %1 before, so it would loop for ever.</source>
        <translation>Der Automat war schon einmal in %1 auf diesem Feld und liefe daher endlos weiter.</translation>
    </message>
    <message>
        <source>From %1 the head would leave the tape.</source>
        <translation>Von %1 aus würde der Kopf das Band verlassen.</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Output of one run</source>
        <translation>Ausgabe eines Laufs</translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation>%1 wird ausgegeben.</translation>
    </message>
    <message>
        <source>One run writes %1.</source>
        <translation>Ein Lauf gibt %1 aus.</translation>
    </message>
    <message>
        <source>Start in %1, with the head on ▷.</source>
        <translation>Der Lauf beginnt in %1, mit dem Kopf auf ▷.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go right, into %3.</source>
        <translation>In %2 wird %1 gelesen: nach rechts, in den Zustand %3.</translation>
    </message>
    <message>
        <source>Read %1 in %2: go left, into %3.</source>
        <translation>In %2 wird %1 gelesen: nach links, in den Zustand %3.</translation>
    </message>
    <message>
        <source>The first takes %1, and the second reads its %2 with %3.</source>
        <translation>Der erste nimmt %1, und der zweite liest dessen %2 mit %3.</translation>
    </message>
    <message>
        <source>The automaton reads %1, and the transducer reads the same %2 with %3.</source>
        <translation>Der Automat liest %1, und der Transduktor liest dasselbe %2 mit %3.</translation>
    </message>
    <message>
        <source>The transducer takes %1, and the automaton reads its %2 with %3.</source>
        <translation>Der Transduktor nimmt %1, und der Automat liest dessen %2 mit %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes into block %3, but %4 into block %5.</source>
        <translation>Mit %1 geht %2 in Block %3, %4 aber in Block %5.</translation>
    </message>
    <message>
        <source>Round %1.</source>
        <translation>Runde %1.</translation>
    </message>
    <message>
        <source>So %1 splits off.</source>
        <translation>Also wird %1 abgespalten.</translation>
    </message>
    <message>
        <source>Excursions</source>
        <translation>Exkursionen</translation>
    </message>
    <message>
        <source>The head never gets past this prefix, so %1 is a trap.</source>
        <translation>Der Kopf kommt nie über dieses Präfix hinaus, also ist %1 ein Fangzustand.</translation>
    </message>
    <message>
        <source>The head first leaves this prefix in %1.</source>
        <translation>Der Kopf verlässt dieses Präfix erstmals in %1.</translation>
    </message>
    <message>
        <source>With ◁ next, it gets there in a final state, so %1 is final.</source>
        <translation>Folgt ◁, so kommt er dort in einem Endzustand an, also ist %1 ein Endzustand.</translation>
    </message>
    <message>
        <source>With ◁ next, it never gets there in a final state, so %1 is not final.</source>
        <translation>Folgt ◁, so kommt er dort nie in einem Endzustand an, also ist %1 kein Endzustand.</translation>
    </message>
    <message>
        <source>Composition</source>
        <translation>Komposition</translation>
    </message>
    <message>
        <source>The image of a language</source>
        <translation>Das Bild einer Sprache</translation>
    </message>
    <message>
        <source>The preimage of a language</source>
        <translation>Das Urbild einer Sprache</translation>
    </message>
    <message>
        <source>start ← the pairs of initial states</source>
        <translation>Start ← die Paare der Startzustände</translation>
    </message>
    <message>
        <source>for each pair (p, q), in the order found:</source>
        <translation>für jedes Paar (p, q), der Reihe nach:</translation>
    </message>
    <message>
        <source>  both move, if q reads what p gives</source>
        <translation>  beide gehen, wenn q liest, was p liefert</translation>
    </message>
    <message>
        <source>  p moves alone, if it gives nothing</source>
        <translation>  p geht allein, wenn es nichts liefert</translation>
    </message>
    <message>
        <source>  q moves alone, if it reads nothing</source>
        <translation>  q geht allein, wenn es nichts liest</translation>
    </message>
    <message>
        <source>One of the automata has no initial state, so there is no pair to start from.</source>
        <translation>Einer der Automaten hat keinen Startzustand, also gibt es kein Startpaar.</translation>
    </message>
    <message>
        <source>The two run side by side, starting together in %1.</source>
        <translation>Beide laufen parallel und beginnen gemeinsam in %1.</translation>
    </message>
    <message>
        <source>So %1 goes to %2 with %3.</source>
        <translation>Also geht %1 mit %3 nach %2.</translation>
    </message>
    <message numerus="yes">
        <source>No other pair can be reached. The product has %n state(s), and %1.</source>
        <translation>
            <numerusform>Kein weiteres Paar ist erreichbar. Das Produkt hat %n Zustand, und %1.</numerusform>
            <numerusform>Kein weiteres Paar ist erreichbar. Das Produkt hat %n Zustände, und %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>From Moore to Mealy</source>
        <translation>Von Moore zu Mealy</translation>
    </message>
    <message>
        <source>keep the states</source>
        <translation>die Zustände beibehalten</translation>
    </message>
    <message>
        <source>for each state q:</source>
        <translation>für jeden Zustand q:</translation>
    </message>
    <message>
        <source>  each transition into q writes q’s output</source>
        <translation>  jeder Übergang nach q erhält dessen Ausgabe</translation>
    </message>
    <message>
        <source>The states stay. Their outputs move onto the transitions that enter them.</source>
        <translation>Die Zustände bleiben. Ihre Ausgaben wandern auf die Übergänge, die in sie hineinführen.</translation>
    </message>
    <message>
        <source>No transition enters %1, so none writes its output, %2.</source>
        <translation>Kein Übergang führt nach %1, also übernimmt keiner dessen Ausgabe %2.</translation>
    </message>
    <message>
        <source>The output of %1 is %2, so each transition into it writes that.</source>
        <translation>Die Ausgabe von %1 ist %2, also gibt jeder Übergang dorthin sie aus.</translation>
    </message>
    <message>
        <source>From Mealy to Moore</source>
        <translation>Von Mealy zu Moore</translation>
    </message>
    <message>
        <source>start in a copy with no output</source>
        <translation>in einer Kopie ohne Ausgabe beginnen</translation>
    </message>
    <message>
        <source>for each copy, and each transition:</source>
        <translation>für jede Kopie und jeden Übergang:</translation>
    </message>
    <message>
        <source>  copy its target for its output, if new</source>
        <translation>  Ziel für die Ausgabe kopieren, falls neu</translation>
    </message>
    <message>
        <source>  go to the copy with that output</source>
        <translation>  zur Kopie mit dieser Ausgabe gehen</translation>
    </message>
    <message>
        <source>A state needs a copy for each output with which it is entered. At the start nothing is written, so %1 has no output.</source>
        <translation>Ein Zustand braucht eine Kopie für jede Ausgabe, mit der er betreten wird. Zu Beginn wird nichts ausgegeben, also hat %1 keine Ausgabe.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and writes %4.</source>
        <translation>Mit %1 geht %2 nach %3 und gibt %4 aus.</translation>
    </message>
    <message>
        <source>That takes a new copy, %1.</source>
        <translation>Dafür ist eine neue Kopie nötig: %1.</translation>
    </message>
    <message>
        <source>The copy %1 has that output already.</source>
        <translation>Die Kopie %1 hat diese Ausgabe bereits.</translation>
    </message>
    <message>
        <source>Minimizing by rounds</source>
        <translation>Minimierung in Runden</translation>
    </message>
    <message>
        <source>group the states by their outputs</source>
        <translation>die Zustände nach Ausgaben gruppieren</translation>
    </message>
    <message>
        <source>repeat until nothing splits:</source>
        <translation>wiederholen, bis nichts mehr zerfällt:</translation>
    </message>
    <message>
        <source>  split by the blocks that symbols lead to</source>
        <translation>  nach den Zielblöcken der Symbole teilen</translation>
    </message>
    <message>
        <source>States start in one block if they have the same output, and read the same symbols.</source>
        <translation>Zustände beginnen im selben Block, wenn sie dieselbe Ausgabe haben und dieselben Symbole lesen.</translation>
    </message>
    <message>
        <source>States start in one block if they write the same for each symbol.</source>
        <translation>Zustände beginnen im selben Block, wenn sie für jedes Symbol dasselbe ausgeben.</translation>
    </message>
    <message>
        <source>Round %1 splits nothing.</source>
        <translation>In Runde %1 wird nichts geteilt.</translation>
    </message>
    <message numerus="yes">
        <source>Each block becomes one state, which makes %n state(s).</source>
        <translation>
            <numerusform>Jeder Block wird zu einem Zustand; das ergibt %n Zustand.</numerusform>
            <numerusform>Jeder Block wird zu einem Zustand; das ergibt %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>Shepherdson’s construction</source>
        <translation>Konstruktion von Shepherdson</translation>
    </message>
    <message>
        <source>start ← the table of the prefix ▷</source>
        <translation>Start ← die Tabelle des Präfixes ▷</translation>
    </message>
    <message>
        <source>for each table, and each symbol c:</source>
        <translation>für jede Tabelle und jedes Symbol c:</translation>
    </message>
    <message>
        <source>  follow the head on c; the table says</source>
        <translation>  dem Kopf auf c folgen; die Tabelle sagt,</translation>
    </message>
    <message>
        <source>    how it returns from a move left</source>
        <translation>    wie er von links zurückkehrt</translation>
    </message>
    <message>
        <source>  add the new table, if it is new</source>
        <translation>  die Tabelle hinzufügen, falls sie neu ist</translation>
    </message>
    <message>
        <source>the tables are the states of a DFA</source>
        <translation>die Tabellen sind die Zustände eines DEA</translation>
    </message>
    <message>
        <source>All that matters of a prefix is how the head leaves it: at first, and after coming back in each state. The first prefix is ▷.</source>
        <translation>An einem Präfix zählt nur, wie der Kopf es verlässt: beim ersten Mal und nach der Rückkehr in jedem Zustand. Das erste Präfix ist ▷.</translation>
    </message>
    <message numerus="yes">
        <source>No other table comes up. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Es tritt keine weitere Tabelle auf. Der DEA hat %n Zustand.</numerusform>
            <numerusform>Es tritt keine weitere Tabelle auf. Der DEA hat %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word leaves each state where it is. That is the identity.</source>
        <translation>Das leere Wort lässt jeden Zustand unverändert. Das ist das neutrale Element.</translation>
    </message>
    <message>
        <source>Follow %1 from each entry of the row of %2.</source>
        <translation>Wir folgen %1 von jedem Eintrag der Zeile von %2 aus.</translation>
    </message>
    <message>
        <source>That row is new: it is the element %1.</source>
        <translation>Diese Zeile ist neu: Sie ist das Element %1.</translation>
    </message>
    <message>
        <source>That gives the row of %2, so %1 = %2.</source>
        <translation>Das ergibt die Zeile von %2, also gilt %1 = %2.</translation>
    </message>
    <message>
        <source>The relations so far imply that.</source>
        <translation>Das folgt aus den bisherigen Relationen.</translation>
    </message>
    <message>
        <source>The syntactic monoid</source>
        <translation>Das syntaktische Monoid</translation>
    </message>
    <message>
        <source>The transition monoid</source>
        <translation>Das Transitionsmonoid</translation>
    </message>
    <message>
        <source>start with the identity</source>
        <translation>mit dem neutralen Element beginnen</translation>
    </message>
    <message>
        <source>for each element x, and each symbol c:</source>
        <translation>für jedes Element x und jedes Symbol c:</translation>
    </message>
    <message>
        <source>  work out what xc does to each state</source>
        <translation>  Wirkung von xc auf jeden Zustand bestimmen</translation>
    </message>
    <message>
        <source>  if that is new, xc is an element</source>
        <translation>  ist sie neu, so ist xc ein Element</translation>
    </message>
    <message>
        <source>  else xc equals an earlier one</source>
        <translation>  sonst gleicht xc einem früheren</translation>
    </message>
    <message>
        <source>the elements are the monoid</source>
        <translation>die Elemente bilden das Monoid</translation>
    </message>
    <message numerus="yes">
        <source>The monoid has %n element(s). Those with a ✓ take an initial state to a final one.</source>
        <translation>
            <numerusform>Das Monoid hat %n Element. Ein ✓ bedeutet, dass es einen Start- in einen Endzustand überführt.</numerusform>
            <numerusform>Das Monoid hat %n Elemente. Die mit einem ✓ überführen einen Start- in einen Endzustand.</numerusform>
        </translation>
    </message>
    <message>
        <source>They are the final states of the result.</source>
        <translation>Sie sind die Endzustände des Ergebnisses.</translation>
    </message>
    <message>
        <source>M(c) has a 1 for each transition on c</source>
        <translation>M(c) hat eine 1 je Übergang mit c</translation>
    </message>
    <message>
        <source>P ← the identity matrix</source>
        <translation>P ← die Einheitsmatrix</translation>
    </message>
    <message>
        <source>for each symbol c: P ← P · M(c)</source>
        <translation>für jedes Symbol c: P ← P · M(c)</translation>
    </message>
    <message>
        <source>accept if P joins initial and final</source>
        <translation>akzeptieren, wenn P Start und Ende verbindet</translation>
    </message>
    <message>
        <source>The symbol’s matrix</source>
        <translation>Die Matrix des Symbols</translation>
    </message>
    <message>
        <source>The matrix of %1 has a 1 wherever %1 leads from the row’s state to the column’s.</source>
        <translation>Die Matrix von %1 hat überall dort eine 1, wo %1 vom Zustand der Zeile zu dem der Spalte führt.</translation>
    </message>
    <message>
        <source>The product</source>
        <translation>Das Produkt</translation>
    </message>
    <message>
        <source>The empty word leads from each state to itself alone.</source>
        <translation>Das leere Wort führt von jedem Zustand nur zu ihm selbst.</translation>
    </message>
    <message>
        <source>Times the matrix of %1: each row becomes the union of the rows that it had a 1 for. That is the matrix of %2.</source>
        <translation>Mal die Matrix von %1: Jede Zeile wird zur Vereinigung der Zeilen, für die sie eine 1 hatte. Das ist die Matrix von %2.</translation>
    </message>
    <message>
        <source>There is a 1 from the initial state %1 to the final state %2, so the word is accepted.</source>
        <translation>Vom Startzustand %1 zum Endzustand %2 steht eine 1, also wird das Wort akzeptiert.</translation>
    </message>
    <message>
        <source>No 1 joins an initial state to a final one, so the word is rejected.</source>
        <translation>Keine 1 verbindet einen Start- mit einem Endzustand, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>  note which block each symbol leads to</source>
        <translation>  den Zielblock jedes Symbols notieren</translation>
    </message>
    <message>
        <source>  split each block by these signatures</source>
        <translation>  jeden Block nach diesen Signaturen teilen</translation>
    </message>
    <message>
        <source>until a round splits nothing</source>
        <translation>bis eine Runde nichts mehr teilt</translation>
    </message>
    <message>
        <source>Round 0.</source>
        <translation>Runde 0.</translation>
    </message>
    <message>
        <source>Round %1. For each state, note the block that each symbol leads to: that row is its signature.</source>
        <translation>Runde %1. Wir notieren für jeden Zustand, in welchen Block jedes Symbol führt: Diese Zeile ist seine Signatur.</translation>
    </message>
    <message>
        <source>In every block all signatures agree, so nothing splits, now or in any later round.</source>
        <translation>In jedem Block stimmen alle Signaturen überein, also wird nichts geteilt, weder jetzt noch in einer späteren Runde.</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Signaturen</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>So block %1 splits by signature, into %2.</source>
        <translation>Also zerfällt Block %1 nach Signaturen in %2.</translation>
    </message>
    <message>
        <source>By the table, %1 takes %2 into block %3, but %4 into block %5.</source>
        <translation>Laut Tabelle führt %1 von %2 in Block %3, von %4 aber in Block %5.</translation>
    </message>
    <message>
        <source>No word is accepted, so there is no state to start from.</source>
        <translation>Kein Wort wird akzeptiert, also gibt es keinen Zustand, mit dem man beginnen könnte.</translation>
    </message>
    <message>
        <source>That leads from %1 to the new state %2.</source>
        <translation>Das führt von %1 zum neuen Zustand %2.</translation>
    </message>
    <message>
        <source>That leads from %1 to %2.</source>
        <translation>Das führt von %1 nach %2.</translation>
    </message>
    <message>
        <source>The shuffle</source>
        <translation>Das Shuffle-Produkt</translation>
    </message>
    <message>
        <source>start ← the pair of initial states</source>
        <translation>Start ← das Paar der Startzustände</translation>
    </message>
    <message>
        <source>for each pair (p, q) and symbol c:</source>
        <translation>für jedes Paar (p, q) und Symbol c:</translation>
    </message>
    <message>
        <source>  p reads c while q waits, or</source>
        <translation>  p liest c, während q wartet, oder</translation>
    </message>
    <message>
        <source>  q reads c while p waits</source>
        <translation>  q liest c, während p wartet</translation>
    </message>
    <message>
        <source>a pair is final if both its states are</source>
        <translation>ein Paar ist Endzustand, wenn beide es sind</translation>
    </message>
    <message>
        <source>The first automaton goes from %1 to %2 on %3, while the second waits.</source>
        <translation>Der erste Automat geht mit %3 von %1 nach %2, während der zweite wartet.</translation>
    </message>
    <message>
        <source>The second automaton goes from %1 to %2 on %3, while the first waits.</source>
        <translation>Der zweite Automat geht mit %3 von %1 nach %2, während der erste wartet.</translation>
    </message>
    <message>
        <source>Each symbol is read by one of the two automata, and a pair remembers where both are. They start in %1.</source>
        <translation>Jedes Symbol wird von einem der beiden Automaten gelesen, und ein Paar merkt sich, wo beide stehen. Sie beginnen in %1.</translation>
    </message>
    <message>
        <source>It is final, because both its states are.</source>
        <translation>Das Paar ist ein Endzustand, weil seine beiden Zustände es sind.</translation>
    </message>
    <message>
        <source>No other pair can be reached. A word is accepted if its symbols can be dealt out so that both automata accept theirs.</source>
        <translation>Kein weiteres Paar ist erreichbar. Ein Wort wird akzeptiert, wenn sich seine Symbole so verteilen lassen, dass beide Automaten ihren Anteil akzeptieren.</translation>
    </message>
    <message>
        <source>The first halves</source>
        <translation>Die ersten Hälften</translation>
    </message>
    <message>
        <source>start ← (an initial state, a final state)</source>
        <translation>Start ← (ein Startzustand, ein Endzustand)</translation>
    </message>
    <message>
        <source>  p reads c, and q steps back on any symbol</source>
        <translation>  p liest c, q geht mit irgendeinem Symbol zurück</translation>
    </message>
    <message>
        <source>a pair is final if p and q have met</source>
        <translation>ein Paar ist Endzustand, wenn p = q</translation>
    </message>
    <message>
        <source>The front finger goes from %1 to %2 on %3, and the back finger steps back from %4 to %5.</source>
        <translation>Der vordere Finger geht mit %3 von %1 nach %2, und der hintere geht von %4 nach %5 zurück.</translation>
    </message>
    <message>
        <source>One finger reads the word from an initial state. Another walks backwards from a final state, guessing a second half of the same length. They start as %1.</source>
        <translation>Ein Finger liest das Wort von einem Startzustand aus. Ein anderer läuft von einem Endzustand aus rückwärts und rät eine gleich lange zweite Hälfte. Sie beginnen als %1.</translation>
    </message>
    <message>
        <source>It is final, because the fingers have met.</source>
        <translation>Das Paar ist ein Endzustand, weil sich die Finger getroffen haben.</translation>
    </message>
    <message>
        <source>No other pair can be reached. Where the fingers meet, the word read and the path guessed make one accepting run.</source>
        <translation>Kein weiteres Paar ist erreichbar. Wo sich die Finger treffen, ergeben das gelesene Wort und der geratene Pfad einen akzeptierenden Lauf.</translation>
    </message>
    <message>
        <source>The cyclic shifts yx of words xy</source>
        <translation>Die zyklischen Verschiebungen yx von Wörtern xy</translation>
    </message>
    <message>
        <source>guess the state m between x and y</source>
        <translation>den Zustand m zwischen x und y raten</translation>
    </message>
    <message>
        <source>part 1: read y, from m on</source>
        <translation>Teil 1: y lesen, von m aus</translation>
    </message>
    <message>
        <source>at a final state, jump to an initial one</source>
        <translation>vom End- zu einem Startzustand springen</translation>
    </message>
    <message>
        <source>part 2: read x</source>
        <translation>Teil 2: x lesen</translation>
    </message>
    <message>
        <source>accept on coming back to m</source>
        <translation>bei der Rückkehr nach m akzeptieren</translation>
    </message>
    <message>
        <source>%1 is final, so y may end here. Jump to the initial state %2 to read x.</source>
        <translation>%1 ist ein Endzustand, also darf y hier enden. Wir springen zum Startzustand %2, um x zu lesen.</translation>
    </message>
    <message>
        <source>Within y, go from %1 to %2 on %3.</source>
        <translation>Innerhalb von y geht es mit %3 von %1 nach %2.</translation>
    </message>
    <message>
        <source>Within x, go from %1 to %2 on %3.</source>
        <translation>Innerhalb von x geht es mit %3 von %1 nach %2.</translation>
    </message>
    <message>
        <source>A state (m, p, n) holds the guess m, the current state p and the part n of the word. Any state on an accepting path may be the guess: start in %1.</source>
        <translation>Ein Zustand (m, p, n) enthält den geratenen Zustand m, den aktuellen Zustand p und den Teil n des Wortes. Jeder Zustand auf einem akzeptierenden Pfad kann geraten werden: Wir beginnen in %1.</translation>
    </message>
    <message>
        <source>It is final, because the run is back at its guess.</source>
        <translation>Das ist ein Endzustand, weil der Lauf wieder im geratenen Zustand ist.</translation>
    </message>
    <message>
        <source>No other state can be reached. An accepted word is the end of an accepting run, followed by its beginning.</source>
        <translation>Kein weiterer Zustand ist erreichbar. Ein akzeptiertes Wort ist das Ende eines akzeptierenden Laufs, gefolgt von dessen Anfang.</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Übergangstabelle</translation>
    </message>
    <message>
        <source>Start with the set of initial states, %1.</source>
        <translation>Wir beginnen mit der Menge der Startzustände, %1.</translation>
    </message>
    <message>
        <source>Start with the initial states, %1, and all that %2-moves reach from there: %3.</source>
        <translation>Wir beginnen mit den Startzuständen, %1, und allem, was von dort über %2-Übergänge erreichbar ist: %3.</translation>
    </message>
    <message numerus="yes">
        <source>Every set has been followed on every symbol. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Jede Menge wurde mit jedem Symbol verfolgt. Der DEA hat %n Zustand.</numerusform>
            <numerusform>Jede Menge wurde mit jedem Symbol verfolgt. Der DEA hat %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is final, because %1 is.</source>
        <translation>Die Menge ist ein Endzustand, weil %1 einer ist.</translation>
    </message>
    <message>
        <source>The empty set stays empty on %1.</source>
        <translation>Die leere Menge bleibt mit %1 leer.</translation>
    </message>
    <message>
        <source>No state of %1 has a transition on %2, so that leads to the empty set.</source>
        <translation>Kein Zustand aus %1 hat einen Übergang mit %2, also führt das zur leeren Menge.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3.</source>
        <translation>Mit %1 gehen die Zustände aus %2 nach %3.</translation>
    </message>
    <message>
        <source>On %1, the states of %2 go to %3, and %4-moves widen that to %5.</source>
        <translation>Mit %1 gehen die Zustände aus %2 nach %3, und %4-Übergänge erweitern das zu %5.</translation>
    </message>
    <message>
        <source>It is left out.</source>
        <translation>Sie wird weggelassen.</translation>
    </message>
    <message>
        <source>That set is new, and becomes a state.</source>
        <translation>Diese Menge ist neu und wird zu einem Zustand.</translation>
    </message>
    <message>
        <source>That set is a state already.</source>
        <translation>Diese Menge ist bereits ein Zustand.</translation>
    </message>
    <message>
        <source>start ← closure of the initial states</source>
        <translation>Start ← Hülle der Startzustände</translation>
    </message>
    <message>
        <source>for each set S, in the order found:</source>
        <translation>für jede Menge S, der Reihe nach:</translation>
    </message>
    <message>
        <source>  for each symbol c:</source>
        <translation>  für jedes Symbol c:</translation>
    </message>
    <message>
        <source>    T ← closure of where c leads from S</source>
        <translation>    T ← Hülle der c-Nachfolger von S</translation>
    </message>
    <message>
        <source>    if T is new:</source>
        <translation>    wenn T neu ist:</translation>
    </message>
    <message>
        <source>      add T, final if a member is</source>
        <translation>      T aufnehmen; akzeptierend, falls T ∩ F ≠ ∅</translation>
    </message>
    <message>
        <source>    add S → T on c</source>
        <translation>    S → T mit c hinzufügen</translation>
    </message>
    <message>
        <source>the sets are the states of the DFA</source>
        <translation>die Mengen sind die Zustände des DEA</translation>
    </message>
    <message>
        <source>a pair is final if either state is</source>
        <translation>ein Paar ist Endzustand, wenn mindestens einer es ist</translation>
    </message>
    <message>
        <source>a pair is final if only its first state is</source>
        <translation>ein Paar ist Endzustand, wenn nur der erste es ist</translation>
    </message>
    <message>
        <source>a pair is final if exactly one state is</source>
        <translation>ein Paar ist Endzustand, wenn genau einer es ist</translation>
    </message>
    <message>
        <source>    follow c from p to p′, and from q to q′</source>
        <translation>    c von p nach p′ und von q nach q′ folgen</translation>
    </message>
    <message>
        <source>    add (p′, q′) if it is new</source>
        <translation>    (p′, q′) hinzufügen, falls neu</translation>
    </message>
    <message>
        <source>    add (p, q) → (p′, q′) on c</source>
        <translation>    (p, q) → (p′, q′) mit c hinzufügen</translation>
    </message>
    <message>
        <source>The product construction</source>
        <translation>Die Produktkonstruktion</translation>
    </message>
    <message>
        <source>Both automata read the same word side by side, starting together in %1.</source>
        <translation>Beide Automaten lesen parallel dasselbe Wort und beginnen gemeinsam in %1.</translation>
    </message>
    <message>
        <source>The pair %1 is new.</source>
        <translation>Das Paar %1 ist neu.</translation>
    </message>
    <message>
        <source>The pair %1 is a state already.</source>
        <translation>Das Paar %1 ist bereits ein Zustand.</translation>
    </message>
    <message>
        <source>From %1, one automaton takes an %2-move while the other waits.</source>
        <translation>Von %1 aus nimmt ein Automat einen %2-Übergang, während der andere wartet.</translation>
    </message>
    <message>
        <source>On %1, the first goes from %2 to %3, and the second from %4 to %5.</source>
        <translation>Mit %1 geht der erste von %2 nach %3 und der zweite von %4 nach %5.</translation>
    </message>
    <message>
        <source>only its first state is</source>
        <translation>nur sein erster Zustand einer ist</translation>
    </message>
    <message>
        <source>only its second state is</source>
        <translation>nur sein zweiter Zustand einer ist</translation>
    </message>
    <message>
        <source>both its states are</source>
        <translation>seine beiden Zustände Endzustände sind</translation>
    </message>
    <message>
        <source>neither of its states is</source>
        <translation>keiner seiner Zustände einer ist</translation>
    </message>
    <message>
        <source>It is final, because %1.</source>
        <translation>Das Paar ist ein Endzustand, weil %1.</translation>
    </message>
    <message>
        <source>It is not final, because %1.</source>
        <translation>Das Paar ist kein Endzustand, weil %1.</translation>
    </message>
    <message>
        <source>The word %1 is accepted. Follow its run from %2, and watch for a state that comes twice.</source>
        <translation>Das Wort %1 wird akzeptiert. Wir verfolgen seinen Lauf ab %2 und achten auf einen Zustand, der zweimal vorkommt.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, for the first time.</source>
        <translation>Das Lesen von %1 führt zum ersten Mal nach %2.</translation>
    </message>
    <message>
        <source>Reading %1 leads to %2, where the run has been before. It has gone round a loop.</source>
        <translation>Das Lesen von %1 führt nach %2, wo der Lauf schon einmal war. Er hat eine Schleife durchlaufen.</translation>
    </message>
    <message>
        <source>u = %1, v = %2 and w = %3</source>
        <translation>u = %1, v = %2 und w = %3</translation>
    </message>
    <message>
        <source>Pumping a word</source>
        <translation>Aufpumpen eines Wortes</translation>
    </message>
    <message>
        <source>take an accepting run</source>
        <translation>einen akzeptierenden Lauf wählen</translation>
    </message>
    <message>
        <source>follow it until a state comes again</source>
        <translation>ihm folgen, bis ein Zustand wiederkehrt</translation>
    </message>
    <message>
        <source>cut the word into u, the loop v, and w</source>
        <translation>das Wort in u, Schleife v und w zerlegen</translation>
    </message>
    <message>
        <source>uvᵏw is accepted, for every k</source>
        <translation>uvᵏw wird für jedes k akzeptiert</translation>
    </message>
    <message>
        <source>Cut the word at the two visits to %1: %2. The loop reads v.</source>
        <translation>Wir zerlegen das Wort an den beiden Besuchen von %1: %2. Die Schleife liest v.</translation>
    </message>
    <message>
        <source>With k = 0, the run skips the loop.</source>
        <translation>Mit k = 0 lässt der Lauf die Schleife aus.</translation>
    </message>
    <message numerus="yes">
        <source>With k = %n, the run goes round the loop %n time(s).</source>
        <translation>
            <numerusform>Mit k = %n wird die Schleife %n-mal durchlaufen.</numerusform>
            <numerusform>Mit k = %n wird die Schleife %n-mal durchlaufen.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is still in %1 when w begins, so %2 is accepted.</source>
        <translation>Zu Beginn von w ist der Lauf nach wie vor in %1, also wird %2 akzeptiert.</translation>
    </message>
    <message>
        <source>Keep the states and the transitions on symbols. What the %1-moves did must now be made up for.</source>
        <translation>Die Zustände und die Übergänge mit Symbolen bleiben erhalten. Was die %1-Übergänge geleistet haben, muss nun ersetzt werden.</translation>
    </message>
    <message>
        <source>on %1 to %2, like %3</source>
        <translation>mit %1 nach %2, wie %3</translation>
    </message>
    <message>
        <source>So %1 must be able to move as they do: %2.</source>
        <translation>Also muss %1 dieselben Schritte machen können wie sie: %2.</translation>
    </message>
    <message>
        <source>%1 becomes final, because it reached the final state %2 without reading a symbol.</source>
        <translation>%1 wird zum Endzustand, weil von dort der Endzustand %2 erreichbar war, ohne ein Symbol zu lesen.</translation>
    </message>
    <message>
        <source>Removing %1-moves</source>
        <translation>Entfernen der %1-Übergänge</translation>
    </message>
    <message>
        <source>copy all but the %1-moves</source>
        <translation>alles außer den %1-Übergängen kopieren</translation>
    </message>
    <message>
        <source>for each state p with an %1-move:</source>
        <translation>für jeden Zustand p mit %1-Übergang:</translation>
    </message>
    <message>
        <source>  C ← all that %1-moves reach from p</source>
        <translation>  C ← die %1-Hülle von p</translation>
    </message>
    <message>
        <source>  for each q → r on c, with q in C:</source>
        <translation>  für jedes q → r mit c und q in C:</translation>
    </message>
    <message>
        <source>    add p → r on c</source>
        <translation>    p → r mit c hinzufügen</translation>
    </message>
    <message>
        <source>  p is final if a state of C is</source>
        <translation>  p ist Endzustand, wenn C einen enthält</translation>
    </message>
    <message>
        <source>the result accepts the same words</source>
        <translation>das Ergebnis akzeptiert dieselben Wörter</translation>
    </message>
    <message>
        <source>Without reading a symbol, %1 reaches the states %2.</source>
        <translation>Ohne ein Symbol zu lesen, erreicht %1 die Zustände %2.</translation>
    </message>
    <message>
        <source>The others have no transition on a symbol for it to take over.</source>
        <translation>Die anderen haben keinen Übergang mit einem Symbol, den er übernehmen könnte.</translation>
    </message>
    <message>
        <source>No %1-move is left, and the result accepts the same words.</source>
        <translation>Kein %1-Übergang ist übrig, und das Ergebnis akzeptiert dieselben Wörter.</translation>
    </message>
    <message>
        <source>A word read backwards starts where it ended: the final states, %1, become initial, and the initial states, %2, become final.</source>
        <translation>Ein rückwärts gelesenes Wort beginnt, wo es endete: Die Endzustände, %1, werden zu Startzuständen, und die Startzustände, %2, werden zu Endzuständen.</translation>
    </message>
    <message>
        <source>swap the initial and the final states</source>
        <translation>Start- und Endzustände vertauschen</translation>
    </message>
    <message>
        <source>for each transition p → q on c:</source>
        <translation>für jeden Übergang p → q mit c:</translation>
    </message>
    <message>
        <source>  add q → p on c</source>
        <translation>  q → p mit c hinzufügen</translation>
    </message>
    <message>
        <source>the result reads words backwards</source>
        <translation>das Ergebnis liest Wörter rückwärts</translation>
    </message>
    <message>
        <source>Every path now runs backwards, so the result accepts the mirror image of each accepted word.</source>
        <translation>Jeder Pfad verläuft nun rückwärts, also akzeptiert das Ergebnis das Spiegelbild jedes akzeptierten Wortes.</translation>
    </message>
    <message>
        <source>Start in %1, with what %2-moves reach.</source>
        <translation>Der Lauf beginnt in %1, samt allem, was über %2-Übergänge erreichbar ist.</translation>
    </message>
    <message>
        <source>Read %1: from %2 to %3.</source>
        <translation>%1 wird gelesen: von %2 nach %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n symbol(s) left.</source>
        <translation>
            <numerusform>Noch %n Symbol.</numerusform>
            <numerusform>Noch %n Symbole.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is final, so the word is accepted.</source>
        <translation>%1 ist ein Endzustand, also wird das Wort akzeptiert.</translation>
    </message>
    <message>
        <source>No word of the second language leads to %1, so it is not initial.</source>
        <translation>Kein Wort der zweiten Sprache führt nach %1, also ist das kein Startzustand.</translation>
    </message>
    <message>
        <source>No word of the second language is accepted from %1, so it is not final.</source>
        <translation>Kein Wort der zweiten Sprache wird von %1 aus akzeptiert, also ist das kein Endzustand.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and leads to %1, so %1 is initial.</source>
        <translation>Das Wort %2 liegt in der zweiten Sprache und führt nach %1, also ist %1 ein Startzustand.</translation>
    </message>
    <message>
        <source>The word %2 is in the second language and is accepted from %1, so %1 is final.</source>
        <translation>Das Wort %2 liegt in der zweiten Sprache und wird von %1 aus akzeptiert, also ist %1 ein Endzustand.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Vervollständigung</translation>
    </message>
    <message>
        <source>add a trap state, which is not final</source>
        <translation>Fangzustand hinzufügen (kein Endzustand)</translation>
    </message>
    <message>
        <source>for each state p and symbol c:</source>
        <translation>für jeden Zustand p und jedes Symbol c:</translation>
    </message>
    <message>
        <source>  if p has no transition on c:</source>
        <translation>  wenn p keinen Übergang mit c hat:</translation>
    </message>
    <message>
        <source>    add p → trap on c</source>
        <translation>    p → Fangzustand mit c hinzufügen</translation>
    </message>
    <message>
        <source>the language is the same</source>
        <translation>die Sprache bleibt dieselbe</translation>
    </message>
    <message>
        <source>Every state has a transition on every symbol already, so no trap is needed.</source>
        <translation>Jeder Zustand hat bereits mit jedem Symbol einen Übergang, also ist kein Fangzustand nötig.</translation>
    </message>
    <message>
        <source>Some transitions are missing. Add the trap state %1, from which no word will be accepted.</source>
        <translation>Einige Übergänge fehlen. Wir fügen den Fangzustand %1 hinzu, von dem aus kein Wort akzeptiert wird.</translation>
    </message>
    <message>
        <source>The trap %1 itself stays where it is on %2.</source>
        <translation>Der Fangzustand %1 selbst geht mit %2 in sich über.</translation>
    </message>
    <message>
        <source>%1 has no transition on %2, so it goes to the trap.</source>
        <translation>%1 hat keinen Übergang mit %2 und geht daher in den Fangzustand.</translation>
    </message>
    <message>
        <source>A run that used to get stuck now ends in the trap. Either way that run does not accept.</source>
        <translation>Ein Lauf, der bisher stecken blieb, endet nun im Fangzustand. So oder so akzeptiert dieser Lauf nicht.</translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation>Trimmen</translation>
    </message>
    <message>
        <source>search forwards from the initial states</source>
        <translation>von den Startzuständen vorwärts suchen</translation>
    </message>
    <message>
        <source>search backwards from the final states</source>
        <translation>von den Endzuständen rückwärts suchen</translation>
    </message>
    <message>
        <source>keep the states that both searches find</source>
        <translation>behalten, was beide Suchen finden</translation>
    </message>
    <message>
        <source>Follow the transitions from the initial states.</source>
        <translation>Wir folgen den Übergängen von den Startzuständen aus.</translation>
    </message>
    <message>
        <source>They lead to every state.</source>
        <translation>Sie führen zu jedem Zustand.</translation>
    </message>
    <message>
        <source>No word leads to %1.</source>
        <translation>Kein Wort führt nach %1.</translation>
    </message>
    <message>
        <source>Follow the transitions backwards from the final states.</source>
        <translation>Wir folgen den Übergängen von den Endzuständen aus rückwärts.</translation>
    </message>
    <message>
        <source>Every state has a way to one.</source>
        <translation>Von jedem Zustand führt ein Weg zu einem von ihnen.</translation>
    </message>
    <message>
        <source>No word is accepted from %1.</source>
        <translation>Von %1 aus wird kein Wort akzeptiert.</translation>
    </message>
    <message>
        <source>Both searches found every state, so there is none to remove.</source>
        <translation>Beide Suchen haben jeden Zustand gefunden, also ist keiner zu entfernen.</translation>
    </message>
    <message>
        <source>An accepting run passes only through states that both searches found. Keeping just those leaves the language as it is.</source>
        <translation>Ein akzeptierender Lauf besucht nur Zustände, die beide Suchen gefunden haben. Behält man nur diese, bleibt die Sprache unverändert.</translation>
    </message>
    <message>
        <source>The complement</source>
        <translation>Das Komplement</translation>
    </message>
    <message>
        <source>start from a complete DFA</source>
        <translation>von einem vollständigen DEA ausgehen</translation>
    </message>
    <message>
        <source>make its final states not final</source>
        <translation>Endzustände zu Nichtendzuständen machen</translation>
    </message>
    <message>
        <source>make its other states final</source>
        <translation>die übrigen zu Endzuständen machen</translation>
    </message>
    <message>
        <source>In a complete DFA each word has exactly one run, and the state in which that ends gives the verdict.</source>
        <translation>In einem vollständigen DEA hat jedes Wort genau einen Lauf, und der Zustand, in dem dieser endet, entscheidet.</translation>
    </message>
    <message>
        <source>No state is final, so there is none to change.</source>
        <translation>Es gibt keinen Endzustand, also ist keiner zu ändern.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were accepted. Now they are rejected.</source>
        <translation>Die Wörter, die nach %1 führen, wurden akzeptiert. Nun werden sie verworfen.</translation>
    </message>
    <message>
        <source>There is no other state, so now no word is accepted.</source>
        <translation>Es gibt keinen anderen Zustand, also wird nun kein Wort akzeptiert.</translation>
    </message>
    <message>
        <source>The words that lead to %1 were rejected. Now they are accepted.</source>
        <translation>Die Wörter, die nach %1 führen, wurden verworfen. Nun werden sie akzeptiert.</translation>
    </message>
    <message>
        <source>The left quotient</source>
        <translation>Der Linksquotient</translation>
    </message>
    <message>
        <source>The right quotient</source>
        <translation>Der Rechtsquotient</translation>
    </message>
    <message>
        <source>for each state p of the first automaton:</source>
        <translation>für jeden Zustand p des ersten Automaten:</translation>
    </message>
    <message>
        <source>  p is initial if a word of the second leads to p</source>
        <translation>  Startzustand, wenn ein Wort des zweiten nach p führt</translation>
    </message>
    <message>
        <source>  p is final if a word of the second is accepted from p</source>
        <translation>  Endzustand, wenn p ein Wort des zweiten akzeptiert</translation>
    </message>
    <message>
        <source>keep all the transitions</source>
        <translation>alle Übergänge beibehalten</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the front. So a run may start wherever such a word would have led.</source>
        <translation>Vorn wird ein Wort der zweiten Sprache abgeschnitten. Ein Lauf darf also überall beginnen, wohin ein solches Wort geführt hätte.</translation>
    </message>
    <message>
        <source>A word of the second language is cut off the end. So a run may stop wherever such a word would lead on to a final state.</source>
        <translation>Hinten wird ein Wort der zweiten Sprache abgeschnitten. Ein Lauf darf also überall enden, wo ein solches Wort zu einem Endzustand weiterführen würde.</translation>
    </message>
    <message>
        <source>The rest of the word is read as before, so the transitions stay as they are.</source>
        <translation>Der Rest des Wortes wird wie zuvor gelesen, also bleiben die Übergänge unverändert.</translation>
    </message>
    <message>
        <source>The inverse of a morphism h</source>
        <translation>Das Urbild unter einem Homomorphismus h</translation>
    </message>
    <message>
        <source>  read the word h(c) from p</source>
        <translation>  das Wort h(c) von p aus lesen</translation>
    </message>
    <message>
        <source>  add p → q on c for each end q</source>
        <translation>  für jedes Ziel q: p → q mit c hinzufügen</translation>
    </message>
    <message>
        <source>x is accepted if h(x) was</source>
        <translation>x wird akzeptiert, wenn h(x) es wurde</translation>
    </message>
    <message>
        <source>The new automaton has the same states. On a symbol c it does what the old one does on the whole word h(c).</source>
        <translation>Der neue Automat hat dieselben Zustände. Mit einem Symbol c tut er, was der alte mit dem ganzen Wort h(c) tut.</translation>
    </message>
    <message>
        <source>h(%1) = %2 cannot be read from %3, so there is no transition on %1.</source>
        <translation>h(%1) = %2 lässt sich von %3 aus nicht lesen, also gibt es keinen Übergang mit %1.</translation>
    </message>
    <message>
        <source>h(%1) = %2 leads from %3 to %4. So does the symbol %1 now.</source>
        <translation>h(%1) = %2 führt von %3 nach %4. Dasselbe tut nun das Symbol %1.</translation>
    </message>
    <message>
        <source>A word x now leads where h(x) led, so it is accepted exactly if h(x) was.</source>
        <translation>Ein Wort x führt nun dorthin, wohin h(x) führte, und wird also genau dann akzeptiert, wenn h(x) akzeptiert wurde.</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 comes from %3 to %4, but not to %5.</source>
        <translation>In Block %1 kommt ein Übergang mit %2 aus %3 bei %4 an, bei %5 aber nicht.</translation>
    </message>
    <message>
        <source>In block %1, a transition on %2 goes into %3 from %4, but not from %5.</source>
        <translation>In Block %1 führt ein Übergang mit %2 von %4 nach %3, von %5 aber nicht.</translation>
    </message>
    <message>
        <source>So it splits into %1 and %2.</source>
        <translation>Also zerfällt er in %1 und %2.</translation>
    </message>
    <message>
        <source>Backwards: the initial states start apart from the others.</source>
        <translation>Rückwärts: Zu Beginn sind die Startzustände von den übrigen getrennt.</translation>
    </message>
    <message>
        <source>Forwards: the final states start apart from the others.</source>
        <translation>Vorwärts: Zu Beginn sind die Endzustände von den übrigen getrennt.</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Verschmolzen</translation>
    </message>
    <message>
        <source>No block splits any more, so the partition is stable.</source>
        <translation>Kein Block zerfällt mehr, also ist die Partition stabil.</translation>
    </message>
    <message>
        <source>Each block holds one state, so there is nothing to merge.</source>
        <translation>Jeder Block enthält nur einen Zustand, also gibt es nichts zu verschmelzen.</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>Atom</source>
        <translation>Atom</translation>
    </message>
    <message>
        <source>A shortest suffix in it</source>
        <translation>Ein kürzestes Suffix darin</translation>
    </message>
    <message>
        <source>Selected sets, and what each symbol leaves</source>
        <translation>Gewählte Mengen und was jedes Symbol übrig lässt</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Menge</translation>
    </message>
    <message numerus="yes">
        <source>The table starts with a selection that is sure to work: the language and each entry are unions of its sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>Die Tabelle beginnt mit einer Auswahl, die sicher ausreicht: Die Sprache und jeder Eintrag sind Vereinigungen ihrer Mengen. Also genügt %n Menge.</numerusform>
            <numerusform>Die Tabelle beginnt mit einer Auswahl, die sicher ausreicht: Die Sprache und jeder Eintrag sind Vereinigungen ihrer Mengen. Also genügen %n Mengen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No selected part of %1 holds %2. Select its part %3, as set number %4.</source>
        <translation>Keine gewählte Teilmenge von %1 enthält %2. Wir wählen die Teilmenge %3 als Menge Nummer %4.</translation>
    </message>
    <message>
        <source>%1 still lacks %2. Covering all that is open would take too many sets, so go back.</source>
        <translation>In %1 fehlt noch %2. Alles Offene zu überdecken, würde zu viele Mengen erfordern, also gehen wir zurück.</translation>
    </message>
    <message numerus="yes">
        <source>The language and each entry of the table are unions of selected sets. So %n set(s) will do.</source>
        <translation>
            <numerusform>Die Sprache und jeder Eintrag der Tabelle sind Vereinigungen gewählter Mengen. Also genügt %n Menge.</numerusform>
            <numerusform>Die Sprache und jeder Eintrag der Tabelle sind Vereinigungen gewählter Mengen. Also genügen %n Mengen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Merging by a stable partition</source>
        <translation>Verschmelzen nach einer stabilen Partition</translation>
    </message>
    <message>
        <source>start with two blocks</source>
        <translation>mit zwei Blöcken beginnen</translation>
    </message>
    <message>
        <source>for each block S and each symbol c:</source>
        <translation>für jeden Block S und jedes Symbol c:</translation>
    </message>
    <message>
        <source>  split blocks by who reaches S on c</source>
        <translation>  Blöcke danach teilen, wer S mit c erreicht</translation>
    </message>
    <message numerus="yes">
        <source>Neither direction merges any more. In all, %n state(s) became %1.</source>
        <translation>
            <numerusform>In keiner Richtung verschmilzt noch etwas. Insgesamt: vorher %n Zustand, jetzt %1.</numerusform>
            <numerusform>In keiner Richtung verschmilzt noch etwas. Insgesamt: vorher %n Zustände, jetzt %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>an atom is a class of suffixes</source>
        <translation>ein Atom ist eine Klasse von Suffixen</translation>
    </message>
    <message>
        <source>a state is a set of atoms</source>
        <translation>ein Zustand ist eine Menge von Atomen</translation>
    </message>
    <message>
        <source>q maps to one that holds its words</source>
        <translation>das Bild von q enthält dessen Wörter</translation>
    </message>
    <message numerus="yes">
        <source>That makes %n state(s).</source>
        <translation>
            <numerusform>Das ergibt %n Zustand.</numerusform>
            <numerusform>Das ergibt %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every NFA for the language maps into it.</source>
        <translation>Jeder NEA für die Sprache lässt sich in ihn abbilden.</translation>
    </message>
    <message>
        <source>%1 is on no accepting path, so it needs no image.</source>
        <translation>%1 liegt auf keinem akzeptierenden Pfad und braucht daher kein Bild.</translation>
    </message>
    <message>
        <source>%1 maps to %2.</source>
        <translation>%1 wird auf %2 abgebildet.</translation>
    </message>
    <message>
        <source>Matz and Potthoff’s search</source>
        <translation>Suche nach Matz und Potthoff</translation>
    </message>
    <message>
        <source>find the atoms of the language</source>
        <translation>die Atome der Sprache bestimmen</translation>
    </message>
    <message>
        <source>cover the language with sets of atoms:</source>
        <translation>die Sprache mit Atommengen überdecken:</translation>
    </message>
    <message>
        <source>  if all is covered, keep the selection</source>
        <translation>  ist alles überdeckt: Auswahl merken</translation>
    </message>
    <message>
        <source>  else take a set that is not covered:</source>
        <translation>  sonst eine nicht überdeckte Menge nehmen:</translation>
    </message>
    <message>
        <source>    select a part of it, and go on</source>
        <translation>    eine Teilmenge wählen und fortfahren</translation>
    </message>
    <message>
        <source>  go back if it cannot get smaller</source>
        <translation>  zurück, wenn es nicht kleiner werden kann</translation>
    </message>
    <message>
        <source>the selected sets are the states</source>
        <translation>die gewählten Mengen sind die Zustände</translation>
    </message>
    <message>
        <source>The reversed language has fewer atoms, so the search works on that.</source>
        <translation>Die gespiegelte Sprache hat weniger Atome, daher arbeitet die Suche mit ihr.</translation>
    </message>
    <message>
        <source>An atom is a class of suffixes that no prefix tells apart. The language is the union of %1.</source>
        <translation>Ein Atom ist eine Klasse von Suffixen, die kein Präfix unterscheidet. Die Sprache ist die Vereinigung von %1.</translation>
    </message>
    <message>
        <source>The NFA of the selection is turned round again.</source>
        <translation>Der NEA der Auswahl wird wieder gespiegelt.</translation>
    </message>
    <message>
        <source>The search ends, since a fooling set of this size is known: accepted words, each cut in two, such that no two cuts can share a state.</source>
        <translation>Die Suche endet, denn ein Fooling Set dieser Größe ist bekannt: akzeptierte Wörter, jedes so in zwei Teile zerlegt, dass sich keine zwei Schnittstellen einen Zustand teilen können.</translation>
    </message>
    <message>
        <source>draw a cell for each pair of states</source>
        <translation>für jedes Zustandspaar eine Zelle anlegen</translation>
    </message>
    <message>
        <source>mark (final, not final) with %1</source>
        <translation>(Endzustand, Nichtendzustand) mit %1 markieren</translation>
    </message>
    <message>
        <source>for each marked pair, with its word w:</source>
        <translation>für jedes markierte Paar mit Wort w:</translation>
    </message>
    <message>
        <source>  for each open pair that c takes to it:</source>
        <translation>  für jedes offene Paar, das mit c dorthin übergeht:</translation>
    </message>
    <message>
        <source>    mark that pair with cw</source>
        <translation>    dieses Paar mit cw markieren</translation>
    </message>
    <message>
        <source>the open pairs are equivalent</source>
        <translation>die offenen Paare sind äquivalent</translation>
    </message>
    <message>
        <source>The table has a cell for each pair of states. A pair is marked when a word separates it: a word accepted from just one of the two.</source>
        <translation>Die Tabelle hat eine Zelle für jedes Paar von Zuständen. Ein Paar wird markiert, wenn ein Wort es trennt, also von genau einem der beiden aus akzeptiert wird.</translation>
    </message>
    <message>
        <source>No pair has just one final state, so the empty word separates none.</source>
        <translation>Kein Paar enthält genau einen Endzustand, also trennt das leere Wort keines.</translation>
    </message>
    <message>
        <source>The empty word separates a final state from one that is not. Mark each such pair with %1.</source>
        <translation>Das leere Wort trennt einen Endzustand von einem Nichtendzustand. Wir markieren jedes solche Paar mit %1.</translation>
    </message>
    <message>
        <source>%1 is final and %2 is not, so the empty word separates them.</source>
        <translation>%1 ist ein Endzustand und %2 nicht, also trennt das leere Wort sie.</translation>
    </message>
    <message>
        <source>On %1, the pair (%2, %3) goes to (%4, %5), which the word %6 separates. So the word %7 separates (%2, %3).</source>
        <translation>Mit %1 geht das Paar (%2, %3) in das Paar (%4, %5) über, das vom Wort %6 getrennt wird. Also trennt das Wort %7 das Paar (%2, %3).</translation>
    </message>
    <message>
        <source>Every pair is marked: no two states are equivalent.</source>
        <translation>Jedes Paar ist markiert: Keine zwei Zustände sind äquivalent.</translation>
    </message>
    <message>
        <source>No further pair can be marked, so the unmarked pairs are equivalent: %1.</source>
        <translation>Kein weiteres Paar lässt sich markieren, also sind die unmarkierten Paare äquivalent: %1.</translation>
    </message>
    <message>
        <source>Separating words</source>
        <translation>Trennende Wörter</translation>
    </message>
    <message>
        <source>For %1, nothing leads from %2 to %3, so no word gets through.</source>
        <translation>Für %1 führt nichts von %2 nach %3, also kommt kein Wort hindurch.</translation>
    </message>
    <message>
        <source>For %1, a new way in, %2, chooses one of the pieces. Each then leads to a new way out, %3.</source>
        <translation>Für %1 wählt ein neuer Eingang, %2, einen der Bausteine. Jeder führt dann zu einem neuen Ausgang, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out leads to the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Für %1 führt der Ausgang jedes Bausteins zum Eingang des nächsten. Das Ganze reicht von %2 bis %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, to repeat it. The new %2 may also skip it, straight to the new %3.</source>
        <translation>Für %1 erhält der Baustein einen Übergang zurück, um ihn zu wiederholen. Der neue Zustand %2 kann ihn auch überspringen, direkt zum neuen Zustand %3.</translation>
    </message>
    <message>
        <source>For %1, the piece stands between the new %2 and %3, and gets a move back, to repeat it.</source>
        <translation>Für %1 steht der Baustein zwischen den neuen Zuständen %2 und %3 und erhält einen Übergang zurück, um ihn zu wiederholen.</translation>
    </message>
    <message>
        <source>For %1, the new %2 may enter the piece, or skip it, straight to the new %3.</source>
        <translation>Für %1 kann der neue Zustand %2 in den Baustein führen oder ihn überspringen, direkt zum neuen Zustand %3.</translation>
    </message>
    <message>
        <source>For %1, one step reads it, from %2 to %3.</source>
        <translation>%1 wird in einem Schritt gelesen, von %2 nach %3.</translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation>Thompson-Konstruktion</translation>
    </message>
    <message>
        <source>go through the tree, from the leaves up:</source>
        <translation>den Baum von den Blättern her durchgehen:</translation>
    </message>
    <message>
        <source>  a symbol: two states, one transition</source>
        <translation>  ein Symbol: zwei Zustände, ein Übergang</translation>
    </message>
    <message>
        <source>  r|s: enter either piece</source>
        <translation>  r|s: einen der Bausteine betreten</translation>
    </message>
    <message>
        <source>  rs: one piece after the other</source>
        <translation>  rs: ein Baustein nach dem anderen</translation>
    </message>
    <message>
        <source>  r*, r+, r?: add moves to repeat or skip</source>
        <translation>  r*, r+, r?: Übergänge zurück oder vorbei</translation>
    </message>
    <message>
        <source>the root&apos;s piece is the automaton</source>
        <translation>der Baustein der Wurzel ist der Automat</translation>
    </message>
    <message>
        <source>The tree shows how %1 is built. Each part of it becomes a piece of automaton with one way in and one way out.</source>
        <translation>Der Baum zeigt, wie %1 aufgebaut ist. Jeder Teil wird zu einem Automatenbaustein mit einem Eingang und einem Ausgang.</translation>
    </message>
    <message>
        <source>The way into the whole, %1, is the initial state, and the way out, %2, is the final one.</source>
        <translation>Der Eingang des Ganzen, %1, ist der Startzustand, und der Ausgang, %2, ist der Endzustand.</translation>
    </message>
    <message>
        <source>The output is %1.</source>
        <translation>Die Ausgabe ist %1.</translation>
    </message>
    <message>
        <source>The outputs are %1.</source>
        <translation>Die Ausgaben sind %1.</translation>
    </message>
    <message>
        <source>There are infinitely many outputs. The first %1 are %2.</source>
        <translation>Es gibt unendlich viele Ausgaben. Die ersten %1 sind %2.</translation>
    </message>
    <message>
        <source>There are more than %1 outputs. The first are %2.</source>
        <translation>Es gibt mehr als %1 Ausgaben. Die ersten sind %2.</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Every state is final, so all start in one block, %1.</source>
        <translation>Jeder Zustand ist ein Endzustand, also beginnen alle in einem Block, %1.</translation>
    </message>
    <message>
        <source>No state is final, so all start in one block, %1.</source>
        <translation>Kein Zustand ist ein Endzustand, also beginnen alle in einem Block, %1.</translation>
    </message>
    <message>
        <source>The empty word tells the final states, %1, from the others, %2.</source>
        <translation>Das leere Wort unterscheidet die Endzustände, %1, von den übrigen, %2.</translation>
    </message>
    <message>
        <source>No word tells the states of a block apart, so each block becomes one state.</source>
        <translation>Kein Wort unterscheidet die Zustände eines Blocks, also wird jeder Block zu einem Zustand.</translation>
    </message>
    <message>
        <source>The trap state is left out.</source>
        <translation>Der Fangzustand wird weggelassen.</translation>
    </message>
    <message numerus="yes">
        <source>The minimal DFA has %n state(s).</source>
        <translation>
            <numerusform>Der minimale DEA hat %n Zustand.</numerusform>
            <numerusform>Der minimale DEA hat %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>it needs at least %L1 states, and %L2 will do</source>
        <translation>mindestens %L1 Zustände sind nötig, %L2 genügen</translation>
    </message>
    <message>
        <source>step %L1 of %L2</source>
        <translation>Schritt %L1 von %L2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln state(s) so far</source>
        <translation>
            <numerusform>bisher %Ln Zustand</numerusform>
            <numerusform>bisher %Ln Zustände</numerusform>
        </translation>
    </message>
    <message>
        <source>The transition has no symbol.</source>
        <translation>Der Übergang hat kein Symbol.</translation>
    </message>
    <message>
        <source>A second automaton starts here. A file may hold only one.</source>
        <translation>Hier beginnt ein zweiter Automat. Eine Datei darf nur einen enthalten.</translation>
    </message>
    <message>
        <source>%1 is not the number of a state.</source>
        <translation>%1 ist nicht die Nummer eines Zustands.</translation>
    </message>
    <message>
        <source>The weights were left out.</source>
        <translation>Die Gewichte wurden weggelassen.</translation>
    </message>
    <message>
        <source>@_IDENTITY_SYMBOL_@ was read as one symbol, and not as any other.</source>
        <translation>@_IDENTITY_SYMBOL_@ wurde als ein einzelnes Symbol gelesen, nicht als Platzhalter für jedes andere.</translation>
    </message>
    <message>
        <source>A line has at most five columns, and this one has %1.</source>
        <translation>Eine Zeile hat höchstens fünf Spalten, diese hat aber %1.</translation>
    </message>
    <message>
        <source>%1 is not a weight.</source>
        <translation>%1 ist kein Gewicht.</translation>
    </message>
    <message>
        <source>state %1</source>
        <translation>Zustand %1</translation>
    </message>
    <message>
        <source>transition %1</source>
        <translation>Übergang %1</translation>
    </message>
    <message>
        <source>note %1</source>
        <translation>Notiz %1</translation>
    </message>
    <message>
        <source>The initial state that the file names is not among its states.</source>
        <translation>Der in der Datei genannte Startzustand gehört nicht zu ihren Zuständen.</translation>
    </message>
    <message>
        <source>Each state needs an “id” of its own.</source>
        <translation>Jeder Zustand braucht eine eigene „id“.</translation>
    </message>
    <message>
        <source>“%1” is not the id of a state.</source>
        <translation>„%1“ ist nicht die ID eines Zustands.</translation>
    </message>
    <message>
        <source>A label such as !a reads every other symbol. The alphabet was taken to be %1.</source>
        <translation>Eine Beschriftung wie !a liest jedes andere Symbol. Als Alphabet wurde %1 angenommen.</translation>
    </message>
    <message>
        <source>The file&apos;s test words have no verdicts, so each expects the one that it gets now.</source>
        <translation>Für die Testwörter der Datei ist kein Ergebnis angegeben, daher wird jeweils das jetzige erwartet.</translation>
    </message>
    <message>
        <source>%1 is not of the form symbol,source-&gt;target.</source>
        <translation>%1 hat nicht die Form Symbol,Quelle-&gt;Ziel.</translation>
    </message>
    <message>
        <source>This format is for Büchi automata. It was read as an automaton over finite words.</source>
        <translation>Dieses Format ist für Büchi-Automaten gedacht. Die Datei wurde als Automat über endlichen Wörtern gelesen.</translation>
    </message>
    <message>
        <source>No final state is listed, which means that all are final.</source>
        <translation>Es ist kein Endzustand aufgeführt; das bedeutet, dass alle Zustände Endzustände sind.</translation>
    </message>
    <message>
        <source>A transition follows the final states.</source>
        <translation>Auf die Endzustände folgt ein Übergang.</translation>
    </message>
    <message>
        <source>There has to be a transition and a final state, so an unreachable state is added.</source>
        <translation>Es muss einen Übergang und einen Endzustand geben, daher wird ein unerreichbarer Zustand hinzugefügt.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>Der Text ist kein gültiges %1.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>This is not valid DOT. Graphviz says: %1</source>
        <translation>Das ist kein gültiges DOT. Graphviz meldet: %1</translation>
    </message>
    <message>
        <source>Its labels have outputs, so it was read as this kind: %1.</source>
        <translation>Die Beschriftungen haben Ausgaben, daher wurde diese Art angenommen: %1.</translation>
    </message>
    <message>
        <source>Edges without a label were read as ε-moves.</source>
        <translation>Kanten ohne Beschriftung wurden als ε-Übergänge gelesen.</translation>
    </message>
    <message>
        <source>No arrow from nowhere marks an initial state, so there is none.</source>
        <translation>Kein Pfeil aus dem Nichts markiert einen Startzustand, also gibt es keinen.</translation>
    </message>
    <message>
        <source>The file holds several graphs. It may hold only one.</source>
        <translation>Die Datei enthält mehrere Graphen. Sie darf nur einen enthalten.</translation>
    </message>
    <message>
        <source>An automaton must be a digraph, whose edges have a direction.</source>
        <translation>Ein Automat muss ein gerichteter Graph (digraph) sein.</translation>
    </message>
    <message>
        <source>This is not a PNG picture.</source>
        <translation>Das ist kein PNG-Bild.</translation>
    </message>
    <message>
        <source>The picture is cut short.</source>
        <translation>Das Bild ist unvollständig.</translation>
    </message>
    <message>
        <source>the automaton in the picture</source>
        <translation>Automat im Bild</translation>
    </message>
    <message>
        <source>The file could not be written: %1.</source>
        <translation>Die Datei konnte nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file could not be read: %1.</source>
        <translation>Die Datei konnte nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>the names of states</source>
        <translation>Zustandsnamen</translation>
    </message>
    <message>
        <source>positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>the shapes of edges</source>
        <translation>Kantenformen</translation>
    </message>
    <message>
        <source>the places of labels</source>
        <translation>Positionen der Beschriftungen</translation>
    </message>
    <message>
        <source>captions</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>the exercise</source>
        <translation>die Aufgabe</translation>
    </message>
    <message>
        <source>symbols that no transition reads</source>
        <translation>von keinem Übergang gelesene Symbole</translation>
    </message>
    <message>
        <source>states with no transitions</source>
        <translation>Zustände ohne Übergänge</translation>
    </message>
    <message>
        <source>data of other programs</source>
        <translation>Daten anderer Programme</translation>
    </message>
    <message>
        <source>The %1 format</source>
        <translation>Format %1</translation>
    </message>
    <message>
        <source>It becomes a transducer in which every state is final.</source>
        <translation>Daraus wird ein Transduktor, in dem jeder Zustand ein Endzustand ist.</translation>
    </message>
    <message>
        <source>Each label that is a word becomes a chain of states.</source>
        <translation>Jede Beschriftung, die ein Wort ist, wird zu einer Kette von Zuständen.</translation>
    </message>
    <message>
        <source>The %1 format leaves out %2.</source>
        <translation>Das Format %1 lässt Folgendes weg: %2.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others by ε-moves.</source>
        <translation>Es darf nur einen Startzustand geben, daher führt ein neuer mit ε-Übergängen zu den bisherigen.</translation>
    </message>
    <message>
        <source>There has to be an initial state, so one that leads nowhere is added.</source>
        <translation>Es muss einen Startzustand geben, daher wird einer hinzugefügt, der nirgendwohin führt.</translation>
    </message>
    <message>
        <source>There can be no ε-moves, so other transitions take their place.</source>
        <translation>Es darf keine ε-Übergänge geben, daher treten andere Übergänge an ihre Stelle.</translation>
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
        <translation>PNG aus Nerode</translation>
    </message>
    <message>
        <source>SVG from Nerode</source>
        <translation>SVG aus Nerode</translation>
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
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>TSV table</source>
        <translation>TSV-Tabelle</translation>
    </message>
    <message>
        <source>Markdown table</source>
        <translation>Markdown-Tabelle</translation>
    </message>
    <message>
        <source>LaTeX table</source>
        <translation>LaTeX-Tabelle</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>No state has the id %1.</source>
        <translation>Kein Zustand hat die ID %1.</translation>
    </message>
    <message>
        <source>The left side of the first rule must be one variable, which is the start.</source>
        <translation>Die linke Seite der ersten Regel muss eine einzelne Variable sein, die Startvariable.</translation>
    </message>
    <message>
        <source>The grammar has no rules.</source>
        <translation>Die Grammatik hat keine Regeln.</translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt; with a &lt;type&gt;.</source>
        <translation>Dieses XML ist keine JFLAP-Datei: Es enthält kein &lt;structure&gt; mit einem &lt;type&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds %2, which is not a coordinate.</source>
        <translation>&lt;%1&gt; enthält %2, aber das ist keine Koordinate.</translation>
    </message>
    <message>
        <source>The state has no id.</source>
        <translation>Der Zustand hat keine ID.</translation>
    </message>
    <message>
        <source>Another state has the id %1 too.</source>
        <translation>Ein anderer Zustand hat ebenfalls die ID %1.</translation>
    </message>
    <message>
        <source>The transition has no &lt;%1&gt;.</source>
        <translation>Der Übergang hat kein &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; names the id %2, which no state has.</source>
        <translation>&lt;%1&gt; nennt die ID %2, die kein Zustand hat.</translation>
    </message>
    <message>
        <source>As in JFLAP, every character of a label is a symbol to be read, even a comma, λ or ε. That may not be what was meant by %1.</source>
        <translation>Wie in JFLAP ist jedes Zeichen einer Beschriftung ein zu lesendes Symbol, auch ein Komma, λ oder ε. Bei %1 war das vielleicht nicht gemeint.</translation>
    </message>
    <message>
        <source>Only a label like [a-z] is a range. These were read character by character, brackets too: %1.</source>
        <translation>Nur eine Beschriftung wie [a-z] ist ein Bereich. Diese wurden Zeichen für Zeichen gelesen, samt Klammern: %1.</translation>
    </message>
    <message>
        <source>States that shared a name were told apart by a number: %1.</source>
        <translation>Gleichnamige Zustände wurden durch eine Nummer unterschieden: %1.</translation>
    </message>
    <message>
        <source>JFLAP takes each character for a symbol, and [a-z] for a range, so it will read some labels differently. Nerode reads them back as they are.</source>
        <translation>JFLAP versteht jedes Zeichen als Symbol und [a-z] als Bereich und wird daher manche Beschriftungen anders lesen. Nerode liest sie unverändert wieder ein.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Das ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>The file must hold an object, in braces.</source>
        <translation>Die Datei muss ein Objekt in geschweiften Klammern enthalten.</translation>
    </message>
    <message>
        <source>This must be an object, in braces.</source>
        <translation>Das muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>“%1” must be a string, in quotes.</source>
        <translation>„%1“ muss eine Zeichenkette in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>„%1“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>“%1” must be a number of at most nine digits before the point.</source>
        <translation>„%1“ muss eine Zahl mit höchstens neun Stellen vor dem Dezimalpunkt sein.</translation>
    </message>
    <message>
        <source>“%1” and “%2” must stand together.</source>
        <translation>„%1“ und „%2“ müssen gemeinsam angegeben werden.</translation>
    </message>
    <message>
        <source>“%1” must be an array, in brackets.</source>
        <translation>„%1“ muss ein Array in eckigen Klammern sein.</translation>
    </message>
    <message>
        <source>“%1” must be an object, in braces.</source>
        <translation>„%1“ muss ein Objekt in geschweiften Klammern sein.</translation>
    </message>
    <message>
        <source>Each symbol in “%1” must be a string that is not empty.</source>
        <translation>Jedes Symbol in „%1“ muss eine nicht leere Zeichenkette sein.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>The last line ends in a backslash.</source>
        <translation>Die letzte Zeile endet mit einem Backslash.</translation>
    </message>
    <message>
        <source>The file must start with @NFA-explicit or @NFA.</source>
        <translation>Die Datei muss mit @NFA-explicit oder @NFA beginnen.</translation>
    </message>
    <message>
        <source>A transition is a source, a symbol and a target, with spaces between them.</source>
        <translation>Ein Übergang besteht aus Quelle, Symbol und Ziel, getrennt durch Leerzeichen.</translation>
    </message>
    <message>
        <source>The key %1 is not known here.</source>
        <translation>Der Schlüssel %1 ist hier nicht bekannt.</translation>
    </message>
    <message>
        <source>States must be listed. This formula cannot be read.</source>
        <translation>Zustände müssen aufgezählt werden. Diese Formel kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>This JSON is not a Nerode file: it lacks &quot;format&quot;: &quot;nerode&quot;.</source>
        <translation>Dieses JSON ist keine Nerode-Datei: Es fehlt &quot;format&quot;: &quot;nerode&quot;.</translation>
    </message>
    <message>
        <source>“%1” must be a whole number, from 1.</source>
        <translation>„%1“ muss eine ganze Zahl ab 1 sein.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this Nerode reads up to version %2. Open it with a newer one.</source>
        <translation>Die Datei hat die Formatversion %1, dieses Nerode liest aber nur bis Version %2. Öffnen Sie sie mit einem neueren.</translation>
    </message>
    <message>
        <source>The file is of the kind “%1”, and this Nerode reads only %2.</source>
        <translation>Die Datei ist von der Art „%1“, dieses Nerode liest aber nur %2.</translation>
    </message>
    <message>
        <source>shape %1</source>
        <translation>Form %1</translation>
    </message>
    <message>
        <source>test %1</source>
        <translation>Test %1</translation>
    </message>
    <message>
        <source>“name” must not be empty.</source>
        <translation>„name“ darf nicht leer sein.</translation>
    </message>
    <message>
        <source>Another state is named “%1” too.</source>
        <translation>Ein anderer Zustand heißt ebenfalls „%1“.</translation>
    </message>
    <message>
        <source>“%1” names the state “%2”, which is not in “states”.</source>
        <translation>„%1“ nennt den Zustand „%2“, der nicht in „states“ steht.</translation>
    </message>
    <message>
        <source>A state has no name.</source>
        <translation>Ein Zustand hat keinen Namen.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>an L-system</source>
        <translation>ein L-System</translation>
    </message>
    <message>
        <source>a tree automaton</source>
        <translation>einen Baumautomaten</translation>
    </message>
    <message>
        <source>a Mealy machine</source>
        <translation>einen Mealy-Automaten</translation>
    </message>
    <message>
        <source>a Moore machine</source>
        <translation>einen Moore-Automaten</translation>
    </message>
    <message>
        <source>a transducer</source>
        <translation>einen Transduktor</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>einen regulären Ausdruck</translation>
    </message>
    <message>
        <source>a grammar</source>
        <translation>eine Grammatik</translation>
    </message>
    <message>
        <source>The file holds %1, not a finite automaton.</source>
        <translation>Die Datei enthält %1, keinen endlichen Automaten.</translation>
    </message>
    <message>
        <source>Make the first state initial</source>
        <translation>Ersten Zustand zum Startzustand machen</translation>
    </message>
    <message>
        <source>Make no state initial</source>
        <translation>Keinen Startzustand festlegen</translation>
    </message>
    <message>
        <source>%1 follows the name in quotes.</source>
        <translation>Auf den Namen in Anführungszeichen folgt noch %1.</translation>
    </message>
    <message>
        <source>%1 is not a list of states.</source>
        <translation>%1 ist keine Liste von Zuständen.</translation>
    </message>
    <message>
        <source>A cell that starts with a quote must end with one.</source>
        <translation>Eine Zelle, die mit einem Anführungszeichen beginnt, muss auch mit einem enden.</translation>
    </message>
    <message>
        <source>It is not clear under which symbol %1 stands. Write - where there is no move.</source>
        <translation>Es ist unklar, unter welchem Symbol %1 steht. Schreiben Sie -, wo es keinen Übergang gibt.</translation>
    </message>
    <message>
        <source>These states have no row, and so no transitions: %1.</source>
        <translation>Diese Zustände haben keine Zeile und daher keine Übergänge: %1.</translation>
    </message>
    <message>
        <source>These rows became states, though nothing leads to or from them: %1.</source>
        <translation>Diese Zeilen wurden zu Zuständen, obwohl nichts zu ihnen hin oder von ihnen weg führt: %1.</translation>
    </message>
    <message>
        <source>The row has %1 cells, and the header only %2.</source>
        <translation>Die Zeile hat %1 Zellen, die Kopfzeile aber nur %2.</translation>
    </message>
    <message>
        <source>Column %1 has no symbol in the header.</source>
        <translation>Spalte %1 hat kein Symbol in der Kopfzeile.</translation>
    </message>
    <message>
        <source>Two columns are for the symbol %1. Is the header missing?</source>
        <translation>Zwei Spalten gehören zum Symbol %1. Fehlt die Kopfzeile?</translation>
    </message>
    <message>
        <source>The first row must be a header with the symbols, and this one starts with a state.</source>
        <translation>Die erste Zeile muss eine Kopfzeile mit den Symbolen sein, diese beginnt aber mit einem Zustand.</translation>
    </message>
    <message>
        <source>The state %1 has a row already.</source>
        <translation>Der Zustand %1 hat bereits eine Zeile.</translation>
    </message>
    <message>
        <source>Nerode reads back only the tables of finite automata.</source>
        <translation>Nerode liest nur die Tabellen endlicher Automaten wieder ein.</translation>
    </message>
    <message>
        <source>The state %1 has no row.</source>
        <translation>Der Zustand %1 hat keine Zeile.</translation>
    </message>
    <message>
        <source>The column F was read as a symbol. If it marks the final states, head it “Final”.</source>
        <translation>Die Spalte F wurde als Symbol gelesen. Falls sie die Endzustände markiert, geben Sie ihr die Überschrift „Final“.</translation>
    </message>
    <message>
        <source>The column %1 was read as marks of states, and not as a symbol.</source>
        <translation>Die Spalte %1 wurde als Markierung von Zuständen gelesen, nicht als Symbol.</translation>
    </message>
    <message>
        <source>A table needs a header with the symbols, and under it a row for each state.</source>
        <translation>Eine Tabelle braucht eine Kopfzeile mit den Symbolen und darunter eine Zeile für jeden Zustand.</translation>
    </message>
    <message>
        <source>This is not valid XML. %1</source>
        <translation>Das ist kein gültiges XML. %1</translation>
    </message>
    <message>
        <source>It must be the minimal complete DFA.</source>
        <translation>Verlangt ist der minimale vollständige DEA.</translation>
    </message>
    <message>
        <source>It must be a minimal DFA.</source>
        <translation>Verlangt ist ein minimaler DEA.</translation>
    </message>
    <message>
        <source>It must be a complete DFA.</source>
        <translation>Verlangt ist ein vollständiger DEA.</translation>
    </message>
    <message>
        <source>It must be a DFA.</source>
        <translation>Verlangt ist ein DEA.</translation>
    </message>
    <message numerus="yes">
        <source>It may have at most %Ln state(s).</source>
        <translation>
            <numerusform>Erlaubt ist höchstens %Ln Zustand.</numerusform>
            <numerusform>Erlaubt sind höchstens %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those inside a label that is a word count too.</source>
        <translation>Zwischenzustände in einer Beschriftung, die ein Wort ist, zählen mit.</translation>
    </message>
    <message>
        <source>The exercise needs a task that says which words to accept.</source>
        <translation>Die Aufgabe braucht eine Aufgabenstellung, die sagt, welche Wörter zu akzeptieren sind.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs %Ln state(s).</source>
        <translation>
            <numerusform>Das könnte niemand lösen: Ein solcher DEA braucht %Ln Zustand.</numerusform>
            <numerusform>Das könnte niemand lösen: Ein solcher DEA braucht %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder holds no files.</source>
        <translation>Der Ordner enthält keine Dateien.</translation>
    </message>
    <message>
        <source>It accepts %1, which the reference rejects.</source>
        <translation>Der Automat akzeptiert %1, die Musterlösung verwirft es.</translation>
    </message>
    <message>
        <source>It rejects %1, which the reference accepts.</source>
        <translation>Der Automat verwirft %1, die Musterlösung akzeptiert es.</translation>
    </message>
    <message>
        <source>%L1 correct, %L2 wrong, %L3 unreadable.</source>
        <translation>%L1 richtig, %L2 falsch, %L3 nicht lesbar.</translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation>Beginnt mit a</translation>
    </message>
    <message>
        <source>Accept the words that start with a.</source>
        <translation>Akzeptieren Sie die Wörter, die mit a beginnen.</translation>
    </message>
    <message>
        <source>Even length</source>
        <translation>Gerade Länge</translation>
    </message>
    <message>
        <source>Accept the words of even length. The empty word is one of them.</source>
        <translation>Akzeptieren Sie die Wörter gerader Länge. Das leere Wort gehört dazu.</translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation>Ungerade viele Einsen</translation>
    </message>
    <message>
        <source>Accept the words in which 1 occurs an odd number of times.</source>
        <translation>Akzeptieren Sie die Wörter, in denen 1 ungerade oft vorkommt.</translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation>Endet auf 01</translation>
    </message>
    <message>
        <source>Accept the words that end in 01.</source>
        <translation>Akzeptieren Sie die Wörter, die auf 01 enden.</translation>
    </message>
    <message>
        <source>Exactly two b’s</source>
        <translation>Genau zwei b</translation>
    </message>
    <message>
        <source>Accept the words in which b occurs exactly twice.</source>
        <translation>Akzeptieren Sie die Wörter, in denen b genau zweimal vorkommt.</translation>
    </message>
    <message>
        <source>Never aa</source>
        <translation>Niemals aa</translation>
    </message>
    <message>
        <source>Accept the words in which no a comes right after an a.</source>
        <translation>Akzeptieren Sie die Wörter, in denen nie ein a direkt auf ein a folgt.</translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation>Enthält aba</translation>
    </message>
    <message>
        <source>Accept the words that have aba somewhere, in one piece.</source>
        <translation>Akzeptieren Sie die Wörter, die aba irgendwo am Stück enthalten.</translation>
    </message>
    <message>
        <source>The same at both ends</source>
        <translation>Vorn und hinten gleich</translation>
    </message>
    <message>
        <source>Accept the words whose first and last symbols are the same. A single symbol counts, and the empty word does not.</source>
        <translation>Akzeptieren Sie die Wörter, deren erstes und letztes Symbol gleich sind. Ein einzelnes Symbol zählt dazu, das leere Wort nicht.</translation>
    </message>
    <message>
        <source>Guess the third last</source>
        <translation>Das drittletzte raten</translation>
    </message>
    <message>
        <source>Accept the words whose third symbol from the end is b. An NFA may guess.</source>
        <translation>Akzeptieren Sie die Wörter, deren drittletztes Symbol b ist. Ein NEA darf raten.</translation>
    </message>
    <message>
        <source>Even and even</source>
        <translation>Gerade und gerade</translation>
    </message>
    <message>
        <source>Accept the words with an even number of a’s and an even number of b’s.</source>
        <translation>Akzeptieren Sie die Wörter mit einer geraden Anzahl von a und einer geraden Anzahl von b.</translation>
    </message>
    <message>
        <source>Keep your distance</source>
        <translation>Abstand halten</translation>
    </message>
    <message>
        <source>Accept the words in which any two b’s have at least two a’s between them.</source>
        <translation>Akzeptieren Sie die Wörter, in denen zwischen je zwei b mindestens zwei a stehen.</translation>
    </message>
    <message>
        <source>One is missing</source>
        <translation>Eines fehlt</translation>
    </message>
    <message>
        <source>Accept the words that lack at least one of a, b and c. Several states may be initial.</source>
        <translation>Akzeptieren Sie die Wörter, in denen mindestens eines der Symbole a, b und c fehlt. Mehrere Startzustände sind erlaubt.</translation>
    </message>
    <message>
        <source>By twos or by threes</source>
        <translation>Zu zweit oder zu dritt</translation>
    </message>
    <message>
        <source>Accept the words whose length is a multiple of 2 or of 3.</source>
        <translation>Akzeptieren Sie die Wörter, deren Länge ein Vielfaches von 2 oder von 3 ist.</translation>
    </message>
    <message>
        <source>A comment</source>
        <translation>Ein Kommentar</translation>
    </message>
    <message>
        <source>Accept the comments: the words that open with /*, and end with the first */ that follows.</source>
        <translation>Akzeptieren Sie die Kommentare: die Wörter, die mit /* beginnen und mit dem ersten darauf folgenden */ enden.</translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation>So oft ab wie ba</translation>
    </message>
    <message>
        <source>Accept the words in which ab occurs as often as ba. In aba, each occurs once.</source>
        <translation>Akzeptieren Sie die Wörter, in denen ab so oft vorkommt wie ba. In aba kommt beides einmal vor.</translation>
    </message>
    <message>
        <source>Multiples of five</source>
        <translation>Vielfache von fünf</translation>
    </message>
    <message>
        <source>Accept the binary numbers that 5 divides, read from the highest digit. Leading zeros are allowed, and the empty word is 0.</source>
        <translation>Akzeptieren Sie die durch 5 teilbaren Binärzahlen, von der höchsten Stelle an gelesen. Führende Nullen sind erlaubt, und das leere Wort ist 0.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b · Enter alone makes an ε-move</source>
        <translation>Symbole eingeben, z. B. a, b · Enter allein erzeugt einen ε-Übergang</translation>
    </message>
    <message>
        <source>It accepts a word if that leads from an initial state to a final one.</source>
        <translation>Er akzeptiert ein Wort, wenn es von einem Startzustand zu einem Endzustand führt.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, but each must read exactly one symbol.</source>
        <translation>%1 hat den Übergang %2, aber jeder Übergang muss genau ein Symbol lesen.</translation>
    </message>
    <message>
        <source>%1 has several transitions on %2, but the machine must be deterministic.</source>
        <translation>%1 hat mehrere Übergänge mit %2, aber der Automat muss deterministisch sein.</translation>
    </message>
    <message>
        <source>%1 has a fault that must be mended first. %2</source>
        <translation>%1 hat einen Fehler, der zuerst behoben werden muss. %2</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/01, b/ε</source>
        <translation>Ein- und Ausgabe eingeben, z. B. a/01, b/ε</translation>
    </message>
    <message>
        <source>A label such as a/01 reads a and writes 01. Either may be a word, or ε. What a run to a final state has written is an output.</source>
        <translation>Eine Beschriftung wie a/01 liest a und gibt 01 aus. Beides darf ein Wort oder ε sein. Was ein Lauf bis zu einem Endzustand geschrieben hat, ist eine Ausgabe.</translation>
    </message>
    <message>
        <source>Type what it reads and writes, as in a/0, b/1</source>
        <translation>Ein- und Ausgabe eingeben, z. B. a/0, b/1</translation>
    </message>
    <message>
        <source>A label such as a/1 reads a and writes 1. It needs no final state.</source>
        <translation>Eine Beschriftung wie a/1 liest a und gibt 1 aus. Ein Endzustand ist nicht nötig.</translation>
    </message>
    <message>
        <source>Type symbols, as in a, b</source>
        <translation>Symbole eingeben, z. B. a, b</translation>
    </message>
    <message>
        <source>A state writes its output when it is entered, and at the start. To set that, select the state, press Enter, and type as in q0/1.</source>
        <translation>Ein Zustand schreibt seine Ausgabe, wenn er betreten wird, und zu Beginn. Um sie festzulegen, wählen Sie den Zustand aus, drücken Sie Enter und geben Sie z. B. q0/1 ein.</translation>
    </message>
    <message>
        <source>The head goes round in a loop.</source>
        <translation>Der Kopf läuft in einer Endlosschleife.</translation>
    </message>
    <message>
        <source>%1 has the transition %2, which takes the head off the tape.</source>
        <translation>%1 hat den Übergang %2, mit dem der Kopf das Band verlässt.</translation>
    </message>
    <message>
        <source>Type a symbol and a direction, as in a/R, b/L · &gt; is ▷, and &lt; is ◁</source>
        <translation>Symbol und Richtung eingeben, z. B. a/R, b/L · &gt; steht für ▷ und &lt; für ◁</translation>
    </message>
    <message>
        <source>A label such as a/L reads a and moves the head left. The head starts on ▷, and a final state on ◁ accepts.</source>
        <translation>Eine Beschriftung wie a/L liest a und bewegt den Kopf nach links. Der Kopf beginnt auf ▷, und ein Endzustand auf ◁ akzeptiert.</translation>
    </message>
    <message>
        <source>%1, so the states stand in simple columns.</source>
        <translation>%1, daher stehen die Zustände in einfachen Spalten.</translation>
    </message>
    <message>
        <source>Graphviz could not be started</source>
        <translation>Graphviz konnte nicht gestartet werden</translation>
    </message>
    <message>
        <source>Graphviz took too long</source>
        <translation>Graphviz hat zu lange gebraucht</translation>
    </message>
    <message>
        <source>Graphviz failed</source>
        <translation>Graphviz ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Give the %1-closure of a state: all that it reaches without reading a symbol.</source>
        <translation>Geben Sie die %1-Hülle eines Zustands an: alles, was er erreicht, ohne ein Symbol zu lesen.</translation>
    </message>
    <message>
        <source>reaches</source>
        <translation>erreicht</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>What must the edge read once %1 is gone? Any expression for the same words is right.</source>
        <translation>Was muss die Kante lesen, wenn %1 eliminiert ist? Jeder Ausdruck für dieselben Wörter ist richtig.</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>liest</translation>
    </message>
    <message>
        <source>Any will do. A state with few edges keeps the expressions short.</source>
        <translation>Jeder ist möglich. Ein Zustand mit wenigen Kanten hält die Ausdrücke kurz.</translation>
    </message>
    <message>
        <source>The edge into %1 reads %2, and the edge out of it %3.</source>
        <translation>Die Kante nach %1 liest %2, die von dort ausgehende %3.</translation>
    </message>
    <message>
        <source>Between them its loop, %1, may be taken any number of times.</source>
        <translation>Dazwischen kann die Schleife, %1, beliebig oft durchlaufen werden.</translation>
    </message>
    <message>
        <source>What the edge reads now, %1, stays a choice.</source>
        <translation>Was die Kante jetzt liest, %1, bleibt als Alternative erhalten.</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Eliminieren</translation>
    </message>
    <message>
        <source>Choose the state that goes next.</source>
        <translation>Wählen Sie den Zustand, der als Nächstes eliminiert wird.</translation>
    </message>
    <message>
        <source>This expression is too large to check.</source>
        <translation>Dieser Ausdruck ist zu groß, um ihn zu prüfen.</translation>
    </message>
    <message>
        <source>Your expression has the word %1, but no way from %2 to %3, direct or through %4, reads that.</source>
        <translation>Ihr Ausdruck enthält das Wort %1, aber kein Weg von %2 nach %3, direkt oder über %4, liest es.</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Splitter</translation>
    </message>
    <message>
        <source>This splitter cuts another block. Which of its states leave it?</source>
        <translation>Dieser Splitter zerteilt einen weiteren Block. Welche Zustände verlassen den Block?</translation>
    </message>
    <message>
        <source>Take a splitter from the queue. If it cuts a block, which of its states leave it?</source>
        <translation>Nehmen Sie einen Splitter aus der Warteschlange. Falls er einen Block zerteilt: Welche Zustände verlassen den Block?</translation>
    </message>
    <message>
        <source>splits off</source>
        <translation>spaltet ab</translation>
    </message>
    <message>
        <source>It cuts no block</source>
        <translation>Er zerteilt keinen Block</translation>
    </message>
    <message>
        <source>Find the states that %1 takes into %2. A block is cut if it holds some of them, and others too.</source>
        <translation>Suchen Sie die Zustände, die mit %1 nach %2 gehen. Ein Block wird zerteilt, wenn er einige davon und auch andere enthält.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and both are in %4.</source>
        <translation>Mit %1 gehen sie nach %2 und %3, und beide liegen in %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and neither is in %4.</source>
        <translation>Mit %1 gehen sie nach %2 und %3, und keiner davon liegt in %4.</translation>
    </message>
    <message>
        <source>On %1 they go to %2 and %3, and just one of these is in %4.</source>
        <translation>Mit %1 gehen sie nach %2 und %3, und nur einer davon liegt in %4.</translation>
    </message>
    <message>
        <source>It separates %1 from %2.</source>
        <translation>Er trennt %1 von %2.</translation>
    </message>
    <message>
        <source>Split a block by the signatures in the table: which of its states leave it?</source>
        <translation>Teilen Sie einen Block nach den Signaturen in der Tabelle: Welche seiner Zustände verlassen ihn?</translation>
    </message>
    <message>
        <source>Split off</source>
        <translation>Abspalten</translation>
    </message>
    <message>
        <source>The round is over</source>
        <translation>Die Runde ist zu Ende</translation>
    </message>
    <message>
        <source>Block %1 still splits.</source>
        <translation>Block %1 lässt sich noch teilen.</translation>
    </message>
    <message>
        <source>Is there a block left whose rows are not all the same?</source>
        <translation>Gibt es noch einen Block, dessen Zeilen nicht alle gleich sind?</translation>
    </message>
    <message>
        <source>Compare the rows of block %1.</source>
        <translation>Vergleichen Sie die Zeilen von Block %1.</translation>
    </message>
    <message>
        <source>By this round’s table, each symbol takes both into the same block.</source>
        <translation>Laut der Tabelle dieser Runde führt jedes Symbol beide in denselben Block.</translation>
    </message>
    <message>
        <source>“%1” still needs a choice.</source>
        <translation>Bei „%1“ fehlt noch eine Auswahl.</translation>
    </message>
    <message>
        <source>Choose two states first.</source>
        <translation>Wählen Sie zuerst zwei Zustände.</translation>
    </message>
    <message>
        <source>Choose at least one state first.</source>
        <translation>Wählen Sie zuerst mindestens einen Zustand.</translation>
    </message>
    <message>
        <source>Type your answer first.</source>
        <translation>Geben Sie zuerst Ihre Antwort ein.</translation>
    </message>
    <message>
        <source>Add a transition to the product: where does each automaton go?</source>
        <translation>Fügen Sie dem Produkt einen Übergang hinzu: Wohin geht jeder der Automaten?</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>on</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>the first goes to</source>
        <translation>geht der erste nach</translation>
    </message>
    <message>
        <source>From %2 in the first or from %3 in the second, follow an %1-move. The other stays where it is.</source>
        <translation>Folgen Sie einem %1-Übergang von %2 im ersten oder von %3 im zweiten Automaten. Der andere bleibt, wo er ist.</translation>
    </message>
    <message>
        <source>Follow %1 from %2 in the first automaton, and from %3 in the second.</source>
        <translation>Folgen Sie %1 von %2 aus im ersten Automaten und von %3 aus im zweiten.</translation>
    </message>
    <message>
        <source>The product has that transition already.</source>
        <translation>Das Produkt hat diesen Übergang bereits.</translation>
    </message>
    <message>
        <source>On %1 only one automaton moves, and the other stays where it is.</source>
        <translation>Mit %1 geht nur ein Automat weiter, der andere bleibt, wo er ist.</translation>
    </message>
    <message>
        <source>In the second automaton</source>
        <translation>Im zweiten Automaten</translation>
    </message>
    <message>
        <source>In the first automaton</source>
        <translation>Im ersten Automaten</translation>
    </message>
    <message>
        <source>%1, %2 has no transition on %3.</source>
        <translation>%1 hat %2 keinen Übergang mit %3.</translation>
    </message>
    <message>
        <source>%1, %2 goes on %3 to %4, and not to %5.</source>
        <translation>%1 geht %2 mit %3 nach %4 und nicht nach %5.</translation>
    </message>
    <message>
        <source>The run is in %1, and reads %2. Which states is it in then?</source>
        <translation>Der Lauf ist in %1 und liest %2. In welchen Zuständen ist er danach?</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>%1 does not belong: no path of %2-moves leads there from %3.</source>
        <translation>%1 gehört nicht dazu: Kein Pfad aus %2-Übergängen führt von %3 dorthin.</translation>
    </message>
    <message>
        <source>%1 does not belong: no transition on %2 leads there from %3.</source>
        <translation>%1 gehört nicht dazu: Kein Übergang mit %2 führt von %3 dorthin.</translation>
    </message>
    <message>
        <source>Nor do %1-moves after one.</source>
        <translation>Auch anschließende %1-Übergänge tun das nicht.</translation>
    </message>
    <message>
        <source>%1 is missing: a state reaches itself without reading a symbol.</source>
        <translation>%1 fehlt: Ein Zustand erreicht sich selbst, ohne ein Symbol zu lesen.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes there on %3.</source>
        <translation>%1 fehlt: Von %2 führt ein Übergang mit %3 dorthin.</translation>
    </message>
    <message>
        <source>Take %1 itself, and follow %2-moves as far as they go.</source>
        <translation>Nehmen Sie %1 selbst und folgen Sie den %2-Übergängen, so weit es geht.</translation>
    </message>
    <message>
        <source>Follow each transition on %1 that leaves %2.</source>
        <translation>Folgen Sie jedem Übergang mit %1, der von %2 ausgeht.</translation>
    </message>
    <message>
        <source>Then follow %1-moves as far as they go.</source>
        <translation>Folgen Sie dann den %1-Übergängen, so weit es geht.</translation>
    </message>
    <message>
        <source>If there is none, choose no state.</source>
        <translation>Gibt es keinen, wählen Sie keinen Zustand.</translation>
    </message>
    <message>
        <source>%1 and %2 are in different blocks. Split one block at a time.</source>
        <translation>%1 und %2 liegen in verschiedenen Blöcken. Teilen Sie immer nur einen Block.</translation>
    </message>
    <message>
        <source>That is all of block %1, so nothing would split.</source>
        <translation>Das ist der ganze Block %1, also würde nichts geteilt.</translation>
    </message>
    <message>
        <source>%1 and %2 stay together.</source>
        <translation>%1 und %2 bleiben zusammen.</translation>
    </message>
    <message>
        <source>to the set of</source>
        <translation>zur Menge aus</translation>
    </message>
    <message>
        <source>The cell of %1 and %2 is filled already.</source>
        <translation>Die Zelle für %1 und %2 ist bereits gefüllt.</translation>
    </message>
    <message>
        <source>Mark a pair and say why: by %1 if just one is final, or by a symbol that takes it to a marked pair.</source>
        <translation>Markieren Sie ein Paar und begründen Sie es: mit %1, wenn genau einer ein Endzustand ist, oder mit einem Symbol, das zu einem markierten Paar führt.</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>marked by</source>
        <translation>markiert mit</translation>
    </message>
    <message>
        <source>No more can be marked</source>
        <translation>Nichts mehr zu markieren</translation>
    </message>
    <message>
        <source>Another pair can still be marked.</source>
        <translation>Ein weiteres Paar lässt sich noch markieren.</translation>
    </message>
    <message>
        <source>The pair %1 is marked already.</source>
        <translation>Das Paar %1 ist bereits markiert.</translation>
    </message>
    <message>
        <source>Try each symbol on each open pair. Does any lead to a marked one?</source>
        <translation>Probieren Sie jedes Symbol an jedem offenen Paar aus. Führt eines zu einem markierten Paar?</translation>
    </message>
    <message>
        <source>Which states of the pair %1 are final?</source>
        <translation>Welche Zustände des Paars %1 sind Endzustände?</translation>
    </message>
    <message>
        <source>See where each symbol takes the pair %1.</source>
        <translation>Sehen Sie nach, wohin jedes Symbol das Paar %1 führt.</translation>
    </message>
    <message>
        <source>Both states of %1 are final.</source>
        <translation>Beide Zustände von %1 sind Endzustände.</translation>
    </message>
    <message>
        <source>Neither state of %1 is final.</source>
        <translation>Keiner der Zustände von %1 ist ein Endzustand.</translation>
    </message>
    <message>
        <source>Just one state of %1 is final.</source>
        <translation>Genau ein Zustand von %1 ist ein Endzustand.</translation>
    </message>
    <message>
        <source>On %1, both states of %2 go to %3.</source>
        <translation>Mit %1 gehen beide Zustände von %2 nach %3.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is marked.</source>
        <translation>Mit %1 geht %2 nach %3, und dieses Paar ist markiert.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is not marked.</source>
        <translation>Mit %1 geht %2 nach %3, und dieses Paar ist nicht markiert.</translation>
    </message>
    <message>
        <source>Think of a regular language over %1.</source>
        <translation>Denken Sie sich eine reguläre Sprache über %1 aus.</translation>
    </message>
    <message>
        <source>Does the hypothesis accept just your language? If not, give a word that it gets wrong.</source>
        <translation>Akzeptiert die Hypothese genau Ihre Sprache? Wenn nicht, geben Sie ein Wort an, bei dem sie falsch liegt.</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Gegenbeispiel</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Sie stimmt</translation>
    </message>
    <message>
        <source>It gets this wrong</source>
        <translation>Hier liegt sie falsch</translation>
    </message>
    <message>
        <source>Is %1 in your language?</source>
        <translation>Liegt %1 in Ihrer Sprache?</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message numerus="yes">
        <source>That would take thousands of questions. Give a word of at most %n symbol(s).</source>
        <translation>
            <numerusform>Das würde Tausende von Fragen erfordern. Geben Sie ein Wort mit höchstens %n Symbol an.</numerusform>
            <numerusform>Das würde Tausende von Fragen erfordern. Geben Sie ein Wort mit höchstens %n Symbolen an.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is in the language, and the hypothesis accepts it.</source>
        <translation>Das ist ein Widerspruch: Sie haben gesagt, dass %1 in der Sprache liegt, und die Hypothese akzeptiert es.</translation>
    </message>
    <message>
        <source>That is a contradiction: you said that %1 is not in the language, and the hypothesis rejects it.</source>
        <translation>Das ist ein Widerspruch: Sie haben gesagt, dass %1 nicht in der Sprache liegt, und die Hypothese verwirft es.</translation>
    </message>
    <message>
        <source>A quote is opened, and never closed.</source>
        <translation>Ein Anführungszeichen wird geöffnet, aber nicht geschlossen.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Zu dieser Klammer gibt es keine öffnende.</translation>
    </message>
    <message>
        <source>Nothing follows the backslash.</source>
        <translation>Auf den Backslash folgt nichts.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Diese Klammer wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>A range must run forwards, over at most 65,536 symbols.</source>
        <translation>Ein Bereich muss aufsteigend sein und darf höchstens 65.536 Symbole umfassen.</translation>
    </message>
    <message>
        <source>A count is written {3}, {2,5} or {2,}.</source>
        <translation>Eine Anzahl schreibt man {3}, {2,5} oder {2,}.</translation>
    </message>
    <message>
        <source>The count runs backwards.</source>
        <translation>Die Untergrenze der Anzahl ist größer als die Obergrenze.</translation>
    </message>
    <message>
        <source>A symbol or a bracket is missing here. The empty word is written ε.</source>
        <translation>Hier fehlt ein Symbol oder eine Klammer. Das leere Wort schreibt man ε.</translation>
    </message>
    <message>
        <source>+ was read as union, as in textbooks.</source>
        <translation>+ wurde als Vereinigung gelesen, wie in Lehrbüchern.</translation>
    </message>
    <message>
        <source>+ was read as repetition, “one or more”, as in programs.</source>
        <translation>+ wurde als Wiederholung („mindestens einmal“) gelesen, wie in Programmen.</translation>
    </message>
    <message>
        <source>An operator is missing: &amp; for and, | for or, or ^ for xor.</source>
        <translation>Ein Operator fehlt: &amp; für Und, | für Oder oder ^ für XOR.</translation>
    </message>
    <message>
        <source>A closing bracket is missing.</source>
        <translation>Eine schließende Klammer fehlt.</translation>
    </message>
    <message>
        <source>A variable is missing, such as x1.</source>
        <translation>Eine Variable fehlt, z. B. x1.</translation>
    </message>
    <message>
        <source>A grammar needs a rule, such as S -&gt; aS | b.</source>
        <translation>Eine Grammatik braucht eine Regel, z. B. S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>These were read as variables, though they have no rule: %1. A capital in quotes is a symbol.</source>
        <translation>Diese wurden als Variablen gelesen, obwohl sie keine Regel haben: %1. Ein Großbuchstabe in Anführungszeichen ist ein Terminalsymbol.</translation>
    </message>
    <message>
        <source>A rule is a left side, an arrow and what it becomes, as in S -&gt; aS | b.</source>
        <translation>Eine Regel besteht aus linker Seite, Pfeil und rechter Seite, z. B. S -&gt; aS | b.</translation>
    </message>
    <message>
        <source>Each rule needs a line of its own.</source>
        <translation>Jede Regel braucht eine eigene Zeile.</translation>
    </message>
    <message>
        <source>It is not of type 1: %1 makes a form shorter.</source>
        <translation>Die Grammatik ist nicht vom Typ 1: %1 verkürzt eine Satzform.</translation>
    </message>
    <message>
        <source>It is not context-free: %1 has more than one symbol on its left.</source>
        <translation>Die Grammatik ist nicht kontextfrei: %1 hat links mehr als ein Symbol.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has its variable at the right, and %2 at the left.</source>
        <translation>Die Grammatik ist nicht regulär: In %1 steht die Variable rechts, in %2 links.</translation>
    </message>
    <message>
        <source>The left side of a rule needs a variable.</source>
        <translation>Die linke Seite einer Regel braucht eine Variable.</translation>
    </message>
    <message>
        <source>Type 0: unrestricted.</source>
        <translation>Typ 0: uneingeschränkt.</translation>
    </message>
    <message>
        <source>Type 1: context-sensitive.</source>
        <translation>Typ 1: kontextsensitiv.</translation>
    </message>
    <message>
        <source>Type 2: context-free.</source>
        <translation>Typ 2: kontextfrei.</translation>
    </message>
    <message>
        <source>Type 3: regular.</source>
        <translation>Typ 3: regulär.</translation>
    </message>
    <message>
        <source>Only a regular grammar makes an automaton.</source>
        <translation>Nur aus einer regulären Grammatik lässt sich ein Automat erzeugen.</translation>
    </message>
    <message>
        <source>Finite automaton</source>
        <translation>Endlicher Automat</translation>
    </message>
    <message>
        <source>Transducer</source>
        <translation>Transduktor</translation>
    </message>
    <message>
        <source>Mealy machine</source>
        <translation>Mealy-Automat</translation>
    </message>
    <message>
        <source>Moore machine</source>
        <translation>Moore-Automat</translation>
    </message>
    <message>
        <source>Two-way automaton</source>
        <translation>Zwei-Wege-Automat</translation>
    </message>
    <message>
        <source>finite automata</source>
        <translation>endliche Automaten</translation>
    </message>
    <message>
        <source>transducers</source>
        <translation>Transduktoren</translation>
    </message>
    <message>
        <source>Mealy machines</source>
        <translation>Mealy-Automaten</translation>
    </message>
    <message>
        <source>Moore machines</source>
        <translation>Moore-Automaten</translation>
    </message>
    <message>
        <source>two-way automata</source>
        <translation>Zwei-Wege-Automaten</translation>
    </message>
    <message>
        <source>This is for %1, not for %2.</source>
        <translation>Das ist für %1 gedacht, nicht für %2.</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>Der Bereich %1 ist absteigend.</translation>
    </message>
    <message>
        <source>The range %1 has more than %2 symbols.</source>
        <translation>Der Bereich %1 umfasst mehr als %2 Symbole.</translation>
    </message>
    <message>
        <source>A range is written like [0-9]. For the symbol [ itself, type &quot;[&quot;.</source>
        <translation>Einen Bereich schreibt man wie [0-9]. Für das Symbol [ selbst geben Sie &quot;[&quot; ein.</translation>
    </message>
    <message>
        <source>A comma must follow a range.</source>
        <translation>Auf einen Bereich muss ein Komma folgen.</translation>
    </message>
    <message>
        <source>%1: a move that reads nothing</source>
        <translation>%1: ein Übergang, der nichts liest</translation>
    </message>
    <message>
        <source>the word %1</source>
        <translation>dem Wort %1</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s), on %1</source>
        <translation>
            <numerusform>%n Übergang mit %1</numerusform>
            <numerusform>%n Übergänge mit %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The empty word is not a symbol. For the letter ε or λ, put it in quotes.</source>
        <translation>Das leere Wort ist kein Symbol. Meinen Sie den Buchstaben ε oder λ, setzen Sie ihn in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The closing quote is missing.</source>
        <translation>Das schließende Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>Some characters need XeLaTeX or LuaLaTeX, and a font that has them. pdfLaTeX prints their numbers.</source>
        <translation>Manche Zeichen brauchen XeLaTeX oder LuaLaTeX und eine Schrift, die sie enthält. pdfLaTeX druckt ihre Nummern.</translation>
    </message>
    <message>
        <source>Add where the head goes, as in a/R or a/L.</source>
        <translation>Ergänzen Sie die Kopfbewegung, z. B. a/R oder a/L.</translation>
    </message>
    <message>
        <source>Add what it writes, as in a/01, or a/ for nothing.</source>
        <translation>Ergänzen Sie die Ausgabe, z. B. a/01, oder a/ für keine.</translation>
    </message>
    <message>
        <source>on %1 write %2</source>
        <translation>bei %1 Ausgabe %2</translation>
    </message>
    <message numerus="yes">
        <source>%n transition(s): %1</source>
        <translation>
            <numerusform>%n Übergang: %1</numerusform>
            <numerusform>%n Übergänge: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>An output is one word.</source>
        <translation>Eine Ausgabe ist ein einzelnes Wort.</translation>
    </message>
    <message>
        <source>“%1” is not a symbol, = and its image, as in a=01.</source>
        <translation>„%1“ besteht nicht aus einem Symbol, = und seinem Bild, wie a=01.</translation>
    </message>
    <message>
        <source>%1 has two images.</source>
        <translation>%1 hat zwei Bilder.</translation>
    </message>
    <message>
        <source>Give each symbol its image, as in a=01, b=.</source>
        <translation>Geben Sie zu jedem Symbol sein Bild an, z. B. a=01, b=.</translation>
    </message>
    <message>
        <source>The image of %1 must be one word.</source>
        <translation>Das Bild von %1 muss ein einzelnes Wort sein.</translation>
    </message>
    <message>
        <source>“%1” is not a word followed by accept or reject.</source>
        <translation>„%1“ ist kein Wort, auf das accept oder reject folgt.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number of at most nine digits.</source>
        <translation>„%1“ ist keine ganze Zahl mit höchstens neun Stellen.</translation>
    </message>
    <message>
        <source>The weights must all be numbers, or all be vectors of one length, and that of %1 is not.</source>
        <translation>Die Gewichte müssen alle Zahlen oder alle Vektoren gleicher Länge sein; das von %1 weicht ab.</translation>
    </message>
    <message>
        <source>“%1” is no format that can be used here.</source>
        <translation>„%1“ ist kein Format, das hier verwendet werden kann.</translation>
    </message>
    <message>
        <source>“%1” is no operation that can be used here.</source>
        <translation>„%1“ ist keine Operation, die hier verwendet werden kann.</translation>
    </message>
    <message>
        <source>input %1</source>
        <translation>Eingabe %1</translation>
    </message>
    <message>
        <source>“%1” is no option of this operation.</source>
        <translation>„%1“ ist keine Option dieser Operation.</translation>
    </message>
    <message>
        <source>Let go on a state to connect it, on this one for a loop, or on empty canvas for a new state · Esc cancels</source>
        <translation>Loslassen auf einem Zustand verbindet, auf diesem ergibt eine Schleife, auf freier Fläche einen neuen Zustand · Esc bricht ab</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Reconnect</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Let go on a state to move this end there · Esc cancels</source>
        <translation>Auf einem Zustand loslassen, um dieses Ende dorthin zu legen · Esc bricht ab</translation>
    </message>
    <message>
        <source>To pan instead, hold Space or drag with the middle button</source>
        <translation>Um stattdessen die Ansicht zu verschieben, die Leertaste halten oder mit der mittleren Maustaste ziehen</translation>
    </message>
    <message>
        <source>Alt turns snapping off · Esc cancels</source>
        <translation>Alt schaltet das Einrasten aus · Esc bricht ab</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Biegen</translation>
    </message>
    <message>
        <source>Turn loop</source>
        <translation>Schleife drehen</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Beschriftung verschieben</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect · double-click toggles final</source>
        <translation>Ziehen verschiebt · Ziehen vom Ring aus verbindet · Doppelklick schaltet Endzustand um</translation>
    </message>
    <message>
        <source>Drag to another state, back to this one for a loop, or to empty canvas for a new state</source>
        <translation>Zu einem anderen Zustand ziehen, zurück zu diesem für eine Schleife oder auf freie Fläche für einen neuen Zustand</translation>
    </message>
    <message>
        <source>Drag the loop round its state · double-click to change the label</source>
        <translation>Die Schleife um ihren Zustand ziehen · Doppelklick ändert die Beschriftung</translation>
    </message>
    <message>
        <source>Drag to bend · double-click to change the label</source>
        <translation>Ziehen biegt die Kante · Doppelklick ändert die Beschriftung</translation>
    </message>
    <message>
        <source>Double-click to change the label · drag to move it</source>
        <translation>Doppelklick ändert die Beschriftung · Ziehen verschiebt sie</translation>
    </message>
    <message>
        <source>Drag this end to another state</source>
        <translation>Dieses Ende zu einem anderen Zustand ziehen</translation>
    </message>
    <message>
        <source>Drag to move · double-click to edit</source>
        <translation>Ziehen verschiebt · Doppelklick bearbeitet</translation>
    </message>
    <message>
        <source>Enter edits · Delete removes</source>
        <translation>Enter bearbeitet · Entf löscht</translation>
    </message>
    <message>
        <source>Double-click to add a state · drag from a state’s rim to connect it · right-click for more</source>
        <translation>Doppelklick fügt einen Zustand hinzu · Ziehen vom Rand eines Zustands verbindet · Rechtsklick für mehr</translation>
    </message>
    <message>
        <source>Type symbols to add to %1</source>
        <translation>Symbole eingeben, die zu %1 hinzukommen</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Add transition</source>
        <translation>Übergang hinzufügen</translation>
    </message>
    <message>
        <source>Type the name of the state to go to · Enter alone makes a new one</source>
        <translation>Namen des Zielzustands eingeben · Enter allein erzeugt einen neuen</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>To a new state, %1</source>
        <translation>Zu einem neuen Zustand, %1</translation>
    </message>
    <message>
        <source>State to go to</source>
        <translation>Zielzustand</translation>
    </message>
    <message>
        <source>Change label</source>
        <translation>Beschriftung ändern</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Name of the state</source>
        <translation>Name des Zustands</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Edit note</source>
        <translation>Notiz bearbeiten</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Ein Zustand braucht einen Namen.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Ein anderer Zustand heißt bereits %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written.</source>
        <translation>In den Ordner kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>wiederhergestellt</translation>
    </message>
    <message>
        <source>The picture could not be written: %1.</source>
        <translation>Das Bild konnte nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG picture</source>
        <translation>SVG-Bild</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>TikZ picture</source>
        <translation>TikZ-Bild</translation>
    </message>
    <message>
        <source>TikZ in a LaTeX document</source>
        <translation>TikZ in einem LaTeX-Dokument</translation>
    </message>
    <message>
        <source>With %L1 states and %L2 edges, this is too large to draw. The limits are %L3 and %L4.</source>
        <translation>Mit %L1 Zuständen und %L2 Kanten ist das zu groß zum Zeichnen. Die Grenzen liegen bei %L3 und %L4.</translation>
    </message>
    <message>
        <source>Automata</source>
        <translation>Automaten</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Datei ersetzen?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ist bereits vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Tabelle einfügen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>The table was read as %1 and %2, over %3.</source>
        <translation>Die Tabelle ergab %1 und %2, über %3.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>PDF handout</source>
        <translation>PDF-Handout</translation>
    </message>
    <message>
        <source>PNG for each step</source>
        <translation>Ein PNG pro Schritt</translation>
    </message>
    <message>
        <source>SVG for each step</source>
        <translation>Ein SVG pro Schritt</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>Add where the head goes, as in q1/R.</source>
        <translation>Ergänzen Sie die Kopfbewegung, z. B. q1/R.</translation>
    </message>
    <message>
        <source>Add what it writes, as in q1/0.</source>
        <translation>Ergänzen Sie die Ausgabe, z. B. q1/0.</translation>
    </message>
    <message>
        <source>%1 with</source>
        <translation>%1 mit</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Abschluss</translation>
    </message>
    <message>
        <source>Combine</source>
        <translation>Verknüpfen</translation>
    </message>
    <message>
        <source>Small NFAs</source>
        <translation>Kleine NEAs</translation>
    </message>
    <message>
        <source>Algebra</source>
        <translation>Algebra</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>Maschinen</translation>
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
        <translation>Wechseln Sie zuerst zum Tab eines Automaten.</translation>
    </message>
    <message>
        <source>Draw a state first.</source>
        <translation>Zeichnen Sie zuerst einen Zustand.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Applies to %1</source>
        <translation>Gilt für %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds another kind: %1. Paste it into a new tab.</source>
        <translation>Die Zwischenablage enthält eine andere Art: %1. Fügen Sie den Inhalt in einen neuen Tab ein.</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Pasting</source>
        <translation>Wird eingefügt</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select next</source>
        <translation>Nächstes auswählen</translation>
    </message>
    <message>
        <source>Select previous</source>
        <translation>Vorheriges auswählen</translation>
    </message>
    <message>
        <source>Add &amp;state</source>
        <translation>&amp;Zustand hinzufügen</translation>
    </message>
    <message>
        <source>Add transition…</source>
        <translation>Übergang hinzufügen…</translation>
    </message>
    <message>
        <source>Add &amp;note…</source>
        <translation>&amp;Notiz hinzufügen…</translation>
    </message>
    <message>
        <source>R&amp;ename or relabel</source>
        <translation>&amp;Umbenennen oder beschriften</translation>
    </message>
    <message>
        <source>Toggle &amp;final</source>
        <translation>&amp;Endzustand umschalten</translation>
    </message>
    <message>
        <source>Toggle &amp;initial</source>
        <translation>S&amp;tartzustand umschalten</translation>
    </message>
    <message>
        <source>Reset shape</source>
        <translation>Form zurücksetzen</translation>
    </message>
    <message>
        <source>Split labels at commas</source>
        <translation>Beschriftungen an Kommas aufteilen</translation>
    </message>
    <message>
        <source>Align in a &amp;row</source>
        <translation>In einer &amp;Zeile ausrichten</translation>
    </message>
    <message>
        <source>Align in a &amp;column</source>
        <translation>In einer &amp;Spalte ausrichten</translation>
    </message>
    <message>
        <source>Distribute &amp;horizontally</source>
        <translation>&amp;Horizontal verteilen</translation>
    </message>
    <message>
        <source>Distribute &amp;vertically</source>
        <translation>&amp;Vertikal verteilen</translation>
    </message>
    <message>
        <source>Ends in abb (NFA)</source>
        <translation>Endet auf abb (NEA)</translation>
    </message>
    <message>
        <source>An even number of zeros</source>
        <translation>Gerade Anzahl von Nullen</translation>
    </message>
    <message>
        <source>Binary multiples of three</source>
        <translation>Binäre Vielfache von drei</translation>
    </message>
    <message>
        <source>Third symbol from the end (NFA)</source>
        <translation>Drittletztes Symbol (NEA)</translation>
    </message>
    <message>
        <source>a*b*c* (ε-NFA)</source>
        <translation>a*b*c* (ε-NEA)</translation>
    </message>
    <message>
        <source>A DFA to minimize</source>
        <translation>Ein DEA zum Minimieren</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Dezimalzahlen</translation>
    </message>
    <message>
        <source>A turnstile (words as symbols)</source>
        <translation>Ein Drehkreuz (Wörter als Symbole)</translation>
    </message>
    <message>
        <source>Squeeze a, double b (transducer)</source>
        <translation>a stauchen, b verdoppeln (Transduktor)</translation>
    </message>
    <message>
        <source>Add one, lowest bit first (Mealy)</source>
        <translation>Plus eins, niedrigstes Bit zuerst (Mealy)</translation>
    </message>
    <message>
        <source>Signal each ab (Moore)</source>
        <translation>Jedes ab melden (Moore)</translation>
    </message>
    <message>
        <source>Second from the end (two-way)</source>
        <translation>Vorletztes Symbol (Zwei-Wege)</translation>
    </message>
    <message>
        <source>Change the exercise</source>
        <translation>Aufgabe ändern</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Check the e&amp;xercise</source>
        <translation>Aufgabe &amp;prüfen</translation>
    </message>
    <message>
        <source>&amp;Make or change an exercise…</source>
        <translation>Aufgabe &amp;erstellen oder ändern…</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Das Bild ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>The text is on the clipboard.</source>
        <translation>Der Text ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Export steps</source>
        <translation>Schritte exportieren</translation>
    </message>
    <message numerus="yes">
        <source>There are %n file(s) with names such as “%1” already. Replace them?</source>
        <translation>
            <numerusform>Es gibt bereits %n Datei mit einem Namen wie „%1“. Ersetzen?</numerusform>
            <numerusform>Es gibt bereits %n Dateien mit Namen wie „%1“. Ersetzen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportiert nach %1.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exported to %1. The tab itself is still unsaved.</source>
        <translation>Exportiert nach %1. Der Tab selbst ist weiterhin ungespeichert.</translation>
    </message>
    <message>
        <source>The printer did not take the page.</source>
        <translation>Der Drucker hat die Seite nicht angenommen.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern un&amp;ter…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Schritte exportieren…</translation>
    </message>
    <message>
        <source>Make a handout, slides or an animation of the walkthrough or the run</source>
        <translation>Aus der Schrittfolge oder dem Lauf ein Handout, Folien oder eine Animation erstellen</translation>
    </message>
    <message>
        <source>Copy as &amp;picture</source>
        <translation>Als Bi&amp;ld kopieren</translation>
    </message>
    <message>
        <source>Prin&amp;t…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Grade submissions</source>
        <translation>Abgaben &amp;bewerten</translation>
    </message>
    <message>
        <source>&amp;Close tab</source>
        <translation>Tab s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>&amp;States in a result:</source>
        <translation>&amp;Zustände in einem Ergebnis:</translation>
    </message>
    <message>
        <source>Steps in a &amp;walkthrough:</source>
        <translation>&amp;Schritte in einer Schrittfolge:</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>Open exerc&amp;ise</source>
        <translation>Auf&amp;gabe öffnen</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>Ausri&amp;chten</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Anordnen</translation>
    </message>
    <message>
        <source>&amp;Go to</source>
        <translation>&amp;Wechseln zu</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Step by step</source>
        <translation>&amp;Schrittweise</translation>
    </message>
    <message>
        <source>&amp;Let me try</source>
        <translation>Selbst ü&amp;ben</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Symbolleiste</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Selbst üben</translation>
    </message>
    <message>
        <source>Tab: %1</source>
        <translation>Tab: %1</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Beispiel: %1</translation>
    </message>
    <message>
        <source>Second automaton</source>
        <translation>Zweiter Automat</translation>
    </message>
    <message>
        <source>Word or expression</source>
        <translation>Wort oder Ausdruck</translation>
    </message>
    <message>
        <source>Choose a &amp;file…</source>
        <translation>&amp;Datei wählen…</translation>
    </message>
    <message>
        <source>One automaton is %1. Choose any others, or none:</source>
        <translation>Ein Automat ist %1. Wählen Sie beliebig viele weitere oder keinen:</translation>
    </message>
    <message>
        <source>The first automaton is %1. Choose the second:</source>
        <translation>Der erste Automat ist %1. Wählen Sie den zweiten:</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Zustand hinzufügen</translation>
    </message>
    <message>
        <source>Double-click the canvas</source>
        <translation>Doppelklick auf freie Fläche</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Drag from a state&apos;s rim</source>
        <translation>Vom Rand eines Zustands ziehen</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Endzustand umschalten</translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation>Doppelklick auf den Zustand</translation>
    </message>
    <message>
        <source>Drag, or the arrow keys</source>
        <translation>Ziehen oder Pfeiltasten</translation>
    </message>
    <message>
        <source>Move with no guides</source>
        <translation>Ohne Hilfslinien verschieben</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+Ziehen</translation>
    </message>
    <message>
        <source>Bend, or turn a loop</source>
        <translation>Biegen oder Schleife drehen</translation>
    </message>
    <message>
        <source>Drag the edge</source>
        <translation>Kante ziehen</translation>
    </message>
    <message>
        <source>Retarget</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Select an edge, drag an end</source>
        <translation>Kante auswählen, ein Ende ziehen</translation>
    </message>
    <message>
        <source>Select more</source>
        <translation>Mehr auswählen</translation>
    </message>
    <message>
        <source>Shift+click, or drag a box</source>
        <translation>Umschalt+Klick oder Rahmen aufziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ansicht verschieben</translation>
    </message>
    <message>
        <source>Space+drag, or the wheel</source>
        <translation>Leertaste+Ziehen oder Mausrad</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel, or pinch</source>
        <translation>Strg+Mausrad oder Zwei-Finger-Geste</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftungen</translation>
    </message>
    <message>
        <source>Two transitions</source>
        <translation>Zwei Übergänge</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>Das leere Wort</translation>
    </message>
    <message>
        <source>Nothing, ε, λ or \e</source>
        <translation>Nichts, ε, λ oder \e</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>Ein Bereich</translation>
    </message>
    <message>
        <source>One long symbol</source>
        <translation>Ein langes Symbol</translation>
    </message>
    <message>
        <source>&quot;coin&quot;</source>
        <translation>&quot;coin&quot;</translation>
    </message>
    <message>
        <source>Runs and walkthroughs</source>
        <translation>Läufe und Schrittfolgen</translation>
    </message>
    <message>
        <source>Back, next</source>
        <translation>Zurück, weiter</translation>
    </message>
    <message>
        <source>First, last</source>
        <translation>Anfang, Ende</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Pos1, Ende</translation>
    </message>
    <message>
        <source>Play a run</source>
        <translation>Lauf abspielen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Play a walkthrough</source>
        <translation>Schrittfolge abspielen</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Actual &amp;size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>&amp;Fit to window</source>
        <translation>An &amp;Fenster anpassen</translation>
    </message>
    <message>
        <source>In &amp;layers</source>
        <translation>In &amp;Schichten</translation>
    </message>
    <message>
        <source>Arrange the states in layers, from left to right</source>
        <translation>Die Zustände von links nach rechts in Schichten anordnen</translation>
    </message>
    <message>
        <source>By &amp;forces</source>
        <translation>Kräfte&amp;basiert</translation>
    </message>
    <message>
        <source>In a &amp;circle</source>
        <translation>Im &amp;Kreis</translation>
    </message>
    <message>
        <source>&amp;Hide the trap state</source>
        <translation>Fang&amp;zustand ausblenden</translation>
    </message>
    <message>
        <source>Write λ for the empty word</source>
        <translation>λ für das leere Wort schreiben</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>No &amp;motion</source>
        <translation>Keine A&amp;nimationen</translation>
    </message>
    <message>
        <source>&amp;Presentation mode</source>
        <translation>&amp;Präsentationsmodus</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>The language changes when Nerode is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Nerode.</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>&amp;Nächster Tab</translation>
    </message>
    <message>
        <source>Previous tab</source>
        <translation>Vorheriger Tab</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabelle</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>&amp;Auswahl</translation>
    </message>
    <message>
        <source>T&amp;ests</source>
        <translation>T&amp;ests</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Say whether two automata accept the same words, or two machines write the same, or find a shortest word that separates them</source>
        <translation>Sagen, ob zwei Automaten dieselben Wörter akzeptieren oder dasselbe ausgeben, oder ein kürzestes Wort finden, das sie trennt</translation>
    </message>
    <message>
        <source>Language: %1</source>
        <translation>Sprache: %1</translation>
    </message>
    <message>
        <source>Transducer: %1</source>
        <translation>Transduktor: %1</translation>
    </message>
    <message>
        <source>One takes %1, which gives the other nothing to read, so that waits.</source>
        <translation>Der eine nimmt %1. Das gibt dem anderen nichts zu lesen, also wartet dieser.</translation>
    </message>
    <message>
        <source>One takes %1, which needs nothing from the other, so that waits.</source>
        <translation>Der eine nimmt %1. Dafür braucht er nichts vom anderen, also wartet dieser.</translation>
    </message>
    <message>
        <source>A prefix</source>
        <translation>Ein Präfix</translation>
    </message>
    <message>
        <source>The head first leaves it in</source>
        <translation>Der Kopf verlässt es zuerst in</translation>
    </message>
    <message>
        <source>If it comes back in %1, it leaves in</source>
        <translation>Kehrt er in %1 zurück, geht er in</translation>
    </message>
    <message>
        <source>the result is a Mealy machine again</source>
        <translation>das Ergebnis ist wieder ein Mealy-Automat</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has a new table, %4.</source>
        <translation>In %1 lesen wir %2. Das Präfix %3 hat eine neue Tabelle, %4.</translation>
    </message>
    <message>
        <source>From %1, read %2. The prefix %3 has the table of %4.</source>
        <translation>In %1 lesen wir %2. Das Präfix %3 hat die Tabelle von %4.</translation>
    </message>
    <message>
        <source>Type states into a cell, with commas between them. A new name makes a new state.</source>
        <translation>Tragen Sie Zustände, durch Kommas getrennt, in eine Zelle ein. Ein neuer Name erzeugt einen neuen Zustand.</translation>
    </message>
    <message>
        <source>Type states with their outputs into a cell, as in q1/01, q2/ε.</source>
        <translation>Geben Sie Zustände mit ihren Ausgaben in eine Zelle ein, etwa q1/01, q2/ε.</translation>
    </message>
    <message>
        <source>Type a state and an output into a cell, as in q1/0.</source>
        <translation>Geben Sie einen Zustand und eine Ausgabe in eine Zelle ein, etwa q1/0.</translation>
    </message>
    <message>
        <source>Type a state into a cell. A state’s output follows its name, as in q1/0.</source>
        <translation>Geben Sie einen Zustand in eine Zelle ein. Die Ausgabe eines Zustands folgt seinem Namen, etwa q1/0.</translation>
    </message>
    <message>
        <source>No initial state reads ▷, so the head never moves. Give one a transition &gt;/R.</source>
        <translation>Kein Startzustand liest ▷, also bewegt sich der Kopf nie. Geben Sie einem den Übergang &gt;/R.</translation>
    </message>
    <message>
        <source>Type states with their directions into a cell, as in q1/R.</source>
        <translation>Geben Sie Zustände mit ihren Richtungen in eine Zelle ein, etwa q1/R.</translation>
    </message>
    <message>
        <source>A left side such as %1 is read as several symbols, and &lt;%1&gt; would be one variable.</source>
        <translation>Eine linke Seite wie %1 wird als mehrere Symbole gelesen; &lt;%1&gt; wäre eine einzige Variable.</translation>
    </message>
    <message>
        <source>New automaton</source>
        <translation>Neuer Automat</translation>
    </message>
    <message>
        <source>Describe</source>
        <translation>Beschreiben</translation>
    </message>
    <message>
        <source>%1 is read to its end.</source>
        <translation>%1 wird bis zum Ende gelesen.</translation>
    </message>
    <message>
        <source>The machine gets stuck on %1.</source>
        <translation>Der Automat bleibt bei %1 stecken.</translation>
    </message>
    <message>
        <source>The machine is stuck.</source>
        <translation>Der Automat bleibt stecken.</translation>
    </message>
    <message>
        <source>It is not a finite automaton, but of another kind: %1.</source>
        <translation>Es ist kein endlicher Automat, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>COMMAND INPUT...</source>
        <translation>BEFEHL EINGABE...</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest accepted word.</source>
        <translation>Nicht leer: %1 ist ein kürzestes akzeptiertes Wort.</translation>
    </message>
    <message>
        <source>Not empty: %1 is a shortest word that all of them accept.</source>
        <translation>Nicht leer: %1 ist ein kürzestes Wort, das alle akzeptieren.</translation>
    </message>
    <message>
        <source>Not universal: %1 is a shortest rejected word.</source>
        <translation>Nicht universell: %1 ist ein kürzestes verworfenes Wort.</translation>
    </message>
    <message>
        <source>Repeat a loop of an accepted word, as in the pumping lemma. Without a word, a shortest one with a loop is taken</source>
        <translation>Eine Schleife eines akzeptierten Wortes wiederholen, wie im Pumping-Lemma. Ohne Angabe wird ein kürzestes Wort mit Schleife genommen</translation>
    </message>
    <message>
        <source>Of the symbols that come from %1, %2 does not read %3.</source>
        <translation>Von den Symbolen, die aus %1 kommen, liest %2 diese nicht: %3.</translation>
    </message>
    <message>
        <source>%1, with a product automaton</source>
        <translation>%1, mit einem Produktautomaten</translation>
    </message>
    <message>
        <source>Build the DFA of the reachable sets of states, by the powerset or subset construction</source>
        <translation>Den DEA der erreichbaren Zustandsmengen bilden, mit der Potenzmengenkonstruktion oder Teilmengenkonstruktion</translation>
    </message>
    <message>
        <source>Wrong only in form: %L1.</source>
        <translation>Nur der Form nach falsch: %L1.</translation>
    </message>
    <message>
        <source>Drag to move · drag from the ring to connect</source>
        <translation>Ziehen verschiebt · Ziehen vom Ring aus verbindet</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other state(s) lack one too.</source>
        <translation>
            <numerusform>%Ln weiterem Zustand fehlt auch einer.</numerusform>
            <numerusform>%Ln weiteren Zuständen fehlt auch einer.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not in the alphabet. On an edge, “or” is a comma.</source>
        <translation>%1 gehört nicht zum Alphabet. An einer Kante steht ein Komma für „oder“.</translation>
    </message>
    <message>
        <source>Your expression</source>
        <translation>Ihr Ausdruck</translation>
    </message>
    <message>
        <source>In an expression, “or” is %1, and not a comma.</source>
        <translation>In einem Ausdruck steht %1 für „oder“, nicht das Komma.</translation>
    </message>
    <message>
        <source>the second goes to</source>
        <translation>geht der zweite nach</translation>
    </message>
    <message>
        <source>\%1 is not known. Write a class such as [0-9], or () for the empty word.</source>
        <translation>\%1 ist nicht bekannt. Schreiben Sie eine Klasse wie [0-9] oder () für das leere Wort.</translation>
    </message>
    <message>
        <source>Use + for union, as textbooks do</source>
        <translation>+ für die Vereinigung verwenden, wie in Lehrbüchern</translation>
    </message>
    <message>
        <source>Your expression lacks the word %1, but a way from %2 to %3, direct or through %4, reads that.</source>
        <translation>Ihrem Ausdruck fehlt das Wort %1, aber ein Weg von %2 nach %3, direkt oder über %4, liest es.</translation>
    </message>
    <message>
        <source>Write an automaton, a grammar or an expression in another format, or as a picture</source>
        <translation>Einen Automaten, eine Grammatik oder einen Ausdruck in einem anderen Format oder als Bild schreiben</translation>
    </message>
    <message>
        <source>The label %1 lacks a “%2”.</source>
        <translation>Der Beschriftung %1 fehlt ein „%2“.</translation>
    </message>
    <message>
        <source>the machine’s settings</source>
        <translation>die Einstellungen der Maschine</translation>
    </message>
    <message>
        <source>The %1 format cannot hold labels that read a word.</source>
        <translation>Das Format %1 kann keine Beschriftungen speichern, die ein Wort lesen.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold the symbol %1.</source>
        <translation>Ein JFLAP-Ausdruck kann das Symbol %1 nicht enthalten.</translation>
    </message>
    <message>
        <source>JFLAP has no sign for the empty set, so it will take ∅ for a symbol. Nerode reads it back as it is.</source>
        <translation>JFLAP hat kein Zeichen für die leere Menge und wird ∅ für ein Symbol halten. Nerode liest es unverändert wieder ein.</translation>
    </message>
    <message numerus="yes">
        <source>JFLAP’s variables are the 26 capitals, and this grammar has %Ln variable(s).</source>
        <translation>
            <numerusform>Variablen sind in JFLAP die 26 Großbuchstaben, und diese Grammatik hat %Ln Variable.</numerusform>
            <numerusform>Variablen sind in JFLAP die 26 Großbuchstaben, und diese Grammatik hat %Ln Variablen.</numerusform>
        </translation>
    </message>
    <message>
        <source>JFLAP cannot hold the terminal %1. There, a terminal is one character that is no capital.</source>
        <translation>JFLAP kann das Terminal %1 nicht speichern. Dort ist ein Terminal ein einzelnes Zeichen, das kein Großbuchstabe ist.</translation>
    </message>
    <message>
        <source>JFLAP’s variables are capitals, so these were renamed: %1.</source>
        <translation>Variablen sind in JFLAP Großbuchstaben, daher wurden diese umbenannt: %1.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” must have %n item(s), one for each tape.</source>
        <translation>
            <numerusform>„%1“ muss %n Eintrag haben, einen je Band.</numerusform>
            <numerusform>„%1“ muss %n Einträge haben, einen je Band.</numerusform>
        </translation>
    </message>
    <message>
        <source>grammars</source>
        <translation>Grammatiken</translation>
    </message>
    <message>
        <source>regular expressions</source>
        <translation>reguläre Ausdrücke</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>on %1 go %2</source>
        <translation>bei %1 nach %2</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 ist unentschieden.</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>After “%1” comes a move. The moves are %2.</source>
        <translation>Nach „%1“ steht eine Bewegung. Die Bewegungen sind %2.</translation>
    </message>
    <message>
        <source>In this kind of machine the states have the outputs. For the symbol / itself, put it in quotes.</source>
        <translation>Bei dieser Art von Maschine haben die Zustände die Ausgaben. Für das Symbol / selbst setzen Sie es in Anführungszeichen.</translation>
    </message>
    <message numerus="yes">
        <source>After “%1” there must be %n item(s), one for each tape.</source>
        <translation>
            <numerusform>Nach „%1“ muss %n Eintrag stehen, einer je Band.</numerusform>
            <numerusform>Nach „%1“ müssen %n Einträge stehen, einer je Band.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” must be a whole number from %2 to %3.</source>
        <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2.</source>
        <translation>Für „%1“ stehen %2 zur Wahl.</translation>
    </message>
    <message>
        <source>“%1” must be one word.</source>
        <translation>„%1“ muss ein einzelnes Wort sein.</translation>
    </message>
    <message>
        <source>The clipboard holds a machine with another number of tapes. Paste it into a new tab.</source>
        <translation>Die Zwischenablage enthält eine Maschine mit einer anderen Anzahl von Bändern. Fügen Sie sie in einen neuen Tab ein.</translation>
    </message>
    <message>
        <source>Type something first.</source>
        <translation>Geben Sie zuerst etwas ein.</translation>
    </message>
    <message>
        <source>expression</source>
        <translation>Ausdruck</translation>
    </message>
    <message>
        <source>Accept x if xy is accepted for some y with |y| = 2^|x|</source>
        <translation>x akzeptieren, wenn xy für ein y mit |y| = 2^|x| akzeptiert wird</translation>
    </message>
    <message>
        <source>It is not regular: %1 has several variables on its right.</source>
        <translation>Die Grammatik ist nicht regulär: %1 hat rechts mehrere Variablen.</translation>
    </message>
    <message>
        <source>It is not regular: %1 has terminals on both sides of its variable.</source>
        <translation>Die Grammatik ist nicht regulär: %1 hat auf beiden Seiten der Variablen Terminale.</translation>
    </message>
    <message>
        <source>--%1 takes a length from 2cm to 200cm, in cm, mm, in or pt, not “%2”.</source>
        <translation>--%1 erwartet eine Länge von 2cm bis 200cm, in cm, mm, in oder pt, nicht „%2“.</translation>
    </message>
    <message>
        <source>Steps cannot be written as “%1”. Choose txt, pdf, png, svg, gif or tex.</source>
        <translation>Schritte lassen sich nicht als „%1“ schreiben. Möglich sind txt, pdf, png, svg, gif und tex.</translation>
    </message>
    <message>
        <source>This result cannot be written as “%1”. Choose %2, or json together with --json.</source>
        <translation>Dieses Ergebnis lässt sich nicht als „%1“ schreiben. Möglich ist %2, oder json zusammen mit --json.</translation>
    </message>
    <message>
        <source>Print the steps, one sentence or a few a line, in place of the result. With -o and the extension pdf, png, svg, gif or tex, draw them</source>
        <translation>Statt des Ergebnisses die Schritte ausgeben, einen oder wenige Sätze pro Zeile. Mit -o und der Endung pdf, png, svg, gif oder tex werden sie gezeichnet</translation>
    </message>
    <message>
        <source>The format of the result, or of the steps: pdf, png, svg, gif or tex</source>
        <translation>Das Format des Ergebnisses oder das der Schritte: pdf, png, svg, gif oder tex</translation>
    </message>
    <message>
        <source>The format of the steps: pdf, png, svg, gif or tex</source>
        <translation>Das Format der Schritte: pdf, png, svg, gif oder tex</translation>
    </message>
    <message>
        <source>The same in one of these ways: %1</source>
        <translation>Dasselbe auf eine dieser Arten: %1</translation>
    </message>
    <message>
        <source>The width that a TikZ picture has to fit. It is 345pt, that of an A4 article, if not given</source>
        <translation>Die Breite, in die ein TikZ-Bild passen muss. Ohne Angabe 345pt, die eines A4-Artikels</translation>
    </message>
    <message>
        <source>Read no mathematics in names, labels and notes</source>
        <translation>In Namen, Beschriftungen und Notizen keine Mathematik lesen</translation>
    </message>
    <message>
        <source>Everywhere else, δ is undefined.</source>
        <translation>Überall sonst ist δ undefiniert.</translation>
    </message>
    <message>
        <source>Everywhere else, δ is ∅.</source>
        <translation>Überall sonst ist δ gleich ∅.</translation>
    </message>
    <message>
        <source>the styles of states</source>
        <translation>die Stile der Zustände</translation>
    </message>
    <message>
        <source>the styles of edges</source>
        <translation>die Stile der Kanten</translation>
    </message>
    <message>
        <source>Mermaid</source>
        <translation>Mermaid</translation>
    </message>
    <message>
        <source>Formal definition</source>
        <translation>Formale Definition</translation>
    </message>
    <message>
        <source>Formal definition in LaTeX</source>
        <translation>Formale Definition in LaTeX</translation>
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
        <translation>Zustände umbenennen</translation>
    </message>
    <message>
        <source>Give the states short names, in the order of reading</source>
        <translation>Den Zuständen kurze Namen geben, in Lesereihenfolge</translation>
    </message>
    <message>
        <source>The new names</source>
        <translation>Die neuen Namen</translation>
    </message>
    <message>
        <source>Keep the old names as a legend</source>
        <translation>Die alten Namen als Legende behalten</translation>
    </message>
    <message>
        <source>No colour</source>
        <translation>Keine Farbe</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Labels with very many symbols are cut short. The table and the formal definition have them all.</source>
        <translation>Beschriftungen mit sehr vielen Symbolen sind gekürzt. Die Tabelle und die formale Definition enthalten alle.</translation>
    </message>
    <message>
        <source>The alphabet is %1.</source>
        <translation>Das Alphabet ist %1.</translation>
    </message>
    <message>
        <source>To fit the page, the text is %1 % of its size. Short names, or arranging the states for this width, may make it larger.</source>
        <translation>Damit das Bild auf die Seite passt, hat der Text %1 % seiner Größe. Kurze Namen oder eine Anordnung für diese Breite können ihn vergrößern.</translation>
    </message>
    <message>
        <source>Beamer slides</source>
        <translation>Beamer-Folien</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>S&amp;til</translation>
    </message>
    <message>
        <source>Change the style</source>
        <translation>Stil ändern</translation>
    </message>
    <message>
        <source>Show text as typed</source>
        <translation>Text wie eingegeben zeigen</translation>
    </message>
    <message>
        <source>Show mathematics</source>
        <translation>Mathematik zeigen</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Gestrichelt</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>On a &amp;grid</source>
        <translation>Auf einem &amp;Raster</translation>
    </message>
    <message>
        <source>Arrange the states compactly, with few crossings</source>
        <translation>Die Zustände kompakt anordnen, mit wenigen Kreuzungen</translation>
    </message>
    <message>
        <source>Arrange the &amp;selection</source>
        <translation>&amp;Auswahl anordnen</translation>
    </message>
    <message>
        <source>Text of the note. Mathematics such as a^n, q_1 and \alpha needs no $.</source>
        <translation>Text der Notiz. Mathematik wie a^n, q_1 und \alpha braucht kein $.</translation>
    </message>
    <message>
        <source>The exercise is embedded in the picture, so whoever gets the file can read its solution.</source>
        <translation>Die Aufgabe ist in das Bild eingebettet. Wer die Datei erhält, kann also ihre Lösung lesen.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>That expression has other words than the edge must read.</source>
        <translation>Dieser Ausdruck hat andere Wörter, als die Kante lesen muss.</translation>
    </message>
    <message>
        <source>For short, %1.</source>
        <translation>Zur Abkürzung: %1.</translation>
    </message>
    <message>
        <source>Long expressions</source>
        <translation>Lange Ausdrücke</translation>
    </message>
    <message>
        <source>That is long, so it goes by a name: %1.</source>
        <translation>Das ist lang und bekommt daher einen Namen: %1.</translation>
    </message>
    <message>
        <source>That simplifies to %1.</source>
        <translation>Das vereinfacht sich zu %1.</translation>
    </message>
    <message>
        <source>That is the same as %1.</source>
        <translation>Das ist dasselbe wie %1.</translation>
    </message>
    <message>
        <source>    simplify</source>
        <translation>    vereinfachen</translation>
    </message>
    <message>
        <source>Taking out %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>The edge reads %1.</source>
        <translation>Die Kante liest %1.</translation>
    </message>
    <message>
        <source>Solving for %1</source>
        <translation>Nach %1 auflösen</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Runde %1</translation>
    </message>
    <message>
        <source>It does cut a block.</source>
        <translation>Doch, ein Block wird geteilt.</translation>
    </message>
    <message>
        <source>The round is not over.</source>
        <translation>Die Runde ist noch nicht vorbei.</translation>
    </message>
    <message>
        <source>    where it was queued, queue both parts</source>
        <translation>    wo er eingereiht war, beide Teile einreihen</translation>
    </message>
    <message>
        <source>    for other symbols, the smaller part</source>
        <translation>    für andere Symbole den kleineren Teil</translation>
    </message>
    <message>
        <source>The old block %1 was still in the queue with %2, and has not made its cuts yet. So both parts are queued: the new %1 takes its place, and %3 is added.</source>
        <translation>Der alte Block %1 stand mit %2 noch in der Warteschlange und hat noch nichts geteilt. Also kommen beide Teile hinein: Das neue %1 nimmt seinen Platz ein, und %3 kommt dazu.</translation>
    </message>
    <message>
        <source>With %1 it was not, so only the smaller part, %2, is queued.</source>
        <translation>Mit %1 stand er nicht darin, also kommt nur der kleinere Teil, %2, hinein.</translation>
    </message>
    <message>
        <source>Words of length %1</source>
        <translation>Wörter der Länge %1</translation>
    </message>
    <message>
        <source>Keep unreachable states until the blocks are merged</source>
        <translation>Unerreichbare Zustände bis zum Verschmelzen der Blöcke behalten</translation>
    </message>
    <message numerus="yes">
        <source>Removed %n unreachable state(s): %1.</source>
        <translation>
            <numerusform>%n unerreichbarer Zustand entfernt: %1.</numerusform>
            <numerusform>%n unerreichbare Zustände entfernt: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unreachable states do not matter for the language, so they are dropped first.</source>
        <translation>Unerreichbare Zustände spielen für die Sprache keine Rolle und fallen daher zuerst weg.</translation>
    </message>
    <message>
        <source>Unreachable states stay in the work, and are left out only at the end.</source>
        <translation>Unerreichbare Zustände bleiben in der Rechnung und fallen erst am Ende weg.</translation>
    </message>
    <message>
        <source>The algorithm needs a complete DFA, and this one lacks some transitions.</source>
        <translation>Der Algorithmus braucht einen vollständigen DEA, und diesem fehlen Übergänge.</translation>
    </message>
    <message>
        <source>Reachable states</source>
        <translation>Erreichbare Zustände</translation>
    </message>
    <message>
        <source>Each missing transition now goes to a new trap state, %1.</source>
        <translation>Jeder fehlende Übergang führt nun in einen neuen Fangzustand, %1.</translation>
    </message>
    <message>
        <source>That is no reason to mark this pair.</source>
        <translation>Das ist kein Grund, dieses Paar zu markieren.</translation>
    </message>
    <message>
        <source>The two do not go there.</source>
        <translation>Dorthin gehen die beiden nicht.</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Forwards</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>A word may lead to several states at once. Each such set becomes one state of the DFA.</source>
        <translation>Ein Wort kann in mehrere Zustände zugleich führen. Jede solche Menge wird ein Zustand des DEA.</translation>
    </message>
    <message>
        <source>On %1, %2 was entered from %3. So now it goes there.</source>
        <translation>Mit %1 kam man von %3 nach %2. Nun geht es also dorthin zurück.</translation>
    </message>
    <message>
        <source>Which states are initial in the reversed automaton?</source>
        <translation>Welche Zustände sind im umgekehrten Automaten Startzustände?</translation>
    </message>
    <message>
        <source>Where does %1 go on %2 in the reversed automaton?</source>
        <translation>Wohin geht %1 mit %2 im umgekehrten Automaten?</translation>
    </message>
    <message>
        <source>A word read backwards starts where it used to end.</source>
        <translation>Ein rückwärts gelesenes Wort beginnt dort, wo es vorher endete.</translation>
    </message>
    <message>
        <source>Look at the transitions on %1 that enter %2 in the input.</source>
        <translation>Entscheidend sind die Übergänge mit %1, die in der Eingabe nach %2 führen.</translation>
    </message>
    <message>
        <source>%1 does not belong: it was not final.</source>
        <translation>%1 gehört nicht dazu: Es war kein Endzustand.</translation>
    </message>
    <message>
        <source>%1 does not belong: it had no transition on %2 to %3.</source>
        <translation>%1 gehört nicht dazu: Es hatte keinen Übergang mit %2 nach %3.</translation>
    </message>
    <message>
        <source>%1 is missing: it was final.</source>
        <translation>%1 fehlt: Es war ein Endzustand.</translation>
    </message>
    <message>
        <source>%1 is missing: it had a transition on %2 to %3.</source>
        <translation>%1 fehlt: Es hatte einen Übergang mit %2 nach %3.</translation>
    </message>
    <message>
        <source>The DFA starts in the %1-closure of %2. Which states are in that?</source>
        <translation>Der DEA beginnt in der %1-Hülle von %2. Welche Zustände gehören dazu?</translation>
    </message>
    <message>
        <source>Short names</source>
        <translation>Kurznamen</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Der Anfang</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Blocks that no word leads to are left out, and with them %1.</source>
        <translation>Blöcke, zu denen kein Wort führt, fallen weg, und mit ihnen %1.</translation>
    </message>
    <message>
        <source>Try again, or ask for a hint.</source>
        <translation>Noch einmal versuchen oder einen Hinweis holen.</translation>
    </message>
    <message>
        <source>Not all of these states belong.</source>
        <translation>Nicht alle diese Zustände gehören dazu.</translation>
    </message>
    <message>
        <source>That is not all.</source>
        <translation>Das sind noch nicht alle.</translation>
    </message>
    <message>
        <source>The block does not split like that.</source>
        <translation>So teilt sich der Block nicht.</translation>
    </message>
    <message>
        <source>%1, and under it: %2</source>
        <translation>%1, darunter: %2</translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation>Dieser Automat ist zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>No states</source>
        <translation>Keine Zustände</translation>
    </message>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 von %2 Zeilen</translation>
    </message>
    <message>
        <source>Symbols %1–%2 of %3</source>
        <translation>Symbole %1–%2 von %3</translation>
    </message>
    <message>
        <source>Counterexample %1</source>
        <translation>Gegenbeispiel %1</translation>
    </message>
    <message>
        <source>The splitter, as it was when taken</source>
        <translation>Der Splitter, wie er entnommen wurde</translation>
    </message>
    <message>
        <source>Cut %1</source>
        <translation>Teilung %1</translation>
    </message>
    <message>
        <source>Copy the states. For now they are initial and final as before.</source>
        <translation>Wir kopieren die Zustände. Start- und Endzustände bleiben vorerst, wie sie waren.</translation>
    </message>
    <message>
        <source>Fill an open cell of the table: which states does the symbol lead to?</source>
        <translation>Eine offene Zelle der Tabelle füllen: In welche Zustände führt das Symbol?</translation>
    </message>
    <message>
        <source>To a regular expression</source>
        <translation>In einen regulären Ausdruck</translation>
    </message>
    <message>
        <source>To a grammar</source>
        <translation>In eine Grammatik</translation>
    </message>
    <message>
        <source>Raise it under Edit ▸ Settings.</source>
        <translation>Sie lässt sich unter Bearbeiten ▸ Einstellungen erhöhen.</translation>
    </message>
    <message>
        <source>Let go on another state to connect or merge them · Alt turns the guides off · Esc cancels</source>
        <translation>Auf einem anderen Zustand loslassen verbindet oder verschmilzt · Alt schaltet die Hilfslinien aus · Esc bricht ab</translation>
    </message>
    <message>
        <source>Connect %1 to %2</source>
        <translation>%1 mit %2 verbinden</translation>
    </message>
    <message>
        <source>Merge %1 into %2</source>
        <translation>%1 mit %2 verschmelzen</translation>
    </message>
    <message>
        <source>Merge states</source>
        <translation>Zustände verschmelzen</translation>
    </message>
    <message>
        <source>Put it beside %1</source>
        <translation>Neben %1 ablegen</translation>
    </message>
    <message>
        <source>Ctrl+I initial · Ctrl+T adds a transition · arrows nudge · Delete removes</source>
        <translation>Strg+I Startzustand · Strg+T fügt einen Übergang hinzu · Pfeile verschieben · Entf löscht</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F final · %1</source>
        <translation>Strg+Umschalt+F Endzustand · %1</translation>
    </message>
    <message>
        <source>Type to rename · %1</source>
        <translation>Tippen benennt um · %1</translation>
    </message>
    <message>
        <source>Type to relabel · Enter edits · Delete removes</source>
        <translation>Tippen beschriftet neu · Eingabe bearbeitet · Entf löscht</translation>
    </message>
    <message>
        <source>The new edge had no label, so for now it reads %1. Click it and type to change that.</source>
        <translation>Die neue Kante hatte keine Beschriftung und liest vorerst %1. Zum Ändern anklicken und tippen.</translation>
    </message>
    <message>
        <source>Type the name of the state to find</source>
        <translation>Den Namen des gesuchten Zustands eingeben</translation>
    </message>
    <message>
        <source>No state has that name.</source>
        <translation>Kein Zustand heißt so.</translation>
    </message>
    <message>
        <source>Enter goes to %1</source>
        <translation>Eingabe geht zu %1</translation>
    </message>
    <message>
        <source>State to find</source>
        <translation>Gesuchter Zustand</translation>
    </message>
    <message>
        <source>nfa to dfa, to dfa, subset, subset construction, powerset</source>
        <translation>nea zu dea, nea in dea, nfa to dfa, teilmengen, teilmengenkonstruktion, potenzmenge, subset</translation>
    </message>
    <message>
        <source>minimal dfa, smallest</source>
        <translation>minimalautomat, minimaler dea</translation>
    </message>
    <message>
        <source>epsilon closure, lambda transitions, empty transitions</source>
        <translation>epsilon-hülle, spontane übergänge, leere übergänge</translation>
    </message>
    <message>
        <source>regex, regexp, to regex, dfa to regex, nfa to regex</source>
        <translation>regex, regexp, dea zu regex, nea zu regex</translation>
    </message>
    <message>
        <source>regex to nfa, regex to dfa, from regex</source>
        <translation>regex zu nea, regex zu dea, aus regex</translation>
    </message>
    <message>
        <source>compare, same language, equal</source>
        <translation>vergleichen, gleiche sprache, gleich</translation>
    </message>
    <message>
        <source>simulate, test a string, input, run tree</source>
        <translation>simulieren, wort testen, eingabe</translation>
    </message>
    <message>
        <source>product, and</source>
        <translation>produkt, produktautomat, und</translation>
    </message>
    <message>
        <source>accepting, accepting state, accept state, final state</source>
        <translation>akzeptierend, akzeptierender zustand, endzustand, accepting</translation>
    </message>
    <message>
        <source>start state, starting state, initial state</source>
        <translation>startzustand, anfangszustand, start state</translation>
    </message>
    <message>
        <source>preferences, options, limits, language, lambda, motion, animation</source>
        <translation>optionen, grenzen, sprache, lambda, bewegung, animation</translation>
    </message>
    <message>
        <source>&amp;Merge states</source>
        <translation>Zustände versch&amp;melzen</translation>
    </message>
    <message>
        <source>Insert a state in the edge</source>
        <translation>Zustand in die Kante einfügen</translation>
    </message>
    <message>
        <source>Turn the edge round</source>
        <translation>Kante umdrehen</translation>
    </message>
    <message>
        <source>Find a state…</source>
        <translation>Zustand suchen…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Umwandeln</translation>
    </message>
    <message>
        <source>&amp;Operations</source>
        <translation>&amp;Operationen</translation>
    </message>
    <message>
        <source>Chec&amp;k</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Advanced</source>
        <translation>&amp;Fortgeschritten</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Das Fenster</translation>
    </message>
    <message>
        <source>Put results in a new tab</source>
        <translation>Ergebnisse in neuem Tab öffnen</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>Schreibweise</translation>
    </message>
    <message>
        <source>Working memory, in MiB:</source>
        <translation>Arbeitsspeicher in MiB:</translation>
    </message>
    <message>
        <source>Use the usual limits</source>
        <translation>Die üblichen Grenzen verwenden</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>S&amp;prache:</translation>
    </message>
    <message>
        <source>Rename, relabel</source>
        <translation>Umbenennen, beschriften</translation>
    </message>
    <message>
        <source>Select it, and type</source>
        <translation>Auswählen und tippen</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Hauptschritte</translation>
    </message>
    <message>
        <source>Shift+← →</source>
        <translation>Umschalt+← →</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Duplicate the tab</source>
        <translation>Tab duplizieren</translation>
    </message>
    <message>
        <source>Show side by side</source>
        <translation>Nebeneinander zeigen</translation>
    </message>
    <message>
        <source>Keep this automaton in view beside the other tabs</source>
        <translation>Diesen Automaten neben den anderen Tabs im Blick behalten</translation>
    </message>
    <message>
        <source>Close the other tabs</source>
        <translation>Die anderen Tabs schließen</translation>
    </message>
    <message>
        <source>Only the &amp;neighbours of the state</source>
        <translation>Nur die &amp;Nachbarn des Zustands</translation>
    </message>
    <message>
        <source>Or type a word or a regular expression</source>
        <translation>Oder ein Wort oder einen regulären Ausdruck eingeben</translation>
    </message>
    <message>
        <source>For another reading, add %1.</source>
        <translation>Für eine andere Lesart ergänzen Sie %1.</translation>
    </message>
    <message>
        <source>The symbol table was written to %1.</source>
        <translation>Die Symboltabelle wurde nach %1 geschrieben.</translation>
    </message>
    <message>
        <source>Read a word such as dog in a grammar as one symbol</source>
        <translation>Ein Wort wie dog in einer Grammatik als ein Symbol lesen</translation>
    </message>
    <message>
        <source>Take the other reading that a notice offers</source>
        <translation>Die andere Lesart wählen, die ein Hinweis anbietet</translation>
    </message>
    <message>
        <source>The encoding of the files to read, such as Windows-1250</source>
        <translation>Die Kodierung der zu lesenden Dateien, z. B. Windows-1250</translation>
    </message>
    <message>
        <source>Which automaton to read, if a file holds several</source>
        <translation>Welcher Automat gelesen wird, wenn eine Datei mehrere enthält</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are read</source>
        <translation>Die OpenFst-Tabelle der gelesenen Symbole</translation>
    </message>
    <message>
        <source>OpenFst’s table of the symbols that are written</source>
        <translation>Die OpenFst-Tabelle der ausgegebenen Symbole</translation>
    </message>
    <message>
        <source>The fourth column has fractions, so it was taken for weights, and left out.</source>
        <translation>Die vierte Spalte enthält Dezimalzahlen, wurde daher für Gewichte gehalten und weggelassen.</translation>
    </message>
    <message>
        <source>The label ε was read as the empty word.</source>
        <translation>Die Beschriftung ε wurde als leeres Wort gelesen.</translation>
    </message>
    <message>
        <source>The label 0 was read as a symbol, as in foma. In OpenFst it is ε.</source>
        <translation>Die Beschriftung 0 wurde wie in foma als Symbol gelesen. In OpenFst ist sie ε.</translation>
    </message>
    <message>
        <source>Read it as OpenFst does</source>
        <translation>Wie OpenFst lesen</translation>
    </message>
    <message>
        <source>It has a symbol table, so it was read as OpenFst does.</source>
        <translation>Es gibt eine Symboltabelle, daher wurde wie in OpenFst gelesen.</translation>
    </message>
    <message>
        <source>Read it without the table</source>
        <translation>Ohne die Tabelle lesen</translation>
    </message>
    <message>
        <source>OpenFst’s labels are numbers: %1. On the command line, --isymbols keeps the names in a table.</source>
        <translation>In OpenFst sind Beschriftungen Zahlen: %1. Auf der Kommandozeile hält --isymbols die Namen in einer Tabelle fest.</translation>
    </message>
    <message>
        <source>The symbol table has no entry for %1.</source>
        <translation>Die Symboltabelle hat keinen Eintrag für %1.</translation>
    </message>
    <message>
        <source>A line of a symbol table is a name and its number.</source>
        <translation>Eine Zeile einer Symboltabelle besteht aus einem Namen und seiner Nummer.</translation>
    </message>
    <message>
        <source>the symbol table</source>
        <translation>die Symboltabelle</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known.</source>
        <translation>Die Kodierung „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>This is not a text file, but an archive or an office document. Unpack it, or save its table as CSV.</source>
        <translation>Das ist keine Textdatei, sondern ein Archiv oder ein Office-Dokument. Entpacken Sie es, oder speichern Sie seine Tabelle als CSV.</translation>
    </message>
    <message>
        <source>This is not a text file, but a picture or a PDF. Nerode reads only its own PNG and SVG.</source>
        <translation>Das ist keine Textdatei, sondern ein Bild oder ein PDF. Nerode liest nur seine eigenen PNG- und SVG-Dateien.</translation>
    </message>
    <message>
        <source>This is not a text file, but OpenFst’s binary format. fstprint turns it into text.</source>
        <translation>Das ist keine Textdatei, sondern das Binärformat von OpenFst. fstprint macht Text daraus.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252: “%1”.</source>
        <translation>Die Datei ist nicht in UTF-8 und wurde daher als Windows-1252 gelesen: „%1“.</translation>
    </message>
    <message>
        <source>This is a web page. If it shows a file, download the raw file itself.</source>
        <translation>Das ist eine Webseite. Falls sie eine Datei zeigt, laden Sie die Datei selbst herunter.</translation>
    </message>
    <message>
        <source>This is only Git LFS’s pointer to a file. Fetch the file itself.</source>
        <translation>Das ist nur ein Verweis von Git LFS auf eine Datei. Holen Sie die Datei selbst.</translation>
    </message>
    <message>
        <source>It looks like LaTeX, but has no TikZ picture with states.</source>
        <translation>Sie sieht aus wie LaTeX, enthält aber kein TikZ-Bild mit Zuständen.</translation>
    </message>
    <message>
        <source>It looks like a program, which Nerode does not run.</source>
        <translation>Sie sieht aus wie ein Programm, und Programme führt Nerode nicht aus.</translation>
    </message>
    <message>
        <source>For a list of words, choose that type in the Open dialog, or use --from words.</source>
        <translation>Wählen Sie für eine Wortliste diesen Typ im Öffnen-Dialog, oder verwenden Sie --from words.</translation>
    </message>
    <message>
        <source>For an expression, end the file’s name in .regex, or use --from regex.</source>
        <translation>Lassen Sie für einen Ausdruck den Dateinamen auf .regex enden, oder verwenden Sie --from regex.</translation>
    </message>
    <message>
        <source>If it is a grammar, put # before each line that is no rule, and end its name in .grammar.</source>
        <translation>Falls sie eine Grammatik ist, setzen Sie # vor jede Zeile, die keine Regel ist, und lassen Sie den Namen auf .grammar enden.</translation>
    </message>
    <message>
        <source>If it is a transition table, it needs a header with the symbols, a row for each state, and → before the initial one.</source>
        <translation>Falls sie eine Übergangstabelle ist, braucht sie eine Kopfzeile mit den Symbolen, eine Zeile je Zustand und → vor dem Startzustand.</translation>
    </message>
    <message>
        <source>The file is in none of the formats that Nerode reads.</source>
        <translation>Die Datei hat keines der Formate, die Nerode liest.</translation>
    </message>
    <message>
        <source>MONA’s labels can be read for at most %1 variables.</source>
        <translation>Beschriftungen von MONA lassen sich für höchstens %1 Variablen lesen.</translation>
    </message>
    <message>
        <source>The label %1 is a formula, and no list of symbols.</source>
        <translation>Die Beschriftung %1 ist eine Formel und keine Liste von Symbolen.</translation>
    </message>
    <message>
        <source>As in MONA, each column of a label was read as one symbol, with X for either bit.</source>
        <translation>Wie in MONA wurde jede Spalte einer Beschriftung als ein Symbol gelesen, mit X für beide Bits.</translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so the bold one, %1, was taken.</source>
        <translation>Kein Pfeil markiert einen Startzustand, daher wurde der fett gezeichnete genommen, %1.</translation>
    </message>
    <message>
        <source>OpenFst</source>
        <translation>OpenFst</translation>
    </message>
    <message>
        <source>These were read as ranges: %1.</source>
        <translation>Als Bereiche gelesen: %1.</translation>
    </message>
    <message>
        <source>These were read as choices between symbols: %1.</source>
        <translation>Als Auswahl zwischen Symbolen gelesen: %1.</translation>
    </message>
    <message>
        <source>These were read without their quotes: %1.</source>
        <translation>Ohne die Anführungszeichen gelesen: %1.</translation>
    </message>
    <message>
        <source>These were read as any fitting symbol that the other labels name: %1.</source>
        <translation>Als jedes passende Symbol gelesen, das die anderen Beschriftungen nennen: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, commas too: %1.</source>
        <translation>Samt Kommas als je ein Symbol gelesen: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each, though their letters are symbols too: %1.</source>
        <translation>Als je ein Symbol gelesen, obwohl ihre Buchstaben auch Symbole sind: %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol, and not as ε.</source>
        <translation>%1 wurde als Symbol gelesen und nicht als ε.</translation>
    </message>
    <message>
        <source>These look like conditions, but were read as one symbol each: %1.</source>
        <translation>Diese sehen aus wie Bedingungen, wurden aber als je ein Symbol gelesen: %1.</translation>
    </message>
    <message>
        <source>The grammar has no start variable.</source>
        <translation>Die Grammatik hat keine Startvariable.</translation>
    </message>
    <message>
        <source>The file has no expression.</source>
        <translation>Die Datei enthält keinen Ausdruck.</translation>
    </message>
    <message>
        <source>A JFLAP expression cannot hold an intersection, a complement or an anchor. Make an automaton of it first.</source>
        <translation>Ein JFLAP-Ausdruck kann keinen Durchschnitt, kein Komplement und keinen Anker enthalten. Erzeugen Sie zuerst einen Automaten daraus.</translation>
    </message>
    <message>
        <source>As in JFLAP, a bar, a space, λ or ε in a rule was read as a terminal.</source>
        <translation>Wie in JFLAP wurde ein senkrechter Strich, ein Leerzeichen, λ oder ε in einer Regel als Terminal gelesen.</translation>
    </message>
    <message>
        <source>Several states are initial, and all were kept. JFLAP would start only in %1.</source>
        <translation>Es gibt mehrere Startzustände, und alle wurden behalten. JFLAP würde nur in %1 starten.</translation>
    </message>
    <message>
        <source>These states kept their own outputs, where JFLAP takes those of the transitions into them: %1.</source>
        <translation>Diese Zustände behalten ihre eigene Ausgabe, während JFLAP die der eingehenden Übergänge nimmt: %1.</translation>
    </message>
    <message>
        <source>A run starts with the output of the initial state here, which JFLAP 8 leaves out.</source>
        <translation>Ein Lauf beginnt hier mit der Ausgabe des Startzustands, die JFLAP 8 weglässt.</translation>
    </message>
    <message>
        <source>JFLAP takes the symbol [ for the start of a range, and fails on it.</source>
        <translation>JFLAP hält das Symbol [ für den Anfang eines Bereichs und scheitert daran.</translation>
    </message>
    <message>
        <source>an automaton on infinite words</source>
        <translation>einen Automaten über unendlichen Wörtern</translation>
    </message>
    <message>
        <source>No state is marked as initial, so %1 was taken.</source>
        <translation>Kein Zustand ist als Startzustand markiert, daher wurde %1 genommen.</translation>
    </message>
    <message>
        <source>No state is marked as final, so no word is accepted.</source>
        <translation>Kein Zustand ist als Endzustand markiert, also wird kein Wort akzeptiert.</translation>
    </message>
    <message>
        <source>The file has no automaton number %1. It holds %2.</source>
        <translation>Die Datei hat keinen Automaten Nummer %1. Sie enthält %2.</translation>
    </message>
    <message>
        <source>The file holds %1 automata, and this is number %2.</source>
        <translation>Die Datei enthält %1 Automaten, und dies ist Nummer %2.</translation>
    </message>
    <message>
        <source>Read number %1</source>
        <translation>Nummer %1 lesen</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Diese Spalten wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>These headings were read as the symbols that they name: %1.</source>
        <translation>Diese Überschriften wurden als die Symbole gelesen, die sie nennen: %1.</translation>
    </message>
    <message>
        <source>This is no transition table: its cells do not name the states of its rows.</source>
        <translation>Das ist keine Übergangstabelle: Ihre Zellen nennen nicht die Zustände ihrer Zeilen.</translation>
    </message>
    <message>
        <source>Another table in the file could not be read: %1</source>
        <translation>Eine andere Tabelle der Datei ließ sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>JFLAP has no transducers, so it will take this for a Mealy machine and ignore its final states. Nerode reads it back as it is.</source>
        <translation>JFLAP kennt keine Transduktoren, wird diesen daher für einen Mealy-Automaten halten und seine Endzustände ignorieren. Nerode liest ihn unverändert wieder ein.</translation>
    </message>
    <message>
        <source>Textbook: + is union</source>
        <translation>Lehrbuch: + ist Vereinigung</translation>
    </message>
    <message>
        <source>POSIX: + is one or more</source>
        <translation>POSIX: + ist mindestens einmal</translation>
    </message>
    <message>
        <source>PCRE: as programs read it</source>
        <translation>PCRE: wie in Programmen</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Syntax</translation>
    </message>
    <message>
        <source>A label is written without ∩ and ¬.</source>
        <translation>Eine Beschriftung wird ohne ∩ und ¬ geschrieben.</translation>
    </message>
    <message>
        <source>The construction has no piece for %1, so an automaton for it stands between %2 and %3.</source>
        <translation>Die Konstruktion hat keinen Baustein für %1, daher steht ein Automat dafür zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>The old block was not in the queue, so only the smaller part, %1, is queued, with each symbol. The larger part is the old block without this one, so it can make no new cut.</source>
        <translation>Der alte Block war nicht in der Warteschlange, also kommt nur der kleinere Teil, %1, mit jedem Symbol hinein. Der größere ist der alte Block ohne diesen und ergibt daher keine neue Teilung.</translation>
    </message>
    <message>
        <source>%1 was in %2</source>
        <translation>%1 lag in %2</translation>
    </message>
    <message>
        <source>When this round began, %1.</source>
        <translation>Zu Beginn dieser Runde galt: %1.</translation>
    </message>
    <message>
        <source>These are not in the alphabet: %1.</source>
        <translation>Diese gehören nicht zum Alphabet: %1.</translation>
    </message>
    <message>
        <source>U was read as union, since it is not in the alphabet.</source>
        <translation>U wurde als Vereinigung gelesen, da es nicht zum Alphabet gehört.</translation>
    </message>
    <message>
        <source>U was read as a symbol. Union is written ∪ or |.</source>
        <translation>U wurde als Symbol gelesen. Die Vereinigung schreibt man ∪ oder |.</translation>
    </message>
    <message>
        <source>%1 was read as ε, since it is not in the alphabet.</source>
        <translation>%1 wurde als ε gelesen, da es nicht zum Alphabet gehört.</translation>
    </message>
    <message>
        <source>%1 was read letter by letter, and not as ε.</source>
        <translation>%1 wurde Buchstabe für Buchstabe gelesen und nicht als ε.</translation>
    </message>
    <message>
        <source>A dot was read as a symbol. In PCRE it is any character.</source>
        <translation>Ein Punkt wurde als Symbol gelesen. In PCRE steht er für jedes Zeichen.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. In PCRE it is an anchor.</source>
        <translation>%1 wurde als Symbol gelesen. In PCRE ist es ein Anker.</translation>
    </message>
    <message>
        <source>The ? after %1 makes it optional. In PCRE it only makes it lazy.</source>
        <translation>Das ? nach %1 macht es optional. In PCRE macht es die Wiederholung nur genügsam.</translation>
    </message>
    <message>
        <source>A space in brackets was ignored. In PCRE it is a symbol.</source>
        <translation>Ein Leerzeichen in eckigen Klammern wurde übergangen. In PCRE ist es ein Symbol.</translation>
    </message>
    <message>
        <source>^ was read as a symbol. An exponent must be *, + or a number.</source>
        <translation>^ wurde als Symbol gelesen. Ein Exponent muss *, + oder eine Zahl sein.</translation>
    </message>
    <message>
        <source>%1 was read as a count: at most once.</source>
        <translation>%1 wurde als Anzahl gelesen: höchstens einmal.</translation>
    </message>
    <message>
        <source>Read it as PCRE</source>
        <translation>Als PCRE lesen</translation>
    </message>
    <message>
        <source>Read + as union</source>
        <translation>+ als Vereinigung lesen</translation>
    </message>
    <message>
        <source>Read + as repetition</source>
        <translation>+ als Wiederholung lesen</translation>
    </message>
    <message>
        <source>The lines were read as one expression, each following the one before.</source>
        <translation>Die Zeilen wurden als ein Ausdruck gelesen, jede im Anschluss an die vorige.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so Σ was taken to be the symbols that are named: %1.</source>
        <translation>Es ist kein Alphabet angegeben, daher steht Σ für die genannten Symbole: %1.</translation>
    </message>
    <message>
        <source>These signs were read as a textbook means them, and not as symbols: %1.</source>
        <translation>Diese Zeichen wurden wie im Lehrbuch gelesen und nicht als Symbole: %1.</translation>
    </message>
    <message>
        <source>The slashes were read as symbols. In PCRE they enclose the pattern.</source>
        <translation>Die Schrägstriche wurden als Symbole gelesen. In PCRE umschließen sie das Muster.</translation>
    </message>
    <message>
        <source>It looks like a program’s pattern: choose the syntax PCRE.</source>
        <translation>Das sieht aus wie das Muster eines Programms: Wählen Sie die Syntax PCRE.</translation>
    </message>
    <message>
        <source>In ^%1, only the first digit was read as the exponent. For all of them, write ^{%1}.</source>
        <translation>In ^%1 wurde nur die erste Ziffer als Exponent gelesen. Schreiben Sie ^{%1} für alle.</translation>
    </message>
    <message>
        <source>The command \%1 is not known in an expression.</source>
        <translation>Der Befehl \%1 ist in einem Ausdruck unbekannt.</translation>
    </message>
    <message>
        <source>A back-reference such as \1 is not regular, so no automaton can check it.</source>
        <translation>Ein Rückverweis wie \1 ist nicht regulär, daher kann kein Automat ihn prüfen.</translation>
    </message>
    <message>
        <source>Unicode properties such as \p{L} cannot be read. List the characters that are meant.</source>
        <translation>Unicode-Eigenschaften wie \p{L} lassen sich nicht lesen. Zählen Sie die gemeinten Zeichen auf.</translation>
    </message>
    <message>
        <source>The class %1 is not known.</source>
        <translation>Die Klasse %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Look-around, such as (?=…) or (?&lt;!…), cannot be read.</source>
        <translation>Look-around wie (?=…) oder (?&lt;!…) lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>Atomic groups and possessive repetition, such as (?&gt;…) and *+, cannot be read.</source>
        <translation>Atomare Gruppen und possessive Wiederholung wie (?&gt;…) und *+ lassen sich nicht lesen.</translation>
    </message>
    <message>
        <source>Recursion, conditions and verbs, such as (?R), (?(1)…) and (*SKIP), cannot be read.</source>
        <translation>Rekursion, Bedingungen und Verben wie (?R), (?(1)…) und (*SKIP) lassen sich nicht lesen.</translation>
    </message>
    <message>
        <source>%1 was read as the start of Perl’s quotes, and not as text.</source>
        <translation>%1 wurde als Anfang von Perls Begrenzern gelesen und nicht als Text.</translation>
    </message>
    <message>
        <source>There is nothing here to repeat.</source>
        <translation>Hier gibt es nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>%1 was read as a count. Older programs take it for text.</source>
        <translation>%1 wurde als Anzahl gelesen. Ältere Programme halten es für Text.</translation>
    </message>
    <message>
        <source>Each line was read as a pattern of its own. A word has to match one of them.</source>
        <translation>Jede Zeile wurde als eigenes Muster gelesen. Ein Wort muss zu einem davon passen.</translation>
    </message>
    <message>
        <source>%1 has no meaning here in EBNF. A terminal stands in quotes.</source>
        <translation>%1 hat hier in EBNF keine Bedeutung. Ein Terminal steht in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A | separates alternatives. As a terminal, it stands in quotes.</source>
        <translation>Ein | trennt Alternativen. Als Terminal steht es in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The first left side, %1, is the start, though only %2 leads to all variables.</source>
        <translation>Die erste linke Seite, %1, ist der Start, obwohl nur %2 zu allen Variablen führt.</translation>
    </message>
    <message>
        <source>These have no rule, so each was read as one terminal: %1.</source>
        <translation>Diese haben keine Regel und wurden daher als je ein Terminal gelesen: %1.</translation>
    </message>
    <message>
        <source>Terminals are in quotes, so brackets, *, + and ? without quotes were read as EBNF.</source>
        <translation>Terminale stehen in Anführungszeichen, daher wurden Klammern, *, + und ? ohne solche als EBNF gelesen.</translation>
    </message>
    <message>
        <source>Brackets, *, + and ? were read as terminals, and not as EBNF.</source>
        <translation>Klammern, *, + und ? wurden als Terminale gelesen und nicht als EBNF.</translation>
    </message>
    <message>
        <source>These were read letter by letter: %1.</source>
        <translation>Buchstabe für Buchstabe gelesen: %1.</translation>
    </message>
    <message>
        <source>Text in single quotes was read as one terminal.</source>
        <translation>Text in einfachen Anführungszeichen wurde als ein Terminal gelesen.</translation>
    </message>
    <message>
        <source>A # inside a line was read as a terminal, and so was what follows it.</source>
        <translation>Ein # mitten in einer Zeile wurde als Terminal gelesen, ebenso alles danach.</translation>
    </message>
    <message>
        <source>Keep only JFLAP’s initial state</source>
        <translation>Nur JFLAPs Startzustand behalten</translation>
    </message>
    <message>
        <source>Read each as one symbol</source>
        <translation>Als je ein Symbol lesen</translation>
    </message>
    <message>
        <source>Read them as words</source>
        <translation>Als Wörter lesen</translation>
    </message>
    <message>
        <source>Read them as lists</source>
        <translation>Als Listen lesen</translation>
    </message>
    <message>
        <source>Read it as ε</source>
        <translation>Als ε lesen</translation>
    </message>
    <message>
        <source>Read ε as a symbol</source>
        <translation>ε als Symbol lesen</translation>
    </message>
    <message>
        <source>Read them as outputs</source>
        <translation>Als Ausgaben lesen</translation>
    </message>
    <message>
        <source>Read each line as a choice</source>
        <translation>Jede Zeile als Alternative lesen</translation>
    </message>
    <message>
        <source>Read U as union</source>
        <translation>U als Vereinigung lesen</translation>
    </message>
    <message>
        <source>Read the braces as a set</source>
        <translation>Die Klammern als Menge lesen</translation>
    </message>
    <message>
        <source>Read those signs as symbols</source>
        <translation>Diese Zeichen als Symbole lesen</translation>
    </message>
    <message>
        <source>Read words as symbols</source>
        <translation>Wörter als Symbole lesen</translation>
    </message>
    <message>
        <source>Read it as EBNF</source>
        <translation>Als EBNF lesen</translation>
    </message>
    <message>
        <source>Read those signs as terminals</source>
        <translation>Diese Zeichen als Terminale lesen</translation>
    </message>
    <message>
        <source>Read &apos; as a terminal</source>
        <translation>&apos; als Terminal lesen</translation>
    </message>
    <message>
        <source>Read # as a comment</source>
        <translation># als Kommentar lesen</translation>
    </message>
    <message>
        <source>Start with that one</source>
        <translation>Mit dieser beginnen</translation>
    </message>
    <message>
        <source>No character has the number U+%1.</source>
        <translation>Kein Zeichen hat die Nummer U+%1.</translation>
    </message>
    <message>
        <source>%1 is not listed in “%2”.</source>
        <translation>%1 ist in „%2“ nicht aufgeführt.</translation>
    </message>
    <message>
        <source>%1 was read as ε, and not as a symbol.</source>
        <translation>%1 wurde als ε gelesen und nicht als Symbol.</translation>
    </message>
    <message>
        <source>%1 is never closed.</source>
        <translation>%1 wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A transition must be a state, an input, an output and a state, with spaces between them.</source>
        <translation>Ein Übergang besteht aus Zustand, Eingabe, Ausgabe und Zustand, getrennt durch Leerzeichen.</translation>
    </message>
    <message>
        <source>A transition must be a state, a symbol and a state, with spaces between them.</source>
        <translation>Ein Übergang besteht aus Zustand, Symbol und Zustand, getrennt durch Leerzeichen.</translation>
    </message>
    <message>
        <source>These were read as words, letter by letter: %1.</source>
        <translation>Als Wörter gelesen, Buchstabe für Buchstabe: %1.</translation>
    </message>
    <message>
        <source>The first transition starts at %1, so that is the initial state, though another state is listed before it.</source>
        <translation>Der erste Übergang beginnt in %1, also ist das der Startzustand, obwohl davor ein anderer Zustand steht.</translation>
    </message>
    <message>
        <source>An automaton must start with @DFA, @NFA or @Transducer.</source>
        <translation>Ein Automat muss mit @DFA, @NFA oder @Transducer beginnen.</translation>
    </message>
    <message>
        <source>The first automaton in the file could not be read: %1</source>
        <translation>Der erste Automat der Datei ließ sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>Edges without a label were left out: %1.</source>
        <translation>Kanten ohne Beschriftung wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>Each label must be a pair of an input and an output.</source>
        <translation>Jede Beschriftung muss ein Paar aus Eingabe und Ausgabe sein.</translation>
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
        <translation>%1 ist ein zusammengesetzter Zustand, den es in einem endlichen Automaten nicht gibt.</translation>
    </message>
    <message>
        <source>One link may stand for at most %1 arrows.</source>
        <translation>Eine Verbindung darf für höchstens %1 Pfeile stehen.</translation>
    </message>
    <message>
        <source>An arrow leads to no state.</source>
        <translation>Ein Pfeil führt zu keinem Zustand.</translation>
    </message>
    <message>
        <source>%1 is a fork or a join, which a finite automaton does not have.</source>
        <translation>%1 ist eine Gabelung oder Zusammenführung, die es in einem endlichen Automaten nicht gibt.</translation>
    </message>
    <message>
        <source>%1 is a choice, which a finite automaton does not have.</source>
        <translation>%1 ist ein Entscheidungsknoten, den es in einem endlichen Automaten nicht gibt.</translation>
    </message>
    <message>
        <source>The file also holds a table. The Mermaid diagram was read.</source>
        <translation>Die Datei enthält auch eine Tabelle. Gelesen wurde das Mermaid-Diagramm.</translation>
    </message>
    <message>
        <source>Read the table</source>
        <translation>Die Tabelle lesen</translation>
    </message>
    <message>
        <source>The file holds no Mermaid state diagram or flowchart.</source>
        <translation>Die Datei enthält kein Zustands- oder Flussdiagramm in Mermaid.</translation>
    </message>
    <message>
        <source>These were read as initial, because of their styles or descriptions: %1.</source>
        <translation>Wegen ihres Stils oder ihrer Beschreibung als Startzustände gelesen: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because of their styles or descriptions: %1.</source>
        <translation>Wegen ihres Stils oder ihrer Beschreibung als Endzustände gelesen: %1.</translation>
    </message>
    <message>
        <source>This kind of machine has no final states, so those marks were left out.</source>
        <translation>Diese Art von Maschine hat keine Endzustände, daher wurden diese Markierungen weggelassen.</translation>
    </message>
    <message>
        <source>Dots stand for states that the picture leaves out.</source>
        <translation>Punkte stehen für Zustände, die das Bild auslässt.</translation>
    </message>
    <message>
        <source>Arrows lead both to and from a point that is no state.</source>
        <translation>Pfeile führen zu einem Punkt, der kein Zustand ist, und von ihm weg.</translation>
    </message>
    <message>
        <source>The label %1 is cut short, so some of its symbols are lost.</source>
        <translation>Die Beschriftung %1 ist gekürzt, daher fehlen einige ihrer Symbole.</translation>
    </message>
    <message>
        <source>The label %1 is that of a two-way automaton, which is not read from a picture.</source>
        <translation>Die Beschriftung %1 gehört zu einem Zwei-Wege-Automaten, der nicht aus einem Bild gelesen wird.</translation>
    </message>
    <message>
        <source>Texts such as %1 stand by themselves, so it is not known which arrow each labels.</source>
        <translation>Texte wie %1 stehen für sich, daher ist unklar, welchen Pfeil sie jeweils beschriften.</translation>
    </message>
    <message>
        <source>These were read as the start of a start arrow, and not as states: %1.</source>
        <translation>Als Anfang eines Startpfeils gelesen und nicht als Zustände: %1.</translation>
    </message>
    <message>
        <source>These were read as final, because an arrow leads out of them to no state: %1.</source>
        <translation>Als Endzustände gelesen, weil ein Pfeil von ihnen zu keinem Zustand führt: %1.</translation>
    </message>
    <message>
        <source>These were read as remarks, and not as states or labels: %1.</source>
        <translation>Als Anmerkungen gelesen und nicht als Zustände oder Beschriftungen: %1.</translation>
    </message>
    <message>
        <source>Lines without an arrowhead were read in the direction that they are written: %1.</source>
        <translation>Linien ohne Pfeilspitze wurden in der Richtung gelesen, in der sie geschrieben sind: %1.</translation>
    </message>
    <message>
        <source>These were read as lists, though they name a symbol twice. Put a tuple in parentheses: %1.</source>
        <translation>Als Listen gelesen, obwohl sie ein Symbol doppelt nennen. Setzen Sie ein Tupel in Klammern: %1.</translation>
    </message>
    <message>
        <source>These were read as one symbol each: %1.</source>
        <translation>Als je ein Symbol gelesen: %1.</translation>
    </message>
    <message>
        <source>The labels of arrows that only mark a state as initial or final were left out: %1.</source>
        <translation>Die Beschriftungen von Pfeilen, die nur einen Start- oder Endzustand markieren, wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be read, and may change the automaton. Write out the states and arrows that it stands for.</source>
        <translation>%1 lässt sich nicht lesen und kann den Automaten ändern. Schreiben Sie die Zustände und Pfeile aus, für die es steht.</translation>
    </message>
    <message>
        <source>%1 is not understood here.</source>
        <translation>%1 wird hier nicht verstanden.</translation>
    </message>
    <message>
        <source>“%1” must hold only strings or numbers.</source>
        <translation>„%1“ darf nur Zeichenketten oder Zahlen enthalten.</translation>
    </message>
    <message>
        <source>A command, a loop or a style uses itself, or grows too large.</source>
        <translation>Ein Befehl, eine Schleife oder ein Stil verwendet sich selbst oder wird zu groß.</translation>
    </message>
    <message>
        <source>A semicolon is missing.</source>
        <translation>Ein Semikolon fehlt.</translation>
    </message>
    <message>
        <source>These commands are not known, and were read as ε: %1.</source>
        <translation>Diese Befehle sind unbekannt und wurden als ε gelesen: %1.</translation>
    </message>
    <message>
        <source>These commands are not known, and were kept as they are typed: %1.</source>
        <translation>Diese Befehle sind unbekannt und bleiben, wie sie geschrieben sind: %1.</translation>
    </message>
    <message>
        <source>The file holds no TikZ picture.</source>
        <translation>Die Datei enthält kein TikZ-Bild.</translation>
    </message>
    <message>
        <source>The picture has only circles and lines, which do not say what they join. It is probably from Evan Wallace’s FSM designer, whose JSON can be read.</source>
        <translation>Das Bild hat nur Kreise und Linien, die nicht sagen, was sie verbinden. Es stammt wohl aus Evan Wallaces FSM Designer, dessen JSON sich lesen lässt.</translation>
    </message>
    <message>
        <source>An arrow runs between two coordinates. Let it start or end at the name of a node.</source>
        <translation>Ein Pfeil verläuft zwischen zwei Koordinaten. Lassen Sie ihn am Namen eines Knotens beginnen oder enden.</translation>
    </message>
    <message>
        <source>These styles are not defined in the file, and were left out: %1.</source>
        <translation>Diese Stile sind in der Datei nicht definiert und wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>The positions of these states could not be worked out: %1.</source>
        <translation>Die Positionen dieser Zustände ließen sich nicht bestimmen: %1.</translation>
    </message>
    <message>
        <source>What these lines of the file draw joins no states, and was left out: %1.</source>
        <translation>Was diese Zeilen der Datei zeichnen, verbindet keine Zustände und wurde weggelassen: %1.</translation>
    </message>
    <message>
        <source>On these lines of the file a loop names another state as its target. It was read as a loop, as TikZ draws it: %1.</source>
        <translation>In diesen Zeilen der Datei nennt eine Schleife einen anderen Zustand als Ziel. Sie wurde als Schleife gelesen, wie TikZ sie zeichnet: %1.</translation>
    </message>
    <message>
        <source>A node needs a text in braces, even if that is empty.</source>
        <translation>Ein Knoten braucht einen Text in geschweiften Klammern, auch wenn dieser leer ist.</translation>
    </message>
    <message>
        <source>No node before this has the name %1.</source>
        <translation>Kein Knoten davor hat den Namen %1.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. The operators are |, ∩, ¬, * and round brackets.</source>
        <translation>%1 wurde als Symbol gelesen. Die Operatoren sind |, ∩, ¬, * und runde Klammern.</translation>
    </message>
    <message>
        <source>An exponent must be *, + or a number.</source>
        <translation>Ein Exponent muss *, + oder eine Zahl sein.</translation>
    </message>
    <message>
        <source>Usual syntax: + is guessed</source>
        <translation>Übliche Syntax: + wird erraten</translation>
    </message>
    <message>
        <source>This is a grammar, and no picture. to-pushdown makes an automaton of it.</source>
        <translation>Das ist eine Grammatik und kein Bild. to-pushdown macht daraus einen Automaten.</translation>
    </message>
    <message>
        <source>It is linear.</source>
        <translation>Sie ist linear.</translation>
    </message>
    <message>
        <source>It is not linear.</source>
        <translation>Sie ist nicht linear.</translation>
    </message>
    <message>
        <source>It is in neither Chomsky nor Greibach normal form.</source>
        <translation>Sie ist weder in Chomsky- noch in Greibach-Normalform.</translation>
    </message>
    <message>
        <source>It is in Chomsky normal form.</source>
        <translation>Sie ist in Chomsky-Normalform.</translation>
    </message>
    <message>
        <source>It is in Greibach normal form.</source>
        <translation>Sie ist in Greibach-Normalform.</translation>
    </message>
    <message>
        <source>It is in both Chomsky and Greibach normal form.</source>
        <translation>Sie ist sowohl in Chomsky- als auch in Greibach-Normalform.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation>Nutzlos: %1.</translation>
    </message>
    <message>
        <source>Nullable: %1.</source>
        <translation>Nullierbar: %1.</translation>
    </message>
    <message>
        <source>Left-recursive: %1.</source>
        <translation>Linksrekursiv: %1.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has a final state, so it accepts by final state, and not by empty stack.</source>
        <translation>Die Datei gibt nicht an, wie der Automat akzeptiert. Er hat einen Endzustand, also akzeptiert er mit Endzustand und nicht mit leerem Keller.</translation>
    </message>
    <message>
        <source>The file does not say how the automaton accepts. It has no final state, so it accepts by empty stack.</source>
        <translation>Die Datei gibt nicht an, wie der Automat akzeptiert. Er hat keinen Endzustand, also akzeptiert er mit leerem Keller.</translation>
    </message>
    <message>
        <source>As in JFLAP, a typed λ or ε is a symbol that is really popped or pushed. For nothing, leave the field empty.</source>
        <translation>Wie in JFLAP ist ein eingetipptes λ oder ε ein Symbol, das wirklich entnommen oder abgelegt wird. Ist nichts gemeint, lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>JFLAP cannot ask for a final state and an empty stack at once, so new states check the stack.</source>
        <translation>JFLAP kann nicht Endzustand und leeren Keller zugleich verlangen, daher prüfen neue Zustände den Keller.</translation>
    </message>
    <message>
        <source>When JFLAP asks how to accept, choose the empty stack.</source>
        <translation>Wenn JFLAP fragt, wie akzeptiert werden soll, wählen Sie den leeren Keller.</translation>
    </message>
    <message>
        <source>JFLAP starts with Z on the stack, so a new initial state puts the right stack in its place.</source>
        <translation>JFLAP beginnt mit Z im Keller, daher ersetzt ein neuer Startzustand es durch den richtigen Kellerinhalt.</translation>
    </message>
    <message>
        <source>A final state accepts here even if a move could still be taken, which it does not in JFLAP 8.</source>
        <translation>Ein Endzustand akzeptiert hier auch dann, wenn noch ein Übergang möglich wäre, anders als in JFLAP 8.</translation>
    </message>
    <message>
        <source>The file holds a pushdown automaton. Those are read only from the files of Nerode, JFLAP and Automatarium.</source>
        <translation>Die Datei enthält einen Kellerautomaten. Solche werden nur aus Dateien von Nerode, JFLAP und Automatarium gelesen.</translation>
    </message>
    <message>
        <source>Final state</source>
        <translation>Endzustand</translation>
    </message>
    <message>
        <source>Empty stack</source>
        <translation>Leerer Keller</translation>
    </message>
    <message>
        <source>Both at once</source>
        <translation>Beides zugleich</translation>
    </message>
    <message>
        <source>Stack at the start</source>
        <translation>Keller zu Beginn</translation>
    </message>
    <message>
        <source>Accepts by</source>
        <translation>Akzeptanz</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in a, Z → AZ or a,Z/AZ.</source>
        <translation>Ergänzen Sie, was entnommen und abgelegt wird, z. B. a, Z → AZ oder a,Z/AZ.</translation>
    </message>
    <message>
        <source>Add what it pops and pushes, as in q1, Z → AZ or q1,Z/AZ.</source>
        <translation>Ergänzen Sie, was entnommen und abgelegt wird, z. B. q1, Z → AZ oder q1,Z/AZ.</translation>
    </message>
    <message>
        <source>%1 is popped, but it is never pushed, and the stack does not start with it.</source>
        <translation>%1 wird entnommen, aber nie abgelegt, und liegt auch zu Beginn nicht im Keller.</translation>
    </message>
    <message>
        <source>It is deterministic.</source>
        <translation>Er ist deterministisch.</translation>
    </message>
    <message>
        <source>It is not deterministic.</source>
        <translation>Er ist nicht deterministisch.</translation>
    </message>
    <message>
        <source>Several states are initial.</source>
        <translation>Es gibt mehrere Startzustände.</translation>
    </message>
    <message>
        <source>More moves clash.</source>
        <translation>Weitere Übergänge stehen in Konflikt.</translation>
    </message>
    <message>
        <source>Pushdown automaton</source>
        <translation>Kellerautomat</translation>
    </message>
    <message>
        <source>pushdown automata</source>
        <translation>Kellerautomaten</translation>
    </message>
    <message>
        <source>A label such as a, Z → AZ reads a, pops Z and pushes AZ, with A on top.</source>
        <translation>Eine Beschriftung wie a, Z → AZ liest a, nimmt Z vom Keller und legt AZ ab, mit A oben.</translation>
    </message>
    <message>
        <source>Type what it reads, pops and pushes, as in a,Z/AZ · leave a part empty for ε · a semicolon starts another</source>
        <translation>Eingeben, was gelesen, entnommen und abgelegt wird, z. B. a,Z/AZ · ein leerer Teil steht für ε · ein Semikolon beginnt einen weiteren Übergang</translation>
    </message>
    <message>
        <source>Type a state with what is popped and pushed into a cell, as in q1,Z/AZ.</source>
        <translation>Geben Sie in eine Zelle einen Zustand ein und dazu, was entnommen und abgelegt wird, z. B. q1,Z/AZ.</translation>
    </message>
    <message numerus="yes">
        <source>That is one of %n move(s) that apply.</source>
        <translation>
            <numerusform>Hier ist %n Übergang anwendbar, nämlich dieser.</numerusform>
            <numerusform>Das ist einer von %n anwendbaren Übergängen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This branch accepts.</source>
        <translation>Dieser Zweig akzeptiert.</translation>
    </message>
    <message>
        <source>No move applies here.</source>
        <translation>Hier ist kein Übergang anwendbar.</translation>
    </message>
    <message>
        <source>This configuration has been reached before, and goes on from there.</source>
        <translation>Diese Konfiguration wurde schon früher erreicht und wird dort fortgesetzt.</translation>
    </message>
    <message>
        <source>This branch goes on beyond what is shown.</source>
        <translation>Dieser Zweig geht über das Gezeigte hinaus weiter.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Keller</translation>
    </message>
    <message>
        <source>Start in %1, with an empty stack.</source>
        <translation>Der Lauf beginnt in %1, mit leerem Keller.</translation>
    </message>
    <message>
        <source>Start in %1, with %2 on the stack.</source>
        <translation>Der Lauf beginnt in %1, mit %2 im Keller.</translation>
    </message>
    <message>
        <source>Read nothing: from %1 to %2.</source>
        <translation>Nichts wird gelesen: von %1 nach %2.</translation>
    </message>
    <message>
        <source>The word is over and %1 is final, so it is accepted.</source>
        <translation>Das Wort ist zu Ende, und %1 ist ein Endzustand, also wird es akzeptiert.</translation>
    </message>
    <message>
        <source>The word is over and the stack is empty, so it is accepted.</source>
        <translation>Das Wort ist zu Ende, und der Keller ist leer, also wird es akzeptiert.</translation>
    </message>
    <message>
        <source>The word is over, %1 is final and the stack is empty, so it is accepted.</source>
        <translation>Das Wort ist zu Ende, %1 ist ein Endzustand und der Keller ist leer, also wird es akzeptiert.</translation>
    </message>
    <message>
        <source>Another branch accepts the word.</source>
        <translation>Ein anderer Zweig akzeptiert das Wort.</translation>
    </message>
    <message>
        <source>No branch accepts, so the word is rejected.</source>
        <translation>Kein Zweig akzeptiert, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>The stack stays as it is.</source>
        <translation>Der Keller bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>%1 wird auf den Keller gelegt.</translation>
    </message>
    <message>
        <source>Pop %1.</source>
        <translation>%1 wird vom Keller genommen.</translation>
    </message>
    <message>
        <source>Pop %1, and push %2.</source>
        <translation>%1 wird vom Keller genommen und %2 abgelegt.</translation>
    </message>
    <message>
        <source>The word is over, but the stack is not empty.</source>
        <translation>Das Wort ist zu Ende, aber der Keller ist nicht leer.</translation>
    </message>
    <message>
        <source>The word is over, and %1 is not final.</source>
        <translation>Das Wort ist zu Ende, und %1 ist kein Endzustand.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and an empty stack.</source>
        <translation>Kein Übergang von %1 ist anwendbar, wenn %2 folgt und der Keller leer ist.</translation>
    </message>
    <message>
        <source>No move of %1 applies, with %2 next and %3 on top.</source>
        <translation>Kein Übergang von %1 ist anwendbar, wenn %2 folgt und %3 oben liegt.</translation>
    </message>
    <message>
        <source>The ε-moves of %1 were removed first.</source>
        <translation>Zuerst wurden die ε-Übergänge von %1 entfernt.</translation>
    </message>
    <message>
        <source>The automaton was first made to accept by empty stack, and to pop one symbol in each move.</source>
        <translation>Der Automat wurde zuerst so umgebaut, dass er mit leerem Keller akzeptiert und bei jedem Übergang ein Symbol entnimmt.</translation>
    </message>
    <message>
        <source>It accepts in this way already, so nothing changes.</source>
        <translation>Er akzeptiert bereits auf diese Weise, also ändert sich nichts.</translation>
    </message>
    <message>
        <source>To a pushdown automaton</source>
        <translation>In einen Kellerautomaten</translation>
    </message>
    <message>
        <source>Build a pushdown automaton that guesses a derivation</source>
        <translation>Einen Kellerautomaten konstruieren, der eine Ableitung rät</translation>
    </message>
    <message>
        <source>Top-down</source>
        <translation>Top-down</translation>
    </message>
    <message>
        <source>Bottom-up</source>
        <translation>Bottom-up</translation>
    </message>
    <message>
        <source>Change the acceptance</source>
        <translation>Akzeptanzart ändern</translation>
    </message>
    <message>
        <source>Accept the same words by empty stack, by final state, or by both</source>
        <translation>Dieselben Wörter mit leerem Keller, mit Endzustand oder mit beidem akzeptieren</translation>
    </message>
    <message>
        <source>To a context-free grammar</source>
        <translation>In eine kontextfreie Grammatik</translation>
    </message>
    <message>
        <source>Write a grammar for a pushdown automaton, with only the useful triples</source>
        <translation>Eine Grammatik für einen Kellerautomaten angeben, nur mit den nützlichen Tripeln</translation>
    </message>
    <message>
        <source>Longer words would take more than the limits allow.</source>
        <translation>Längere Wörter bräuchten mehr, als die Grenzen erlauben.</translation>
    </message>
    <message>
        <source>A grammar with %1 and %2, over %3.</source>
        <translation>Eine Grammatik über %3. Sie hat %1 und %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n variable(s)</source>
        <translation>
            <numerusform>%n Variable</numerusform>
            <numerusform>%n Variablen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s)</source>
        <translation>
            <numerusform>%n Regel</numerusform>
            <numerusform>%n Regeln</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the words up to length %1 are listed.</source>
        <translation>Nur die Wörter bis zur Länge %1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Whether two context-free languages share a word cannot be decided. All inputs but one must be regular.</source>
        <translation>Ob zwei kontextfreie Sprachen ein gemeinsames Wort haben, ist unentscheidbar. Alle Eingaben bis auf eine müssen regulär sein.</translation>
    </message>
    <message>
        <source>Infinite: %1 is accepted. With %2, every uvᵏwxᵏy is accepted.</source>
        <translation>Unendlich: %1 wird akzeptiert. Mit %2 wird jedes uvᵏwxᵏy akzeptiert.</translation>
    </message>
    <message>
        <source>%1 and %2 agree on all words up to length %3. They may still differ on a longer one.</source>
        <translation>%1 und %2 stimmen auf allen Wörtern bis zur Länge %3 überein. Bei einem längeren können sie sich noch unterscheiden.</translation>
    </message>
    <message>
        <source>No word up to length %1 has two syntax trees. A longer one still may.</source>
        <translation>Kein Wort bis zur Länge %1 hat zwei Syntaxbäume. Bei einem längeren ist das noch möglich.</translation>
    </message>
    <message>
        <source>Ambiguous: %1 has two syntax trees. No shorter word has.</source>
        <translation>Mehrdeutig: %1 hat zwei Syntaxbäume. Für kein kürzeres Wort gilt das.</translation>
    </message>
    <message>
        <source>The longest words to try, where the question cannot be decided</source>
        <translation>Bis zu welcher Länge Wörter geprüft werden, wenn die Frage unentscheidbar ist</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Mehrdeutigkeit</translation>
    </message>
    <message>
        <source>Look for a word that has two syntax trees</source>
        <translation>Ein Wort mit zwei Syntaxbäumen suchen</translation>
    </message>
    <message>
        <source>The automaton starts in %1, with the bottom symbol %2 on its stack.</source>
        <translation>Der Automat beginnt in %1, mit dem Kellerbodensymbol %2 im Keller.</translation>
    </message>
    <message>
        <source>%1 was final, so with any symbol on top the run may go on to %2.</source>
        <translation>%1 war ein Endzustand, also darf der Lauf bei jedem obersten Symbol nach %2 weitergehen.</translation>
    </message>
    <message>
        <source>If the new bottom symbol is on top in %1, the old stack is empty, so the run may go on to %2.</source>
        <translation>Liegt in %1 das neue Kellerbodensymbol oben, so ist der alte Keller leer, also darf der Lauf nach %2 weitergehen.</translation>
    </message>
    <message>
        <source>%1 was final, so if the old stack is empty there, the run may go on to %2.</source>
        <translation>%1 war ein Endzustand, also darf der Lauf nach %2 weitergehen, wenn der alte Keller dort leer ist.</translation>
    </message>
    <message>
        <source>push the start variable</source>
        <translation>die Startvariable auf den Keller legen</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, A → α</source>
        <translation>für jede Regel A → α: ε, A → α</translation>
    </message>
    <message>
        <source>for each terminal a: a, a → ε</source>
        <translation>für jedes Terminal a: a, a → ε</translation>
    </message>
    <message>
        <source>accept when only the bottom is left</source>
        <translation>akzeptieren, wenn nur der Kellerboden bleibt</translation>
    </message>
    <message>
        <source>The stack is to hold what still has to be derived, and at first that is the start variable: %1.</source>
        <translation>Der Keller soll enthalten, was noch abzuleiten ist, und das ist zunächst die Startvariable: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the variable on top may give way to the body: %2.</source>
        <translation>Nach der Regel %1 darf die oberste Variable durch die rechte Seite ersetzt werden: %2.</translation>
    </message>
    <message>
        <source>A terminal on top has to be the next symbol of the word: %1.</source>
        <translation>Ein Terminal, das oben liegt, muss das nächste Symbol des Wortes sein: %1.</translation>
    </message>
    <message>
        <source>When only the bottom is left, all has been derived and matched: %1. So an accepting run follows a leftmost derivation.</source>
        <translation>Bleibt nur der Kellerboden, so ist alles abgeleitet und abgeglichen: %1. Ein akzeptierender Lauf folgt also einer Linksableitung.</translation>
    </message>
    <message>
        <source>for each terminal a: a, ε → a</source>
        <translation>für jedes Terminal a: a, ε → a</translation>
    </message>
    <message>
        <source>for each rule A → α: ε, α backwards → A</source>
        <translation>für jede Regel A → α: ε, α rückwärts → A</translation>
    </message>
    <message>
        <source>pop the start variable</source>
        <translation>die Startvariable vom Keller nehmen</translation>
    </message>
    <message>
        <source>A symbol of the word may be shifted onto the stack: %1.</source>
        <translation>Ein Symbol des Wortes darf auf den Keller geschoben werden: %1.</translation>
    </message>
    <message>
        <source>By the rule %1, the body may give way to the head. Its last symbol is on top, so it is popped backwards: %2.</source>
        <translation>Nach der Regel %1 darf die rechte Seite durch die linke ersetzt werden. Ihr letztes Symbol liegt oben, also wird sie rückwärts entnommen: %2.</translation>
    </message>
    <message>
        <source>All of the word has to be reduced to the start variable: %1.</source>
        <translation>Das ganze Wort muss zur Startvariablen reduziert werden: %1.</translation>
    </message>
    <message>
        <source>Nothing but the bottom may lie under that: %1. So an accepting run follows a rightmost derivation backwards.</source>
        <translation>Darunter darf nur der Kellerboden liegen: %1. Ein akzeptierender Lauf folgt also rückwärts einer Rechtsableitung.</translation>
    </message>
    <message>
        <source>Changing the acceptance</source>
        <translation>Ändern der Akzeptanzart</translation>
    </message>
    <message>
        <source>keep the states and the moves</source>
        <translation>Zustände und Übergänge beibehalten</translation>
    </message>
    <message>
        <source>put a new bottom symbol under the stack</source>
        <translation>ein neues Bodensymbol unter den Keller legen</translation>
    </message>
    <message>
        <source>go to a new last state wherever it accepted</source>
        <translation>wo er akzeptierte, in einen neuen letzten Zustand gehen</translation>
    </message>
    <message>
        <source>empty the stack there</source>
        <translation>dort den Keller leeren</translation>
    </message>
    <message>
        <source>The states and the moves stay, but none of these states is initial or final any more.</source>
        <translation>Zustände und Übergänge bleiben, aber keiner dieser Zustände ist mehr Start- oder Endzustand.</translation>
    </message>
    <message>
        <source>The run starts in %1 with a new bottom symbol %2, and pushes the old stack onto it. No old move pops %2, so the stack cannot become empty by accident.</source>
        <translation>Der Lauf beginnt in %1 mit einem neuen Kellerbodensymbol %2 und legt den alten Kellerinhalt darauf. Kein alter Übergang entnimmt %2, also kann der Keller nicht versehentlich leer werden.</translation>
    </message>
    <message>
        <source>%1 pops whatever is left. So the stack becomes empty exactly if the old automaton accepts.</source>
        <translation>%1 entnimmt alles, was übrig ist. Der Keller wird also genau dann leer, wenn der alte Automat akzeptiert.</translation>
    </message>
    <message>
        <source>The stack is empty in %1, and a run gets there exactly if the old automaton accepts.</source>
        <translation>In %1 ist der Keller leer, und ein Lauf kommt genau dann dorthin, wenn der alte Automat akzeptiert.</translation>
    </message>
    <message>
        <source>The product with a finite automaton</source>
        <translation>Das Produkt mit einem endlichen Automaten</translation>
    </message>
    <message>
        <source>start with the pairs of initial states</source>
        <translation>mit den Paaren der Startzustände beginnen</translation>
    </message>
    <message>
        <source>for each pair, and each move of its first state:</source>
        <translation>für jedes Paar und jeden Übergang seines ersten Zustands:</translation>
    </message>
    <message>
        <source>let the second state read the same</source>
        <translation>den zweiten Zustand dasselbe lesen lassen</translation>
    </message>
    <message>
        <source>a pair accepts if both do</source>
        <translation>ein Paar akzeptiert, wenn beide es tun</translation>
    </message>
    <message>
        <source>The two automata run side by side. Only the first uses the stack, so the product needs no second one.</source>
        <translation>Die beiden Automaten laufen nebeneinander. Nur der erste benutzt den Keller, also braucht das Produkt keinen zweiten.</translation>
    </message>
    <message>
        <source>“%1” leads from %2 to %3.</source>
        <translation>„%1“ führt von %2 nach %3.</translation>
    </message>
    <message>
        <source>It reads nothing, so the finite automaton stays in %1.</source>
        <translation>Dabei wird nichts gelesen, also bleibt der endliche Automat in %1.</translation>
    </message>
    <message>
        <source>On %1 the finite automaton goes from %2 to %3.</source>
        <translation>Mit %1 geht der endliche Automat von %2 nach %3.</translation>
    </message>
    <message>
        <source>A pair is final if both automata can accept in it, so the product accepts the words that both do.</source>
        <translation>Ein Paar ist ein Endzustand, wenn beide Automaten darin akzeptieren können. Das Produkt akzeptiert also die Wörter, die beide akzeptieren.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s).</source>
        <translation>
            <numerusform>Die Grammatik hat %n Regel.</numerusform>
            <numerusform>Die Grammatik hat %n Regeln.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>Es gibt nichts zu ändern.</translation>
    </message>
    <message>
        <source>Derive a word</source>
        <translation>Erzeugen ein Wort</translation>
    </message>
    <message>
        <source>Reachable</source>
        <translation>Erreichbar</translation>
    </message>
    <message>
        <source>Nullable</source>
        <translation>Nullierbar</translation>
    </message>
    <message>
        <source>Unit rules lead from %1 to %2.</source>
        <translation>Kettenregeln führen von %1 zu %2.</translation>
    </message>
    <message numerus="yes">
        <source>The grammar has %n rule(s), and the same words as before.</source>
        <translation>
            <numerusform>Die Grammatik hat %n Regel und dieselben Wörter wie zuvor.</numerusform>
            <numerusform>Die Grammatik hat %n Regeln und dieselben Wörter wie zuvor.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every variable derives a word, so nothing goes.</source>
        <translation>Jede Variable erzeugt ein Wort, also entfällt nichts.</translation>
    </message>
    <message>
        <source>No word can be derived from %1, so every rule with one of them goes.</source>
        <translation>Aus %1 lässt sich kein Wort ableiten, also entfällt jede Regel mit einer solchen Variablen.</translation>
    </message>
    <message>
        <source>Every variable can be reached, so nothing goes.</source>
        <translation>Jede Variable ist erreichbar, also entfällt nichts.</translation>
    </message>
    <message>
        <source>The start does not lead to %1, so their rules go.</source>
        <translation>Die Startvariable führt nicht zu %1, also entfallen deren Regeln.</translation>
    </message>
    <message>
        <source>There are no unit rules.</source>
        <translation>Es gibt keine Kettenregeln.</translation>
    </message>
    <message>
        <source>The unit rules are no longer needed: %1.</source>
        <translation>Die Kettenregeln werden nicht mehr gebraucht: %1.</translation>
    </message>
    <message>
        <source>No ε-rule has to go.</source>
        <translation>Keine ε-Regel muss entfallen.</translation>
    </message>
    <message>
        <source>The ε-rules are no longer needed: %1.</source>
        <translation>Die ε-Regeln werden nicht mehr gebraucht: %1.</translation>
    </message>
    <message>
        <source>The start stands in no body, so %1 can keep the empty word.</source>
        <translation>Die Startvariable steht auf keiner rechten Seite, also kann %1 das leere Wort behalten.</translation>
    </message>
    <message>
        <source>That gives no new rule.</source>
        <translation>Das ergibt keine neue Regel.</translation>
    </message>
    <message>
        <source>That gives %1.</source>
        <translation>Das ergibt %1.</translation>
    </message>
    <message>
        <source>The empty word is in the language, and a new start %1 keeps it, since that stands in no body.</source>
        <translation>Das leere Wort liegt in der Sprache. Eine neue Startvariable %1 behält es, denn sie steht auf keiner rechten Seite.</translation>
    </message>
    <message>
        <source>In %1, any nullable variable may be left out.</source>
        <translation>In %1 darf jede nullierbare Variable weggelassen werden.</translation>
    </message>
    <message>
        <source>In a longer body, the variable %1 stands for the terminal %2.</source>
        <translation>In einer längeren rechten Seite steht die Variable %1 für das Terminal %2.</translation>
    </message>
    <message>
        <source>%1 is too long, so %2 stands for all but its first symbol.</source>
        <translation>%1 ist zu lang, also steht %2 für alles außer dem ersten Symbol.</translation>
    </message>
    <message>
        <source>%1 starts with %2, so each body of %2 takes that place.</source>
        <translation>%1 beginnt mit %2, also tritt jede rechte Seite von %2 an diese Stelle.</translation>
    </message>
    <message>
        <source>Some bodies of %1 start with %1. So its words start as another body does, and %2 repeats what came after %1.</source>
        <translation>Einige rechte Seiten von %1 beginnen mit %1. Die Wörter beginnen also wie eine andere rechte Seite, und %2 wiederholt, was nach %1 kam.</translation>
    </message>
    <message>
        <source>Several bodies of %1 start with %2, so %3 stands for what comes after that.</source>
        <translation>Mehrere rechte Seiten von %1 beginnen mit %2, also steht %3 für das, was danach kommt.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Zu Beginn</translation>
    </message>
    <message>
        <source>The move “%1” from %2 to %3 pops the symbol by itself:</source>
        <translation>Der Übergang „%1“ von %2 nach %3 entnimmt das Symbol selbst:</translation>
    </message>
    <message>
        <source>After the move “%1” from %2 to %3, what it has pushed has to be popped, one symbol after the other:</source>
        <translation>Nach dem Übergang „%1“ von %2 nach %3 muss das, was er abgelegt hat, Symbol für Symbol entnommen werden:</translation>
    </message>
    <message>
        <source>No triple derives a word, so the language is empty.</source>
        <translation>Kein Tripel erzeugt ein Wort, also ist die Sprache leer.</translation>
    </message>
    <message>
        <source>Every triple has its rules. Those that derive no word, or that the start does not reach, were never made.</source>
        <translation>Jedes Tripel hat seine Regeln. Tripel, die kein Wort erzeugen oder von der Startvariablen aus unerreichbar sind, wurden gar nicht erst gebildet.</translation>
    </message>
    <message>
        <source>The triple construction</source>
        <translation>Die Tripelkonstruktion</translation>
    </message>
    <message>
        <source>the start: pop the first symbol, and end anywhere</source>
        <translation>Start: das erste Symbol entnehmen, beliebig enden</translation>
    </message>
    <message>
        <source>for each triple ⟨p,X,q⟩, and each move of p that pops X:</source>
        <translation>für jedes Tripel ⟨p,X,q⟩ und jeden Übergang von p, der X entnimmt:</translation>
    </message>
    <message>
        <source>read its symbol, and pop what it has pushed</source>
        <translation>sein Symbol lesen und das Abgelegte entnehmen</translation>
    </message>
    <message>
        <source>keep only the useful triples</source>
        <translation>nur die nützlichen Tripel behalten</translation>
    </message>
    <message>
        <source>The symbols of this word are popped one after the other:</source>
        <translation>Die Symbole dieses Wortes werden nacheinander entnommen:</translation>
    </message>
    <message>
        <source>A word is accepted if it empties the stack, and that can happen in %1:</source>
        <translation>Ein Wort wird akzeptiert, wenn es den Keller leert, und das kann in %1 geschehen:</translation>
    </message>
    <message>
        <source>the start: from an initial state to a final one</source>
        <translation>Start: von einem Start- zu einem Endzustand</translation>
    </message>
    <message>
        <source>for each triple ⟨p,A,q⟩, and each rule of A:</source>
        <translation>für jedes Tripel ⟨p,A,q⟩ und jede Regel von A:</translation>
    </message>
    <message>
        <source>choose the states between its symbols</source>
        <translation>die Zustände zwischen ihren Symbolen wählen</translation>
    </message>
    <message>
        <source>The variable ⟨p,A,q⟩ is to derive those words of A that lead from p to q.</source>
        <translation>Die Variable ⟨p,A,q⟩ soll die Wörter von A erzeugen, die von p nach q führen.</translation>
    </message>
    <message>
        <source>A word has to lead from an initial state to a final one: %1.</source>
        <translation>Ein Wort muss von einem Startzustand zu einem Endzustand führen: %1.</translation>
    </message>
    <message>
        <source>In these ways the symbols of a body lead from %1 to %2: %3.</source>
        <translation>Auf diesen Wegen führen die Symbole einer rechten Seite von %1 nach %2: %3.</translation>
    </message>
    <message>
        <source>This needs a context-free grammar.</source>
        <translation>Dafür ist eine kontextfreie Grammatik nötig.</translation>
    </message>
    <message>
        <source>%1 was made into a grammar first.</source>
        <translation>%1 wurde zuerst in eine Grammatik umgewandelt.</translation>
    </message>
    <message>
        <source>The run is in %1. Which move leads on to acceptance, and what is on the stack then, top first?</source>
        <translation>Der Lauf ist in %1. Welcher Übergang führt weiter zum Akzeptieren, und was liegt dann im Keller, von oben nach unten?</translation>
    </message>
    <message>
        <source>The run is in %1. Which move applies, and what is on the stack then, top first?</source>
        <translation>Der Lauf ist in %1. Welcher Übergang ist anwendbar, und was liegt dann im Keller, von oben nach unten?</translation>
    </message>
    <message>
        <source>This move reads %1, and the word does not go on so.</source>
        <translation>Dieser Übergang liest %1, aber so geht das Wort nicht weiter.</translation>
    </message>
    <message>
        <source>This move pops %1, and that is not on top of the stack.</source>
        <translation>Dieser Übergang entnimmt %1, aber das liegt nicht oben im Keller.</translation>
    </message>
    <message>
        <source>This move applies, but no run that takes it accepts the word.</source>
        <translation>Dieser Übergang ist anwendbar, aber kein Lauf, der ihn nimmt, akzeptiert das Wort.</translation>
    </message>
    <message>
        <source>The move takes %1 off the top and puts %2 there, which gives %3.</source>
        <translation>Der Übergang nimmt %1 oben weg und legt %2 dorthin; das ergibt %3.</translation>
    </message>
    <message>
        <source>The move is right, but the stack is not.</source>
        <translation>Der Übergang stimmt, der Keller aber nicht.</translation>
    </message>
    <message>
        <source>Try the move %1. What it pushes stands in front of the rest of the stack. Type %2 for an empty stack.</source>
        <translation>Versuchen Sie den Übergang %1. Was er ablegt, steht vor dem Rest des Kellers. Geben Sie %2 für einen leeren Keller ein.</translation>
    </message>
    <message>
        <source>“%1” to %2</source>
        <translation>„%1“ nach %2</translation>
    </message>
    <message>
        <source>Removing useless symbols</source>
        <translation>Entfernen nutzloser Symbole</translation>
    </message>
    <message>
        <source>find the variables that derive a word</source>
        <translation>die Variablen finden, die ein Wort erzeugen</translation>
    </message>
    <message>
        <source>drop the rules with any other variable</source>
        <translation>die Regeln mit anderen Variablen streichen</translation>
    </message>
    <message>
        <source>find the variables that the start reaches</source>
        <translation>die vom Start aus erreichbaren Variablen finden</translation>
    </message>
    <message>
        <source>drop the rules of the others</source>
        <translation>die Regeln der übrigen streichen</translation>
    </message>
    <message>
        <source>Each rule that is left is used by some word.</source>
        <translation>Jede verbliebene Regel wird für ein Wort gebraucht.</translation>
    </message>
    <message>
        <source>Removing ε-rules</source>
        <translation>Entfernen der ε-Regeln</translation>
    </message>
    <message>
        <source>find the nullable variables</source>
        <translation>die nullierbaren Variablen finden</translation>
    </message>
    <message>
        <source>copy each rule without any of them</source>
        <translation>jede Regel kopieren, beliebige davon weglassen</translation>
    </message>
    <message>
        <source>drop the ε-rules</source>
        <translation>die ε-Regeln streichen</translation>
    </message>
    <message>
        <source>if ε is a word, keep it at the start</source>
        <translation>ist ε ein Wort, es bei der Startvariablen behalten</translation>
    </message>
    <message>
        <source>No variable in a body is nullable any more.</source>
        <translation>Keine Variable auf einer rechten Seite ist mehr nullierbar.</translation>
    </message>
    <message>
        <source>Removing unit rules</source>
        <translation>Entfernen der Kettenregeln</translation>
    </message>
    <message>
        <source>for A ⇒* B by unit rules, and B → α: add A → α</source>
        <translation>für A ⇒* B mit Kettenregeln und B → α: A → α hinzufügen</translation>
    </message>
    <message>
        <source>drop the unit rules</source>
        <translation>die Kettenregeln streichen</translation>
    </message>
    <message>
        <source>No body is just one variable.</source>
        <translation>Keine rechte Seite besteht nur aus einer Variablen.</translation>
    </message>
    <message>
        <source>remove the ε-rules</source>
        <translation>die ε-Regeln entfernen</translation>
    </message>
    <message>
        <source>remove the unit rules</source>
        <translation>die Kettenregeln entfernen</translation>
    </message>
    <message>
        <source>remove the useless symbols</source>
        <translation>die nutzlosen Symbole entfernen</translation>
    </message>
    <message>
        <source>Chomsky normal form</source>
        <translation>Chomsky-Normalform</translation>
    </message>
    <message>
        <source>give each terminal in a longer body a variable</source>
        <translation>jedem Terminal in längeren rechten Seiten eine Variable geben</translation>
    </message>
    <message>
        <source>split the bodies of more than two symbols</source>
        <translation>rechte Seiten mit mehr als zwei Symbolen zerlegen</translation>
    </message>
    <message>
        <source>remove left recursion, and substitute for variables that come first</source>
        <translation>Linksrekursion entfernen und vorn stehende Variablen ersetzen</translation>
    </message>
    <message>
        <source>give each terminal that does not come first a variable</source>
        <translation>jedem Terminal, das nicht vorn steht, eine Variable geben</translation>
    </message>
    <message>
        <source>Greibach normal form</source>
        <translation>Greibach-Normalform</translation>
    </message>
    <message>
        <source>simplify, if ε-rules or cycles hide the recursion</source>
        <translation>vereinfachen, falls ε-Regeln oder Zyklen die Rekursion verbergen</translation>
    </message>
    <message>
        <source>Removing left recursion</source>
        <translation>Entfernen der Linksrekursion</translation>
    </message>
    <message>
        <source>for each variable A, in order:</source>
        <translation>für jede Variable A, der Reihe nach:</translation>
    </message>
    <message>
        <source>substitute for an earlier one that comes first and leads back</source>
        <translation>eine frühere ersetzen, die vorn steht und zurückführt</translation>
    </message>
    <message>
        <source>turn A → Aα | β into A → βX and X → αX | ε</source>
        <translation>A → Aα | β zu A → βX und X → αX | ε machen</translation>
    </message>
    <message>
        <source>No variable derives a form that starts with itself.</source>
        <translation>Keine Variable erzeugt eine Satzform, die mit ihr selbst beginnt.</translation>
    </message>
    <message>
        <source>Left factoring</source>
        <translation>Linksfaktorisierung</translation>
    </message>
    <message>
        <source>while two bodies of some A start alike:</source>
        <translation>solange zwei rechte Seiten eines A gleich beginnen:</translation>
    </message>
    <message>
        <source>turn A → αβ | αγ into A → αX and X → β | γ</source>
        <translation>A → αβ | αγ zu A → αX und X → β | γ machen</translation>
    </message>
    <message>
        <source>No two bodies of a variable start with the same symbol.</source>
        <translation>Keine zwei rechten Seiten einer Variablen beginnen mit demselben Symbol.</translation>
    </message>
    <message>
        <source>Remove useless symbols</source>
        <translation>Nutzlose Symbole entfernen</translation>
    </message>
    <message>
        <source>Drop the rules of a grammar that no derivation of a word uses</source>
        <translation>Die Regeln einer Grammatik streichen, die in keiner Ableitung eines Wortes vorkommen</translation>
    </message>
    <message>
        <source>Remove ε-rules</source>
        <translation>ε-Regeln entfernen</translation>
    </message>
    <message>
        <source>Remove unit rules</source>
        <translation>Kettenregeln entfernen</translation>
    </message>
    <message>
        <source>Derive the same words with no rule whose body is just one variable</source>
        <translation>Dieselben Wörter ohne Regeln erzeugen, deren rechte Seite nur eine Variable ist</translation>
    </message>
    <message>
        <source>Make each body one terminal or two variables</source>
        <translation>Jede rechte Seite zu einem Terminal oder zwei Variablen machen</translation>
    </message>
    <message>
        <source>Make each body a terminal that variables follow</source>
        <translation>Jede rechte Seite zu einem Terminal machen, dem Variablen folgen</translation>
    </message>
    <message>
        <source>Remove left recursion</source>
        <translation>Linksrekursion entfernen</translation>
    </message>
    <message>
        <source>Let no variable derive a form that starts with itself</source>
        <translation>Keine Variable eine Satzform erzeugen lassen, die mit ihr selbst beginnt</translation>
    </message>
    <message>
        <source>Factor on the left</source>
        <translation>Linksfaktorisieren</translation>
    </message>
    <message>
        <source>Let no two bodies of a variable start with the same symbol</source>
        <translation>Keine zwei rechten Seiten einer Variablen mit demselben Symbol beginnen lassen</translation>
    </message>
    <message>
        <source>A terminal may stay only where it is all of a body.</source>
        <translation>Ein Terminal darf nur bleiben, wo es die ganze rechte Seite ist.</translation>
    </message>
    <message>
        <source>%1 has %2 beside other symbols.</source>
        <translation>In %1 steht %2 neben anderen Symbolen.</translation>
    </message>
    <message>
        <source>%1 does not have %2 beside other symbols.</source>
        <translation>In %1 steht %2 nicht neben anderen Symbolen.</translation>
    </message>
    <message>
        <source>%1 is the start, so it is reachable.</source>
        <translation>%1 ist die Startvariable und daher erreichbar.</translation>
    </message>
    <message>
        <source>%1 is reachable, by %2.</source>
        <translation>%1 ist erreichbar, mit %2.</translation>
    </message>
    <message>
        <source>%1 derives a word, since each variable in the body of %2 does.</source>
        <translation>%1 erzeugt ein Wort, da jede Variable auf der rechten Seite von %2 eines erzeugt.</translation>
    </message>
    <message>
        <source>%1 derives a word at once, by %2.</source>
        <translation>%1 erzeugt direkt ein Wort, mit %2.</translation>
    </message>
    <message>
        <source>%1 is nullable, since each symbol in the body of %2 is.</source>
        <translation>%1 ist nullierbar, da jedes Symbol auf der rechten Seite von %2 es ist.</translation>
    </message>
    <message>
        <source>%1 is nullable, by %2.</source>
        <translation>%1 ist nullierbar, wegen %2.</translation>
    </message>
    <message>
        <source>Which variables derive a word?</source>
        <translation>Welche Variablen erzeugen ein Wort?</translation>
    </message>
    <message>
        <source>Which variables can be reached from the start?</source>
        <translation>Welche Variablen sind von der Startvariablen aus erreichbar?</translation>
    </message>
    <message>
        <source>Which variables are nullable: which derive the empty word?</source>
        <translation>Welche Variablen sind nullierbar, erzeugen also das leere Wort?</translation>
    </message>
    <message>
        <source>Begin with the rules that have no variable in their body, and go on from their heads.</source>
        <translation>Beginnen Sie mit den Regeln, die rechts keine Variable haben, und machen Sie mit ihren linken Seiten weiter.</translation>
    </message>
    <message>
        <source>Begin with the start, and add the variables in the bodies of those that you have.</source>
        <translation>Beginnen Sie mit der Startvariablen und nehmen Sie die Variablen auf den rechten Seiten der schon gefundenen hinzu.</translation>
    </message>
    <message>
        <source>Begin with the ε-rules, and add each head of a body that has only nullable variables.</source>
        <translation>Beginnen Sie mit den ε-Regeln und nehmen Sie die linke Seite jeder Regel hinzu, die rechts nur nullierbare Variablen hat.</translation>
    </message>
    <message>
        <source>Each rule of %1 needs a variable that derives no word.</source>
        <translation>Jede Regel von %1 braucht eine Variable, die kein Wort erzeugt.</translation>
    </message>
    <message>
        <source>%1 stands in no body of a reachable variable.</source>
        <translation>%1 steht auf keiner rechten Seite einer erreichbaren Variablen.</translation>
    </message>
    <message>
        <source>Each body of %1 has a symbol that cannot become ε.</source>
        <translation>Jede rechte Seite von %1 hat ein Symbol, das nicht zu ε werden kann.</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>To which other variables do unit rules alone lead from %1?</source>
        <translation>Zu welchen anderen Variablen gelangt man von %1 allein mit Kettenregeln?</translation>
    </message>
    <message>
        <source>A unit rule has just one variable for its body. Follow chains of them too.</source>
        <translation>Eine Kettenregel hat rechts nur eine Variable. Folgen Sie auch mehreren solchen Regeln nacheinander.</translation>
    </message>
    <message>
        <source>No chain of unit rules leads from %1 to %2.</source>
        <translation>Keine Folge von Kettenregeln führt von %1 zu %2.</translation>
    </message>
    <message>
        <source>Which bodies does %1 gain from them? Put | between bodies.</source>
        <translation>Welche rechten Seiten erhält %1 von ihnen? Trennen Sie die rechten Seiten mit |.</translation>
    </message>
    <message>
        <source>It gains each of their bodies that is not just one variable.</source>
        <translation>Sie erhält jede ihrer rechten Seiten, die nicht nur aus einer Variablen besteht.</translation>
    </message>
    <message>
        <source>%1 is to stand for all but the first symbol of %2. What does that rule become?</source>
        <translation>%1 soll für alles außer dem ersten Symbol von %2 stehen. Was wird aus dieser Regel?</translation>
    </message>
    <message>
        <source>The first symbol stays, and the new variable follows it.</source>
        <translation>Das erste Symbol bleibt, und die neue Variable folgt darauf.</translation>
    </message>
    <message>
        <source>Which new bodies does %1 give, when nullable variables are left out? Put | between bodies.</source>
        <translation>Welche neuen rechten Seiten ergibt %1, wenn nullierbare Variablen weggelassen werden? Trennen Sie die rechten Seiten mit |.</translation>
    </message>
    <message>
        <source>Each nullable variable may stay or go, in every combination, but the body must not become empty.</source>
        <translation>Jede nullierbare Variable darf bleiben oder entfallen, in jeder Kombination, aber die rechte Seite darf nicht leer werden.</translation>
    </message>
    <message>
        <source>Or all up to the length</source>
        <translation>Oder alle bis zur Länge</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its first variable, %3?</source>
        <translation>Aus %1 soll %2 werden. Welche Regel ersetzt die erste Variable, %3?</translation>
    </message>
    <message>
        <source>%1 is to become %2. Which rule replaces its last variable, %3?</source>
        <translation>Aus %1 soll %2 werden. Welche Regel ersetzt die letzte Variable, %3?</translation>
    </message>
    <message>
        <source>That gives %1, from which %2 cannot be derived.</source>
        <translation>Das ergibt %1, woraus sich %2 nicht ableiten lässt.</translation>
    </message>
    <message>
        <source>Compare the terminals with the word. One way goes on to %1.</source>
        <translation>Vergleichen Sie die Terminale mit dem Wort. Ein Weg führt weiter zu %1.</translation>
    </message>
    <message numerus="yes">
        <source>… (%Ln step(s) in all)</source>
        <translation>
            <numerusform>… (insgesamt %Ln Schritt)</numerusform>
            <numerusform>… (insgesamt %Ln Schritte)</numerusform>
        </translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>A cell has the variables for the part that starts in its column, and is as long as its row says.</source>
        <translation>Eine Zelle enthält die Variablen für das Teilwort, das in ihrer Spalte beginnt und so lang ist, wie ihre Zeile angibt.</translation>
    </message>
    <message>
        <source>The grammar was brought into Chomsky normal form first.</source>
        <translation>Die Grammatik wurde zuerst in Chomsky-Normalform gebracht.</translation>
    </message>
    <message>
        <source>CYK</source>
        <translation>CYK</translation>
    </message>
    <message>
        <source>Find the variables that derive each part of a word</source>
        <translation>Für jedes Teilwort eines Wortes die Variablen finden, die es erzeugen</translation>
    </message>
    <message>
        <source>for each symbol a: each A with A → a</source>
        <translation>für jedes Symbol a: jedes A mit A → a</translation>
    </message>
    <message>
        <source>for each longer part, and each cut of it:</source>
        <translation>für jedes längere Teilwort und jede Zerlegung:</translation>
    </message>
    <message>
        <source>each A with A → BC, B on the left and C on the right</source>
        <translation>jedes A mit A → BC, B links und C rechts</translation>
    </message>
    <message>
        <source>is the start in the cell of the whole word?</source>
        <translation>steht die Startvariable in der Zelle des ganzen Wortes?</translation>
    </message>
    <message>
        <source>follow the cuts back to a tree</source>
        <translation>die Zerlegungen zu einem Baum zurückverfolgen</translation>
    </message>
    <message>
        <source>By length and by start</source>
        <translation>Nach Länge und Anfang</translation>
    </message>
    <message>
        <source>Each cell is to hold the variables that derive a part of the word: the part that starts in its column, and is as long as its row says.</source>
        <translation>Jede Zelle soll die Variablen enthalten, die ein Teilwort erzeugen: das Teilwort, das in ihrer Spalte beginnt und so lang ist, wie ihre Zeile angibt.</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Länge %1</translation>
    </message>
    <message>
        <source>No rule has the body %1.</source>
        <translation>Keine Regel hat die rechte Seite %1.</translation>
    </message>
    <message>
        <source>However %1 is cut, no rule has a variable of the left part and one of the right.</source>
        <translation>Wie man %1 auch zerlegt, keine Regel hat eine Variable des linken und eine des rechten Teils.</translation>
    </message>
    <message>
        <source>Look for the rules that have just this symbol for their body.</source>
        <translation>Suchen Sie die Regeln, deren rechte Seite nur dieses Symbol ist.</translation>
    </message>
    <message>
        <source>Which variables derive %1?</source>
        <translation>Welche Variablen erzeugen %1?</translation>
    </message>
    <message>
        <source>No rule of %1 fits %2.</source>
        <translation>Keine Regel von %1 passt zu %2.</translation>
    </message>
    <message>
        <source>The verdict</source>
        <translation>Das Urteil</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has an ε-rule, so it is in the language.</source>
        <translation>Das leere Wort braucht keine Tabelle: %1 hat eine ε-Regel, also liegt es in der Sprache.</translation>
    </message>
    <message>
        <source>The empty word needs no table: %1 has no ε-rule, so it is not in the language.</source>
        <translation>Das leere Wort braucht keine Tabelle: %1 hat keine ε-Regel, also liegt es nicht in der Sprache.</translation>
    </message>
    <message>
        <source>The start %1 is in the last cell, so the word is in the language.</source>
        <translation>Die Startvariable %1 steht in der letzten Zelle, also liegt das Wort in der Sprache.</translation>
    </message>
    <message>
        <source>The start %1 is not in the last cell, so the word is not in the language.</source>
        <translation>Die Startvariable %1 steht nicht in der letzten Zelle, also liegt das Wort nicht in der Sprache.</translation>
    </message>
    <message>
        <source>%1 derives %2, by %3.</source>
        <translation>%1 erzeugt %2, mit %3.</translation>
    </message>
    <message>
        <source>%1 derives %2 by %3, since %4 derives %5 and %6 derives %7.</source>
        <translation>%1 erzeugt %2 mit %3, denn %4 erzeugt %5 und %6 erzeugt %7.</translation>
    </message>
    <message>
        <source>Item automaton</source>
        <translation>Item-Automat</translation>
    </message>
    <message>
        <source>Item sets</source>
        <translation>Item-Mengen</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Kern</translation>
    </message>
    <message>
        <source>The closure adds</source>
        <translation>Die Hülle ergänzt</translation>
    </message>
    <message>
        <source>The dot of an item says how much of its body has been seen. %1 starts with %2.</source>
        <translation>Der Punkt eines Items zeigt, wie viel von der rechten Seite schon gesehen wurde. %1 beginnt mit %2.</translation>
    </message>
    <message>
        <source>The lookaheads in brackets are those of all LR(1) states with the same items.</source>
        <translation>Die Lookaheads in Klammern sind die aller LR(1)-Zustände mit denselben Items.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the new state %4.</source>
        <translation>In %1 rückt der Punkt über %2. Das ergibt %3, den neuen Zustand %4.</translation>
    </message>
    <message>
        <source>In %1 the dot moves over %2. That gives %3, which is the known state %4.</source>
        <translation>In %1 rückt der Punkt über %2. Das ergibt %3, den bekannten Zustand %4.</translation>
    </message>
    <message>
        <source>The transitions of %1 go into its row, as shifts where they read a terminal.</source>
        <translation>Die Übergänge von %1 kommen in seine Zeile, und zwar als Schiebeaktionen, wo sie ein Terminal lesen.</translation>
    </message>
    <message>
        <source>%1 has no entries.</source>
        <translation>%1 hat keine Einträge.</translation>
    </message>
    <message>
        <source>The closure adds the rules of each variable that comes after a dot: %1.</source>
        <translation>Die Hülle ergänzt die Regeln jeder Variablen, die hinter einem Punkt steht: %1.</translation>
    </message>
    <message>
        <source>%1 is complete, so the parser accepts at the end of the input.</source>
        <translation>%1 ist vollständig, also akzeptiert der Parser am Ende der Eingabe.</translation>
    </message>
    <message>
        <source>on its lookaheads %1</source>
        <translation>bei seinen Lookaheads %1</translation>
    </message>
    <message>
        <source>whatever comes next</source>
        <translation>egal, was folgt</translation>
    </message>
    <message>
        <source>on FOLLOW(%1) = %2</source>
        <translation>bei FOLLOW(%1) = %2</translation>
    </message>
    <message>
        <source>%1 is complete, so reduce by rule %2, %3.</source>
        <translation>%1 ist vollständig, also wird mit Regel %2 reduziert, %3.</translation>
    </message>
    <message>
        <source>The item automaton and its table</source>
        <translation>Der Item-Automat und seine Tabelle</translation>
    </message>
    <message>
        <source>start with the closure of S′ → •S</source>
        <translation>mit der Hülle von S′ → •S beginnen</translation>
    </message>
    <message>
        <source>for each state, and each symbol after a dot:</source>
        <translation>für jeden Zustand und jedes Symbol hinter einem Punkt:</translation>
    </message>
    <message>
        <source>move the dot over it, and take the closure</source>
        <translation>den Punkt darüber rücken und die Hülle bilden</translation>
    </message>
    <message>
        <source>fill in the row of each state</source>
        <translation>die Zeile jedes Zustands ausfüllen</translation>
    </message>
    <message>
        <source>two actions in one cell are a conflict</source>
        <translation>zwei Aktionen in einer Zelle sind ein Konflikt</translation>
    </message>
    <message>
        <source>FIRST and FOLLOW</source>
        <translation>FIRST und FOLLOW</translation>
    </message>
    <message>
        <source>for A → αXβ with α nullable: FIRST(A) takes FIRST(X)</source>
        <translation>für A → αXβ mit nullierbarem α: FIRST(A) erhält FIRST(X)</translation>
    </message>
    <message>
        <source>FOLLOW of the start takes $</source>
        <translation>FOLLOW der Startvariablen erhält $</translation>
    </message>
    <message>
        <source>for A → αBβ: FOLLOW(B) takes FIRST(β)</source>
        <translation>für A → αBβ: FOLLOW(B) erhält FIRST(β)</translation>
    </message>
    <message>
        <source>if β is nullable, it takes FOLLOW(A) too</source>
        <translation>ist β nullierbar, auch FOLLOW(A)</translation>
    </message>
    <message>
        <source>repeat until no set grows</source>
        <translation>wiederholen, bis keine Menge mehr wächst</translation>
    </message>
    <message>
        <source>FIRST(A) is to hold the terminals with which a word of A can start, and FOLLOW(A) those that can come right after A. $ is the end of the input.</source>
        <translation>FIRST(A) soll die Terminale enthalten, mit denen ein Wort von A beginnen kann, und FOLLOW(A) die, die direkt nach A kommen können. $ ist das Ende der Eingabe.</translation>
    </message>
    <message>
        <source>No variable is nullable.</source>
        <translation>Keine Variable ist nullierbar.</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>Was liegt in %1?</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>Terminale</translation>
    </message>
    <message>
        <source>Look at how each of its bodies starts, and look past the variables that are nullable.</source>
        <translation>Sehen Sie sich an, wie jede ihrer rechten Seiten beginnt, und schauen Sie auch hinter nullierbare Variablen.</translation>
    </message>
    <message>
        <source>Look at what comes after it in each body. Where that is nullable, whatever follows the head follows it too.</source>
        <translation>Sehen Sie sich an, was in jeder rechten Seite nach ihr kommt. Ist das nullierbar, so folgt ihr auch alles, was der linken Seite folgt.</translation>
    </message>
    <message>
        <source>No rule puts %1 into %2.</source>
        <translation>Keine Regel bringt %1 in %2.</translation>
    </message>
    <message>
        <source>No rule makes any set grow, so the sets are complete.</source>
        <translation>Keine Regel lässt noch eine Menge wachsen, also sind die Mengen vollständig.</translation>
    </message>
    <message>
        <source>So %1 takes %2.</source>
        <translation>Also kommt %2 zu %1 hinzu.</translation>
    </message>
    <message>
        <source>The input ends after the start variable.</source>
        <translation>Nach der Startvariablen endet die Eingabe.</translation>
    </message>
    <message>
        <source>In %1, %2 can come last, and then what follows %3 follows it.</source>
        <translation>In %1 kann %2 am Ende stehen, und dann folgt darauf, was auf %3 folgt.</translation>
    </message>
    <message>
        <source>In %1, %2 comes after %3.</source>
        <translation>In %1 kommt %2 nach %3.</translation>
    </message>
    <message>
        <source>In %1, %2 comes first.</source>
        <translation>In %1 steht %2 vorn.</translation>
    </message>
    <message>
        <source>In %1, %2 can come first, since all before it is nullable.</source>
        <translation>In %1 kann %2 vorn stehen, da alles davor nullierbar ist.</translation>
    </message>
    <message>
        <source>The LL(1) table</source>
        <translation>Die LL(1)-Tabelle</translation>
    </message>
    <message>
        <source>for each rule A → α:</source>
        <translation>für jede Regel A → α:</translation>
    </message>
    <message>
        <source>enter it in row A under FIRST(α)</source>
        <translation>in Zeile A unter FIRST(α) eintragen</translation>
    </message>
    <message>
        <source>if α is nullable, under FOLLOW(A) too</source>
        <translation>ist α nullierbar, auch unter FOLLOW(A)</translation>
    </message>
    <message>
        <source>two rules in one cell are a conflict</source>
        <translation>zwei Regeln in einer Zelle sind ein Konflikt</translation>
    </message>
    <message>
        <source>So %1 goes under %2.</source>
        <translation>Also wird %1 unter %2 eingetragen.</translation>
    </message>
    <message>
        <source>Under which terminals does %1 go?</source>
        <translation>Unter welchen Terminalen wird %1 eingetragen?</translation>
    </message>
    <message>
        <source>Take FIRST of the body. If the body is nullable, add FOLLOW of the head.</source>
        <translation>Nehmen Sie FIRST der rechten Seite. Ist sie nullierbar, nehmen Sie FOLLOW der linken Seite hinzu.</translation>
    </message>
    <message>
        <source>The body is nullable, and FOLLOW(%1) = %2.</source>
        <translation>Die rechte Seite ist nullierbar, und FOLLOW(%1) = %2.</translation>
    </message>
    <message>
        <source>The table is to say which body replaces the variable on top of the stack, given the next symbol of the input.</source>
        <translation>Die Tabelle soll angeben, welche rechte Seite die oberste Variable im Keller ersetzt, je nach dem nächsten Symbol der Eingabe.</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Syntaxanalyse</translation>
    </message>
    <message>
        <source>The parse of %1</source>
        <translation>Die Syntaxanalyse von %1</translation>
    </message>
    <message>
        <source>The cell has a conflict, and this choice is one that leads to a tree.</source>
        <translation>Die Zelle hat einen Konflikt, und diese Wahl führt zu einem Baum.</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>akzeptieren</translation>
    </message>
    <message>
        <source>The input is used up and the tree is whole, so the word is accepted.</source>
        <translation>Die Eingabe ist aufgebraucht und der Baum vollständig, also wird das Wort akzeptiert.</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table has a conflict. No choice leads to a tree, so the word is rejected.</source>
        <translation>Wenn %1 oben liegt und %2 folgt, hat die Tabelle einen Konflikt. Keine Wahl führt zu einem Baum, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>verwerfen</translation>
    </message>
    <message>
        <source>These reductions would go on for ever. The word has no tree, so it is rejected.</source>
        <translation>Diese Reduktionen würden endlos weitergehen. Das Wort hat keinen Baum, also wird es verworfen.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the parser has no move, so the word is rejected.</source>
        <translation>Wenn %1 oben liegt und %2 folgt, hat der Parser keine Aktion, also wird das Wort verworfen.</translation>
    </message>
    <message>
        <source>The stack holds what is still expected, with its top on the left. At first that is the start variable.</source>
        <translation>Der Keller enthält, was noch erwartet wird; das oberste Symbol steht links. Zu Beginn ist das die Startvariable.</translation>
    </message>
    <message>
        <source>match %1</source>
        <translation>%1 abgleichen</translation>
    </message>
    <message>
        <source>%1 is on top and comes next, so it is matched.</source>
        <translation>%1 liegt oben und kommt als Nächstes, also wird es abgeglichen.</translation>
    </message>
    <message>
        <source>With %1 on top and %2 next, the table says %3.</source>
        <translation>Wenn %1 oben liegt und %2 folgt, nennt die Tabelle %3.</translation>
    </message>
    <message>
        <source>The stack holds what has been seen, each symbol with the state after it, and has its top on the right. At first it has state 0.</source>
        <translation>Der Keller enthält, was schon gesehen wurde, jedes Symbol mit dem Zustand danach; das obere Ende ist rechts. Zu Beginn enthält er den Zustand 0.</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>schieben</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, shift it and enter state %3.</source>
        <translation>Im Zustand %1 folgt %2: Es wird geschoben, weiter in den Zustand %3.</translation>
    </message>
    <message>
        <source>In state %1 with %2 next, reduce by %3. That uncovers state %4, from which %5 leads to state %6.</source>
        <translation>Im Zustand %1 folgt %2: Es wird mit %3 reduziert. Das legt den Zustand %4 frei, von dem %5 in den Zustand %6 führt.</translation>
    </message>
    <message>
        <source>A bare $ is the end of the input, and the terminal $ is in quotes.</source>
        <translation>Ein bloßes $ ist das Ende der Eingabe; das Terminal $ steht in Anführungszeichen.</translation>
    </message>
    <message>
        <source>FIRST holds no ε: the nullable variables are marked apart.</source>
        <translation>FIRST enthält kein ε: Die nullierbaren Variablen sind gesondert markiert.</translation>
    </message>
    <message>
        <source>At the start of the input, with %1 next, the parser could %2.</source>
        <translation>Wenn am Anfang der Eingabe %1 folgt, könnte der Parser %2.</translation>
    </message>
    <message>
        <source>After the input %3, with %1 next, the parser could %2.</source>
        <translation>Wenn nach der Eingabe %3 als Nächstes %1 kommt, könnte der Parser %2.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, oder </translation>
    </message>
    <message>
        <source>The table has no conflict, so the grammar is %1.</source>
        <translation>Die Tabelle hat keinen Konflikt, also ist die Grammatik %1.</translation>
    </message>
    <message numerus="yes">
        <source>The table has %n conflict(s), so the grammar is not %1.</source>
        <translation>
            <numerusform>Die Tabelle hat %n Konflikt, also ist die Grammatik nicht %1.</numerusform>
            <numerusform>Die Tabelle hat %n Konflikte, also ist die Grammatik nicht %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>take %1</source>
        <translation>%1 anwenden</translation>
    </message>
    <message>
        <source>A conflict for %1.</source>
        <translation>Ein Konflikt bei %1.</translation>
    </message>
    <message>
        <source>reduce by %1</source>
        <translation>mit %1 reduzieren</translation>
    </message>
    <message>
        <source>A conflict in state %1.</source>
        <translation>Ein Konflikt im Zustand %1.</translation>
    </message>
    <message>
        <source>The rules that no word uses were left out first.</source>
        <translation>Zuerst wurden die Regeln weggelassen, die für kein Wort gebraucht werden.</translation>
    </message>
    <message>
        <source>Find the terminals that can start each variable, and those that can follow it</source>
        <translation>Für jede Variable die Terminale finden, mit denen sie beginnen kann, und die, die ihr folgen können</translation>
    </message>
    <message>
        <source>Parser</source>
        <translation>Parser</translation>
    </message>
    <message>
        <source>Word to parse, if any</source>
        <translation>Zu analysierendes Wort (optional)</translation>
    </message>
    <message>
        <source>$ is the end of the input.</source>
        <translation>$ ist das Ende der Eingabe.</translation>
    </message>
    <message>
        <source>Parse table</source>
        <translation>Parsertabelle</translation>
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
        <translation>Etwas in Ihrer Antwort gehört nicht dazu.</translation>
    </message>
    <message>
        <source>Something is missing.</source>
        <translation>Etwas fehlt.</translation>
    </message>
    <message>
        <source>%1 is not one of them.</source>
        <translation>%1 gehört nicht dazu.</translation>
    </message>
    <message>
        <source>It agrees with the reference on all words up to length %1. Longer ones were not compared.</source>
        <translation>Die Lösung stimmt auf allen Wörtern bis zur Länge %1 mit der Musterlösung überein. Längere wurden nicht verglichen.</translation>
    </message>
    <message numerus="yes">
        <source>It has %Ln state(s), and the most allowed is %1.</source>
        <translation>
            <numerusform>Der Automat hat %Ln Zustand, erlaubt sind höchstens %1.</numerusform>
            <numerusform>Der Automat hat %Ln Zustände, erlaubt sind höchstens %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be deterministic.</source>
        <translation>Verlangt ist ein deterministischer Automat.</translation>
    </message>
    <message>
        <source>aⁿbⁿ (deterministic pushdown)</source>
        <translation>aⁿbⁿ (deterministischer Kellerautomat)</translation>
    </message>
    <message>
        <source>Palindromes (pushdown)</source>
        <translation>Palindrome (Kellerautomat)</translation>
    </message>
    <message>
        <source>Sums and products (grammar)</source>
        <translation>Summen und Produkte (Grammatik)</translation>
    </message>
    <message>
        <source>The dangling else (ambiguous grammar)</source>
        <translation>Das hängende else (mehrdeutige Grammatik)</translation>
    </message>
    <message>
        <source>A grammar to simplify</source>
        <translation>Eine Grammatik zum Vereinfachen</translation>
    </message>
    <message>
        <source>It is not a pushdown automaton, but of another kind: %1.</source>
        <translation>Es ist kein Kellerautomat, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>Twice as many (pushdown)</source>
        <translation>Doppelt so viele (Kellerautomat)</translation>
    </message>
    <message>
        <source>Accept n a’s followed by 2n b’s, for any n from 1 on.</source>
        <translation>Akzeptieren Sie n-mal a, gefolgt von 2n-mal b, für jedes n ab 1.</translation>
    </message>
    <message>
        <source>In the mirror (pushdown)</source>
        <translation>Im Spiegel (Kellerautomat)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then c, and then that word backwards.</source>
        <translation>Akzeptieren Sie ein beliebiges Wort aus a und b, dann c und dann dasselbe Wort rückwärts.</translation>
    </message>
    <message>
        <source>Two kinds of bracket (pushdown)</source>
        <translation>Zwei Arten von Klammern (Kellerautomat)</translation>
    </message>
    <message>
        <source>Accept the words in which each bracket is closed by one of its kind, in the right order. The empty word is one of them.</source>
        <translation>Akzeptieren Sie die Wörter, in denen jede Klammer von einer ihrer Art geschlossen wird, in der richtigen Reihenfolge. Das leere Wort gehört dazu.</translation>
    </message>
    <message>
        <source>As many a’s as b’s (pushdown)</source>
        <translation>Gleich viele a wie b (Kellerautomat)</translation>
    </message>
    <message>
        <source>Accept the words in which a and b occur equally often, in any order.</source>
        <translation>Akzeptieren Sie die Wörter, in denen a und b gleich oft vorkommen, in beliebiger Reihenfolge.</translation>
    </message>
    <message>
        <source>The grammar grows to at least %1 symbols, and the limit is %2.</source>
        <translation>Die Grammatik wächst auf mindestens %1 Symbole, und die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>This takes words of at least %1 symbols, and those of a grammar are listed up to %2.</source>
        <translation>Dafür sind Wörter mit mindestens %1 Symbolen nötig, und die einer Grammatik werden nur bis zur Länge %2 aufgezählt.</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more rule(s)</source>
        <translation>
            <numerusform>%1 und %n weitere Regel</numerusform>
            <numerusform>%1 und %n weitere Regeln</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept in the other way</source>
        <translation>Auf die andere Art akzeptieren</translation>
    </message>
    <message>
        <source>top</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Context-free languages</source>
        <translation>Kontextfreie Sprachen</translation>
    </message>
    <message>
        <source>Parsing</source>
        <translation>Syntaxanalyse</translation>
    </message>
    <message>
        <source>Next move</source>
        <translation>Nächster Übergang</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>read %1, pop %2, push %3</source>
        <translation>%1 lesen, %2 entfernen, %3 ablegen</translation>
    </message>
    <message>
        <source>In %1, both %2 and %3 can apply.</source>
        <translation>In %1 können sowohl %2 als auch %3 anwendbar sein.</translation>
    </message>
    <message>
        <source>So %1 gets each of their bodies that is not just one variable.</source>
        <translation>Also erhält %1 jede ihrer rechten Seiten, die nicht nur eine Variable ist.</translation>
    </message>
    <message>
        <source>The variable ⟨p,X,q⟩ stands for the words that the automaton can read while it goes from p to q and removes X from the stack.</source>
        <translation>Die Variable ⟨p,X,q⟩ steht für die Wörter, die der Automat lesen kann, während er von p nach q geht und X aus dem Keller entfernt.</translation>
    </message>
    <message>
        <source>Each body is one terminal or two variables. Only the start variable may also have ε.</source>
        <translation>Jede rechte Seite ist ein Terminal oder besteht aus zwei Variablen. Nur die Startvariable darf auch ε haben.</translation>
    </message>
    <message>
        <source>Each body is a terminal and then variables. Only the start variable may also have ε.</source>
        <translation>Jede rechte Seite ist ein Terminal, gefolgt von Variablen. Nur die Startvariable darf auch ε haben.</translation>
    </message>
    <message>
        <source>Derive the same words with no ε-rule, except for the start variable</source>
        <translation>Dieselben Wörter ohne ε-Regeln ableiten, außer für die Startvariable</translation>
    </message>
    <message>
        <source>In which rules must a variable replace the terminal %1?</source>
        <translation>In welchen Regeln muss eine Variable das Terminal %1 ersetzen?</translation>
    </message>
    <message>
        <source>Go down the cell’s column from the top, and at the same time up its diagonal to the right. Each pair of cells that you meet is one way to cut its part in two.</source>
        <translation>Gehen Sie die Spalte der Zelle von oben hinab und zugleich ihre Diagonale nach rechts hinauf. Jedes Paar von Zellen ist eine Art, ihr Teilwort in zwei zu zerlegen.</translation>
    </message>
    <message>
        <source>Build an LL(1) or an LR table, show its conflicts, and parse a word with it</source>
        <translation>Eine LL(1)- oder LR-Tabelle aufbauen, ihre Konflikte zeigen und damit ein Wort analysieren</translation>
    </message>
    <message>
        <source>A cell has the body that replaces its variable. Two entries in one cell are a conflict.</source>
        <translation>Eine Zelle enthält die rechte Seite, die ihre Variable ersetzt. Zwei Einträge in einer Zelle sind ein Konflikt.</translation>
    </message>
    <message>
        <source>s4 shifts and enters state 4, r2 reduces by rule 2, and acc accepts. Two entries in one cell are a conflict.</source>
        <translation>s4 schiebt und geht in Zustand 4, r2 reduziert nach Regel 2, und acc akzeptiert. Zwei Einträge in einer Zelle sind ein Konflikt.</translation>
    </message>
    <message>
        <source>This is for regular grammars.</source>
        <translation>Das ist für reguläre Grammatiken.</translation>
    </message>
    <message>
        <source>The most steps that a Turing machine may take</source>
        <translation>Wie viele Schritte eine Turingmaschine höchstens machen darf</translation>
    </message>
    <message>
        <source>turingmachine.io</source>
        <translation>turingmachine.io</translation>
    </message>
    <message>
        <source>Busy beaver table</source>
        <translation>Tabelle eines fleißigen Bibers</translation>
    </message>
    <message>
        <source>Its building blocks were opened into one machine. Their states are named after them.</source>
        <translation>Die Bausteine wurden zu einer einzigen Maschine aufgelöst. Ihre Zustände sind nach ihnen benannt.</translation>
    </message>
    <message>
        <source>No state is final, so no word is accepted. A run still shows what is left on the tape.</source>
        <translation>Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ein Lauf zeigt trotzdem, was auf dem Band bleibt.</translation>
    </message>
    <message>
        <source>Several states were initial. As in JFLAP, only %1 is.</source>
        <translation>Es gab mehrere Startzustände. Wie in JFLAP gilt nur %1.</translation>
    </message>
    <message>
        <source>As in JFLAP, only %1 counts of the label %2.</source>
        <translation>Wie in JFLAP zählt von der Beschriftung %2 nur %1.</translation>
    </message>
    <message>
        <source>%1 is no label. A variable is written as in a,b}w, and is only for the first tape.</source>
        <translation>%1 ist keine Beschriftung. Eine Variable schreibt man wie in a,b}w, und nur für das erste Band.</translation>
    </message>
    <message>
        <source>%1 was taken to read the symbols that the machine names somewhere.</source>
        <translation>Es wurde angenommen, dass %1 die Symbole liest, die irgendwo in der Maschine vorkommen.</translation>
    </message>
    <message>
        <source>A label such as a,b}w reads just the symbols that it lists, where JFLAP lets it read any. States remember the variable’s value.</source>
        <translation>Eine Beschriftung wie a,b}w liest nur die aufgezählten Symbole, während sie in JFLAP jedes liest. Die Zustände merken sich den Wert der Variablen.</translation>
    </message>
    <message>
        <source>A move is L, R or S, and not %1.</source>
        <translation>Eine Kopfbewegung ist L, R oder S, nicht %1.</translation>
    </message>
    <message>
        <source>JFLAP’s blank is □, and its symbols are single characters other than ~, ! and }. So these were changed: %1.</source>
        <translation>In JFLAP ist □ das Leersymbol, und Symbole sind einzelne Zeichen außer ~, ! und }. Daher wurden diese geändert: %1.</translation>
    </message>
    <message>
        <source>There can be only one initial state, so a new one leads to the others in one step.</source>
        <translation>Es darf nur einen Startzustand geben, daher führt ein neuer in einem Schritt zu den bisherigen.</translation>
    </message>
    <message>
        <source>Labels that read any symbol, or any but some, were spelled out over %1.</source>
        <translation>Beschriftungen, die jedes Symbol oder alle bis auf einige lesen, wurden über %1 ausgeschrieben.</translation>
    </message>
    <message>
        <source>JFLAP’s tapes have no left end, so a head that moves off it will not stay there.</source>
        <translation>In JFLAP haben Bänder kein linkes Ende, also bleibt ein Kopf dort nicht stehen, sondern läuft weiter.</translation>
    </message>
    <message>
        <source>The file holds a Turing machine. Those are read only from the files of Nerode, JFLAP, Automatarium and turingmachine.io, and from the tables of busy beavers.</source>
        <translation>Die Datei enthält eine Turingmaschine. Solche werden nur aus Dateien von Nerode, JFLAP, Automatarium und turingmachine.io sowie aus Tabellen fleißiger Biber gelesen.</translation>
    </message>
    <message>
        <source>The file’s word %1 takes long to run, so it was not kept as a test.</source>
        <translation>Der Lauf auf dem Wort %1 aus der Datei dauert lange, daher wurde es nicht als Test behalten.</translation>
    </message>
    <message>
        <source>A busy beaver is one table, with as many entries for each state, as in 1RB1LB_1LA1RZ.</source>
        <translation>Ein fleißiger Biber ist eine einzelne Tabelle mit gleich vielen Einträgen je Zustand, z. B. 1RB1LB_1LA1RZ.</translation>
    </message>
    <message>
        <source>%1 is no entry. One is a digit, L or R, and the letter of a state.</source>
        <translation>%1 ist kein Eintrag. Ein Eintrag besteht aus einer Ziffer, L oder R und dem Buchstaben eines Zustands.</translation>
    </message>
    <message>
        <source>Where the table has ---, the machine halts and rejects, with no step for that.</source>
        <translation>Wo in der Tabelle --- steht, hält die Maschine und verwirft, ohne dass dies als Schritt zählt.</translation>
    </message>
    <message>
        <source>A machine of turingmachine.io needs a “blank” of one character, a “start state” and a “table”.</source>
        <translation>Eine Maschine von turingmachine.io braucht ein „blank“ aus einem Zeichen, einen „start state“ und eine „table“.</translation>
    </message>
    <message>
        <source>The state %1 is not in the table.</source>
        <translation>Der Zustand %1 steht nicht in der Tabelle.</translation>
    </message>
    <message>
        <source>A state maps symbols to instructions, such as R or {write: 1, L: next}.</source>
        <translation>Ein Zustand ordnet Symbolen Anweisungen zu, etwa R oder {write: 1, L: next}.</translation>
    </message>
    <message>
        <source>The file does not say which states accept. Of those without transitions, these were made final: %1.</source>
        <translation>Die Datei gibt nicht an, welche Zustände akzeptieren. Von denen ohne Übergänge wurden diese zu Endzuständen: %1.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Das ist kein gültiges YAML: %1.</translation>
    </message>
    <message>
        <source>State, rest of the word, stack</source>
        <translation>Zustand, Restwort, Keller</translation>
    </message>
    <message>
        <source>stay</source>
        <translation>stehen bleiben</translation>
    </message>
    <message>
        <source>Endless both ways</source>
        <translation>Beidseitig unendlich</translation>
    </message>
    <message>
        <source>Ends on the left</source>
        <translation>Links begrenzt</translation>
    </message>
    <message>
        <source>Tapes</source>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>Each tape</source>
        <translation>Jedes Band</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Leersymbol</translation>
    </message>
    <message>
        <source>Add what is written and where the head goes, as in q1, b, R.</source>
        <translation>Ergänzen Sie das geschriebene Symbol und die Kopfbewegung, z. B. q1, b, R.</translation>
    </message>
    <message>
        <source>A run ends on entering %1, so the transitions out of it are never taken.</source>
        <translation>Ein Lauf endet, sobald er %1 erreicht, also werden die Übergänge von dort nie genommen.</translation>
    </message>
    <message>
        <source>The tape alphabet is %1.</source>
        <translation>Das Bandalphabet ist %1.</translation>
    </message>
    <message>
        <source>Turing machine</source>
        <translation>Turingmaschine</translation>
    </message>
    <message>
        <source>Turing machines</source>
        <translation>Turingmaschinen</translation>
    </message>
    <message>
        <source>A label such as a → b, R reads a, writes b and moves right. The machine accepts on entering a final state.</source>
        <translation>Eine Beschriftung wie a → b, R liest a, schreibt b und bewegt den Kopf nach rechts. Die Maschine akzeptiert, sobald sie einen Endzustand erreicht.</translation>
    </message>
    <message>
        <source>Type a state, what is written and the move into a cell, as in q1, b, R.</source>
        <translation>Geben Sie in eine Zelle einen Zustand, das geschriebene Symbol und die Kopfbewegung ein, z. B. q1, b, R.</translation>
    </message>
    <message>
        <source>Tape %1</source>
        <translation>Band %1</translation>
    </message>
    <message>
        <source>go right</source>
        <translation>nach rechts gehen</translation>
    </message>
    <message>
        <source>go left</source>
        <translation>nach links gehen</translation>
    </message>
    <message>
        <source>stay, since the tape ends here</source>
        <translation>stehen bleiben, da das Band hier endet</translation>
    </message>
    <message>
        <source>write %1 and %2</source>
        <translation>%1 schreiben und %2</translation>
    </message>
    <message>
        <source>Read %1 in %2: %3, into %4.</source>
        <translation>In %2 wird %1 gelesen: %3, weiter in den Zustand %4.</translation>
    </message>
    <message>
        <source>The run goes on beyond what is shown.</source>
        <translation>Der Lauf geht über das Gezeigte hinaus weiter.</translation>
    </message>
    <message>
        <source>The word is undecided.</source>
        <translation>Das Wort ist unentschieden.</translation>
    </message>
    <message>
        <source>Configuration: %1.</source>
        <translation>Konfiguration: %1.</translation>
    </message>
    <message>
        <source>Every branch halts or comes to a configuration that was reached before, and some branch loops.</source>
        <translation>Jeder Zweig hält oder kommt zu einer schon erreichten Konfiguration, und mindestens einer läuft endlos.</translation>
    </message>
    <message>
        <source>It loops: step %L1 is like step %L2, only further along the tape, and the same lies ahead.</source>
        <translation>Die Maschine läuft endlos: Schritt %L1 gleicht Schritt %L2, nur auf dem Band verschoben, und vor dem Kopf liegt dasselbe.</translation>
    </message>
    <message>
        <source>It loops: step %L1 has the same configuration as step %L2.</source>
        <translation>Die Maschine läuft endlos: Schritt %L1 hat dieselbe Konfiguration wie Schritt %L2.</translation>
    </message>
    <message>
        <source>Configurations, with the state in front of the head’s cell</source>
        <translation>Konfigurationen, mit dem Zustand vor dem Feld des Kopfes</translation>
    </message>
    <message numerus="yes">
        <source>It halts after %Ln step(s), and leaves %1.</source>
        <translation>
            <numerusform>Die Maschine hält nach %Ln Schritt und hinterlässt %1.</numerusform>
            <numerusform>Die Maschine hält nach %Ln Schritten und hinterlässt %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is undecided after %Ln step(s).</source>
        <translation>
            <numerusform>%1 ist nach %Ln Schritt unentschieden.</numerusform>
            <numerusform>%1 ist nach %Ln Schritten unentschieden.</numerusform>
        </translation>
    </message>
    <message>
        <source>The one tape</source>
        <translation>Das eine Band</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>Spur %1</translation>
    </message>
    <message>
        <source>The idea</source>
        <translation>Die Idee</translation>
    </message>
    <message>
        <source>The one tape gets a track for each tape. A word stands on the first track, and the marked column is under the one head.</source>
        <translation>Das eine Band bekommt für jedes Band eine Spur. Auf der ersten Spur steht ein Wort, und die markierte Spalte liegt unter dem einen Kopf.</translation>
    </message>
    <message>
        <source>A dot shows where a tape’s own head is. At first they are all on the first cell.</source>
        <translation>Ein Punkt zeigt, wo der Kopf des jeweiligen Bandes steht. Anfangs stehen alle auf dem ersten Feld.</translation>
    </message>
    <message>
        <source>Every track has had its turn. The head goes left of all dots, and the machine is in %1.</source>
        <translation>Jede Spur war an der Reihe. Der Kopf geht nach links vor alle Punkte, und die Maschine ist in %1.</translation>
    </message>
    <message>
        <source>It has seen what is under every dot, so it knows the transition: “%1”.</source>
        <translation>Die Maschine hat gesehen, was unter jedem Punkt steht, und kennt daher den Übergang: „%1“.</translation>
    </message>
    <message>
        <source>It has not passed every dot yet, so it goes right.</source>
        <translation>Der Kopf hat noch nicht alle Punkte passiert, also geht er nach rechts.</translation>
    </message>
    <message>
        <source>Here a dot stays where it is, and so does its symbol.</source>
        <translation>Hier bleibt ein Punkt, wo er ist, und sein Symbol ebenso.</translation>
    </message>
    <message>
        <source>Nothing is left to do on this cell, so it goes left.</source>
        <translation>Auf diesem Feld ist nichts mehr zu tun, also geht der Kopf nach links.</translation>
    </message>
    <message>
        <source>It puts the dot down on track %1, and goes back.</source>
        <translation>Der Kopf setzt den Punkt auf Spur %1 ab und geht zurück.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and the dot stays.</source>
        <translation>Auf Spur %1 hinterlässt der Kopf %2, und der Punkt bleibt.</translation>
    </message>
    <message>
        <source>On track %1 it leaves %2, and takes the dot along.</source>
        <translation>Auf Spur %1 hinterlässt der Kopf %2 und nimmt den Punkt mit.</translation>
    </message>
    <message>
        <source>Several tapes on one</source>
        <translation>Mehrere Bänder auf einem</translation>
    </message>
    <message>
        <source>put a dot on each track of the first cell</source>
        <translation>im ersten Feld auf jede Spur einen Punkt setzen</translation>
    </message>
    <message>
        <source>for each step:</source>
        <translation>für jeden Schritt:</translation>
    </message>
    <message>
        <source>go right, and remember what is under the dots</source>
        <translation>nach rechts, Symbole unter den Punkten merken</translation>
    </message>
    <message>
        <source>go back, and write and move at each dot</source>
        <translation>zurück, an jedem Punkt schreiben und bewegen</translation>
    </message>
    <message>
        <source>accept where the machine does</source>
        <translation>akzeptieren, wo die Maschine akzeptiert</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>Die Maschine</translation>
    </message>
    <message>
        <source>A symbol of the new machine is one cell with all its tracks, written as in •a:b. The first state puts the dots on the first cell.</source>
        <translation>Ein Symbol der neuen Maschine ist ein Feld mit all seinen Spuren, geschrieben wie •a:b. Der erste Zustand setzt die Punkte auf das erste Feld.</translation>
    </message>
    <message>
        <source>In %1, the head goes right until it has passed every dot. A state’s brackets have the symbols that it has found under them so far.</source>
        <translation>In %1 geht der Kopf nach rechts, bis er alle Punkte passiert hat. In den Klammern eines Zustands stehen die Symbole, die er bisher unter ihnen gefunden hat.</translation>
    </message>
    <message>
        <source>From %1 on, the head goes back and does “%2” dot by dot. Then it goes on as %3.</source>
        <translation>Ab %1 geht der Kopf zurück und führt „%2“ Punkt für Punkt aus. Dann geht es als %3 weiter.</translation>
    </message>
    <message>
        <source>It has one tape already, so nothing changes.</source>
        <translation>Die Maschine hat schon nur ein Band, also ändert sich nichts.</translation>
    </message>
    <message>
        <source>The result is for the words over %1, though some labels would read other symbols too.</source>
        <translation>Das Ergebnis gilt für die Wörter über %1, obwohl manche Beschriftungen auch andere Symbole lesen würden.</translation>
    </message>
    <message>
        <source>To one tape</source>
        <translation>Auf ein Band</translation>
    </message>
    <message>
        <source>Simulate the tapes of a Turing machine on the tracks of one</source>
        <translation>Die Bänder einer Turingmaschine auf den Spuren eines einzigen Bandes simulieren</translation>
    </message>
    <message>
        <source>%1 loops</source>
        <translation>%1 läuft endlos</translation>
    </message>
    <message>
        <source>%1 is undecided</source>
        <translation>%1 ist unentschieden</translation>
    </message>
    <message>
        <source>Most steps</source>
        <translation>Max. Schritte</translation>
    </message>
    <message>
        <source>Fewest steps</source>
        <translation>Min. Schritte</translation>
    </message>
    <message>
        <source>Slowest word</source>
        <translation>Langsamstes Wort</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Steps by length</source>
        <translation>Schritte nach Länge</translation>
    </message>
    <message>
        <source>The steps that it takes to halt, for each length, on all words over %1.</source>
        <translation>Die Schritte bis zum Halten, für jede Länge, auf allen Wörtern über %1.</translation>
    </message>
    <message>
        <source>Plot the steps of a Turing machine against the length of its input</source>
        <translation>Die Schritte einer Turingmaschine gegen die Länge ihrer Eingabe auftragen</translation>
    </message>
    <message>
        <source>The longest words to run</source>
        <translation>Bis zu welcher Länge Wörter geprüft werden</translation>
    </message>
    <message>
        <source>The tape of one machine ends on the left, and that of another does not.</source>
        <translation>Das Band einer Maschine ist links begrenzt, das einer anderen nicht.</translation>
    </message>
    <message>
        <source>The first machine’s blank, %1, is an ordinary symbol here.</source>
        <translation>Das Leersymbol der ersten Maschine, %1, ist hier ein gewöhnliches Symbol.</translation>
    </message>
    <message>
        <source>One after another</source>
        <translation>Hintereinanderschalten</translation>
    </message>
    <message>
        <source>Where a Turing machine accepts, start the next on its tapes, with the heads where they are</source>
        <translation>Wo eine Turingmaschine akzeptiert, die nächste auf ihren Bändern starten; die Köpfe bleiben, wo sie sind</translation>
    </message>
    <message>
        <source>A finite automaton as a Turing machine</source>
        <translation>Ein endlicher Automat als Turingmaschine</translation>
    </message>
    <message>
        <source>keep the states, but none is final</source>
        <translation>die Zustände behalten, keinen als Endzustand</translation>
    </message>
    <message>
        <source>read each symbol by going right over it</source>
        <translation>jedes Symbol lesen und nach rechts gehen</translation>
    </message>
    <message>
        <source>on the blank after the word, accept from a final state</source>
        <translation>beim Leersymbol nach dem Wort aus einem Endzustand akzeptieren</translation>
    </message>
    <message>
        <source>A Turing machine accepts as soon as it enters a final state, even in the middle of the word. So none of these states stays final.</source>
        <translation>Eine Turingmaschine akzeptiert, sobald sie einen Endzustand erreicht, auch mitten im Wort. Daher bleibt keiner dieser Zustände ein Endzustand.</translation>
    </message>
    <message>
        <source>From %1 to %2, the head goes right and writes nothing.</source>
        <translation>Von %1 nach %2 geht der Kopf nach rechts und schreibt nichts.</translation>
    </message>
    <message>
        <source>From %1 to %2, an ε-move takes any symbol and stays on it.</source>
        <translation>Von %1 nach %2 liest ein ε-Übergang ein beliebiges Symbol und bleibt darauf stehen.</translation>
    </message>
    <message>
        <source>The only final state is the new one, %1.</source>
        <translation>Der einzige Endzustand ist der neue, %1.</translation>
    </message>
    <message>
        <source>%1 was final. If it finds the blank, the word is over, and it is accepted.</source>
        <translation>%1 war ein Endzustand. Findet er das Leersymbol, ist das Wort zu Ende und wird akzeptiert.</translation>
    </message>
    <message>
        <source>To a Turing machine</source>
        <translation>In eine Turingmaschine</translation>
    </message>
    <message>
        <source>Build a Turing machine that does what a finite automaton does</source>
        <translation>Eine Turingmaschine konstruieren, die dasselbe tut wie ein endlicher Automat</translation>
    </message>
    <message>
        <source>The machine is in %1, and reads %2. What does it do?</source>
        <translation>Die Maschine ist in %1 und liest %2. Was tut sie?</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Write on tape %1</source>
        <translation>Auf Band %1 schreiben</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Head %1</source>
        <translation>Kopf %1</translation>
    </message>
    <message>
        <source>Next state</source>
        <translation>Folgezustand</translation>
    </message>
    <message>
        <source>That transition applies too, but this run takes another. Which?</source>
        <translation>Dieser Übergang ist auch anwendbar, aber der Lauf nimmt einen anderen. Welchen?</translation>
    </message>
    <message>
        <source>The state is right, but what happens on the tape is not.</source>
        <translation>Der Zustand stimmt, aber nicht, was auf dem Band geschieht.</translation>
    </message>
    <message>
        <source>The machine does not go into that state.</source>
        <translation>Die Maschine geht nicht in diesen Zustand.</translation>
    </message>
    <message>
        <source>aⁿbⁿcⁿ (Turing)</source>
        <translation>aⁿbⁿcⁿ (Turing)</translation>
    </message>
    <message>
        <source>Add one to a binary number (Turing)</source>
        <translation>Eins zu einer Binärzahl addieren (Turing)</translation>
    </message>
    <message>
        <source>Palindromes on two tapes (Turing)</source>
        <translation>Palindrome auf zwei Bändern (Turing)</translation>
    </message>
    <message>
        <source>A word twice (nondeterministic Turing)</source>
        <translation>Ein Wort zweimal (Turing, nichtdeterministisch)</translation>
    </message>
    <message>
        <source>The busy beaver with five states (Turing)</source>
        <translation>Der fleißige Biber mit fünf Zuständen (Turing)</translation>
    </message>
    <message>
        <source>It is not a Turing machine, but of another kind: %1.</source>
        <translation>Es ist keine Turingmaschine, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>The same both ways (Turing)</source>
        <translation>Vorwärts wie rückwärts (Turing)</translation>
    </message>
    <message>
        <source>Accept the words that are the same when read backwards. The empty word is one of them.</source>
        <translation>Akzeptieren Sie die Wörter, die rückwärts gelesen gleich sind. Das leere Wort gehört dazu.</translation>
    </message>
    <message>
        <source>Twice over (Turing)</source>
        <translation>Zweimal dasselbe (Turing)</translation>
    </message>
    <message>
        <source>Accept any word of a’s and b’s, then #, and then the same word again.</source>
        <translation>Akzeptieren Sie ein beliebiges Wort aus a und b, dann # und dann noch einmal dasselbe Wort.</translation>
    </message>
    <message>
        <source>Powers of two (Turing)</source>
        <translation>Zweierpotenzen (Turing)</translation>
    </message>
    <message>
        <source>Accept the words whose length is 1, 2, 4, 8 or any other power of two.</source>
        <translation>Akzeptieren Sie die Wörter, deren Länge 1, 2, 4, 8 oder eine andere Zweierpotenz ist.</translation>
    </message>
    <message>
        <source>The reference does not halt on the empty word, so nothing can be compared with it.</source>
        <translation>Die Musterlösung hält auf dem leeren Wort nicht, daher lässt sich nichts mit ihr vergleichen.</translation>
    </message>
    <message numerus="yes">
        <source>On %1 it has not halted after %Ln step(s).</source>
        <translation>
            <numerusform>Auf %1 hat die Maschine nach %Ln Schritt noch nicht gehalten.</numerusform>
            <numerusform>Auf %1 hat die Maschine nach %Ln Schritten noch nicht gehalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tape needs at least %1 different symbols, and the limit is %2.</source>
        <translation>Das Band braucht mindestens %1 verschiedene Symbole, und die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>One label stands for at least %1 transitions, and the limit is %2.</source>
        <translation>Eine Beschriftung steht für mindestens %1 Übergänge, und die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>“%1” must be one symbol.</source>
        <translation>„%1“ muss ein einzelnes Symbol sein.</translation>
    </message>
    <message>
        <source>Type what is read, what is written, and L, R or S for the move, as in a → b, R or a/b,R.</source>
        <translation>Geben Sie ein, was gelesen und was geschrieben wird, und L, R oder S für die Kopfbewegung, z. B. a → b, R oder a/b,R.</translation>
    </message>
    <message>
        <source>This reads no symbol at all.</source>
        <translation>Das liest gar kein Symbol.</translation>
    </message>
    <message numerus="yes">
        <source>The machine has %n tape(s). Give a part for each, with | between them.</source>
        <translation>
            <numerusform>Die Maschine hat %n Band. Geben Sie je Band einen Teil an, getrennt durch |.</numerusform>
            <numerusform>Die Maschine hat %n Bänder. Geben Sie je Band einen Teil an, getrennt durch |.</numerusform>
        </translation>
    </message>
    <message>
        <source>any symbol</source>
        <translation>jedem Symbol</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>allem außer %1</translation>
    </message>
    <message>
        <source>on %1, %2</source>
        <translation>bei %1: %2</translation>
    </message>
    <message>
        <source>on %1, write %2 and %3</source>
        <translation>bei %1: %2 schreiben und %3</translation>
    </message>
    <message>
        <source>Steps of a run that may not halt:</source>
        <translation>Schritte eines Laufs, der evtl. nicht hält:</translation>
    </message>
    <message>
        <source>JFLAP does not run the block %1, so it became one state.</source>
        <translation>JFLAP führt den Baustein %1 nicht aus, daher wurde er zu einem Zustand.</translation>
    </message>
    <message>
        <source>Some transitions of one state read the same. They are a choice here, where JFLAP may take only the first.</source>
        <translation>Einige Übergänge eines Zustands lesen dasselbe. Hier sind sie eine Wahl, während JFLAP womöglich nur den ersten nimmt.</translation>
    </message>
    <message>
        <source>Where a label with ~, ! or a variable overlaps another of its state, the first in the file has won.</source>
        <translation>Wo sich eine Beschriftung mit ~, ! oder einer Variablen mit einer anderen ihres Zustands überschneidet, gilt die erste in der Datei.</translation>
    </message>
    <message>
        <source>This is not the name of a state. Is it indented too little?</source>
        <translation>Das ist kein Name eines Zustands. Ist es zu wenig eingerückt?</translation>
    </message>
    <message>
        <source>The building block %1 contains itself.</source>
        <translation>Der Baustein %1 enthält sich selbst.</translation>
    </message>
    <message>
        <source>A transition writes one character, and not %1.</source>
        <translation>Ein Übergang schreibt ein einzelnes Zeichen, nicht %1.</translation>
    </message>
    <message>
        <source>A symbol is one character, and not %1.</source>
        <translation>Ein Symbol ist ein einzelnes Zeichen, nicht %1.</translation>
    </message>
    <message>
        <source>The file lacks the machine of the block %1, so that became one state.</source>
        <translation>In der Datei fehlt die Maschine des Bausteins %1, daher wurde er zu einem Zustand.</translation>
    </message>
    <message>
        <source>“a/b,R” reads a, writes b and goes right; “a/R” leaves the a · “_” is the blank, “~” any symbol, “!a” any but a · “;” starts another transition, “|” the next tape</source>
        <translation>„a/b,R“ liest a, schreibt b und geht nach rechts; „a/R“ lässt das a stehen · „_“ ist das Leerzeichen, „~“ jedes Symbol, „!a“ jedes außer a · „;“ beginnt einen weiteren Übergang, „|“ das nächste Band</translation>
    </message>
    <message>
        <source>So it never accepts the word.</source>
        <translation>Sie akzeptiert das Wort also nie.</translation>
    </message>
    <message>
        <source>%1 is final. Where the given machine enters it, this one accepts.</source>
        <translation>%1 ist ein Endzustand. Wo die gegebene Maschine ihn erreicht, akzeptiert diese.</translation>
    </message>
    <message>
        <source>The tests were left out, since each is about one part alone.</source>
        <translation>Die Tests wurden weggelassen, da jeder nur einen Teil betrifft.</translation>
    </message>
    <message>
        <source>Find the label on this edge that reads %1. If it has only a move after its arrow, the symbol stays.</source>
        <translation>Suchen Sie an dieser Kante die Beschriftung, die %1 liest. Steht nach ihrem Pfeil nur eine Bewegung, bleibt das Symbol stehen.</translation>
    </message>
    <message>
        <source>A transition writes one symbol, or ~ to leave the cell as it is.</source>
        <translation>Ein Übergang schreibt ein einzelnes Symbol oder ~, um das Feld unverändert zu lassen.</translation>
    </message>
    <message>
        <source>An input is a file, - for standard input, re:EXPRESSION or set:FORM. nerode-cli COMMAND --help lists a command’s options.</source>
        <translation>Eine Eingabe ist eine Datei, - für die Standardeingabe, re:AUSDRUCK oder set:FORM. nerode-cli BEFEHL --help nennt die Optionen eines Befehls.</translation>
    </message>
    <message>
        <source>A set need not be regular, so no automaton can be made of it.</source>
        <translation>Eine Menge muss nicht regulär sein, daher lässt sich aus ihr kein Automat machen.</translation>
    </message>
    <message>
        <source>Language as a set</source>
        <translation>Sprache als Menge</translation>
    </message>
    <message>
        <source>languages written as sets</source>
        <translation>als Menge geschriebene Sprachen</translation>
    </message>
    <message>
        <source>The product is associative, and %1 is its identity.</source>
        <translation>Das Produkt ist assoziativ, und %1 ist sein neutrales Element.</translation>
    </message>
    <message>
        <source>Its zero is %1.</source>
        <translation>Seine Null ist %1.</translation>
    </message>
    <message>
        <source>These elements are the image of no word, and are left out: %1.</source>
        <translation>Diese Elemente sind Bild keines Wortes und entfallen: %1.</translation>
    </message>
    <message>
        <source>The map onto it is %1.</source>
        <translation>Die Abbildung darauf ist %1.</translation>
    </message>
    <message>
        <source>From a monoid</source>
        <translation>Aus einem Monoid</translation>
    </message>
    <message>
        <source>check that (xy)z = x(yz), and find the identity</source>
        <translation>prüfe (xy)z = x(yz) und finde das neutrale Element</translation>
    </message>
    <message>
        <source>for each element m that is reached, and symbol c:</source>
        <translation>für jedes erreichte Element m und Symbol c:</translation>
    </message>
    <message>
        <source>  add m → m·φ(c) on c</source>
        <translation>  füge m → m·φ(c) mit c hinzu</translation>
    </message>
    <message>
        <source>map each element to its syntactic class</source>
        <translation>bilde jedes Element auf seine syntaktische Klasse ab</translation>
    </message>
    <message>
        <source>The identity is the image of the empty word, and so the initial state.</source>
        <translation>Das neutrale Element ist das Bild des leeren Wortes und damit der Startzustand.</translation>
    </message>
    <message>
        <source>The product is not associative: (%1·%2)·%3 is %4, but %1·(%2·%3) is %5.</source>
        <translation>Das Produkt ist nicht assoziativ: (%1·%2)·%3 ist %4, aber %1·(%2·%3) ist %5.</translation>
    </message>
    <message>
        <source>No element is an identity, so this is no monoid. Add a row and a column for one.</source>
        <translation>Kein Element ist neutral, also ist das kein Monoid. Fügen Sie eine Zeile und eine Spalte für eines hinzu.</translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid has the same %n element(s).</source>
        <translation>
            <numerusform>Das syntaktische Monoid hat dasselbe %n Element.</numerusform>
            <numerusform>Das syntaktische Monoid hat dieselben %n Elemente.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The syntactic monoid is smaller, with %n element(s).</source>
        <translation>
            <numerusform>Das syntaktische Monoid ist kleiner, mit %n Element.</numerusform>
            <numerusform>Das syntaktische Monoid ist kleiner, mit %n Elementen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The image of the symbol %1 is %2, and %3·%2 = %4.</source>
        <translation>Das Bild des Symbols %1 ist %2, und %3·%2 = %4.</translation>
    </message>
    <message>
        <source>The words whose image is in %1 make the element %2 of the syntactic monoid.</source>
        <translation>Die Wörter, deren Bild in %1 liegt, bilden das Element %2 des syntaktischen Monoids.</translation>
    </message>
    <message>
        <source>Product table</source>
        <translation>Verknüpfungstafel</translation>
    </message>
    <message>
        <source>Accepted elements</source>
        <translation>Akzeptierte Elemente</translation>
    </message>
    <message>
        <source>Build the automaton of the words whose images in a monoid are accepted</source>
        <translation>Den Automaten der Wörter bauen, deren Bilder in einem Monoid akzeptiert werden</translation>
    </message>
    <message>
        <source>Left Cayley graph</source>
        <translation>Linker Cayley-Graph</translation>
    </message>
    <message>
        <source>Multiply the elements of the syntactic monoid by symbols on the left</source>
        <translation>Die Elemente des syntaktischen Monoids von links mit Symbolen multiplizieren</translation>
    </message>
    <message>
        <source>guess the state m in the middle of xx</source>
        <translation>rate den Zustand m in der Mitte von xx</translation>
    </message>
    <message>
        <source>read x from an initial state, and from m</source>
        <translation>lies x von einem Startzustand und von m aus</translation>
    </message>
    <message>
        <source>accept if the runs end in m and in a final state</source>
        <translation>akzeptiere, wenn die Läufe in m und einem Endzustand enden</translation>
    </message>
    <message>
        <source>On %1, the run on the first x goes from %2 to %3, and that on the second from %4 to %5.</source>
        <translation>Mit %1 geht der Lauf auf dem ersten x von %2 nach %3 und der auf dem zweiten von %4 nach %5.</translation>
    </message>
    <message>
        <source>Both halves of xx are read at once. A state (m, p, q) holds the guess m for the middle, and where the two runs are. Start in %1.</source>
        <translation>Beide Hälften von xx werden zugleich gelesen. Ein Zustand (m, p, q) enthält die geratene Mitte m und wo die zwei Läufe stehen. Beginne in %1.</translation>
    </message>
    <message>
        <source>It is final, because the first run has reached the guess, and the second a final state.</source>
        <translation>Er ist ein Endzustand, weil der erste Lauf die geratene Mitte und der zweite einen Endzustand erreicht hat.</translation>
    </message>
    <message>
        <source>No other state can be reached. Where the guess was right, the two runs make one accepting run on xx.</source>
        <translation>Kein weiterer Zustand ist erreichbar. Wo richtig geraten wurde, ergeben die zwei Läufe einen akzeptierenden Lauf auf xx.</translation>
    </message>
    <message>
        <source>start ← the map that moves no state</source>
        <translation>Start ← die Abbildung, die keinen Zustand bewegt</translation>
    </message>
    <message>
        <source>on c, follow the map by c’s transitions</source>
        <translation>bei c wende nach der Abbildung die c-Übergänge an</translation>
    </message>
    <message>
        <source>accept if repeating the map leads to a final state</source>
        <translation>akzeptiere, wenn ihr Wiederholen in einen Endzustand führt</translation>
    </message>
    <message>
        <source>With one more %1, the word’s map is %2.</source>
        <translation>Mit einem weiteren %1 ist die Abbildung des Wortes %2.</translation>
    </message>
    <message>
        <source>A state remembers where the word x so far takes each state of the minimal DFA. That also says where xx, xxx and so on lead. In %1 nothing has moved yet.</source>
        <translation>Ein Zustand merkt sich, wohin das bisherige Wort x jeden Zustand des minimalen DEA führt. Das sagt auch, wohin xx, xxx und so weiter führen. In %1 hat sich noch nichts bewegt.</translation>
    </message>
    <message>
        <source>It is final, because repeating that map leads from the initial state to a final one.</source>
        <translation>Er ist ein Endzustand, weil das Wiederholen dieser Abbildung vom Startzustand in einen Endzustand führt.</translation>
    </message>
    <message>
        <source>No other map can be reached. There are only finitely many, so the root is regular.</source>
        <translation>Keine weitere Abbildung ist erreichbar. Es gibt nur endlich viele, also ist die Wurzel regulär.</translation>
    </message>
    <message>
        <source>M₀ ← which states one symbol joins</source>
        <translation>M₀ ← welche Zustände ein Symbol verbindet</translation>
    </message>
    <message>
        <source>on c, p reads c, and the matrix is squared</source>
        <translation>bei c liest p das c, und die Matrix wird quadriert</translation>
    </message>
    <message>
        <source>accept if the matrix leads from p to a final state</source>
        <translation>akzeptiere, wenn die Matrix von p in einen Endzustand führt</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2.</source>
        <translation>Das Quadrat von Matrix %1 ist Matrix %2.</translation>
    </message>
    <message>
        <source>The square of matrix %1 is matrix %2 again.</source>
        <translation>Das Quadrat von Matrix %1 ist wieder Matrix %2.</translation>
    </message>
    <message>
        <source>On %1, the run goes from %2 to %3.</source>
        <translation>Mit %1 geht der Lauf von %2 nach %3.</translation>
    </message>
    <message>
        <source>A state (p, k) holds where x has led, and the number of the matrix that says which states are joined by exactly 2^|x| symbols. Start in %1.</source>
        <translation>Ein Zustand (p, k) enthält, wohin x geführt hat, und die Nummer der Matrix, die sagt, welche Zustände genau 2^|x| Symbole verbinden. Beginne in %1.</translation>
    </message>
    <message>
        <source>It is final, because that many symbols can lead on to a final state.</source>
        <translation>Er ist ein Endzustand, weil so viele Symbole in einen Endzustand weiterführen können.</translation>
    </message>
    <message>
        <source>No other state can be reached. There are only finitely many matrices, so their squares must repeat.</source>
        <translation>Kein weiterer Zustand ist erreichbar. Es gibt nur endlich viele Matrizen, also müssen sich ihre Quadrate wiederholen.</translation>
    </message>
    <message>
        <source>copy the first automaton</source>
        <translation>kopiere den ersten Automaten</translation>
    </message>
    <message>
        <source>copy the second automaton</source>
        <translation>kopiere den zweiten Automaten</translation>
    </message>
    <message>
        <source>keep all initial and final states</source>
        <translation>behalte alle Start- und Endzustände</translation>
    </message>
    <message>
        <source>Copy the first automaton as it is.</source>
        <translation>Kopiere den ersten Automaten, wie er ist.</translation>
    </message>
    <message>
        <source>Copy the second automaton beside it.</source>
        <translation>Kopiere den zweiten Automaten daneben.</translation>
    </message>
    <message>
        <source>A run may start in either copy, and never leaves it. So a word is accepted if one of the two accepts it.</source>
        <translation>Ein Lauf darf in jeder der Kopien beginnen und verlässt sie nie. Ein Wort wird also akzeptiert, wenn einer der beiden es akzeptiert.</translation>
    </message>
    <message>
        <source>copy the first, with no state final</source>
        <translation>kopiere den ersten, ohne Endzustände</translation>
    </message>
    <message>
        <source>copy the second, with no state initial</source>
        <translation>kopiere den zweiten, ohne Startzustände</translation>
    </message>
    <message>
        <source>join the first’s final states to the second’s initial ones</source>
        <translation>verbinde die Endzustände des ersten mit den Startzuständen des zweiten</translation>
    </message>
    <message>
        <source>Copy the first automaton. None of its states is final, since a word of the second must follow.</source>
        <translation>Kopiere den ersten Automaten. Keiner seiner Zustände ist Endzustand, da noch ein Wort des zweiten folgen muss.</translation>
    </message>
    <message>
        <source>Copy the second automaton. None of its states is initial, since a word of the first comes before.</source>
        <translation>Kopiere den zweiten Automaten. Keiner seiner Zustände ist Startzustand, da ein Wort des ersten vorangeht.</translation>
    </message>
    <message>
        <source>The new state %1 leads to the second’s initial states, %2. That saves joining each with each.</source>
        <translation>Der neue Zustand %1 führt zu den Startzuständen des zweiten, %2. So muss nicht jeder mit jedem verbunden werden.</translation>
    </message>
    <message>
        <source>A word of the first may end in %1, so that leads on to %2 without reading.</source>
        <translation>Ein Wort des ersten darf in %1 enden, also geht es von dort ohne Lesen weiter nach %2.</translation>
    </message>
    <message>
        <source>Every accepting run crosses once from the first copy to the second, and there its word is cut in two.</source>
        <translation>Jeder akzeptierende Lauf wechselt einmal von der ersten Kopie in die zweite, und dort wird sein Wort geteilt.</translation>
    </message>
    <message>
        <source>copy the automaton, with no state initial</source>
        <translation>kopiere den Automaten, ohne Startzustände</translation>
    </message>
    <message>
        <source>add a new initial state that leads to the old ones</source>
        <translation>füge einen neuen Startzustand hinzu, der zu den alten führt</translation>
    </message>
    <message>
        <source>lead each final state back to it</source>
        <translation>führe jeden Endzustand zu ihm zurück</translation>
    </message>
    <message>
        <source>Copy the automaton. Its initial states will be entered from a new one.</source>
        <translation>Kopiere den Automaten. Seine Startzustände werden von einem neuen aus betreten.</translation>
    </message>
    <message>
        <source>The new initial state %1 begins each round.</source>
        <translation>Der neue Startzustand %1 beginnt jede Runde.</translation>
    </message>
    <message>
        <source>It is final, for the empty word. An old state would not do for that, since a run may come back to it in the middle of a word.</source>
        <translation>Er ist Endzustand, für das leere Wort. Ein alter Zustand taugt dafür nicht, da ein Lauf mitten im Wort zu ihm zurückkehren kann.</translation>
    </message>
    <message>
        <source>A word may end in %1, so that leads back to %2 for another round.</source>
        <translation>Ein Wort darf in %1 enden, also geht es von dort für eine weitere Runde zurück nach %2.</translation>
    </message>
    <message>
        <source>keep the states, and any moves that read nothing</source>
        <translation>behalte die Zustände und alle Züge, die nichts lesen</translation>
    </message>
    <message>
        <source>  put a copy of c’s automaton between p and q</source>
        <translation>  setze eine Kopie des Automaten für c zwischen p und q</translation>
    </message>
    <message>
        <source>The states stay. Each transition will read a word of its symbol’s language instead.</source>
        <translation>Die Zustände bleiben. Jeder Übergang liest stattdessen ein Wort aus der Sprache seines Symbols.</translation>
    </message>
    <message>
        <source>The transition from %1 to %2 on %3 becomes a copy of the automaton for %3.</source>
        <translation>Der Übergang von %1 nach %2 mit %3 wird zu einer Kopie des Automaten für %3.</translation>
    </message>
    <message>
        <source>Say whether two automata differ only in the names of their states</source>
        <translation>Sagen, ob sich zwei Automaten nur in den Namen ihrer Zustände unterscheiden</translation>
    </message>
    <message>
        <source>Words into it</source>
        <translation>Wörter dorthin</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Restsprache</translation>
    </message>
    <message>
        <source>each state has the words that lead to it</source>
        <translation>jeder Zustand hat die Wörter, die zu ihm führen</translation>
    </message>
    <message>
        <source>for each class of the language:</source>
        <translation>für jede Klasse der Sprache:</translation>
    </message>
    <message>
        <source>  collect the states with its residual</source>
        <translation>  sammle die Zustände mit ihrer Restsprache</translation>
    </message>
    <message>
        <source>the minimal DFA has a state for each class</source>
        <translation>der minimale DEA hat einen Zustand je Klasse</translation>
    </message>
    <message>
        <source>Words that lead to one state have the same residual: the suffixes that complete them. So each state’s words lie in one class of the language.</source>
        <translation>Wörter, die in denselben Zustand führen, haben dieselbe Restsprache: die Suffixe, die sie vervollständigen. Die Wörter jedes Zustands liegen also in einer Klasse der Sprache.</translation>
    </message>
    <message>
        <source>The class %1 has just the words that lead to %2.</source>
        <translation>Die Klasse %1 hat genau die Wörter, die nach %2 führen.</translation>
    </message>
    <message>
        <source>The class %1 is made of the words that lead to %2. No suffix tells these states apart.</source>
        <translation>Die Klasse %1 besteht aus den Wörtern, die nach %2 führen. Kein Suffix unterscheidet diese Zustände.</translation>
    </message>
    <message numerus="yes">
        <source>The language has %n class(es), and no DFA for it has fewer states.</source>
        <translation>
            <numerusform>Die Sprache hat %n Klasse, und kein DEA für sie hat weniger Zustände.</numerusform>
            <numerusform>Die Sprache hat %n Klassen, und kein DEA für sie hat weniger Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>The constant is the number of states, p = %1. The three conditions hold: |uv| = %2 ≤ p, |v| = %3 ≥ 1, and uvᵏw is accepted for all k.</source>
        <translation>Die Konstante ist die Zahl der Zustände, p = %1. Die drei Bedingungen gelten: |uv| = %2 ≤ p, |v| = %3 ≥ 1, und uvᵏw wird für alle k akzeptiert.</translation>
    </message>
    <message>
        <source>Brzozowski’s derivatives</source>
        <translation>Brzozowskis Ableitungen</translation>
    </message>
    <message>
        <source>start ← the expression</source>
        <translation>Start ← der Ausdruck</translation>
    </message>
    <message>
        <source>for each expression r and symbol c:</source>
        <translation>für jeden Ausdruck r und jedes Symbol c:</translation>
    </message>
    <message>
        <source>  s ← what may follow c in a word of r</source>
        <translation>  s ← was in einem Wort von r auf c folgen darf</translation>
    </message>
    <message>
        <source>  if s is new, add it, final if it has %1</source>
        <translation>  ist s neu, füge es hinzu, als Endzustand, falls es %1 hat</translation>
    </message>
    <message>
        <source>  add r → s on c</source>
        <translation>  füge r → s mit c hinzu</translation>
    </message>
    <message>
        <source>the expressions are the states of the DFA</source>
        <translation>die Ausdrücke sind die Zustände des DEA</translation>
    </message>
    <message>
        <source>It has the empty word, so %1 is final.</source>
        <translation>Er hat das leere Wort, also ist %1 ein Endzustand.</translation>
    </message>
    <message>
        <source>Each state stands for the words that may still come. At the start that is all of %1.</source>
        <translation>Jeder Zustand steht für die Wörter, die noch kommen dürfen. Am Anfang ist das ganz %1.</translation>
    </message>
    <message>
        <source>The derivative of %1 by %2 is %3.</source>
        <translation>Die Ableitung von %1 nach %2 ist %3.</translation>
    </message>
    <message>
        <source>That is new, and becomes %1.</source>
        <translation>Das ist neu und wird zu %1.</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>Das ist %1.</translation>
    </message>
    <message numerus="yes">
        <source>No derivative is new any more. The DFA has %n state(s).</source>
        <translation>
            <numerusform>Keine Ableitung ist mehr neu. Der DEA hat %n Zustand.</numerusform>
            <numerusform>Keine Ableitung ist mehr neu. Der DEA hat %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>From a regular expression, by derivatives</source>
        <translation>Aus einem regulären Ausdruck, mit Ableitungen</translation>
    </message>
    <message>
        <source>Build the DFA whose states are Brzozowski’s derivatives of an expression</source>
        <translation>Den DEA bauen, dessen Zustände Brzozowskis Ableitungen eines Ausdrucks sind</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>die Beschriftung %1</translation>
    </message>
    <message>
        <source>Read labels as expressions, for state elimination</source>
        <translation>Beschriftungen für die Zustandselimination als Ausdrücke lesen</translation>
    </message>
    <message>
        <source>Signs such as * in labels were taken for symbols. There is an option to read labels as expressions.</source>
        <translation>Zeichen wie * in Beschriftungen wurden als Symbole genommen. Es gibt eine Option, Beschriftungen als Ausdrücke zu lesen.</translation>
    </message>
    <message>
        <source>Let Thompson’s pieces share their ends</source>
        <translation>Thompsons Teile ihre Enden teilen lassen</translation>
    </message>
    <message>
        <source>Let X[p] be the words that lead to the state p. The language L is that of the final states: %1.</source>
        <translation>Sei X[p] die Menge der Wörter, die zum Zustand p führen. Die Sprache L ist die der Endzustände: %1.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it, or is empty, since %1 is initial: %2.</source>
        <translation>Ein Wort nach %1 endet mit einem Übergang dorthin oder ist leer, da %1 Startzustand ist: %2.</translation>
    </message>
    <message>
        <source>A word into %1 ends with a transition that enters it: %2.</source>
        <translation>Ein Wort nach %1 endet mit einem Übergang dorthin: %2.</translation>
    </message>
    <message>
        <source>%1 stands in its own equation, before %2. By Arden’s lemma, X = Xr | s has the least solution sr*, so %3.</source>
        <translation>%1 steht in seiner eigenen Gleichung, vor %2. Nach Ardens Lemma hat X = Xr | s die kleinste Lösung sr*, also %3.</translation>
    </message>
    <message>
        <source>  if X = Xr | s, then X = sr*</source>
        <translation>  wenn X = Xr | s, dann X = sr*</translation>
    </message>
    <message>
        <source>For %1, the pieces share their way in, %2, and their way out, %3.</source>
        <translation>Für %1 teilen sich die Teile ihren Eingang, %2, und ihren Ausgang, %3.</translation>
    </message>
    <message>
        <source>For %1, each piece&apos;s way out is the next one&apos;s way in. The whole runs from %2 to %3.</source>
        <translation>Für %1 ist der Ausgang jedes Teils der Eingang des nächsten. Das Ganze reicht von %2 bis %3.</translation>
    </message>
    <message>
        <source>For %1, one more move skips the piece, from %2 to %3.</source>
        <translation>Für %1 überspringt ein weiterer Zug das Teil, von %2 nach %3.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3, which may also skip it. These two cannot be its own ends, or the move back would enter a way in.</source>
        <translation>Für %1 bekommt das Teil einen Zug zurück und steht zwischen %2 und %3, die es auch überspringen dürfen. Diese zwei können nicht seine eigenen Enden sein, sonst führte der Zug zurück in einen Eingang.</translation>
    </message>
    <message>
        <source>For %1, the piece gets a move back, and stands between %2 and %3.</source>
        <translation>Für %1 bekommt das Teil einen Zug zurück und steht zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>Equations for the words into each state</source>
        <translation>Gleichungen für die Wörter in jeden Zustand</translation>
    </message>
    <message>
        <source>A ✓ says that the row’s prefix and the column’s suffix make a word of the language.</source>
        <translation>Ein ✓ sagt, dass das Präfix der Zeile und das Suffix der Spalte ein Wort der Sprache ergeben.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>How many prefixes</source>
        <translation>Wie viele Präfixe</translation>
    </message>
    <message>
        <source>Myhill–Nerode table</source>
        <translation>Myhill-Nerode-Tabelle</translation>
    </message>
    <message>
        <source>Find prefixes that suffixes tell apart, so that each needs a state of its own</source>
        <translation>Präfixe finden, die sich durch Suffixe unterscheiden, sodass jedes einen eigenen Zustand braucht</translation>
    </message>
    <message>
        <source>The word</source>
        <translation>Das Wort</translation>
    </message>
    <message>
        <source>The pumped word</source>
        <translation>Das aufgepumpte Wort</translation>
    </message>
    <message>
        <source>Splits</source>
        <translation>Zerlegungen</translation>
    </message>
    <message>
        <source>The pumping game</source>
        <translation>Das Pumping-Spiel</translation>
    </message>
    <message>
        <source>The context-free pumping game</source>
        <translation>Das kontextfreie Pumping-Spiel</translation>
    </message>
    <message>
        <source>defender: name a constant p</source>
        <translation>Verteidigung: nenne eine Konstante p</translation>
    </message>
    <message>
        <source>attacker: pick a word in L, of length ≥ p</source>
        <translation>Angriff: wähle ein Wort aus L mit Länge ≥ p</translation>
    </message>
    <message>
        <source>defender: split it as %1, with %2</source>
        <translation>Verteidigung: zerlege es als %1, mit %2</translation>
    </message>
    <message>
        <source>attacker: pick a count k</source>
        <translation>Angriff: wähle eine Anzahl k</translation>
    </message>
    <message>
        <source>the attacker wins if %1 is not in L</source>
        <translation>der Angriff gewinnt, wenn %1 nicht in L liegt</translation>
    </message>
    <message>
        <source>The defender claims that every long word of the language can be pumped, and the attacker denies it.</source>
        <translation>Die Verteidigung behauptet, jedes lange Wort der Sprache lasse sich aufpumpen, und der Angriff bestreitet das.</translation>
    </message>
    <message>
        <source>The defender names the constant p = %1.</source>
        <translation>Die Verteidigung nennt die Konstante p = %1.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker picks %1, which is in the language and has %n symbol(s).</source>
        <translation>
            <numerusform>Der Angriff wählt %1, das in der Sprache liegt und %n Symbol hat.</numerusform>
            <numerusform>Der Angriff wählt %1, das in der Sprache liegt und %n Symbole hat.</numerusform>
        </translation>
    </message>
    <message>
        <source>The defender takes v = %1.</source>
        <translation>Die Verteidigung nimmt v = %1.</translation>
    </message>
    <message>
        <source>The defender splits it into %1.</source>
        <translation>Die Verteidigung zerlegt es in %1.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is still in the language.</source>
        <translation>Mit k = %1 ist %2 gleich %3, und das liegt noch in der Sprache.</translation>
    </message>
    <message>
        <source>With k = %1, %2 is %3, which is not in the language.</source>
        <translation>Mit k = %1 ist %2 gleich %3, und das liegt nicht in der Sprache.</translation>
    </message>
    <message numerus="yes">
        <source>The attacker has no word of at least %n symbol(s) to pick, so the defender wins.</source>
        <translation>
            <numerusform>Der Angriff hat kein Wort mit mindestens %n Symbol zur Wahl, also gewinnt die Verteidigung.</numerusform>
            <numerusform>Der Angriff hat kein Wort mit mindestens %n Symbolen zur Wahl, also gewinnt die Verteidigung.</numerusform>
        </translation>
    </message>
    <message>
        <source>The attacker wins, and would have won against every split: the table has a count for each.</source>
        <translation>Der Angriff gewinnt und hätte gegen jede Zerlegung gewonnen: Die Tabelle hat für jede eine Anzahl.</translation>
    </message>
    <message>
        <source>The attacker wins this game, but that shows nothing about the language: no count was found against %1.</source>
        <translation>Der Angriff gewinnt dieses Spiel, aber das zeigt nichts über die Sprache: Gegen %1 wurde keine Anzahl gefunden.</translation>
    </message>
    <message>
        <source>The attacker gives up, but could have won with k = %1.</source>
        <translation>Der Angriff gibt auf, hätte aber mit k = %1 gewinnen können.</translation>
    </message>
    <message>
        <source>Nobody wins, since some of the pumped words could not be decided.</source>
        <translation>Niemand gewinnt, da einige der aufgepumpten Wörter nicht entschieden werden konnten.</translation>
    </message>
    <message>
        <source>The defender wins: no count up to %1 leaves the language.</source>
        <translation>Die Verteidigung gewinnt: Keine Anzahl bis %1 verlässt die Sprache.</translation>
    </message>
    <message>
        <source>That proves nothing. Another word may do better, and some languages can always be pumped though they are not regular or context-free.</source>
        <translation>Das beweist nichts. Ein anderes Wort kann besser sein, und manche Sprachen lassen sich immer aufpumpen, obwohl sie nicht regulär oder kontextfrei sind.</translation>
    </message>
    <message>
        <source>The defender wins: no count leaves the language.</source>
        <translation>Die Verteidigung gewinnt: Keine Anzahl verlässt die Sprache.</translation>
    </message>
    <message>
        <source>In the minimal DFA, v leads from %1 back to %1, so it can be read any number of times.</source>
        <translation>Im minimalen DEA führt v von %1 zurück nach %1 und kann daher beliebig oft gelesen werden.</translation>
    </message>
    <message>
        <source>No word was found that beats the constant %1.</source>
        <translation>Es wurde kein Wort gefunden, das die Konstante %1 schlägt.</translation>
    </message>
    <message>
        <source>Refuted: every split of %1 can be pumped out of the language.</source>
        <translation>Widerlegt: Jede Zerlegung von %1 lässt sich aus der Sprache hinauspumpen.</translation>
    </message>
    <message>
        <source>Your side, in the window</source>
        <translation>Ihre Seite, im Fenster</translation>
    </message>
    <message>
        <source>You attack</source>
        <translation>Sie greifen an</translation>
    </message>
    <message>
        <source>You defend</source>
        <translation>Sie verteidigen</translation>
    </message>
    <message>
        <source>Pumping game</source>
        <translation>Pumping-Spiel</translation>
    </message>
    <message>
        <source>Play the pumping lemma for regular languages as a game</source>
        <translation>Das Pumping-Lemma für reguläre Sprachen als Spiel spielen</translation>
    </message>
    <message>
        <source>Context-free pumping game</source>
        <translation>Kontextfreies Pumping-Spiel</translation>
    </message>
    <message>
        <source>Play the pumping lemma for context-free languages as a game</source>
        <translation>Das Pumping-Lemma für kontextfreie Sprachen als Spiel spielen</translation>
    </message>
    <message>
        <source>You attack.</source>
        <translation>Sie greifen an.</translation>
    </message>
    <message>
        <source>You defend.</source>
        <translation>Sie verteidigen.</translation>
    </message>
    <message numerus="yes">
        <source>Pick a word of the language with at least %n symbol(s). You may write a^5 for aaaaa, and a^p.</source>
        <translation>
            <numerusform>Wählen Sie ein Wort der Sprache mit mindestens %n Symbol. Sie dürfen a^5 für aaaaa schreiben, und a^p.</numerusform>
            <numerusform>Wählen Sie ein Wort der Sprache mit mindestens %n Symbolen. Sie dürfen a^5 für aaaaa schreiben, und a^p.</numerusform>
        </translation>
    </message>
    <message>
        <source>Play this word</source>
        <translation>Dieses Wort spielen</translation>
    </message>
    <message>
        <source>For which count k is %1 not in the language?</source>
        <translation>Für welche Anzahl k liegt %1 nicht in der Sprache?</translation>
    </message>
    <message>
        <source>Count k</source>
        <translation>Anzahl k</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Aufpumpen</translation>
    </message>
    <message>
        <source>A greater constant allows you more splits, and the attacker fewer words.</source>
        <translation>Eine größere Konstante erlaubt Ihnen mehr Zerlegungen und dem Angriff weniger Wörter.</translation>
    </message>
    <message>
        <source>Make each block of the word at least p long, so that no split can reach all that has to stay in balance.</source>
        <translation>Machen Sie jeden Block des Wortes mindestens p lang, damit keine Zerlegung alles erreicht, was im Gleichgewicht bleiben muss.</translation>
    </message>
    <message>
        <source>k = 1 gives the word itself. Mostly 0 or 2 will do.</source>
        <translation>k = 1 ergibt das Wort selbst. Meist genügt 0 oder 2.</translation>
    </message>
    <message>
        <source>Look for symbols that can be left out, and also repeated, with the word still in the language.</source>
        <translation>Suchen Sie Symbole, die man weglassen und auch wiederholen kann, sodass das Wort in der Sprache bleibt.</translation>
    </message>
    <message>
        <source>Name the constant. Every word of at least that length must have a split that can be pumped.</source>
        <translation>Nennen Sie die Konstante. Jedes Wort mit mindestens dieser Länge muss eine Zerlegung haben, die sich aufpumpen lässt.</translation>
    </message>
    <message>
        <source>Play this constant</source>
        <translation>Diese Konstante spielen</translation>
    </message>
    <message>
        <source>Now click the symbols of x, if it has any. The split must have %1.</source>
        <translation>Klicken Sie nun auf die Symbole von x, falls es welche hat. Für die Zerlegung muss %1 gelten.</translation>
    </message>
    <message>
        <source>Click the symbols of v, on the tape or below. The split must have %1.</source>
        <translation>Klicken Sie auf die Symbole von v, auf dem Band oder unten. Für die Zerlegung muss %1 gelten.</translation>
    </message>
    <message>
        <source>Play this part</source>
        <translation>Diesen Teil spielen</translation>
    </message>
    <message numerus="yes">
        <source>The word must have at least %n symbol(s), as many as the constant.</source>
        <translation>
            <numerusform>Das Wort muss mindestens %n Symbol haben, so viele wie die Konstante.</numerusform>
            <numerusform>Das Wort muss mindestens %n Symbole haben, so viele wie die Konstante.</numerusform>
        </translation>
    </message>
    <message>
        <source>A part is one or more symbols that stand side by side.</source>
        <translation>Ein Teil besteht aus einem oder mehreren Symbolen, die nebeneinanderstehen.</translation>
    </message>
    <message>
        <source>The split must have %1.</source>
        <translation>Für die Zerlegung muss %1 gelten.</translation>
    </message>
    <message>
        <source>The lemma is only about words of the language.</source>
        <translation>Das Lemma handelt nur von Wörtern der Sprache.</translation>
    </message>
    <message>
        <source>For some splits, a pumped word could not be decided.</source>
        <translation>Für manche Zerlegungen konnte ein aufgepumptes Wort nicht entschieden werden.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, every %2 is in the language.</source>
        <translation>Nicht widerlegt: Mit %1 liegt jedes %2 in der Sprache.</translation>
    </message>
    <message>
        <source>Not refuted: with %1, %2 is in the language for each k up to %3. Greater counts were not tried.</source>
        <translation>Nicht widerlegt: Mit %1 liegt %2 für jedes k bis %3 in der Sprache. Größere Anzahlen wurden nicht versucht.</translation>
    </message>
    <message>
        <source>Each split with %1, and the least count k that pumps it out of the language.</source>
        <translation>Jede Zerlegung mit %1, und die kleinste Anzahl k, die sie aus der Sprache hinauspumpt.</translation>
    </message>
    <message>
        <source>Constant p</source>
        <translation>Konstante p</translation>
    </message>
    <message>
        <source>Lemma</source>
        <translation>Lemma</translation>
    </message>
    <message>
        <source>For regular languages</source>
        <translation>Für reguläre Sprachen</translation>
    </message>
    <message>
        <source>For context-free languages</source>
        <translation>Für kontextfreie Sprachen</translation>
    </message>
    <message>
        <source>Refute every split</source>
        <translation>Jede Zerlegung widerlegen</translation>
    </message>
    <message>
        <source>Try to pump each split of a word out of the language, as in a proof by the pumping lemma</source>
        <translation>Versuchen, jede Zerlegung eines Wortes aus der Sprache hinauszupumpen, wie in einem Beweis mit dem Pumping-Lemma</translation>
    </message>
    <message>
        <source>Prefixes, and the suffixes that tell them apart</source>
        <translation>Präfixe und die Suffixe, die sie unterscheiden</translation>
    </message>
    <message>
        <source>The Myhill–Nerode table</source>
        <translation>Die Myhill-Nerode-Tabelle</translation>
    </message>
    <message>
        <source>start with the prefix %1</source>
        <translation>beginne mit dem Präfix %1</translation>
    </message>
    <message>
        <source>take another prefix x</source>
        <translation>nimm ein weiteres Präfix x</translation>
    </message>
    <message>
        <source>  if its row is like that of y:</source>
        <translation>  gleicht seine Zeile der von y:</translation>
    </message>
    <message>
        <source>    add a suffix z with just one of xz, yz in L</source>
        <translation>    füge ein Suffix z hinzu, mit genau einem von xz, yz in L</translation>
    </message>
    <message>
        <source>a DFA needs a state for each row</source>
        <translation>ein DEA braucht einen Zustand je Zeile</translation>
    </message>
    <message>
        <source>Two prefixes need different states of a DFA if some suffix completes just one of them to a word of the language. The table collects such prefixes, starting with %1.</source>
        <translation>Zwei Präfixe brauchen verschiedene Zustände eines DEA, wenn ein Suffix genau eines von ihnen zu einem Wort der Sprache ergänzt. Die Tabelle sammelt solche Präfixe, beginnend mit %1.</translation>
    </message>
    <message>
        <source>The row of %1 is unlike all the others.</source>
        <translation>Die Zeile von %1 gleicht keiner anderen.</translation>
    </message>
    <message numerus="yes">
        <source>So any DFA needs at least %n state(s).</source>
        <translation>
            <numerusform>Jeder DEA braucht also mindestens %n Zustand.</numerusform>
            <numerusform>Jeder DEA braucht also mindestens %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>The suffix %1 tells %2 from %3: %4 is in the language, and %5 is not.</source>
        <translation>Das Suffix %1 unterscheidet %2 von %3: %4 liegt in der Sprache, %5 nicht.</translation>
    </message>
    <message>
        <source>Type a prefix that needs a state of its own. You may write a^5 for aaaaa.</source>
        <translation>Geben Sie ein Präfix ein, das einen eigenen Zustand braucht. Sie dürfen a^5 für aaaaa schreiben.</translation>
    </message>
    <message>
        <source>That is enough</source>
        <translation>Das genügt</translation>
    </message>
    <message>
        <source>Add the prefix</source>
        <translation>Präfix hinzufügen</translation>
    </message>
    <message>
        <source>Which suffix completes just one of %1 and %2 to a word of the language?</source>
        <translation>Welches Suffix ergänzt genau eines von %1 und %2 zu einem Wort der Sprache?</translation>
    </message>
    <message>
        <source>Suffix</source>
        <translation>Suffix</translation>
    </message>
    <message>
        <source>Try another prefix</source>
        <translation>Ein anderes Präfix versuchen</translation>
    </message>
    <message>
        <source>Add the suffix</source>
        <translation>Suffix hinzufügen</translation>
    </message>
    <message>
        <source>Think of what a machine has to remember. Two prefixes that differ in that need different states.</source>
        <translation>Überlegen Sie, was sich eine Maschine merken muss. Zwei Präfixe, die sich darin unterscheiden, brauchen verschiedene Zustände.</translation>
    </message>
    <message>
        <source>%1 is in the table already.</source>
        <translation>%1 steht schon in der Tabelle.</translation>
    </message>
    <message>
        <source>No suffix of the table tells %1 from %2 yet.</source>
        <translation>Noch unterscheidet kein Suffix der Tabelle %1 von %2.</translation>
    </message>
    <message>
        <source>Both %1 and %2 are in the language.</source>
        <translation>Sowohl %1 als auch %2 liegen in der Sprache.</translation>
    </message>
    <message>
        <source>Neither %1 nor %2 is in the language.</source>
        <translation>Weder %1 noch %2 liegt in der Sprache.</translation>
    </message>
    <message>
        <source>Some of these words could not be decided.</source>
        <translation>Einige dieser Wörter konnten nicht entschieden werden.</translation>
    </message>
    <message>
        <source>No suffix was found for %1, so it is left out.</source>
        <translation>Für %1 wurde kein Suffix gefunden, daher entfällt es.</translation>
    </message>
    <message numerus="yes">
        <source>No two rows are alike, so any DFA for the language has at least %n state(s).</source>
        <translation>
            <numerusform>Keine zwei Zeilen sind gleich, also hat jeder DEA für die Sprache mindestens %n Zustand.</numerusform>
            <numerusform>Keine zwei Zeilen sind gleich, also hat jeder DEA für die Sprache mindestens %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no other classes: the minimal DFA has just these.</source>
        <translation>Es gibt keine weiteren Klassen: Der minimale DEA hat genau diese.</translation>
    </message>
    <message>
        <source>No further prefix was found, but there may be one.</source>
        <translation>Es wurde kein weiteres Präfix gefunden, aber es kann eines geben.</translation>
    </message>
    <message>
        <source>A proof that the language is not regular shows that the table can grow without end.</source>
        <translation>Ein Beweis, dass die Sprache nicht regulär ist, zeigt, dass die Tabelle ohne Ende wachsen kann.</translation>
    </message>
    <message>
        <source>A language over %1, written as a set.</source>
        <translation>Eine Sprache über %1, als Menge geschrieben.</translation>
    </message>
    <message>
        <source>No numbers were found that fit, but not all could be tried.</source>
        <translation>Es wurden keine passenden Zahlen gefunden, aber nicht alle konnten versucht werden.</translation>
    </message>
    <message>
        <source>Words of length %1 and more may be missing.</source>
        <translation>Wörter ab der Länge %1 können fehlen.</translation>
    </message>
    <message>
        <source>Not equivalent: %1 is in %2, but not in %3.</source>
        <translation>Nicht äquivalent: %1 liegt in %2, aber nicht in %3.</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>stays in</source>
        <translation>bleibt drin</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not regular gives such a word for every p, and a count for each of its splits.</source>
        <translation>Das schließt die Konstante %1 aus, aber nicht die größeren. Ein Beweis, dass die Sprache nicht regulär ist, gibt für jedes p ein solches Wort an, und eine Anzahl für jede seiner Zerlegungen.</translation>
    </message>
    <message>
        <source>That rules out the constant %1, but not the greater ones. A proof that the language is not context-free gives such a word for every p, and a count for each of its splits.</source>
        <translation>Das schließt die Konstante %1 aus, aber nicht die größeren. Ein Beweis, dass die Sprache nicht kontextfrei ist, gibt für jedes p ein solches Wort an, und eine Anzahl für jede seiner Zerlegungen.</translation>
    </message>
    <message numerus="yes">
        <source>Type one word, of at most %n symbol(s).</source>
        <translation>
            <numerusform>Geben Sie ein einzelnes Wort mit höchstens %n Symbol ein.</numerusform>
            <numerusform>Geben Sie ein einzelnes Wort mit höchstens %n Symbolen ein.</numerusform>
        </translation>
    </message>
    <message>
        <source>Whether two transducers share a pair of words cannot be decided.</source>
        <translation>Ob zwei Transduktoren ein Wortpaar gemeinsam haben, ist nicht entscheidbar.</translation>
    </message>
    <message>
        <source>Not empty: it reads %1 and writes %2.</source>
        <translation>Nicht leer: Er liest %1 und schreibt %2.</translation>
    </message>
    <message>
        <source>Pairs can only be united, concatenated and repeated. Their intersection or complement may have no transducer.</source>
        <translation>Paare lassen sich nur vereinigen, verketten und wiederholen. Ihr Schnitt oder Komplement hat womöglich keinen Transduktor.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>What is read</source>
        <translation>Was gelesen wird</translation>
    </message>
    <message>
        <source>What is written</source>
        <translation>Was geschrieben wird</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Einschränken</translation>
    </message>
    <message>
        <source>Keep the pairs of a transducer whose input, or output, an automaton accepts</source>
        <translation>Die Paare eines Transduktors behalten, deren Eingabe oder Ausgabe ein Automat akzeptiert</translation>
    </message>
    <message>
        <source>Transducer of an expression with pairs</source>
        <translation>Transduktor eines Ausdrucks mit Paaren</translation>
    </message>
    <message>
        <source>Build the transducer for an expression whose symbols are pairs of words</source>
        <translation>Den Transduktor zu einem Ausdruck bauen, dessen Symbole Wortpaare sind</translation>
    </message>
    <message>
        <source>Table filling with lists</source>
        <translation>Markierungsalgorithmus mit Listen</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>for each other pair, once:</source>
        <translation>für jedes andere Paar, einmal:</translation>
    </message>
    <message>
        <source>  if it goes to no marked pair, join their lists</source>
        <translation>  geht es zu keinem markierten Paar, kommt es auf deren Listen</translation>
    </message>
    <message>
        <source>  else mark it, and all on its own list</source>
        <translation>  sonst markiere es und alle auf seiner Liste</translation>
    </message>
    <message>
        <source>Pairs with %1</source>
        <translation>Paare mit %1</translation>
    </message>
    <message>
        <source>%1 waits on the list of %2.</source>
        <translation>%1 wartet auf der Liste von %2.</translation>
    </message>
    <message>
        <source>Each symbol takes both states of %1 to one state, so it will never be marked.</source>
        <translation>Jedes Symbol führt beide Zustände von %1 in denselben Zustand, also wird es nie markiert.</translation>
    </message>
    <message>
        <source>No symbol takes %1 to a marked pair. It waits on the list of each pair that it goes to: %2.</source>
        <translation>Kein Symbol führt %1 zu einem markierten Paar. Es wartet auf der Liste jedes Paares, zu dem es geht: %2.</translation>
    </message>
    <message>
        <source>A fooling set is %1: each pair makes an accepted word, but no two pairs do so crosswise too, so each needs a state of its own.</source>
        <translation>Ein Fooling Set ist %1: Jedes Paar ergibt ein akzeptiertes Wort, aber keine zwei Paare tun das auch über Kreuz, also braucht jedes einen eigenen Zustand.</translation>
    </message>
    <message>
        <source>That it takes more was shown by a search.</source>
        <translation>Dass es mehr braucht, hat eine Suche gezeigt.</translation>
    </message>
    <message>
        <source>No word leads to %1, but the whole powerset has it too.</source>
        <translation>Kein Wort führt nach %1, aber die ganze Potenzmenge enthält auch diese Menge.</translation>
    </message>
    <message>
        <source>Keep the unreachable sets in the powerset</source>
        <translation>Die unerreichbaren Mengen in der Potenzmenge behalten</translation>
    </message>
    <message>
        <source>The reference cannot decide %1, so nothing can be compared with it.</source>
        <translation>Die Referenz kann %1 nicht entscheiden, daher lässt sich nichts mit ihr vergleichen.</translation>
    </message>
    <message>
        <source>A symbol cannot be empty. The empty word is written ε.</source>
        <translation>Ein Symbol kann nicht leer sein. Das leere Wort schreibt man ε.</translation>
    </message>
    <message>
        <source>A %1 is missing.</source>
        <translation>Es fehlt ein %1.</translation>
    </message>
    <message>
        <source>at “%1”</source>
        <translation>bei „%1“</translation>
    </message>
    <message>
        <source>%1 is used as a word, but is no word of the pattern.</source>
        <translation>%1 wird als Wort verwendet, ist aber kein Wort des Musters.</translation>
    </message>
    <message>
        <source>A comparison is missing, as in n &lt; m or n is odd.</source>
        <translation>Es fehlt ein Vergleich, wie in n &lt; m oder n is odd.</translation>
    </message>
    <message>
        <source>A condition stands where a number should.</source>
        <translation>Eine Bedingung steht, wo eine Zahl stehen sollte.</translation>
    </message>
    <message>
        <source>%1 is a word, and no number. Its length is |%1|.</source>
        <translation>%1 ist ein Wort und keine Zahl. Seine Länge ist |%1|.</translation>
    </message>
    <message>
        <source>Say which symbols the word has, as in w in {a,b}* or w in {a,b}+.</source>
        <translation>Geben Sie an, welche Symbole das Wort hat, wie in w in {a,b}* oder w in {a,b}+.</translation>
    </message>
    <message>
        <source>A number of at most nine digits, a letter or a bracket is missing.</source>
        <translation>Es fehlt eine Zahl mit höchstens neun Ziffern, ein Buchstabe oder eine Klammer.</translation>
    </message>
    <message>
        <source>This cannot be read. Conditions are joined by a comma, “and” or “or”.</source>
        <translation>Das ist nicht lesbar. Bedingungen werden mit Komma, „and“ oder „or“ verbunden.</translation>
    </message>
    <message>
        <source>This sign has no place in the pattern. Conditions come after a colon, and a sign in quotes is a symbol.</source>
        <translation>Dieses Zeichen gehört nicht ins Muster. Bedingungen folgen auf einen Doppelpunkt, und ein Zeichen in Anführungszeichen ist ein Symbol.</translation>
    </message>
    <message>
        <source>Only a letter that stands for a word can be reversed, as in w^R.</source>
        <translation>Nur ein Buchstabe, der für ein Wort steht, lässt sich umkehren, wie in w^R.</translation>
    </message>
    <message>
        <source>Put a longer exponent in brackets, as in a^(n+1).</source>
        <translation>Setzen Sie einen längeren Exponenten in Klammern, wie in a^(n+1).</translation>
    </message>
    <message>
        <source>Write a set, such as a^n b^m : n &lt; m.</source>
        <translation>Schreiben Sie eine Menge, etwa a^n b^m : n &lt; m.</translation>
    </message>
    <message>
        <source>A pattern is missing, such as a^n b^n. The empty word is written ε.</source>
        <translation>Es fehlt ein Muster, etwa a^n b^n. Das leere Wort schreibt man ε.</translation>
    </message>
    <message>
        <source>%1 is used both as a symbol and as a number. How often it occurs is written #%1.</source>
        <translation>%1 wird als Symbol und als Zahl verwendet. Wie oft es vorkommt, schreibt man #%1.</translation>
    </message>
    <message>
        <source>%1 stands in no exponent, so it may be any number that fits.</source>
        <translation>%1 steht in keinem Exponenten und darf daher jede passende Zahl sein.</translation>
    </message>
    <message>
        <source>%1 was read as a symbol. For any word, add a condition such as %1 in {a,b}*.</source>
        <translation>%1 wurde als Symbol gelesen. Für ein beliebiges Wort ergänzen Sie eine Bedingung wie %1 in {a,b}*.</translation>
    </message>
    <message>
        <source>No alphabet is declared, so a word may have the symbols %1.</source>
        <translation>Es ist kein Alphabet angegeben, daher darf ein Wort die Symbole %1 haben.</translation>
    </message>
    <message>
        <source>“%1” is no element. The first row of the table lists %2.</source>
        <translation>„%1“ ist kein Element. Die erste Zeile der Tafel nennt %2.</translation>
    </message>
    <message>
        <source>The table needs a row that lists the elements, and then a row for each.</source>
        <translation>Die Tafel braucht eine Zeile, die die Elemente nennt, und dann eine Zeile für jedes.</translation>
    </message>
    <message numerus="yes">
        <source>%1 must have one row, with %n product(s).</source>
        <translation>
            <numerusform>%1 muss genau eine Zeile haben, mit %n Produkt.</numerusform>
            <numerusform>%1 muss genau eine Zeile haben, mit %n Produkten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each side of a pair is one word, as in (ab,c).</source>
        <translation>Jede Seite eines Paares ist ein Wort, wie in (ab,c).</translation>
    </message>
    <message>
        <source>Is it regular?</source>
        <translation>Ist sie regulär?</translation>
    </message>
    <message>
        <source>language</source>
        <translation>sprache</translation>
    </message>
    <message>
        <source>New &amp;machine, grammar or language</source>
        <translation>Neue &amp;Maschine, Grammatik oder Sprache</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Geben Sie eine ganze Zahl von 0 bis %1 ein.</translation>
    </message>
    <message numerus="yes">
        <source>The same holds for %n other symbol(s).</source>
        <translation>
            <numerusform>Dasselbe gilt für %n weiteres Symbol.</numerusform>
            <numerusform>Dasselbe gilt für %n weitere Symbole.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language L</source>
        <translation>Die Sprache L</translation>
    </message>
    <message>
        <source>Click at least one symbol. If only one part is pumped, it is v.</source>
        <translation>Klicken Sie auf mindestens ein Symbol. Wird nur ein Teil aufgepumpt, ist das v.</translation>
    </message>
    <message>
        <source>Look for an ending that completes one of the two, and try it on the other. If there is none, they can share a state, so try another prefix.</source>
        <translation>Suchen Sie eine Endung, die eines der beiden vervollständigt, und versuchen Sie sie am anderen. Gibt es keine, können sie sich einen Zustand teilen; versuchen Sie dann ein anderes Präfix.</translation>
    </message>
    <message>
        <source>+ was read as “one or more”. A choice is written as in {a,b}.</source>
        <translation>+ wurde als „einmal oder öfter“ gelesen. Eine Auswahl schreibt man wie in {a,b}.</translation>
    </message>
    <message>
        <source>^r was read as the reverse of a word, and not as a power.</source>
        <translation>^r wurde als Spiegelbild eines Wortes gelesen und nicht als Potenz.</translation>
    </message>
    <message>
        <source>This is neither an exercise nor a sheet.</source>
        <translation>Das ist weder eine Aufgabe noch ein Aufgabenblatt.</translation>
    </message>
    <message>
        <source>Variants need both --seed and a problem that was made with --vary, so all students get the same.</source>
        <translation>Varianten brauchen sowohl --seed als auch eine mit --vary erstellte Aufgabe, daher erhalten alle Studierenden dasselbe.</translation>
    </message>
    <message>
        <source>Each student gets a file, so give their folder with -o.</source>
        <translation>Jede Person erhält eine Datei. Geben Sie daher mit -o den Ordner dafür an.</translation>
    </message>
    <message>
        <source>Gradescope’s results are for one student. If all these files are one student’s, add --student NAME.</source>
        <translation>Gradescope-Ergebnisse gelten für eine Person. Wenn alle diese Dateien von einer Person stammen, ergänzen Sie --student NAME.</translation>
    </message>
    <message>
        <source>It may have no ε-moves</source>
        <translation>ε-Übergänge sind nicht erlaubt</translation>
    </message>
    <message>
        <source>What the student gives: %1</source>
        <translation>Was die Studierenden abgeben: %1</translation>
    </message>
    <message>
        <source>What it is worth. It is 1 if not given</source>
        <translation>Wie viele Punkte es gibt. Ohne Angabe 1</translation>
    </message>
    <message>
        <source>Show A to the student, who is to convert it or to find words for it</source>
        <translation>A den Studierenden zeigen, die es umwandeln oder Wörter dazu finden sollen</translation>
    </message>
    <message>
        <source>A PNG or a JPEG file to show with the task</source>
        <translation>Eine PNG- oder JPEG-Datei, die mit der Aufgabenstellung gezeigt wird</translation>
    </message>
    <message>
        <source>The words that Check tries in a student’s copy</source>
        <translation>Die Wörter, die „Prüfen“ in der Kopie für Studierende testet</translation>
    </message>
    <message>
        <source>Switch off the commands that would solve it</source>
        <translation>Die Befehle abschalten, die die Aufgabe lösen würden</translation>
    </message>
    <message>
        <source>Give each student a variant, if the sheet has a seed</source>
        <translation>Jeder Person eine Variante geben, wenn das Blatt einen Startwert hat</translation>
    </message>
    <message>
        <source>For the types steps and game: what to do, such as minimize/table</source>
        <translation>Für die Typen steps und game: was zu tun ist, etwa minimize/table</translation>
    </message>
    <message>
        <source>The word for an algorithm that takes one</source>
        <translation>Das Wort für einen Algorithmus, der eines braucht</translation>
    </message>
    <message>
        <source>For the type words: how many of each sort. It is 3 if not given</source>
        <translation>Für den Typ words: wie viele je Sorte. Ohne Angabe 3</translation>
    </message>
    <message>
        <source>The form that a grammar must have: %1</source>
        <translation>Die Form, die eine Grammatik haben muss: %1</translation>
    </message>
    <message>
        <source>Take all the files for those of this student</source>
        <translation>Alle Dateien dieser Person zuordnen</translation>
    </message>
    <message>
        <source>A CSV table of the marks and remarks that you have changed</source>
        <translation>Eine CSV-Tabelle der Bewertungen und Anmerkungen, die Sie geändert haben</translation>
    </message>
    <message>
        <source>Write a PDF for each student into this folder</source>
        <translation>Für jede Person ein PDF in diesen Ordner schreiben</translation>
    </message>
    <message>
        <source>Write a CSV table with a row for each student</source>
        <translation>Eine CSV-Tabelle mit einer Zeile pro Person schreiben</translation>
    </message>
    <message>
        <source>Write this grading worksheet of Moodle, filled in, in place of the usual table</source>
        <translation>Statt der üblichen Tabelle diese Moodle-Bewertungstabelle ausgefüllt schreiben</translation>
    </message>
    <message>
        <source>Write Gradescope’s results.json for the one student</source>
        <translation>Gradescopes results.json für die eine Person schreiben</translation>
    </message>
    <message>
        <source>The points must be a number from 0 to %1.</source>
        <translation>Die Punktzahl muss eine Zahl von 0 bis %1 sein.</translation>
    </message>
    <message>
        <source>Put the solutions into a PDF</source>
        <translation>Die Lösungen in ein PDF aufnehmen</translation>
    </message>
    <message>
        <source>A title for the sheet</source>
        <translation>Ein Titel für das Blatt</translation>
    </message>
    <message>
        <source>Any text. With a student’s name it decides that student’s variants</source>
        <translation>Beliebiger Text. Zusammen mit dem Namen einer Person bestimmt er deren Varianten</translation>
    </message>
    <message>
        <source>Make the variant of this student</source>
        <translation>Die Variante dieser Person erstellen</translation>
    </message>
    <message>
        <source>Make a copy for each name in this file, in the folder that -o names</source>
        <translation>Für jeden Namen in dieser Datei eine Kopie erstellen, im Ordner, den -o nennt</translation>
    </message>
    <message>
        <source>Any text. The same one gives the same problems</source>
        <translation>Beliebiger Text. Derselbe Text ergibt dieselben Aufgaben</translation>
    </message>
    <message>
        <source>This is a sheet of homework, and no automaton.</source>
        <translation>Das ist ein Aufgabenblatt und kein Automat.</translation>
    </message>
    <message>
        <source>A sheet cannot be written as “%1”. Choose json or pdf.</source>
        <translation>Ein Blatt lässt sich nicht als „%1“ schreiben. Wählen Sie json oder pdf.</translation>
    </message>
    <message>
        <source>Put exercises together as a sheet, or print one as PDF</source>
        <translation>Aufgaben zu einem Blatt zusammenstellen oder eines als PDF ausgeben</translation>
    </message>
    <message>
        <source>Take the references out of an exercise or a sheet</source>
        <translation>Die Musterlösungen aus einer Aufgabe oder einem Blatt entfernen</translation>
    </message>
    <message>
        <source>Make a sheet of new problems for practice</source>
        <translation>Ein Blatt mit neuen Aufgaben zum Üben erstellen</translation>
    </message>
    <message>
        <source>Mark files, folders or ZIP files by the reference, the exercise or the sheet A</source>
        <translation>Dateien, Ordner oder ZIP-Dateien nach der Musterlösung, der Aufgabe oder dem Blatt A bewerten</translation>
    </message>
    <message>
        <source>sample word %1</source>
        <translation>Beispielwort %1</translation>
    </message>
    <message>
        <source>It must have an “expression”, a “grammar”, a “set”, or an “automaton” that is no exercise itself.</source>
        <translation>Es muss „expression“, „grammar“, „set“ oder ein „automaton“ enthalten, das nicht selbst eine Aufgabe ist.</translation>
    </message>
    <message>
        <source>This is a student’s copy, which has no reference. Use the teacher’s file.</source>
        <translation>Das ist eine Kopie für Studierende, die keine Musterlösung enthält. Verwenden Sie die Datei der Lehrkraft.</translation>
    </message>
    <message>
        <source>move %1</source>
        <translation>Zug %1</translation>
    </message>
    <message>
        <source>“type” must name a type of problem that this Nerode knows.</source>
        <translation>„type“ muss einen Aufgabentyp nennen, den diese Version von Nerode kennt.</translation>
    </message>
    <message>
        <source>problem %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>sheets of homework</source>
        <translation>Aufgabenblätter</translation>
    </message>
    <message>
        <source>Sheet of homework</source>
        <translation>Aufgabenblatt</translation>
    </message>
    <message>
        <source>Write the words after “in:” and “out:”, on two lines.</source>
        <translation>Schreiben Sie die Wörter hinter „in:“ und „out:“, auf zwei Zeilen.</translation>
    </message>
    <message>
        <source>The file’s name does not say which problem it is for. Only problem %1 asks for its kind.</source>
        <translation>Der Dateiname sagt nicht, zu welcher Aufgabe die Datei gehört. Nur Aufgabe %1 verlangt etwas dieser Art.</translation>
    </message>
    <message>
        <source>This copy was made for “%1”, whose variant is not the one that it is marked by.</source>
        <translation>Diese Kopie wurde für „%1“ erstellt, wird aber nach einer anderen Variante bewertet.</translation>
    </message>
    <message>
        <source>The task in this file differs from the one that it is marked by.</source>
        <translation>Die Aufgabenstellung in dieser Datei weicht von der ab, nach der bewertet wird.</translation>
    </message>
    <message>
        <source>The ZIP file could not be read: %1.</source>
        <translation>Die ZIP-Datei konnte nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The ZIP file has %L1 entries, and the limit is %L2.</source>
        <translation>Die ZIP-Datei hat %L1 Einträge, und die Grenze liegt bei %L2.</translation>
    </message>
    <message>
        <source>This entry of the ZIP file is damaged, or needs a password.</source>
        <translation>Dieser Eintrag der ZIP-Datei ist beschädigt oder braucht ein Passwort.</translation>
    </message>
    <message>
        <source>The first row must name the columns %1.</source>
        <translation>Die erste Zeile muss die Spalten %1 nennen.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>These changed marks match no student and problem: %1.</source>
        <translation>Diese geänderten Bewertungen passen zu keinem Paar aus Person und Aufgabe: %1.</translation>
    </message>
    <message>
        <source>The sheet has no problems.</source>
        <translation>Das Blatt hat keine Aufgaben.</translation>
    </message>
    <message>
        <source>There are several files for this problem. %1 counts, and %2 does not.</source>
        <translation>Für diese Aufgabe gibt es mehrere Dateien. %1 zählt, %2 nicht.</translation>
    </message>
    <message>
        <source>It is not clear which problem this file is for. A name such as p3.jff would say.</source>
        <translation>Es ist unklar, zu welcher Aufgabe diese Datei gehört. Ein Name wie p3.jff würde es klären.</translation>
    </message>
    <message>
        <source>“%1” is no maximum grade.</source>
        <translation>„%1“ ist keine gültige Bestwertung.</translation>
    </message>
    <message>
        <source>This is no grading worksheet with the columns “Grade” and “Maximum Grade”. Download it from Moodle in English, German, Spanish or Portuguese, for an assignment that is graded in points.</source>
        <translation>Das ist keine Bewertungstabelle mit den Spalten „Bewertung“ und „Bestwertung“. Laden Sie sie auf Englisch, Deutsch, Spanisch oder Portugiesisch aus Moodle herunter, für eine Aufgabe, die mit Punkten bewertet wird.</translation>
    </message>
    <message>
        <source>The worksheet has no row for %1.</source>
        <translation>Die Bewertungstabelle hat keine Zeile für %1.</translation>
    </message>
    <message>
        <source>The ZIP file holds no files.</source>
        <translation>Die ZIP-Datei enthält keine Dateien.</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>Es gibt keine Antwort.</translation>
    </message>
    <message>
        <source>Wrongly accepted: %1.</source>
        <translation>Fälschlich akzeptiert: %1.</translation>
    </message>
    <message>
        <source>Wrongly rejected: %1.</source>
        <translation>Fälschlich verworfen: %1.</translation>
    </message>
    <message>
        <source>Correct.</source>
        <translation>Richtig.</translation>
    </message>
    <message>
        <source>Only the words up to length %1 were compared.</source>
        <translation>Nur die Wörter bis zur Länge %1 wurden verglichen.</translation>
    </message>
    <message>
        <source>The points are for being wrong on the empty word alone.</source>
        <translation>Die Punkte gibt es, weil die Antwort nur beim leeren Wort falsch ist.</translation>
    </message>
    <message numerus="yes">
        <source>The points are for being %n change(s) away from a right DFA.</source>
        <translation>
            <numerusform>Die Punkte gibt es, weil %n Änderung zu einem richtigen DEA fehlt.</numerusform>
            <numerusform>Die Punkte gibt es, weil %n Änderungen zu einem richtigen DEA fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The points are for an agreement of %1 % with the language, on the words up to length %2.</source>
        <translation>Die Punkte gibt es für eine Übereinstimmung von %1 % mit der Sprache, bei den Wörtern bis zur Länge %2.</translation>
    </message>
    <message>
        <source>The wrong form halves the points.</source>
        <translation>Die falsche Form halbiert die Punkte.</translation>
    </message>
    <message>
        <source>The points are for the states that have been merged.</source>
        <translation>Die Punkte gibt es für die Zustände, die verschmolzen wurden.</translation>
    </message>
    <message>
        <source>The language was given, so the points are for the form.</source>
        <translation>Die Sprache war gegeben, daher gibt es die Punkte für die Form.</translation>
    </message>
    <message>
        <source>It is not a DFA. %1</source>
        <translation>Es ist kein DEA. %1</translation>
    </message>
    <message>
        <source>It has ε-moves.</source>
        <translation>Der Automat hat ε-Übergänge.</translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation>Es ist keine reguläre Grammatik.</translation>
    </message>
    <message>
        <source>It is not in Chomsky normal form.</source>
        <translation>Sie ist nicht in Chomsky-Normalform.</translation>
    </message>
    <message>
        <source>It is not in Greibach normal form.</source>
        <translation>Sie ist nicht in Greibach-Normalform.</translation>
    </message>
    <message>
        <source>The DFA is not complete. %1</source>
        <translation>Der DEA ist nicht vollständig. %1</translation>
    </message>
    <message numerus="yes">
        <source>The DFA is not minimal: %n state(s) would do.</source>
        <translation>
            <numerusform>Der DEA ist nicht minimal: %n Zustand würde genügen.</numerusform>
            <numerusform>Der DEA ist nicht minimal: %n Zustände würden genügen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s) would mend it.</source>
        <translation>
            <numerusform>%n Änderung würde das beheben.</numerusform>
            <numerusform>%n Änderungen würden das beheben.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2 both lead to %3, but they need different states.</source>
        <translation>%1 und %2 führen beide zu %3, brauchen aber verschiedene Zustände.</translation>
    </message>
    <message>
        <source>%1 is in the language, and %2 is not.</source>
        <translation>%1 liegt in der Sprache, %2 nicht.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>A state is missing.</source>
        <translation>Es fehlt ein Zustand.</translation>
    </message>
    <message>
        <source>It does not start in the right state.</source>
        <translation>Der Automat beginnt nicht im richtigen Zustand.</translation>
    </message>
    <message>
        <source>The words that end in %1 get the wrong verdict.</source>
        <translation>Die Wörter, die im Zustand %1 enden, erhalten das falsche Ergebnis.</translation>
    </message>
    <message>
        <source>A transition from %1 is missing.</source>
        <translation>Es fehlt ein Übergang von %1 aus.</translation>
    </message>
    <message>
        <source>One transition from %1 is wrong.</source>
        <translation>Ein Übergang von %1 aus ist falsch.</translation>
    </message>
    <message>
        <source>Add a state, here called “%1”.</source>
        <translation>Fügen Sie einen Zustand hinzu, hier „%1“ genannt.</translation>
    </message>
    <message>
        <source>Make %1 the initial state.</source>
        <translation>Machen Sie %1 zum Startzustand.</translation>
    </message>
    <message>
        <source>State %1 should not be final.</source>
        <translation>Zustand %1 sollte kein Endzustand sein.</translation>
    </message>
    <message>
        <source>State %1 should be final.</source>
        <translation>Zustand %1 sollte ein Endzustand sein.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to a trap, or nowhere.</source>
        <translation>Von %1 aus sollte %2 in einen Fangzustand oder nirgendwohin führen.</translation>
    </message>
    <message>
        <source>From %1, %2 should lead to %3.</source>
        <translation>Von %1 aus sollte %2 zu %3 führen.</translation>
    </message>
    <message>
        <source>The grammar is not context-free, so its language cannot be compared with another.</source>
        <translation>Die Grammatik ist nicht kontextfrei, daher lässt sich ihre Sprache nicht mit einer anderen vergleichen.</translation>
    </message>
    <message>
        <source>It uses ∩ or ¬, which a regular expression does not have.</source>
        <translation>Der Ausdruck verwendet ∩ oder ¬, was es in regulären Ausdrücken nicht gibt.</translation>
    </message>
    <message>
        <source>It has the right form. This copy has no sample words to try.</source>
        <translation>Die Form stimmt. Diese Kopie hat keine Beispielwörter zum Testen.</translation>
    </message>
    <message numerus="yes">
        <source>It is right on the %n sample word(s). Other words will be tried when it is marked.</source>
        <translation>
            <numerusform>Die Antwort stimmt bei %n Beispielwort. Bei der Bewertung werden weitere Wörter getestet.</numerusform>
            <numerusform>Die Antwort stimmt bei den %n Beispielwörtern. Bei der Bewertung werden weitere Wörter getestet.</numerusform>
        </translation>
    </message>
    <message>
        <source>The language is right, but the form is not.</source>
        <translation>Die Sprache stimmt, aber die Form nicht.</translation>
    </message>
    <message>
        <source>Work out how %1 ought to be accepted, and see which step is missing.</source>
        <translation>Überlegen Sie, wie %1 akzeptiert werden müsste, und sehen Sie nach, welcher Schritt fehlt.</translation>
    </message>
    <message>
        <source>It accepts every word.</source>
        <translation>Jedes Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>It accepts no word.</source>
        <translation>Kein Wort wird akzeptiert.</translation>
    </message>
    <message>
        <source>It accepts no word up to length %1.</source>
        <translation>Kein Wort bis zur Länge %1 wird akzeptiert.</translation>
    </message>
    <message>
        <source>It accepts every word up to length %1.</source>
        <translation>Jedes Wort bis zur Länge %1 wird akzeptiert.</translation>
    </message>
    <message>
        <source>You accept the complement: just the words that are not in the language.</source>
        <translation>Sie akzeptieren das Komplement: genau die Wörter, die nicht in der Sprache liegen.</translation>
    </message>
    <message>
        <source>You accept the words of the language backwards.</source>
        <translation>Sie akzeptieren die Wörter der Sprache rückwärts.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be rejected.</source>
        <translation>Richtig bis auf %1: Das leere Wort sollte verworfen werden.</translation>
    </message>
    <message>
        <source>Right but for %1: the empty word should be accepted.</source>
        <translation>Richtig bis auf %1: Das leere Wort sollte akzeptiert werden.</translation>
    </message>
    <message numerus="yes">
        <source>Right but for %n word(s).</source>
        <translation>
            <numerusform>Richtig bis auf %n Wort.</numerusform>
            <numerusform>Richtig bis auf %n Wörter.</numerusform>
        </translation>
    </message>
    <message>
        <source>It accepts words that are not in the language.</source>
        <translation>Es werden Wörter akzeptiert, die nicht in der Sprache liegen.</translation>
    </message>
    <message>
        <source>It misses words of the language.</source>
        <translation>Es fehlen Wörter der Sprache.</translation>
    </message>
    <message>
        <source>It misses words of the language, and accepts others.</source>
        <translation>Es fehlen Wörter der Sprache, und fremde werden akzeptiert.</translation>
    </message>
    <message>
        <source>It is not a regular expression, but of another kind: %1.</source>
        <translation>Es ist kein regulärer Ausdruck, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>It is not a grammar, but of another kind: %1.</source>
        <translation>Es ist keine Grammatik, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>It is not two lists of words, but of another kind: %1.</source>
        <translation>Es sind nicht zwei Wortlisten, sondern etwas anderer Art: %1.</translation>
    </message>
    <message>
        <source>It is not the sheet with your moves, but of another kind: %1.</source>
        <translation>Es ist nicht das Blatt mit Ihren Zügen, sondern von anderer Art: %1.</translation>
    </message>
    <message>
        <source>Words in and not in the language</source>
        <translation>Wörter in und außerhalb der Sprache</translation>
    </message>
    <message>
        <source>The steps of an algorithm</source>
        <translation>Die Schritte eines Algorithmus</translation>
    </message>
    <message>
        <source>the given one</source>
        <translation>die Vorgabe</translation>
    </message>
    <message>
        <source>The word that was played does not beat every split.</source>
        <translation>Das gespielte Wort schlägt nicht jede Zerlegung.</translation>
    </message>
    <message>
        <source>Try a word whose blocks are each at least p long.</source>
        <translation>Versuchen Sie ein Wort, dessen Blöcke jeweils mindestens die Länge p haben.</translation>
    </message>
    <message>
        <source>The word is a good one, but it was not pumped out of the language.</source>
        <translation>Das Wort ist gut gewählt, wurde aber nicht aus der Sprache hinausgepumpt.</translation>
    </message>
    <message>
        <source>The points are for the word.</source>
        <translation>Die Punkte gibt es für das Wort.</translation>
    </message>
    <message>
        <source>Steps taken: %1 of %2.</source>
        <translation>Ausgeführte Schritte: %1 von %2.</translation>
    </message>
    <message>
        <source>The next question was: %1</source>
        <translation>Die nächste Frage war: %1</translation>
    </message>
    <message>
        <source>Move %1 is wrong, so those after it do not count.</source>
        <translation>Zug %1 ist falsch, daher zählen die folgenden nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) still to find.</source>
        <translation>
            <numerusform>Noch %n Wort zu finden.</numerusform>
            <numerusform>Noch %n Wörter zu finden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each right word earns its share, and each wrong one costs as much.</source>
        <translation>Jedes richtige Wort bringt seinen Anteil, und jedes falsche kostet ebenso viel.</translation>
    </message>
    <message>
        <source>Both lists are full. This copy cannot tell whether the words are right.</source>
        <translation>Beide Listen sind voll. Diese Kopie kann nicht feststellen, ob die Wörter richtig sind.</translation>
    </message>
    <message>
        <source>%1 is no word over the alphabet.</source>
        <translation>%1 ist kein Wort über dem Alphabet.</translation>
    </message>
    <message>
        <source>Practice %1</source>
        <translation>Übung %1</translation>
    </message>
    <message>
        <source>Draw a DFA</source>
        <translation>Einen DEA zeichnen</translation>
    </message>
    <message>
        <source>Accept the words that end in %1.</source>
        <translation>Akzeptieren Sie die Wörter, die auf %1 enden.</translation>
    </message>
    <message>
        <source>Read an expression</source>
        <translation>Einen Ausdruck lesen</translation>
    </message>
    <message>
        <source>Which words does this expression describe?</source>
        <translation>Welche Wörter beschreibt dieser Ausdruck?</translation>
    </message>
    <message>
        <source>Draw a DFA for the same words as this NFA.</source>
        <translation>Zeichnen Sie einen DEA, der dieselben Wörter akzeptiert wie dieser NEA.</translation>
    </message>
    <message>
        <source>Draw the smallest DFA for the same words as this one.</source>
        <translation>Zeichnen Sie den kleinsten DEA, der dieselben Wörter akzeptiert wie dieser.</translation>
    </message>
    <message>
        <source>Write an expression</source>
        <translation>Einen Ausdruck angeben</translation>
    </message>
    <message>
        <source>Write an expression for the words that this DFA accepts.</source>
        <translation>Geben Sie einen Ausdruck für die Wörter an, die dieser DEA akzeptiert.</translation>
    </message>
    <message>
        <source>In the language: %1.</source>
        <translation>In der Sprache: %1.</translation>
    </message>
    <message>
        <source>Not in the language: %1.</source>
        <translation>Nicht in der Sprache: %1.</translation>
    </message>
    <message>
        <source>Nerode cannot build an answer of the demanded form. This is the reference:</source>
        <translation>Nerode kann keine Antwort in der verlangten Form konstruieren. Dies ist die Musterlösung:</translation>
    </message>
    <message>
        <source>A machine that students are shown may have at most %1 states.</source>
        <translation>Eine Maschine, die Studierenden gezeigt wird, darf höchstens %1 Zustände haben.</translation>
    </message>
    <message>
        <source>Only a finite automaton can be asked to be complete, minimal or without ε-moves.</source>
        <translation>Nur von einem endlichen Automaten lässt sich verlangen, dass er vollständig, minimal oder ohne ε-Übergänge ist.</translation>
    </message>
    <message>
        <source>Only a machine can be asked to be deterministic, or to have few states.</source>
        <translation>Nur von einer Maschine lässt sich verlangen, dass sie deterministisch ist oder wenige Zustände hat.</translation>
    </message>
    <message>
        <source>Only a grammar can be asked to be in a normal form.</source>
        <translation>Nur von einer Grammatik lässt sich eine Normalform verlangen.</translation>
    </message>
    <message>
        <source>This needs a regular reference: a finite automaton, an expression or a regular grammar.</source>
        <translation>Dafür ist eine reguläre Musterlösung nötig: ein endlicher Automat, ein Ausdruck oder eine reguläre Grammatik.</translation>
    </message>
    <message>
        <source>This needs a context-free reference, and a Turing machine need not have such a language.</source>
        <translation>Dafür ist eine kontextfreie Musterlösung nötig, und die Sprache einer Turingmaschine ist nicht unbedingt kontextfrei.</translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such a DFA needs more than %Ln state(s).</source>
        <translation>
            <numerusform>Das könnte niemand lösen: Ein solcher DEA braucht mehr als %Ln Zustand.</numerusform>
            <numerusform>Das könnte niemand lösen: Ein solcher DEA braucht mehr als %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: such an NFA needs at least %Ln state(s).</source>
        <translation>
            <numerusform>Das könnte niemand lösen: Ein solcher NEA braucht mindestens %Ln Zustand.</numerusform>
            <numerusform>Das könnte niemand lösen: Ein solcher NEA braucht mindestens %Ln Zustände.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language has only %n word(s).</source>
        <translation>
            <numerusform>Das könnte niemand lösen: Die Sprache hat nur %n Wort.</numerusform>
            <numerusform>Das könnte niemand lösen: Die Sprache hat nur %n Wörter.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nobody could solve this: the language lacks only %n word(s).</source>
        <translation>
            <numerusform>Das könnte niemand lösen: Der Sprache fehlt nur %n Wort.</numerusform>
            <numerusform>Das könnte niemand lösen: Der Sprache fehlen nur %n Wörter.</numerusform>
        </translation>
    </message>
    <message>
        <source>Here the algorithm has no step to take.</source>
        <translation>Hier hat der Algorithmus keinen Schritt auszuführen.</translation>
    </message>
    <message>
        <source>Nerode finds no way to win this game, so it cannot be set.</source>
        <translation>Nerode findet keinen Weg, dieses Spiel zu gewinnen, daher lässt es sich nicht als Aufgabe stellen.</translation>
    </message>
    <message>
        <source>Nerode cannot tell whether this can be solved, so try it yourself.</source>
        <translation>Nerode kann nicht feststellen, ob das lösbar ist. Probieren Sie es daher selbst aus.</translation>
    </message>
    <message>
        <source>It may have no ε-moves.</source>
        <translation>ε-Übergänge sind nicht erlaubt.</translation>
    </message>
    <message>
        <source>It must be a regular grammar.</source>
        <translation>Es muss eine reguläre Grammatik sein.</translation>
    </message>
    <message>
        <source>It must be in Chomsky normal form.</source>
        <translation>Sie muss in Chomsky-Normalform sein.</translation>
    </message>
    <message>
        <source>It must be in Greibach normal form.</source>
        <translation>Sie muss in Greibach-Normalform sein.</translation>
    </message>
    <message numerus="yes">
        <source>Give %n word(s) in the language, and as many that are not in it.</source>
        <translation>
            <numerusform>Geben Sie %n Wort an, das in der Sprache liegt, und eines, das nicht darin liegt.</numerusform>
            <numerusform>Geben Sie %n Wörter an, die in der Sprache liegen, und ebenso viele, die nicht darin liegen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer: %1.</source>
        <translation>Antwort: %1.</translation>
    </message>
    <message>
        <source>Take the steps: %1, on %2.</source>
        <translation>Führen Sie die Schritte aus: %1, für %2.</translation>
    </message>
    <message>
        <source>Take the steps: %1.</source>
        <translation>Führen Sie die Schritte aus: %1.</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>Each student gets a variant of this sheet, so a copy needs the student’s name.</source>
        <translation>Jede Person erhält eine Variante dieses Blatts, daher braucht eine Kopie den Namen der Person.</translation>
    </message>
    <message>
        <source>Without sample words, Check will look only at the form. These problems have none: %1.</source>
        <translation>Ohne Beispielwörter achtet „Prüfen“ nur auf die Form. Diese Aufgaben haben keine: %1.</translation>
    </message>
    <message>
        <source>Variants need a finite automaton that the student is shown, or a word between backticks in the reference and in the task, as in (a|b)*`abb`.</source>
        <translation>Varianten brauchen einen endlichen Automaten, der den Studierenden gezeigt wird, oder ein Wort zwischen Backticks in der Musterlösung und in der Aufgabenstellung, wie in (a|b)*`abb`.</translation>
    </message>
    <message>
        <source>`%1` varies in the reference, so it must stand between backticks in the task too.</source>
        <translation>`%1` variiert in der Musterlösung und muss daher auch in der Aufgabenstellung zwischen Backticks stehen.</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>In %1 gespeichert.</translation>
    </message>
    <message>
        <source>A variant for each student</source>
        <translation>Eine Variante für jede Person</translation>
    </message>
    <message>
        <source>Paste the students’ names, one on each line, as Moodle or Canvas has them.</source>
        <translation>Fügen Sie die Namen der Studierenden ein, einen pro Zeile, so wie sie in Moodle oder Canvas stehen.</translation>
    </message>
    <message>
        <source>Folder for the copies</source>
        <translation>Ordner für die Kopien</translation>
    </message>
    <message>
        <source>Save a student’s copy</source>
        <translation>Kopie für Studierende speichern</translation>
    </message>
    <message>
        <source>%1 for students</source>
        <translation>%1 für Studierende</translation>
    </message>
    <message>
        <source>That is your own file, with the references. Give the copy another name.</source>
        <translation>Das ist Ihre eigene Datei mit den Musterlösungen. Geben Sie der Kopie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 with solutions</source>
        <translation>%1 mit Lösungen</translation>
    </message>
    <message>
        <source>The tab “%1”</source>
        <translation>Der Tab „%1“</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Wie bisher</translation>
    </message>
    <message>
        <source>This is what your students will see. For practice, hand this file out. For marks, choose Learn ▸ Homework ▸ Save a student’s copy.</source>
        <translation>Das sehen Ihre Studierenden. Zum Üben geben Sie diese Datei aus. Soll bewertet werden, wählen Sie Lernen ▸ Hausaufgaben ▸ Kopie für Studierende speichern.</translation>
    </message>
    <message>
        <source>Add a problem</source>
        <translation>Aufgabe hinzufügen</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Fresh problems</source>
        <translation>Neue Übungsaufgaben</translation>
    </message>
    <message>
        <source>Exercises and sheets</source>
        <translation>Aufgaben und Blätter</translation>
    </message>
    <message>
        <source>Remove the problem</source>
        <translation>Aufgabe entfernen</translation>
    </message>
    <message>
        <source>Move the problem</source>
        <translation>Aufgabe verschieben</translation>
    </message>
    <message>
        <source>Title of the sheet</source>
        <translation>Titel des Blatts</translation>
    </message>
    <message>
        <source>This exercise has switched that command off.</source>
        <translation>Diese Aufgabe hat den Befehl abgeschaltet.</translation>
    </message>
    <message>
        <source>There are no names of students.</source>
        <translation>Es sind keine Namen von Studierenden angegeben.</translation>
    </message>
    <message numerus="yes">
        <source>With %Ln state(s), it is too large for this page.</source>
        <translation>
            <numerusform>Mit %Ln Zustand ist der Automat zu groß für diese Seite.</numerusform>
            <numerusform>Mit %Ln Zuständen ist der Automat zu groß für diese Seite.</numerusform>
        </translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Your answer, from %1:</source>
        <translation>Ihre Antwort, aus %1:</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Hausaufgaben</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s).</source>
        <translation>
            <numerusform>%n Zug.</numerusform>
            <numerusform>%n Züge.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;New sheet</source>
        <translation>&amp;Neues Blatt</translation>
    </message>
    <message>
        <source>&amp;Homework</source>
        <translation>&amp;Hausaufgaben</translation>
    </message>
    <message>
        <source>&amp;Add a problem…</source>
        <translation>&amp;Aufgabe hinzufügen…</translation>
    </message>
    <message>
        <source>Add problems from &amp;files…</source>
        <translation>Aufgaben aus &amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Move the problem &amp;earlier</source>
        <translation>Aufgabe nach &amp;vorn verschieben</translation>
    </message>
    <message>
        <source>Move the problem &amp;later</source>
        <translation>Aufgabe nach h&amp;inten verschieben</translation>
    </message>
    <message>
        <source>&amp;Remove the problem</source>
        <translation>Aufgabe &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Title of the sheet…</source>
        <translation>&amp;Titel des Blatts…</translation>
    </message>
    <message>
        <source>Save a student’s &amp;copy…</source>
        <translation>&amp;Kopie für Studierende speichern…</translation>
    </message>
    <message>
        <source>Export as &amp;PDF…</source>
        <translation>Als &amp;PDF exportieren…</translation>
    </message>
    <message>
        <source>Export as PDF with &amp;solutions…</source>
        <translation>Als PDF mit &amp;Lösungen exportieren…</translation>
    </message>
    <message>
        <source>Mark the files of a class by this sheet, exercise or language</source>
        <translation>Die Dateien eines Kurses nach diesem Blatt, dieser Aufgabe oder dieser Sprache bewerten</translation>
    </message>
    <message>
        <source>&amp;Fresh problems</source>
        <translation>&amp;Neue Übungsaufgaben</translation>
    </message>
    <message>
        <source>Save the grades</source>
        <translation>Bewertungen speichern</translation>
    </message>
    <message>
        <source>Folder for the feedback</source>
        <translation>Ordner für das Feedback</translation>
    </message>
    <message>
        <source>gradebook</source>
        <translation>Notenliste</translation>
    </message>
    <message>
        <source>Moodle’s grading worksheet</source>
        <translation>Moodles Bewertungstabelle</translation>
    </message>
    <message>
        <source>%1 (filled in)</source>
        <translation>%1 (ausgefüllt)</translation>
    </message>
    <message>
        <source>grades</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>The picture of a task must be a PNG or a JPEG file of at most %1 MiB.</source>
        <translation>Das Bild einer Aufgabenstellung muss eine PNG- oder JPEG-Datei von höchstens %1 MiB sein.</translation>
    </message>
    <message>
        <source>Not answered: %L1.</source>
        <translation>Nicht beantwortet: %L1.</translation>
    </message>
    <message>
        <source>Files not counted: %L1.</source>
        <translation>Nicht gewertete Dateien: %L1.</translation>
    </message>
    <message>
        <source>Your teacher has set this mark.</source>
        <translation>Diese Punkte hat die Lehrkraft vergeben.</translation>
    </message>
    <message>
        <source>From your teacher: %1</source>
        <translation>Von der Lehrkraft: %1</translation>
    </message>
    <message>
        <source>Click %1, and see how it comes to be accepted. Either a step is wrong, or it should not be accepted where it ends.</source>
        <translation>Auf %1 klicken und verfolgen, wie es akzeptiert wird. Entweder ist ein Schritt falsch, oder es dürfte dort, wo es endet, nicht akzeptiert werden.</translation>
    </message>
    <message numerus="yes">
        <source>%n word(s) wrongly listed.</source>
        <translation>
            <numerusform>%n Wort steht in der falschen Liste.</numerusform>
            <numerusform>%n Wörter stehen in der falschen Liste.</numerusform>
        </translation>
    </message>
    <message>
        <source>This command needs %1, which could not be started.</source>
        <translation>Dieser Befehl braucht %1, das nicht gestartet werden konnte.</translation>
    </message>
    <message>
        <source>A transition is a source, a formula and a target, with spaces between them.</source>
        <translation>Ein Übergang besteht aus Quelle, Formel und Ziel, mit Leerzeichen dazwischen.</translation>
    </message>
    <message>
        <source>The file is of the type %1. Only @NFA-explicit, @NFA-bits and @NFA can be read.</source>
        <translation>Die Datei ist vom Typ %1. Nur @NFA-explicit, @NFA-bits und @NFA können gelesen werden.</translation>
    </message>
    <message>
        <source>Reduced by simulation</source>
        <translation>Durch Simulation reduziert</translation>
    </message>
    <message numerus="yes">
        <source>A state that can answer every move of another makes it needless beside it. That leaves %n state(s).</source>
        <translation>
            <numerusform>Ein Zustand, der jeden Zug eines anderen beantworten kann, macht diesen neben sich überflüssig. Es bleibt %n Zustand.</numerusform>
            <numerusform>Ein Zustand, der jeden Zug eines anderen beantworten kann, macht diesen neben sich überflüssig. Es bleiben %n Zustände.</numerusform>
        </translation>
    </message>
    <message>
        <source>Reduce further by simulation</source>
        <translation>Durch Simulation weiter reduzieren</translation>
    </message>
    <message>
        <source>“%1” is no formula of variables, !, &amp; and |.</source>
        <translation>„%1“ ist keine Formel aus Variablen, !, &amp; und |.</translation>
    </message>
    <message>
        <source>These files of an earlier export are still there: %1.</source>
        <translation>Diese Dateien eines früheren Exports sind noch da: %1.</translation>
    </message>
    <message>
        <source>A frame has at most 64 million pixels, so the scale is %L1.</source>
        <translation>Ein Bild hat höchstens 64 Millionen Pixel, daher ist der Maßstab %L1.</translation>
    </message>
    <message>
        <source>An editor for automata and grammars. nerode-cli computes with them without a window.</source>
        <translation>Ein Editor für Automaten und Grammatiken. nerode-cli rechnet mit ihnen ohne Fenster.</translation>
    </message>
    <message>
        <source>Similar commands: %1.</source>
        <translation>Ähnliche Befehle: %1.</translation>
    </message>
    <message>
        <source>There is no such file. If this is an expression, put re: before it.</source>
        <translation>Diese Datei gibt es nicht. Wenn dies ein Ausdruck ist, setzen Sie re: davor.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>The changed marks in %1 count only with --marks.</source>
        <translation>Die geänderten Punkte in %1 zählen nur mit --marks.</translation>
    </message>
    <message>
        <source>This picture holds no automaton. Only those do that Nerode has exported with their automaton embedded.</source>
        <translation>Dieses Bild enthält keinen Automaten. Das tun nur Bilder, die Nerode mit eingebettetem Automaten exportiert hat.</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Umformen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Grammatiken</translation>
    </message>
    <message>
        <source>What students are shown is itself a right answer. Demand a form that it does not have, such as a minimal DFA.</source>
        <translation>Was den Studierenden gezeigt wird, ist selbst eine richtige Antwort. Verlangen Sie eine Form, die es nicht hat, etwa einen minimalen DEA.</translation>
    </message>
    <message>
        <source>The others are under “Conflicts”.</source>
        <translation>Die übrigen stehen unter „Konflikte“.</translation>
    </message>
</context>
<context>
    <name>nerode::TransitionTableModel</name>
    <message>
        <source>Initial</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Toggle initial</source>
        <translation>Startzustand umschalten</translation>
    </message>
    <message>
        <source>Toggle final</source>
        <translation>Endzustand umschalten</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Type a name to add a state</source>
        <translation>Namen eingeben, um einen Zustand hinzuzufügen</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Ein Zustand braucht einen Namen.</translation>
    </message>
    <message>
        <source>Another state is named %1.</source>
        <translation>Ein anderer Zustand heißt bereits %1.</translation>
    </message>
    <message>
        <source>Add state</source>
        <translation>Zustand hinzufügen</translation>
    </message>
    <message>
        <source>Edit transitions</source>
        <translation>Übergänge bearbeiten</translation>
    </message>
    <message>
        <source>A table of more than %L1 states cannot be sorted.</source>
        <translation>Eine Tabelle mit mehr als %L1 Zuständen lässt sich nicht sortieren.</translation>
    </message>
</context>
<context>
    <name>nerode::Transport</name>
    <message>
        <source>First step (Home)</source>
        <translation>Erster Schritt (Pos1)</translation>
    </message>
    <message>
        <source>Step back (←)</source>
        <translation>Schritt zurück (←)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Next step (→)</source>
        <translation>Nächster Schritt (→)</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>Letzter Schritt (Ende)</translation>
    </message>
</context>
<context>
    <name>nerode::VerdictChip</name>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>%1, but it has a fault</source>
        <translation>%1, aber mit einem Fehler</translation>
    </message>
    <message>
        <source>? Undecided</source>
        <translation>? Unentschieden</translation>
    </message>
    <message numerus="yes">
        <source>? Undecided after %Ln step(s)</source>
        <translation>
            <numerusform>? Unentschieden nach %Ln Schritt</numerusform>
            <numerusform>? Unentschieden nach %Ln Schritten</numerusform>
        </translation>
    </message>
    <message>
        <source>✗ Loops</source>
        <translation>✗ Endlosschleife</translation>
    </message>
    <message>
        <source>✓ As expected</source>
        <translation>✓ Wie erwartet</translation>
    </message>
    <message>
        <source>✗ Not as expected</source>
        <translation>✗ Nicht wie erwartet</translation>
    </message>
    <message>
        <source>✓ Read to the end</source>
        <translation>✓ Ganz gelesen</translation>
    </message>
    <message>
        <source>✗ Stuck</source>
        <translation>✗ Steckt fest</translation>
    </message>
    <message>
        <source>✓ Accepted</source>
        <translation>✓ Akzeptiert</translation>
    </message>
    <message>
        <source>✗ Rejected</source>
        <translation>✗ Verworfen</translation>
    </message>
</context>
<context>
    <name>nerode::WalkthroughPage</name>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Let me try</source>
        <translation>Selbst üben</translation>
    </message>
    <message>
        <source>Apply result</source>
        <translation>Ergebnis übernehmen</translation>
    </message>
    <message>
        <source>Put the result into the editor</source>
        <translation>Das Ergebnis in den Editor übernehmen</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Antwort zeigen</translation>
    </message>
    <message>
        <source>Export steps…</source>
        <translation>Schritte exportieren…</translation>
    </message>
    <message>
        <source>Take the next steps yourself</source>
        <translation>Die nächsten Schritte selbst ausführen</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · Esc goes back to the editor</source>
        <translation>← → Schritt · Umschalt+← → Hauptschritte · F5 präsentiert · Leertaste spielt ab · Esc führt zurück zum Editor</translation>
    </message>
    <message>
        <source>← → step · Shift+← → key steps · F5 presents · Space plays · hover over a state to see where it comes from · Esc goes back to the editor</source>
        <translation>← → Schritt · Umschalt+← → Hauptschritte · F5 präsentiert · Leertaste spielt ab · Zeigen auf einen Zustand verrät seine Herkunft · Esc führt zurück zum Editor</translation>
    </message>
    <message>
        <source>Key steps</source>
        <translation>Hauptschritte</translation>
    </message>
    <message numerus="yes">
        <source>Stop only at the %n step(s) in which something comes, goes or splits</source>
        <translation>
            <numerusform>Nur bei %n Schritt anhalten, in dem etwas hinzukommt, wegfällt oder sich teilt</numerusform>
            <numerusform>Nur bei den %n Schritten anhalten, in denen etwas hinzukommt, wegfällt oder sich teilt</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WholeRunPane</name>
    <message>
        <source>✓ accepts
✗ dies
= joins another</source>
        <translation>✓ akzeptiert
✗ scheitert
= mündet ein</translation>
    </message>
    <message>
        <source>… goes on
Click to follow
a branch</source>
        <translation>… geht weiter
Klicken, um einem
Zweig zu folgen</translation>
    </message>
</context>
<context>
    <name>nerode::WordChips</name>
    <message numerus="yes">
        <source>Run this word of %Ln symbol(s)</source>
        <translation>
            <numerusform>Lauf auf diesem Wort aus %Ln Symbol</numerusform>
            <numerusform>Lauf auf diesem Wort aus %Ln Symbolen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>nerode::WordTrial</name>
    <message>
        <source>Keep as tests</source>
        <translation>Als Tests behalten</translation>
    </message>
    <message>
        <source>Words that were run</source>
        <translation>Ausgeführte Wörter</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>From now on, expect these verdicts</source>
        <translation>Von nun an diese Ergebnisse erwarten</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>akzeptiert</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>unentschieden</translation>
    </message>
    <message>
        <source>%L1 of %L2 accepted</source>
        <translation>%L1 von %L2 akzeptiert</translation>
    </message>
</context>
<context>
    <name>nerode::WordsPage</name>
    <message>
        <source>Words in the language</source>
        <translation>Wörter in der Sprache</translation>
    </message>
    <message>
        <source>Words that are not in it</source>
        <translation>Wörter, die nicht darin liegen</translation>
    </message>
    <message>
        <source>Put commas between the words. The empty word is ε, or \e.</source>
        <translation>Trennen Sie die Wörter durch Kommas. Das leere Wort ist ε oder \e.</translation>
    </message>
</context>
<context>
    <name>nerode::Workspace</name>
    <message>
        <source>Open tabs</source>
        <translation>Offene Tabs</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>untitled %1</source>
        <translation>Unbenannt %1</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Tab schließen</translation>
    </message>
</context>
</TS>
