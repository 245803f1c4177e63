<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<extra-origin>Model-translated. No native speaker has reviewed it.</extra-origin>
<context>
<name>LinearGuides</name>
<message><source>{text} is ambiguous. Choose: {names}.</source><translation>{text} ist mehrdeutig. Zur Wahl: {names}.</translation></message>
<message><source>{miss} One of your catalogs could not be read: {problem}</source><translation>{miss} Einer Ihrer Kataloge war nicht lesbar: {problem}</translation></message>
<message><source>The options of {part} cannot be changed without its table. Load that catalog.</source><translation>Die Optionen von {part} lassen sich ohne seine Tabelle nicht ändern. Laden Sie diesen Katalog.</translation></message>
<message><source>{part} ({source}) is in no catalog here. The data in the document is used.</source><translation>{part} ({source}) steht hier in keinem Katalog. Es gelten die Daten im Dokument.</translation></message>
<message><source>{path} is no path. Give that of a CSV file.</source><translation>{path} ist kein Pfad. Geben Sie den einer CSV-Datei an.</translation></message>
<message><source>This column needs a fitting unit in its header, as in '{header}'.</source><translation>Diese Spalte braucht eine passende Einheit in der Überschrift, wie in '{header}'.</translation></message>
<message><source>This column holds text. Remove its unit.</source><translation>Diese Spalte enthält Text. Entfernen Sie die Einheit.</translation></message>
<message><source>No such column is known, so its values would be ignored. Remove it, or rename it, perhaps to {names}.</source><translation>Diese Spalte ist unbekannt, ihre Werte blieben unbeachtet. Entfernen Sie sie oder benennen Sie sie um, etwa in {names}.</translation></message>
<message><source>{text} is no designation. Give one such as 'LM8UU'.</source><translation>{text} ist keine Bezeichnung. Beispiel: 'LM8UU'.</translation></message>
<message><source>In {text} the comma is ambiguous. Drop it, or write a point.</source><translation>In {text} ist das Komma mehrdeutig. Lassen Sie es weg oder schreiben Sie einen Punkt.</translation></message>
<message><source>{text} is not in the catalog. {part} is offered with {options}. Near matches: {names}.</source><translation>{text} steht nicht im Katalog. {part} gibt es mit {options}. Ähnlich: {names}.</translation></message>
<message><source>{text} is not in the catalog. Near matches: {names}.</source><translation>{text} steht nicht im Katalog. Ähnlich: {names}.</translation></message>
<message><source>{text} is not in the catalog. Give a designation such as 'LM8UU' or 'MGN12H', or load a catalog of your own.</source><translation>{text} steht nicht im Katalog. Geben Sie eine Bezeichnung wie 'LM8UU' oder 'MGN12H' an oder laden Sie einen eigenen Katalog.</translation></message>
<message><source>{unit} is not a known unit. Use one such as mm, in, N, kN, kgf, lbf, N m or kg; a column of text has no brackets.</source><translation>{unit} ist keine bekannte Einheit. Möglich sind etwa mm, in, N, kN, kgf, lbf, N m oder kg; eine Textspalte hat keine Klammern.</translation></message>
<message><source>{part} has no row of holes, so leave out the end distance.</source><translation>{part} hat keine Lochreihe. Lassen Sie den Endabstand weg.</translation></message>
<message><source>{part} cannot have an end distance of {distance:g} mm. Choose {least:g} to {most:g} mm, or 0 for the maker's default.</source><translation>{part} kann keinen Endabstand von {distance:g} mm haben. Wählen Sie {least:g} bis {most:g} mm, oder 0 für die Vorgabe des Herstellers.</translation></message>
<message><source>{part} is already in row {row} of {file}. Remove or rename one.</source><translation>{part} steht schon in Zeile {row} von {file}. Entfernen Sie einen Eintrag oder benennen Sie ihn um.</translation></message>
<message><source>{part} with {option} {code} is offered only with {other} {codes}.</source><translation>{part} mit {option} {code} gibt es nur mit {other} {codes}.</translation></message>
<message><source>{part} has no option '{option}'. Its options are: {options}.</source><translation>{part} hat keine Option '{option}'. Optionen: {options}.</translation></message>
<message><source>none</source><translation>ohne</translation></message>
<message><source>{part} is not offered with {option} {code}. Choose one of: {codes}.</source><translation>{part} gibt es nicht mit {option} {code}. Zur Wahl: {codes}.</translation></message>
<message><source>It needs an option and a code.</source><translation>Option und Code sind nötig.</translation></message>
<message><source>{cell} is no size, nor a range such as 12..40.</source><translation>{cell} ist weder eine Baugröße noch ein Bereich wie 12..40.</translation></message>
<message><source>{part} is not cut to length, so leave out the length.</source><translation>{part} wird nicht abgelängt. Lassen Sie die Länge weg.</translation></message>
<message><source>{part} cannot be {length:g} mm long. Choose {least:g} to {most:g} mm.</source><translation>{part} kann nicht {length:g} mm lang sein. Wählen Sie {least:g} bis {most:g} mm.</translation></message>
<message><source>A template names '{name}', which is no column or option.</source><translation>Eine Vorlage nennt '{name}', das weder Spalte noch Option ist.</translation></message>
<message><source>This is required. Fill it in, or add the column.</source><translation>Diese Angabe ist nötig. Tragen Sie sie ein oder ergänzen Sie die Spalte.</translation></message>
<message><source>{cell} is not a number.</source><translation>{cell} ist keine Zahl.</translation></message>
<message><source>This must be greater than zero.</source><translation>Der Wert muss größer als null sein.</translation></message>
<message><source>{cell} is not possible here. Use one of: {allowed}.</source><translation>{cell} ist hier nicht möglich. Zur Wahl: {allowed}.</translation></message>
<message><source>{cell} is neither yes nor no.</source><translation>{cell} ist weder yes noch no.</translation></message>
<message><source>{file}: {problem}</source><translation>{file}: {problem}</translation></message>
<message><source>{file}, row {row}: {problem}</source><translation>{file}, Zeile {row}: {problem}</translation></message>
<message><source>{file}, row {row}, column '{column}': {problem}</source><translation>{file}, Zeile {row}, Spalte '{column}': {problem}</translation></message>
<message><source>This is a workbook. Save its sheet as CSV.</source><translation>Dies ist eine Arbeitsmappe. Speichern Sie das Blatt als CSV.</translation></message>
<message><source>This is not readable text. Save it as CSV in UTF-8.</source><translation>Dies ist kein lesbarer Text. Speichern Sie als CSV in UTF-8.</translation></message>
<message><source>This is not CSV ({cause}). Check its quotes.</source><translation>Dies ist kein CSV ({cause}). Prüfen Sie die Anführungszeichen.</translation></message>
<message><source>There is no such file. Check the path.</source><translation>Die Datei gibt es nicht. Prüfen Sie den Pfad.</translation></message>
<message><source>A catalog file may hold {limit:g} MB at most. Split it.</source><translation>Eine Katalogdatei darf höchstens {limit:g} MB groß sein. Teilen Sie sie.</translation></message>
<message><source>It cannot be read ({cause}).</source><translation>Die Datei ist nicht lesbar ({cause}).</translation></message>
<message><source>{part} is not a slide with known parts. Its catalog row needs {columns}.</source><translation>{part} ist kein Schlitten mit bekannten Teilen. Seine Katalogzeile braucht {columns}.</translation></message>
<message><source>A part's stored data is damaged ({cause}). Set its designation again.</source><translation>Die gespeicherten Daten eines Teils sind beschädigt ({cause}). Setzen Sie seine Bezeichnung neu.</translation></message>
<message><source>{part}: {name} is {stored} in the document and {current} in the catalog ({source}).</source><translation>{part}: {name} ist {stored} im Dokument und {current} im Katalog ({source}).</translation></message>
<message><source>not given</source><translation>nicht angegeben</translation></message>
<message><source>{cell} may have a decimal mark or a thousands separator. Write {whole} or {fraction}.</source><translation>{cell} kann ein Dezimal- oder ein Tausenderzeichen enthalten. Schreiben Sie {whole} oder {fraction}.</translation></message>
<message><source>{cell} is not a number in the header's unit.</source><translation>{cell} ist keine Zahl in der Einheit der Überschrift.</translation></message>
<message><source>A catalog file may hold {rows} rows and {columns} columns at most. Split it.</source><translation>Eine Katalogdatei darf höchstens {rows} Zeilen und {columns} Spalten haben. Teilen Sie sie.</translation></message>
<message><source>No row has the column {names}. Add a header row.</source><translation>Keine Zeile hat die Spalte {names}. Ergänzen Sie eine Kopfzeile.</translation></message>
<message><source>This column appears twice. Remove one.</source><translation>Diese Spalte kommt zweimal vor. Entfernen Sie eine.</translation></message>
<message><source>It has {cells} cells under {columns} headers. Give every column a cell, and quote cells that contain {delimiter!r}.</source><translation>{cells} Zellen stehen unter {columns} Überschriften. Geben Sie jeder Spalte eine Zelle und setzen Sie Zellen mit {delimiter!r} in Anführungszeichen.</translation></message>
<message><source>{cell} stands under no header. Add one.</source><translation>{cell} steht unter keiner Überschrift. Ergänzen Sie eine.</translation></message>
<message><source>It has no rows. Add one for each size.</source><translation>Die Tabelle hat keine Zeilen. Ergänzen Sie eine je Baugröße.</translation></message>
<message><source>Name Schaeffler's series: KH, KN-B, KS, KB or PAB.</source><translation>Nennen Sie die Schaeffler-Baureihe: KH, KN-B, KS, KB oder PAB.</translation></message>
<message><source>This is negative or far too large.</source><translation>Der Wert ist negativ oder viel zu groß.</translation></message>
<message><source>Give a designation of up to 100 characters.</source><translation>Geben Sie eine Bezeichnung mit bis zu 100 Zeichen an.</translation></message>
<message><source>{part} would be taken for the built-in {other} of {maker}. Put your maker's name in front of it, or remove the row.</source><translation>{part} würde mit dem mitgelieferten {other} von {maker} verwechselt. Stellen Sie den Namen Ihres Herstellers voran oder entfernen Sie die Zeile.</translation></message>
<message><source>No option table offers this code for this row.</source><translation>Keine Optionstabelle bietet diesen Code für diese Zeile an.</translation></message>
<message><source>This must be less than {other}.</source><translation>Der Wert muss kleiner als {other} sein.</translation></message>
<message><source>This must be 1 mm or more, or else empty.</source><translation>Der Wert muss mindestens 1 mm betragen oder leer sein.</translation></message>
<message><source>{distance:g} km is no rating distance; makers use 50 or 100 km. Check the unit.</source><translation>{distance:g} km ist keine Bezugsstrecke; üblich sind 50 oder 100 km. Prüfen Sie die Einheit.</translation></message>
<message><source>This must not exceed {other}.</source><translation>Der Wert darf {other} nicht übersteigen.</translation></message>
<message><source>The {rules} rules do not rate this kind.</source><translation>Die Regeln {rules} gelten nicht für diese Bauart.</translation></message>
<message><source>Give a fraction of C, such as 0.02.</source><translation>Geben Sie einen Bruchteil von C an, etwa 0.02.</translation></message>
<message><source>Where the slide was when the axis's points were last moved with it</source><translation>Wo der Schlitten stand, als die Punkte der Achse zuletzt mitbewegt wurden</translation></message>
<message><source>In km; inf if it is unbounded, 0 if there is no figure</source><translation>In km; inf, wenn unbegrenzt; 0, wenn es keinen Wert gibt</translation></message>
<message><source>inf if it is unbounded, 0 if there is no figure</source><translation>inf, wenn unbegrenzt; 0, wenn es keinen Wert gibt</translation></message>
<message><source>inf without a load, 0 if there is no figure</source><translation>inf ohne Last; 0, wenn es keinen Wert gibt</translation></message>
<message><source>pass, marginal, fail or not checked</source><translation>pass (bestanden), marginal (knapp), fail (nicht bestanden) oder not checked (ungeprüft)</translation></message>
<message><source>In kg; 0 if it is not known, which fails the axis</source><translation>In kg; 0, wenn unbekannt, womit die Achse nicht besteht</translation></message>
<message><source>Errors, warnings and assumptions</source><translation>Fehler, Warnungen und Annahmen</translation></message>
<message><source>The axis in this table</source><translation>Die Achse in dieser Tabelle</translation></message>
<message><source>No document is open. Open one first.</source><translation>Kein Dokument ist offen. Öffnen Sie zuerst eines.</translation></message>
<message><source>Expected an open document, but got {got}.</source><translation>Erwartet war ein offenes Dokument, nicht {got}.</translation></message>
<message><source>{name} must be an object of an open document, not {got}.</source><translation>{name} muss ein Objekt eines offenen Dokuments sein, nicht {got}.</translation></message>
<message><source>{name} is not an axis. Make one with add_axis.</source><translation>{name} ist keine Achse. Erzeugen Sie eine mit add_axis.</translation></message>
<message><source>{name} holds no part '{path}'.</source><translation>{name} enthält kein Teil '{path}'.</translation></message>
<message><source>{name} is in another document. Link it into {document}, and pass the link.</source><translation>{name} liegt in einem anderen Dokument. Verknüpfen Sie es in {document} und übergeben Sie die Verknüpfung.</translation></message>
<message><source>{name} cannot be {got}. Choose one of: {choices}.</source><translation>{name} kann nicht {got} sein. Zur Wahl: {choices}.</translation></message>
<message><source>{name} must be a line of text, not {got}.</source><translation>{name} muss eine Textzeile sein, nicht {got}.</translation></message>
<message><source>{name} must be a whole number from 1 to {most}, not {got}.</source><translation>{name} muss eine ganze Zahl von 1 bis {most} sein, nicht {got}.</translation></message>
<message><source>a deleted object</source><translation>ein gelöschtes Objekt</translation></message>
<message><source>Its forces, added masses, outside supports and the moves of its duty cycle</source><translation>Ihre Kräfte, Zusatzmassen, äußeren Stützen und die Fahrten ihres Zyklus</translation></message>
<message><source>The rows that the bill of materials fills</source><translation>Die Zeilen, die die Stückliste füllt</translation></message>
<message><source>Bill of materials</source><translation>Stückliste</translation></message>
<message><source>The document has no axis.</source><translation>Das Dokument hat keine Achse.</translation></message>
<message><source>path must be the name of a file.</source><translation>path muss ein Dateiname sein.</translation></message>
<message><source>An axis can have {most} bearings, not {count}.</source><translation>Eine Achse kann {most} Lager haben, nicht {count}.</translation></message>
<message><source>{name} belongs to no axis, so it is not checked.</source><translation>{name} gehört zu keiner Achse und wird daher nicht geprüft.</translation></message>
<message><source>Add it to an axis's bearings.</source><translation>Fügen Sie es den Lagern einer Achse hinzu.</translation></message>
<message><source>The axis is rated without these parts, which were deleted: {names}.</source><translation>Die Achse wird ohne diese gelöschten Teile berechnet: {names}.</translation></message>
<message><source>Choose the axis's parts again, or empty its list DeletedParts.</source><translation>Wählen Sie die Teile der Achse neu oder leeren Sie ihre Liste DeletedParts.</translation></message>
<message><source>{name} could not be recomputed, so the model is out of date: {cause}</source><translation>{name} ließ sich nicht neu berechnen, das Modell ist daher veraltet: {cause}</translation></message>
<message><source>Mend that object and recompute.</source><translation>Korrigieren Sie das Objekt und berechnen Sie neu.</translation></message>
<message><source>The moving parts hold both the bearings and {names}. The bearings are taken to move, and those parts to stand still.</source><translation>Die bewegten Teile enthalten die Lager und auch {names}. Die Lager gelten als bewegt, jene Teile als feststehend.</translation></message>
<message><source>Take whichever stands still out of the moving parts.</source><translation>Nehmen Sie das Feststehende aus den bewegten Teilen heraus.</translation></message>
<message><source>{axis} has some of the same bearings. The two axes are rated apart, and their loads are not added.</source><translation>{axis} hat zum Teil dieselben Lager. Beide Achsen werden getrennt berechnet, ihre Lasten nicht addiert.</translation></message>
<message><source>Give each bearing to one axis, with a duty cycle for several load cases.</source><translation>Ordnen Sie jedes Lager einer Achse zu, mit einem Zyklus für mehrere Lastfälle.</translation></message>
<message><source>The axis has no moving parts, forces or added masses.</source><translation>Die Achse hat keine bewegten Teile, Kräfte oder Zusatzmassen.</translation></message>
<message><source>Choose the parts that move with the bearings.</source><translation>Wählen Sie die Teile, die sich mit den Lagern bewegen.</translation></message>
<message><source>{name} is called {wanted}, but still has the data of {stored}.</source><translation>{name} heißt {wanted}, hat aber noch die Daten von {stored}.</translation></message>
<message><source>Recompute, or adopt the part again under its new designation.</source><translation>Berechnen Sie neu oder übernehmen Sie das Teil unter der neuen Bezeichnung.</translation></message>
<message><source>The data stored in the document counts. To take today's, choose the part again.</source><translation>Es gelten die Daten im Dokument. Für die heutigen wählen Sie das Teil erneut.</translation></message>
<message><source>{name} is not a drawing page.</source><translation>{name} ist kein Zeichnungsblatt.</translation></message>
<message><source>Put the results on a drawing</source><translation>Ergebnisse auf Zeichnung setzen</translation></message>
<message><source>Add an axis</source><translation>Achse hinzufügen</translation></message>
<message><source>Change an axis</source><translation>Achse ändern</translation></message>
<message><source>An axis needs at least one bearing.</source><translation>Eine Achse braucht mindestens ein Lager.</translation></message>
<message><source>{name} is not a bearing. Insert one from the catalog, or adopt this geometry first.</source><translation>{name} ist kein Lager. Fügen Sie eines aus dem Katalog ein oder übernehmen Sie zuerst diese Geometrie.</translation></message>
<message><source>{name} holds or carries {axis}, so it cannot also move with it.</source><translation>{name} enthält oder trägt {axis} und kann daher nicht auch von ihr bewegt werden.</translation></message>
<message><source>Adopt a part</source><translation>Teil übernehmen</translation></message>
<message><source>Set a mass</source><translation>Masse festlegen</translation></message>
<message><source>Clear a mass</source><translation>Masse entfernen</translation></message>
<message><source>The parts to be screwed on</source><translation>Die anzuschraubenden Teile</translation></message>
<message><source>The part that is drilled</source><translation>Das Teil, das gebohrt wird</translation></message>
<message><source>The plate of {name} was deleted.</source><translation>Die Platte von {name} wurde gelöscht.</translation></message>
<message><source>{name} cannot be drilled. Choose a solid or a Body of your own, not a link or a catalog part.</source><translation>{name} lässt sich nicht bohren. Wählen Sie einen eigenen Volumenkörper oder Körper, keine Verknüpfung und kein Katalogteil.</translation></message>
<message><source>Transfer holes</source><translation>Bohrungen übertragen</translation></message>
<message><source>No mounting hole of these parts points at {name}. Put it on their mounting faces.</source><translation>Keine Befestigungsbohrung dieser Teile zeigt auf {name}. Legen Sie es auf deren Montageflächen.</translation></message>
<message><source>{name} is not a catalog part.</source><translation>{name} ist kein Katalogteil.</translation></message>
<message><source>Give either 'at' or 'on', not both.</source><translation>Geben Sie 'at' oder 'on' an, nicht beides.</translation></message>
<message><source>A position is measured along a guide. Name the guide with 'on'.</source><translation>Eine Position wird entlang einer Führung gemessen. Nennen Sie die Führung mit 'on'.</translation></message>
<message><source>Insert a part</source><translation>Teil einfügen</translation></message>
<message><source>{name} was not inserted from the catalog. Use adopt for existing geometry.</source><translation>{name} stammt nicht aus dem Katalog. Verwenden Sie adopt für vorhandene Geometrie.</translation></message>
<message><source>{name} is on no guide, so it has no position.</source><translation>{name} sitzt auf keiner Führung und hat daher keine Position.</translation></message>
<message><source>Change a part</source><translation>Teil ändern</translation></message>
<message><source>{name} is not a single catalog part. Insert one, or adopt this geometry first.</source><translation>{name} ist kein einzelnes Katalogteil. Fügen Sie eines ein oder übernehmen Sie zuerst diese Geometrie.</translation></message>
<message><source>{part} is no bushing or unit, so it has no orientation.</source><translation>{part} ist weder Buchse noch Lagereinheit und hat daher keine Ausrichtung.</translation></message>
<message><source>{name} cannot hold parts. Choose a Part, Assembly or group.</source><translation>{name} kann keine Teile aufnehmen. Wählen Sie ein Part, eine Baugruppe oder eine Gruppe.</translation></message>
<message><source>{part} sits on no guide. Place it with 'at'.</source><translation>{part} sitzt auf keiner Führung. Platzieren Sie es mit 'at'.</translation></message>
<message><source>{part} sits on one guide. Pass just that as 'on'.</source><translation>{part} sitzt auf einer Führung. Übergeben Sie nur diese als 'on'.</translation></message>
<message><source>{part} sits on two shafts. Pass both as 'on'.</source><translation>{part} sitzt auf zwei Wellen. Übergeben Sie beide als 'on'.</translation></message>
<message><source>{name} is not a rail or a shaft.</source><translation>{name} ist weder Schiene noch Welle.</translation></message>
<message><source>{part} does not fit {name}: it needs the series {needs}, not {has}.</source><translation>{part} passt nicht zu {name}: Es braucht die Baureihe {needs}, nicht {has}.</translation></message>
<message><source>{part} needs its shafts {needed:g} mm apart, but they are {found:.1f} mm apart.</source><translation>{part} braucht {needed:g} mm Wellenabstand, vorhanden sind {found:.1f} mm.</translation></message>
<message><source>{guide} of {axis} lies on the moving {part}, but that axis is not counted as riding on this one.</source><translation>{guide} von {axis} liegt auf dem bewegten Teil {part}, doch jene Achse zählt nicht als mitfahrend.</translation></message>
<message><source>If it moves with this slide, add that axis to the moving parts.</source><translation>Wenn sie mit diesem Schlitten fährt, fügen Sie sie den bewegten Teilen hinzu.</translation></message>
<message><source>{part} has been made into {result}, which is not among the moving parts.</source><translation>Aus {part} ist {result} geworden, das nicht zu den bewegten Teilen gehört.</translation></message>
<message><source>Put the finished part in its place among the moving parts.</source><translation>Setzen Sie das fertige Teil an seine Stelle in den bewegten Teilen.</translation></message>
<message><source>{first} and {second} have the same mass and lie in the same place. Both count.</source><translation>{first} und {second} haben dieselbe Masse und liegen am selben Ort. Beide zählen.</translation></message>
<message><source>If one is a copy or the original of the other, take it out of the axis.</source><translation>Ist eines die Kopie oder das Original des anderen, nehmen Sie es aus der Achse.</translation></message>
<message><source>Add a force</source><translation>Kraft hinzufügen</translation></message>
<message><source>Add a mass</source><translation>Masse hinzufügen</translation></message>
<message><source>{name} must be a direction, not (0, 0, 0).</source><translation>{name} muss eine Richtung sein, nicht (0, 0, 0).</translation></message>
<message><source>Add a support</source><translation>Stütze hinzufügen</translation></message>
<message><source>moves must be a list of dictionaries.</source><translation>moves muss eine Liste von Dictionaries sein.</translation></message>
<message><source>A duty cycle can have {most} moves.</source><translation>Ein Zyklus kann {most} Fahrten haben.</translation></message>
<message><source>Set the duty cycle</source><translation>Zyklus festlegen</translation></message>
<message><source>Move {number} must be a dictionary with some of these keys: {keys}.</source><translation>Fahrt {number} muss ein Dictionary mit einigen dieser Schlüssel sein: {keys}.</translation></message>
<message><source>A move cannot be called '{name}': loads use that word already.</source><translation>Eine Fahrt kann nicht '{name}' heißen: Lasten verwenden dieses Wort schon.</translation></message>
<message><source>{name} needs a distance or a dwell.</source><translation>{name} braucht einen Weg oder eine Pause.</translation></message>
<message><source>{load} acts during '{move}', which this duty cycle lacks. Change or delete that load first.</source><translation>{load} wirkt während '{move}', was in diesem Zyklus fehlt. Ändern oder löschen Sie zuerst diese Last.</translation></message>
<message><source>Where it acts, as modelled</source><translation>Der Angriffspunkt, wie modelliert</translation></message>
<message><source>It acts in the middle of the bearings, not at Point</source><translation>Wirkt in der Mitte der Lager, nicht bei Point</translation></message>
<message><source>always, forward, backward, standstill, or the name of a move in the duty cycle</source><translation>always, forward, backward, standstill oder der Name einer Fahrt im Zyklus</translation></message>
<message><source>In N, along the global axes</source><translation>In N, entlang der globalen Achsen</translation></message>
<message><source>In N mm, about the global axes</source><translation>In N mm, um die globalen Achsen</translation></message>
<message><source>How it changes over each move</source><translation>Der Verlauf über jede Fahrt</translation></message>
<message><source>In kg</source><translation>In kg</translation></message>
<message><source>added to the axis</source><translation>der Achse hinzugefügt</translation></message>
<message><source>Along which it holds the slide, both ways</source><translation>In der sie den Schlitten hält, nach beiden Seiten</translation></message>
<message><source>By which loads refer to this move</source><translation>Mit dem Lasten auf diese Fahrt verweisen</translation></message>
<message><source>The travel; negative is backward</source><translation>Der Weg; negativ ist rückwärts</translation></message>
<message><source>The pause after the travel, in s</source><translation>Die Pause nach der Fahrt, in s</translation></message>
<message><source>0 takes the axis's own</source><translation>Bei 0 gilt der Wert der Achse</translation></message>
<message><source>These axes carry each other: {names}. Take the guides and bearings of the lower one out of the upper one's moving parts.</source><translation>Diese Achsen tragen einander: {names}. Nehmen Sie Führungen und Lager der unteren aus den bewegten Teilen der oberen heraus.</translation></message>
<message><source>More than {most} axes are stacked on {name}.</source><translation>Auf {name} sind mehr als {most} Achsen gestapelt.</translation></message>
<message><source>{name} is listed as a bearing, but is no catalog part.</source><translation>{name} ist als Lager eingetragen, ist aber kein Katalogteil.</translation></message>
<message><source>Adopt it, or list it among the moving parts.</source><translation>Übernehmen Sie es oder tragen Sie es bei den bewegten Teilen ein.</translation></message>
<message><source>The bearings of the slide</source><translation>Die Lager des Schlittens</translation></message>
<message><source>The parts that move with the bearings, and the axes that ride on them</source><translation>Die Teile, die sich mit den Lagern bewegen, und die darauf mitfahrenden Achsen</translation></message>
<message><source>Parts of this axis that were deleted. Empty the list if that was meant</source><translation>Gelöschte Teile dieser Achse. Leeren Sie die Liste, wenn das beabsichtigt war</translation></message>
<message><source>New axis</source><translation>Neue Achse</translation></message>
<message><source>{part} is not a carriage, bushing or unit.</source><translation>{part} ist weder Führungswagen noch Buchse noch Lagereinheit.</translation></message>
<message><source>No catalog has a guide for {part}.</source><translation>Kein Katalog hat eine Führung für {part}.</translation></message>
<message><source>{name} must be at least {least:g} mm, or the bearings overlap.</source><translation>{name} muss mindestens {least:g} mm betragen, sonst überschneiden sich die Lager.</translation></message>
<message><source>{part} runs on two shafts that are {spacing:g} mm apart.</source><translation>{part} läuft auf zwei Wellen im Abstand von {spacing:g} mm.</translation></message>
<message><source>The ordered length</source><translation>Die Bestelllänge</translation></message>
<message><source>From the start to the first hole; 0 leaves it to the maker's rule</source><translation>Vom Anfang bis zur ersten Bohrung; bei 0 gilt die Regel des Herstellers</translation></message>
<message><source>{part} is a set of parts. Insert it instead.</source><translation>{part} ist ein Satz von Teilen. Fügen Sie ihn stattdessen ein.</translation></message>
<message><source>One of the maker's options</source><translation>Eine der Optionen des Herstellers</translation></message>
<message><source>The axis cannot be rated. {cause}</source><translation>Die Achse lässt sich nicht berechnen. {cause}</translation></message>
<message><source>Repair</source><translation>Reparieren</translation></message>
<message><source>length</source><translation>Länge</translation></message>
<message><source>width</source><translation>Breite</translation></message>
<message><source>height</source><translation>Höhe</translation></message>
<message><source>diameter</source><translation>Durchmesser</translation></message>
<message><source>bore</source><translation>Bohrung</translation></message>
<message><source>{name} has no faces. Recompute it, or mend its link.</source><translation>{name} hat keine Flächen. Berechnen Sie es neu oder korrigieren Sie seine Verknüpfung.</translation></message>
<message><source>{name} is scaled, so it is no {part}.</source><translation>{name} ist skaliert und daher kein {part}.</translation></message>
<message><source>Set the link's scale to 1.</source><translation>Setzen Sie die Skalierung der Verknüpfung auf 1.</translation></message>
<message><source>{name} has changed since it was adopted, so its axis and middle are in doubt.</source><translation>{name} hat sich seit der Übernahme geändert; Achse und Mitte sind daher unsicher.</translation></message>
<message><source>Adopt it again.</source><translation>Übernehmen Sie es erneut.</translation></message>
<message><source>{name} has changed since it was adopted. Its axis, middle and length were found anew.</source><translation>{name} hat sich seit der Übernahme geändert. Achse, Mitte und Länge wurden neu ermittelt.</translation></message>
<message><source>Adopt it again to confirm them.</source><translation>Übernehmen Sie es erneut, um sie zu bestätigen.</translation></message>
<message><source>{name} is symmetric, so its mounting face is a guess.</source><translation>{name} ist symmetrisch; die Montagefläche ist daher nur vermutet.</translation></message>
<message><source>Adopt it again, and say which way is up.</source><translation>Übernehmen Sie es erneut und geben Sie an, wo oben ist.</translation></message>
<message><source>The {dimension} of {name} is {modelled} mm, but that of {part} is {printed} mm.</source><translation>{dimension} von {name}: {modelled} mm, bei {part} aber {printed} mm.</translation></message>
<message><source>Check the designation, and adopt the part again if it is another.</source><translation>Prüfen Sie die Bezeichnung und übernehmen Sie das Teil erneut, falls es ein anderes ist.</translation></message>
<message><source>{name} was made by Linear Guides. To change a part, edit its Designation.</source><translation>{name} wurde von Linear Guides erzeugt. Um ein Teil zu ändern, bearbeiten Sie Designation.</translation></message>
<message><source>{name} is an array. Adopt the part that it repeats.</source><translation>{name} ist eine Anordnung. Übernehmen Sie das Teil, das sie wiederholt.</translation></message>
<message><source>{part} is a set of parts. Adopt each of them.</source><translation>{part} ist ein Satz von Teilen. Übernehmen Sie jedes einzeln.</translation></message>
<message><source>{part} has a fixed length. Leave out length.</source><translation>{part} hat eine feste Länge. Lassen Sie length weg.</translation></message>
<message><source>{part} is no bushing. Leave out orientation.</source><translation>{part} ist keine Buchse. Lassen Sie orientation weg.</translation></message>
<message><source>orientation must be one of: {known}.</source><translation>orientation muss eines davon sein: {known}.</translation></message>
<message><source>up lies along axis. Give a direction across it.</source><translation>up liegt entlang axis. Geben Sie eine Richtung quer dazu an.</translation></message>
<message><source>{name} has no direction. Give one such as (0, 0, 1).</source><translation>{name} hat keine Richtung. Beispiel: (0, 0, 1).</translation></message>
<message><source>The catalog part's own frame in this object: X along the travel, Z up from the guide</source><translation>Das Koordinatensystem des Katalogteils in diesem Objekt: X in Fahrtrichtung, Z von der Führung nach oben</translation></message>
<message><source>What the geometry measured when it was adopted</source><translation>Die Maße der Geometrie bei der Übernahme</translation></message>
<message><source>{part} has lost its catalog data. Adopt it again.</source><translation>{part} hat seine Katalogdaten verloren. Übernehmen Sie es erneut.</translation></message>
<message><source>Give an object of an open document, such as doc.getObject('Box').</source><translation>Geben Sie ein Objekt eines offenen Dokuments an, etwa doc.getObject('Box').</translation></message>
<message><source>The parts lie in several documents ({names}). Link them into one.</source><translation>Die Teile liegen in mehreren Dokumenten ({names}). Verknüpfen Sie sie in einem.</translation></message>
<message><source>{part} links to an object or a document that is missing.</source><translation>{part} verweist auf ein Objekt oder Dokument, das fehlt.</translation></message>
<message><source>Put the linked file back, link it again, or take the part out of the axis.</source><translation>Legen Sie die verknüpfte Datei zurück, verknüpfen Sie neu oder nehmen Sie das Teil aus der Achse.</translation></message>
<message><source>{container} no longer holds {part}.</source><translation>{container} enthält {part} nicht mehr.</translation></message>
<message><source>Select the part again, or take it out of the axis.</source><translation>Wählen Sie das Teil erneut oder nehmen Sie es aus der Achse.</translation></message>
<message><source>{part} holds nothing that can be weighed.</source><translation>{part} enthält nichts, was sich wiegen lässt.</translation></message>
<message><source>Set its mass, or take it out of the axis.</source><translation>Legen Sie seine Masse fest oder nehmen Sie es aus der Achse.</translation></message>
<message><source>{part} no longer has the face or edge that {joint} was on. The joint was detached from it and stays where it was; edit the joint to pick another.</source><translation>{part} hat die Fläche oder Kante nicht mehr, an der {joint} lag. Die Verbindung wurde gelöst und bleibt an ihrem Ort; bearbeiten Sie sie, um eine andere zu wählen.</translation></message>
<message><source>it has no material, or only FreeCAD's default of 1 kg/m³</source><translation>es hat keinen Werkstoff oder nur FreeCADs Vorgabe von 1 kg/m³</translation></message>
<message><source>Set its mass or material, or give the axis a default material.</source><translation>Legen Sie Masse oder Werkstoff fest oder geben Sie der Achse einen Standardwerkstoff.</translation></message>
<message><source>it has an open shell or loose faces, which enclose no volume</source><translation>es hat eine offene Hülle oder lose Flächen, die kein Volumen einschließen</translation></message>
<message><source>Set its mass, or make it a closed solid.</source><translation>Legen Sie seine Masse fest oder schließen Sie den Volumenkörper.</translation></message>
<message><source>it is inside out, with a negative volume</source><translation>es ist umgestülpt und hat ein negatives Volumen</translation></message>
<message><source>Set its mass, or turn it with Part &gt; Reverse shapes.</source><translation>Legen Sie seine Masse fest oder kehren Sie es mit Part &gt; Form umkehren um.</translation></message>
<message><source>it has no solid</source><translation>es hat keinen Volumenkörper</translation></message>
<message><source>Recompute it, set its mass (0 if it weighs nothing), or take it out of the axis.</source><translation>Berechnen Sie es neu, legen Sie seine Masse fest (0, wenn es nichts wiegt) oder nehmen Sie es aus der Achse.</translation></message>
<message><source>it is a mesh without a mass</source><translation>es ist ein Netz ohne Masse</translation></message>
<message><source>Set a mass or a material on the mesh itself.</source><translation>Legen Sie Masse oder Werkstoff am Netz selbst fest.</translation></message>
<message><source>the mass, density or fill ratio that was set for it is out of range</source><translation>die festgelegte Masse, Dichte oder Füllung liegt außerhalb des gültigen Bereichs</translation></message>
<message><source>Set its mass again, or that of its container.</source><translation>Legen Sie seine Masse oder die seines Behälters neu fest.</translation></message>
<message><source>{material}, {fill} % fill</source><translation>{material}, {fill} % Füllung</translation></message>
<message><source>{material}, set on the part</source><translation>{material}, am Teil festgelegt</translation></message>
<message><source>{material}, its FreeCAD material</source><translation>{material}, sein FreeCAD-Werkstoff</translation></message>
<message><source>{material}, assumed from {container}</source><translation>{material}, angenommen nach {container}</translation></message>
<message><source>{material}, assumed from the axis's default</source><translation>{material}, angenommen nach der Vorgabe der Achse</translation></message>
<message><source>share of the {mass} kg set on {container}</source><translation>Anteil an den {mass} kg von {container}</translation></message>
<message><source>the {mass} kg set on {container}, assumed to be spread evenly</source><translation>die {mass} kg von {container}, als gleichmäßig verteilt angenommen</translation></message>
<message><source>The mass of {part} is unknown: {cause}.</source><translation>Die Masse von {part} ist unbekannt: {cause}.</translation></message>
<message><source>{parts} and {count} more</source><translation>{parts} und {count} weitere</translation></message>
<message><source>The mass of {parts} rests on {basis}.</source><translation>Grundlage der Masse von {parts}: {basis}.</translation></message>
<message><source>Set a mass or a material on each part that differs.</source><translation>Legen Sie für jedes abweichende Teil Masse oder Werkstoff fest.</translation></message>
<message><source>Without a closed solid, the mass of {parts} is taken to lie in the middle of its envelope, or else at its origin.</source><translation>Ohne geschlossenen Volumenkörper wird die Masse von {parts} in der Mitte des Hüllquaders angenommen, sonst im Ursprung.</translation></message>
<message><source>Make it a closed solid, or add its mass to the axis at its true centre.</source><translation>Schließen Sie den Volumenkörper oder fügen Sie der Achse die Masse im wahren Schwerpunkt hinzu.</translation></message>
<message><source>The mass set on {container} is for its {count} parts, of which only {moving} move. Their share of it is an estimate.</source><translation>Die Masse von {container} gilt für {count} Teile, von denen sich nur {moving} bewegen. Ihr Anteil ist geschätzt.</translation></message>
<message><source>Set masses on the parts instead, or let the whole container move.</source><translation>Legen Sie die Massen an den Teilen fest oder lassen Sie den ganzen Behälter mitfahren.</translation></message>
<message><source>The parts of {container} weigh {mass} kg. The smaller mass set on it was used.</source><translation>Die Teile von {container} wiegen {mass} kg. Verwendet wurde die daran festgelegte kleinere Masse.</translation></message>
<message><source>Correct or clear the container's mass.</source><translation>Korrigieren oder entfernen Sie die Masse des Behälters.</translation></message>
<message><source>The mass in kg; on a container, that of all its parts</source><translation>Die Masse in kg; bei einem Behälter die aller seiner Teile</translation></message>
<message><source>The density in kg/m³</source><translation>Die Dichte in kg/m³</translation></message>
<message><source>The material of that density</source><translation>Der Werkstoff dieser Dichte</translation></message>
<message><source>The share of the volume that is material, from 0 to 1</source><translation>Der Werkstoffanteil am Volumen, von 0 bis 1</translation></message>
<message><source>set on the part</source><translation>am Teil festgelegt</translation></message>
<message><source>set on the original, and scaled with the link</source><translation>am Original festgelegt und mit der Verknüpfung skaliert</translation></message>
<message><source>catalog</source><translation>Katalog</translation></message>
<message><source>unknown</source><translation>unbekannt</translation></message>
<message><source>Give only one of mass, density and material.</source><translation>Geben Sie nur eines von Masse, Dichte und Werkstoff an.</translation></message>
<message><source>A fill ratio goes with a density or a material, not with a mass.</source><translation>Eine Füllung gehört zu einer Dichte oder einem Werkstoff, nicht zu einer Masse.</translation></message>
<message><source>Give a mass, a density, a material or a fill ratio.</source><translation>Geben Sie Masse, Dichte, Werkstoff oder Füllung an.</translation></message>
<message><source>{part} has no object of its own. Set the mass on {original}, or on the array.</source><translation>{part} hat kein eigenes Objekt. Legen Sie die Masse an {original} oder an der Anordnung fest.</translation></message>
<message><source>fill is {fill}, but must be above 0 and at most 1: write 0.3 or '30 %'.</source><translation>fill ist {fill}, muss aber über 0 und höchstens 1 sein: Schreiben Sie 0.3 oder '30 %'.</translation></message>
<message><source>The material '{name}' is not known. Give a density, or one of: {known}.</source><translation>Der Werkstoff '{name}' ist unbekannt. Geben Sie eine Dichte an oder eines davon: {known}.</translation></message>
<message><source>These objects link to each other in a circle: {objects}. Remove one of the links.</source><translation>Diese Objekte verweisen im Kreis aufeinander: {objects}. Entfernen Sie eine Verknüpfung.</translation></message>
<message><source>{label} has containers and links nested more than {limit} deep. Flatten it.</source><translation>In {label} sind Behälter und Verknüpfungen tiefer als {limit} Ebenen verschachtelt. Vereinfachen Sie den Aufbau.</translation></message>
<message><source>{label} and what goes with it make more than {limit} parts. Simplify the arrays.</source><translation>{label} ergibt mit allem Zugehörigen mehr als {limit} Teile. Vereinfachen Sie die Anordnungen.</translation></message>
<message><source>The version of the add-on's file format that this object has</source><translation>Die Version des Dateiformats der Erweiterung, die dieses Objekt hat</translation></message>
<message><source>What the object is, for a repair after the file was saved without the add-on</source><translation>Was das Objekt ist, für die Reparatur nach dem Speichern ohne die Erweiterung</translation></message>
<message><source>{name} was saved by a newer Linear Guides (format {found}; this one reads {known}), so it is left as it is. Update the add-on.</source><translation>{name} wurde mit einem neueren Linear Guides gespeichert (Format {found}; dieses liest {known}) und bleibt unverändert. Aktualisieren Sie die Erweiterung.</translation></message>
<message><source>{name} no longer follows its settings, because the file was saved without the add-on. Run Repair.</source><translation>{name} folgt seinen Einstellungen nicht mehr, weil die Datei ohne die Erweiterung gespeichert wurde. Führen Sie Reparieren aus.</translation></message>
<message><source>The path to the guide inside a link</source><translation>Der Pfad zur Führung innerhalb einer Verknüpfung</translation></message>
<message><source>The rail or shaft that the part follows</source><translation>Die Schiene oder Welle, der das Teil folgt</translation></message>
<message><source>From the guide's start to the part's middle</source><translation>Vom Anfang der Führung bis zur Mitte des Teils</translation></message>
<message><source>Where the guide last put it</source><translation>Wohin die Führung es zuletzt gesetzt hat</translation></message>
<message><source>The other shaft of a two-shaft part</source><translation>Die andere Welle eines Teils für zwei Wellen</translation></message>
<message><source>How far the part is turned about its shaft</source><translation>Wie weit das Teil um seine Welle gedreht ist</translation></message>
<message><source>The travel from one end to the other</source><translation>Der Weg von einem Ende zum anderen</translation></message>
<message><source>From the start of the free travel to the start of the stroke; if not set, the stroke lies in the middle</source><translation>Vom Anfang des freien Wegs bis zum Hubanfang; ohne Angabe liegt der Hub in der Mitte</translation></message>
<message><source>The highest speed</source><translation>Die höchste Geschwindigkeit</translation></message>
<message><source>Without it, no inertia is counted</source><translation>Ohne sie zählt keine Trägheit</translation></message>
<message><source>For braking; if not set, the same as the acceleration</source><translation>Zum Bremsen; ohne Angabe gleich der Beschleunigung</translation></message>
<message><source>Strokes there and back per minute; if not set, it runs without a pause</source><translation>Doppelhübe je Minute; ohne Angabe läuft die Achse ohne Pause</translation></message>
<message><source>A point on the drive's line of action; if not set, the middle of the bearings</source><translation>Ein Punkt auf der Wirklinie des Antriebs; ohne Angabe die Mitte der Lager</translation></message>
<message><source>The direction of gravity</source><translation>Die Richtung der Schwerkraft</translation></message>
<message><source>The acceleration of gravity</source><translation>Die Fallbeschleunigung</translation></message>
<message><source>For shock and vibration, 1 or more; if not set, the top of the maker's band for the speed</source><translation>Für Stöße und Schwingungen, mindestens 1; ohne Angabe der obere Herstellerwert für die Geschwindigkeit</translation></message>
<message><source>Ewellix's c2, up to 1; if not set, 0.6</source><translation>Der Faktor c2 von Ewellix, bis 1; ohne Angabe 0,6</translation></message>
<message><source>The per cent of bearings that reach the life; if not set, 90</source><translation>Der Anteil der Lager in Prozent, die die Lebensdauer erreichen; ohne Angabe 90</translation></message>
<message><source>The operating temperature in °C</source><translation>Die Betriebstemperatur in °C</translation></message>
<message><source>Whether the shaft blocks hold the shafts straight (clamped) or let them tilt</source><translation>Ob die Wellenböcke die Wellen fest einspannen (clamped) oder kippen lassen</translation></message>
<message><source>What a soft guide leaves of the dynamic rating, up to 1</source><translation>Was bei weicher Führung von der dynamischen Tragzahl bleibt, bis 1</translation></message>
<message><source>What a soft guide leaves of the static rating, up to 1</source><translation>Was bei weicher Führung von der statischen Tragzahl bleibt, bis 1</translation></message>
<message><source>Of each bearing, in N/mm; if not set, it is left out of the deflection</source><translation>Je Lager, in N/mm; ohne Angabe fehlt sie in der Verlagerung</translation></message>
<message><source>The ISO fit of the shafts, such as h6</source><translation>Die ISO-Toleranz der Wellen, etwa h6</translation></message>
<message><source>The ISO fit of the bushings' housing bores, such as H7</source><translation>Die ISO-Toleranz der Gehäusebohrungen, etwa H7</translation></message>
<message><source>Assumed for moving parts that have no mass or material of their own</source><translation>Gilt für bewegte Teile ohne eigene Masse oder eigenen Werkstoff</translation></message>
<message><source>In kg/m³; assumed for moving parts that have no mass or material of their own</source><translation>In kg/m³; gilt für bewegte Teile ohne eigene Masse oder eigenen Werkstoff</translation></message>
<message><source>Where the deflection matters</source><translation>Wo es auf die Verlagerung ankommt</translation></message>
<message><source>The least life, in km</source><translation>Die Mindestlebensdauer in km</translation></message>
<message><source>The least life, in hours</source><translation>Die Mindestlebensdauer in Stunden</translation></message>
<message><source>The least static safety; if not set, the maker's minimum and at least 2</source><translation>Die geringste statische Sicherheit; ohne Angabe der Mindestwert des Herstellers, wenigstens 2</translation></message>
<message><source>The most that the tool point may move under load</source><translation>Wie weit sich der Werkzeugpunkt unter Last höchstens verlagern darf</translation></message>
<message><source>The settings whose value is meant even if it is 0</source><translation>Die Einstellungen, deren Wert auch als 0 gemeint ist</translation></message>
<message><source>Give either a material or a density, not both.</source><translation>Geben Sie Werkstoff oder Dichte an, nicht beides.</translation></message>
<message><source>required_life must be a time or a distance with its unit, such as '20000 h' or '5000 km', not {got}.</source><translation>required_life muss eine Zeit oder Strecke mit Einheit sein, etwa '20000 h' oder '5000 km', nicht {got}.</translation></message>
<message><source>{name} must lie between {least:g} and {most:g}, not at {value:g}.</source><translation>{name} muss zwischen {least:g} und {most:g} liegen, nicht bei {value:g}.</translation></message>
<message><source>An axis has no setting '{name}'. Use one of: {choices}.</source><translation>Eine Achse hat keine Einstellung '{name}'. Zur Wahl: {choices}.</translation></message>
<message><source>The part's name in its maker's catalog</source><translation>Der Name des Teils im Katalog des Herstellers</translation></message>
<message><source>The maker's full order code</source><translation>Die vollständige Bestellbezeichnung des Herstellers</translation></message>
<message><source>The catalog's data at the time when the part was chosen</source><translation>Die Katalogdaten zum Zeitpunkt der Auswahl</translation></message>
<message><source>'aligned' if the bushing is fitted so that its highest rating faces the mounting face; otherwise its lowest rating counts</source><translation>'aligned', wenn die Buchse mit ihrer höchsten Tragzahl zur Montagefläche eingebaut ist; sonst gilt die niedrigste</translation></message>
<message><source>Swap the bearings</source><translation>Lager tauschen</translation></message>
<message><source>{name} is adopted geometry or lies in another document, so its shape cannot be swapped here. Put the new part in its place yourself.</source><translation>{name} ist übernommene Geometrie oder liegt in einem anderen Dokument; seine Form lässt sich hier nicht tauschen. Setzen Sie das neue Teil selbst ein.</translation></message>
<message><source>{name} is not on this axis, but would change too, because it shows the same object. Give this axis parts of its own.</source><translation>{name} gehört nicht zu dieser Achse, würde sich aber mit ändern, weil es dasselbe Objekt zeigt. Geben Sie dieser Achse eigene Teile.</translation></message>
<message><source>Axis</source><translation>Achse</translation></message>
<message><source>Add a load</source><translation>Last hinzufügen</translation></message>
<message><source>Suggest a size</source><translation>Baugröße vorschlagen</translation></message>
<message><source>Results on a drawing</source><translation>Ergebnisse auf Zeichnung</translation></message>
<message><source>On which page?</source><translation>Auf welchem Blatt?</translation></message>
<message><source>Calculation report</source><translation>Berechnungsbericht</translation></message>
<message><source>Plain text</source><translation>Reiner Text</translation></message>
<message><source>Export a report</source><translation>Bericht exportieren</translation></message>
<message><source>The report is in {path}.</source><translation>Der Bericht liegt in {path}.</translation></message>
<message><source>Load a catalog</source><translation>Katalog laden</translation></message>
<message><source>Catalog</source><translation>Katalog</translation></message>
<message><source>Parts loaded from {name}: {count}. They are listed until FreeCAD closes.

To have them always, put the file into {folder}.</source><translation>Aus {name} geladene Teile: {count}. Sie stehen bis zum Beenden von FreeCAD zur Wahl.

Um sie immer zu haben, legen Sie die Datei in {folder}.</translation></message>
<message><source>Objects that follow their settings again: {count}.</source><translation>Objekte, die wieder ihren Einstellungen folgen: {count}.</translation></message>
<message><source>Nothing in this document needs repair.</source><translation>In diesem Dokument ist nichts zu reparieren.</translation></message>
<message><source>Which axis?</source><translation>Welche Achse?</translation></message>
<message><source>Recompute to bring it up to date.</source><translation>Zum Aktualisieren neu berechnen.</translation></message>
<message><source>Out of date</source><translation>Veraltet</translation></message>
<message><source>Arrows up to {force}: {phase}</source><translation>Pfeile bis {force}: {phase}</translation></message>
<message><source>Stroke {length}</source><translation>Hub {length}</translation></message>
<message><source>Drive</source><translation>Antrieb</translation></message>
<message><source>Shaft bends {sag}, drawn {factor} times as far</source><translation>Welle biegt sich {sag}, {factor}-fach überhöht</translation></message>
<message><source>Life {life}</source><translation>Lebensdauer {life}</translation></message>
<message><source>or {hours}</source><translation>oder {hours}</translation></message>
<message><source>Safety {safety}</source><translation>Sicherheit {safety}</translation></message>
<message><source>New axis…</source><translation>Neue Achse…</translation></message>
<message><source>Start here: choose a bearing and a stroke, and get guides, bearings and their check</source><translation>Hier beginnen: Lager und Hub wählen, und Führungen, Lager und ihre Prüfung erhalten</translation></message>
<message><source>Insert a part…</source><translation>Teil einfügen…</translation></message>
<message><source>Browse the catalogs, and put a part onto the selected guide, circular edge or face</source><translation>Kataloge durchsuchen und ein Teil auf die gewählte Führung, Kreiskante oder Fläche setzen</translation></message>
<message><source>Axis…</source><translation>Achse…</translation></message>
<message><source>Edit the selected axis, or make one of the selected bearings and moving parts</source><translation>Die gewählte Achse bearbeiten oder aus den gewählten Lagern und bewegten Teilen eine erzeugen</translation></message>
<message><source>Add a load…</source><translation>Last hinzufügen…</translation></message>
<message><source>Add a force, a mass or a support that is not modelled to an axis</source><translation>Einer Achse eine nicht modellierte Kraft, Masse oder Stütze hinzufügen</translation></message>
<message><source>Set mass…</source><translation>Masse festlegen…</translation></message>
<message><source>Give the selected parts a material, a density or a mass</source><translation>Den gewählten Teilen Werkstoff, Dichte oder Masse geben</translation></message>
<message><source>Check</source><translation>Prüfen</translation></message>
<message><source>Work out the life and static safety of every bearing, and list what is wrong</source><translation>Lebensdauer und statische Sicherheit jedes Lagers berechnen und Mängel auflisten</translation></message>
<message><source>Suggest a size…</source><translation>Baugröße vorschlagen…</translation></message>
<message><source>List the bearings of all makers that would pass in this axis, and swap them in</source><translation>Die Lager aller Hersteller auflisten, die in dieser Achse bestehen würden, und sie einsetzen</translation></message>
<message><source>Show or hide labels</source><translation>Beschriftung ein/aus</translation></message>
<message><source>Switch the results and load arrows in the 3D view on or off</source><translation>Ergebnisse und Lastpfeile in der 3D-Ansicht ein- oder ausblenden</translation></message>
<message><source>Adopt a part…</source><translation>Teil übernehmen…</translation></message>
<message><source>Say which catalog part the selected geometry is. Its shape stays as it is</source><translation>Angeben, welches Katalogteil die gewählte Geometrie ist. Ihre Form bleibt unverändert</translation></message>
<message><source>Find axes…</source><translation>Achsen finden…</translation></message>
<message><source>Look for bearings on guides in a finished model, and for what moves with them</source><translation>In einem fertigen Modell nach Lagern auf Führungen suchen und nach dem, was mit ihnen fährt</translation></message>
<message><source>Transfer holes…</source><translation>Bohrungen übertragen…</translation></message>
<message><source>Drill a plate for the screws of the selected carriages, units, rails or blocks</source><translation>Eine Platte für die Schrauben der gewählten Wagen, Einheiten, Schienen oder Böcke bohren</translation></message>
<message><source>Put a table of an axis's results on a TechDraw page. It follows the model</source><translation>Eine Ergebnistabelle der Achse auf ein TechDraw-Blatt setzen. Sie folgt dem Modell</translation></message>
<message><source>Export a report…</source><translation>Bericht exportieren…</translation></message>
<message><source>Write the calculation as a printable HTML page, or as JSON, JUnit XML or text</source><translation>Die Berechnung als druckbare HTML-Seite, JSON, JUnit-XML oder Text speichern</translation></message>
<message><source>Bill of materials…</source><translation>Stückliste…</translation></message>
<message><source>List order codes, lengths, quantities and masses, for a spreadsheet or a CSV file</source><translation>Bestellbezeichnungen, Längen, Mengen und Massen für eine Tabelle oder CSV-Datei auflisten</translation></message>
<message><source>Load a catalog…</source><translation>Katalog laden…</translation></message>
<message><source>Add your own parts from a CSV file</source><translation>Eigene Teile aus einer CSV-Datei hinzufügen</translation></message>
<message><source>Revive the parts and axes of a file that was saved without this add-on</source><translation>Teile und Achsen einer Datei wiederbeleben, die ohne diese Erweiterung gespeichert wurde</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Select the geometry that is a bearing, a guide or a shaft block.</source><translation>Wählen Sie die Geometrie eines Lagers, einer Führung oder eines Wellenbocks.</translation></message>
<message><source>Choose a part from the list.</source><translation>Wählen Sie ein Teil aus der Liste.</translation></message>
<message><source>{name} and {count} more</source><translation>{name} und {count} weitere</translation></message>
<message><source>{name}: the likeliest parts are at the top of the list.</source><translation>{name}: Die wahrscheinlichsten Teile stehen oben in der Liste.</translation></message>
<message><source>{name}: neither label nor size tells the part. Search for it.</source><translation>{name}: Weder Name noch Größe verraten das Teil. Suchen Sie danach.</translation></message>
<message><source>The size fits. The mounting face is a guess: check it.</source><translation>Die Größe passt. Die Montagefläche ist vermutet: bitte prüfen.</translation></message>
<message><source>The size fits.</source><translation>Die Größe passt.</translation></message>
<message><source>{load} acts during '{move}'. Change or remove that load first.</source><translation>{load} wirkt während '{move}'. Ändern oder entfernen Sie zuerst diese Last.</translation></message>
<message><source>Give the point at which {name} holds the slide.</source><translation>Geben Sie den Punkt an, an dem {name} den Schlitten hält.</translation></message>
<message><source>Give a distance or a dwell for {name}.</source><translation>Geben Sie für {name} einen Weg oder eine Pause an.</translation></message>
<message><source>Give a force or a moment for {name}.</source><translation>Geben Sie für {name} eine Kraft oder ein Moment an.</translation></message>
<message><source>Give the mass of {name}.</source><translation>Geben Sie die Masse von {name} an.</translation></message>
<message><source>move {number}</source><translation>Fahrt {number}</translation></message>
<message><source>{move} is tied to an expression, which a new order of moves would lose. Clear the expression in the property editor first.</source><translation>{move} hängt an einem Ausdruck, der bei einer neuen Reihenfolge verloren ginge. Entfernen Sie ihn zuerst im Eigenschafteneditor.</translation></message>
<message><source>What the outside does to the slide, along the global axes. Leave out weights.</source><translation>Was von außen auf den Schlitten wirkt, entlang der globalen Achsen. Ohne Gewichtskräfte.</translation></message>
<message><source>Force in X, Y and Z</source><translation>Kraft in X, Y und Z</translation></message>
<message><source>Acts at</source><translation>Wirkt bei</translation></message>
<message><source>middle of the bearings</source><translation>Mitte der Lager</translation></message>
<message><source>A moment of its own. That of the force about the bearings is counted already.</source><translation>Ein eigenes Moment. Das der Kraft um die Lager ist schon enthalten.</translation></message>
<message><source>Moment about X, Y and Z</source><translation>Moment um X, Y und Z</translation></message>
<message><source>Over a move</source><translation>Verlauf</translation></message>
<message><source>Moment and profile</source><translation>Moment und Verlauf</translation></message>
<message><source>Of something that is not modelled, such as a workpiece</source><translation>Von etwas nicht Modelliertem, etwa einem Werkstück</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>not set</source><translation>keine Angabe</translation></message>
<message><source>Centre</source><translation>Schwerpunkt</translation></message>
<message><source>Holds at</source><translation>Hält bei</translation></message>
<message><source>Holds along</source><translation>Hält entlang</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Distance</source><translation>Weg</translation></message>
<message><source>The pause after the travel</source><translation>Die Pause nach der Fahrt</translation></message>
<message><source>Then dwell</source><translation>Dann Pause</translation></message>
<message><source>For this move; if not set, the axis's own</source><translation>Für diese Fahrt; ohne Angabe gilt der Wert der Achse</translation></message>
<message><source>the axis's</source><translation>wie Achse</translation></message>
<message><source>Speed</source><translation>Geschwindigkeit</translation></message>
<message><source>Acceleration</source><translation>Beschleunigung</translation></message>
<message><source>Deceleration</source><translation>Verzögerung</translation></message>
<message><source>As in the tree</source><translation>Wie im Baum</translation></message>
<message><source>Always, in one direction, at a standstill, or in one move of the duty cycle</source><translation>Immer, in einer Richtung, im Stillstand oder in einer Fahrt des Zyklus</translation></message>
<message><source>When</source><translation>Wann</translation></message>
<message><source>'{word}' is taken. Give the move another name.</source><translation>'{word}' ist vergeben. Geben Sie der Fahrt einen anderen Namen.</translation></message>
<message><source>Enter a name.</source><translation>Geben Sie einen Namen ein.</translation></message>
<message><source>An expression sets this. Change it in the property editor.</source><translation>Ein Ausdruck bestimmt diesen Wert. Ändern Sie ihn im Eigenschafteneditor.</translation></message>
<message><source>Remove the chosen entry.</source><translation>Den gewählten Eintrag entfernen.</translation></message>
<message><source>Remove</source><translation>Entfernen</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Size</source><translation>Betrag</translation></message>
<message><source>The weight and inertia of the moving parts are counted already. Add here what the model does not show.</source><translation>Gewicht und Trägheit der bewegten Teile sind schon enthalten. Ergänzen Sie hier, was das Modell nicht zeigt.</translation></message>
<message><source>Add something else that holds the slide, such as a roller.</source><translation>Etwas hinzufügen, das den Schlitten zusätzlich hält, etwa eine Rolle.</translation></message>
<message><source>+ Support</source><translation>+ Stütze</translation></message>
<message><source>Move</source><translation>Fahrt</translation></message>
<message><source>Dwell</source><translation>Pause</translation></message>
<message><source>Duty cycle</source><translation>Zyklus</translation></message>
<message><source>The slide runs its stroke there and back. Add moves for any other cycle.</source><translation>Der Schlitten fährt seinen Hub hin und zurück. Fügen Sie für jeden anderen Zyklus Fahrten hinzu.</translation></message>
<message><source>Add a move or a dwell. The first press turns the stroke into two moves.</source><translation>Eine Fahrt oder Pause hinzufügen. Der erste Klick macht aus dem Hub zwei Fahrten.</translation></message>
<message><source>+ Move</source><translation>+ Fahrt</translation></message>
<message><source>Earlier</source><translation>Früher</translation></message>
<message><source>Do this move earlier.</source><translation>Diese Fahrt früher ausführen.</translation></message>
<message><source>Later</source><translation>Später</translation></message>
<message><source>Do this move later.</source><translation>Diese Fahrt später ausführen.</translation></message>
<message><source>Only in this move: {loads}</source><translation>Nur in dieser Fahrt: {loads}</translation></message>
<message><source>no load</source><translation>keine Last</translation></message>
<message><source>Stroke</source><translation>Hub</translation></message>
<message><source>all the travel</source><translation>ganzer Weg</translation></message>
<message><source>no inertia</source><translation>ohne Trägheit</translation></message>
<message><source>Cycles per minute</source><translation>Zyklen je Minute</translation></message>
<message><source>no pause</source><translation>ohne Pause</translation></message>
<message><source>Braking and start</source><translation>Bremsen und Hubanfang</translation></message>
<message><source>Forces, added masses and supports</source><translation>Kräfte, Zusatzmassen und Stützen</translation></message>
<message><source>Add an outside force or moment, such as that of cutting.</source><translation>Eine äußere Kraft oder ein Moment hinzufügen, etwa vom Zerspanen.</translation></message>
<message><source>Add a mass that is not modelled, such as a workpiece.</source><translation>Eine nicht modellierte Masse hinzufügen, etwa ein Werkstück.</translation></message>
<message><source>+ Force</source><translation>+ Kraft</translation></message>
<message><source>+ Mass</source><translation>+ Masse</translation></message>
<message><source>Parts</source><translation>Teile</translation></message>
<message><source>Motion</source><translation>Fahrt</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Limits</source><translation>Grenzen</translation></message>
<message><source>Results</source><translation>Ergebnis</translation></message>
<message><source>Add</source><translation>Wählen</translation></message>
<message><source>Take the chosen parts out of the axis. They stay in the model.</source><translation>Die gewählten Teile aus der Achse nehmen. Sie bleiben im Modell.</translation></message>
<message><source>Done</source><translation>Fertig</translation></message>
<message><source>That is not a bearing. Insert one from the catalog, or adopt this geometry.</source><translation>Das ist kein Lager. Fügen Sie eines aus dem Katalog ein oder übernehmen Sie diese Geometrie.</translation></message>
<message><source>Part</source><translation>Teil</translation></message>
<message><source>The mass is stored on the part, and counts in every axis that moves it.</source><translation>Die Masse wird am Teil gespeichert und zählt in jeder Achse, die es bewegt.</translation></message>
<message><source>Set the mass</source><translation>Masse festlegen</translation></message>
<message><source>If unknown, assume</source><translation>Falls unbekannt</translation></message>
<message><source>Masses ({count} unknown)</source><translation>Massen ({count} unbekannt)</translation></message>
<message><source>Masses</source><translation>Massen</translation></message>
<message><source>For {part}:</source><translation>Für {part}:</translation></message>
<message><source>For {part} (now: {source}):</source><translation>Für {part} (bisher: {source}):</translation></message>
<message><source>For each of the {count} chosen parts:</source><translation>Für jedes der {count} gewählten Teile:</translation></message>
<message><source>For each of the {count} unknown parts:</source><translation>Für jedes der {count} unbekannten Teile:</translation></message>
<message><source>Click the carriages, bushings or units in the 3D view or the tree.</source><translation>Klicken Sie die Wagen, Buchsen oder Einheiten in der 3D-Ansicht oder im Baum an.</translation></message>
<message><source>Bearings</source><translation>Lager</translation></message>
<message><source>Click what moves with the bearings. In the tree, you can also choose a whole container, or an axis that rides on this one.</source><translation>Klicken Sie an, was sich mit den Lagern bewegt. Im Baum können Sie auch einen ganzen Behälter oder eine mitfahrende Achse wählen.</translation></message>
<message><source>Moving parts</source><translation>Bewegte Teile</translation></message>
<message><source>Add an axis that rides on this one…</source><translation>Mitfahrende Achse hinzufügen…</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>Bearing</source><translation>Lager</translation></message>
<message><source>Life</source><translation>Lebensdauer</translation></message>
<message><source>Safety</source><translation>Sicherheit</translation></message>
<message><source>Plots</source><translation>Kurven</translation></message>
<message><source>Figures</source><translation>Werte</translation></message>
<message><source>The phase of the cycle whose loads are drawn in the 3D view</source><translation>Die Phase des Zyklus, deren Lasten die 3D-Ansicht zeigt</translation></message>
<message><source>Load arrows</source><translation>Lastpfeile</translation></message>
<message><source>Keep these changes, and list the parts that would pass in this layout.</source><translation>Diese Änderungen behalten und die Teile auflisten, die in dieser Anordnung bestehen würden.</translation></message>
<message><source>OK, and suggest parts…</source><translation>OK, und Teile vorschlagen…</translation></message>
<message><source>Worst phase</source><translation>Ungünstigste Phase</translation></message>
<message><source>Working for {part}</source><translation>Rechenweg für {part}</translation></message>
<message><source>It cannot be rated. The findings say why.</source><translation>Es lässt sich nicht berechnen. Die Befunde nennen den Grund.</translation></message>
<message><source>Combined load in each phase</source><translation>Kombinierte Last je Phase</translation></message>
<message><source>X, Y, Z: {force}</source><translation>X, Y, Z: {force}</translation></message>
<message><source>Greatest drive force</source><translation>Größte Antriebskraft</translation></message>
<message><source>Shaft sag</source><translation>Wellendurchbiegung</translation></message>
<message><source>Deflection at the tool</source><translation>Verlagerung am Werkzeug</translation></message>
<message><source>Tilt at the tool</source><translation>Kippung am Werkzeug</translation></message>
<message><source>Tilt that clearance allows</source><translation>Kippung durch Spiel</translation></message>
<message><source>Centre of gravity</source><translation>Schwerpunkt</translation></message>
<message><source>The slide</source><translation>Der Schlitten</translation></message>
<message><source>Drive force in each phase</source><translation>Antriebskraft je Phase</translation></message>
<message><source>Lubrication and mounting</source><translation>Schmierung und Montage</translation></message>
<message><source>Inputs as used</source><translation>Verwendete Eingaben</translation></message>
<message><source>Working</source><translation>Rechenweg</translation></message>
<message><source>Gravity pulls along</source><translation>Schwerkraft nach</translation></message>
<message><source>nothing</source><translation>nichts annehmen</translation></message>
<message><source>the same</source><translation>gleich</translation></message>
<message><source>Stroke starts at</source><translation>Hubanfang bei</translation></message>
<message><source>centred</source><translation>mittig</translation></message>
<message><source>Required</source><translation>Gefordert</translation></message>
<message><source>Life as a time</source><translation>Lebensdauer als Zeit</translation></message>
<message><source>or as a distance</source><translation>oder als Strecke</translation></message>
<message><source>Static safety</source><translation>Stat. Sicherheit</translation></message>
<message><source>maker's minimum</source><translation>laut Hersteller</translation></message>
<message><source>Stiffness</source><translation>Steifigkeit</translation></message>
<message><source>Tool point</source><translation>Werkzeugpunkt</translation></message>
<message><source>May deflect by</source><translation>Zul. Verlagerung</translation></message>
<message><source>no limit</source><translation>unbegrenzt</translation></message>
<message><source>Operating conditions</source><translation>Betriebsbedingungen</translation></message>
<message><source>Shafts and mounting</source><translation>Wellen und Montage</translation></message>
<message><source>Load factor</source><translation>Lastfaktor</translation></message>
<message><source>by the speed</source><translation>nach Geschwindigkeit</translation></message>
<message><source>Lubrication factor</source><translation>Schmierungsfaktor</translation></message>
<message><source>maker's rule</source><translation>laut Hersteller</translation></message>
<message><source>Reliability</source><translation>Zuverlässigkeit</translation></message>
<message><source>Temperature</source><translation>Temperatur</translation></message>
<message><source>room</source><translation>Raum</translation></message>
<message><source>Gravity</source><translation>Schwerkraft</translation></message>
<message><source>Earth's</source><translation>der Erde</translation></message>
<message><source>Assumed density</source><translation>Ersatzdichte</translation></message>
<message><source>not known</source><translation>nicht bekannt</translation></message>
<message><source>clamped</source><translation>eingespannt</translation></message>
<message><source>pinned</source><translation>gelenkig gelagert</translation></message>
<message><source>Shaft ends</source><translation>Wellenenden</translation></message>
<message><source>Shaft fit</source><translation>Wellentoleranz</translation></message>
<message><source>such as h6</source><translation>etwa h6</translation></message>
<message><source>Housing fit</source><translation>Gehäusetoleranz</translation></message>
<message><source>such as H7</source><translation>etwa H7</translation></message>
<message><source>Hardness factor</source><translation>Härtefaktor</translation></message>
<message><source>from the guide</source><translation>nach Führung</translation></message>
<message><source>The same, static</source><translation>Ebenso, statisch</translation></message>
<message><source>Bearing stiffness</source><translation>Lagersteifigkeit</translation></message>
<message><source>left out</source><translation>weggelassen</translation></message>
<message><source>The operating temperature</source><translation>Die Betriebstemperatur</translation></message>
<message><source>Of each bearing; if not set, it is left out of the deflection</source><translation>Je Lager; ohne Angabe fehlt sie in der Verlagerung</translation></message>
<message><source>Moving mass</source><translation>Bew. Masse</translation></message>
<message><source>No bearings yet</source><translation>Noch keine Lager</translation></message>
<message><source>Press Add, then click them in the 3D view.</source><translation>Drücken Sie Wählen und klicken Sie sie in der 3D-Ansicht an.</translation></message>
<message><source>Not rated</source><translation>Nicht berechnet</translation></message>
<message><source>An entry is missing or wrong.</source><translation>Eine Eingabe fehlt oder ist falsch.</translation></message>
<message><source>Life, {hours}</source><translation>Dauer, {hours}</translation></message>
<message><source>A bearing is close to its limit.</source><translation>Ein Lager liegt nahe an seiner Grenze.</translation></message>
<message><source>Assumptions to review: {count}</source><translation>Zu prüfende Annahmen: {count}</translation></message>
<message><source>Nothing is assumed.</source><translation>Nichts ist angenommen.</translation></message>
<message><source>The document has no catalog parts. Insert or adopt some first.</source><translation>Das Dokument hat keine Katalogteile. Fügen Sie zuerst welche ein oder übernehmen Sie welche.</translation></message>
<message><source>Order code</source><translation>Bestellbezeichnung</translation></message>
<message><source>Count</source><translation>Menge</translation></message>
<message><source>For a spreadsheet program or an order</source><translation>Für eine Tabellenkalkulation oder Bestellung</translation></message>
<message><source>Save as CSV…</source><translation>Als CSV speichern…</translation></message>
<message><source>OK puts the bill into a spreadsheet in the document.</source><translation>OK legt die Stückliste als Tabelle im Dokument an.</translation></message>
<message><source>End the name of the file in .csv.</source><translation>Der Dateiname muss auf .csv enden.</translation></message>
<message><source>The bill is in {path}.</source><translation>Die Stückliste liegt in {path}.</translation></message>
<message><source>Together {mass}, without the parts of unknown mass.</source><translation>Zusammen {mass}, ohne die Teile unbekannter Masse.</translation></message>
<message><source>Together {mass}.</source><translation>Zusammen {mass}.</translation></message>
<message><source>Recompute the document, and rate it anew</source><translation>Das Dokument neu berechnen und erneut prüfen</translation></message>
<message><source>Check again</source><translation>Erneut prüfen</translation></message>
<message><source>Build one from the catalog</source><translation>Eine aus dem Katalog aufbauen</translation></message>
<message><source>Look for them in this model</source><translation>In diesem Modell danach suchen</translation></message>
<message><source>Edit…</source><translation>Ändern…</translation></message>
<message><source>Change its parts, motion and loads</source><translation>Ihre Teile, Bewegung und Lasten ändern</translation></message>
<message><source>Suggest…</source><translation>Vorschlag…</translation></message>
<message><source>List the bearings that would pass</source><translation>Die Lager auflisten, die bestehen würden</translation></message>
<message><source>Report…</source><translation>Bericht…</translation></message>
<message><source>Write the whole calculation to a file</source><translation>Die ganze Berechnung in eine Datei schreiben</translation></message>
<message><source>The model has changed since this check.</source><translation>Das Modell hat sich seit dieser Prüfung geändert.</translation></message>
<message><source>{axis} fails.</source><translation>{axis} besteht nicht.</translation></message>
<message><source>Axes that fail: {failing} of {count}.</source><translation>Nicht bestandene Achsen: {failing} von {count}.</translation></message>
<message><source>The document could not be checked in full.</source><translation>Das Dokument ließ sich nicht vollständig prüfen.</translation></message>
<message><source>{axis} passes, but narrowly or with warnings.</source><translation>{axis} besteht, aber knapp oder mit Warnungen.</translation></message>
<message><source>All {count} axes pass, but narrowly or with warnings.</source><translation>Alle {count} Achsen bestehen, aber knapp oder mit Warnungen.</translation></message>
<message><source>{axis} passes.</source><translation>{axis} besteht.</translation></message>
<message><source>All {count} axes pass.</source><translation>Alle {count} Achsen bestehen.</translation></message>
<message><source>{label} ({part})
Mean load {mean}, highest load {most}</source><translation>{label} ({part})
Mittlere Last {mean}, höchste Last {most}</translation></message>
<message><source>Moving mass {mass}</source><translation>Bewegte Masse {mass}</translation></message>
<message><source>life {life}</source><translation>Lebensdauer {life}</translation></message>
<message><source>drive force {force}</source><translation>Antriebskraft {force}</translation></message>
<message><source>shaft sag {sag}</source><translation>Durchbiegung {sag}</translation></message>
<message><source>Find axes</source><translation>Achsen finden</translation></message>
<message><source>No bearing was found on a guide. Use Adopt to say which parts are bearings and guides, then look again.</source><translation>Kein Lager auf einer Führung gefunden. Geben Sie mit Teil übernehmen an, welche Teile Lager und Führungen sind, und suchen Sie erneut.</translation></message>
<message><source>Tick the axes to add. Click a line to see its parts in the 3D view.</source><translation>Haken Sie die Achsen an, die hinzukommen sollen. Ein Klick auf eine Zeile zeigt ihre Teile in der 3D-Ansicht.</translation></message>
<message><source>Unknown</source><translation>Unbekannt</translation></message>
<message><source>Assumed for moving parts that have no mass. One of unknown mass fails its axis.</source><translation>Gilt für bewegte Teile ohne Masse. Mit einem Teil unbekannter Masse besteht die Achse nicht.</translation></message>
<message><source>Default material</source><translation>Standardwerkstoff</translation></message>
<message><source>Tick at least one axis.</source><translation>Haken Sie mindestens eine Achse an.</translation></message>
<message><source>{axis} (is there already; tick to replace its parts)</source><translation>{axis} (schon vorhanden; anhaken ersetzt ihre Teile)</translation></message>
<message><source>The parts that are selected in the model move with the axis marked above</source><translation>Die im Modell gewählten Teile fahren mit der oben markierten Achse</translation></message>
<message><source>Selection moves</source><translation>Auswahl fährt mit</translation></message>
<message><source>The parts that are selected in the model do not move with the axis marked above</source><translation>Die im Modell gewählten Teile fahren nicht mit der oben markierten Achse</translation></message>
<message><source>Selection stays</source><translation>Auswahl steht</translation></message>
<message><source>Will be adopted as (please check)</source><translation>Wird übernommen als (bitte prüfen)</translation></message>
<message><source>Select the parts first, in the model or in a list here.</source><translation>Wählen Sie zuerst die Teile, im Modell oder hier in einer Liste.</translation></message>
<message><source>Bearings: {count}</source><translation>Lager: {count}</translation></message>
<message><source>Guides: {count}</source><translation>Führungen: {count}</translation></message>
<message><source>Moving with it: {count}</source><translation>Fahren mit: {count}</translation></message>
<message><source>These parts could not be placed, and count for no axis:</source><translation>Diese Teile ließen sich nicht zuordnen und zählen für keine Achse:</translation></message>
<message><source>Plate</source><translation>Platte</translation></message>
<message><source>Parts to be screwed on</source><translation>Anzuschraubende Teile</translation></message>
<message><source>A tapped hole in a part gets a clearance hole in the plate, and any other the tapping drill. The holes follow the parts.</source><translation>Ein Gewinde im Teil ergibt ein Durchgangsloch in der Platte, jede andere Bohrung ein Kernloch. Die Bohrungen folgen den Teilen.</translation></message>
<message><source>Select the plate that is to be drilled.</source><translation>Wählen Sie die Platte, die gebohrt werden soll.</translation></message>
<message><source>Select the carriages, units, rails or blocks that are screwed to it.</source><translation>Wählen Sie die Wagen, Einheiten, Schienen oder Böcke, die daran geschraubt werden.</translation></message>
<message><source>{name} belongs to no axis. Delete it, and add it anew.</source><translation>{name} gehört zu keiner Achse. Löschen Sie es und fügen Sie es neu hinzu.</translation></message>
<message><source>Add a load to {axis}</source><translation>Last zu {axis} hinzufügen</translation></message>
<message><source>A force or moment</source><translation>Eine Kraft oder ein Moment</translation></message>
<message><source>A mass that is not modelled</source><translation>Eine nicht modellierte Masse</translation></message>
<message><source>A support, such as a roller</source><translation>Eine Stütze, etwa eine Rolle</translation></message>
<message><source>Change a force</source><translation>Kraft ändern</translation></message>
<message><source>Change a mass</source><translation>Masse ändern</translation></message>
<message><source>Change a support</source><translation>Stütze ändern</translation></message>
<message><source>Change a move</source><translation>Fahrt ändern</translation></message>
<message><source>Set mass</source><translation>Masse festlegen</translation></message>
<message><source>Mass now</source><translation>Masse bisher</translation></message>
<message><source>Select the parts, or their container, in the tree or the 3D view.</source><translation>Wählen Sie die Teile oder ihren Behälter im Baum oder in der 3D-Ansicht.</translation></message>
<message><source>Mass of the selected parts: {mass}</source><translation>Masse der gewählten Teile: {mass}</translation></message>
<message><source>Along the face</source><translation>Längs der Fläche</translation></message>
<message><source>Across the face</source><translation>Quer zur Fläche</translation></message>
<message><source>Along X</source><translation>Entlang X</translation></message>
<message><source>Along Y</source><translation>Entlang Y</translation></message>
<message><source>Vertical</source><translation>Senkrecht</translation></message>
<message><source>Guides</source><translation>Führungen</translation></message>
<message><source>Bearings on each</source><translation>Lager je Führung</translation></message>
<message><source>Between the centre lines of two guides</source><translation>Zwischen den Mittellinien zweier Führungen</translation></message>
<message><source>Guide spacing</source><translation>Führungsabstand</translation></message>
<message><source>Between the middles of two bearings on a guide</source><translation>Zwischen den Mitten zweier Lager auf einer Führung</translation></message>
<message><source>Bearing spacing</source><translation>Lagerabstand</translation></message>
<message><source>From one end of the travel to the other. The guides are cut to suit it.</source><translation>Von einem Ende des Wegs zum anderen. Die Führungen werden passend abgelängt.</translation></message>
<message><source>Gravity acts along −Z. Select a plane face to stand the axis on it.</source><translation>Die Schwerkraft wirkt nach −Z. Wählen Sie eine ebene Fläche, um die Achse daraufzustellen.</translation></message>
<message><source>Direction</source><translation>Richtung</translation></message>
<message><source>A mass in the middle of the mounting faces. You can add modelled parts later.</source><translation>Eine Masse in der Mitte der Montageflächen. Modellierte Teile können Sie später hinzufügen.</translation></message>
<message><source>Payload</source><translation>Nutzlast</translation></message>
<message><source>The life that each bearing must reach, running without a pause</source><translation>Die Lebensdauer, die jedes Lager im Betrieb ohne Pause erreichen muss</translation></message>
<message><source>Required life</source><translation>Soll-Lebensdauer</translation></message>
<message><source>The top speed</source><translation>Die Höchstgeschwindigkeit</translation></message>
<message><source>Also for braking</source><translation>Auch zum Bremsen</translation></message>
<message><source>The least static safety</source><translation>Die geringste statische Sicherheit</translation></message>
<message><source>Required safety</source><translation>Soll-Sicherheit</translation></message>
<message><source>Choose a bearing from the list.</source><translation>Wählen Sie ein Lager aus der Liste.</translation></message>
<message><source>Enter the stroke.</source><translation>Geben Sie den Hub ein.</translation></message>
<message><source>Runs on {count} × {guide}, {length} long.</source><translation>Läuft auf {count} × {guide}, {length} lang.</translation></message>
<message><source>{guides} Held by {part}.</source><translation>{guides} Gehalten von {part}.</translation></message>
<message><source>First hole at</source><translation>Erste Bohrung bei</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>middle</source><translation>Mitte</translation></message>
<message><source>Order code: {code}</source><translation>Bestellbezeichnung: {code}</translation></message>
<message><source>Turn it the other way</source><translation>Andersherum drehen</translation></message>
<message><source>Goes onto {guides}. The list shows only what fits.</source><translation>Kommt auf {guides}. Die Liste zeigt nur Passendes.</translation></message>
<message><source>Goes into the selected hole, flush with its edge.</source><translation>Kommt in die gewählte Bohrung, bündig mit ihrer Kante.</translation></message>
<message><source>Goes onto the middle of the selected face.</source><translation>Kommt auf die Mitte der gewählten Fläche.</translation></message>
<message><source>Goes to the origin. Select a guide, a circular edge or a face to put it there.</source><translation>Kommt in den Ursprung. Wählen Sie eine Führung, Kreiskante oder Fläche, um es dorthin zu setzen.</translation></message>
<message><source>{name} has lost its catalog data. Run Repair.</source><translation>{name} hat seine Katalogdaten verloren. Führen Sie Reparieren aus.</translation></message>
<message><source>Parts that would pass in {axis}</source><translation>Teile, die in {axis} bestehen würden</translation></message>
<message><source>Maker</source><translation>Hersteller</translation></message>
<message><source>Smallest first</source><translation>Kleinste zuerst</translation></message>
<message><source>Margin</source><translation>Reserve</translation></message>
<message><source>{part} is now fitted.</source><translation>{part} ist jetzt eingebaut.</translation></message>
<message><source>Left to adapt:</source><translation>Noch anzupassen:</translation></message>
<message><source>All makers ({count})</source><translation>Alle Hersteller ({count})</translation></message>
<message><source>No part passes in this layout.</source><translation>In dieser Anordnung besteht kein Teil.</translation></message>
<message><source>The axis requires no life, so even a short one passes.</source><translation>Die Achse fordert keine Lebensdauer, daher besteht auch eine kurze.</translation></message>
<message><source>{maker}, fitted now</source><translation>{maker}, derzeit eingebaut</translation></message>
<message><source>Choose a part to see what would change. Apply then swaps it in.</source><translation>Wählen Sie ein Teil, um zu sehen, was sich ändern würde. Anwenden setzt es dann ein.</translation></message>
<message><source>The margin is the least ratio of what a part achieves to what is required.</source><translation>Die Reserve ist das kleinste Verhältnis von Erreichtem zu Gefordertem.</translation></message>
<message><source>Static safety {safety}</source><translation>Statische Sicherheit {safety}</translation></message>
<message><source>C for 100 km: {force}</source><translation>C für 100 km: {force}</translation></message>
<message><source>General</source><translation>Allgemein</translation></message>
<message><source>Labels in the 3D view</source><translation>Beschriftung in der 3D-Ansicht</translation></message>
<message><source>Show labels and arrows</source><translation>Beschriftung und Pfeile zeigen</translation></message>
<message><source>Give the life in hours too</source><translation>Lebensdauer auch in Stunden angeben</translation></message>
<message><source>Text size</source><translation>Schriftgröße</translation></message>
<message><source>Requirements that a new axis starts with</source><translation>Anforderungen, mit denen eine neue Achse beginnt</translation></message>
<message><source>Required static safety</source><translation>Geforderte statische Sicherheit</translation></message>
<message><source>Edit part</source><translation>Teil bearbeiten</translation></message>
<message><source>Edit axis</source><translation>Achse bearbeiten</translation></message>
<message><source>Add a force or mass</source><translation>Kraft oder Masse hinzufügen</translation></message>
<message><source>Suggest parts</source><translation>Teile vorschlagen</translation></message>
<message><source>Edit</source><translation>Bearbeiten</translation></message>
<message><source>&gt; 1000 million {unit}</source><translation>&gt; 1000 Mio. {unit}</translation></message>
<message><source>{number} million {unit}</source><translation>{number} Mio. {unit}</translation></message>
<message><source>Passes</source><translation>Bestanden</translation></message>
<message><source>Marginal</source><translation>Knapp</translation></message>
<message><source>Fails</source><translation>Nicht bestanden</translation></message>
<message><source>Carriage</source><translation>Führungswagen</translation></message>
<message><source>Ball bushing</source><translation>Kugelbuchse</translation></message>
<message><source>Plain bushing</source><translation>Gleitbuchse</translation></message>
<message><source>Bearing unit</source><translation>Lagereinheit</translation></message>
<message><source>Rail</source><translation>Schiene</translation></message>
<message><source>Shaft</source><translation>Welle</translation></message>
<message><source>Shaft block</source><translation>Wellenbock</translation></message>
<message><source>Shaft support</source><translation>Wellenunterstützung</translation></message>
<message><source>Housing</source><translation>Gehäuse</translation></message>
<message><source>Slide</source><translation>Schlitten</translation></message>
<message><source>Accessory</source><translation>Zubehör</translation></message>
<message><source>Search: MGN12H, lm8uu, an order code …</source><translation>Suche: MGN12H, lm8uu, Bestellbezeichnung …</translation></message>
<message><source>All makers</source><translation>Alle Hersteller</translation></message>
<message><source>All kinds</source><translation>Alle Arten</translation></message>
<message><source>All sizes</source><translation>Alle Größen</translation></message>
<message><source>C at least</source><translation>C mindestens</translation></message>
<message><source>The least dynamic load rating, as the maker prints it.</source><translation>Die kleinste dynamische Tragzahl, wie der Hersteller sie angibt.</translation></message>
<message><source>No part matches the search and the filters.</source><translation>Kein Teil passt zur Suche und den Filtern.</translation></message>
<message><source>holes {pitch}</source><translation>Bohrungen {pitch}</translation></message>
<message><source>{load} for {km:g} km</source><translation>{load} für {km:g} km</translation></message>
<message><source>The direction in which the bearing runs: the red arrow.</source><translation>Die Richtung, in der das Lager läuft: der rote Pfeil.</translation></message>
<message><source>Travel</source><translation>Fahrtrichtung</translation></message>
<message><source>From the guide toward the slide, out of a bearing's mounting face: the blue arrow.</source><translation>Von der Führung zum Schlitten, aus der Montagefläche eines Lagers heraus: der blaue Pfeil.</translation></message>
<message><source>Mounting face</source><translation>Montagefläche</translation></message>
<message><source>The point on the guide's line at the part's middle, where the arrows start.</source><translation>Der Punkt auf der Linie der Führung in der Mitte des Teils, wo die Pfeile beginnen.</translation></message>
<message><source>As found</source><translation>Wie ermittelt</translation></message>
<message><source>At this point</source><translation>An diesem Punkt</translation></message>
<message><source>Pick a point…</source><translation>Punkt wählen…</translation></message>
<message><source>Middle</source><translation>Mitte</translation></message>
<message><source>Pick a straight or circular edge, or a plane or cylindrical face.</source><translation>Wählen Sie eine gerade oder kreisförmige Kante oder eine ebene oder zylindrische Fläche.</translation></message>
<message><source>Click it in the 3D view.</source><translation>Klicken Sie in die 3D-Ansicht.</translation></message>
<message><source>Pick an edge or a face…</source><translation>Kante oder Fläche wählen…</translation></message>
<message><source>steel</source><translation>Stahl</translation></message>
<message><source>stainless steel</source><translation>Edelstahl</translation></message>
<message><source>cast iron</source><translation>Gusseisen</translation></message>
<message><source>aluminium</source><translation>Aluminium</translation></message>
<message><source>brass</source><translation>Messing</translation></message>
<message><source>bronze</source><translation>Bronze</translation></message>
<message><source>copper</source><translation>Kupfer</translation></message>
<message><source>titanium</source><translation>Titan</translation></message>
<message><source>zinc</source><translation>Zink</translation></message>
<message><source>magnesium</source><translation>Magnesium</translation></message>
<message><source>nylon</source><translation>Polyamid</translation></message>
<message><source>polycarbonate</source><translation>Polycarbonat</translation></message>
<message><source>acrylic</source><translation>Acrylglas</translation></message>
<message><source>resin</source><translation>Kunstharz</translation></message>
<message><source>rubber</source><translation>Gummi</translation></message>
<message><source>carbon fibre</source><translation>CFK</translation></message>
<message><source>glass fibre</source><translation>GFK</translation></message>
<message><source>glass</source><translation>Glas</translation></message>
<message><source>granite</source><translation>Granit</translation></message>
<message><source>epoxy granite</source><translation>Mineralguss</translation></message>
<message><source>plywood</source><translation>Sperrholz</translation></message>
<message><source>hardwood</source><translation>Hartholz</translation></message>
<message><source>softwood</source><translation>Weichholz</translation></message>
<message><source>A known mass</source><translation>Bekannte Masse</translation></message>
<message><source>A known density</source><translation>Bekannte Dichte</translation></message>
<message><source>Remove what was set</source><translation>Festlegung entfernen</translation></message>
<message><source>Mass from</source><translation>Masse aus</translation></message>
<message><source>Of each part. On a container, that of all its parts together.</source><translation>Je Teil. Bei einem Behälter die aller seiner Teile zusammen.</translation></message>
<message><source>Density</source><translation>Dichte</translation></message>
<message><source>Fill</source><translation>Füllung</translation></message>
<message><source>For a printed part: the share of its volume that is material.</source><translation>Bei einem gedruckten Teil: der Werkstoffanteil an seinem Volumen.</translation></message>
<message><source>Select the parts whose mass you want to set.</source><translation>Wählen Sie die Teile, deren Masse Sie festlegen wollen.</translation></message>
<message><source>Enter the mass or the density, or choose a material.</source><translation>Geben Sie Masse oder Dichte ein oder wählen Sie einen Werkstoff.</translation></message>
<message><source>Seals</source><translation>Dichtungen</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Preload</source><translation>Vorspannung</translation></message>
<message><source>Precision</source><translation>Genauigkeit</translation></message>
<message><source>Mounting</source><translation>Befestigung</translation></message>
<message><source>Machining</source><translation>Bearbeitung</translation></message>
<message><source>Fitted in its strongest direction</source><translation>In der tragfähigsten Richtung eingebaut</translation></message>
<message><source>Otherwise the bushing's lowest rating counts.</source><translation>Sonst gilt die niedrigste Tragzahl der Buchse.</translation></message>
<message><source>Pick</source><translation>Wählen</translation></message>
<message><source>Then click the point in the 3D view. A circular edge gives its centre.</source><translation>Klicken Sie dann den Punkt in der 3D-Ansicht an. Eine Kreiskante ergibt ihren Mittelpunkt.</translation></message>
<message><source>Clear</source><translation>Leeren</translation></message>
<message><source>Take the point away.</source><translation>Den Punkt entfernen.</translation></message>
<message><source>Click a corner, an edge or a face in the 3D view.</source><translation>Klicken Sie eine Ecke, Kante oder Fläche in der 3D-Ansicht an.</translation></message>
<message><source>click in the 3D view</source><translation>in die 3D-Ansicht klicken</translation></message>
<message><source>Another direction</source><translation>Andere Richtung</translation></message>
<message><source>Plots need matplotlib, which this FreeCAD lacks.</source><translation>Kurven brauchen matplotlib, das diesem FreeCAD fehlt.</translation></message>
<message><source>Give a stroke and a speed to see the plots.</source><translation>Geben Sie Hub und Geschwindigkeit an, um die Kurven zu sehen.</translation></message>
<message><source>A report cannot be written as {path}. End the name in .html, .json, .xml or .txt.</source><translation>Ein Bericht lässt sich nicht als {path} speichern. Der Name muss auf .html, .json, .xml oder .txt enden.</translation></message>
<message><source>{path} cannot be written: {reason}. Choose another place.</source><translation>{path} lässt sich nicht schreiben: {reason}. Wählen Sie einen anderen Ort.</translation></message>
<message><source>{path} is the name of a FreeCAD file. Give the output another.</source><translation>{path} ist der Name einer FreeCAD-Datei. Geben Sie der Ausgabe einen anderen.</translation></message>
<message><source>Time, s</source><translation>Zeit, s</translation></message>
<message><source>Speed, m/s</source><translation>Geschwindigkeit, m/s</translation></message>
<message><source>Travel in the cycle, mm</source><translation>Weg im Zyklus, mm</translation></message>
<message><source>Combined load, N</source><translation>Kombinierte Last, N</translation></message>
<message><source>Slide position, from where it is modelled, mm</source><translation>Schlittenposition ab Modelllage, mm</translation></message>
<message><source>Sag, mm</source><translation>Durchbiegung, mm</translation></message>
<message><source>{part} cannot be drawn without the dimension {name}. Add it to its catalog row.</source><translation>{part} lässt sich ohne das Maß {name} nicht zeichnen. Ergänzen Sie es in der Katalogzeile.</translation></message>
<message><source>{part} cannot be drawn ({cause}). Check the dimensions in its catalog row.</source><translation>{part} lässt sich nicht zeichnen ({cause}). Prüfen Sie die Maße in der Katalogzeile.</translation></message>
<message><source>{part} needs the shape '{body}', which this version cannot draw. Update the add-on.</source><translation>{part} braucht die Form '{body}', die diese Version nicht zeichnen kann. Aktualisieren Sie die Erweiterung.</translation></message>
<message><source>The stroke is the whole free travel, {stroke} mm.</source><translation>Der Hub ist der ganze freie Weg, {stroke} mm.</translation></message>
<message><source>Give the stroke.</source><translation>Geben Sie den Hub an.</translation></message>
<message><source>The stroke lies in the middle of the free travel.</source><translation>Der Hub liegt in der Mitte des freien Wegs.</translation></message>
<message><source>Set stroke_start to place it.</source><translation>Legen Sie den Hubanfang fest (stroke_start).</translation></message>
<message><source>Without an acceleration, no inertia is counted.</source><translation>Ohne Beschleunigung zählt keine Trägheit.</translation></message>
<message><source>Give the acceleration.</source><translation>Geben Sie die Beschleunigung an.</translation></message>
<message><source>The slide brakes as hard as it accelerates.</source><translation>Der Schlitten bremst so stark, wie er beschleunigt.</translation></message>
<message><source>Give both the acceleration and the deceleration.</source><translation>Geben Sie Beschleunigung und Verzögerung an.</translation></message>
<message><source>The axis repeats without a pause, {rate} times a minute.</source><translation>Die Achse wiederholt den Zyklus ohne Pause, {rate}-mal je Minute.</translation></message>
<message><source>Give the cycles per minute.</source><translation>Geben Sie die Zyklen je Minute an.</translation></message>
<message><source>Give the speed.</source><translation>Geben Sie die Geschwindigkeit an.</translation></message>
<message><source>The speed is unknown, so it is not checked against the maker's limit.</source><translation>Die Geschwindigkeit ist unbekannt und wird daher nicht gegen die Herstellergrenze geprüft.</translation></message>
<message><source>The speed is {speed} m/s, from the cycles per minute.</source><translation>Die Geschwindigkeit ist {speed} m/s, nach den Zyklen je Minute.</translation></message>
<message><source>The slide accelerates until it must brake, to {speed} m/s.</source><translation>Der Schlitten beschleunigt, bis er bremsen muss, auf {speed} m/s.</translation></message>
<message><source>Gravity pulls along -Z of the document.</source><translation>Die Schwerkraft wirkt nach -Z des Dokuments.</translation></message>
<message><source>Set down if the machine is modelled another way up.</source><translation>Legen Sie ihre Richtung fest (down), wenn die Maschine anders modelliert ist.</translation></message>
<message><source>The drive acts through the middle of the bearings.</source><translation>Der Antrieb wirkt durch die Mitte der Lager.</translation></message>
<message><source>Give a point on the drive's line.</source><translation>Geben Sie einen Punkt auf der Wirklinie des Antriebs an.</translation></message>
<message><source>A force without a point acts at the middle of the bearings.</source><translation>Eine Kraft ohne Punkt wirkt in der Mitte der Lager.</translation></message>
<message><source>Give its point.</source><translation>Geben Sie ihren Punkt an.</translation></message>
<message><source>A mass without a point lies at the middle of the bearings.</source><translation>Eine Masse ohne Punkt liegt in der Mitte der Lager.</translation></message>
<message><source>The bearings work at room temperature.</source><translation>Die Lager arbeiten bei Raumtemperatur.</translation></message>
<message><source>Give the temperature.</source><translation>Geben Sie die Temperatur an.</translation></message>
<message><source>An outside support can push and pull, and takes only moments that no pair of bearings takes.</source><translation>Eine äußere Stütze kann drücken und ziehen und nimmt nur Momente auf, die kein Lagerpaar aufnimmt.</translation></message>
<message><source>Check it for the force in the working.</source><translation>Prüfen Sie sie für die Kraft im Rechenweg.</translation></message>
<message><source>No life is required, so any passes.</source><translation>Keine Lebensdauer ist gefordert, daher besteht jede.</translation></message>
<message><source>Set required_life.</source><translation>Legen Sie die geforderte Lebensdauer fest (required_life).</translation></message>
<message><source>Life is that reached by {percent} % of the bearings.</source><translation>Die Lebensdauer ist die, die {percent} % der Lager erreichen.</translation></message>
<message><source>Set the reliability to 90, 95, 96, 97, 98 or 99 %.</source><translation>Setzen Sie die Zuverlässigkeit auf 90, 95, 96, 97, 98 oder 99 %.</translation></message>
<message><source>Model the shaft blocks, and set shaft_ends to clamped or pinned.</source><translation>Modellieren Sie die Wellenböcke und legen Sie die Wellenenden fest (shaft_ends).</translation></message>
<message><source>{shaft} has no shaft blocks, so it is clamped at its ends.</source><translation>{shaft} hat keine Wellenböcke und ist daher an den Enden eingespannt.</translation></message>
<message><source>{shaft} has no shaft blocks, so it is pinned at its ends.</source><translation>{shaft} hat keine Wellenböcke und ist daher an den Enden gelenkig gelagert.</translation></message>
<message><source>{shaft} is clamped in its blocks. Pinned, it would sag up to five times as much.</source><translation>{shaft} ist in den Böcken eingespannt. Gelenkig gelagert wäre die Durchbiegung bis zu fünfmal so groß.</translation></message>
<message><source>Set shaft_ends to clamped or pinned.</source><translation>Legen Sie die Wellenenden fest (shaft_ends).</translation></message>
<message><source>The deflection leaves out the give of the bearings themselves.</source><translation>Die Verlagerung enthält nicht die Einfederung der Lager selbst.</translation></message>
<message><source>Set bearing_stiffness from the maker's diagram.</source><translation>Legen Sie die Lagersteifigkeit nach dem Herstellerdiagramm fest (bearing_stiffness).</translation></message>
<message><source>The allowed deflection is held against the sag at the bearings.</source><translation>Die zulässige Verlagerung wird mit der Durchbiegung an den Lagern verglichen.</translation></message>
<message><source>Give the tool point.</source><translation>Geben Sie den Werkzeugpunkt an.</translation></message>
<message><source>In every phase, the axes stacked with this one accelerate and press in the way that is worst for each bearing. The real life is longer.</source><translation>In jeder Phase beschleunigen und drücken die mit dieser gestapelten Achsen so, wie es für jedes Lager am ungünstigsten ist. Die wirkliche Lebensdauer ist länger.</translation></message>
<message><source>For a known timing, rate one axis with its own duty cycle.</source><translation>Berechnen Sie bei bekanntem Ablauf eine Achse mit eigenem Zyklus.</translation></message>
<message><source>The tool point is fixed on this slide as modelled, and its deflection leaves out that of the other axes.</source><translation>Der Werkzeugpunkt sitzt wie modelliert fest auf diesem Schlitten; seine Verlagerung enthält nicht die der anderen Achsen.</translation></message>
<message><source>Give each axis its worst tool point, and add them up.</source><translation>Geben Sie jeder Achse ihren ungünstigsten Werkzeugpunkt und addieren Sie die Werte.</translation></message>
<message><source>{axis} has no acceleration, so it adds no inertia.</source><translation>{axis} hat keine Beschleunigung und trägt daher keine Trägheit bei.</translation></message>
<message><source>The load factor of {part} is {factor}, the highest for any speed.</source><translation>Der Lastfaktor von {part} ist {factor}, der höchste für jede Geschwindigkeit.</translation></message>
<message><source>The load factor of {part} is {factor}, the highest for its speed.</source><translation>Der Lastfaktor von {part} ist {factor}, der höchste für seine Geschwindigkeit.</translation></message>
<message><source>Set load_factor.</source><translation>Legen Sie den Lastfaktor fest (load_factor).</translation></message>
<message><source>The lubrication factor c2 of {part} is {factor}, the one value published for its factory grease.</source><translation>Der Schmierungsfaktor c2 von {part} ist {factor}, der einzige veröffentlichte Wert für das werkseitige Fett.</translation></message>
<message><source>Set lubrication_factor.</source><translation>Legen Sie den Schmierungsfaktor fest (lubrication_factor).</translation></message>
<message><source>{part} needs a static safety of {least}.</source><translation>{part} braucht eine statische Sicherheit von {least}.</translation></message>
<message><source>Set required_safety; shocks need more.</source><translation>Legen Sie die geforderte Sicherheit fest (required_safety); Stöße brauchen mehr.</translation></message>
<message><source>The drive force leaves out the seals of {part}: none is printed.</source><translation>Die Antriebskraft enthält nicht die Dichtungen von {part}: Dafür ist kein Wert angegeben.</translation></message>
<message><source>Allow for them when you size the drive.</source><translation>Berücksichtigen Sie sie bei der Auslegung des Antriebs.</translation></message>
<message><source>{part} may be turned any way, so its minimum ratings count.</source><translation>{part} kann beliebig gedreht sein, daher gelten die kleinsten Tragzahlen.</translation></message>
<message><source>If its best direction meets the load, set its orientation to aligned.</source><translation>Liegt die beste Richtung in Lastrichtung, setzen Sie die Ausrichtung auf aligned.</translation></message>
<message><source>Where the load on {part} is more than {angle}° off its main direction, its minimum ratings count, down to {factor} of the maximum.</source><translation>Weicht die Last auf {part} um mehr als {angle}° von der Hauptrichtung ab, gelten die kleinsten Tragzahlen, bis hinab zu {factor} des Höchstwerts.</translation></message>
<message><source>Turn it so that the load presses it down.</source><translation>Drehen Sie es so, dass die Last darauf drückt.</translation></message>
<message><source>The hardness factors under {part} are interpolated between Ewellix's shafts.</source><translation>Die Härtefaktoren unter {part} sind zwischen den Wellen von Ewellix interpoliert.</translation></message>
<message><source>Set hardness_factor and static_hardness_factor.</source><translation>Legen Sie beide Härtefaktoren fest (hardness_factor, static_hardness_factor).</translation></message>
<message><source>Above 0.1 m/s, the permissible load of {part} falls so that p·v stays the same. No life is claimed for a plain bearing.</source><translation>Über 0,1 m/s sinkt die zulässige Last von {part}, sodass p·v gleich bleibt. Für ein Gleitlager wird keine Lebensdauer angegeben.</translation></message>
<message><source>Test the wear in your application.</source><translation>Erproben Sie den Verschleiß in Ihrer Anwendung.</translation></message>
<message><source>Ask the maker if the result is close.</source><translation>Fragen Sie bei knappem Ergebnis den Hersteller.</translation></message>
<message><source>The bending shaft lowers the ratings of {part} to {factor}, by Ewellix's rule for rigid bushings.</source><translation>Die Wellenbiegung senkt die Tragzahlen von {part} auf {factor}, nach der Regel von Ewellix für starre Buchsen.</translation></message>
<message><source>Touching neighbours lower the ratings of {part} to {factor}, as other makers print.</source><translation>Anliegende Nachbarn senken die Tragzahlen von {part} auf {factor}, wie andere Hersteller angeben.</translation></message>
<message><source>The reliability lowers the life of {part} to {factor}, by Ewellix's table.</source><translation>Die Zuverlässigkeit senkt die Lebensdauer von {part} auf {factor}, nach der Tabelle von Ewellix.</translation></message>
<message><source>{part} has only static moment ratings, so C0·M/M0 counts for its life too.</source><translation>{part} hat nur statische Tragmomente, daher gilt C0·M/M0 auch für die Lebensdauer.</translation></message>
<message><source>The preload of {part} adds to its load, by Ewellix's rule.</source><translation>Die Vorspannung von {part} erhöht die Last, nach der Regel von Ewellix.</translation></message>
<message><source>The light preload of {part} is not counted in its life.</source><translation>Die leichte Vorspannung von {part} geht nicht in die Lebensdauer ein.</translation></message>
<message><source>{part} has no maker's method, so ISO 14728 is used, with NTN-SNR's factors.</source><translation>{part} hat kein Herstellerverfahren, daher gilt ISO 14728 mit den Faktoren von NTN-SNR.</translation></message>
<message><source>{shaft} is taken to be ground and hardened. A soft rod carries far less.</source><translation>{shaft} gilt als geschliffen und gehärtet. Eine weiche Stange trägt weit weniger.</translation></message>
<message><source>Check the shaft, or set hardness_factor and static_hardness_factor.</source><translation>Prüfen Sie die Welle oder legen Sie beide Härtefaktoren fest.</translation></message>
<message><source>{part}: {note}</source><translation>{part}: {note}</translation></message>
<message><source>Check it with the supplier.</source><translation>Klären Sie das mit dem Lieferanten.</translation></message>
<message><source>{life} for life; {safety} for static safety</source><translation>{life} für die Lebensdauer; {safety} für die statische Sicherheit</translation></message>
<message><source>Bearings within a tenth of their length are rated as touching.</source><translation>Lager, deren Spalt höchstens ein Zehntel ihrer Länge beträgt, gelten als anliegend.</translation></message>
<message><source>Move them apart, for a longer life.</source><translation>Rücken Sie sie für eine längere Lebensdauer auseinander.</translation></message>
<message><source>Bearings only {gap} mm apart are rated as spaced. By the maker's rule for touching ones, the life would be {ratio} times as long.</source><translation>Lager mit nur {gap} mm Spalt gelten als getrennt. Nach der Herstellerregel für anliegende Lager wäre die Lebensdauer das {ratio}-Fache.</translation></message>
<message><source>{message} The axis would then fail.</source><translation>{message} Die Achse würde dann nicht bestehen.</translation></message>
<message><source>Leave a gap of more than half their length, or ask the maker which rule holds.</source><translation>Lassen Sie mehr als die halbe Lagerlänge Spalt oder fragen Sie den Hersteller, welche Regel gilt.</translation></message>
<message><source>The hardness of {shaft} is unknown, so its bearings have no rating.</source><translation>Die Härte von {shaft} ist unbekannt, daher haben ihre Lager keine Tragzahl.</translation></message>
<message><source>{shaft} has {value} HRC, and no hardness factor is known below {limit} HRC.</source><translation>{shaft} hat {value} HRC, und unter {limit} HRC ist kein Härtefaktor bekannt.</translation></message>
<message><source>Use a hardened shaft, or set hardness_factor and static_hardness_factor.</source><translation>Verwenden Sie eine gehärtete Welle oder legen Sie beide Härtefaktoren fest.</translation></message>
<message><source>The load that {part} may carry depends on the unknown speed.</source><translation>Die zulässige Last von {part} hängt von der unbekannten Geschwindigkeit ab.</translation></message>
<message><source>Give the speed or the cycles per minute.</source><translation>Geben Sie die Geschwindigkeit oder die Zyklen je Minute an.</translation></message>
<message><source>A life is required, but none is claimed for the plain {part}.</source><translation>Eine Lebensdauer ist gefordert, doch für das Gleitlager {part} wird keine angegeben.</translation></message>
<message><source>Leave the required life unset, or choose a ball bushing.</source><translation>Fordern Sie keine Lebensdauer oder wählen Sie eine Kugelbuchse.</translation></message>
<message><source>A life is required, but the slide does not move.</source><translation>Eine Lebensdauer ist gefordert, doch der Schlitten bewegt sich nicht.</translation></message>
<message><source>Give a stroke, or leave the required life unset.</source><translation>Geben Sie einen Hub an oder fordern Sie keine Lebensdauer.</translation></message>
<message><source>A life in hours is required, but the travel in an hour is unknown.</source><translation>Eine Lebensdauer in Stunden ist gefordert, doch der Weg je Stunde ist unbekannt.</translation></message>
<message><source>Give the speed or the cycles per minute, or require a life in km.</source><translation>Geben Sie die Geschwindigkeit oder die Zyklen je Minute an oder fordern Sie die Lebensdauer in km.</translation></message>
<message><source>{message} Its maker prints no limit, so that is assumed.</source><translation>{message} Der Hersteller nennt keine Grenze, daher ist diese angenommen.</translation></message>
<message><source>The slide reaches {value} m/s, and {part} allows {limit} m/s.</source><translation>Der Schlitten erreicht {value} m/s; {part} erlaubt {limit} m/s.</translation></message>
<message><source>Lower the speed, or ask the maker.</source><translation>Senken Sie die Geschwindigkeit oder fragen Sie den Hersteller.</translation></message>
<message><source>The slide accelerates at {value} m/s², and {part} allows {limit} m/s².</source><translation>Der Schlitten beschleunigt mit {value} m/s²; {part} erlaubt {limit} m/s².</translation></message>
<message><source>Lower the acceleration and deceleration, or ask the maker.</source><translation>Senken Sie Beschleunigung und Verzögerung oder fragen Sie den Hersteller.</translation></message>
<message><source>The temperature is {value} °C, and the range of {part} ends at {limit} °C.</source><translation>Die Temperatur beträgt {value} °C; der Bereich von {part} endet bei {limit} °C.</translation></message>
<message><source>Keep the bearings within their range, or ask the maker for a special one.</source><translation>Halten Sie die Lager in ihrem Bereich oder fragen Sie den Hersteller nach einer Sonderausführung.</translation></message>
<message><source>Choose a larger bearing, spread the bearings further, or lower the load.</source><translation>Wählen Sie ein größeres Lager, vergrößern Sie die Abstände oder senken Sie die Last.</translation></message>
<message><source>life</source><translation>Lebensdauer</translation></message>
<message><source>{part} lasts {value} km, and {limit} km are required.</source><translation>{part} hält {value} km; gefordert sind {limit} km.</translation></message>
<message><source>{part} lasts {value} h, and {limit} h are required.</source><translation>{part} hält {value} h; gefordert sind {limit} h.</translation></message>
<message><source>static safety</source><translation>stat. Sicherheit</translation></message>
<message><source>{part} has a static safety of {value}, and {limit} is required.</source><translation>{part} hat eine statische Sicherheit von {value}; gefordert ist {limit}.</translation></message>
<message><source>mean load</source><translation>mittlere Last</translation></message>
<message><source>{part} has an equivalent mean load of {value} N. Past half its dynamic rating, {limit} N, its life figure is outside ISO 14728.</source><translation>{part} hat eine äquivalente mittlere Last von {value} N. Über der halben dynamischen Tragzahl, {limit} N, liegt die Lebensdauer außerhalb von ISO 14728.</translation></message>
<message><source>peak load</source><translation>Spitzenlast</translation></message>
<message><source>{part} has an equivalent peak load of {value} N. Past half its static rating, {limit} N, its life figure is outside ISO 14728.</source><translation>{part} hat eine äquivalente Spitzenlast von {value} N. Über der halben statischen Tragzahl, {limit} N, liegt die Lebensdauer außerhalb von ISO 14728.</translation></message>
<message><source>load at this speed</source><translation>Last beim Gleiten</translation></message>
<message><source>{part} slides under {value} N, and may carry {limit} N at this speed.</source><translation>{part} gleitet unter {value} N und darf bei dieser Geschwindigkeit {limit} N tragen.</translation></message>
<message><source>Choose a larger bearing or a ball bushing, or lower the load or the mean speed.</source><translation>Wählen Sie ein größeres Lager oder eine Kugelbuchse oder senken Sie Last oder mittlere Geschwindigkeit.</translation></message>
<message><source>misalignment</source><translation>Schiefstellung</translation></message>
<message><source>The shaft bends {value}′ out of line with {part}, which has no rating past {limit}′.</source><translation>Die Welle biegt sich um {value}′ gegen {part}, das über {limit}′ keine Tragzahl hat.</translation></message>
<message><source>Use a thicker, shorter or supported shaft, or a self-aligning bushing.</source><translation>Verwenden Sie eine dickere, kürzere oder unterstützte Welle oder eine winkeleinstellbare Buchse.</translation></message>
<message><source>{part}: {caution}</source><translation>{part}: {caution}</translation></message>
<message><source>Confirm the ratings with the maker, or choose another part.</source><translation>Lassen Sie die Tragzahlen vom Hersteller bestätigen oder wählen Sie ein anderes Teil.</translation></message>
<message><source>{part} is pulled or pushed sideways. Its static rating holds only for a load that presses it down; otherwise its housing may carry less.</source><translation>{part} wird gezogen oder seitlich belastet. Die statische Tragzahl gilt nur für drückende Last; sonst trägt das Gehäuse womöglich weniger.</translation></message>
<message><source>Its maker gives no factor for that, so its life may be less than rated.</source><translation>Der Hersteller nennt dafür keinen Faktor; die Lebensdauer kann daher kürzer sein als berechnet.</translation></message>
<message><source>That is below its maker's table, so the stroke factor is extrapolated.</source><translation>Das liegt unterhalb der Herstellertabelle, daher ist der Hubfaktor extrapoliert.</translation></message>
<message><source>The stroke factor shortens its life.</source><translation>Der Hubfaktor verkürzt die Lebensdauer.</translation></message>
<message><source>A stroke of {value} mm is shorter than the {limit} mm raceway of {part}. {effect}</source><translation>Ein Hub von {value} mm ist kürzer als die {limit} mm lange Laufbahn von {part}. {effect}</translation></message>
<message><source>Choose a shorter bearing, and run a long stroke now and then to spread grease.</source><translation>Wählen Sie ein kürzeres Lager und fahren Sie ab und zu einen langen Schmierhub.</translation></message>
<message><source>{part} runs under only {value} N. Below {limit} N its balls may skid, above all at high speed or acceleration.</source><translation>{part} läuft unter nur {value} N. Unter {limit} N können die Kugeln gleiten, vor allem bei hoher Geschwindigkeit oder Beschleunigung.</translation></message>
<message><source>Choose a smaller or a preloaded bearing.</source><translation>Wählen Sie ein kleineres oder vorgespanntes Lager.</translation></message>
<message><source>{part} has a static safety of {value}. That meets your requirement, but not the recommended {limit}.</source><translation>{part} hat eine statische Sicherheit von {value}. Das erfüllt Ihre Forderung, aber nicht die empfohlenen {limit}.</translation></message>
<message><source>The slide hangs overhead from {part}, and would fall if balls or screws failed.</source><translation>Der Schlitten hängt über Kopf an {part} und fiele herab, wenn Kugeln oder Schrauben versagen.</translation></message>
<message><source>Add a catch, check the screws, and require a higher static safety.</source><translation>Sehen Sie eine Fangvorrichtung vor, prüfen Sie die Schrauben und fordern Sie eine höhere statische Sicherheit.</translation></message>
<message><source>{part} is rated at room temperature, but works at {value} °C. Its plastic weakens with heat, to 0.3 of its strength at 100 °C.</source><translation>Die Tragzahlen von {part} gelten bei Raumtemperatur, es arbeitet aber bei {value} °C. Der Kunststoff verliert mit Wärme an Festigkeit, bei 100 °C bis auf das 0,3-Fache.</translation></message>
<message><source>Leave a wider margin, or choose a ball bushing.</source><translation>Lassen Sie mehr Reserve oder wählen Sie eine Kugelbuchse.</translation></message>
<message><source>The shaft bends {value}′ out of line with {part}, which then runs on its edges. Its maker prints no limit, so {limit}′ is assumed.</source><translation>Die Welle biegt sich um {value}′ gegen {part}, das dann auf den Kanten läuft. Der Hersteller nennt keine Grenze, daher sind {limit}′ angenommen.</translation></message>
<message><source>Use a thicker, shorter or supported shaft.</source><translation>Verwenden Sie eine dickere, kürzere oder unterstützte Welle.</translation></message>
<message><source>{part} runs at C/P = {value}. Below {limit}, it needs relubrication with anti-wear additives.</source><translation>{part} läuft bei C/P = {value}. Unter {limit} ist Nachschmierung mit Verschleißschutz-Additiven nötig.</translation></message>
<message><source>Use a KP2K-30 grease, or an HLP or CLP oil of ISO VG 68 to 100.</source><translation>Verwenden Sie ein Fett KP2K-30 oder ein Öl HLP oder CLP mit ISO VG 68 bis 100.</translation></message>
<message><source>{part} runs at C/P = {value}. Its first greasing lasts only above {limit}.</source><translation>{part} läuft bei C/P = {value}. Die Erstbefettung genügt nur über {limit}.</translation></message>
<message><source>Provide for relubrication, or choose a larger bearing.</source><translation>Sehen Sie Nachschmierung vor oder wählen Sie ein größeres Lager.</translation></message>
<message><source>set by the user</source><translation>vom Anwender festgelegt</translation></message>
<message><source>set by the user, and {source}</source><translation>vom Anwender festgelegt, und {source}</translation></message>
<message><source>already in the rating</source><translation>schon in der Tragzahl enthalten</translation></message>
<message><source>58 HRC or harder</source><translation>58 HRC oder härter</translation></message>
<message><source>interpolated in Ewellix tab. 3.7.1</source><translation>interpoliert in Ewellix Tab. 3.7.1</translation></message>
<message><source>{part} sits on only one of its two shafts.</source><translation>{part} sitzt nur auf einer seiner beiden Wellen.</translation></message>
<message><source>{part} does not sit on a rail or shaft.</source><translation>{part} sitzt auf keiner Schiene oder Welle.</translation></message>
<message><source>Put it on its guide. If the guide is imported geometry, adopt it.</source><translation>Setzen Sie es auf seine Führung. Ist die Führung importierte Geometrie, übernehmen Sie sie.</translation></message>
<message><source>{part} is made for {needed}, but {guide} is {found}.</source><translation>{part} ist für {needed} gemacht, {guide} ist aber {found}.</translation></message>
<message><source>Choose both from the same series and size.</source><translation>Wählen Sie beide aus derselben Baureihe und Größe.</translation></message>
<message><source>Move it onto the guide.</source><translation>Schieben Sie es auf die Führung.</translation></message>
<message><source>{part} is modelled {distance} mm off {guide}. It is rated as if it sat on it.</source><translation>{part} ist {distance} mm neben {guide} modelliert. Es wird berechnet, als säße es darauf.</translation></message>
<message><source>{part} is modelled {distance} mm past the end of {guide}.</source><translation>{part} ist {distance} mm über das Ende von {guide} hinaus modelliert.</translation></message>
<message><source>{part} is closed, so it cannot run on the supported {guide}.</source><translation>{part} ist geschlossen und kann daher nicht auf der unterstützten Welle {guide} laufen.</translation></message>
<message><source>Use an open type, or hold the shaft in shaft blocks.</source><translation>Verwenden Sie eine offene Bauform oder halten Sie die Welle in Wellenböcken.</translation></message>
<message><source>The gap of {part} does not face the support of {guide}.</source><translation>Die Öffnung von {part} zeigt nicht zur Unterstützung von {guide}.</translation></message>
<message><source>Turn the bearing about the shaft.</source><translation>Drehen Sie das Lager um die Welle.</translation></message>
<message><source>{guide} is not parallel to {first}: they diverge by {distance} mm over their length, and {limit} mm is the most that passes.</source><translation>{guide} ist nicht parallel zu {first}: Sie laufen über ihre Länge {distance} mm auseinander; zulässig sind {limit} mm.</translation></message>
<message><source>Align the guides, or put their bearings into separate axes.</source><translation>Richten Sie die Führungen aus oder ordnen Sie ihre Lager getrennten Achsen zu.</translation></message>
<message><source>Some guides of this axis move with the slide and others stand still.</source><translation>Einige Führungen dieser Achse fahren mit dem Schlitten, andere stehen fest.</translation></message>
<message><source>List all of the guides among the moving parts, or none.</source><translation>Tragen Sie alle Führungen bei den bewegten Teilen ein oder keine.</translation></message>
<message><source>{first} and {second} overlap by {distance} mm.</source><translation>{first} und {second} überschneiden sich um {distance} mm.</translation></message>
<message><source>Move them apart, choose smaller ones, or delete the duplicate.</source><translation>Rücken Sie sie auseinander, wählen Sie kleinere oder löschen Sie das doppelte.</translation></message>
<message><source>{part} runs {excess} mm off the end of {obstacle}: the stroke is {stroke} mm and the free travel {free} mm.</source><translation>{part} fährt {excess} mm über das Ende von {obstacle}: Der Hub beträgt {stroke} mm, der freie Weg {free} mm.</translation></message>
<message><source>{part} runs {excess} mm into {obstacle}: the stroke is {stroke} mm and the free travel {free} mm.</source><translation>{part} fährt {excess} mm in {obstacle}: Der Hub beträgt {stroke} mm, der freie Weg {free} mm.</translation></message>
<message><source>Shorten or shift the stroke, lengthen the guides, or close up the bearings.</source><translation>Kürzen oder verschieben Sie den Hub, verlängern Sie die Führungen oder rücken Sie die Lager zusammen.</translation></message>
<message><source>{axis} has {count} bearings, and the limit is {limit}. Split it into several.</source><translation>{axis} hat {count} Lager; die Grenze ist {limit}. Teilen Sie die Achse auf.</translation></message>
<message><source>{axis} is in a stack of more than {limit} axes. Check which axis carries which.</source><translation>{axis} liegt in einem Stapel von mehr als {limit} Achsen. Prüfen Sie, welche Achse welche trägt.</translation></message>
<message><source>On the carried axis {axis}: {said}</source><translation>An der mitfahrenden Achse {axis}: {said}</translation></message>
<message><source>Give all the axes of a stack the same down and gravity.</source><translation>Geben Sie allen Achsen eines Stapels dieselbe Schwerkraft und Richtung.</translation></message>
<message><source>Down differs by {angle}° between {axis} and {other}, which are stacked.</source><translation>Die Richtung der Schwerkraft weicht zwischen den gestapelten Achsen {axis} und {other} um {angle}° ab.</translation></message>
<message><source>Gravity differs between {axis} and {other}, which are stacked.</source><translation>Die Schwerkraft ist bei den gestapelten Achsen {axis} und {other} verschieden.</translation></message>
<message><source>{axis} has no bearings.</source><translation>{axis} hat keine Lager.</translation></message>
<message><source>Add its carriages, bushings or units.</source><translation>Fügen Sie ihre Wagen, Buchsen oder Einheiten hinzu.</translation></message>
<message><source>{part} is listed as a bearing, but {designation} has no load ratings.</source><translation>{part} ist als Lager eingetragen, doch {designation} hat keine Tragzahlen.</translation></message>
<message><source>List only carriages, bushings and units as bearings.</source><translation>Tragen Sie nur Wagen, Buchsen und Einheiten als Lager ein.</translation></message>
<message><source>The mass of {part} is unknown.</source><translation>Die Masse von {part} ist unbekannt.</translation></message>
<message><source>Give it a mass, a density or a material.</source><translation>Geben Sie Masse, Dichte oder Werkstoff an.</translation></message>
<message><source>{load} acts during '{move}', but the axis has no move of that name.</source><translation>{load} wirkt während '{move}', doch die Achse hat keine Fahrt dieses Namens.</translation></message>
<message><source>Choose always, forward, backward, standstill or the name of a move.</source><translation>Wählen Sie immer, vorwärts, rückwärts, Stillstand oder den Namen einer Fahrt.</translation></message>
<message><source>The carried axis {axis} has no guide, so its slide's positions are unknown.</source><translation>Die mitfahrende Achse {axis} hat keine Führung, daher sind die Stellungen ihres Schlittens unbekannt.</translation></message>
<message><source>Put its bearings on their guides.</source><translation>Setzen Sie ihre Lager auf die Führungen.</translation></message>
<message><source>{name} is {value}, beyond {limit}, so nothing can be worked out with it.</source><translation>{name} ist {value}, jenseits von {limit}; damit lässt sich nichts berechnen.</translation></message>
<message><source>Correct it, or leave it unset.</source><translation>Korrigieren Sie den Wert oder lassen Sie ihn leer.</translation></message>
<message><source>The reliability</source><translation>Die Zuverlässigkeit</translation></message>
<message><source>The load factor</source><translation>Der Lastfaktor</translation></message>
<message><source>The lubrication factor</source><translation>Der Schmierungsfaktor</translation></message>
<message><source>The hardness factor</source><translation>Der Härtefaktor</translation></message>
<message><source>The static hardness factor</source><translation>Der statische Härtefaktor</translation></message>
<message><source>The length of the downward direction</source><translation>Die Länge der Richtung nach unten</translation></message>
<message><source>The bearing stiffness</source><translation>Die Lagersteifigkeit</translation></message>
<message><source>The temperature</source><translation>Die Temperatur</translation></message>
<message><source>The required life</source><translation>Die geforderte Lebensdauer</translation></message>
<message><source>The required static safety</source><translation>Die geforderte statische Sicherheit</translation></message>
<message><source>The allowed deflection</source><translation>Die zulässige Verlagerung</translation></message>
<message><source>The distance of a point from the origin</source><translation>Der Abstand eines Punkts vom Ursprung</translation></message>
<message><source>The start of the stroke</source><translation>Der Hubanfang</translation></message>
<message><source>The stroke</source><translation>Der Hub</translation></message>
<message><source>The number of cycles per minute</source><translation>Die Zahl der Zyklen je Minute</translation></message>
<message><source>A speed</source><translation>Eine Geschwindigkeit</translation></message>
<message><source>An acceleration</source><translation>Eine Beschleunigung</translation></message>
<message><source>A mass</source><translation>Eine Masse</translation></message>
<message><source>The distance of a move</source><translation>Der Weg einer Fahrt</translation></message>
<message><source>A dwell</source><translation>Eine Pause</translation></message>
<message><source>The length of a support's direction</source><translation>Die Länge der Richtung einer Stütze</translation></message>
<message><source>assumed</source><translation>angenommen</translation></message>
<message><source>forward</source><translation>vorwärts</translation></message>
<message><source>backward</source><translation>rückwärts</translation></message>
<message><source>standstill</source><translation>Stillstand</translation></message>
<message><source>The duty cycle has more than {limit} phases (a move has up to four). Describe a shorter cycle that repeats.</source><translation>Der Zyklus hat mehr als {limit} Phasen (eine Fahrt hat bis zu vier). Beschreiben Sie einen kürzeren Zyklus, der sich wiederholt.</translation></message>
<message><source>{move}, accelerating</source><translation>{move}, Anfahren</translation></message>
<message><source>{move}, running</source><translation>{move}, Konstantfahrt</translation></message>
<message><source>{move}, braking</source><translation>{move}, Bremsen</translation></message>
<message><source>{move}, dwelling</source><translation>{move}, Pause</translation></message>
<message><source>{part}: operating clearance</source><translation>{part}: Betriebsspiel</translation></message>
<message><source>The maker lists only {fits}.</source><translation>Der Hersteller nennt nur {fits}.</translation></message>
<message><source>{part}: least operating clearance, with preload {preload}</source><translation>{part}: kleinstes Betriebsspiel bei Vorspannung {preload}</translation></message>
<message><source>{part}: greatest operating clearance, with preload {preload}</source><translation>{part}: größtes Betriebsspiel bei Vorspannung {preload}</translation></message>
<message><source>{source}; the loosest listed fit where none is chosen</source><translation>{source}; ohne Wahl die loseste genannte Passung</translation></message>
<message><source>{part}: least operating clearance, with the fits {fits}</source><translation>{part}: kleinstes Betriebsspiel mit den Toleranzen {fits}</translation></message>
<message><source>{part}: greatest operating clearance, with the fits {fits}</source><translation>{part}: größtes Betriebsspiel mit den Toleranzen {fits}</translation></message>
<message><source>{part}: grease for relubricating each bushing</source><translation>{part}: Fett zum Nachschmieren je Buchse</translation></message>
<message><source>{part}: oil for relubrication</source><translation>{part}: Öl zum Nachschmieren</translation></message>
<message><source>{part}: grease for relubrication</source><translation>{part}: Fett zum Nachschmieren</translation></message>
<message><source>{part}: relubricate after a travel of</source><translation>{part}: Nachschmieren nach einem Weg von</translation></message>
<message><source>{part}: that travel in hours of work</source><translation>{part}: dieser Weg in Betriebsstunden</translation></message>
<message><source>This axis's cycle</source><translation>Der Zyklus dieser Achse</translation></message>
<message><source>{part}: relubricate at the latest after</source><translation>{part}: Nachschmieren spätestens nach</translation></message>
<message><source>months</source><translation>Monate</translation></message>
<message><source>The maker's tables give none for this part.</source><translation>Die Tabellen des Herstellers nennen für dieses Teil keinen Wert.</translation></message>
<message><source>{part}: permissible height error between guides {spacing:.0f} mm apart</source><translation>{part}: zulässiger Höhenfehler zwischen Führungen im Abstand von {spacing:.0f} mm</translation></message>
<message><source>{part}: permissible height error between carriages {spacing:.0f} mm apart on one rail</source><translation>{part}: zulässiger Höhenfehler zwischen Wagen im Abstand von {spacing:.0f} mm auf einer Schiene</translation></message>
<message><source>{part}: permissible parallelism error of the guides</source><translation>{part}: zulässiger Parallelitätsfehler der Führungen</translation></message>
<message><source>For preload {preload}: {source}</source><translation>Für Vorspannung {preload}: {source}</translation></message>
<message><source>{part}: tightening torque of the screws</source><translation>{part}: Anziehmoment der Schrauben</translation></message>
<message><source>{part}: tightening torque of the {screw} screws</source><translation>{part}: Anziehmoment der Schrauben {screw}</translation></message>
<message><source>{torque}, class {screw_class}</source><translation>{torque}, Klasse {screw_class}</translation></message>
<message><source>{torque}, in steel</source><translation>{torque}, in Stahl</translation></message>
<message><source>{torque}, in cast iron</source><translation>{torque}, in Gusseisen</translation></message>
<message><source>{torque}, in aluminium</source><translation>{torque}, in Aluminium</translation></message>
<message><source>The clearance is for the shaft's own fit and the loosest housing fit.</source><translation>Das Spiel gilt für die Liefertoleranz der Welle und die loseste Gehäusetoleranz.</translation></message>
<message><source>Set shaft_tolerance and housing_tolerance.</source><translation>Legen Sie Wellen- und Gehäusetoleranz fest (shaft_tolerance, housing_tolerance).</translation></message>
<message><source>{part} is worst off, with {position}.</source><translation>{part} ist am stärksten belastet, mit {position}.</translation></message>
<message><source>Spread the bearings under that position, or shorten the carried stroke.</source><translation>Vergrößern Sie die Lagerabstände unter dieser Stellung oder kürzen Sie den mitfahrenden Hub.</translation></message>
<message><source>the slide of a carried axis</source><translation>der Schlitten einer mitfahrenden Achse</translation></message>
<message><source>{part} cannot replace the bearings of {axis}. Both must have load ratings.</source><translation>{part} kann die Lager von {axis} nicht ersetzen. Beide müssen Tragzahlen haben.</translation></message>
<message><source>With {part}, the axis does not pass.</source><translation>Mit {part} besteht die Achse nicht.</translation></message>
<message><source>deflection</source><translation>Verlagerung</translation></message>
<message><source>shaft stress</source><translation>Wellenspannung</translation></message>
<message><source>from the model</source><translation>aus dem Modell</translation></message>
<message><source>always</source><translation>immer</translation></message>
<message><source>constant</source><translation>konstant</translation></message>
<message><source>rising</source><translation>steigend</translation></message>
<message><source>falling</source><translation>fallend</translation></message>
<message><source>sinusoidal</source><translation>sinusförmig</translation></message>
<message><source>aligned</source><translation>ausgerichtet</translation></message>
<message><source>Top speed</source><translation>Höchstgeschwindigkeit</translation></message>
<message><source>Top acceleration</source><translation>Höchste Beschleunigung</translation></message>
<message><source>along {direction}</source><translation>entlang {direction}</translation></message>
<message><source>Allowed deflection</source><translation>Zulässige Verlagerung</translation></message>
<message><source>Move {move}</source><translation>Fahrt {move}</translation></message>
<message><source>at {point} mm; {during}; {profile}</source><translation>bei {point} mm; {during}; {profile}</translation></message>
<message><source>Force {force}</source><translation>Kraft {force}</translation></message>
<message><source>at {point} mm; along {direction}</source><translation>bei {point} mm; entlang {direction}</translation></message>
<message><source>Support {support}</source><translation>Stütze {support}</translation></message>
<message><source>{shaft} is {held}</source><translation>{shaft} ist {held}</translation></message>
<message><source>Preload {preload} of {part}</source><translation>Vorspannung {preload} von {part}</translation></message>
<message><source>Orientation of {part}: {turned}</source><translation>Ausrichtung von {part}: {turned}</translation></message>
<message><source>Use thicker, shorter or supported shafts, or lower the load.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Wellen oder senken Sie die Last.</translation></message>
<message><source>{shaft} has a bending stress of {value} N/mm². Past an assumed {limit} N/mm², it may bend for good.</source><translation>{shaft} hat eine Biegespannung von {value} N/mm². Über angenommenen {limit} N/mm² kann sie sich bleibend verbiegen.</translation></message>
<message><source>{shaft} sags {value} mm. That is over 1/{ratio} of its span, {limit} mm, and no allowed deflection is set.</source><translation>{shaft} biegt sich um {value} mm durch. Das ist mehr als 1/{ratio} der Spannweite, {limit} mm, und keine zulässige Verlagerung ist festgelegt.</translation></message>
<message><source>Use thicker, shorter or supported shafts, or set allowed_deflection.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Wellen oder legen Sie die zulässige Verlagerung fest.</translation></message>
<message><source>{shaft} is pinned at one point only, so it tips.</source><translation>{shaft} ist nur an einem Punkt gelenkig gelagert und kippt daher.</translation></message>
<message><source>Add a second shaft block, or set shaft_ends to clamped.</source><translation>Ergänzen Sie einen zweiten Wellenbock oder setzen Sie die Wellenenden auf eingespannt.</translation></message>
<message><source>roll</source><translation>Roll</translation></message>
<message><source>pitch</source><translation>Nick</translation></message>
<message><source>yaw</source><translation>Gier</translation></message>
<message><source>Nothing carries a {turn} moment of {value} N m on the slide.</source><translation>Nichts trägt ein {turn}moment von {value} N m am Schlitten.</translation></message>
<message><source>Add a bearing or a guide, or declare an outside support such as a roller.</source><translation>Ergänzen Sie ein Lager oder eine Führung oder geben Sie eine äußere Stütze an, etwa eine Rolle.</translation></message>
<message><source>The allowed deflection of {limit} mm is not checked: these guides do not bend, and the bearings' stiffness is not given.</source><translation>Die zulässige Verlagerung von {limit} mm wird nicht geprüft: Diese Führungen biegen sich nicht, und die Lagersteifigkeit ist nicht angegeben.</translation></message>
<message><source>The tool point moves {value} mm, and {limit} mm is allowed.</source><translation>Der Werkzeugpunkt verlagert sich um {value} mm; zulässig sind {limit} mm.</translation></message>
<message><source>The slide sags {value} mm, and {limit} mm is allowed.</source><translation>Der Schlitten senkt sich um {value} mm; zulässig sind {limit} mm.</translation></message>
<message><source>Use thicker, shorter or supported shafts, or bring the load nearer to them.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Wellen oder rücken Sie die Last näher an sie heran.</translation></message>
<message><source>Nothing keeps the slide from turning. It holds only while every load stays exactly in line with the bearings.</source><translation>Nichts hindert den Schlitten am Drehen. Er hält nur, solange jede Last genau mit den Lagern fluchtet.</translation></message>
<message><source>{support} must hold both ways, from {low} N to {high} N.</source><translation>{support} muss nach beiden Seiten halten, von {low} N bis {high} N.</translation></message>
<message><source>Make sure that it cannot lift off, such as with a roller on each side.</source><translation>Verhindern Sie ein Abheben, etwa mit einer Rolle auf jeder Seite.</translation></message>
<message><source>the bearings</source><translation>den Lagern</translation></message>
<message><source>the centre of mass</source><translation>dem Schwerpunkt</translation></message>
<message><source>The slide may jam: the drive is so far from {place} that a push causes {value} times itself in friction, and {limit} is the most that runs safely.</source><translation>Der Schlitten kann klemmen: Der Antrieb liegt so weit von {place} entfernt, dass eine Kraft ihr {value}-Faches an Reibung erzeugt; sicher läuft er bis {limit}.</translation></message>
<message><source>Keep the drive and the load within twice the bearings' spacing of the shafts.</source><translation>Halten Sie Antrieb und Last näher als den doppelten Lagerabstand an den Wellen.</translation></message>
<message><source>Check that the moving parts, the forces and the drive are all given.</source><translation>Prüfen Sie, ob bewegte Teile, Kräfte und Antrieb vollständig angegeben sind.</translation></message>
<message><source>Nothing loads this axis but its bearings' own weight.</source><translation>Nur das Eigengewicht der Lager belastet diese Achse.</translation></message>
<message><source>No load falls on {parts}, so life and static safety are unbounded there.</source><translation>Auf {parts} entfällt keine Last; Lebensdauer und statische Sicherheit sind dort unbegrenzt.</translation></message>
<message><source>{load} never acts: the cycle has no such move.</source><translation>{load} wirkt nie: Der Zyklus hat keine solche Fahrt.</translation></message>
<message><source>Add the move, or change when the load acts.</source><translation>Ergänzen Sie die Fahrt oder ändern Sie, wann die Last wirkt.</translation></message>
<message><source>The slide does not move, so only its static safety is checked.</source><translation>Der Schlitten bewegt sich nicht, daher wird nur die statische Sicherheit geprüft.</translation></message>
<message><source>Give a stroke to get a life.</source><translation>Geben Sie einen Hub an, um eine Lebensdauer zu erhalten.</translation></message>
<message><source>The duty cycle ends {value} mm from where it starts. The way back is not counted.</source><translation>Der Zyklus endet {value} mm von seinem Anfang entfernt. Der Rückweg zählt nicht.</translation></message>
<message><source>Add the move that returns the slide.</source><translation>Ergänzen Sie die Fahrt, die den Schlitten zurückbringt.</translation></message>
<message><source>{value} cycles per minute cannot be reached: this speed and acceleration allow {limit}. The hours are worked out for {value}.</source><translation>{value} Zyklen je Minute sind nicht erreichbar: Diese Geschwindigkeit und Beschleunigung erlauben {limit}. Die Stunden sind für {value} berechnet.</translation></message>
<message><source>Raise the speed or the acceleration, or lower the cycles per minute.</source><translation>Erhöhen Sie Geschwindigkeit oder Beschleunigung oder senken Sie die Zyklen je Minute.</translation></message>
<message><source>This axis has more than {limit} load cases, counting every bearing, every step of its cycle and every state of the axes stacked with it. Use fewer moves or fewer changing forces.</source><translation>Diese Achse hat mehr als {limit} Lastfälle, gezählt über alle Lager, alle Schritte des Zyklus und alle Zustände der gestapelten Achsen. Verwenden Sie weniger Fahrten oder weniger veränderliche Kräfte.</translation></message>
<message><source>{axis} at the start of its stroke</source><translation>{axis} am Hubanfang</translation></message>
<message><source>{axis} at the end of its stroke</source><translation>{axis} am Hubende</translation></message>
<message><source>{first}, {second}</source><translation>{first}, {second}</translation></message>
<message><source>{part} runs on another number of shafts than these bearings. Make a new axis.</source><translation>{part} läuft auf einer anderen Zahl von Wellen als diese Lager. Erzeugen Sie eine neue Achse.</translation></message>
<message><source>The catalog has nothing in place of {old} that goes with {part}. Choose another part.</source><translation>Der Katalog hat anstelle von {old} nichts, was zu {part} passt. Wählen Sie ein anderes Teil.</translation></message>
<message><source>With {part}, the mounting height changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich die Bauhöhe von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the hole pattern changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich das Lochbild von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the screws change from {old} to {new}.</source><translation>Mit {part} ändern sich die Schrauben von {old} auf {new}.</translation></message>
<message><source>{part} is not of the same material as before.</source><translation>{part} besteht nicht aus demselben Werkstoff wie zuvor.</translation></message>
<message><source>With {part}, the shaft spacing changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich der Wellenabstand von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the housing bore changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich die Gehäusebohrung von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the shaft diameter changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich der Wellendurchmesser von {old} auf {new} mm.</translation></message>
<message><source>Free travel</source><translation>Freier Weg</translation></message>
<message><source>Travel in a cycle</source><translation>Weg je Zyklus</translation></message>
<message><source>Time for a cycle</source><translation>Zeit je Zyklus</translation></message>
<message><source>Mean speed</source><translation>Mittlere Geschwindigkeit</translation></message>
<message><source>Friction of {part}</source><translation>Reibung von {part}</translation></message>
<message><source>Drag of {part}</source><translation>Verschiebewiderstand von {part}</translation></message>
<message><source>Largest force on {support}</source><translation>Größte Kraft auf {support}</translation></message>
<message><source>equilibrium</source><translation>Gleichgewicht</translation></message>
<message><source>Young's modulus</source><translation>Elastizitätsmodul</translation></message>
<message><source>Second moment of {shaft}</source><translation>Flächenträgheitsmoment von {shaft}</translation></message>
<message><source>Longest span of {shaft}</source><translation>Größte Spannweite von {shaft}</translation></message>
<message><source>Greatest bending stress in {shaft}</source><translation>Größte Biegespannung in {shaft}</translation></message>
<message><source>{source}; 1/{count} of the unit's</source><translation>{source}; 1/{count} des Werts der Einheit</translation></message>
<message><source>Dynamic rating</source><translation>Dynamische Tragzahl</translation></message>
<message><source>Static rating</source><translation>Statische Tragzahl</translation></message>
<message><source>Rating distance</source><translation>Bezugsstrecke</translation></message>
<message><source>{source}; for its share of the moment on those that touch</source><translation>{source}; für seinen Anteil am Moment der anliegenden Lager</translation></message>
<message><source>Roll factor</source><translation>Rollfaktor</translation></message>
<message><source>Pitch factor</source><translation>Nickfaktor</translation></message>
<message><source>Yaw factor</source><translation>Gierfaktor</translation></message>
<message><source>{factor} for life</source><translation>{factor} für die Lebensdauer</translation></message>
<message><source>Static hardness factor</source><translation>Statischer Härtefaktor</translation></message>
<message><source>Temperature factor</source><translation>Temperaturfaktor</translation></message>
<message><source>Contact factor</source><translation>Kontaktfaktor</translation></message>
<message><source>Reliability factor</source><translation>Zuverlässigkeitsfaktor</translation></message>
<message><source>{factor}: {phase}</source><translation>{factor}: {phase}</translation></message>
<message><source>Direction factor</source><translation>Lastrichtungsfaktor</translation></message>
<message><source>Static direction factor</source><translation>Statischer Lastrichtungsfaktor</translation></message>
<message><source>Misalignment</source><translation>Schiefstellung</translation></message>
<message><source>beam theory</source><translation>Balkentheorie</translation></message>
<message><source>Misalignment limit</source><translation>Zulässige Schiefstellung</translation></message>
<message><source>Misalignment factor</source><translation>Schiefstellungsfaktor</translation></message>
<message><source>Raceway length</source><translation>Laufbahnlänge</translation></message>
<message><source>Stroke factor</source><translation>Hubfaktor</translation></message>
<message><source>Equivalent mean load</source><translation>Äquivalente mittlere Last</translation></message>
<message><source>Effective dynamic rating</source><translation>Wirksame dynamische Tragzahl</translation></message>
<message><source>Life in hours</source><translation>Lebensdauer in Stunden</translation></message>
<message><source>Greatest load while sliding</source><translation>Größte Last beim Gleiten</translation></message>
<message><source>Load index</source><translation>Belastungsindex</translation></message>
<message><source>Pressure</source><translation>Flächenpressung</translation></message>
<message><source>Pressure times speed</source><translation>Pressung mal Geschwindigkeit</translation></message>
<message><source>Permissible load at the mean speed</source><translation>Zulässige Last bei mittlerer Geschwindigkeit</translation></message>
<message><source>Greatest combined load</source><translation>Größte kombinierte Last</translation></message>
<message><source>Equivalent peak load</source><translation>Äquivalente Spitzenlast</translation></message>
<message><source>Effective static rating</source><translation>Wirksame statische Tragzahl</translation></message>
<message><source>a length</source><translation>eine Länge</translation></message>
<message><source>a force</source><translation>eine Kraft</translation></message>
<message><source>a mass</source><translation>eine Masse</translation></message>
<message><source>a speed</source><translation>eine Geschwindigkeit</translation></message>
<message><source>an acceleration</source><translation>eine Beschleunigung</translation></message>
<message><source>a moment</source><translation>ein Moment</translation></message>
<message><source>a time</source><translation>eine Zeit</translation></message>
<message><source>a temperature</source><translation>eine Temperatur</translation></message>
<message><source>a density</source><translation>eine Dichte</translation></message>
<message><source>a stiffness</source><translation>eine Steifigkeit</translation></message>
<message><source>an angle</source><translation>ein Winkel</translation></message>
<message><source>a pure number</source><translation>eine reine Zahl</translation></message>
<message><source>a percentage</source><translation>ein Prozentwert</translation></message>
<message><source>{name} cannot be {value}: {cause} Give {noun}, such as '{example}'.</source><translation>{name} kann nicht {value} sein: {cause} Erwartet wird {noun}, etwa '{example}'.</translation></message>
<message><source>{name} cannot be {value}. Give three components, such as ('{example}', 0, 0).</source><translation>{name} kann nicht {value} sein. Geben Sie drei Komponenten an, etwa ('{example}', 0, 0).</translation></message>
<message><source>it has no unit.</source><translation>Die Einheit fehlt.</translation></message>
<message><source>it is not a finite number.</source><translation>Das ist keine endliche Zahl.</translation></message>
<message><source>that is a mass; its weight is written in kgf or lbf.</source><translation>Das ist eine Masse; ihre Gewichtskraft wird in kgf oder lbf geschrieben.</translation></message>
<message><source>that is {noun}.</source><translation>Das ist {noun}.</translation></message>
<message><source>its unit measures something else.</source><translation>Die Einheit misst etwas anderes.</translation></message>
<message><source>it must be greater than zero.</source><translation>Der Wert muss größer als null sein.</translation></message>
<message><source>it must not be negative.</source><translation>Der Wert darf nicht negativ sein.</translation></message>
<message><source>that is below absolute zero.</source><translation>Das liegt unter dem absoluten Nullpunkt.</translation></message>
<message><source>it is not a single mechanical quantity.</source><translation>Das ist keine einzelne mechanische Größe.</translation></message>
<message><source>the comma is ambiguous, so write {whole} or {fraction}.</source><translation>Das Komma ist mehrdeutig; schreiben Sie {whole} oder {fraction}.</translation></message>
<message><source>it does not start with a finite number.</source><translation>Am Anfang steht keine endliche Zahl.</translation></message>
<message><source>{unit} is not a known unit, and arithmetic is not read.</source><translation>{unit} ist keine bekannte Einheit, und Rechenausdrücke werden nicht gelesen.</translation></message>
</context>
</TS>
