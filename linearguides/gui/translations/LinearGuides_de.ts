<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<extra-origin>Model-translated. No native speaker has reviewed it.</extra-origin>
<context>
<name>LinearGuides</name>
<message><source>{text} is ambiguous. Choose: {names}.</source><translation>{text} ist mehrdeutig. Zur Wahl: {names}.</translation></message>
<message><source>{miss} One of your catalogs could not be read: {problem}</source><translation>{miss} Einer Ihrer Kataloge war nicht lesbar: {problem}</translation></message>
<message><source>{text} is not in the catalog. Its words or measures do not fit {part} ({maker}, {description}). Give the designation alone, or that of the part you mean.</source><translation>{text} steht nicht im Katalog. Die Wörter oder Maße passen nicht zu {part} ({maker}, {description}). Geben Sie nur die Bezeichnung an oder die des gemeinten Teils.</translation></message>
<message><source>The options of {part} cannot be changed without its table. Load that catalog.</source><translation>Die Optionen von {part} lassen sich ohne seine Tabelle nicht ändern. Laden Sie diesen Katalog.</translation></message>
<message><source>{part} ({source}) is in no catalog here. The data in the document is used.</source><translation>{part} ({source}) steht hier in keinem Katalog. Es gelten die Daten im Dokument.</translation></message>
<message><source>{path} is no path. Give that of a CSV file.</source><translation>{path} ist kein Pfad. Geben Sie den einer CSV-Datei an.</translation></message>
<message><source>This column needs a fitting unit in its header, as in '{header}'.</source><translation>Diese Spalte braucht eine passende Einheit in der Überschrift, wie in '{header}'.</translation></message>
<message><source>This column holds text. Remove its unit.</source><translation>Diese Spalte enthält Text. Entfernen Sie die Einheit.</translation></message>
<message><source>{text} is no designation. Give one such as 'LM8UU'.</source><translation>{text} ist keine Bezeichnung. Beispiel: 'LM8UU'.</translation></message>
<message><source>In {text} the comma is ambiguous. Drop it, or write a point.</source><translation>In {text} ist das Komma mehrdeutig. Lassen Sie es weg oder schreiben Sie einen Punkt.</translation></message>
<message><source>In {text} the point is ambiguous. Write {whole} for a length in mm.</source><translation>In {text} ist der Punkt mehrdeutig. Schreiben Sie {whole} für eine Länge in mm.</translation></message>
<message><source>{text} would be shorter than it is thick. Give the diameter first, as in 'Shaft {length:g} x {size:g}'.</source><translation>{text} wäre kürzer als dick. Nennen Sie den Durchmesser zuerst, wie in 'Shaft {length:g} x {size:g}'.</translation></message>
<message><source>{text} gives no diameter. Write 'Shaft 8 x {size:g}' for that length, or 'Shaft {size:g}' for that diameter.</source><translation>{text} nennt keinen Durchmesser. Schreiben Sie 'Shaft 8 x {size:g}' für diese Länge oder 'Shaft {size:g}' für diesen Durchmesser.</translation></message>
<message><source>{text} is not in the catalog. {part} is offered with {options}. Near matches: {names}.</source><translation>{text} steht nicht im Katalog. {part} gibt es mit {options}. Ähnlich: {names}.</translation></message>
<message><source>{text} is not in the catalog. Near matches: {names}.</source><translation>{text} steht nicht im Katalog. Ähnlich: {names}.</translation></message>
<message><source>{text} is not in the catalog. Give a designation such as 'LM8UU' or 'MGN12H', or load a catalog of your own.</source><translation>{text} steht nicht im Katalog. Geben Sie eine Bezeichnung wie 'LM8UU' oder 'MGN12H' an oder laden Sie einen eigenen Katalog.</translation></message>
<message><source>{unit} is not a known unit. Use one such as mm, in, N, kN, kgf, lbf, N m or kg; a column of text has no brackets.</source><translation>{unit} ist keine bekannte Einheit. Möglich sind etwa mm, in, N, kN, kgf, lbf, N m oder kg; eine Textspalte hat keine Klammern.</translation></message>
<message><source>{part} has no row of holes, so leave out the end distance.</source><translation>{part} hat keine Lochreihe. Lassen Sie den Endabstand weg.</translation></message>
<message><source>{part} cannot have an end distance of {distance:g} mm. Choose {least:g} to {most:g} mm, or 0 for the maker's default.</source><translation>{part} kann keinen Endabstand von {distance:g} mm haben. Wählen Sie {least:g} bis {most:g} mm, oder 0 für die Vorgabe des Herstellers.</translation></message>
<message><source>{part} is already in row {row} of {file}. Remove or rename one.</source><translation>{part} steht schon in Zeile {row} von {file}. Entfernen Sie einen Eintrag oder benennen Sie ihn um.</translation></message>
<message><source>The material '{name}' is not known. Give a density, or one of: {known}.</source><translation>Der Werkstoff '{name}' ist unbekannt. Geben Sie eine Dichte an oder eines davon: {known}.</translation></message>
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
<message><source>The life exponent is 3 for balls and 10/3 for rollers.</source><translation>Der Lebensdauerexponent ist 3 für Kugeln und 10/3 für Rollen.</translation></message>
<message><source>{file}: {problem}</source><translation>{file}: {problem}</translation></message>
<message><source>{file}, row {row}: {problem}</source><translation>{file}, Zeile {row}: {problem}</translation></message>
<message><source>{file}, row {row}, column '{column}': {problem}</source><translation>{file}, Zeile {row}, Spalte '{column}': {problem}</translation></message>
<message><source>This kind of workbook is not read here. Save its sheet as CSV.</source><translation>Diese Art von Arbeitsmappe wird hier nicht gelesen. Speichern Sie ihr Blatt als CSV.</translation></message>
<message><source>It holds a character that is not readable text. Save it as CSV in UTF-8.</source><translation>Die Datei enthält ein Zeichen, das kein lesbarer Text ist. Speichern Sie sie als CSV in UTF-8.</translation></message>
<message><source>This is not CSV ({cause}). Check its quotes.</source><translation>Dies ist kein CSV ({cause}). Prüfen Sie die Anführungszeichen.</translation></message>
<message><source>There is no such file. Check the path.</source><translation>Die Datei gibt es nicht. Prüfen Sie den Pfad.</translation></message>
<message><source>A catalog file may hold {limit:g} MB at most. Split it.</source><translation>Eine Katalogdatei darf höchstens {limit:g} MB groß sein. Teilen Sie sie.</translation></message>
<message><source>It cannot be read ({cause}).</source><translation>Die Datei ist nicht lesbar ({cause}).</translation></message>
<message><source>{part} is not a slide with known parts. Its catalog row needs {columns}.</source><translation>{part} ist kein Schlitten mit bekannten Teilen. Seine Katalogzeile braucht {columns}.</translation></message>
<message><source>{part} is no shaft, so leave out the wall and the material.</source><translation>{part} ist keine Welle. Lassen Sie Wanddicke und Werkstoff weg.</translation></message>
<message><source>{part} comes in one wall and material. Use 'Shaft {size:g}' to choose them.</source><translation>{part} gibt es nur mit einer Wanddicke und einem Werkstoff. Bei 'Shaft {size:g}' können Sie beides wählen.</translation></message>
<message><source>No modulus is typical of {material}. Choose another.</source><translation>Für {material} gibt es keinen typischen Elastizitätsmodul. Wählen Sie einen anderen Werkstoff.</translation></message>
<message><source>A shaft of {diameter:g} mm cannot have a wall of {wall:g} mm. Give less than {most:g} mm, or 0 for a solid shaft.</source><translation>Eine Welle von {diameter:g} mm kann keine Wanddicke von {wall:g} mm haben. Geben Sie weniger als {most:g} mm an, oder 0 für eine Vollwelle.</translation></message>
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
<message><source>{problem} Not understood were: {columns}.</source><translation>{problem} Nicht verstanden wurden: {columns}.</translation></message>
<message><source>These columns were not used: {columns}.</source><translation>Diese Spalten wurden nicht verwendet: {columns}.</translation></message>
<message><source>This is for another direction. Add the radial rating, {name}.</source><translation>Das gilt für eine andere Lastrichtung. Ergänzen Sie die radiale Tragzahl {name}.</translation></message>
<message><source>{problem} Cells that were merged need their value in every row.</source><translation>{problem} Zellen, die verbunden waren, brauchen ihren Wert in jeder Zeile.</translation></message>
<message><source>This is negative or far too large.</source><translation>Der Wert ist negativ oder viel zu groß.</translation></message>
<message><source>Give a designation of up to 100 characters.</source><translation>Geben Sie eine Bezeichnung mit bis zu 100 Zeichen an.</translation></message>
<message><source>The {rules} rules do not rate this kind.</source><translation>Die Regeln {rules} gelten nicht für diese Bauart.</translation></message>
<message><source>{part} would be taken for the built-in {other} of {maker}. Put your maker's name in front of it, or remove the row.</source><translation>{part} würde mit dem mitgelieferten {other} von {maker} verwechselt. Stellen Sie den Namen Ihres Herstellers voran oder entfernen Sie die Zeile.</translation></message>
<message><source>No option table offers this code for this row.</source><translation>Keine Optionstabelle bietet diesen Code für diese Zeile an.</translation></message>
<message><source>Empty cells of {names} were read as the cell above.</source><translation>Leere Zellen von {names} wurden wie die Zelle darüber gelesen.</translation></message>
<message><source>Another header starts here. Give each table a file or a sheet.</source><translation>Hier beginnt eine weitere Kopfzeile. Geben Sie jeder Tabelle eine eigene Datei oder ein eigenes Blatt.</translation></message>
<message><source>{cell} was taken for a note, and not read.</source><translation>{cell} wurde als Anmerkung gewertet und nicht gelesen.</translation></message>
<message><source>Name Schaeffler's series: KH, KN-B, KS, KB or PAB.</source><translation>Nennen Sie die Schaeffler-Baureihe: KH, KN-B, KS, KB oder PAB.</translation></message>
<message><source>'{header}' was not used. {cause}</source><translation>'{header}' wurde nicht verwendet. {cause}</translation></message>
<message><source>The column '{header}' was read as {name}.</source><translation>Die Spalte '{header}' wurde als {name} gelesen.</translation></message>
<message><source>It was read as {page}. If letters look wrong, save it as CSV in UTF-8.</source><translation>Die Datei wurde als {page} gelesen. Sehen Buchstaben falsch aus, speichern Sie sie als CSV in UTF-8.</translation></message>
<message><source>Sheet '{sheet}' of {problem}</source><translation>Blatt '{sheet}' von {problem}</translation></message>
<message><source>The sheet '{sheet}' has no column designation, and was not read.</source><translation>Das Blatt '{sheet}' hat keine Spalte designation und wurde nicht gelesen.</translation></message>
<message><source>{line} was not used. Write it above the header, as '# {column}: value'.</source><translation>{line} wurde nicht verwendet. Schreiben Sie es über die Kopfzeile, als '# {column}: Wert'.</translation></message>
<message><source>Not used from its table: {columns}.</source><translation>Aus seiner Tabelle nicht verwendet: {columns}.</translation></message>
<message><source>Empty under a filled cell, and taken as not given: {columns}.</source><translation>Leer unter einer gefüllten Zelle und als nicht angegeben gewertet: {columns}.</translation></message>
<message><source>Without hole_pitch_x it has two holes, not four.</source><translation>Ohne hole_pitch_x hat es zwei Bohrungen statt vier.</translation></message>
<message><source>'{header}' is in doubt. {cause}</source><translation>'{header}' ist zweifelhaft. {cause}</translation></message>
<message><source>Its C is taken to be for {distance:g} km, but its table says {line}.</source><translation>C wird auf {distance:g} km bezogen, aber in der Tabelle steht {line}.</translation></message>
<message><source>This is not plausible. Check its unit.</source><translation>Das ist nicht plausibel. Prüfen Sie die Einheit.</translation></message>
<message><source>{least:g} or more</source><translation>{least:g} oder mehr</translation></message>
<message><source>{least:g} to {most:g}</source><translation>{least:g} bis {most:g}</translation></message>
<message><source>{span} for this {other}</source><translation>{span} bei diesem Wert von {other}</translation></message>
<message><source>{cell} is not plausible; expected is {span}. Its mark may be a decimal mark or a thousands separator. Write {whole} or {fraction}.</source><translation>{cell} ist nicht plausibel; erwartet wird {span}. Das Zeichen darin kann ein Dezimal- oder ein Tausenderzeichen sein. Schreiben Sie {whole} oder {fraction}.</translation></message>
<message><source>{cell} is not plausible; expected is {span}. Check the unit in the header.</source><translation>{cell} ist nicht plausibel; erwartet wird {span}. Prüfen Sie die Einheit in der Kopfzeile.</translation></message>
<message><source>This must be less than {other}.</source><translation>Der Wert muss kleiner als {other} sein.</translation></message>
<message><source>This must be 1 mm or more, or else empty.</source><translation>Der Wert muss mindestens 1 mm betragen oder leer sein.</translation></message>
<message><source>Its {name} of {value:g} mm is out of proportion to its bore. Check the unit.</source><translation>Das Maß {name} von {value:g} mm steht in keinem Verhältnis zur Bohrung. Prüfen Sie die Einheit.</translation></message>
<message><source>Its C is far above its C0. Check that the two are not swapped.</source><translation>C liegt weit über C0. Prüfen Sie, ob die beiden vertauscht sind.</translation></message>
<message><source>A spreadsheet made a date of this thread. Write it as #10-32 or 1/4-20 UNC.</source><translation>Eine Tabellenkalkulation hat aus diesem Gewinde ein Datum gemacht. Schreiben Sie es als #10-32 oder 1/4-20 UNC.</translation></message>
<message><source>This thread is too large for the part.</source><translation>Dieses Gewinde ist für das Teil zu groß.</translation></message>
<message><source>{distance:g} km is no rating distance; makers use 50 or 100 km. Check the unit.</source><translation>{distance:g} km ist keine Bezugsstrecke; üblich sind 50 oder 100 km. Prüfen Sie die Einheit.</translation></message>
<message><source>Give a fraction of C, such as 0.02.</source><translation>Geben Sie einen Bruchteil von C an, etwa 0.02.</translation></message>
<message><source>This must not exceed {other}.</source><translation>Der Wert darf {other} nicht übersteigen.</translation></message>
<message><source>This holds for several bearings. Give the rating of one, or remove it.</source><translation>Das gilt für mehrere Lager. Geben Sie den Wert für eines an oder entfernen Sie die Spalte.</translation></message>
<message><source>'{header}' was read as {name}, without regard to '{words}'.</source><translation>'{header}' wurde als {name} gelesen, ohne '{words}' zu berücksichtigen.</translation></message>
<message><source>This says {distance:g} km, but rating_distance is {other:g} km. Correct one.</source><translation>Hier stehen {distance:g} km, aber rating_distance ist {other:g} km. Berichtigen Sie eines davon.</translation></message>
<message><source>No such column is known, so its values would be ignored. Remove it, or rename it, perhaps to {names}.</source><translation>Diese Spalte ist unbekannt, ihre Werte blieben unbeachtet. Entfernen Sie sie oder benennen Sie sie um, etwa in {names}.</translation></message>
<message><source>A workbook may unpack to {limit:g} MB at most. Split it.</source><translation>Eine Arbeitsmappe darf entpackt höchstens {limit:g} MB groß sein. Teilen Sie sie auf.</translation></message>
<message><source>This workbook is damaged or encrypted ({cause}). Save its sheet as CSV.</source><translation>Diese Arbeitsmappe ist beschädigt oder verschlüsselt ({cause}). Speichern Sie ihr Blatt als CSV.</translation></message>
<message><source>This is no .xlsx or .ods workbook. Save its sheet as CSV.</source><translation>Dies ist keine .xlsx- oder .ods-Arbeitsmappe. Speichern Sie das Blatt als CSV.</translation></message>
<message><source>Taken as pieces of the bearing or guide around them, and not weighed again: {parts}.</source><translation>Als Stücke des umgebenden Lagers oder der Führung gewertet und nicht nochmals gewogen: {parts}.</translation></message>
<message><source>Add what weighs more as a mass.</source><translation>Fügen Sie als Masse hinzu, was mehr wiegt.</translation></message>
<message><source>Parts that count without a warning, though they lie far from the slide or inside it</source><translation>Teile, die ohne Warnung zählen, obwohl sie fern vom Schlitten oder in ihm liegen</translation></message>
<message><source>The parts that Find axes listed, and where those that stood were</source><translation>Die Teile, die Achsen finden aufgeführt hat, und wo die stehenden lagen</translation></message>
<message><source>Count it as moving, or mark it as standing.</source><translation>Zählen Sie es als bewegt oder markieren Sie es als stehend.</translation></message>
<message><source>No search for uncounted parts was possible. {cause}</source><translation>Die Suche nach nicht gezählten Teilen war nicht möglich. {cause}</translation></message>
<message><source>On or in the slide, but not counted: {parts}.</source><translation>Am oder im Schlitten, aber nicht gezählt: {parts}.</translation></message>
<message><source>Small parts on the slide that are not counted: {parts}.</source><translation>Kleinteile am Schlitten, die nicht gezählt werden: {parts}.</translation></message>
<message><source>Touching both the slide and what stands, and taken to stand still: {parts}.</source><translation>Berührt den Schlitten und Stehendes und gilt als stehend: {parts}.</translation></message>
<message><source>{guide} of {axis} lies on the moving {part}, but that axis is not counted as riding on this one.</source><translation>{guide} von {axis} liegt auf dem bewegten Teil {part}, doch jene Achse zählt nicht als mitfahrend.</translation></message>
<message><source>If it moves with this slide, add that axis to the moving parts.</source><translation>Wenn sie mit diesem Schlitten fährt, fügen Sie sie den bewegten Teilen hinzu.</translation></message>
<message><source>{part} has been made into {result}, which is not among the moving parts.</source><translation>Aus {part} ist {result} geworden, das nicht zu den bewegten Teilen gehört.</translation></message>
<message><source>Put the finished part in its place among the moving parts.</source><translation>Setzen Sie das fertige Teil an seine Stelle in den bewegten Teilen.</translation></message>
<message><source>{first} and {second} have the same mass and lie in the same place. Both count.</source><translation>{first} und {second} haben dieselbe Masse und liegen am selben Ort. Beide zählen.</translation></message>
<message><source>If one is a copy or the original of the other, take it out of the axis.</source><translation>Ist eines die Kopie oder das Original des anderen, nehmen Sie es aus der Achse.</translation></message>
<message><source>Counted as moving, but {distance} mm or more from the rest of the slide: {parts}.</source><translation>Als bewegt gezählt, aber {distance} mm oder mehr vom übrigen Schlitten entfernt: {parts}.</translation></message>
<message><source>Put it where it rides, confirm that it moves, or mark it as standing.</source><translation>Setzen Sie es dorthin, wo es mitfährt, bestätigen Sie es als bewegt oder markieren Sie es als stehend.</translation></message>
<message><source>Counted, but lying wholly in the material of {hosts}, which is counted too: {parts}.</source><translation>Gezählt, aber ganz im Material von {hosts} gelegen, das ebenfalls zählt: {parts}.</translation></message>
<message><source>If it is a leftover, mark it as standing. If it is real, confirm that it moves.</source><translation>Ist es ein Überbleibsel, markieren Sie es als stehend. Ist es echt, bestätigen Sie es als bewegt.</translation></message>
<message><source>{parts} and {count} more</source><translation>{parts} und {count} weitere</translation></message>
<message><source>Where the slide was when the axis's points were last moved with it</source><translation>Wo der Schlitten stand, als die Punkte der Achse zuletzt mitbewegt wurden</translation></message>
<message><source>In km; inf if it is unbounded, 0 if there is no figure</source><translation>In km; inf, wenn unbegrenzt; 0, wenn es keinen Wert gibt</translation></message>
<message><source>inf if it is unbounded, 0 if there is no figure</source><translation>inf, wenn unbegrenzt; 0, wenn es keinen Wert gibt</translation></message>
<message><source>inf without a load, 0 if there is no figure</source><translation>inf ohne Last; 0, wenn es keinen Wert gibt</translation></message>
<message><source>pass, marginal, fail or not checked</source><translation>pass (bestanden), marginal (knapp), fail (nicht bestanden) oder not checked (ungeprüft)</translation></message>
<message><source>What decides the verdict</source><translation>Was das Urteil entscheidet</translation></message>
<message><source>In kg; 0 if it is not known, which fails the axis</source><translation>In kg; 0, wenn unbekannt, womit die Achse nicht besteht</translation></message>
<message><source>Errors, warnings and assumptions</source><translation>Fehler, Warnungen und Annahmen</translation></message>
<message><source>The axis in this table</source><translation>Die Achse in dieser Tabelle</translation></message>
<message><source>{name} is no geometry that a point can be attached to.</source><translation>{name} ist keine Geometrie, an die sich ein Punkt heften lässt.</translation></message>
<message><source>Its forces, added masses, outside supports, beams and moves</source><translation>Ihre Kräfte, Zusatzmassen, äußeren Stützen, Träger und Fahrten</translation></message>
<message><source>If it is a tube or an extrusion, model its real cross-section.</source><translation>Ist es ein Rohr oder Profil, modellieren Sie seinen wirklichen Querschnitt.</translation></message>
<message><source>Where a cantilever is held, from its rear end; if both are 0, where it is touched</source><translation>Wo ein Kragträger gehalten wird, ab seinem hinteren Ende; sind beide 0, dort, wo er berührt wird</translation></message>
<message><source>The long solid under the guides</source><translation>Der lange Körper unter den Führungen</translation></message>
<message><source>Whether its ends are held straight (clamped), can tilt (pinned), or one is free</source><translation>Ob seine Enden gerade gehalten werden (eingespannt), kippen können (gelenkig) oder eines frei ist</translation></message>
<message><source>Its material; if not set, that of the solid's mass</source><translation>Sein Werkstoff; ohne Angabe der für die Masse des Körpers</translation></message>
<message><source>{beam} is taken to be of {material}.</source><translation>Für {beam} wird der Werkstoff {material} angenommen.</translation></message>
<message><source>Give the beam its material.</source><translation>Geben Sie den Werkstoff des Trägers an.</translation></message>
<message><source>The stiffness of {beam} is not known. Give it a material, such as aluminium.</source><translation>Die Steifigkeit von {beam} ist unbekannt. Geben Sie einen Werkstoff an, etwa Aluminium.</translation></message>
<message><source>{beam} counts with its usual cross-section, but {place} mm from its end it has only {share} % of that stiffness.</source><translation>{beam} zählt mit seinem üblichen Querschnitt, hat aber {place} mm vom Ende nur {share} % dieser Steifigkeit.</translation></message>
<message><source>It bends more than is shown. Check it with finite elements.</source><translation>Er biegt sich stärker als angezeigt. Prüfen Sie ihn mit finiten Elementen.</translation></message>
<message><source>{beam} weighs only {share} % of what its solid would, so that is taken for the envelope of a slotted extrusion. Its stiffness is a rough estimate.</source><translation>{beam} wiegt nur {share} % dessen, was sein Volumenkörper wöge, der daher als Hülle eines Nutprofils gilt. Seine Steifigkeit ist grob geschätzt.</translation></message>
<message><source>{beam} counts as a solid bar, as it is modelled.</source><translation>{beam} zählt als Vollstab, wie modelliert.</translation></message>
<message><source>{beam} must be held from and to places within its {length} mm.</source><translation>{beam} muss von und bis zu Stellen innerhalb seiner {length} mm gehalten werden.</translation></message>
<message><source>It is not clear where the cantilever {beam} is held: nothing touches it, or something does all along. Give that stretch, as held or as HeldFrom and HeldTo.</source><translation>Es ist unklar, wo der Kragträger {beam} gehalten wird: Nichts berührt ihn, oder etwas berührt ihn auf ganzer Länge. Geben Sie den Abschnitt an, als held oder als HeldFrom und HeldTo.</translation></message>
<message><source>{beam} must be one solid, not {count}. Choose it again, or delete the beam.</source><translation>{beam} muss ein einziger Volumenkörper sein, nicht {count}. Wählen Sie ihn erneut oder löschen Sie den Träger.</translation></message>
<message><source>The rows that the bill of materials fills</source><translation>Die Zeilen, die die Stückliste füllt</translation></message>
<message><source>A digest of the bill that it shows</source><translation>Eine Prüfsumme der gezeigten Stückliste</translation></message>
<message><source>An axis can have {most} bearings, not {count}.</source><translation>Eine Achse kann {most} Lager haben, nicht {count}.</translation></message>
<message><source>{name} is not a catalog part.</source><translation>{name} ist kein Katalogteil.</translation></message>
<message><source>No mounting hole of these parts points at {name}. Put it on their mounting faces.</source><translation>Keine Befestigungsbohrung dieser Teile zeigt auf {name}. Legen Sie es auf deren Montageflächen.</translation></message>
<message><source>{name} is {thickness:.3g} mm thick, but needs {needed:.3g} mm to sink the head of a {size:.3g} mm screw. Make it thicker, or leave out the counterbore.</source><translation>{name} ist {thickness:.3g} mm dick, braucht aber {needed:.3g} mm, um den Kopf einer {size:.3g}-mm-Schraube zu versenken. Machen Sie es dicker oder verzichten Sie auf die Senkung.</translation></message>
<message><source>The first hole of {name} is guessed to lie {distance:g} mm from its start. Measure your rail, or order it so, and set its end distance before you drill.</source><translation>Die erste Bohrung von {name} wird {distance:g} mm vom Anfang vermutet. Messen Sie Ihre Schiene oder bestellen Sie sie so, und legen Sie den Endabstand fest, bevor Sie bohren.</translation></message>
<message><source>The holes of {name} are guessed to lie {pitch:g} mm apart. Measure your rail before you drill.</source><translation>Der Bohrungsabstand von {name} wird mit {pitch:g} mm vermutet. Messen Sie Ihre Schiene, bevor Sie bohren.</translation></message>
<message><source>An end of {name} lies {distance:g} mm past its nearest hole, and {maker} advises at most {most:g} mm. Choose another length or end distance.</source><translation>Ein Ende von {name} ragt {distance:g} mm über die nächste Bohrung hinaus; {maker} empfiehlt höchstens {most:g} mm. Wählen Sie eine andere Länge oder einen anderen Endabstand.</translation></message>
<message><source>Where its guide or face last put it</source><translation>Wohin seine Führung oder Fläche es zuletzt gesetzt hat</translation></message>
<message><source>The plane face that the part is mounted on</source><translation>Die ebene Fläche, auf der das Teil montiert ist</translation></message>
<message><source>From the face's middle to the part's: along the part, across it, and off the face</source><translation>Von der Mitte der Fläche zu der des Teils: längs des Teils, quer dazu und von der Fläche weg</translation></message>
<message><source>How far the part is turned on the face</source><translation>Wie weit das Teil auf der Fläche gedreht ist</translation></message>
<message><source>How the face's longest edge ran when the part was put on it</source><translation>Wie die längste Kante der Fläche verlief, als das Teil aufgesetzt wurde</translation></message>
<message><source>{name} has no plane face '{face}'. Pick one that it has.</source><translation>{name} hat keine ebene Fläche '{face}'. Wählen Sie eine vorhandene.</translation></message>
<message><source>The part that is drilled</source><translation>Das Teil, das gebohrt wird</translation></message>
<message><source>The link that shows the Body among the parts</source><translation>Die Verknüpfung, die den Körper unter den Teilen zeigt</translation></message>
<message><source>The parts to be screwed on</source><translation>Die anzuschraubenden Teile</translation></message>
<message><source>Whether the heads of the screws that go into the parts are sunk in the plate</source><translation>Ob die Köpfe der Schrauben, die in die Teile gehen, in der Platte versenkt werden</translation></message>
<message><source>A digest of where the screws were when the holes were made</source><translation>Eine Prüfsumme der Lage der Schrauben beim Erzeugen der Bohrungen</translation></message>
<message><source>The plate of {name} was deleted.</source><translation>Die Platte von {name} wurde gelöscht.</translation></message>
<message><source>Where it acts, as modelled</source><translation>Der Angriffspunkt, wie modelliert</translation></message>
<message><source>It acts in the middle of the bearings, not at Point</source><translation>Wirkt in der Mitte der Lager, nicht bei Point</translation></message>
<message><source>always, forward, backward, standstill, or the name of a move in the duty cycle</source><translation>always, forward, backward, standstill oder der Name einer Fahrt im Zyklus</translation></message>
<message><source>In N, along the global axes</source><translation>In N, entlang der globalen Achsen</translation></message>
<message><source>In N mm, about the global axes</source><translation>In N mm, um die globalen Achsen</translation></message>
<message><source>How it changes over each move</source><translation>Der Verlauf über jede Fahrt</translation></message>
<message><source>It stays where it is while the slide moves under it</source><translation>Sie bleibt am Ort, während der Schlitten unter ihr fährt</translation></message>
<message><source>Its reaction acts on the axis below</source><translation>Ihre Gegenkraft wirkt auf die Achse darunter</translation></message>
<message><source>Only its size is known, so each result takes its worst direction</source><translation>Nur ihr Betrag ist bekannt, daher gilt für jedes Ergebnis die ungünstigste Richtung</translation></message>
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
<message><source>The ordered length</source><translation>Die Bestelllänge</translation></message>
<message><source>From the start to the first hole; 0 leaves it to the maker's rule</source><translation>Vom Anfang bis zur ersten Bohrung; bei 0 gilt die Regel des Herstellers</translation></message>
<message><source>The wall of a tube; 0 for a solid shaft</source><translation>Die Wanddicke eines Rohrs; 0 für eine Vollwelle</translation></message>
<message><source>What the shaft is made of</source><translation>Woraus die Welle besteht</translation></message>
<message><source>{part} is a set of parts. Insert it instead.</source><translation>{part} ist ein Satz von Teilen. Fügen Sie ihn stattdessen ein.</translation></message>
<message><source>One of the maker's options</source><translation>Eine der Optionen des Herstellers</translation></message>
<message><source>The point of {load}</source><translation>Der Punkt von {load}</translation></message>
<message><source>The tool point</source><translation>Der Werkzeugpunkt</translation></message>
<message><source>The drive's point</source><translation>Der Punkt des Antriebs</translation></message>
<message><source>{point} was attached to {part}, where its place is no longer found.</source><translation>{point} war an {part} geheftet, wo seine Stelle nicht mehr zu finden ist.</translation></message>
<message><source>Give the point again.</source><translation>Geben Sie den Punkt erneut an.</translation></message>
<message><source>{point} may have been left behind: the parts of the slide have been moved against each other since it was given.</source><translation>{point} ist womöglich zurückgeblieben: Die Teile des Schlittens wurden seit seiner Angabe gegeneinander verschoben.</translation></message>
<message><source>Give the point again, or attach it to a part.</source><translation>Geben Sie den Punkt erneut an oder heften Sie ihn an ein Teil.</translation></message>
<message><source>The slide was turned, but an expression keeps the direction of {load} as it was.</source><translation>Der Schlitten wurde gedreht, doch ein Ausdruck hält die Richtung von {load} fest.</translation></message>
<message><source>Correct the expression, and give the direction again.</source><translation>Korrigieren Sie den Ausdruck und geben Sie die Richtung erneut an.</translation></message>
<message><source>{point} is attached to {part}, which stands still, but counts as travelling with the slide.</source><translation>{point} ist an {part} geheftet, das steht, zählt aber als mit dem Schlitten fahrend.</translation></message>
<message><source>Attach it to a moving part, or count this one as moving.</source><translation>Heften Sie ihn an ein bewegtes Teil oder zählen Sie dieses als bewegt.</translation></message>
<message><source>Say that the force stays, or count the part as moving.</source><translation>Geben Sie an, dass die Kraft am Ort bleibt, oder zählen Sie das Teil als bewegt.</translation></message>
<message><source>How its points lie to the parts that they follow</source><translation>Wie ihre Punkte zu den Teilen liegen, denen sie folgen</translation></message>
<message><source>The part, vertex, edge or face that the point follows</source><translation>Teil, Ecke, Kante oder Fläche, der der Punkt folgt</translation></message>
<message><source>The axis cannot be rated. {cause}</source><translation>Die Achse lässt sich nicht berechnen. {cause}</translation></message>
<message><source>The path to the guide inside a link</source><translation>Der Pfad zur Führung innerhalb einer Verknüpfung</translation></message>
<message><source>The rail or shaft that the part follows</source><translation>Die Schiene oder Welle, der das Teil folgt</translation></message>
<message><source>From the guide's start to the part's middle</source><translation>Vom Anfang der Führung bis zur Mitte des Teils</translation></message>
<message><source>The other shaft of a two-shaft part</source><translation>Die andere Welle eines Teils für zwei Wellen</translation></message>
<message><source>How far the part is turned about its shaft</source><translation>Wie weit das Teil um seine Welle gedreht ist</translation></message>
<message><source>The travel from one end to the other</source><translation>Der Weg von einem Ende zum anderen</translation></message>
<message><source>From the start of the free travel to the start of the stroke; if not set, the stroke lies in the middle</source><translation>Vom Anfang des freien Wegs bis zum Hubanfang; ohne Angabe liegt der Hub in der Mitte</translation></message>
<message><source>The highest speed</source><translation>Die höchste Geschwindigkeit</translation></message>
<message><source>If not set, the least that the cycles per minute need, or else none</source><translation>Ohne Angabe die geringste, die für die Zyklen je Minute nötig ist, sonst keine</translation></message>
<message><source>For braking; if not set, the same as the acceleration</source><translation>Zum Bremsen; ohne Angabe gleich der Beschleunigung</translation></message>
<message><source>Of an emergency stop, which counts for static safety only</source><translation>Bei einem Not-Halt, der nur für die statische Sicherheit zählt</translation></message>
<message><source>Strokes there and back per minute; if not set, it runs without a pause</source><translation>Doppelhübe je Minute; ohne Angabe läuft die Achse ohne Pause</translation></message>
<message><source>A point on the drive's line of action; if not set, the middle of the bearings</source><translation>Ein Punkt auf der Wirklinie des Antriebs; ohne Angabe die Mitte der Lager</translation></message>
<message><source>Of each drive along its line, in N/mm; if not set, the drive is rigid</source><translation>Je Antrieb entlang seiner Linie, in N/mm; ohne Angabe ist der Antrieb starr</translation></message>
<message><source>The direction of gravity</source><translation>Die Richtung der Schwerkraft</translation></message>
<message><source>The acceleration of gravity</source><translation>Die Fallbeschleunigung</translation></message>
<message><source>For shock and vibration, 1 or more; if not set, the top of the maker's band for the speed</source><translation>Für Stöße und Schwingungen, mindestens 1; ohne Angabe der obere Herstellerwert für die Geschwindigkeit</translation></message>
<message><source>Ewellix's c2, up to 1; if not set, 0.6</source><translation>Der Faktor c2 von Ewellix, bis 1; ohne Angabe 0,6</translation></message>
<message><source>The per cent of bearings that reach the life; if not set, 90</source><translation>Der Anteil der Lager in Prozent, die die Lebensdauer erreichen; ohne Angabe 90</translation></message>
<message><source>The operating temperature in °C</source><translation>Die Betriebstemperatur in °C</translation></message>
<message><source>Whether the shaft blocks hold the shafts straight (clamped) or let them tilt</source><translation>Ob die Wellenböcke die Wellen fest einspannen (clamped) oder kippen lassen</translation></message>
<message><source>What a soft guide leaves of the dynamic rating, up to 1</source><translation>Was bei weicher Führung von der dynamischen Tragzahl bleibt, bis 1</translation></message>
<message><source>What a soft guide leaves of the static rating, up to 1</source><translation>Was bei weicher Führung von der statischen Tragzahl bleibt, bis 1</translation></message>
<message><source>Of each bearing, in N/mm; if not set, the maker's figure or an estimate</source><translation>Je Lager, in N/mm; ohne Angabe der Wert des Herstellers oder eine Schätzung</translation></message>
<message><source>Each bearing's whole radial play, from side to side; if not set, that of its fits or its preload</source><translation>Das ganze Radialspiel jedes Lagers, von Seite zu Seite; ohne Angabe das seiner Passungen oder seiner Vorspannung</translation></message>
<message><source>The bearings' coefficient of friction; if not set, the maker's</source><translation>Der Reibwert der Lager; ohne Angabe der des Herstellers</translation></message>
<message><source>The ISO fit of the shafts, such as h6</source><translation>Die ISO-Toleranz der Wellen, etwa h6</translation></message>
<message><source>The ISO fit of the bushings' housing bores, such as H7</source><translation>Die ISO-Toleranz der Gehäusebohrungen, etwa H7</translation></message>
<message><source>Assumed for moving parts that have no mass or material of their own</source><translation>Gilt für bewegte Teile ohne eigene Masse oder eigenen Werkstoff</translation></message>
<message><source>In kg/m³; assumed for moving parts that have no mass or material of their own</source><translation>In kg/m³; gilt für bewegte Teile ohne eigene Masse oder eigenen Werkstoff</translation></message>
<message><source>Where the deflection matters</source><translation>Wo es auf die Verlagerung ankommt</translation></message>
<message><source>The least life, in km</source><translation>Die Mindestlebensdauer in km</translation></message>
<message><source>The least life, in hours</source><translation>Die Mindestlebensdauer in Stunden</translation></message>
<message><source>The least static safety; if not set, the maker's minimum and at least 2</source><translation>Die geringste statische Sicherheit; ohne Angabe der Mindestwert des Herstellers, wenigstens 2</translation></message>
<message><source>The most that the tool point may move under load</source><translation>Wie weit sich der Werkzeugpunkt unter Last höchstens verlagern darf</translation></message>
<message><source>The least natural frequency, in Hz</source><translation>Die geringste Eigenfrequenz, in Hz</translation></message>
<message><source>The settings whose value is meant even if it is 0</source><translation>Die Einstellungen, deren Wert auch als 0 gemeint ist</translation></message>
<message><source>{name} must be a direction, not (0, 0, 0).</source><translation>{name} muss eine Richtung sein, nicht (0, 0, 0).</translation></message>
<message><source>{name} must be greater than zero, not {value:g}.</source><translation>{name} muss größer als null sein, nicht {value:g}.</translation></message>
<message><source>{name} must lie between {least:g} and {most:g}, not at {value:g}.</source><translation>{name} muss zwischen {least:g} und {most:g} liegen, nicht bei {value:g}.</translation></message>
<message><source>{name} belongs to no axis, so it is not checked.</source><translation>{name} gehört zu keiner Achse und wird daher nicht geprüft.</translation></message>
<message><source>Add it to an axis's bearings.</source><translation>Fügen Sie es den Lagern einer Achse hinzu.</translation></message>
<message><source>The axis is rated without these parts, which were deleted: {names}.</source><translation>Die Achse wird ohne diese gelöschten Teile berechnet: {names}.</translation></message>
<message><source>Choose the axis's parts again, or empty its list DeletedParts.</source><translation>Wählen Sie die Teile der Achse neu oder leeren Sie ihre Liste DeletedParts.</translation></message>
<message><source>Mend that object and recompute.</source><translation>Korrigieren Sie das Objekt und berechnen Sie neu.</translation></message>
<message><source>{name} could not be recomputed, so the shape stored before that is used: {cause}</source><translation>{name} ließ sich nicht neu berechnen, daher gilt die zuvor gespeicherte Form: {cause}</translation></message>
<message><source>{name} could not be recomputed, so the model is out of date: {cause}</source><translation>{name} ließ sich nicht neu berechnen, das Modell ist daher veraltet: {cause}</translation></message>
<message><source>What these link to is missing, so they may lie on the slide uncounted: {names}.</source><translation>Das Ziel dieser Verknüpfungen fehlt, sie könnten also ungezählt auf dem Schlitten liegen: {names}.</translation></message>
<message><source>Put the linked file back, delete the link, or mark it as standing.</source><translation>Legen Sie die verknüpfte Datei zurück, löschen Sie die Verknüpfung oder markieren Sie sie als stehend.</translation></message>
<message><source>The moving parts hold both the bearings and {names}. The bearings are taken to move, and those parts to stand still.</source><translation>Die bewegten Teile enthalten die Lager und auch {names}. Die Lager gelten als bewegt, jene Teile als feststehend.</translation></message>
<message><source>Take whichever stands still out of the moving parts.</source><translation>Nehmen Sie das Feststehende aus den bewegten Teilen heraus.</translation></message>
<message><source>Past the end of their shaft, these hold nothing: {names}.</source><translation>Diese liegen hinter dem Ende ihrer Welle und halten nichts: {names}.</translation></message>
<message><source>Correct their Position, or the shaft's length.</source><translation>Berichtigen Sie ihre Position oder die Länge der Welle.</translation></message>
<message><source>{axis} has some of the same bearings. The two axes are rated apart, and their loads are not added.</source><translation>{axis} hat zum Teil dieselben Lager. Beide Achsen werden getrennt berechnet, ihre Lasten nicht addiert.</translation></message>
<message><source>Give each bearing to one axis, with a duty cycle for several load cases.</source><translation>Ordnen Sie jedes Lager einer Achse zu, mit einem Zyklus für mehrere Lastfälle.</translation></message>
<message><source>The axis has no moving parts, forces or added masses.</source><translation>Die Achse hat keine bewegten Teile, Kräfte oder Zusatzmassen.</translation></message>
<message><source>Choose the parts that move with the bearings.</source><translation>Wählen Sie die Teile, die sich mit den Lagern bewegen.</translation></message>
<message><source>{name} is called {wanted}, but still has the data of {stored}.</source><translation>{name} heißt {wanted}, hat aber noch die Daten von {stored}.</translation></message>
<message><source>Recompute, or adopt the part again under its new designation.</source><translation>Berechnen Sie neu oder übernehmen Sie das Teil unter der neuen Bezeichnung.</translation></message>
<message><source>The data stored in the document counts. To take today's, choose the part again.</source><translation>Es gelten die Daten im Dokument. Für die heutigen wählen Sie das Teil erneut.</translation></message>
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
<message><source>Repair</source><translation>Reparieren</translation></message>
<message><source>Objects that follow their settings again: {count}.</source><translation>Objekte, die wieder ihren Einstellungen folgen: {count}.</translation></message>
<message><source>Nothing in this document needs repair.</source><translation>In diesem Dokument ist nichts zu reparieren.</translation></message>
<message><source>Which axis?</source><translation>Welche Achse?</translation></message>
<message><source>Recompute to bring it up to date.</source><translation>Zum Aktualisieren neu berechnen.</translation></message>
<message><source>Out of date</source><translation>Veraltet</translation></message>
<message><source>In all {mass}</source><translation>Insgesamt {mass}</translation></message>
<message><source>Bearing loads up to {force}: {phase}</source><translation>Lagerlasten bis {force}: {phase}</translation></message>
<message><source>Stroke {length}</source><translation>Hub {length}</translation></message>
<message><source>Drive</source><translation>Antrieb</translation></message>
<message><source>Bending, drawn {factor} times as far</source><translation>Biegung, {factor}-fach überhöht</translation></message>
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
<message><source>Label every bearing</source><translation>Jedes Lager beschriften</translation></message>
<message><source>Switch between one label for each axis, and the figures of every bearing and load</source><translation>Zwischen einer Beschriftung je Achse und den Werten aller Lager und Lasten umschalten</translation></message>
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
<message><source>Add your own parts from a CSV file or a spreadsheet</source><translation>Eigene Teile aus einer CSV-Datei oder einer Arbeitsmappe hinzufügen</translation></message>
<message><source>Revive the parts and axes of a file that was saved without this add-on</source><translation>Teile und Achsen einer Datei wiederbeleben, die ohne diese Erweiterung gespeichert wurde</translation></message>
<message><source>Adopt a part</source><translation>Teil übernehmen</translation></message>
<message><source>Otherwise its axis keeps a warning.</source><translation>Sonst behält seine Achse eine Warnung.</translation></message>
<message><source>Rate it as this part all the same</source><translation>Trotzdem als dieses Teil berechnen</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>Select the geometry that is a bearing, a guide or a shaft block.</source><translation>Wählen Sie die Geometrie eines Lagers, einer Führung oder eines Wellenbocks.</translation></message>
<message><source>Choose a part from the list.</source><translation>Wählen Sie ein Teil aus der Liste.</translation></message>
<message><source>{part} was guessed from the size. OK confirms the part that is chosen.</source><translation>{part} wurde nach der Größe vermutet. OK bestätigt das gewählte Teil.</translation></message>
<message><source>{name} and {count} more</source><translation>{name} und {count} weitere</translation></message>
<message><source>{name}: the likeliest parts are at the top of the list.</source><translation>{name}: Die wahrscheinlichsten Teile stehen oben in der Liste.</translation></message>
<message><source>{name}: neither label nor size tells the part. Search for it.</source><translation>{name}: Weder Name noch Größe verraten das Teil. Suchen Sie danach.</translation></message>
<message><source>Its label names another product, whose ratings may differ.</source><translation>Sein Name nennt ein anderes Produkt, dessen Tragzahlen abweichen können.</translation></message>
<message><source>It only stood in for another product. OK says that it is this one.</source><translation>Es stand nur stellvertretend für ein anderes Produkt. OK bestätigt, dass es dieses ist.</translation></message>
<message><source>The size fits. It is taken as {part}.</source><translation>Die Größe passt. Es gilt als {part}.</translation></message>
<message><source>The size fits. The mounting face is a guess: check it.</source><translation>Die Größe passt. Die Montagefläche ist vermutet: bitte prüfen.</translation></message>
<message><source>The size fits.</source><translation>Die Größe passt.</translation></message>
<message><source>Then click the extrusion or tube under the guides, or a rail that spans freely.</source><translation>Klicken Sie dann auf das Profil oder Rohr unter den Führungen oder auf eine frei tragende Schiene.</translation></message>
<message><source>Add</source><translation>Wählen</translation></message>
<message><source>Beams</source><translation>Träger</translation></message>
<message><source>Click the extrusion or tube under the guides.</source><translation>Klicken Sie auf das Profil oder Rohr unter den Führungen.</translation></message>
<message><source>None: what carries the guides counts as rigid.</source><translation>Keine: Was die Führungen trägt, gilt als starr.</translation></message>
<message><source>{load} acts during '{move}'. Change or remove that load first.</source><translation>{load} wirkt während '{move}'. Ändern oder entfernen Sie zuerst diese Last.</translation></message>
<message><source>Give the point at which {name} holds the slide.</source><translation>Geben Sie den Punkt an, an dem {name} den Schlitten hält.</translation></message>
<message><source>Give a distance or a dwell for {name}.</source><translation>Geben Sie für {name} einen Weg oder eine Pause an.</translation></message>
<message><source>Give a force or a moment for {name}.</source><translation>Geben Sie für {name} eine Kraft oder ein Moment an.</translation></message>
<message><source>Enter how much {name} weighs.</source><translation>Geben Sie ein, wie viel {name} wiegt.</translation></message>
<message><source>An axis needs at least one bearing.</source><translation>Eine Achse braucht mindestens ein Lager.</translation></message>
<message><source>move {number}</source><translation>Fahrt {number}</translation></message>
<message><source>{move} is tied to an expression, which a new order of moves would lose. Clear the expression in the property editor first.</source><translation>{move} hängt an einem Ausdruck, der bei einer neuen Reihenfolge verloren ginge. Entfernen Sie ihn zuerst im Eigenschafteneditor.</translation></message>
<message><source>Working for {part}</source><translation>Rechenweg für {part}</translation></message>
<message><source>It cannot be rated. The findings say why.</source><translation>Es lässt sich nicht berechnen. Die Befunde nennen den Grund.</translation></message>
<message><source>Combined load in each phase</source><translation>Kombinierte Last je Phase</translation></message>
<message><source>X, Y, Z: {force}</source><translation>X, Y, Z: {force}</translation></message>
<message><source>Greatest drive force</source><translation>Größte Antriebskraft</translation></message>
<message><source>Sag of the guides</source><translation>Durchbiegung der Führungen</translation></message>
<message><source>Deflection at the tool</source><translation>Verlagerung am Werkzeug</translation></message>
<message><source>Tilt at the tool</source><translation>Kippung am Werkzeug</translation></message>
<message><source>Tilt that clearance allows</source><translation>Kippung durch Spiel</translation></message>
<message><source>Centre of gravity</source><translation>Schwerpunkt</translation></message>
<message><source>The slide</source><translation>Der Schlitten</translation></message>
<message><source>Drive force in each phase</source><translation>Antriebskraft je Phase</translation></message>
<message><source>Lubrication and mounting</source><translation>Schmierung und Montage</translation></message>
<message><source>Inputs as used</source><translation>Verwendete Eingaben</translation></message>
<message><source>Working</source><translation>Rechenweg</translation></message>
<message><source>No bearings yet. Click them in the 3D view.</source><translation>Noch keine Lager. Klicken Sie sie in der 3D-Ansicht an.</translation></message>
<message><source>Not rated: an entry is wrong</source><translation>Nicht berechnet: Eine Eingabe ist falsch</translation></message>
<message><source>Not rated: {lack}</source><translation>Nicht berechnet: {lack}</translation></message>
<message><source>An expression sets this. Change it in the property editor.</source><translation>Ein Ausdruck bestimmt diesen Wert. Ändern Sie ihn im Eigenschafteneditor.</translation></message>
<message><source>What the outside does to the slide, along the global axes. Leave out weights.</source><translation>Was von außen auf den Schlitten wirkt, entlang der globalen Achsen. Ohne Gewichtskräfte.</translation></message>
<message><source>Force in X, Y and Z</source><translation>Kraft in X, Y und Z</translation></message>
<message><source>as given</source><translation>gegeben</translation></message>
<message><source>any</source><translation>beliebig</translation></message>
<message><source>Direction</source><translation>Richtung</translation></message>
<message><source>Acts at</source><translation>Wirkt bei</translation></message>
<message><source>middle of the bearings</source><translation>Mitte der Lager</translation></message>
<message><source>moves along</source><translation>fährt mit</translation></message>
<message><source>stays in place</source><translation>bleibt am Ort</translation></message>
<message><source>That point</source><translation>Dieser Punkt</translation></message>
<message><source>the outside</source><translation>von außen</translation></message>
<message><source>the axis below</source><translation>untere Achse</translation></message>
<message><source>It reacts on</source><translation>Abstützung</translation></message>
<message><source>A moment of its own. That of the force about the bearings is counted already.</source><translation>Ein eigenes Moment. Das der Kraft um die Lager ist schon enthalten.</translation></message>
<message><source>Moment about X, Y and Z</source><translation>Moment um X, Y und Z</translation></message>
<message><source>Over a move</source><translation>Verlauf</translation></message>
<message><source>Moment and profile</source><translation>Moment und Verlauf</translation></message>
<message><source>Of something that is not modelled, such as a workpiece</source><translation>Von etwas nicht Modelliertem, etwa einem Werkstück</translation></message>
<message><source>Mass</source><translation>Masse</translation></message>
<message><source>not set</source><translation>leer</translation></message>
<message><source>Centre</source><translation>Schwerpunkt</translation></message>
<message><source>Holds at</source><translation>Hält bei</translation></message>
<message><source>Holds along</source><translation>Hält entlang</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Distance</source><translation>Weg</translation></message>
<message><source>The pause after the travel</source><translation>Die Pause nach der Fahrt</translation></message>
<message><source>Then dwell</source><translation>Dann Pause</translation></message>
<message><source>For this move; if not set, the axis's own</source><translation>Für diese Fahrt; ohne Angabe gilt der Wert der Achse</translation></message>
<message><source>the axis's</source><translation>Achse</translation></message>
<message><source>Speed</source><translation>Geschwindigkeit</translation></message>
<message><source>Acceleration</source><translation>Beschleunigung</translation></message>
<message><source>Deceleration</source><translation>Verzögerung</translation></message>
<message><source>Its ends</source><translation>Seine Enden</translation></message>
<message><source>The stretch that is held, from the beam's rear end. If not set, what touches it.</source><translation>Der eingespannte Abschnitt, vom hinteren Ende des Trägers an. Ohne Angabe dort, wo ihn etwas berührt.</translation></message>
<message><source>Held from</source><translation>Gehalten ab</translation></message>
<message><source>Held to</source><translation>Gehalten bis</translation></message>
<message><source>found</source><translation>ermittelt</translation></message>
<message><source>as its mass says</source><translation>wie Masse</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>As in the tree</source><translation>Wie im Baum</translation></message>
<message><source>Always, in one direction, at a standstill, or in one move of the duty cycle</source><translation>Immer, in einer Richtung, im Stillstand oder in einer Fahrt des Zyklus</translation></message>
<message><source>When</source><translation>Wann</translation></message>
<message><source>'{word}' is taken. Give the move another name.</source><translation>'{word}' ist vergeben. Geben Sie der Fahrt einen anderen Namen.</translation></message>
<message><source>Enter a name.</source><translation>Geben Sie einen Namen ein.</translation></message>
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
<message><source>all travel</source><translation>ganzer Weg</translation></message>
<message><source>no pause</source><translation>ohne Pause</translation></message>
<message><source>Braking and start</source><translation>Bremsen und Hubanfang</translation></message>
<message><source>Forces, added masses and supports</source><translation>Kräfte, Zusatzmassen und Stützen</translation></message>
<message><source>Add an outside force or moment, such as that of cutting.</source><translation>Eine äußere Kraft oder ein Moment hinzufügen, etwa vom Zerspanen.</translation></message>
<message><source>Add a mass that is not modelled, such as a workpiece.</source><translation>Eine nicht modellierte Masse hinzufügen, etwa ein Werkstück.</translation></message>
<message><source>+ Force</source><translation>+ Kraft</translation></message>
<message><source>+ Mass</source><translation>+ Masse</translation></message>
<message><source>Add an axis</source><translation>Achse hinzufügen</translation></message>
<message><source>Change an axis</source><translation>Achse ändern</translation></message>
<message><source>Parts</source><translation>Teile</translation></message>
<message><source>Motion</source><translation>Fahrt</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Limits</source><translation>Grenzen</translation></message>
<message><source>Results</source><translation>Ergebnis</translation></message>
<message><source>Take the chosen parts out of the axis. They stay in the model.</source><translation>Die gewählten Teile aus der Achse nehmen. Sie bleiben im Modell.</translation></message>
<message><source>Done</source><translation>Fertig</translation></message>
<message><source>That is not a bearing. Insert one from the catalog, or adopt this geometry.</source><translation>Das ist kein Lager. Fügen Sie eines aus dem Katalog ein oder übernehmen Sie diese Geometrie.</translation></message>
<message><source>The bearings of this axis run on {guides}. Does that really move, while the bearings stand still?</source><translation>Die Lager dieser Achse laufen auf {guides}. Bewegt sich das wirklich, während die Lager stehen?</translation></message>
<message><source>Part</source><translation>Teil</translation></message>
<message><source>The mass is stored on the part, and counts in every axis that moves it.</source><translation>Die Masse wird am Teil gespeichert und zählt in jeder Achse, die es bewegt.</translation></message>
<message><source>Set the mass</source><translation>Masse festlegen</translation></message>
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
<message><source>Click what lies at the slide but does not move with it.</source><translation>Klicken Sie an, was am Schlitten liegt, aber nicht mitfährt.</translation></message>
<message><source>Stands still</source><translation>Steht still</translation></message>
<message><source>Add an axis that rides on this one…</source><translation>Mitfahrende Achse…</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>The phase of the cycle whose loads are drawn in the 3D view</source><translation>Die Phase des Zyklus, deren Lasten die 3D-Ansicht zeigt</translation></message>
<message><source>Load arrows</source><translation>Lastpfeile</translation></message>
<message><source>Stiffness</source><translation>Steifigkeit</translation></message>
<message><source>Give a stroke and a speed to see the plots.</source><translation>Geben Sie Hub und Geschwindigkeit an, um die Kurven zu sehen.</translation></message>
<message><source>Details</source><translation>Details</translation></message>
<message><source>Keep these changes, and list the parts that would pass in this layout.</source><translation>Diese Änderungen behalten und die Teile auflisten, die in dieser Anordnung bestehen würden.</translation></message>
<message><source>OK, and suggest parts…</source><translation>OK, und Teile vorschlagen…</translation></message>
<message><source>Worst phase</source><translation>Höchstlast</translation></message>
<message><source>nothing</source><translation>keiner</translation></message>
<message><source>the same</source><translation>gleich</translation></message>
<message><source>centred</source><translation>mittig</translation></message>
<message><source>or as a distance</source><translation>oder als Strecke</translation></message>
<message><source>maker's rule</source><translation>Hersteller</translation></message>
<message><source>Stiffness and play</source><translation>Steifigkeit und Spiel</translation></message>
<message><source>Operating conditions</source><translation>Betriebsbedingungen</translation></message>
<message><source>Shafts and mounting</source><translation>Wellen und Montage</translation></message>
<message><source>not known</source><translation>unbekannt</translation></message>
<message><source>clamped</source><translation>eingespannt</translation></message>
<message><source>pinned</source><translation>gelenkig</translation></message>
<message><source>one is free</source><translation>eines ist frei</translation></message>
<message><source>typical</source><translation>üblich</translation></message>
<message><source>by the fits</source><translation>Passung</translation></message>
<message><source>rigid</source><translation>starr</translation></message>
<message><source>by the speed</source><translation>nach Tempo</translation></message>
<message><source>room</source><translation>Raum</translation></message>
<message><source>Earth's</source><translation>Erde</translation></message>
<message><source>such as h6</source><translation>etwa h6</translation></message>
<message><source>such as H7</source><translation>etwa H7</translation></message>
<message><source>from the guide</source><translation>nach Führung</translation></message>
<message><source>The operating temperature</source><translation>Die Betriebstemperatur</translation></message>
<message><source>Of each bearing; if not set, a typical one for its kind and size</source><translation>Je Lager; ohne Angabe ein für Art und Größe typischer Wert</translation></message>
<message><source>Of each drive; if not set, the drive counts as rigid</source><translation>Je Antrieb; ohne Angabe gilt der Antrieb als starr</translation></message>
<message><source>Deflection</source><translation>Verlagerung</translation></message>
<message><source>Where it comes from</source><translation>Woher sie kommt</translation></message>
<message><source>Stiffness at the tool</source><translation>Steifigkeit am Werkzeug</translation></message>
<message><source>Natural frequencies: click one to see it</source><translation>Eigenfrequenzen: Ein Klick zeigt die Form</translation></message>
<message><source>Counted as rigid</source><translation>Als starr gerechnet</translation></message>
<message><source>Height of the tool under weight</source><translation>Höhe des Werkzeugs unter Eigengewicht</translation></message>
<message><source>The findings say why there are no figures.</source><translation>Die Befunde sagen, warum es keine Werte gibt.</translation></message>
<message><source>At the tool</source><translation>Am Werkzeug</translation></message>
<message><source>At the bearings</source><translation>An den Lagern</translation></message>
<message><source>Give a tool point under Limits to see its stiffness and play.</source><translation>Geben Sie unter Grenzen einen Werkzeugpunkt an, um Steifigkeit und Spiel dort zu sehen.</translation></message>
<message><source>Levelling does not take this away.</source><translation>Nivellieren beseitigt das nicht.</translation></message>
<message><source>By the forces alone</source><translation>Allein durch die Kräfte</translation></message>
<message><source>Play at the tool</source><translation>Spiel am Werkzeug</translation></message>
<message><source>Give the drive's stiffness to see it.</source><translation>Geben Sie dafür die Steifigkeit des Antriebs an.</translation></message>
<message><source>Along {axis}</source><translation>Entlang {axis}</translation></message>
<message><source>Varies along {axis}</source><translation>Schwankt entlang {axis}</translation></message>
<message><source>{left} is left after levelling.</source><translation>{left} bleiben nach dem Nivellieren.</translation></message>
<message><source>Bill of materials</source><translation>Stückliste</translation></message>
<message><source>The document has no catalog parts. Insert or adopt some first.</source><translation>Das Dokument hat keine Katalogteile. Fügen Sie zuerst welche ein oder übernehmen Sie welche.</translation></message>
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
<message><source>The document could not be checked in full.</source><translation>Das Dokument ließ sich nicht vollständig prüfen.</translation></message>
<message><source>Axes that fail: {failing} of {count}.</source><translation>Nicht bestandene Achsen: {failing} von {count}.</translation></message>
<message><source>All axes pass, but narrowly or with warnings.</source><translation>Alle Achsen bestehen, aber knapp oder mit Warnungen.</translation></message>
<message><source>All axes pass.</source><translation>Alle Achsen bestehen.</translation></message>
<message><source>{label} ({part})
Mean load {mean}, highest load {most}</source><translation>{label} ({part})
Mittlere Last {mean}, höchste Last {most}</translation></message>
<message><source>{part} cannot take the place of {other}: it is another kind of part.</source><translation>{part} kann {other} nicht ersetzen: Es ist eine andere Art von Teil.</translation></message>
<message><source>Otherwise the guess stays on the axis as a warning.</source><translation>Sonst bleibt die Vermutung als Warnung an der Achse.</translation></message>
<message><source>That is right</source><translation>Das stimmt</translation></message>
<message><source>{parts}, taken for:</source><translation>{parts}, erkannt als:</translation></message>
<message><source>{parts}: this only stands in for another product</source><translation>{parts}: steht nur stellvertretend für ein anderes Produkt</translation></message>
<message><source>{parts}: guessed from the size alone</source><translation>{parts}: allein nach der Größe vermutet</translation></message>
<message><source>Moves</source><translation>Fährt mit</translation></message>
<message><source>In doubt</source><translation>Zweifelhaft</translation></message>
<message><source>Bearings and guides</source><translation>Lager und Führungen</translation></message>
<message><source>Fixed to nothing</source><translation>Nirgends befestigt</translation></message>
<message><source>It carries the guides and spans freely. Otherwise it is taken as rigid.</source><translation>Es trägt die Führungen und spannt frei. Sonst gilt es als starr.</translation></message>
<message><source>Let {names} bend as a beam</source><translation>{names} als biegsamen Träger rechnen</translation></message>
<message><source>Its own speed</source><translation>Eigene Geschw.</translation></message>
<message><source>In place of the speed of all axes</source><translation>Anstelle der Geschwindigkeit aller Achsen</translation></message>
<message><source>Its guesses and doubts then give no warning.</source><translation>Ihre Vermutungen und Zweifel geben dann keine Warnung.</translation></message>
<message><source>I have checked all of this axis</source><translation>Ich habe diese Achse ganz geprüft</translation></message>
<message><source>It is not clear which side moves. {reason}</source><translation>Es ist unklar, welche Seite fährt. {reason}</translation></message>
<message><source>Nothing moves with it. Select what does, or add a mass afterwards.</source><translation>Nichts fährt mit. Wählen Sie die bewegten Teile oder fügen Sie später eine Masse hinzu.</translation></message>
<message><source>Replace its parts by those found</source><translation>Ihre Teile durch die gefundenen ersetzen</translation></message>
<message><source>Add this axis</source><translation>Diese Achse hinzufügen</translation></message>
<message><source>Find axes</source><translation>Achsen finden</translation></message>
<message><source>Look again</source><translation>Erneut suchen</translation></message>
<message><source>Search anew</source><translation>Die Suche neu beginnen</translation></message>
<message><source>The search is still running.</source><translation>Die Suche läuft noch.</translation></message>
<message><source>Look again first.</source><translation>Suchen Sie zuerst erneut.</translation></message>
<message><source>Tick at least one axis.</source><translation>Haken Sie mindestens eine Achse an.</translation></message>
<message><source>The model has changed since the search.</source><translation>Das Modell hat sich seit der Suche geändert.</translation></message>
<message><source>No axis was found.</source><translation>Es wurde keine Achse gefunden.</translation></message>
<message><source>Say which parts are bearings and guides, and then look again</source><translation>Geben Sie an, welche Teile Lager und Führungen sind, und suchen Sie dann erneut</translation></message>
<message><source>The top speed of the axes</source><translation>Die Höchstgeschwindigkeit der Achsen</translation></message>
<message><source>Also for braking</source><translation>Auch zum Bremsen</translation></message>
<message><source>Unknown</source><translation>Unbekannt</translation></message>
<message><source>Assumed for moving parts that have no mass. One of unknown mass fails its axis.</source><translation>Gilt für bewegte Teile ohne Masse. Mit einem Teil unbekannter Masse besteht die Achse nicht.</translation></message>
<message><source>Count the selected parts as moving with this axis.</source><translation>Die gewählten Teile als mit dieser Achse bewegt zählen.</translation></message>
<message><source>It moves</source><translation>Fährt mit</translation></message>
<message><source>The selected parts do not move with this axis.</source><translation>Die gewählten Teile fahren nicht mit dieser Achse mit.</translation></message>
<message><source>It stands still</source><translation>Steht still</translation></message>
<message><source>What moves stands still, and what stands moves. So too for the axes below it.</source><translation>Was fährt, steht, und was steht, fährt. Ebenso bei den Achsen darunter.</translation></message>
<message><source>Turn round</source><translation>Umkehren</translation></message>
<message><source>is there already</source><translation>schon vorhanden</translation></message>
<message><source>left out</source><translation>weggelassen</translation></message>
<message><source>{parts}, guessed</source><translation>{parts}, vermutet</translation></message>
<message><source>Axes found: {count}</source><translation>Gefundene Achsen: {count}</translation></message>
<message><source>Axes found: {count}. Check those that are marked.</source><translation>Gefundene Achsen: {count}. Prüfen Sie die markierten.</translation></message>
<message><source>Select the parts first, in the model or in the list here.</source><translation>Wählen Sie zuerst die Teile, im Modell oder hier in der Liste.</translation></message>
<message><source>{name} is a bearing or a guide of this axis. Turn round swaps the sides.</source><translation>{name} ist ein Lager oder eine Führung dieser Achse. Umkehren tauscht die Seiten.</translation></message>
<message><source>Transfer holes</source><translation>Bohrungen übertragen</translation></message>
<message><source>Plates</source><translation>Platten</translation></message>
<message><source>From the far side, for the socket heads of screws that go into a part's thread</source><translation>Von der Gegenseite, für die Zylinderköpfe von Schrauben, die ins Gewinde eines Teils gehen</translation></message>
<message><source>Sink the screw heads</source><translation>Schraubenköpfe versenken</translation></message>
<message><source>Parts to be screwed on</source><translation>Anzuschraubende Teile</translation></message>
<message><source>In place of the parts that you selected</source><translation>Anstelle der Teile, die Sie gewählt haben</translation></message>
<message><source>Take all on the plates</source><translation>Alle auf den Platten nehmen</translation></message>
<message><source>A tapped hole in a part gets a clearance hole in the plate, and any other the tapping drill. The holes follow the parts.</source><translation>Ein Gewinde im Teil ergibt ein Durchgangsloch in der Platte, jede andere Bohrung ein Kernloch. Die Bohrungen folgen den Teilen.</translation></message>
<message><source>Select the plates that are to be drilled.</source><translation>Wählen Sie die Platten, die gebohrt werden sollen.</translation></message>
<message><source>No part lies on the plate. Select those that are screwed to it.</source><translation>Kein Teil liegt auf der Platte. Wählen Sie die, die daran geschraubt werden.</translation></message>
<message><source>{name} belongs to no axis. Delete it, and add it anew.</source><translation>{name} gehört zu keiner Achse. Löschen Sie es und fügen Sie es neu hinzu.</translation></message>
<message><source>Add a load to {axis}</source><translation>Last zu {axis} hinzufügen</translation></message>
<message><source>A force or moment</source><translation>Eine Kraft oder ein Moment</translation></message>
<message><source>A mass that is not modelled</source><translation>Eine nicht modellierte Masse</translation></message>
<message><source>A support, such as a roller</source><translation>Eine Stütze, etwa eine Rolle</translation></message>
<message><source>Change a force</source><translation>Kraft ändern</translation></message>
<message><source>Change a mass</source><translation>Masse ändern</translation></message>
<message><source>Change a support</source><translation>Stütze ändern</translation></message>
<message><source>Change a move</source><translation>Fahrt ändern</translation></message>
<message><source>Change a beam</source><translation>Träger ändern</translation></message>
<message><source>Set mass</source><translation>Masse festlegen</translation></message>
<message><source>Mass now</source><translation>Masse bisher</translation></message>
<message><source>Select the parts, or their container, in the tree or the 3D view.</source><translation>Wählen Sie die Teile oder ihren Behälter im Baum oder in der 3D-Ansicht.</translation></message>
<message><source>Mass of the selected parts: {mass}</source><translation>Masse der gewählten Teile: {mass}</translation></message>
<message><source>{mass}, assumed</source><translation>{mass}, angenommen</translation></message>
<message><source>New axis</source><translation>Neue Achse</translation></message>
<message><source>On the face</source><translation>Auf der Fläche</translation></message>
<message><source>Along X</source><translation>Entlang X</translation></message>
<message><source>Along Y</source><translation>Entlang Y</translation></message>
<message><source>Vertical</source><translation>Senkrecht</translation></message>
<message><source>Gravity acts along −Z. Select a plane face to stand the axis on it.</source><translation>Die Schwerkraft wirkt nach −Z. Wählen Sie eine ebene Fläche, um die Achse daraufzustellen.</translation></message>
<message><source>Guides</source><translation>Führungen</translation></message>
<message><source>Bearings on each</source><translation>Lager je Führung</translation></message>
<message><source>Between the centre lines of two guides</source><translation>Zwischen den Mittellinien zweier Führungen</translation></message>
<message><source>Guide spacing</source><translation>Führungsabstand</translation></message>
<message><source>Between the middles of two bearings on a guide</source><translation>Zwischen den Mitten zweier Lager auf einer Führung</translation></message>
<message><source>Bearing spacing</source><translation>Lagerabstand</translation></message>
<message><source>Guide</source><translation>Führung</translation></message>
<message><source>The blocks at the shafts' ends, or the supports under them</source><translation>Die Böcke an den Wellenenden oder die Unterstützungen unter den Wellen</translation></message>
<message><source>Holders</source><translation>Halter</translation></message>
<message><source>From one end of the travel to the other. The guides are cut to suit it.</source><translation>Von einem Ende des Wegs zum anderen. Die Führungen werden passend abgelängt.</translation></message>
<message><source>Stroke</source><translation>Hub</translation></message>
<message><source>A mass in the middle of the mounting faces. You can add modelled parts later.</source><translation>Eine Masse in der Mitte der Montageflächen. Modellierte Teile können Sie später hinzufügen.</translation></message>
<message><source>Payload</source><translation>Nutzlast</translation></message>
<message><source>The top speed</source><translation>Die Höchstgeschwindigkeit</translation></message>
<message><source>The life that each bearing must reach, running without a pause</source><translation>Die Lebensdauer, die jedes Lager im Betrieb ohne Pause erreichen muss</translation></message>
<message><source>Required life</source><translation>Soll-Lebensdauer</translation></message>
<message><source>The least static safety</source><translation>Die geringste statische Sicherheit</translation></message>
<message><source>Required safety</source><translation>Soll-Sicherheit</translation></message>
<message><source>The usual ones</source><translation>Die üblichen</translation></message>
<message><source>None: I model my own</source><translation>Eigene</translation></message>
<message><source>Choose a bearing from the list.</source><translation>Wählen Sie ein Lager aus der Liste.</translation></message>
<message><source>Enter the stroke.</source><translation>Geben Sie den Hub ein.</translation></message>
<message><source>Runs on {count} × {guide}, {length} long.</source><translation>Läuft auf {count} × {guide}, {length} lang.</translation></message>
<message><source>{guides} Held by {part}.</source><translation>{guides} Gehalten von {part}.</translation></message>
<message><source>{guides} Put {height} under the holders, or the bearings touch the face.</source><translation>{guides} Unterlegen Sie die Halter um {height}, sonst berühren die Lager die Fläche.</translation></message>
<message><source>First hole at</source><translation>Erste Bohrung bei</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>middle</source><translation>Mitte</translation></message>
<message><source>One is enough for a slide. The Assembly then places both parts: fix the guide to the part under it, and the other bearings to the table.</source><translation>Eine genügt je Schlitten. Die Baugruppe platziert dann beide Teile: Befestigen Sie die Führung am Teil darunter und die übrigen Lager am Tisch.</translation></message>
<message><source>Join it to its guide by a Slider</source><translation>Mit einer Gleitverbindung an seine Führung binden</translation></message>
<message><source>Joints then place the guide, and no face does. Fix it to the part under it.</source><translation>Dann platzieren Verbindungen die Führung, keine Fläche mehr. Befestigen Sie sie am Teil darunter.</translation></message>
<message><source>Order code: {code}</source><translation>Bestellbezeichnung: {code}</translation></message>
<message><source>Insert a part</source><translation>Teil einfügen</translation></message>
<message><source>Turn it the other way</source><translation>Andersherum drehen</translation></message>
<message><source>Goes onto {guides}. The list shows only what fits.</source><translation>Kommt auf {guides}. Die Liste zeigt nur Passendes.</translation></message>
<message><source>Goes into the selected hole, flush with its edge.</source><translation>Kommt in die gewählte Bohrung, bündig mit ihrer Kante.</translation></message>
<message><source>Goes onto the selected face. A set of parts does not follow it.</source><translation>Kommt auf die gewählte Fläche. Ein Satz von Teilen folgt ihr nicht.</translation></message>
<message><source>Goes onto the selected face, and follows it.</source><translation>Kommt auf die gewählte Fläche und folgt ihr.</translation></message>
<message><source>Goes to the origin. Select a guide, a circular edge or a face to put it there.</source><translation>Kommt in den Ursprung. Wählen Sie eine Führung, Kreiskante oder Fläche, um es dorthin zu setzen.</translation></message>
<message><source>Change a part</source><translation>Teil ändern</translation></message>
<message><source>{name} has lost its catalog data. Run Repair.</source><translation>{name} hat seine Katalogdaten verloren. Führen Sie Reparieren aus.</translation></message>
<message><source>Swap the bearings</source><translation>Lager tauschen</translation></message>
<message><source>Parts that would pass in {axis}</source><translation>Teile, die in {axis} bestehen würden</translation></message>
<message><source>Maker</source><translation>Hersteller</translation></message>
<message><source>{part} is now fitted.</source><translation>{part} ist jetzt eingebaut.</translation></message>
<message><source>What changed, and what is left to adapt:</source><translation>Was sich geändert hat und was noch anzupassen ist:</translation></message>
<message><source>All makers ({count})</source><translation>Alle Hersteller ({count})</translation></message>
<message><source>{maker}, fitted now</source><translation>{maker}, derzeit eingebaut</translation></message>
<message><source>limited by {what}</source><translation>Grenze: {what}</translation></message>
<message><source>Needs {changes}</source><translation>Braucht {changes}</translation></message>
<message><source>Choose a part to see what would change. Apply then swaps it in.</source><translation>Wählen Sie ein Teil, um zu sehen, was sich ändern würde. Anwenden setzt es dann ein.</translation></message>
<message><source>× is the least ratio of what a part achieves to what is required.</source><translation>× ist das kleinste Verhältnis von Erreichtem zu Gefordertem.</translation></message>
<message><source>Safety {safety}</source><translation>Sicherheit {safety}</translation></message>
<message><source>C for 100 km: {force}</source><translation>C für 100 km: {force}</translation></message>
<message><source>The axis requires no life, so even a short one passes.</source><translation>Die Achse fordert keine Lebensdauer, daher besteht auch eine kurze.</translation></message>
<message><source>All rated with a load factor of {factor}</source><translation>Alle mit dem Lastfaktor {factor} gerechnet</translation></message>
<message><source>No part passes in this layout.</source><translation>In dieser Anordnung besteht kein Teil.</translation></message>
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
<message><source>Life {life}</source><translation>Lebensdauer {life}</translation></message>
<message><source>unknown</source><translation>unbekannt</translation></message>
<message><source>{distance} or {time}</source><translation>{distance} oder {time}</translation></message>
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
<message><source>Search: MGN12H, 20 mm rail …</source><translation>Suche: MGN12H, LM8UU …</translation></message>
<message><source>All makers</source><translation>Alle Hersteller</translation></message>
<message><source>All kinds</source><translation>Alle Arten</translation></message>
<message><source>All sizes</source><translation>Alle Größen</translation></message>
<message><source>C at least</source><translation>C mindestens</translation></message>
<message><source>The least dynamic load rating, as the maker prints it.</source><translation>Die kleinste dynamische Tragzahl, wie der Hersteller sie angibt.</translation></message>
<message><source>Narrow the list by maker, kind, size and load rating.</source><translation>Die Liste nach Hersteller, Art, Größe und Tragzahl eingrenzen.</translation></message>
<message><source>Filter</source><translation>Filter</translation></message>
<message><source>No part matches the search and the filters.</source><translation>Kein Teil passt zur Suche und den Filtern.</translation></message>
<message><source>mounting height {height}</source><translation>Systemhöhe {height}</translation></message>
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
<message><source>Count the finding's parts as moving with the slide.</source><translation>Die Teile des Befunds als mit dem Schlitten bewegt zählen.</translation></message>
<message><source>Leave the finding's parts out, and ask no more.</source><translation>Die Teile des Befunds weglassen und nicht mehr nachfragen.</translation></message>
<message><source>What was taken to move stands, and what was taken to stand moves.</source><translation>Was als bewegt galt, steht, und was als stehend galt, fährt.</translation></message>
<message><source>Confirm</source><translation>Bestätigen</translation></message>
<message><source>Say that the guessed part is right, or else all that was guessed of this axis.</source><translation>Bestätigen, dass das vermutete Teil stimmt, oder sonst alles, was an dieser Achse vermutet wurde.</translation></message>
<message><source>Go to the field that settles this finding.</source><translation>Zu dem Feld gehen, das diesen Befund klärt.</translation></message>
<message><source>Assumptions that do not decide the verdict: {count}</source><translation>Annahmen, die das Urteil nicht entscheiden: {count}</translation></message>
<message><source>Click to hide them.</source><translation>Zum Ausblenden klicken.</translation></message>
<message><source>Click to show them.</source><translation>Zum Anzeigen klicken.</translation></message>
<message><source>Show it…</source><translation>Anzeigen…</translation></message>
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
<message><source>A known mass</source><translation>Masse</translation></message>
<message><source>A known density</source><translation>Dichte</translation></message>
<message><source>Remove what was set</source><translation>Entfernen</translation></message>
<message><source>Mass from</source><translation>Masse aus</translation></message>
<message><source>Of each part. On a container, that of all its parts together.</source><translation>Je Teil. Bei einem Behälter die aller seiner Teile zusammen.</translation></message>
<message><source>Density</source><translation>Dichte</translation></message>
<message><source>Fill</source><translation>Füllung</translation></message>
<message><source>For a printed part: the share of its volume that is material.</source><translation>Bei einem gedruckten Teil: der Werkstoffanteil an seinem Volumen.</translation></message>
<message><source>Select the parts whose mass you want to set.</source><translation>Wählen Sie die Teile, deren Masse Sie festlegen wollen.</translation></message>
<message><source>Enter the mass or the density, or choose a material.</source><translation>Geben Sie Masse oder Dichte ein oder wählen Sie einen Werkstoff.</translation></message>
<message><source>Along</source><translation>Längs</translation></message>
<message><source>From the face's middle, along the part</source><translation>Von der Mitte der Fläche, längs des Teils</translation></message>
<message><source>Across</source><translation>Quer</translation></message>
<message><source>From the face's middle, across the part</source><translation>Von der Mitte der Fläche, quer zum Teil</translation></message>
<message><source>Off the face</source><translation>Abstand</translation></message>
<message><source>A gap, as for a shim</source><translation>Ein Spalt, etwa für eine Unterlage</translation></message>
<message><source>Angle</source><translation>Winkel</translation></message>
<message><source>Seals</source><translation>Dichtungen</translation></message>
<message><source>Preload</source><translation>Vorspannung</translation></message>
<message><source>Precision</source><translation>Genauigkeit</translation></message>
<message><source>Mounting</source><translation>Befestigung</translation></message>
<message><source>Machining</source><translation>Bearbeitung</translation></message>
<message><source>Otherwise the bushing's lowest rating counts.</source><translation>Sonst gilt die niedrigste Tragzahl der Buchse.</translation></message>
<message><source>Fitted in its strongest direction</source><translation>In der tragfähigsten Richtung eingebaut</translation></message>
<message><source>Pick</source><translation>Wählen</translation></message>
<message><source>Then click the point in the 3D view. A circular edge gives its centre.</source><translation>Klicken Sie dann den Punkt in der 3D-Ansicht an. Eine Kreiskante ergibt ihren Mittelpunkt.</translation></message>
<message><source>Clear</source><translation>Leeren</translation></message>
<message><source>Take the point away.</source><translation>Den Punkt entfernen.</translation></message>
<message><source>Click a corner, an edge or a face in the 3D view.</source><translation>Klicken Sie eine Ecke, Kante oder Fläche in der 3D-Ansicht an.</translation></message>
<message><source>follows {part}</source><translation>folgt {part}</translation></message>
<message><source>click in the 3D view</source><translation>in die 3D-Ansicht klicken</translation></message>
<message><source>Add one that moves together with the others.</source><translation>Einen hinzufügen, der mit den anderen gleichläuft.</translation></message>
<message><source>Another direction</source><translation>Andere</translation></message>
<message><source>Plots need matplotlib, which this FreeCAD lacks.</source><translation>Kurven brauchen matplotlib, das diesem FreeCAD fehlt.</translation></message>
<message><source>Wall</source><translation>Wanddicke</translation></message>
<message><source>as modelled</source><translation>wie modelliert</translation></message>
<message><source>solid</source><translation>voll</translation></message>
<message><source>Makes it a tube; 0 is solid.</source><translation>Macht sie zum Rohr; 0 ist eine Vollwelle.</translation></message>
<message><source>As modelled</source><translation>Wie modelliert</translation></message>
<message><source>Shaft material</source><translation>Wellenwerkstoff</translation></message>
<message><source>Go to the field that settles this assumption.</source><translation>Zu dem Feld gehen, das diese Annahme klärt.</translation></message>
<message><source>Moving mass {mass}</source><translation>Bewegte Masse {mass}</translation></message>
<message><source>Count parts as moving</source><translation>Teile als bewegt zählen</translation></message>
<message><source>{part} is the moving half of the guidance of {axis}. Choose the moving parts anew to turn the axis round.</source><translation>{part} ist die bewegte Hälfte der Führung von {axis}. Wählen Sie die bewegten Teile neu, um die Achse umzukehren.</translation></message>
<message><source>Mark parts as standing</source><translation>Teile als stehend markieren</translation></message>
<message><source>Give at least one part.</source><translation>Geben Sie mindestens ein Teil an.</translation></message>
<message><source>{name} is an axis. List it with edit_axis's moving.</source><translation>{name} ist eine Achse. Führen Sie sie bei edit_axis unter moving auf.</translation></message>
<message><source>{document} has no part '{key}'.</source><translation>{document} hat kein Teil '{key}'.</translation></message>
<message><source>No document is open. Open one first.</source><translation>Kein Dokument ist offen. Öffnen Sie zuerst eines.</translation></message>
<message><source>Expected an open document, but got {got}.</source><translation>Erwartet war ein offenes Dokument, nicht {got}.</translation></message>
<message><source>{name} must be an object of an open document, not {got}.</source><translation>{name} muss ein Objekt eines offenen Dokuments sein, nicht {got}.</translation></message>
<message><source>{name} is not an axis. Make one with add_axis.</source><translation>{name} ist keine Achse. Erzeugen Sie eine mit add_axis.</translation></message>
<message><source>{name} holds no part '{path}'.</source><translation>{name} enthält kein Teil '{path}'.</translation></message>
<message><source>{name} is in another document. Link it into {document}, and pass the link.</source><translation>{name} liegt in einem anderen Dokument. Verknüpfen Sie es in {document} und übergeben Sie die Verknüpfung.</translation></message>
<message><source>{name} cannot be {got}. Choose one of: {choices}.</source><translation>{name} kann nicht {got} sein. Zur Wahl: {choices}.</translation></message>
<message><source>{name} must be a line of text, not {got}.</source><translation>{name} muss eine Textzeile sein, nicht {got}.</translation></message>
<message><source>{name} must be True or False, not {got}.</source><translation>{name} muss True oder False sein, nicht {got}.</translation></message>
<message><source>{name} must be a whole number from 1 to {most}, not {got}.</source><translation>{name} muss eine ganze Zahl von 1 bis {most} sein, nicht {got}.</translation></message>
<message><source>a deleted object</source><translation>ein gelöschtes Objekt</translation></message>
<message><source>{name} is not a bearing. Insert one from the catalog, or adopt this geometry first.</source><translation>{name} ist kein Lager. Fügen Sie eines aus dem Katalog ein oder übernehmen Sie zuerst diese Geometrie.</translation></message>
<message><source>{name} holds or carries {axis}, so it cannot also move with it.</source><translation>{name} enthält oder trägt {axis} und kann daher nicht auch von ihr bewegt werden.</translation></message>
<message><source>Add a beam</source><translation>Träger hinzufügen</translation></message>
<message><source>held takes two distances, such as (0, 125), and is for a cantilever.</source><translation>held nimmt zwei Abstände, etwa (0, 125), und gilt für einen Kragträger.</translation></message>
<message><source>{beam} is a beam of {axis} already.</source><translation>{beam} ist schon ein Träger von {axis}.</translation></message>
<message><source>The document has no axis.</source><translation>Das Dokument hat keine Achse.</translation></message>
<message><source>path must be the name of a file.</source><translation>path muss ein Dateiname sein.</translation></message>
<message><source>{name} is not a drawing page.</source><translation>{name} ist kein Zeichnungsblatt.</translation></message>
<message><source>Put the results on a drawing</source><translation>Ergebnisse auf Zeichnung setzen</translation></message>
<message><source>{name} cannot be made: {cause}</source><translation>{name} lässt sich nicht erzeugen: {cause}</translation></message>
<message><source>counterbore must be True or False.</source><translation>counterbore muss True oder False sein.</translation></message>
<message><source>No mounting hole of {name} meets the plate, so it gets none.</source><translation>Keine Befestigungsbohrung von {name} trifft die Platte, daher erhält sie keine.</translation></message>
<message><source>{name} cannot be drilled. Choose a solid or a Body of your own, or a link to one.</source><translation>{name} lässt sich nicht bohren. Wählen Sie einen eigenen Volumenkörper oder Körper oder eine Verknüpfung darauf.</translation></message>
<message><source>{part} is not a carriage, bushing or unit.</source><translation>{part} ist weder Führungswagen noch Buchse noch Lagereinheit.</translation></message>
<message><source>{name} is now placed by its joints, not by its face. Fix it to the part under it.</source><translation>{name} wird jetzt von seinen Verbindungen platziert, nicht von seiner Fläche. Befestigen Sie es am Teil darunter.</translation></message>
<message><source>Add a Slider joint</source><translation>Gleitverbindung hinzufügen</translation></message>
<message><source>{name} does not sit on such a guide. Put it on one that fits.</source><translation>{name} sitzt auf keiner solchen Führung. Setzen Sie es auf eine passende.</translation></message>
<message><source>{first} and {second} do not lie in one Assembly. Put both into it first.</source><translation>{first} und {second} liegen nicht in einer Baugruppe. Legen Sie zuerst beide hinein.</translation></message>
<message><source>The Assembly moves {name} as a whole. Take the bearing out of it first.</source><translation>Die Baugruppe bewegt {name} als Ganzes. Nehmen Sie zuerst das Lager heraus.</translation></message>
<message><source>Add a force</source><translation>Kraft hinzufügen</translation></message>
<message><source>Add a mass</source><translation>Masse hinzufügen</translation></message>
<message><source>Add a support</source><translation>Stütze hinzufügen</translation></message>
<message><source>moves must be a list of dictionaries.</source><translation>moves muss eine Liste von Dictionaries sein.</translation></message>
<message><source>A duty cycle can have {most} moves.</source><translation>Ein Zyklus kann {most} Fahrten haben.</translation></message>
<message><source>Set the duty cycle</source><translation>Zyklus festlegen</translation></message>
<message><source>Move {number} must be a dictionary with some of these keys: {keys}.</source><translation>Fahrt {number} muss ein Dictionary mit einigen dieser Schlüssel sein: {keys}.</translation></message>
<message><source>A move cannot be called '{name}': loads use that word already.</source><translation>Eine Fahrt kann nicht '{name}' heißen: Lasten verwenden dieses Wort schon.</translation></message>
<message><source>{name} needs a distance or a dwell.</source><translation>{name} braucht einen Weg oder eine Pause.</translation></message>
<message><source>{load} acts during '{move}', which this duty cycle lacks. Change or delete that load first.</source><translation>{load} wirkt während '{move}', was in diesem Zyklus fehlt. Ändern oder löschen Sie zuerst diese Last.</translation></message>
<message><source>Set a mass</source><translation>Masse festlegen</translation></message>
<message><source>Clear a mass</source><translation>Masse entfernen</translation></message>
<message><source>Give only one of 'at', 'on' and 'face'.</source><translation>Geben Sie nur eines von 'at', 'on' und 'face' an.</translation></message>
<message><source>No catalog has a bearing that suits {guide}. Take another size or material, or name a bearing and give this as its guide.</source><translation>Kein Katalog hat ein Lager, das zu {guide} passt. Wählen Sie eine andere Größe oder einen anderen Werkstoff, oder nennen Sie ein Lager und geben Sie dies als seine Führung an.</translation></message>
<message><source>No catalog has a guide for {part}.</source><translation>Kein Katalog hat eine Führung für {part}.</translation></message>
<message><source>{part} cannot run on {guide}.</source><translation>{part} kann nicht auf {guide} laufen.</translation></message>
<message><source>Give a stroke, or a guide's length, as in 'MGN12H 300mm'.</source><translation>Geben Sie einen Hub an oder die Länge einer Führung, wie in 'MGN12H 300mm'.</translation></message>
<message><source>The bearings can travel only {free:.0f} mm on a guide of {length:g} mm. Take a longer guide, a shorter stroke, or fewer or closer bearings.</source><translation>Die Lager können auf einer Führung von {length:g} mm nur {free:.0f} mm fahren. Nehmen Sie eine längere Führung, einen kürzeren Hub oder weniger oder enger stehende Lager.</translation></message>
<message><source>{name} must be at least {least:g} mm, or the bearings overlap.</source><translation>{name} muss mindestens {least:g} mm betragen, sonst überschneiden sich die Lager.</translation></message>
<message><source>{part} runs on two shafts that are {spacing:g} mm apart.</source><translation>{part} läuft auf zwei Wellen im Abstand von {spacing:g} mm.</translation></message>
<message><source>{holder} cannot hold {guide} for {part}. These can: {known}.</source><translation>{holder} kann {guide} für {part} nicht halten. Diese können es: {known}.</translation></message>
<message><source>{part} is a set of parts. Place it with 'at'.</source><translation>{part} ist ein Satz von Teilen. Platzieren Sie ihn mit 'at'.</translation></message>
<message><source>{name} follows its guide. Clear its Guide first.</source><translation>{name} folgt seiner Führung. Leeren Sie zuerst seine Eigenschaft Guide.</translation></message>
<message><source>An offset and an angle are measured on a face. Name it with 'face'.</source><translation>Versatz und Winkel werden auf einer Fläche gemessen. Nennen Sie sie mit 'face'.</translation></message>
<message><source>face must be an object and the name of its face, as (plate, 'Face6').</source><translation>face muss ein Objekt mit dem Namen seiner Fläche sein, wie (plate, 'Face6').</translation></message>
<message><source>{part} cannot be mounted on {name}, which depends on it.</source><translation>{part} lässt sich nicht auf {name} montieren, das von ihm abhängt.</translation></message>
<message><source>{name} is not a single catalog part. Insert one, or adopt this geometry first.</source><translation>{name} ist kein einzelnes Katalogteil. Fügen Sie eines ein oder übernehmen Sie zuerst diese Geometrie.</translation></message>
<message><source>{part} sits on no guide. Place it with 'at'.</source><translation>{part} sitzt auf keiner Führung. Platzieren Sie es mit 'at'.</translation></message>
<message><source>{part} sits on one guide. Pass just that as 'on'.</source><translation>{part} sitzt auf einer Führung. Übergeben Sie nur diese als 'on'.</translation></message>
<message><source>{part} sits on two shafts. Pass both as 'on'.</source><translation>{part} sitzt auf zwei Wellen. Übergeben Sie beide als 'on'.</translation></message>
<message><source>{name} is not a rail or a shaft.</source><translation>{name} ist weder Schiene noch Welle.</translation></message>
<message><source>{part} does not fit {name}: it needs the series {needs}, not {has}.</source><translation>{part} passt nicht zu {name}: Es braucht die Baureihe {needs}, nicht {has}.</translation></message>
<message><source>{part} needs its shafts {needed:g} mm apart, but they are {found:.1f} mm apart.</source><translation>{part} braucht {needed:g} mm Wellenabstand, vorhanden sind {found:.1f} mm.</translation></message>
<message><source>Give either 'at' or 'on', not both.</source><translation>Geben Sie 'at' oder 'on' an, nicht beides.</translation></message>
<message><source>A position is measured along a guide. Name the guide with 'on'.</source><translation>Eine Position wird entlang einer Führung gemessen. Nennen Sie die Führung mit 'on'.</translation></message>
<message><source>{name} was not inserted from the catalog. Use adopt for existing geometry.</source><translation>{name} stammt nicht aus dem Katalog. Verwenden Sie adopt für vorhandene Geometrie.</translation></message>
<message><source>{name} is on no guide, so it has no position.</source><translation>{name} sitzt auf keiner Führung und hat daher keine Position.</translation></message>
<message><source>{part} is no bushing or unit, so it has no orientation.</source><translation>{part} ist weder Buchse noch Lagereinheit und hat daher keine Ausrichtung.</translation></message>
<message><source>{name} cannot hold parts. Choose a Part, Assembly or group.</source><translation>{name} kann keine Teile aufnehmen. Wählen Sie ein Part, eine Baugruppe oder eine Gruppe.</translation></message>
<message><source>An axis can have {most} drives.</source><translation>Eine Achse kann {most} Antriebe haben.</translation></message>
<message><source>A point on the line of a further drive, which moves together with the first</source><translation>Ein Punkt auf der Linie eines weiteren Antriebs, der mit dem ersten gleichläuft</translation></message>
<message><source>progress must be a function of the share that is done, and the step.</source><translation>progress muss eine Funktion des erledigten Anteils und des Schritts sein.</translation></message>
<message><source>accept takes one of the proposals that find_axes returns.</source><translation>accept erwartet einen der Vorschläge, die find_axes liefert.</translation></message>
<message><source>A part of this proposal has been deleted. Find the axes again.</source><translation>Ein Teil dieses Vorschlags wurde gelöscht. Suchen Sie die Achsen erneut.</translation></message>
<message><source>Accept an axis</source><translation>Achse annehmen</translation></message>
<message><source>Give the axis or the part to confirm.</source><translation>Geben Sie die Achse oder das Teil zum Bestätigen an.</translation></message>
<message><source>{name} is neither an axis nor a catalog part.</source><translation>{name} ist weder eine Achse noch ein Katalogteil.</translation></message>
<message><source>Turn an axis round</source><translation>Achse umkehren</translation></message>
<message><source>Give either a material or a density, not both.</source><translation>Geben Sie Werkstoff oder Dichte an, nicht beides.</translation></message>
<message><source>required_life must be a time or a distance with its unit, such as '20000 h' or '5000 km', not {got}.</source><translation>required_life muss eine Zeit oder Strecke mit Einheit sein, etwa '20000 h' oder '5000 km', nicht {got}.</translation></message>
<message><source>An axis has no setting '{name}'. Use one of: {choices}.</source><translation>Eine Achse hat keine Einstellung '{name}'. Zur Wahl: {choices}.</translation></message>
<message><source>{name} is adopted geometry or lies in another document, so its shape cannot be swapped here. Put the new part in its place yourself.</source><translation>{name} ist übernommene Geometrie oder liegt in einem anderen Dokument; seine Form lässt sich hier nicht tauschen. Setzen Sie das neue Teil selbst ein.</translation></message>
<message><source>{name} is not on this axis, but would change too, because it shows the same object. Give this axis parts of its own.</source><translation>{name} gehört nicht zu dieser Achse, würde sich aber mit ändern, weil es dasselbe Objekt zeigt. Geben Sie dieser Achse eigene Teile.</translation></message>
<message><source>A joint or a link holds {name}, so move it by {distance} mm yourself.</source><translation>Eine Verbindung oder Verknüpfung hält {name}. Verschieben Sie es selbst um {distance} mm.</translation></message>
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
<message><source>{name} is of {material}, but is rated as {part}.</source><translation>{name} besteht aus {material}, wird aber als {part} berechnet.</translation></message>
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
<message><source>No bearing was found on a guide, among {count} solids.</source><translation>Unter {count} Volumenkörpern wurde kein Lager auf einer Führung gefunden.</translation></message>
<message><source>These link to files or objects that are missing: {names}.</source><translation>Diese verweisen auf fehlende Dateien oder Objekte: {names}.</translation></message>
<message><source>V-wheels and rollers are not rated: {names}.</source><translation>V-Räder und Laufrollen werden nicht berechnet: {names}.</translation></message>
<message><source>These may be guides, but nothing on them has the size or the name of a bearing: {names}.</source><translation>Dies könnten Führungen sein, doch nichts darauf hat Größe oder Namen eines Lagers: {names}.</translation></message>
<message><source>These are hidden with their guides, so they make no axis until shown: {names}.</source><translation>Diese Teile sind samt ihren Führungen ausgeblendet und ergeben erst eingeblendet eine Achse: {names}.</translation></message>
<message><source>Guides or bearings are fused into one solid in: {names}.</source><translation>Führungen oder Lager sind zu einem Körper verschmolzen in: {names}.</translation></message>
<message><source>These are named as rails, but no catalog has one of their section: {names}.</source><translation>Diese sind als Schienen benannt, aber kein Katalog hat eine mit ihrem Querschnitt: {names}.</translation></message>
<message><source>These sit on a rod, with a seat for {part} in which no bushing is drawn: {names}.</source><translation>Diese sitzen auf einer Welle, mit einem Sitz für {part}, in dem keine Buchse gezeichnet ist: {names}.</translation></message>
<message><source>These seem to be bearings, but sit on no guide: {names}.</source><translation>Dies scheinen Lager zu sein, sie sitzen aber auf keiner Führung: {names}.</translation></message>
<message><source>Nothing has the form of a shaft or the section of a catalog's rail.</source><translation>Nichts hat die Form einer Welle oder den Querschnitt einer Katalogschiene.</translation></message>
<message><source>If bearings and guides are drawn, adopt them and look again. Else insert them.</source><translation>Sind Lager und Führungen gezeichnet, übernehmen Sie sie und suchen Sie erneut. Sonst fügen Sie sie ein.</translation></message>
<message><source>Finding the axes was cancelled.</source><translation>Die Suche nach Achsen wurde abgebrochen.</translation></message>
<message><source>Reading the parts</source><translation>Teile werden gelesen</translation></message>
<message><source>Looking for guides</source><translation>Führungen werden gesucht</translation></message>
<message><source>Finding what touches</source><translation>Berührungen werden gesucht</translation></message>
<message><source>Finding what moves</source><translation>Bewegte Teile werden gesucht</translation></message>
<message><source>What Find axes was not sure of, until it is confirmed</source><translation>Was bei Achsen finden unsicher blieb, bis es bestätigt wird</translation></message>
<message><source>it holds the guides</source><translation>sie hält die Führungen</translation></message>
<message><source>it is the larger</source><translation>sie ist die größere</translation></message>
<message><source>it stands on the floor</source><translation>es steht auf dem Boden</translation></message>
<message><source>it is grounded</source><translation>sie ist fixiert</translation></message>
<message><source>the labels say so</source><translation>die Namen sagen es</translation></message>
<message><source>it is the nearer to the machine's frame</source><translation>sie liegt näher am Maschinengestell</translation></message>
<message><source>you said so</source><translation>Sie haben es so angegeben</translation></message>
<message><source>The side with {names} is taken to stand still, since {reason}.</source><translation>Die Seite mit {names} gilt als stehend, denn {reason}.</translation></message>
<message><source>{name} has changed since it was split into pieces, so they are out of date.</source><translation>{name} hat sich geändert, seit es in Stücke zerlegt wurde. Diese sind daher veraltet.</translation></message>
<message><source>Delete the group of its pieces with all that it holds, and find the axes again.</source><translation>Löschen Sie die Gruppe seiner Stücke samt Inhalt und suchen Sie die Achsen erneut.</translation></message>
<message><source>{name} ({count} times)</source><translation>{name} ({count}-mal)</translation></message>
<message><source>{names} and {count} more</source><translation>{names} und {count} weitere</translation></message>
<message><source>{part} stands in for another product: {names}.</source><translation>{part} steht stellvertretend für ein anderes Produkt: {names}.</translation></message>
<message><source>Adopt it from a catalog of your own.</source><translation>Übernehmen Sie es aus einem eigenen Katalog.</translation></message>
<message><source>{part} is a guess from the size alone, for: {names}.</source><translation>{part} ist allein nach der Größe vermutet, für: {names}.</translation></message>
<message><source>{part} only stands in for another product, whose ratings may differ: {names}.</source><translation>{part} steht nur stellvertretend für ein anderes Produkt, dessen Tragzahlen abweichen können: {names}.</translation></message>
<message><source>Adopt the part that it is, from a catalog of your own if need be, or confirm.</source><translation>Übernehmen Sie das richtige Teil, notfalls aus einem eigenen Katalog, oder bestätigen Sie.</translation></message>
<message><source>The guides lie on {names}, whose bending is left out.</source><translation>Die Führungen liegen auf {names}, dessen Biegung nicht eingeht.</translation></message>
<message><source>If it spans freely, add it as a beam.</source><translation>Spannt es frei, fügen Sie es als Träger hinzu.</translation></message>
<message><source>Fixed to nothing, far from the slide, and not counted: {names}.</source><translation>Nirgends befestigt, fern vom Schlitten und nicht gezählt: {names}.</translation></message>
<message><source>If it is the other side that stands, turn the axis round. Else confirm.</source><translation>Steht die andere Seite, kehren Sie die Achse um. Sonst bestätigen Sie.</translation></message>
<message><source>Another axis carries these too, but they count in full: {names}.</source><translation>Eine andere Achse trägt diese mit, sie zählen aber voll: {names}.</translation></message>
<message><source>Several slides share these, so they are not counted: {names}.</source><translation>Mehrere Schlitten teilen sich diese, daher zählen sie nicht: {names}.</translation></message>
<message><source>Add this slide's share.</source><translation>Fügen Sie den Anteil dieses Schlittens hinzu.</translation></message>
<message><source>Add this slide's share as a mass or a force if it is missing, and confirm.</source><translation>Fügen Sie den Anteil dieses Schlittens als Masse oder Kraft hinzu, falls er fehlt, und bestätigen Sie.</translation></message>
<message><source>Counted as moving, but also tied to what stands: {names}.</source><translation>Als bewegt gezählt, aber auch mit Stehendem verbunden: {names}.</translation></message>
<message><source>Not counted, but also tied to the slide: {names}.</source><translation>Nicht gezählt, aber auch mit dem Schlitten verbunden: {names}.</translation></message>
<message><source>Counted as moving, but only near the slide: {names}.</source><translation>Als bewegt gezählt, aber nur nahe am Schlitten: {names}.</translation></message>
<message><source>Not counted, but near the slide and fixed to nothing: {names}.</source><translation>Nicht gezählt, aber nahe am Schlitten und nirgends befestigt: {names}.</translation></message>
<message><source>Count or mark as standing whatever is wrong, and confirm the rest.</source><translation>Berichtigen Sie als bewegt oder stehend, was falsch ist, und bestätigen Sie den Rest.</translation></message>
<message><source>The object that this is a piece of</source><translation>Das Objekt, von dem dies ein Stück ist</translation></message>
<message><source>Which piece it is</source><translation>Welches Stück es ist</translation></message>
<message><source>What the whole measured when it was split</source><translation>Die Maße des Ganzen beim Zerlegen</translation></message>
<message><source>{name} has no pieces. Find the axes again.</source><translation>{name} hat keine Stücke. Suchen Sie die Achsen erneut.</translation></message>
<message><source>Pieces of {name}</source><translation>Stücke von {name}</translation></message>
<message><source>A report cannot be written as {path}. End the name in .html, .json, .xml or .txt.</source><translation>Ein Bericht lässt sich nicht als {path} speichern. Der Name muss auf .html, .json, .xml oder .txt enden.</translation></message>
<message><source>{path} cannot be written: {reason}. Choose another place.</source><translation>{path} lässt sich nicht schreiben: {reason}. Wählen Sie einen anderen Ort.</translation></message>
<message><source>{path} is the name of a FreeCAD file. Give the output another.</source><translation>{path} ist der Name einer FreeCAD-Datei. Geben Sie der Ausgabe einen anderen.</translation></message>
<message><source>{message} Likewise {count} others.</source><translation>{message} Ebenso {count} weitere.</translation></message>
<message><source>Fails, since warnings count as errors. {warning}</source><translation>Nicht bestanden, da Warnungen als Fehler zählen. {warning}</translation></message>
<message><source>Time, s</source><translation>Zeit, s</translation></message>
<message><source>Speed, m/s</source><translation>Geschwindigkeit, m/s</translation></message>
<message><source>Travel in the cycle, mm</source><translation>Weg im Zyklus, mm</translation></message>
<message><source>Combined load, N</source><translation>Kombinierte Last, N</translation></message>
<message><source>Slide position, from where it is modelled, mm</source><translation>Schlittenposition ab Modelllage, mm</translation></message>
<message><source>Sag, mm</source><translation>Durchbiegung, mm</translation></message>
<message><source>Height of the tool, mm</source><translation>Höhe des Werkzeugs, mm</translation></message>
<message><source>The catalog part's own frame in this object: X along the travel, Z up from the guide</source><translation>Das Koordinatensystem des Katalogteils in diesem Objekt: X in Fahrtrichtung, Z von der Führung nach oben</translation></message>
<message><source>What the geometry measured when it was adopted</source><translation>Die Maße der Geometrie bei der Übernahme</translation></message>
<message><source>{part} has lost its catalog data. Adopt it again.</source><translation>{part} hat seine Katalogdaten verloren. Übernehmen Sie es erneut.</translation></message>
<message><source>{part} no longer has the face, edge or vertex that {name} was attached to. It was detached and stays where it was; edit it to pick another.</source><translation>{part} hat die Fläche, Kante oder Ecke nicht mehr, an die {name} geheftet war. Es wurde gelöst und bleibt, wo es war; bearbeiten Sie es, um eine andere zu wählen.</translation></message>
<message><source>{name} could not follow the edges or faces of a part that changed. Pick them again.</source><translation>{name} konnte den Kanten oder Flächen eines geänderten Teils nicht folgen. Wählen Sie sie erneut.</translation></message>
<message><source>{part} no longer has the face or edge that {joint} was on. The joint was detached from it and stays where it was; edit the joint to pick another.</source><translation>{part} hat die Fläche oder Kante nicht mehr, an der {joint} lag. Die Verbindung wurde gelöst und bleibt an ihrem Ort; bearbeiten Sie sie, um eine andere zu wählen.</translation></message>
<message><source>Give an object of an open document, such as doc.getObject('Box').</source><translation>Geben Sie ein Objekt eines offenen Dokuments an, etwa doc.getObject('Box').</translation></message>
<message><source>The parts lie in several documents ({names}). Link them into one.</source><translation>Die Teile liegen in mehreren Dokumenten ({names}). Verknüpfen Sie sie in einem.</translation></message>
<message><source>{part} links to an object or a document that is missing.</source><translation>{part} verweist auf ein Objekt oder Dokument, das fehlt.</translation></message>
<message><source>Put the linked file back, link it again, or take the part out of the axis.</source><translation>Legen Sie die verknüpfte Datei zurück, verknüpfen Sie neu oder nehmen Sie das Teil aus der Achse.</translation></message>
<message><source>{container} no longer holds {part}.</source><translation>{container} enthält {part} nicht mehr.</translation></message>
<message><source>Select the part again, or take it out of the axis.</source><translation>Wählen Sie das Teil erneut oder nehmen Sie es aus der Achse.</translation></message>
<message><source>{part} holds nothing that can be weighed.</source><translation>{part} enthält nichts, was sich wiegen lässt.</translation></message>
<message><source>Set its mass, or take it out of the axis.</source><translation>Legen Sie seine Masse fest oder nehmen Sie es aus der Achse.</translation></message>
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
<message><source>what was set on {parts}, of which it is made</source><translation>was an {parts} festgelegt wurde, woraus es besteht</translation></message>
<message><source>share of the {mass} kg set on {container}</source><translation>Anteil an den {mass} kg von {container}</translation></message>
<message><source>the {mass} kg set on {container}, assumed to be spread evenly</source><translation>die {mass} kg von {container}, als gleichmäßig verteilt angenommen</translation></message>
<message><source>The mass of {part} is unknown: {cause}.</source><translation>Die Masse von {part} ist unbekannt: {cause}.</translation></message>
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
<message><source>Give only one of mass, density and material.</source><translation>Geben Sie nur eines von Masse, Dichte und Werkstoff an.</translation></message>
<message><source>A fill ratio goes with a density or a material, not with a mass.</source><translation>Eine Füllung gehört zu einer Dichte oder einem Werkstoff, nicht zu einer Masse.</translation></message>
<message><source>Give a mass, a density, a material or a fill ratio.</source><translation>Geben Sie Masse, Dichte, Werkstoff oder Füllung an.</translation></message>
<message><source>{part} has no object of its own. Set the mass on {original}, or on the array.</source><translation>{part} hat kein eigenes Objekt. Legen Sie die Masse an {original} oder an der Anordnung fest.</translation></message>
<message><source>fill is {fill}, but must be above 0 and at most 1: write 0.3 or '30 %'.</source><translation>fill ist {fill}, muss aber über 0 und höchstens 1 sein: Schreiben Sie 0.3 oder '30 %'.</translation></message>
<message><source>These objects link to each other in a circle: {objects}. Remove one of the links.</source><translation>Diese Objekte verweisen im Kreis aufeinander: {objects}. Entfernen Sie eine Verknüpfung.</translation></message>
<message><source>{label} has containers and links nested more than {limit} deep. Flatten it.</source><translation>In {label} sind Behälter und Verknüpfungen tiefer als {limit} Ebenen verschachtelt. Vereinfachen Sie den Aufbau.</translation></message>
<message><source>{label} and what goes with it make more than {limit} parts. Simplify the arrays.</source><translation>{label} ergibt mit allem Zugehörigen mehr als {limit} Teile. Vereinfachen Sie die Anordnungen.</translation></message>
<message><source>it is scaled</source><translation>es ist skaliert</translation></message>
<message><source>{name} cannot be a beam: {cause}.</source><translation>{name} kann kein Träger sein: {cause}.</translation></message>
<message><source>it is no closed solid</source><translation>es ist kein geschlossener Volumenkörper</translation></message>
<message><source>it is not twice as long as it is wide</source><translation>es ist nicht doppelt so lang wie breit</translation></message>
<message><source>it is not in one piece</source><translation>es ist nicht aus einem Stück</translation></message>
<message><source>{part} cannot be drawn without the dimension {name}. Add it to its catalog row.</source><translation>{part} lässt sich ohne das Maß {name} nicht zeichnen. Ergänzen Sie es in der Katalogzeile.</translation></message>
<message><source>{part} cannot be drawn ({cause}). Check the dimensions in its catalog row.</source><translation>{part} lässt sich nicht zeichnen ({cause}). Prüfen Sie die Maße in der Katalogzeile.</translation></message>
<message><source>{part} needs the shape '{body}', which this version cannot draw. Update the add-on.</source><translation>{part} braucht die Form '{body}', die diese Version nicht zeichnen kann. Aktualisieren Sie die Erweiterung.</translation></message>
<message><source>{assumed} {turns}</source><translation>{assumed} {turns}</translation></message>
<message><source>Above {limit}, the axis fails.</source><translation>Über {limit} besteht die Achse nicht.</translation></message>
<message><source>Below {limit}, the axis fails.</source><translation>Unter {limit} besteht die Achse nicht.</translation></message>
<message><source>From {limit} on, the axis passes.</source><translation>Ab {limit} besteht die Achse.</translation></message>
<message><source>Up to {limit}, the axis passes.</source><translation>Bis {limit} besteht die Achse.</translation></message>
<message><source>Needs {input}</source><translation>Braucht {input}</translation></message>
<message><source>Needs the speed: with the load factor of {factor} for any speed, {reason}</source><translation>Braucht die Geschwindigkeit: Mit dem Lastfaktor {factor} für jede Geschwindigkeit gilt: {reason}</translation></message>
<message><source>Fails on an assumption: {reason}</source><translation>Wegen einer Annahme nicht bestanden: {reason}</translation></message>
<message><source>Fails: {reason}</source><translation>Nicht bestanden: {reason}</translation></message>
<message><source>{reason} (worst bearing: {part})</source><translation>{reason} (schwächstes Lager: {part})</translation></message>
<message><source>nothing is loaded</source><translation>nichts ist belastet</translation></message>
<message><source>Passes narrowly: {reason}</source><translation>Knapp bestanden: {reason}</translation></message>
<message><source>Passes: {reason}</source><translation>Bestanden: {reason}</translation></message>
<message><source>Needs its moving parts or its loads</source><translation>Braucht ihre bewegten Teile oder ihre Lasten</translation></message>
<message><source>Passes with a warning</source><translation>Mit einer Warnung bestanden</translation></message>
<message><source>Passes with {count} warnings</source><translation>Mit {count} Warnungen bestanden</translation></message>
<message><source>{passes}: {warning}; {reason}</source><translation>{passes}: {warning}; {reason}</translation></message>
<message><source>{passes}: {reason}. {warning}</source><translation>{passes}: {reason}. {warning}</translation></message>
<message><source>the {figure} of {part} is {value} {unit}; {limit} allowed</source><translation>{figure} von {part}: {value} {unit}; zulässig {limit}</translation></message>
<message><source>{part} lasts {life}; {limit} required</source><translation>{part} hält {life}; gefordert {limit}</translation></message>
<message><source>{part} lasts {times} times the {limit} required</source><translation>{part} hält das {times}-Fache der geforderten {limit}</translation></message>
<message><source>{part} carries no load</source><translation>{part} trägt keine Last</translation></message>
<message><source>{part} has a static safety of {safety}</source><translation>{part} hat eine statische Sicherheit von {safety}</translation></message>
<message><source>{part} lasts {life}, with a static safety of {safety}</source><translation>{part} hält {life}, bei einer statischen Sicherheit von {safety}</translation></message>
<message><source>{message} Likewise {parts}.</source><translation>{message} Ebenso {parts}.</translation></message>
<message><source>{part} lasts {value} {unit}; {limit} required</source><translation>{part} hält {value} {unit}; gefordert {limit}</translation></message>
<message><source>{part} has a static safety of {value}; {limit} required</source><translation>{part} hat eine statische Sicherheit von {value}; gefordert {limit}</translation></message>
<message><source>{part} is overloaded with {value} N; {limit} allowed</source><translation>{part} ist mit {value} N überlastet; zulässig {limit}</translation></message>
<message><source>deflects {value} mm; {limit} allowed</source><translation>gibt um {value} mm nach; zulässig {limit}</translation></message>
<message><source>rings at {value} Hz; {limit} required</source><translation>schwingt mit {value} Hz; gefordert {limit}</translation></message>
<message><source>{part} is stressed with {value} N/mm²; {limit} allowed</source><translation>{part} ist mit {value} N/mm² beansprucht; zulässig {limit}</translation></message>
<message><source>reaches {value} {unit}; {limit} allowed</source><translation>erreicht {value} {unit}; zulässig {limit}</translation></message>
<message><source>the stroke of {value} mm overruns a free travel of {limit}</source><translation>der Hub von {value} mm übersteigt den freien Weg von {limit}</translation></message>
<message><source>the shaft bends {value}′ out of line with {part}; {limit}′ allowed</source><translation>die Welle biegt sich um {value}′ gegen {part}; zulässig {limit}′</translation></message>
<message><source>the speed</source><translation>die Geschwindigkeit</translation></message>
<message><source>a stroke</source><translation>einen Hub</translation></message>
<message><source>the hardness of its shafts</source><translation>die Härte ihrer Wellen</translation></message>
<message><source>the load is so light that balls may skid</source><translation>die Last ist so gering, dass Kugeln gleiten können</translation></message>
<message><source>the stroke is shorter than the raceway</source><translation>der Hub ist kürzer als die Laufbahn</translation></message>
<message><source>the slide hangs overhead</source><translation>der Schlitten hängt über Kopf</translation></message>
<message><source>the bearings nearly touch</source><translation>die Lager berühren sich fast</translation></message>
<message><source>the slide may jam</source><translation>der Schlitten kann klemmen</translation></message>
<message><source>the maker's rating is in doubt here</source><translation>die Tragzahl des Herstellers ist hier zweifelhaft</translation></message>
<message><source>the temperature is outside the usual range</source><translation>die Temperatur liegt außerhalb des üblichen Bereichs</translation></message>
<message><source>it is faster than is usual</source><translation>sie fährt schneller als üblich</translation></message>
<message><source>the static safety is below the maker's advice</source><translation>die statische Sicherheit liegt unter der Empfehlung des Herstellers</translation></message>
<message><source>nothing keeps the slide from turning</source><translation>nichts hindert den Schlitten am Drehen</translation></message>
<message><source>a guide sags far</source><translation>eine Führung biegt sich stark durch</translation></message>
<message><source>the deflection is not fully known</source><translation>die Verlagerung ist nicht ganz bekannt</translation></message>
<message><source>a bearing is modelled off its guide</source><translation>ein Lager ist neben seiner Führung modelliert</translation></message>
<message><source>the guides are modelled out of true</source><translation>die Führungen sind mit Lagefehler modelliert</translation></message>
<message><source>the maker advises another fit</source><translation>der Hersteller empfiehlt eine andere Passung</translation></message>
<message><source>the shafts are softer than the makers rate</source><translation>die Wellen sind weicher, als die Hersteller vorsehen</translation></message>
<message><source>an axis carries nothing</source><translation>eine Achse trägt nichts</translation></message>
<message><source>the slide does not move</source><translation>der Schlitten bewegt sich nicht</translation></message>
<message><source>a load never acts</source><translation>eine Last wirkt nie</translation></message>
<message><source>the duty cycle does not return</source><translation>der Zyklus kehrt nicht zurück</translation></message>
<message><source>the cycles per minute cannot be reached</source><translation>die Zyklen je Minute sind nicht erreichbar</translation></message>
<message><source>an axis on it is not counted</source><translation>eine Achse auf ihr wird nicht gezählt</translation></message>
<message><source>a part on the slide is not counted</source><translation>ein Teil am Schlitten wird nicht gezählt</translation></message>
<message><source>a linked part is missing</source><translation>ein verknüpftes Teil fehlt</translation></message>
<message><source>a counted part lies far from the slide</source><translation>ein gezähltes Teil liegt fern vom Schlitten</translation></message>
<message><source>a counted part lies inside another</source><translation>ein gezähltes Teil liegt in einem anderen</translation></message>
<message><source>a feature failed</source><translation>ein Formelement ist fehlgeschlagen</translation></message>
<message><source>the frequency is not fully known</source><translation>die Frequenz ist nicht ganz bekannt</translation></message>
<message><source>the play is more than the allowed deflection</source><translation>das Spiel übersteigt die zulässige Verlagerung</translation></message>
<message><source>a support must pull</source><translation>eine Stütze muss ziehen</translation></message>
<message><source>a support must hold both ways</source><translation>eine Stütze muss in beide Richtungen halten</translation></message>
<message><source>a beam carries no guide</source><translation>ein Träger trägt keine Führung</translation></message>
<message><source>a guide does not lie on its beam</source><translation>eine Führung liegt nicht auf ihrem Träger</translation></message>
<message><source>another slide bends the same guides</source><translation>ein anderer Schlitten biegt dieselben Führungen</translation></message>
<message><source>a setting has no effect</source><translation>eine Einstellung ist wirkungslos</translation></message>
<message><source>a part may be counted twice</source><translation>ein Teil zählt womöglich doppelt</translation></message>
<message><source>one of its parts was deleted</source><translation>eines ihrer Teile wurde gelöscht</translation></message>
<message><source>a part is only guessed</source><translation>ein Teil ist nur vermutet</translation></message>
<message><source>another part stands in for one</source><translation>ein Teil steht stellvertretend für ein anderes</translation></message>
<message><source>it is not clear whether a part moves</source><translation>es ist unklar, ob ein Teil mitfährt</translation></message>
<message><source>it is not clear which side moves</source><translation>es ist unklar, welche Seite fährt</translation></message>
<message><source>a part may move with another axis</source><translation>ein Teil fährt womöglich mit einer anderen Achse</translation></message>
<message><source>a part differs from its designation</source><translation>ein Teil weicht von seiner Bezeichnung ab</translation></message>
<message><source>a guide is rated as another material</source><translation>eine Führung wird mit einem anderen Werkstoff berechnet</translation></message>
<message><source>a plain bearing runs on its edges</source><translation>ein Gleitlager läuft auf seinen Kanten</translation></message>
<message><source>the forces move the tool further than allowed</source><translation>die Kräfte bewegen das Werkzeug weiter als zulässig</translation></message>
<message><source>a beam is weakened in places</source><translation>ein Träger ist stellenweise geschwächt</translation></message>
<message><source>a moving part has gone into another</source><translation>ein bewegtes Teil ist in einem anderen aufgegangen</translation></message>
<message><source>the guides are among the moving parts</source><translation>die Führungen stehen unter den bewegten Teilen</translation></message>
<message><source>gravity differs within the stack</source><translation>die Schwerkraft ist im Stapel nicht einheitlich</translation></message>
<message><source>a mass is in doubt</source><translation>eine Masse ist zweifelhaft</translation></message>
<message><source>a point may not have followed its parts</source><translation>ein Punkt ist seinen Teilen womöglich nicht gefolgt</translation></message>
<message><source>a point has lost its part</source><translation>ein Punkt hat sein Teil verloren</translation></message>
<message><source>a point lies on a standing part</source><translation>ein Punkt liegt auf einem stehenden Teil</translation></message>
<message><source>another axis has the same bearing</source><translation>eine andere Achse hat dasselbe Lager</translation></message>
<message><source>the catalog differs from the stored data</source><translation>der Katalog weicht von den gespeicherten Daten ab</translation></message>
<message><source>it needs the acceleration</source><translation>sie braucht die Beschleunigung</translation></message>
<message><source>it fails unless the shafts are clamped</source><translation>sie besteht nur mit eingespannten Wellen</translation></message>
<message><source>it needs the drive's place</source><translation>sie braucht die Lage des Antriebs</translation></message>
<message><source>it fails unless the shafts are fully hard</source><translation>sie besteht nur mit voll gehärteten Wellen</translation></message>
<message><source>shocks would fail it</source><translation>bei Stößen bestünde sie nicht</translation></message>
<message><source>it needs the drive's stiffness</source><translation>sie braucht die Steifigkeit des Antriebs</translation></message>
<message><source>more friction would fail it</source><translation>mit mehr Reibung bestünde sie nicht</translation></message>
<message><source>the mass of {part}</source><translation>die Masse von {part}</translation></message>
<message><source>the masses of {count} parts</source><translation>die Massen von {count} Teilen</translation></message>
<message><source>bearings with load ratings</source><translation>Lager mit Tragzahlen</translation></message>
<message><source>it rests on an assumption</source><translation>sie beruht auf einer Annahme</translation></message>
<message><source>No speed is given, so the load factor is {value}.</source><translation>Es ist keine Geschwindigkeit angegeben, daher beträgt der Lastfaktor {value}.</translation></message>
<message><source>Give the speed, or set load_factor.</source><translation>Geben Sie die Geschwindigkeit an oder legen Sie load_factor fest.</translation></message>
<message><source>The load factor is {value}, the highest for this speed.</source><translation>Der Lastfaktor beträgt {value}, der höchste für diese Geschwindigkeit.</translation></message>
<message><source>If the axis runs without shocks, set load_factor.</source><translation>Läuft die Achse stoßfrei, legen Sie load_factor fest.</translation></message>
<message><source>The lubrication factor is {value}, for the factory grease.</source><translation>Der Schmierungsfaktor beträgt {value}, für das werkseitige Fett.</translation></message>
<message><source>Set lubrication_factor from the maker's diagram.</source><translation>Legen Sie lubrication_factor nach dem Diagramm des Herstellers fest.</translation></message>
<message><source>The required static safety is {value}, and depends on shocks and vibration.</source><translation>Die geforderte statische Sicherheit beträgt {value} und hängt von Stößen und Schwingungen ab.</translation></message>
<message><source>Set required_safety: 2 for smooth running, 3 to 5 with shocks.</source><translation>Legen Sie required_safety fest: 2 bei ruhigem Lauf, 3 bis 5 bei Stößen.</translation></message>
<message><source>The shafts are taken to have {value} HRC.</source><translation>Für die Wellen werden {value} HRC angenommen.</translation></message>
<message><source>Check the shafts, and set hardness_factor and static_hardness_factor.</source><translation>Prüfen Sie die Wellen und legen Sie hardness_factor und static_hardness_factor fest.</translation></message>
<message><source>The acceleration is the least that makes the speed and the cycles per minute.</source><translation>Die Beschleunigung ist die geringste, mit der die Geschwindigkeit und die Zyklen je Minute erreicht werden.</translation></message>
<message><source>No acceleration is given, so no inertia is counted.</source><translation>Es ist keine Beschleunigung angegeben, daher zählt keine Trägheit.</translation></message>
<message><source>Give the acceleration.</source><translation>Geben Sie die Beschleunigung an.</translation></message>
<message><source>The axis runs without a pause, {value} cycles a minute.</source><translation>Die Achse läuft ohne Pause, mit {value} Zyklen je Minute.</translation></message>
<message><source>With up to {figure} a minute, the axis passes.</source><translation>Mit bis zu {figure} je Minute besteht die Achse.</translation></message>
<message><source>Give the cycles per minute.</source><translation>Geben Sie die Zyklen je Minute an.</translation></message>
<message><source>With their best direction toward the load, the axis passes.</source><translation>Mit ihrer besten Richtung zur Last hin besteht die Achse.</translation></message>
<message><source>The bushings may be turned any way, so their minimum ratings count.</source><translation>Die Buchsen können beliebig gedreht sein, daher gelten ihre kleinsten Tragzahlen.</translation></message>
<message><source>If you will mount them so, set their orientation to aligned.</source><translation>Wenn Sie sie so einbauen, stellen Sie ihre Ausrichtung auf ausgerichtet.</translation></message>
<message><source>If they keep at least {share} in every direction, the axis passes.</source><translation>Behalten sie in jeder Richtung mindestens {share}, besteht die Achse.</translation></message>
<message><source>The load does not press the open bushings straight down, so they are taken to keep only {share} of their rating.</source><translation>Die Last drückt nicht senkrecht auf die offenen Buchsen, daher gelten nur {share} ihrer Tragzahl.</translation></message>
<message><source>Turn them toward the load, or ask the maker for the rating in this direction.</source><translation>Drehen Sie sie zur Last hin oder fragen Sie den Hersteller nach der Tragzahl in dieser Richtung.</translation></message>
<message><source>The friction is taken as {value}, for dry running.</source><translation>Der Reibwert wird mit {value} angenommen, für Trockenlauf.</translation></message>
<message><source>Measure it on your shafts, and set {setting}.</source><translation>Messen Sie ihn an Ihren Wellen und legen Sie {setting} fest.</translation></message>
<message><source>The drive is taken to act through the middle of the bearings.</source><translation>Der Antrieb wird in der Mitte der Lager angenommen.</translation></message>
<message><source>If it is {limit} further from the load, the axis fails.</source><translation>Liegt er {limit} weiter von der Last entfernt, besteht die Achse nicht.</translation></message>
<message><source>If it is {limit} nearer to the load, the axis passes.</source><translation>Liegt er {limit} näher an der Last, besteht die Achse.</translation></message>
<message><source>Give a point on the drive's line.</source><translation>Geben Sie einen Punkt auf der Wirklinie des Antriebs an.</translation></message>
<message><source>If it is {limit} above them, the axis fails.</source><translation>Liegt sie {limit} darüber, besteht die Achse nicht.</translation></message>
<message><source>A load without a point is taken to act at the middle of the bearings.</source><translation>Eine Last ohne Punkt wird in der Mitte der Lager angenommen.</translation></message>
<message><source>Give its point.</source><translation>Geben Sie ihren Punkt an.</translation></message>
<message><source>The drives are taken as rigid, so they take all of the moment between them.</source><translation>Die Antriebe gelten als starr und nehmen daher das ganze Moment zwischen ihnen auf.</translation></message>
<message><source>On the axis {axis}: {said}</source><translation>An der Achse {axis}: {said}</translation></message>
<message><source>A shaft without shaft blocks is taken to be pinned at its ends.</source><translation>Eine Welle ohne Wellenböcke gilt als an den Enden gelenkig gelagert.</translation></message>
<message><source>The shafts are taken to be clamped in their blocks.</source><translation>Die Wellen gelten als in ihren Böcken eingespannt.</translation></message>
<message><source>Pinned, the axis fails.</source><translation>Gelenkig gelagert besteht die Achse nicht.</translation></message>
<message><source>Clamped, the axis passes.</source><translation>Eingespannt besteht die Achse.</translation></message>
<message><source>Set shaft_ends to clamped or pinned.</source><translation>Stellen Sie shaft_ends auf eingespannt oder gelenkig gelagert.</translation></message>
<message><source>{beam} is taken to be pinned at its ends.</source><translation>{beam} gilt als an den Enden gelenkig gelagert.</translation></message>
<message><source>Say whether its ends are clamped.</source><translation>Geben Sie an, ob seine Enden eingespannt sind.</translation></message>
<message><source>The drive is taken as rigid.</source><translation>Der Antrieb gilt als starr.</translation></message>
<message><source>Set drive_stiffness, above all for belts.</source><translation>Legen Sie drive_stiffness fest, vor allem bei Riemen.</translation></message>
<message><source>The bearings have {value} mm of play, their loosest.</source><translation>Die Lager haben {value} mm Spiel, ihr größtes.</translation></message>
<message><source>Measure the play, or choose a tighter fit, and set {setting}.</source><translation>Messen Sie das Spiel oder wählen Sie eine engere Passung, und legen Sie {setting} fest.</translation></message>
<message><source>The bearings have {value} N/µm, the least of their range.</source><translation>Die Lager haben {value} N/µm, den kleinsten Wert ihres Bereichs.</translation></message>
<message><source>Set bearing_stiffness from the maker's diagram.</source><translation>Legen Sie bearing_stiffness nach dem Herstellerdiagramm fest.</translation></message>
<message><source>The stroke is the whole free travel, {stroke} mm.</source><translation>Der Hub ist der ganze freie Weg, {stroke} mm.</translation></message>
<message><source>Give the stroke.</source><translation>Geben Sie den Hub an.</translation></message>
<message><source>The stroke lies in the middle of the free travel.</source><translation>Der Hub liegt in der Mitte des freien Wegs.</translation></message>
<message><source>Set stroke_start to place it.</source><translation>Legen Sie dafür stroke_start fest.</translation></message>
<message><source>The acceleration is {value} m/s², the least that this cycle needs.</source><translation>Die Beschleunigung beträgt {value} m/s², die geringste, die dieser Zyklus braucht.</translation></message>
<message><source>Without an acceleration, no inertia is counted.</source><translation>Ohne Beschleunigung zählt keine Trägheit.</translation></message>
<message><source>Give both the acceleration and the deceleration.</source><translation>Geben Sie Beschleunigung und Verzögerung an.</translation></message>
<message><source>The slide brakes as hard as it accelerates.</source><translation>Der Schlitten bremst so stark, wie er beschleunigt.</translation></message>
<message><source>The slide accelerates as hard as it brakes.</source><translation>Der Schlitten beschleunigt so stark, wie er bremst.</translation></message>
<message><source>The axis repeats without a pause, {rate} times a minute.</source><translation>Die Achse wiederholt den Zyklus ohne Pause, {rate}-mal je Minute.</translation></message>
<message><source>Give the speed.</source><translation>Geben Sie die Geschwindigkeit an.</translation></message>
<message><source>The speed is unknown, so it is not checked against the maker's limit.</source><translation>Die Geschwindigkeit ist unbekannt und wird daher nicht gegen die Herstellergrenze geprüft.</translation></message>
<message><source>The speed is {speed} m/s, from the cycles per minute.</source><translation>Die Geschwindigkeit ist {speed} m/s, nach den Zyklen je Minute.</translation></message>
<message><source>The slide accelerates until it must brake, to {speed} m/s.</source><translation>Der Schlitten beschleunigt, bis er bremsen muss, auf {speed} m/s.</translation></message>
<message><source>Gravity pulls along -Z of the document.</source><translation>Die Schwerkraft wirkt nach -Z des Dokuments.</translation></message>
<message><source>Set down if the machine is modelled another way up.</source><translation>Ändern Sie „Schwerkraft nach“, wenn die Maschine anders modelliert ist.</translation></message>
<message><source>The drive acts through the middle of the bearings.</source><translation>Der Antrieb wirkt durch die Mitte der Lager.</translation></message>
<message><source>The drives are rigid, so they take all of the moment between them.</source><translation>Die Antriebe sind starr und nehmen daher das ganze Moment zwischen ihnen auf.</translation></message>
<message><source>A force without a point acts at the middle of the bearings.</source><translation>Eine Kraft ohne Punkt wirkt in der Mitte der Lager.</translation></message>
<message><source>A mass without a point lies at the middle of the bearings.</source><translation>Eine Masse ohne Punkt liegt in der Mitte der Lager.</translation></message>
<message><source>An outside support can push and pull, and takes only moments that no pair of bearings takes.</source><translation>Eine äußere Stütze kann drücken und ziehen und nimmt nur Momente auf, die kein Lagerpaar aufnimmt.</translation></message>
<message><source>Check it for the force in the working.</source><translation>Prüfen Sie sie für die Kraft im Rechenweg.</translation></message>
<message><source>A force travels with the slide, as that of a spindle on it does.</source><translation>Eine Kraft fährt mit dem Schlitten mit, wie die einer Spindel auf ihm.</translation></message>
<message><source>If the slide moves under it, say that the force stays.</source><translation>Fährt der Schlitten unter ihr, geben Sie an, dass die Kraft am Ort bleibt.</translation></message>
<message><source>A force comes from outside the machine, so the axes below carry it too.</source><translation>Eine Kraft kommt von außerhalb der Maschine, daher tragen die Achsen darunter sie mit.</translation></message>
<message><source>If it stands on the axis below, as a gas spring does, say that it is internal.</source><translation>Stützt sie sich wie eine Gasfeder auf der Achse darunter ab, geben Sie das an.</translation></message>
<message><source>No axis carries this one, so an internal force reacts on the frame.</source><translation>Keine Achse trägt diese, daher stützt sich eine innere Kraft am Gestell ab.</translation></message>
<message><source>Add this axis to the moving parts of the one below.</source><translation>Fügen Sie diese Achse den bewegten Teilen der Achse darunter hinzu.</translation></message>
<message><source>The stiffness of {part} is estimated as {soft} to {stiff} N/µm. The soft end counts for deflection, and the stiff end for loads.</source><translation>Die Steifigkeit von {part} wird auf {soft} bis {stiff} N/µm geschätzt. Der weiche Wert gilt für die Verlagerung, der steife für die Lasten.</translation></message>
<message><source>The play of {part} is estimated as {tight} to {loose} µm. The loose end counts for deflection, and the tight end for loads.</source><translation>Das Spiel von {part} wird auf {tight} bis {loose} µm geschätzt. Der große Wert gilt für die Verlagerung, der kleine für die Lasten.</translation></message>
<message><source>Set {setting}.</source><translation>Legen Sie {setting} fest.</translation></message>
<message><source>The clearance is for the shaft's own fit and the loosest housing fit.</source><translation>Das Spiel gilt für die Liefertoleranz der Welle und die loseste Gehäusetoleranz.</translation></message>
<message><source>Set shaft_tolerance and housing_tolerance.</source><translation>Legen Sie shaft_tolerance und housing_tolerance fest.</translation></message>
<message><source>The allowed deflection is held against the sag at the bearings.</source><translation>Die zulässige Verlagerung wird mit der Durchbiegung an den Lagern verglichen.</translation></message>
<message><source>Give the tool point.</source><translation>Geben Sie den Werkzeugpunkt an.</translation></message>
<message><source>{first}; {second}</source><translation>{first}; {second}</translation></message>
<message><source>Deflection and natural frequency take as rigid: {parts}.</source><translation>Für Verlagerung und Eigenfrequenz gelten als starr: {parts}.</translation></message>
<message><source>Use add_beam and drive_stiffness, and leave a margin.</source><translation>Nutzen Sie add_beam und drive_stiffness, und lassen Sie eine Reserve.</translation></message>
<message><source>The drive is taken as rigid. A belt is often a machine's softest part.</source><translation>Der Antrieb gilt als starr. Ein Riemen ist oft das weichste Teil einer Maschine.</translation></message>
<message><source>In every phase, the axes stacked with this one accelerate and press in the way that is worst for each bearing. The real life is longer.</source><translation>In jeder Phase beschleunigen und drücken die mit dieser gestapelten Achsen so, wie es für jedes Lager am ungünstigsten ist. Die wirkliche Lebensdauer ist länger.</translation></message>
<message><source>For a known timing, rate one axis with its own duty cycle.</source><translation>Berechnen Sie bei bekanntem Ablauf eine Achse mit eigenem Zyklus.</translation></message>
<message><source>The tool point is fixed on this slide, and not on one that it carries.</source><translation>Der Werkzeugpunkt sitzt fest auf diesem Schlitten, nicht auf einem, den er trägt.</translation></message>
<message><source>Give the tool point to the axis that holds the tool.</source><translation>Geben Sie den Werkzeugpunkt bei der Achse an, die das Werkzeug hält.</translation></message>
<message><source>{axis} has no acceleration, so it adds no inertia.</source><translation>{axis} hat keine Beschleunigung und trägt daher keine Trägheit bei.</translation></message>
<message><source>{beam} is taken as held at both ends, but nothing holds its last {length} mm.</source><translation>{beam} gilt als an beiden Enden gehalten, aber die letzten {length} mm hält nichts.</translation></message>
<message><source>Make it a beam whose ends are cantilever, or model what holds it.</source><translation>Machen Sie daraus einen Kragträger, oder modellieren Sie die Halterung.</translation></message>
<message><source>{guide} is taken as fixed to a rigid bed, but it or the bar under it runs free for {length} mm.</source><translation>{guide} gilt als auf einem starren Bett befestigt, aber die Führung oder der Stab darunter läuft {length} mm frei.</translation></message>
<message><source>Give what runs free to add_beam, or model what it lies on.</source><translation>Übergeben Sie das frei laufende Teil an add_beam, oder modellieren Sie, worauf es liegt.</translation></message>
<message><source>Bearings with a gap of at most a tenth of their length are rated as touching, which lowers their ratings.</source><translation>Lager mit einem Spalt von höchstens einem Zehntel ihrer Länge gelten als anliegend, was ihre Tragzahlen senkt.</translation></message>
<message><source>Move them apart, for a longer life.</source><translation>Rücken Sie sie für eine längere Lebensdauer auseinander.</translation></message>
<message><source>Two bearings on one guide have a gap of only {gap} mm. They are rated as standing apart, but their maker does not say from which gap on that holds. Rated as touching, they would have {percent} % of this life.</source><translation>Zwei Lager auf einer Führung haben nur {gap} mm Spalt. Sie werden als getrennt stehend berechnet, doch ihr Hersteller sagt nicht, ab welchem Spalt das gilt. Als anliegend berechnet hätten sie {percent} % dieser Lebensdauer.</translation></message>
<message><source>{message} The axis would then fail.</source><translation>{message} Die Achse würde dann nicht bestehen.</translation></message>
<message><source>Leave a gap of more than {gap} mm, or ask the maker.</source><translation>Lassen Sie mehr als {gap} mm Spalt oder fragen Sie den Hersteller.</translation></message>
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
<message><source>Gravity</source><translation>Schwerkraft</translation></message>
<message><source>The bearing stiffness</source><translation>Die Lagersteifigkeit</translation></message>
<message><source>The drive stiffness</source><translation>Die Antriebssteifigkeit</translation></message>
<message><source>The clearance</source><translation>Das Spiel</translation></message>
<message><source>The friction</source><translation>Die Reibung</translation></message>
<message><source>The required frequency</source><translation>Die geforderte Frequenz</translation></message>
<message><source>The emergency deceleration</source><translation>Die Verzögerung beim Not-Halt</translation></message>
<message><source>A size or modulus of {beam}</source><translation>Ein Maß oder Modul von {beam}</translation></message>
<message><source>A mass</source><translation>Eine Masse</translation></message>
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
<message><source>The distance of a move</source><translation>Der Weg einer Fahrt</translation></message>
<message><source>A dwell</source><translation>Eine Pause</translation></message>
<message><source>An inertia</source><translation>Ein Trägheitsmoment</translation></message>
<message><source>The length of a support's direction</source><translation>Die Länge der Richtung einer Stütze</translation></message>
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
<message><source>Choose a larger bearing, spread the bearings further, or lower the load.</source><translation>Wählen Sie ein größeres Lager, vergrößern Sie die Abstände oder senken Sie die Last.</translation></message>
<message><source>The slide hangs overhead from {part}, and would fall if balls or screws failed.</source><translation>Der Schlitten hängt über Kopf an {part} und fiele herab, wenn Kugeln oder Schrauben versagen.</translation></message>
<message><source>Add a catch, check the screws, and require a higher static safety.</source><translation>Sehen Sie eine Fangvorrichtung vor, prüfen Sie die Schrauben und fordern Sie eine höhere statische Sicherheit.</translation></message>
<message><source>{part} is rated at room temperature, but works at {value} °C. Plastic weakens with heat: Ewellix's to 0.3 of its strength at 100 °C.</source><translation>{part} ist für Raumtemperatur ausgelegt, arbeitet aber bei {value} °C. Kunststoff wird mit der Wärme schwächer: Der von Ewellix hat bei 100 °C noch das 0,3-Fache seiner Festigkeit.</translation></message>
<message><source>Leave a wider margin, or choose a ball bushing.</source><translation>Lassen Sie mehr Reserve oder wählen Sie eine Kugelbuchse.</translation></message>
<message><source>The shaft bends {value}′ out of line with {part}, which then runs on its edges. Its maker prints no limit, so {limit}′ is assumed.</source><translation>Die Welle biegt sich um {value}′ gegen {part}, das dann auf den Kanten läuft. Der Hersteller nennt keine Grenze, daher sind {limit}′ angenommen.</translation></message>
<message><source>Use a thicker, shorter or supported shaft.</source><translation>Verwenden Sie eine dickere, kürzere oder unterstützte Welle.</translation></message>
<message><source>{part} runs at C/P = {value}. Below {limit}, it needs relubrication with anti-wear additives.</source><translation>{part} läuft bei C/P = {value}. Unter {limit} ist Nachschmierung mit Verschleißschutz-Additiven nötig.</translation></message>
<message><source>Use a KP2K-30 grease, or an HLP or CLP oil of ISO VG 68 to 100.</source><translation>Verwenden Sie ein Fett KP2K-30 oder ein Öl HLP oder CLP mit ISO VG 68 bis 100.</translation></message>
<message><source>{part} runs at C/P = {value}. Its first greasing lasts only above {limit}.</source><translation>{part} läuft bei C/P = {value}. Die Erstbefettung genügt nur über {limit}.</translation></message>
<message><source>Provide for relubrication, or choose a larger bearing.</source><translation>Sehen Sie Nachschmierung vor oder wählen Sie ein größeres Lager.</translation></message>
<message><source>The shaft's fit is {fit}, and the maker of {part} advises {advised}.</source><translation>Die Welle hat die Toleranz {fit}; der Hersteller von {part} empfiehlt {advised}.</translation></message>
<message><source>The bore's fit is {fit}, and the maker of {part} advises {advised}.</source><translation>Die Bohrung hat die Toleranz {fit}; der Hersteller von {part} empfiehlt {advised}.</translation></message>
<message><source>{message} It lies within their limits.</source><translation>{message} Sie liegt innerhalb dieser Grenzen.</translation></message>
<message><source>Choose an advised fit: a tighter one overloads it, and a looser one rattles.</source><translation>Wählen Sie eine empfohlene Passung: Eine engere überlastet das Lager, eine weitere lässt es klappern.</translation></message>
<message><source>{shaft} is {value} mm under the bore of {part}, where {limit} mm is usual. That counts as play, but the bearing may also carry less than it is rated for.</source><translation>{shaft} liegt {value} mm unter der Bohrung von {part}; üblich sind {limit} mm. Das zählt als Spiel, doch das Lager trägt womöglich auch weniger als seine Tragzahl.</translation></message>
<message><source>Use a ground rod of the full size.</source><translation>Verwenden Sie eine geschliffene Welle mit vollem Maß.</translation></message>
<message><source>{part} sits on only one of its two shafts.</source><translation>{part} sitzt nur auf einer seiner beiden Wellen.</translation></message>
<message><source>{part} does not sit on a rail or shaft.</source><translation>{part} sitzt auf keiner Schiene oder Welle.</translation></message>
<message><source>Put it on its guide. If the guide is imported geometry, adopt it.</source><translation>Setzen Sie es auf seine Führung. Ist die Führung importierte Geometrie, übernehmen Sie sie.</translation></message>
<message><source>{part} is made for {needed}, but {guide} is {found}.</source><translation>{part} ist für {needed} gemacht, {guide} ist aber {found}.</translation></message>
<message><source>Choose both from the same series and size.</source><translation>Wählen Sie beide aus derselben Baureihe und Größe.</translation></message>
<message><source>Move it onto the guide.</source><translation>Schieben Sie es auf die Führung.</translation></message>
<message><source>{part} is modelled {distance} mm off {guide}. It is rated as if it sat on it.</source><translation>{part} ist {distance} mm neben {guide} modelliert. Es wird berechnet, als säße es darauf.</translation></message>
<message><source>{part} is modelled rolled by {angle}° on {guide}. It is rated as if it sat on it.</source><translation>{part} ist auf {guide} um {angle}° verdreht modelliert. Es wird berechnet, als säße es richtig darauf.</translation></message>
<message><source>{part} is modelled {distance} mm past the end of {guide}.</source><translation>{part} ist {distance} mm über das Ende von {guide} hinaus modelliert.</translation></message>
<message><source>{part} is closed, so it cannot run on the supported {guide}.</source><translation>{part} ist geschlossen und kann daher nicht auf der unterstützten Welle {guide} laufen.</translation></message>
<message><source>Use an open type, or hold the shaft in shaft blocks.</source><translation>Verwenden Sie eine offene Bauform oder halten Sie die Welle in Wellenböcken.</translation></message>
<message><source>The gap of {part} does not face the support of {guide}.</source><translation>Die Öffnung von {part} zeigt nicht zur Unterstützung von {guide}.</translation></message>
<message><source>Turn the bearing about the shaft.</source><translation>Drehen Sie das Lager um die Welle.</translation></message>
<message><source>Some guides of this axis move with the slide and others stand still.</source><translation>Einige Führungen dieser Achse fahren mit dem Schlitten, andere stehen fest.</translation></message>
<message><source>List all of the guides among the moving parts, or none.</source><translation>Tragen Sie alle Führungen bei den bewegten Teilen ein oder keine.</translation></message>
<message><source>{first} and {second} overlap by {distance} mm.</source><translation>{first} und {second} überschneiden sich um {distance} mm.</translation></message>
<message><source>Move them apart, choose smaller ones, or delete the duplicate.</source><translation>Rücken Sie sie auseinander, wählen Sie kleinere oder löschen Sie das doppelte.</translation></message>
<message><source>{part} runs {excess} mm off the end of {obstacle}: the stroke is {stroke} mm and the free travel {free} mm.</source><translation>{part} fährt {excess} mm über das Ende von {obstacle}: Der Hub beträgt {stroke} mm, der freie Weg {free} mm.</translation></message>
<message><source>{part} runs {excess} mm into {obstacle}: the stroke is {stroke} mm and the free travel {free} mm.</source><translation>{part} fährt {excess} mm in {obstacle}: Der Hub beträgt {stroke} mm, der freie Weg {free} mm.</translation></message>
<message><source>Shorten or shift the stroke, lengthen the guides, or close up the bearings.</source><translation>Kürzen oder verschieben Sie den Hub, verlängern Sie die Führungen oder rücken Sie die Lager zusammen.</translation></message>
<message><source>{beam} is given as a beam, but no guide of this axis runs along it, so it does not count.</source><translation>{beam} ist als Träger angegeben, doch keine Führung dieser Achse verläuft darauf. Er zählt daher nicht.</translation></message>
<message><source>Choose the part that the guides are fixed to, or remove this beam.</source><translation>Wählen Sie das Teil, an dem die Führungen befestigt sind, oder entfernen Sie diesen Träger.</translation></message>
<message><source>{beam} is a cantilever, held rigidly from {start} to {end} mm of its {length} mm.</source><translation>{beam} ist ein Kragträger, starr gehalten von {start} bis {end} mm seiner {length} mm.</translation></message>
<message><source>If its screws hold another stretch, set HeldFrom and HeldTo on the beam.</source><translation>Halten seine Schrauben einen anderen Abschnitt, setzen Sie HeldFrom und HeldTo am Träger.</translation></message>
<message><source>{beam} is pinned at its ends. Clamped, it would sag about a quarter as much.</source><translation>{beam} ist an den Enden gelenkig gelagert. Eingespannt böge er sich nur etwa ein Viertel so weit durch.</translation></message>
<message><source>{guide} is taken as fixed to a rigid bed all along.</source><translation>{guide} gilt als auf ganzer Länge auf einem starren Bett befestigt.</translation></message>
<message><source>If it spans freely, or lies on a tube or an extrusion, use add_beam.</source><translation>Spannt sie frei oder liegt sie auf einem Rohr oder Profil, nutzen Sie add_beam.</translation></message>
<message><source>Past the end of {beam}, {guide} is taken to overhang freely.</source><translation>Jenseits des Endes von {beam} gilt {guide} als frei auskragend.</translation></message>
<message><source>Choose a beam that runs under all of it.</source><translation>Wählen Sie einen Träger, der unter der ganzen Führung verläuft.</translation></message>
<message><source>{shaft} has no shaft blocks, so it is clamped at its ends.</source><translation>{shaft} hat keine Wellenböcke und ist daher an den Enden eingespannt.</translation></message>
<message><source>{shaft} has no shaft blocks, so it is pinned at its ends.</source><translation>{shaft} hat keine Wellenböcke und ist daher an den Enden gelenkig gelagert.</translation></message>
<message><source>Model the shaft blocks, and set shaft_ends to clamped or pinned.</source><translation>Modellieren Sie die Wellenböcke und stellen Sie shaft_ends auf eingespannt oder gelenkig gelagert.</translation></message>
<message><source>{shaft} is clamped in its blocks. Pinned, it would sag up to five times as much.</source><translation>{shaft} ist in den Böcken eingespannt. Gelenkig gelagert wäre die Durchbiegung bis zu fünfmal so groß.</translation></message>
<message><source>With shaft_ends set, {rail} spans freely between its ends.</source><translation>Da shaft_ends festgelegt ist, spannt {rail} frei zwischen ihren Enden.</translation></message>
<message><source>If it is bolted down all along, unset shaft_ends.</source><translation>Ist sie auf ganzer Länge verschraubt, leeren Sie shaft_ends.</translation></message>
<message><source>The section of {rail} is estimated from its size and mass, on the soft side.</source><translation>Der Querschnitt von {rail} ist aus Größe und Masse geschätzt, eher zu weich.</translation></message>
<message><source>To use that of its solid, give it to add_beam.</source><translation>Damit der ihres Volumenkörpers gilt, wählen Sie sie mit add_beam.</translation></message>
<message><source>{guide} is held up to {value} mm past the end of {beam}. What joins them there is taken as rigid.</source><translation>{guide} wird bis zu {value} mm jenseits des Endes von {beam} gehalten. Was beide dort verbindet, gilt als starr.</translation></message>
<message><source>{guide} lies {value} mm from {beam}, so it does not stiffen it. What joins them is taken as rigid.</source><translation>{guide} liegt {value} mm von {beam} entfernt und versteift ihn daher nicht. Was beide verbindet, gilt als starr.</translation></message>
<message><source>Choose the part that the guides are fixed to, or check the joint yourself.</source><translation>Wählen Sie das Teil, an dem die Führungen befestigt sind, oder prüfen Sie die Verbindung selbst.</translation></message>
<message><source>{axes} runs on the same guides and bends them too. That is not added here.</source><translation>{axes} läuft auf denselben Führungen und biegt sie ebenfalls. Das ist hier nicht hinzugerechnet.</translation></message>
<message><source>Add up the sag of both slides, and hold that against your limit.</source><translation>Addieren Sie die Durchbiegung beider Schlitten und vergleichen Sie die Summe mit Ihrer Grenze.</translation></message>
<message><source>If a plate or a table joins them, model it and add it to the moving parts.</source><translation>Verbindet sie eine Platte oder ein Tisch, modellieren Sie das Teil und fügen Sie es den bewegten Teilen hinzu.</translation></message>
<message><source>A load lies between the moving guides' ends, so a rigid table is taken to join them.</source><translation>Eine Last liegt zwischen den Enden der bewegten Führungen, daher wird ein starrer Tisch angenommen, der sie verbindet.</translation></message>
<message><source>Model the table, or give the load its real place.</source><translation>Modellieren Sie den Tisch oder geben Sie der Last ihren wirklichen Ort.</translation></message>
<message><source>The moving guides bend wherever no modelled part of the slide holds them. All forces act through the part at the tool, or else at the greatest load.</source><translation>Die bewegten Führungen biegen sich überall, wo kein modelliertes Teil des Schlittens sie hält. Alle Kräfte wirken über das Teil am Werkzeug, sonst über das an der größten Last.</translation></message>
<message><source>it is for bearings that roll</source><translation>es gilt für Wälzlager</translation></message>
<message><source>a carriage's play is that of its preload class</source><translation>das Spiel eines Führungswagens ist das seiner Vorspannklasse</translation></message>
<message><source>the catalog has no figures for these bearings' housing</source><translation>der Katalog hat keine Werte für das Gehäuse dieser Lager</translation></message>
<message><source>{setting} changes nothing here: {why}.</source><translation>{setting} ändert hier nichts: {why}.</translation></message>
<message><source>Unset it.</source><translation>Setzen Sie die Angabe zurück.</translation></message>
<message><source>The slide holds {beam}, so what is said of its ends changes nothing.</source><translation>Der Schlitten hält {beam}, daher ändert die Angabe zu den Enden nichts.</translation></message>
<message><source>the ends of {beam} are set on the beam itself</source><translation>die Enden von {beam} sind am Träger selbst festgelegt</translation></message>
<message><source>shaft_ends changes nothing here: no guide spans freely between its holds.</source><translation>shaft_ends ändert hier nichts: Keine Führung spannt frei zwischen ihren Haltern.</translation></message>
<message><source>For a guide or its support that spans freely, use add_beam.</source><translation>Nutzen Sie add_beam für eine frei tragende Führung oder Unterstützung.</translation></message>
<message><source>Align the guides, or put their bearings into separate axes.</source><translation>Richten Sie die Führungen aus oder ordnen Sie ihre Lager getrennten Achsen zu.</translation></message>
<message><source>{guide} is not parallel to {first}: they diverge by {distance} mm over their length, and {limit} mm is the most that passes.</source><translation>{guide} ist nicht parallel zu {first}: Sie laufen über ihre Länge {distance} mm auseinander; zulässig sind {limit} mm.</translation></message>
<message><source>{guide} is {value} mm out of parallel with {first}, and the maker permits {limit} mm.</source><translation>{guide} weicht um {value} mm von der Parallelität zu {first} ab; der Hersteller erlaubt {limit} mm.</translation></message>
<message><source>{guide} is turned {value}° against {first}, as if by design.</source><translation>{guide} ist um {value}° gegen {first} gedreht, wohl mit Absicht.</translation></message>
<message><source>Check that the slide's mounting faces are at that angle.</source><translation>Prüfen Sie, ob die Montageflächen des Schlittens diesen Winkel haben.</translation></message>
<message><source>{guide} is rolled by {value}° against {first}, and {permitted}.</source><translation>{guide} ist um {value}° gegen {first} verdreht, und {permitted}.</translation></message>
<message><source>Turn the rails so that their mounting faces are parallel or square.</source><translation>Drehen Sie die Schienen so, dass ihre Montageflächen parallel oder rechtwinklig stehen.</translation></message>
<message><source>{guide} and {first} differ {value} mm in height, as if by design.</source><translation>{guide} und {first} unterscheiden sich um {value} mm in der Höhe, wohl mit Absicht.</translation></message>
<message><source>Check that the slide is stepped to match.</source><translation>Prüfen Sie, ob der Schlitten passend abgesetzt ist.</translation></message>
<message><source>{guide} is {value} mm out of level with {first}, and {permitted}.</source><translation>{guide} hat {value} mm Höhenversatz zu {first}, und {permitted}.</translation></message>
<message><source>Bring the rails to one height, unless the slide is stepped to match.</source><translation>Bringen Sie die Schienen auf eine Höhe, sofern der Schlitten nicht passend abgesetzt ist.</translation></message>
<message><source>the maker permits {limit}</source><translation>der Hersteller erlaubt {limit}</translation></message>
<message><source>{limit} is assumed as the limit, since its maker prints none</source><translation>als Grenze gilt {limit}, da der Hersteller keine nennt</translation></message>
<message><source>Use a hardened shaft, or set hardness_factor and static_hardness_factor.</source><translation>Verwenden Sie eine gehärtete Welle oder legen Sie beide Härtefaktoren fest.</translation></message>
<message><source>The balls of {part} dig into {shaft}, which is made of {material}.</source><translation>Die Kugeln von {part} graben sich in {shaft} ein, die aus {material} besteht.</translation></message>
<message><source>Use plain bushings on it, or a hardened steel shaft.</source><translation>Verwenden Sie darauf Gleitbuchsen, oder eine gehärtete Stahlwelle.</translation></message>
<message><source>The hardness of {shaft} is unknown, so its bearings have no rating.</source><translation>Die Härte von {shaft} ist unbekannt, daher haben ihre Lager keine Tragzahl.</translation></message>
<message><source>{shaft} has {value} HRC. No maker prints a factor below {limit} HRC, so the ratings are extrapolated, to {dynamic} of C and {static} of C0.</source><translation>{shaft} hat {value} HRC. Kein Hersteller nennt einen Faktor unter {limit} HRC, daher sind die Tragzahlen extrapoliert, auf {dynamic} von C und {static} von C0.</translation></message>
<message><source>{shaft} has {value} HRC, and no hardness factor is known below {limit} HRC.</source><translation>{shaft} hat {value} HRC, und unter {limit} HRC ist kein Härtefaktor bekannt.</translation></message>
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
<message><source>The bearings work at room temperature.</source><translation>Die Lager arbeiten bei Raumtemperatur.</translation></message>
<message><source>Give the temperature.</source><translation>Geben Sie die Temperatur an.</translation></message>
<message><source>No life is required, so any passes.</source><translation>Keine Lebensdauer ist gefordert, daher besteht jede.</translation></message>
<message><source>Set required_life.</source><translation>Legen Sie required_life fest.</translation></message>
<message><source>Life is that reached by {percent} % of the bearings.</source><translation>Die Lebensdauer ist die, die {percent} % der Lager erreichen.</translation></message>
<message><source>Set the reliability to 90, 95, 96, 97, 98 or 99 %.</source><translation>Setzen Sie die Zuverlässigkeit auf 90, 95, 96, 97, 98 oder 99 %.</translation></message>
<message><source>The load factor of {part} is {factor}, the highest for any speed.</source><translation>Der Lastfaktor von {part} ist {factor}, der höchste für jede Geschwindigkeit.</translation></message>
<message><source>The load factor of {part} is {factor}, the highest for its speed.</source><translation>Der Lastfaktor von {part} ist {factor}, der höchste für seine Geschwindigkeit.</translation></message>
<message><source>Set load_factor.</source><translation>Legen Sie load_factor fest.</translation></message>
<message><source>The lubrication factor c2 of {part} is {factor}, the one value published for its factory grease.</source><translation>Der Schmierungsfaktor c2 von {part} ist {factor}, der einzige veröffentlichte Wert für das werkseitige Fett.</translation></message>
<message><source>Set lubrication_factor.</source><translation>Legen Sie lubrication_factor fest.</translation></message>
<message><source>{part} needs a static safety of {least}.</source><translation>{part} braucht eine statische Sicherheit von {least}.</translation></message>
<message><source>The load factor tells of shocks, so {part} needs a static safety of {least}.</source><translation>Der Lastfaktor deutet auf Stöße, daher braucht {part} eine statische Sicherheit von {least}.</translation></message>
<message><source>Set required_safety; shocks need more.</source><translation>Legen Sie required_safety fest; Stöße brauchen mehr.</translation></message>
<message><source>The friction of {part} is taken as {value}, for dry running.</source><translation>Der Reibwert von {part} wird mit {value} angenommen, für Trockenlauf.</translation></message>
<message><source>The drive force leaves out the seals of {part}: none is printed.</source><translation>Die Antriebskraft enthält nicht die Dichtungen von {part}: Dafür ist kein Wert angegeben.</translation></message>
<message><source>Allow for them when you size the drive.</source><translation>Berücksichtigen Sie sie bei der Auslegung des Antriebs.</translation></message>
<message><source>{part} may be turned any way, so its minimum ratings count.</source><translation>{part} kann beliebig gedreht sein, daher gelten die kleinsten Tragzahlen.</translation></message>
<message><source>If its best direction meets the load, set its orientation to aligned.</source><translation>Liegt die beste Richtung in Lastrichtung, setzen Sie die Ausrichtung auf aligned.</translation></message>
<message><source>{part} is aligned, so its ratings in each direction are worked out from its {rows} rows of balls.</source><translation>{part} ist ausgerichtet, daher werden die Tragzahlen je Richtung aus den {rows} Kugelreihen berechnet.</translation></message>
<message><source>Mount it with its best direction toward its mounting face.</source><translation>Bauen Sie die Buchse mit ihrer besten Richtung zur Montagefläche ein.</translation></message>
<message><source>Of the load on {part}, all that does not press it straight down counts against its minimum ratings. That leaves {factor} of the maximum.</source><translation>Von der Last auf {part} zählt alles, was nicht senkrecht drückt, gegen die kleinsten Tragzahlen. Es bleiben {factor} des Höchstwerts.</translation></message>
<message><source>Turn it so that the load presses it down.</source><translation>Drehen Sie es so, dass die Last darauf drückt.</translation></message>
<message><source>The hardness factors under {part} are interpolated between Ewellix's shafts.</source><translation>Die Härtefaktoren unter {part} sind zwischen den Wellen von Ewellix interpoliert.</translation></message>
<message><source>Set hardness_factor and static_hardness_factor.</source><translation>Legen Sie hardness_factor und static_hardness_factor fest.</translation></message>
<message><source>Above 0.1 m/s, the permissible load of {part} falls so that p·v stays the same in every move. No life is claimed for a plain bearing.</source><translation>Über 0,1 m/s sinkt die zulässige Last von {part}, sodass p·v in jeder Fahrt gleich bleibt. Für ein Gleitlager wird keine Lebensdauer angegeben.</translation></message>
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
<message><source>Choose a larger bearing or a ball bushing, or lower the load or the speed.</source><translation>Wählen Sie ein größeres Lager oder eine Kugelbuchse, oder senken Sie Last oder Geschwindigkeit.</translation></message>
<message><source>misalignment</source><translation>Schiefstellung</translation></message>
<message><source>The shaft bends {value}′ out of line with {part}, which has no rating past {limit}′.</source><translation>Die Welle biegt sich um {value}′ gegen {part}, das über {limit}′ keine Tragzahl hat.</translation></message>
<message><source>Use a thicker, shorter or supported shaft, or a self-aligning bushing.</source><translation>Verwenden Sie eine dickere, kürzere oder unterstützte Welle oder eine winkeleinstellbare Buchse.</translation></message>
<message><source>The bending guides force {value} N on a bearing, if the slide is rigid and the bearings have their least play. With more play and a slide that gives way, such as an aluminium plate, that may be only {relieved} N, and the axis would pass.</source><translation>Die gebogenen Führungen zwingen einem Lager {value} N auf, wenn der Schlitten starr ist und die Lager ihr kleinstes Spiel haben. Mit mehr Spiel und einem nachgiebigen Schlitten, etwa einer Aluminiumplatte, sind es womöglich nur {relieved} N, und die Achse bestünde.</translation></message>
<message><source>Use stiffer guides, or give the real clearance and bearing_stiffness.</source><translation>Verwenden Sie steifere Führungen oder geben Sie das wirkliche Lagerspiel und bearing_stiffness an.</translation></message>
<message><source>Use thicker, shorter or supported guides, or lower the load.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Führungen, oder senken Sie die Last.</translation></message>
<message><source>{shaft} has a bending stress of {value} N/mm². Past an assumed {limit} N/mm², it may bend for good.</source><translation>{shaft} hat eine Biegespannung von {value} N/mm². Über angenommenen {limit} N/mm² kann sie sich bleibend verbiegen.</translation></message>
<message><source>{shaft} sags {value} mm. That is over 1/{ratio} of its span, {limit} mm, and no allowed deflection is set.</source><translation>{shaft} biegt sich um {value} mm durch. Das ist mehr als 1/{ratio} der Spannweite, {limit} mm, und keine zulässige Verlagerung ist festgelegt.</translation></message>
<message><source>Use thicker, shorter or supported guides, or set allowed_deflection.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Führungen, oder legen Sie allowed_deflection fest.</translation></message>
<message><source>Keep the drive and the load within twice the bearings' spacing of the shafts.</source><translation>Halten Sie Antrieb und Last näher als den doppelten Lagerabstand an den Wellen.</translation></message>
<message><source>{shaft} is pinned at one point only, so it tips.</source><translation>{shaft} ist nur an einem Punkt gelenkig gelagert und kippt daher.</translation></message>
<message><source>Add a second shaft block, or set shaft_ends to clamped.</source><translation>Ergänzen Sie einen zweiten Wellenbock oder setzen Sie die Wellenenden auf eingespannt.</translation></message>
<message><source>roll</source><translation>Roll</translation></message>
<message><source>pitch</source><translation>Nick</translation></message>
<message><source>yaw</source><translation>Gier</translation></message>
<message><source>Nothing carries a {turn} moment of {value} N m on the slide.</source><translation>Nichts trägt ein {turn}moment von {value} N m am Schlitten.</translation></message>
<message><source>Add a bearing or a guide, or declare an outside support such as a roller.</source><translation>Ergänzen Sie ein Lager oder eine Führung oder geben Sie eine äußere Stütze an, etwa eine Rolle.</translation></message>
<message><source>The slide locks itself: the drive is so far from the bearings that a push causes {value} times itself in friction. No force moves it.</source><translation>Der Schlitten ist selbsthemmend: Der Antrieb liegt so weit von den Lagern, dass ein Schub das {value}-Fache seiner selbst an Reibung erzeugt. Keine Kraft bewegt ihn.</translation></message>
<message><source>Nothing keeps the slide from turning. It holds only while every load stays exactly in line with the bearings.</source><translation>Nichts hindert den Schlitten am Drehen. Er hält nur, solange jede Last genau mit den Lagern fluchtet.</translation></message>
<message><source>{support} must hold both ways, from {low} N to {high} N.</source><translation>{support} muss nach beiden Seiten halten, von {low} N bis {high} N.</translation></message>
<message><source>Make sure that it cannot lift off, such as with a roller on each side.</source><translation>Verhindern Sie ein Abheben, etwa mit einer Rolle auf jeder Seite.</translation></message>
<message><source>{support} must pull on the slide, with {value} N. A roller would lift off.</source><translation>{support} muss mit {value} N am Schlitten ziehen. Eine Rolle höbe ab.</translation></message>
<message><source>Put it on the other side of its track, and turn its direction round.</source><translation>Setzen Sie die Stütze auf die andere Seite ihrer Bahn und kehren Sie ihre Richtung um.</translation></message>
<message><source>the centre of mass</source><translation>dem Schwerpunkt</translation></message>
<message><source>the bearings</source><translation>den Lagern</translation></message>
<message><source>The slide may jam: the drive is so far from {place} that a push causes {value} times itself in friction, and {limit} is the most that runs safely.</source><translation>Der Schlitten kann klemmen: Der Antrieb liegt so weit von {place} entfernt, dass eine Kraft ihr {value}-Faches an Reibung erzeugt; sicher läuft er bis {limit}.</translation></message>
<message><source>Check that the moving parts, the forces and the drive are all given.</source><translation>Prüfen Sie, ob bewegte Teile, Kräfte und Antrieb vollständig angegeben sind.</translation></message>
<message><source>Nothing loads this axis but its bearings' own weight.</source><translation>Nur das Eigengewicht der Lager belastet diese Achse.</translation></message>
<message><source>No load falls on {parts}, so life and static safety are unbounded there.</source><translation>Auf {parts} entfällt keine Last; Lebensdauer und statische Sicherheit sind dort unbegrenzt.</translation></message>
<message><source>{load} never acts: the cycle has no such move.</source><translation>{load} wirkt nie: Der Zyklus hat keine solche Fahrt.</translation></message>
<message><source>Add the move, or change when the load acts.</source><translation>Ergänzen Sie die Fahrt oder ändern Sie, wann die Last wirkt.</translation></message>
<message><source>The slide does not move, so only its static safety is checked.</source><translation>Der Schlitten bewegt sich nicht, daher wird nur die statische Sicherheit geprüft.</translation></message>
<message><source>Give a stroke to get a life.</source><translation>Geben Sie einen Hub an, um eine Lebensdauer zu erhalten.</translation></message>
<message><source>The duty cycle ends {value} mm from where it starts. The way back is not counted.</source><translation>Der Zyklus endet {value} mm von seinem Anfang entfernt. Der Rückweg zählt nicht.</translation></message>
<message><source>Add the move that returns the slide.</source><translation>Ergänzen Sie die Fahrt, die den Schlitten zurückbringt.</translation></message>
<message><source>{value} cycles per minute cannot be reached at this speed, which allows fewer than {limit}. The axis is rated for {value}, with the {speed} m/s and {ramp} m/s² that they need.</source><translation>{value} Zyklen je Minute sind mit dieser Geschwindigkeit nicht erreichbar; sie erlaubt weniger als {limit}. Die Achse wird für {value} berechnet, mit den dafür nötigen {speed} m/s und {ramp} m/s².</translation></message>
<message><source>{value} cycles per minute cannot be reached: this speed and acceleration allow {limit}. The hours are worked out for {value}.</source><translation>{value} Zyklen je Minute sind nicht erreichbar: Diese Geschwindigkeit und Beschleunigung erlauben {limit}. Die Stunden sind für {value} berechnet.</translation></message>
<message><source>Raise the speed or the acceleration, or lower the cycles per minute.</source><translation>Erhöhen Sie Geschwindigkeit oder Beschleunigung oder senken Sie die Zyklen je Minute.</translation></message>
<message><source>The deflection may well be larger: {why}</source><translation>Die Verlagerung kann durchaus größer sein: {why}</translation></message>
<message><source>The tool point moves {value} mm, and {limit} mm is allowed.</source><translation>Der Werkzeugpunkt verlagert sich um {value} mm; zulässig sind {limit} mm.</translation></message>
<message><source>The slide sags {value} mm, and {limit} mm is allowed.</source><translation>Der Schlitten senkt sich um {value} mm; zulässig sind {limit} mm.</translation></message>
<message><source>{message} Of that, {percent} % comes from {part}.</source><translation>{message} Der größte Anteil daran, {percent} %: {part}.</translation></message>
<message><source>The tool point stays within {limit} mm of its place, but the forces move it {value} mm from where it rests under weight.</source><translation>Der Werkzeugpunkt bleibt innerhalb von {limit} mm an seinem Ort, doch die Kräfte bewegen ihn {value} mm aus seiner Ruhelage unter Eigengewicht.</translation></message>
<message><source>If the tool is set at rest, stiffen what the shares point to.</source><translation>Wird das Werkzeug in Ruhe eingemessen, versteifen Sie, worauf die Anteile weisen.</translation></message>
<message><source>The required frequency is not checked: nothing that can vibrate has a mass.</source><translation>Die geforderte Frequenz wird nicht geprüft: Nichts, was schwingen kann, hat eine Masse.</translation></message>
<message><source>Give the moving parts, or add a mass.</source><translation>Geben Sie die bewegten Teile an oder fügen Sie eine Masse hinzu.</translation></message>
<message><source>The natural frequency may well be lower: {why}</source><translation>Die Eigenfrequenz kann durchaus niedriger sein: {why}</translation></message>
<message><source>The lowest natural frequency is {value} Hz, and {limit} Hz is required. {mode}.</source><translation>Die niedrigste Eigenfrequenz beträgt {value} Hz; gefordert sind {limit} Hz. {mode}.</translation></message>
<message><source>Stiffen what that mode bends, or lighten the slide.</source><translation>Versteifen Sie, was diese Eigenform biegt, oder machen Sie den Schlitten leichter.</translation></message>
<message><source>the slides, the frame and their joints</source><translation>die Schlitten, das Gestell und ihre Verbindungen</translation></message>
<message><source>what lies under the guides of {axis}</source><translation>der Unterbau der Führungen von {axis}</translation></message>
<message><source>the walls of {beam} right under its guides</source><translation>die Wände von {beam} direkt unter den Führungen</translation></message>
<message><source>whatever keeps the slide of {axis} from turning</source><translation>was den Schlitten von {axis} am Drehen hindert</translation></message>
<message><source>all of the axis {axis}</source><translation>die ganze Achse {axis}</translation></message>
<message><source>the other side of the cut, such as a table with its own axes</source><translation>die Gegenseite des Schnitts, etwa ein Tisch mit eigenen Achsen</translation></message>
<message><source>The axis {axis} below is not held or cannot be rated, so the real deflection may be far larger, and the frequency far lower.</source><translation>Die Achse {axis} darunter ist nicht gehalten oder nicht berechenbar. Die wirkliche Verlagerung kann daher weit größer und die Frequenz weit niedriger sein.</translation></message>
<message><source>Mend that axis.</source><translation>Korrigieren Sie jene Achse.</translation></message>
<message><source>The tool point stays with the force at it, while the slide moves under it.</source><translation>Der Werkzeugpunkt bleibt mit der Kraft an ihm am Ort, während der Schlitten darunter fährt.</translation></message>
<message><source>A force stays, so the tool point may stay too, or travel with the slide. The worse of the two counts.</source><translation>Eine Kraft bleibt am Ort, daher kann auch der Werkzeugpunkt stehen oder mit dem Schlitten fahren. Der ungünstigere Fall gilt.</translation></message>
<message><source>If the tool stands still, give it the same point as that force.</source><translation>Steht das Werkzeug still, geben Sie ihm denselben Punkt wie dieser Kraft.</translation></message>
<message><source>only the bearings give way in it, and all under the guides counts as rigid.</source><translation>Nur die Lager geben darin nach, und alles unter den Führungen gilt als starr.</translation></message>
<message><source>Say what carries the guides with add_beam, or check that part by other means.</source><translation>Geben Sie mit add_beam an, was die Führungen trägt, oder prüfen Sie dieses Teil anderweitig.</translation></message>
<message><source>the axis {axis} below is left out of it.</source><translation>Die Achse {axis} darunter geht nicht ein.</translation></message>
<message><source>Correct the errors of that axis, and let only one axis carry this one.</source><translation>Beheben Sie die Fehler jener Achse und lassen Sie diese von nur einer Achse tragen.</translation></message>
<message><source>nothing keeps the slide of {axis} from turning.</source><translation>Nichts hindert den Schlitten von {axis} am Drehen.</translation></message>
<message><source>on the axis {axis}: {said}</source><translation>an der Achse {axis}: {said}</translation></message>
<message><source>Within the bearings' play, a touch can move the slide {value} mm to either side. The loads that are given keep it within the {limit} mm that is allowed.</source><translation>Im Spiel der Lager kann eine Berührung den Schlitten um {value} mm nach jeder Seite bewegen. Die angegebenen Lasten halten ihn innerhalb der zulässigen {limit} mm.</translation></message>
<message><source>deflection</source><translation>Verlagerung</translation></message>
<message><source>natural frequency</source><translation>Eigenfrequenz</translation></message>
<message><source>bending stress</source><translation>Biegespannung</translation></message>
<message><source>forward</source><translation>vorwärts</translation></message>
<message><source>backward</source><translation>rückwärts</translation></message>
<message><source>standstill</source><translation>Stillstand</translation></message>
<message><source>The duty cycle has more than {limit} phases (a move has up to four). Describe a shorter cycle that repeats.</source><translation>Der Zyklus hat mehr als {limit} Phasen (eine Fahrt hat bis zu vier). Beschreiben Sie einen kürzeren Zyklus, der sich wiederholt.</translation></message>
<message><source>{move}, emergency stop</source><translation>{move}, Not-Halt</translation></message>
<message><source>{move}, accelerating</source><translation>{move}, Anfahren</translation></message>
<message><source>{move}, running</source><translation>{move}, Konstantfahrt</translation></message>
<message><source>{move}, braking</source><translation>{move}, Bremsen</translation></message>
<message><source>{move}, dwelling</source><translation>{move}, Pause</translation></message>
<message><source>This axis has more than {limit} load cases, counting every bearing, every step of its cycle and every state of the axes stacked with it. Use fewer moves or fewer changing forces.</source><translation>Diese Achse hat mehr als {limit} Lastfälle, gezählt über alle Lager, alle Schritte des Zyklus und alle Zustände der gestapelten Achsen. Verwenden Sie weniger Fahrten oder weniger veränderliche Kräfte.</translation></message>
<message><source>{axis} at the start of its stroke</source><translation>{axis} am Hubanfang</translation></message>
<message><source>{axis} at the end of its stroke</source><translation>{axis} am Hubende</translation></message>
<message><source>{first}, {second}</source><translation>{first}, {second}</translation></message>
<message><source>set by the user</source><translation>vom Anwender festgelegt</translation></message>
<message><source>set by the user, and {source}</source><translation>vom Anwender festgelegt, und {source}</translation></message>
<message><source>already in the rating</source><translation>schon in der Tragzahl enthalten</translation></message>
<message><source>58 HRC or harder</source><translation>58 HRC oder härter</translation></message>
<message><source>interpolated in Ewellix tab. 3.7.1</source><translation>interpoliert in Ewellix Tab. 3.7.1</translation></message>
<message><source>extrapolated below Ewellix tab. 3.7.1</source><translation>extrapoliert unterhalb von Ewellix, Tab. 3.7.1</translation></message>
<message><source>assumed</source><translation>angenommen</translation></message>
<message><source>The friction in the bearings does not converge, so the slide is close to jamming. Spread the bearings along the guides, or bring the drive nearer to them.</source><translation>Die Reibung in den Lagern konvergiert nicht, der Schlitten ist also nahe am Klemmen. Rücken Sie die Lager längs der Führungen auseinander oder den Antrieb näher an sie heran.</translation></message>
<message><source>printed by the maker</source><translation>vom Hersteller angegeben</translation></message>
<message><source>estimated from the static rating</source><translation>aus der statischen Tragzahl geschätzt</translation></message>
<message><source>estimated from HIWIN's figures for EG and HG</source><translation>aus den Werten von HIWIN für EG und HG geschätzt</translation></message>
<message><source>estimated from Hertz contact</source><translation>nach dem Hertzschen Kontakt geschätzt</translation></message>
<message><source>the maker's table for these fits</source><translation>die Tabelle des Herstellers für diese Passungen</translation></message>
<message><source>estimated from the maker's table for h6</source><translation>aus der Tabelle des Herstellers für h6 geschätzt</translation></message>
<message><source>estimated for a shaft of {fit}</source><translation>für eine Welle mit {fit} geschätzt</translation></message>
<message><source>{source}, and the shaft's undersize</source><translation>{source}, dazu das Untermaß der Welle</translation></message>
<message><source>none in this preload class</source><translation>keines in dieser Vorspannklasse</translation></message>
<message><source>estimated for a carriage without preload</source><translation>für einen Führungswagen ohne Vorspannung geschätzt</translation></message>
<message><source>The loads on the bearings do not converge with this play. Check clearance and bearing_stiffness, or set clearance to 0.</source><translation>Die Lagerlasten konvergieren mit diesem Spiel nicht. Prüfen Sie das Lagerspiel und bearing_stiffness, oder setzen Sie das Lagerspiel auf 0.</translation></message>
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
<message><source>{part} is worst off, with {position}.</source><translation>{part} ist am stärksten belastet, mit {position}.</translation></message>
<message><source>Spread the bearings under that position, or shorten the carried stroke.</source><translation>Vergrößern Sie die Lagerabstände unter dieser Stellung oder kürzen Sie den mitfahrenden Hub.</translation></message>
<message><source>the slide of a carried axis</source><translation>der Schlitten einer mitfahrenden Achse</translation></message>
<message><source>its cross-section has too many fine details</source><translation>sein Querschnitt hat zu viele feine Einzelheiten</translation></message>
<message><source>{new} holds the shafts in place of {old}.</source><translation>{new} hält die Wellen anstelle von {old}.</translation></message>
<message><source>What holds the bearings</source><translation>Was die Lager hält,</translation></message>
<message><source>The table</source><translation>Der Tisch</translation></message>
<message><source>{moved} must move {distance} mm away from the guides.</source><translation>{moved} muss um {distance} mm von den Führungen weg rücken.</translation></message>
<message><source>{moved} must move {distance} mm toward the guides.</source><translation>{moved} muss um {distance} mm zu den Führungen hin rücken.</translation></message>
<message><source>With {part}, the mounting height changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich die Bauhöhe von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the hole pattern changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich das Lochbild von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the screws change from {old} to {new}.</source><translation>Mit {part} ändern sich die Schrauben von {old} auf {new}.</translation></message>
<message><source>{part} is solid, and the present shaft hollow.</source><translation>{part} ist eine Vollwelle, die jetzige Welle ist hohl.</translation></message>
<message><source>{part} is not of the same material as before.</source><translation>{part} besteht nicht aus demselben Werkstoff wie zuvor.</translation></message>
<message><source>With {part}, the shaft spacing changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich der Wellenabstand von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the housing bore changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich die Gehäusebohrung von {old} auf {new} mm.</translation></message>
<message><source>With {part}, the shaft diameter changes from {old} to {new} mm.</source><translation>Mit {part} ändert sich der Wellendurchmesser von {old} auf {new} mm.</translation></message>
<message><source>These figures are for a load factor of {used}. Once the part is fitted, its maker's {own} counts, unless you set load_factor.</source><translation>Diese Werte gelten für den Lastfaktor {used}. Ist das Teil eingebaut, gilt der Wert {own} seines Herstellers, sofern Sie load_factor nicht festlegen.</translation></message>
<message><source>The axis keeps its load factor of {used} as a setting. With this maker's default of {own} it would fail.</source><translation>Die Achse behält ihren Lastfaktor {used} als Einstellung. Mit dem Standardwert {own} dieses Herstellers bestünde sie nicht.</translation></message>
<message><source>{part} runs on another number of shafts than these bearings. Make a new axis.</source><translation>{part} läuft auf einer anderen Zahl von Wellen als diese Lager. Erzeugen Sie eine neue Achse.</translation></message>
<message><source>The catalog has nothing in place of {old} that goes with {part}. Choose another part.</source><translation>Der Katalog hat anstelle von {old} nichts, was zu {part} passt. Wählen Sie ein anderes Teil.</translation></message>
<message><source>The bearings move from {old} to {new} mm apart.</source><translation>Der Lagerabstand ändert sich von {old} auf {new} mm.</translation></message>
<message><source>a wider spacing</source><translation>einen größeren Abstand</translation></message>
<message><source>The guides move from {old} to {new} mm apart.</source><translation>Der Führungsabstand ändert sich von {old} auf {new} mm.</translation></message>
<message><source>The free travel shrinks from {old} to {new} mm.</source><translation>Der freie Weg schrumpft von {old} auf {new} mm.</translation></message>
<message><source>The guides grow from {old} to {new} mm.</source><translation>Die Führungen wachsen von {old} auf {new} mm.</translation></message>
<message><source>a longer guide</source><translation>eine längere Führung</translation></message>
<message><source>{part} cannot replace the bearings of {axis}. Both must have load ratings.</source><translation>{part} kann die Lager von {axis} nicht ersetzen. Beide müssen Tragzahlen haben.</translation></message>
<message><source>With {part}, the axis does not pass.</source><translation>Mit {part} besteht die Achse nicht.</translation></message>
<message><source>another holder</source><translation>einen anderen Halter</translation></message>
<message><source>{axis} {distance} mm into its stroke</source><translation>{axis} bei {distance} mm ihres Hubs</translation></message>
<message><source>Twisting of {part}</source><translation>Torsion von {part}</translation></message>
<message><source>Bending of {part} along {way}</source><translation>Biegung von {part} entlang {way}</translation></message>
<message><source>The slide of {axis} rocks about {way}, mostly on {part}</source><translation>Der Schlitten von {axis} kippt um {way}; am meisten gibt nach: {part}</translation></message>
<message><source>The slide of {axis} bounces along {way}, mostly on {part}</source><translation>Der Schlitten von {axis} schwingt entlang {way}; am meisten gibt nach: {part}</translation></message>
<message><source>Use thicker, shorter or supported guides, or bring the load nearer to them.</source><translation>Verwenden Sie dickere, kürzere oder unterstützte Führungen, oder bringen Sie die Last näher an sie heran.</translation></message>
<message><source>Use a larger or closed section, or a shorter span.</source><translation>Verwenden Sie einen größeren oder geschlossenen Querschnitt oder eine kürzere Spannweite.</translation></message>
<message><source>Spread the bearings further, or choose larger or preloaded ones.</source><translation>Rücken Sie die Lager weiter auseinander oder wählen Sie größere oder vorgespannte.</translation></message>
<message><source>Choose a closer fit or preloaded bearings, or spread the bearings further.</source><translation>Wählen Sie eine engere Passung oder vorgespannte Lager, oder rücken Sie die Lager weiter auseinander.</translation></message>
<message><source>Use a stiffer drive, such as a wider or shorter belt, or a screw.</source><translation>Verwenden Sie einen steiferen Antrieb, etwa einen breiteren oder kürzeren Riemen oder eine Spindel.</translation></message>
<message><source>Use a stiffer support, or put it further from the guide.</source><translation>Verwenden Sie eine steifere Stütze oder setzen Sie sie weiter von der Führung weg.</translation></message>
<message><source>the guides of {axis}</source><translation>die Führungen von {axis}</translation></message>
<message><source>the beam of {axis}</source><translation>der Träger von {axis}</translation></message>
<message><source>the bearings of {axis}</source><translation>die Lager von {axis}</translation></message>
<message><source>the play of {axis}</source><translation>das Spiel von {axis}</translation></message>
<message><source>the drive of {axis}</source><translation>der Antrieb von {axis}</translation></message>
<message><source>the supports of {axis}</source><translation>die Stützen von {axis}</translation></message>
<message><source>{life} for life; {safety} for static safety</source><translation>{life} für die Lebensdauer; {safety} für die statische Sicherheit</translation></message>
<message><source>from the model</source><translation>aus dem Modell</translation></message>
<message><source>always</source><translation>immer</translation></message>
<message><source>constant</source><translation>konstant</translation></message>
<message><source>rising</source><translation>steigend</translation></message>
<message><source>falling</source><translation>fallend</translation></message>
<message><source>sinusoidal</source><translation>sinusförmig</translation></message>
<message><source>aligned</source><translation>ausgerichtet</translation></message>
<message><source>Top speed</source><translation>Höchstgeschwindigkeit</translation></message>
<message><source>Top acceleration</source><translation>Höchste Beschleunigung</translation></message>
<message><source>Cycles per minute</source><translation>Zyklen je Minute</translation></message>
<message><source>along {direction}</source><translation>entlang {direction}</translation></message>
<message><source>Temperature</source><translation>Temperatur</translation></message>
<message><source>Reliability</source><translation>Zuverlässigkeit</translation></message>
<message><source>Load factor</source><translation>Lastfaktor</translation></message>
<message><source>Lubrication factor</source><translation>Schmierungsfaktor</translation></message>
<message><source>Bearing stiffness</source><translation>Lagersteifigkeit</translation></message>
<message><source>Clearance</source><translation>Spiel</translation></message>
<message><source>Drive stiffness</source><translation>Antriebssteifigkeit</translation></message>
<message><source>Friction</source><translation>Reibung</translation></message>
<message><source>Emergency deceleration</source><translation>Verzögerung beim Not-Halt</translation></message>
<message><source>Required frequency</source><translation>Soll-Frequenz</translation></message>
<message><source>Allowed deflection</source><translation>Zulässige Verlagerung</translation></message>
<message><source>Move {move}</source><translation>Fahrt {move}</translation></message>
<message><source>at {point} mm; {during}; {profile}</source><translation>bei {point} mm; {during}; {profile}</translation></message>
<message><source>stays</source><translation>bleibt am Ort</translation></message>
<message><source>internal</source><translation>innere Kraft</translation></message>
<message><source>in any direction</source><translation>in beliebiger Richtung</translation></message>
<message><source>Force {force}</source><translation>Kraft {force}</translation></message>
<message><source>at {point} mm; along {direction}</source><translation>bei {point} mm; entlang {direction}</translation></message>
<message><source>Support {support}</source><translation>Stütze {support}</translation></message>
<message><source>{shaft} is {held}</source><translation>{shaft} ist {held}</translation></message>
<message><source>Preload {preload} of {part}</source><translation>Vorspannung {preload} von {part}</translation></message>
<message><source>Orientation of {part}: {turned}</source><translation>Ausrichtung von {part}: {turned}</translation></message>
<message><source>{source}; 1/{count} of the unit's</source><translation>{source}; 1/{count} des Werts der Einheit</translation></message>
<message><source>Dynamic rating</source><translation>Dynamische Tragzahl</translation></message>
<message><source>Static rating</source><translation>Statische Tragzahl</translation></message>
<message><source>Rating distance</source><translation>Bezugsstrecke</translation></message>
<message><source>Lift-off factor</source><translation>Abhebefaktor</translation></message>
<message><source>Static lift-off factor</source><translation>Statischer Abhebefaktor</translation></message>
<message><source>Lateral factor</source><translation>Seitenlastfaktor</translation></message>
<message><source>Static lateral factor</source><translation>Statischer Seitenlastfaktor</translation></message>
<message><source>Life exponent</source><translation>Lebensdauerexponent</translation></message>
<message><source>{source}; for its share of the moment on those that touch</source><translation>{source}; für seinen Anteil am Moment der anliegenden Lager</translation></message>
<message><source>Roll factor</source><translation>Rollfaktor</translation></message>
<message><source>Pitch factor</source><translation>Nickfaktor</translation></message>
<message><source>Yaw factor</source><translation>Gierfaktor</translation></message>
<message><source>{factor} for life</source><translation>{factor} für die Lebensdauer</translation></message>
<message><source>Hardness factor</source><translation>Härtefaktor</translation></message>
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
<message><source>Greatest combined load for life</source><translation>Größte kombinierte Last für die Lebensdauer</translation></message>
<message><source>Equivalent mean load</source><translation>Äquivalente mittlere Last</translation></message>
<message><source>Effective dynamic rating</source><translation>Wirksame dynamische Tragzahl</translation></message>
<message><source>Life</source><translation>Lebensdauer</translation></message>
<message><source>Life in hours</source><translation>Lebensdauer in Stunden</translation></message>
<message><source>Greatest load while sliding</source><translation>Größte Last beim Gleiten</translation></message>
<message><source>the move in which the load is nearest to its limit</source><translation>die Fahrt, in der die Last ihrer Grenze am nächsten kommt</translation></message>
<message><source>Mean speed of the move</source><translation>Mittlere Geschwindigkeit der Fahrt</translation></message>
<message><source>Load index</source><translation>Belastungsindex</translation></message>
<message><source>Pressure</source><translation>Flächenpressung</translation></message>
<message><source>Pressure times speed</source><translation>Pressung mal Geschwindigkeit</translation></message>
<message><source>Permissible load at that speed</source><translation>Zulässige Last bei dieser Geschwindigkeit</translation></message>
<message><source>Greatest combined load</source><translation>Größte kombinierte Last</translation></message>
<message><source>Equivalent peak load</source><translation>Äquivalente Spitzenlast</translation></message>
<message><source>Effective static rating</source><translation>Wirksame statische Tragzahl</translation></message>
<message><source>Static safety</source><translation>Stat. Sicherheit</translation></message>
<message><source>Free travel</source><translation>Freier Weg</translation></message>
<message><source>Travel in a cycle</source><translation>Weg je Zyklus</translation></message>
<message><source>Time for a cycle</source><translation>Zeit je Zyklus</translation></message>
<message><source>Mean speed</source><translation>Mittlere Geschwindigkeit</translation></message>
<message><source>Friction of {part}</source><translation>Reibung von {part}</translation></message>
<message><source>Drag of {part}</source><translation>Verschiebewiderstand von {part}</translation></message>
<message><source>Largest force on {support}</source><translation>Größte Kraft auf {support}</translation></message>
<message><source>equilibrium</source><translation>Gleichgewicht</translation></message>
<message><source>Greatest bending stress in {shaft}</source><translation>Größte Biegespannung in {shaft}</translation></message>
<message><source>Greatest load on a bearing</source><translation>Größte Last auf ein Lager</translation></message>
<message><source>elastic model</source><translation>elastisches Modell</translation></message>
<message><source>The same on rigid guides</source><translation>Dasselbe auf starren Führungen</translation></message>
<message><source>the makers' formulae</source><translation>die Formeln der Hersteller</translation></message>
<message><source>Stiffness of {part}, for loads</source><translation>Steifigkeit von {part}, für die Lasten</translation></message>
<message><source>Stiffness of {part}, for deflection</source><translation>Steifigkeit von {part}, für die Verlagerung</translation></message>
<message><source>Play of {part}, for loads</source><translation>Spiel von {part}, für die Lasten</translation></message>
<message><source>Play of {part}, for deflection</source><translation>Spiel von {part}, für die Verlagerung</translation></message>
<message><source>Largest force on drive {number}</source><translation>Größte Kraft auf Antrieb {number}</translation></message>
<message><source>typical of its material</source><translation>typisch für den Werkstoff</translation></message>
<message><source>Young's modulus of {part}</source><translation>Elastizitätsmodul von {part}</translation></message>
<message><source>Second moment of {shaft}</source><translation>Flächenträgheitsmoment von {shaft}</translation></message>
<message><source>its solid, with any rails on it</source><translation>sein Volumenkörper, samt Schienen darauf</translation></message>
<message><source>estimated</source><translation>geschätzt</translation></message>
<message><source>Least second moment of {part}</source><translation>Kleinstes Flächenträgheitsmoment von {part}</translation></message>
<message><source>Greatest second moment of {part}</source><translation>Größtes Flächenträgheitsmoment von {part}</translation></message>
<message><source>Torsional stiffness of {part}</source><translation>Torsionssteifigkeit von {part}</translation></message>
<message><source>Longest span of {shaft}</source><translation>Größte Spannweite von {shaft}</translation></message>
<message><source>The bearings of the slide</source><translation>Die Lager des Schlittens</translation></message>
<message><source>The parts that move with the bearings, and the axes that ride on them</source><translation>Die Teile, die sich mit den Lagern bewegen, und die darauf mitfahrenden Achsen</translation></message>
<message><source>Parts at the slide that do not move with it</source><translation>Teile am Schlitten, die nicht mitfahren</translation></message>
<message><source>Parts of this axis that were deleted. Empty the list if that was meant</source><translation>Gelöschte Teile dieser Achse. Leeren Sie die Liste, wenn das beabsichtigt war</translation></message>
<message><source>The part's name in its maker's catalog</source><translation>Der Name des Teils im Katalog des Herstellers</translation></message>
<message><source>The maker's full order code</source><translation>Die vollständige Bestellbezeichnung des Herstellers</translation></message>
<message><source>The catalog's data at the time when the part was chosen</source><translation>Die Katalogdaten zum Zeitpunkt der Auswahl</translation></message>
<message><source>'aligned' if the bushing is fitted so that its highest rating faces the mounting face; otherwise its lowest rating counts</source><translation>'aligned', wenn die Buchse mit ihrer höchsten Tragzahl zur Montagefläche eingebaut ist; sonst gilt die niedrigste</translation></message>
<message><source>{property} of {name} is set by the expression '{expression}'. Change what that reads, or clear the expression first.</source><translation>{property} von {name} wird vom Ausdruck '{expression}' bestimmt. Ändern Sie, was dieser liest, oder entfernen Sie zuerst den Ausdruck.</translation></message>
<message><source>The version of the add-on's file format that this object has</source><translation>Die Version des Dateiformats der Erweiterung, die dieses Objekt hat</translation></message>
<message><source>What the object is, for a repair after the file was saved without the add-on</source><translation>Was das Objekt ist, für die Reparatur nach dem Speichern ohne die Erweiterung</translation></message>
<message><source>{name} was saved by a newer Linear Guides (format {found}; this one reads {known}), so it is left as it is. Update the add-on.</source><translation>{name} wurde mit einem neueren Linear Guides gespeichert (Format {found}; dieses liest {known}) und bleibt unverändert. Aktualisieren Sie die Erweiterung.</translation></message>
<message><source>{name} no longer follows its settings, because the file was saved without the add-on. Run Repair.</source><translation>{name} folgt seinen Einstellungen nicht mehr, weil die Datei ohne die Erweiterung gespeichert wurde. Führen Sie Reparieren aus.</translation></message>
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
<message><source>a frequency</source><translation>eine Frequenz</translation></message>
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
<message><source>m is metres, which every bearing reaches; months are written 'months'.</source><translation>m sind Meter, die jedes Lager erreicht; Monate schreibt man 'months'.</translation></message>
<message><source>the point is ambiguous, so write {whole} or {fraction}.</source><translation>Der Punkt ist mehrdeutig. Schreiben Sie {whole} oder {fraction}.</translation></message>
<message><source>it must be greater than zero.</source><translation>Der Wert muss größer als null sein.</translation></message>
<message><source>it must not be negative.</source><translation>Der Wert darf nicht negativ sein.</translation></message>
<message><source>that is below absolute zero.</source><translation>Das liegt unter dem absoluten Nullpunkt.</translation></message>
<message><source>it is not a single mechanical quantity.</source><translation>Das ist keine einzelne mechanische Größe.</translation></message>
<message><source>the comma is ambiguous, so write {whole} or {fraction}.</source><translation>Das Komma ist mehrdeutig; schreiben Sie {whole} oder {fraction}.</translation></message>
<message><source>it does not start with a finite number.</source><translation>Am Anfang steht keine endliche Zahl.</translation></message>
<message><source>{unit} is not a known unit, and arithmetic is not read.</source><translation>{unit} ist keine bekannte Einheit, und Rechenausdrücke werden nicht gelesen.</translation></message>
<message><source>over 1 million</source><translation>über 1 Million</translation></message>
<message><source>over 1 million {unit}</source><translation>über 1 Million {unit}</translation></message>
<message><source>These are THK's ratings; unbranded copies may not reach them.</source><translation>Dies sind die Tragzahlen von THK; Nachbauten erreichen sie womöglich nicht.</translation></message>
<message><source>These are NBS's ratings; unbranded copies may not reach them.</source><translation>Dies sind die Tragzahlen von NBS; Nachbauten erreichen sie womöglich nicht.</translation></message>
<message><source>These are IKO's ratings; unbranded copies may not reach them.</source><translation>Dies sind die Tragzahlen von IKO; Nachbauten erreichen sie womöglich nicht.</translation></message>
<message><source>These are a distributor's ratings; unbranded copies may not reach them.</source><translation>Dies sind die Tragzahlen eines Händlers; Nachbauten erreichen sie womöglich nicht.</translation></message>
<message><source>Unbranded copies may not reach these ratings.</source><translation>Nachbauten erreichen diese Tragzahlen womöglich nicht.</translation></message>
<message><source>Editions of HIWIN's catalogue disagree on these ratings, and unbranded copies may not reach them.</source><translation>Die Katalogausgaben von HIWIN nennen verschiedene Tragzahlen, und Nachbauten erreichen sie womöglich nicht.</translation></message>
<message><source>These are not igus's ratings: they are computed from the limits of the material iglide J, on half of the bore.</source><translation>Dies sind keine Tragzahlen von igus: Sie sind aus den Grenzwerten des Werkstoffs iglidur J berechnet, für die halbe Bohrung.</translation></message>
<message><source>They are not Schaeffler's, whose part of this name has the same outline.</source><translation>Es sind nicht die von Schaeffler, dessen gleichnamiges Teil dieselben Maße hat.</translation></message>
<message><source>They are for the worst load direction.</source><translation>Sie gelten für die ungünstigste Lastrichtung.</translation></message>
<message><source>The static rating holds only for a load in the main direction.</source><translation>Die statische Tragzahl gilt nur für eine Last in Hauptrichtung.</translation></message>
<message><source>The moment factor is that of LM-L, which has the same ratings.</source><translation>Der Momentenfaktor ist der von LM-L, das dieselben Tragzahlen hat.</translation></message>
<message><source>No rating distance is printed, so 50 km is assumed.</source><translation>Eine Bezugsstrecke ist nicht angegeben, daher werden 50 km angenommen.</translation></message>
<message><source>TPI 122 prints no rating distance; 100 km is that of Schaeffler's shaft guidance principles.</source><translation>TPI 122 nennt keine Bezugsstrecke; 100 km gelten nach den Grundlagen von Schaeffler für Wellenführungen.</translation></message>
<message><source>58 HRC is assumed.</source><translation>58 HRC sind angenommen.</translation></message>
<message><source>Unbranded rod, and most stainless rod, is softer and lowers every rating.</source><translation>Markenlose und die meisten rostfreien Wellen sind weicher und senken jede Tragzahl.</translation></message>
<message><source>Its dimensions are second-hand, and its mass is computed.</source><translation>Die Maße stammen aus zweiter Hand, und die Masse ist berechnet.</translation></message>
<message><source>Its dimensions are second-hand and its mass is estimated.</source><translation>Die Maße stammen aus zweiter Hand, und die Masse ist geschätzt.</translation></message>
<message><source>Its dimensions are second-hand, and sellers differ: measure before you drill.</source><translation>Die Maße stammen aus zweiter Hand und unterscheiden sich je nach Händler: Messen Sie, bevor Sie bohren.</translation></message>
<message><source>Its mass is computed, and 58 HRC is assumed.</source><translation>Die Masse ist berechnet, und 58 HRC sind angenommen.</translation></message>
<message><source>The outline is second-hand.</source><translation>Die Außenmaße stammen aus zweiter Hand.</translation></message>
<message><source>The hole pitch is assumed.</source><translation>Der Bohrungsabstand ist angenommen.</translation></message>
<message><source>The mass is printed without a length, and is taken to be that of 600 mm.</source><translation>Die Masse ist ohne Länge angegeben und gilt als die von 600 mm.</translation></message>
<message><source>Held by two screws.</source><translation>Von zwei Schrauben gehalten.</translation></message>
<message><source>Which two of the four holes drawn exist is not known.</source><translation>Welche zwei der vier gezeichneten Bohrungen vorhanden sind, ist unbekannt.</translation></message>
<message><source>This is no product, but a block to be made.</source><translation>Dies ist kein Produkt, sondern ein anzufertigender Bock.</translation></message>
<message><source>Its mass is estimated.</source><translation>Die Masse ist geschätzt.</translation></message>
<message><source>{said} {more}</source><translation>{said} {more}</translation></message>
<message><source>Stroke starts at</source><translation>Hubanfang bei</translation></message>
<message><source>Emergency stop</source><translation>Not-Halt</translation></message>
<message><source>Gravity pulls along</source><translation>Schwerkraft nach</translation></message>
<message><source>Shaft ends</source><translation>Wellenenden</translation></message>
<message><source>Bearing play</source><translation>Lagerspiel</translation></message>
<message><source>Shaft fit</source><translation>Wellentoleranz</translation></message>
<message><source>Housing fit</source><translation>Gehäusetoleranz</translation></message>
<message><source>Assumed material</source><translation>Ersatzwerkstoff</translation></message>
<message><source>Assumed density</source><translation>Ersatzdichte</translation></message>
<message><source>Tool point</source><translation>Werkzeugpunkt</translation></message>
<message><source>In any direction</source><translation>In beliebiger Richtung</translation></message>
<message><source>Add beam</source><translation>Träger hinzufügen</translation></message>
<message><source>“{title}”</source><translation>„{title}“</translation></message>
</context>
</TS>
