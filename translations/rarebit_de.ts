<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot open {file}: {system}.</source>
        <translation>{file} lässt sich nicht öffnen: {system}.</translation>
    </message>
    <message>
        <source>Cannot read {file}: {system}.</source>
        <translation>{file} lässt sich nicht lesen: {system}.</translation>
    </message>
    <message>
        <source>{file} changed while it was being read.</source>
        <translation>{file} wurde während des Lesens verändert.</translation>
    </message>
    <message>
        <source>Cannot create {file}: {system}.</source>
        <translation>{file} lässt sich nicht anlegen: {system}.</translation>
    </message>
    <message>
        <source>Cannot write {file}: {system}.</source>
        <translation>{file} lässt sich nicht schreiben: {system}.</translation>
    </message>
    <message>
        <source>Not enough space in {file}: {size} needed, {sizeLimit} free.</source>
        <translation>Nicht genug Platz in {file}: {size} benötigt, {sizeLimit} frei.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Unpacking needs {size} of memory; the limit is {sizeLimit}.</source>
        <translation>Das Entpacken braucht {size} Arbeitsspeicher; die Grenze liegt bei {sizeLimit}.</translation>
    </message>
    <message>
        <source>Unknown encoding: {text}.</source>
        <translation>Unbekannte Kodierung: {text}.</translation>
    </message>
    <message>
        <source>{file} is not a RAR archive.</source>
        <translation>{file} ist kein RAR-Archiv.</translation>
    </message>
    <message>
        <source>{file} is empty, not a RAR archive.</source>
        <translation>{file} ist leer und kein RAR-Archiv.</translation>
    </message>
    <message>
        <source>{file} holds only zeros where a RAR archive would begin. Its download may not have finished.</source>
        <translation>{file} enthält nur Nullen, wo ein RAR-Archiv beginnen würde. Vielleicht wurde der Download nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>{file} is a saved web page, not a RAR archive. Try the download again.</source>
        <translation>{file} ist eine gespeicherte Webseite und kein RAR-Archiv. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
        <source>{file} is in {text} format, not a RAR archive.</source>
        <translation>{file} hat das Format {text} und ist kein RAR-Archiv.</translation>
    </message>
    <message>
        <source>{file} is a recovery volume. Open one of the .rar volumes of its set.</source>
        <translation>{file} ist ein Wiederherstellungsteil. Öffnen Sie eines der zugehörigen .rar-Teilarchive.</translation>
    </message>
    <message>
        <source>Nothing in the archive matches {text}.</source>
        <translation>Nichts im Archiv passt zu {text}.</translation>
    </message>
    <message>
        <source>{file} is in a RAR format newer than this program reads.</source>
        <translation>{file} hat ein neueres RAR-Format, als dieses Programm lesen kann.</translation>
    </message>
    <message>
        <source>The compression method is unknown (version {number}).</source>
        <translation>Das Kompressionsverfahren ist unbekannt (Version {number}).</translation>
    </message>
    <message>
        <source>The encryption method is unknown.</source>
        <translation>Das Verschlüsselungsverfahren ist unbekannt.</translation>
    </message>
    <message>
        <source>The data needs a filter program that RAR itself never writes.</source>
        <translation>Die Daten brauchen ein Filterprogramm, das RAR selbst nie schreibt.</translation>
    </message>
    <message>
        <source>This kind of link is unknown.</source>
        <translation>Diese Art von Verknüpfung ist unbekannt.</translation>
    </message>
    <message>
        <source>The dictionary of {size} is beyond the limit of {sizeLimit}.</source>
        <translation>Das Wörterbuch von {size} überschreitet die Grenze von {sizeLimit}.</translation>
    </message>
    <message>
        <source>The key takes 2^{number} rounds to derive; the limit is 2^{limit}.</source>
        <translation>Der Schlüssel braucht 2^{number} Ableitungsrunden; die Grenze liegt bei 2^{limit}.</translation>
    </message>
    <message>
        <source>A comment was left out: comments are limited to {sizeLimit}.</source>
        <translation>Ein Kommentar wurde ausgelassen: Kommentare sind auf {sizeLimit} begrenzt.</translation>
    </message>
    <message>
        <source>The path is longer than the limit of {limit} bytes.</source>
        <translation>Der Pfad ist länger als die Grenze von {limit} Bytes.</translation>
    </message>
    <message>
        <source>The path is deeper than the limit of {limit} folders.</source>
        <translation>Der Pfad ist tiefer als die Grenze von {limit} Ordnern.</translation>
    </message>
    <message>
        <source>The archive has more entries than the limit of {limit}.</source>
        <translation>Das Archiv hat mehr Einträge als die Grenze von {limit}.</translation>
    </message>
    <message>
        <source>The archive has more folders than the limit of {limit}.</source>
        <translation>Das Archiv hat mehr Ordner als die Grenze von {limit}.</translation>
    </message>
    <message>
        <source>The archive has more volumes than the limit of {limit}.</source>
        <translation>Das Archiv hat mehr Teilarchive als die Grenze von {limit}.</translation>
    </message>
    <message>
        <source>{file} is cut short: it ends at byte {number}.</source>
        <translation>{file} ist abgeschnitten: Die Datei endet bei Byte {number}.</translation>
    </message>
    <message>
        <source>{file} has a damaged header at byte {number}. Entries may be missing.</source>
        <translation>{file} hat beschädigte Kopfdaten bei Byte {number}. Es können Einträge fehlen.</translation>
    </message>
    <message>
        <source>Reading stopped after {limit} problems.</source>
        <translation>Das Lesen wurde nach {limit} Problemen beendet.</translation>
    </message>
    <message>
        <source>A comment in {file} is damaged.</source>
        <translation>Ein Kommentar in {file} ist beschädigt.</translation>
    </message>
    <message>
        <source>The data in {file} is damaged.</source>
        <translation>Die Daten in {file} sind beschädigt.</translation>
    </message>
    <message>
        <source>The data is damaged: a block header is invalid.</source>
        <translation>Die Daten sind beschädigt: Ein Blockkopf ist ungültig.</translation>
    </message>
    <message>
        <source>The data is damaged: it holds an invalid code.</source>
        <translation>Die Daten sind beschädigt: Sie enthalten einen ungültigen Code.</translation>
    </message>
    <message>
        <source>The data is damaged: a filter is invalid or too large.</source>
        <translation>Die Daten sind beschädigt: Ein Filter ist ungültig oder zu groß.</translation>
    </message>
    <message>
        <source>The data is damaged: it ends too early.</source>
        <translation>Die Daten sind beschädigt: Sie enden zu früh.</translation>
    </message>
    <message>
        <source>The data is damaged: it is longer than its stated size.</source>
        <translation>Die Daten sind beschädigt: Sie sind länger als angegeben.</translation>
    </message>
    <message>
        <source>The checksum does not match: stored {expected}, computed {text}.</source>
        <translation>Die Prüfsumme stimmt nicht: gespeichert {expected}, berechnet {text}.</translation>
    </message>
    <message>
        <source>It depends on damaged data before it, and has no checksum of its own.</source>
        <translation>Der Eintrag hängt von beschädigten Daten davor ab und hat keine eigene Prüfsumme.</translation>
    </message>
    <message>
        <source>It refers to {text}, which is no earlier file of the archive.</source>
        <translation>Der Eintrag verweist auf {text}, aber das ist keine frühere Datei des Archivs.</translation>
    </message>
    <message>
        <source>The volume {file} is missing.</source>
        <translation>Das Teilarchiv {file} fehlt.</translation>
    </message>
    <message>
        <source>{file} is not volume {number} of this archive.</source>
        <translation>{file} ist nicht Teil {number} dieses Archivs.</translation>
    </message>
    <message>
        <source>A password is needed.</source>
        <translation>Ein Passwort wird benötigt.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Das Passwort ist falsch.</translation>
    </message>
    <message>
        <source>The password is wrong, or the data is damaged.</source>
        <translation>Das Passwort ist falsch, oder die Daten sind beschädigt.</translation>
    </message>
    <message>
        <source>The data is damaged, or this entry has a different password.</source>
        <translation>Die Daten sind beschädigt, oder dieser Eintrag hat ein anderes Passwort.</translation>
    </message>
    <message>
        <source>Skipped: a file of this name exists.</source>
        <translation>Übersprungen: Eine Datei dieses Namens existiert.</translation>
    </message>
    <message>
        <source>Saved as {text}.</source>
        <translation>Gespeichert als {text}.</translation>
    </message>
    <message>
        <source>Skipped: the link to {text} may lead outside the destination.</source>
        <translation>Übersprungen: Die Verknüpfung zu {text} könnte aus dem Zielordner hinausführen.</translation>
    </message>
    <message>
        <source>The damaged file was kept as {text}.</source>
        <translation>Die beschädigte Datei wurde als {text} behalten.</translation>
    </message>
    <message>
        <source>The owner could not be restored: {system}.</source>
        <translation>Der Eigentümer ließ sich nicht wiederherstellen: {system}.</translation>
    </message>
    <message>
        <source>{file} has no usable recovery record or recovery volumes.</source>
        <translation>{file} hat weder einen brauchbaren Wiederherstellungsblock noch Wiederherstellungsteile.</translation>
    </message>
    <message>
        <source>The recovery data in {file} is damaged.</source>
        <translation>Die Wiederherstellungsdaten in {file} sind beschädigt.</translation>
    </message>
    <message>
        <source>{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.</source>
        <translation>{file} ist zu stark beschädigt. Beschädigte Blöcke: {number}; reparierbar: {limit}.</translation>
    </message>
    <message>
        <source>Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.</source>
        <translation>Zu viele Teilarchive sind verloren. Fehlend oder beschädigt: {number}; brauchbare Wiederherstellungsteile: {limit}.</translation>
    </message>
    <message>
        <source>The repaired copy still has damage.</source>
        <translation>Die reparierte Kopie ist noch beschädigt.</translation>
    </message>
    <message>
        <source>The repaired copy matches its recovery data, but not all of its entries could be tested.</source>
        <translation>Die reparierte Kopie passt zu ihren Wiederherstellungsdaten, aber nicht alle Einträge ließen sich prüfen.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Symbolic link</source>
        <translation>Symbolischer Link</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Abzweigung</translation>
    </message>
    <message>
        <source>Hard link</source>
        <translation>Harter Link</translation>
    </message>
    <message>
        <source>Copy of a file</source>
        <translation>Kopie einer Datei</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Unkomprimiert</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Am schnellsten</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Am besten</translation>
    </message>
    <message>
        <source>Everything tested is intact.</source>
        <translation>Alles Geprüfte ist intakt.</translation>
    </message>
    <message>
        <source>No damage was found, but some files have no checksum.</source>
        <translation>Es wurde kein Schaden gefunden, aber einige Dateien haben keine Prüfsumme.</translation>
    </message>
    <message>
        <source>Not everything could be tested.</source>
        <translation>Nicht alles ließ sich prüfen.</translation>
    </message>
    <message>
        <source>Some files could not be tested without the right password.</source>
        <translation>Einige Dateien ließen sich ohne das richtige Passwort nicht prüfen.</translation>
    </message>
    <message>
        <source>The archive is incomplete.</source>
        <translation>Das Archiv ist unvollständig.</translation>
    </message>
    <message>
        <source>The archive is damaged.</source>
        <translation>Das Archiv ist beschädigt.</translation>
    </message>
    <message>
        <source>There is no recovery data.</source>
        <translation>Es gibt keine Wiederherstellungsdaten.</translation>
    </message>
    <message>
        <source>The recovery data is enough to repair it.</source>
        <translation>Die Wiederherstellungsdaten reichen für eine Reparatur.</translation>
    </message>
    <message>
        <source>The recovery data is not enough to repair all of it.</source>
        <translation>Die Wiederherstellungsdaten reichen nicht, um alles zu reparieren.</translation>
    </message>
    <message>
        <source>Recovery data is present and intact.</source>
        <translation>Wiederherstellungsdaten sind vorhanden und intakt.</translation>
    </message>
    <message>
        <source>Recovery data is present, but damaged.</source>
        <translation>Wiederherstellungsdaten sind vorhanden, aber beschädigt.</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>Intakt</translation>
    </message>
    <message>
        <source>No checksum stored</source>
        <translation>Keine Prüfsumme gespeichert</translation>
    </message>
    <message>
        <source>Checksum mismatch</source>
        <translation>Falsche Prüfsumme</translation>
    </message>
    <message>
        <source>Damaged data</source>
        <translation>Beschädigte Daten</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Falsches Passwort</translation>
    </message>
    <message>
        <source>Missing volume</source>
        <translation>Fehlendes Teilarchiv</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Benötigte Version</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verknüpfungen</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>Gepackte Größe</translation>
    </message>
    <message>
        <source>Size on disk</source>
        <translation>Größe auf dem Datenträger</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Teilarchive</translation>
    </message>
    <message>
        <source>Missing volumes</source>
        <translation>Fehlende Teilarchive</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Solide</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Schreibgeschützt</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>Wörterbuch</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Ursprungssystem</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>Encrypted names</source>
        <translation>Verschlüsselte Namen</translation>
    </message>
    <message>
        <source>Recovery record</source>
        <translation>Wiederherstellungsblock</translation>
    </message>
    <message>
        <source>Recovery record size</source>
        <translation>Größe des Wiederherstellungsblocks</translation>
    </message>
    <message>
        <source>Quick-open record</source>
        <translation>Daten für schnelles Öffnen</translation>
    </message>
    <message>
        <source>Signed (not verified)</source>
        <translation>Signiert (nicht geprüft)</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>Selbstentpacker</translation>
    </message>
    <message>
        <source>Name encoding</source>
        <translation>Kodierung der Namen</translation>
    </message>
    <message>
        <source>Original name</source>
        <translation>Ursprünglicher Name</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Vereinfachtes Chinesisch</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Traditionelles Chinesisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.</source>
        <translation>Die Schlüssel von {file} und den Teilen davor brauchen zur Ableitung mehr als 2^{limit} Runden.</translation>
    </message>
    <message>
        <source>The file system did not keep the date of {file}. Items with a wrong date: {number}.</source>
        <translation>Das Dateisystem hat das Datum von {file} nicht übernommen. Elemente mit falschem Datum: {number}.</translation>
    </message>
    <message>
        <source>The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.</source>
        <translation>Die Datei ist {size} groß, aber {file} liegt auf einem FAT-Datenträger, der nur Dateien unter 4 GiB aufnimmt.</translation>
    </message>
    <message>
        <source>The archive has other volumes, but a pipe carries only one. Open it as a file.</source>
        <translation>Das Archiv hat weitere Teilarchive, aber eine Pipe überträgt nur eines. Öffnen Sie es als Datei.</translation>
    </message>
    <message>
        <source>The recovery data shows damage in {file}.</source>
        <translation>Die Wiederherstellungsdaten zeigen einen Schaden in {file}.</translation>
    </message>
    <message>
        <source>No checksum confirms which of these is volume {number}, if any: {text}. To use one, rename it to {file}.</source>
        <translation>Keine Prüfsumme bestätigt, ob eine dieser Dateien Teil {number} ist: {text}. Um eine zu verwenden, benennen Sie sie in {file} um.</translation>
    </message>
    <message>
        <source>{file} was used as volume {number}.</source>
        <translation>{file} wurde als Teil {number} verwendet.</translation>
    </message>
    <message>
        <source>Cannot mount: {file}: {system}.</source>
        <translation>Einhängen nicht möglich: {file}: {system}.</translation>
    </message>
    <message>
        <source>The text {text} was not found.</source>
        <translation>Der Text {text} wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>This needs the library {text}, which could not be loaded.</source>
        <translation>Dafür wird die Bibliothek {text} benötigt, die nicht geladen werden konnte.</translation>
    </message>
    <message>
        <source>{text} is no longer as it was extracted.</source>
        <translation>{text} ist nicht mehr so, wie es entpackt wurde.</translation>
    </message>
    <message>
        <source>Not all of it was extracted.</source>
        <translation>Es wurde nicht alles entpackt.</translation>
    </message>
    <message>
        <source>{text} has no checksum to verify it by.</source>
        <translation>{text} hat keine Prüfsumme, mit der es geprüft werden könnte.</translation>
    </message>
    <message>
        <source>It holds NTFS streams or extended attributes, which are not extracted.</source>
        <translation>Es enthält NTFS-Datenströme oder erweiterte Attribute, die nicht entpackt werden.</translation>
    </message>
    <message>
        <source>{file} holds {size} of other data, which is not extracted.</source>
        <translation>{file} enthält {size} anderer Daten, die nicht entpackt werden.</translation>
    </message>
    <message>
        <source>{file} is also needed by {text}.</source>
        <translation>{file} wird auch von {text} benötigt.</translation>
    </message>
    <message>
        <source>{file} has been changed or moved since it was read.</source>
        <translation>{file} wurde seit dem Lesen geändert oder verschoben.</translation>
    </message>
    <message>
        <source>{file} is in use by a window, a task or another program.</source>
        <translation>{file} wird von einem Fenster, einer Aufgabe oder einem anderen Programm verwendet.</translation>
    </message>
    <message>
        <source>{file} could not be moved to the trash: {text}</source>
        <translation>{file} konnte nicht in den Papierkorb verschoben werden: {text}</translation>
    </message>
    <message>
        <source>Only some of its files could be moved to the trash. Restore {text} from there.</source>
        <translation>Nur einige seiner Dateien konnten in den Papierkorb verschoben werden. Stellen Sie {text} von dort wieder her.</translation>
    </message>
    <message>
        <source>Other data in front</source>
        <translation>Andere Daten davor</translation>
    </message>
    <message>
        <source>Other data behind</source>
        <translation>Andere Daten dahinter</translation>
    </message>
    <message>
        <source>Unknown blocks</source>
        <translation>Unbekannte Blöcke</translation>
    </message>
    <message>
        <source>Alternate streams</source>
        <translation>Alternative Datenströme</translation>
    </message>
    <message>
        <source>It is an archive of type {text}. Only RAR archives are searched inside.</source>
        <translation>Es ist ein {text}-Archiv. Nur RAR-Archive werden durchsucht.</translation>
    </message>
    <message>
        <source>It is an archive more than {limit} archives deep, and was not searched inside.</source>
        <translation>Es ist ein Archiv, das mehr als {limit} Archive tief liegt, und wurde nicht durchsucht.</translation>
    </message>
    <message>
        <source>It is an archive beyond the limit of {sizeLimit}, and was not searched inside.</source>
        <translation>Es ist ein Archiv über der Grenze von {sizeLimit} und wurde nicht durchsucht.</translation>
    </message>
    <message>
        <source>The quick-open record of {file} disagrees with its real headers. The real headers were used.</source>
        <translation>Der Schnellöffnungs-Index von {file} widerspricht den echten Kopfdaten. Die echten Kopfdaten wurden verwendet.</translation>
    </message>
    <message>
        <source>This is not the file that the quick-open record of {file} lists.</source>
        <translation>Dies ist nicht die Datei, die der Schnellöffnungs-Index von {file} nennt.</translation>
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
        <translation>%1 entpacken</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>Aus&amp;wahl</translation>
    </message>
    <message>
        <source>Keep &amp;paths</source>
        <translation>&amp;Pfade beibehalten</translation>
    </message>
    <message>
        <source>Keep da&amp;maged files</source>
        <translation>&amp;Beschädigte Dateien behalten</translation>
    </message>
    <message>
        <source>&amp;All files</source>
        <translation>A&amp;lle Dateien</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Nachfragen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>&amp;Destination:</source>
        <translation>&amp;Ziel:</translation>
    </message>
    <message>
        <source>Extract:</source>
        <translation>Entpacken:</translation>
    </message>
    <message>
        <source>&amp;If a file exists:</source>
        <translation>&amp;Falls eine Datei existiert:</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Entpacken</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen …</translation>
    </message>
    <message>
        <source>Open an Archive</source>
        <translation>Archiv öffnen</translation>
    </message>
    <message>
        <source>RAR archives</source>
        <translation>RAR-Archive</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>Teilarchiv %1</translation>
    </message>
    <message>
        <source>Opens, tests, extracts and repairs RAR archives.</source>
        <translation>Öffnet, prüft, entpackt und repariert RAR-Archive.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Languages other than English are machine-translated.</source>
        <translation>Freie Software unter der MIT-Lizenz. Andere Sprachen als Englisch sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Integrity Report</source>
        <translation>Prüfbericht</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Show &amp;problems only</source>
        <translation>Nur &amp;Probleme zeigen</translation>
    </message>
    <message>
        <source>&amp;Repair…</source>
        <translation>&amp;Reparieren …</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>&amp;Save As</source>
        <translation>Speichern &amp;als</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>Der Bericht wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>Über&amp;springen</translation>
    </message>
    <message>
        <source>Enter the password for %1</source>
        <translation>Geben Sie das Passwort für %1 ein</translation>
    </message>
    <message>
        <source>Show Password</source>
        <translation>Passwort zeigen</translation>
    </message>
    <message>
        <source>The list of its files is encrypted.</source>
        <translation>Die Dateiliste ist verschlüsselt.</translation>
    </message>
    <message>
        <source>%1 is encrypted.</source>
        <translation>%1 ist verschlüsselt.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>noch %Ln Sekunde</numerusform>
            <numerusform>noch %Ln Sekunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>noch %Ln Minute</numerusform>
            <numerusform>noch %Ln Minuten</numerusform>
        </translation>
    </message>
    <message>
        <source>Overall progress</source>
        <translation>Gesamtfortschritt</translation>
    </message>
    <message>
        <source>Current file</source>
        <translation>Aktuelle Datei</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>An&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>angehalten</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>File Exists</source>
        <translation>Datei existiert</translation>
    </message>
    <message>
        <source>%1 already exists</source>
        <translation>%1 existiert bereits</translation>
    </message>
    <message>
        <source>%1 (newer)</source>
        <translation>%1 (neuer)</translation>
    </message>
    <message>
        <source>On disk</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>Im Archiv</translation>
    </message>
    <message>
        <source>&amp;Apply to all</source>
        <translation>Für a&amp;lle übernehmen</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>&amp;Beide behalten</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>S&amp;uchen …</translation>
    </message>
    <message>
        <source>Large Dictionary</source>
        <translation>Großes Wörterbuch</translation>
    </message>
    <message>
        <source>Unpacking needs %1 of memory</source>
        <translation>Das Entpacken braucht %1 Arbeitsspeicher</translation>
    </message>
    <message>
        <source>That is more than the usual limit of %1. The computer may become slow or run out of memory.</source>
        <translation>Das ist mehr als die übliche Grenze von %1. Der Rechner kann langsam werden, oder der Speicher kann ausgehen.</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>&amp;Fortfahren</translation>
    </message>
    <message>
        <source>Repair %1</source>
        <translation>%1 reparieren</translation>
    </message>
    <message>
        <source>A repaired copy is written to another folder. The original stays as it is.</source>
        <translation>Eine reparierte Kopie wird in einen anderen Ordner geschrieben. Das Original bleibt unverändert.</translation>
    </message>
    <message>
        <source>%1 (repaired)</source>
        <comment>name of a folder</comment>
        <translation>%1 (repariert)</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparieren</translation>
    </message>
    <message>
        <source>Show in &amp;Folder</source>
        <translation>Im &amp;Ordner zeigen</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>%1 could not be opened</source>
        <translation>%1 ließ sich nicht öffnen</translation>
    </message>
    <message>
        <source>Extracting %1</source>
        <translation>%1 wird entpackt</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>%1 wird geprüft</translation>
    </message>
    <message>
        <source>Repairing %1</source>
        <translation>%1 wird repariert</translation>
    </message>
    <message>
        <source>The archive was repaired in part</source>
        <translation>Das Archiv wurde teilweise repariert</translation>
    </message>
    <message>
        <source>The archive was repaired</source>
        <translation>Das Archiv wurde repariert</translation>
    </message>
    <message>
        <source>The archive could not be repaired</source>
        <translation>Das Archiv ließ sich nicht reparieren</translation>
    </message>
    <message>
        <source>&amp;Open the Copy</source>
        <translation>&amp;Kopie öffnen</translation>
    </message>
    <message>
        <source>Extracted to %1</source>
        <translation>Entpackt nach %1</translation>
    </message>
    <message>
        <source>Files can only be dropped into folders on this computer.</source>
        <translation>Dateien lassen sich nur in Ordnern auf diesem Rechner ablegen.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these need a password or have a problem.</source>
        <translation>Dieses Programm nimmt Dateien nur an, wenn sie sofort bereitstehen; diese brauchen ein Passwort oder haben ein Problem.</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these were still being unpacked.</source>
        <translation>Dieses Programm nimmt Dateien nur an, wenn sie sofort bereitstehen; diese wurden noch entpackt.</translation>
    </message>
    <message>
        <source>%1 is a program or a script</source>
        <translation>%1 ist ein Programm oder ein Skript</translation>
    </message>
    <message>
        <source>Opening it may run it. Do that only if you trust where the archive came from.</source>
        <translation>Beim Öffnen wird es womöglich ausgeführt. Tun Sie das nur, wenn Sie der Herkunft des Archivs vertrauen.</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>&amp;Trotzdem öffnen</translation>
    </message>
    <message>
        <source>The archive has no entry for this folder, only for what is in it.</source>
        <translation>Das Archiv hat keinen Eintrag für diesen Ordner, nur für seinen Inhalt.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Gepackt</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Eigentümer</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>Ursprungssystem</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>Benötigte Version</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>Verschlüsselt</translation>
    </message>
    <message>
        <source>Split over volumes</source>
        <translation>Auf Teilarchive verteilt</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln Ordner</numerusform>
            <numerusform>%Ln Ordner</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>files and folders</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Enter Password…</source>
        <translation>Passwort eingeben …</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Binärdaten</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>erste %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Extract &amp;Here</source>
        <translation>&amp;Hier entpacken</translation>
    </message>
    <message>
        <source>&amp;Extract To…</source>
        <translation>&amp;Entpacken nach …</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>Co&amp;mment</source>
        <translation>&amp;Kommentar</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>E&amp;igenschaften</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Open File</source>
        <translation>Datei ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;Side Panel</source>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>&amp;About Rarebit</source>
        <translation>Ü&amp;ber Rarebit</translation>
    </message>
    <message>
        <source>Part of a name, or a pattern such as *.jpg</source>
        <translation>Teil eines Namens oder ein Muster wie *.jpg</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>&amp;Archiv</translation>
    </message>
    <message>
        <source>Open Rece&amp;nt</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>S&amp;palten</translation>
    </message>
    <message>
        <source>Name &amp;Encoding</source>
        <translation>&amp;Kodierung der Namen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Contents of the archive</source>
        <translation>Inhalt des Archivs</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nichts passt zur Suche.</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>Das Archiv ist leer.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Copied. Paste into a file manager before you quit Rarebit.</source>
        <translation>Kopiert. Fügen Sie die Dateien in einem Dateimanager ein, bevor Sie Rarebit beenden.</translation>
    </message>
    <message>
        <source>The drop did not work.</source>
        <translation>Das Ablegen hat nicht geklappt.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen …</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Ausgewählt: %1</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Treffer: %1</translation>
    </message>
    <message>
        <source>There was nothing to extract.</source>
        <translation>Es gab nichts zu entpacken.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>The language applies to new windows.</source>
        <translation>Die Sprache gilt für neue Fenster.</translation>
    </message>
    <message>
        <source>Open RAR archives with Rarebit from now on?</source>
        <translation>RAR-Archive künftig mit Rarebit öffnen?</translation>
    </message>
    <message>
        <source>Make It the Default</source>
        <translation>Als Standard festlegen</translation>
    </message>
    <message>
        <source>Rarebit now opens RAR archives.</source>
        <translation>Rarebit öffnet jetzt RAR-Archive.</translation>
    </message>
    <message>
        <source>The default could not be changed.</source>
        <translation>Der Standard ließ sich nicht ändern.</translation>
    </message>
    <message>
        <source>Stop and close?</source>
        <translation>Abbrechen und schließen?</translation>
    </message>
    <message>
        <source>Work is still going on. Files that are complete will stay.</source>
        <translation>Die Arbeit läuft noch. Fertige Dateien bleiben erhalten.</translation>
    </message>
    <message>
        <source>&amp;Stop and Close</source>
        <translation>&amp;Stoppen und schließen</translation>
    </message>
    <message>
        <source>Accessed</source>
        <translation>Letzter Zugriff</translation>
    </message>
    <message>
        <source>NTFS stream</source>
        <translation>NTFS-Datenstrom</translation>
    </message>
    <message>
        <source>Recent archives</source>
        <translation>Zuletzt geöffnete Archive</translation>
    </message>
    <message>
        <source>Drop a RAR archive here</source>
        <translation>Legen Sie hier ein RAR-Archiv ab</translation>
    </message>
    <message>
        <source>Extract beside each archive, and exit.</source>
        <translation>Neben jedes Archiv entpacken und beenden.</translation>
    </message>
    <message>
        <source>Ask where to extract, and exit.</source>
        <translation>Nach dem Ziel fragen, entpacken und beenden.</translation>
    </message>
    <message>
        <source>Show each archive&apos;s integrity report, and exit.</source>
        <translation>Den Prüfbericht jedes Archivs zeigen und beenden.</translation>
    </message>
    <message>
        <source>Give one of these options, and at least one archive.</source>
        <translation>Geben Sie eine dieser Optionen und mindestens ein Archiv an.</translation>
    </message>
    <message>
        <source>The program xdg-open is not installed.</source>
        <translation>Das Programm xdg-open ist nicht installiert.</translation>
    </message>
    <message>
        <source>No program is set up for this type, or the program failed to start.</source>
        <translation>Für diesen Typ ist kein Programm eingerichtet, oder das Programm ließ sich nicht starten.</translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>%Ln Archiv entpacken</numerusform>
            <numerusform>%Ln Archive entpacken</numerusform>
        </translation>
    </message>
    <message>
        <source>Move the archive to the &amp;trash</source>
        <translation>Archiv in den Papier&amp;korb verschieben</translation>
    </message>
    <message>
        <source>Move the archives to the &amp;trash</source>
        <translation>Archive in den Papier&amp;korb verschieben</translation>
    </message>
    <message>
        <source>Each into a &amp;folder named after it</source>
        <translation>Jedes in einen &amp;Ordner mit seinem Namen</translation>
    </message>
    <message>
        <source>With all its volumes, and only if every file was extracted and verified</source>
        <translation>Mit allen Teilarchiven, und nur wenn jede Datei entpackt und geprüft wurde</translation>
    </message>
    <message>
        <source>The files go to %1</source>
        <translation>Die Dateien kommen nach %1</translation>
    </message>
    <message>
        <source>&amp;Extract Selection</source>
        <translation>Auswahl &amp;entpacken</translation>
    </message>
    <message>
        <source>&amp;Extract All</source>
        <translation>Alles &amp;entpacken</translation>
    </message>
    <message>
        <source>Into a &amp;folder named after the archive</source>
        <translation>In einen &amp;Ordner mit dem Namen des Archivs</translation>
    </message>
    <message>
        <source>&amp;Open the folder</source>
        <translation>Ordner ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Close the &amp;window</source>
        <translation>Fenster sch&amp;ließen</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>Danach:</translation>
    </message>
    <message>
        <source>Locate the Missing Volume</source>
        <translation>Fehlendes Teilarchiv suchen</translation>
    </message>
    <message>
        <source>That is Rarebit&apos;s temporary folder. What is in it is removed when you quit.</source>
        <translation>Das ist der temporäre Ordner von Rarebit. Sein Inhalt wird beim Beenden gelöscht.</translation>
    </message>
    <message>
        <source>&amp;Open with %1</source>
        <translation>Mit %1 ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Remember this password</source>
        <translation>Dieses Passwort &amp;merken</translation>
    </message>
    <message>
        <source>Keeps it in the desktop&apos;s keyring. Preferences lists what is remembered.</source>
        <translation>Speichert es im Schlüsselbund des Desktops. Die Einstellungen zeigen, was gemerkt ist.</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Extract To starts with these choices</source>
        <translation>Vorgaben für „Entpacken nach“</translation>
    </message>
    <message>
        <source>Remembered passwords</source>
        <translation>Gemerkte Passwörter</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>&amp;Vergessen</translation>
    </message>
    <message>
        <source>The keyring could not be used: %1</source>
        <translation>Der Schlüsselbund konnte nicht verwendet werden: %1</translation>
    </message>
    <message>
        <source>Each is listed by the archive that it was entered for, and is tried on all.</source>
        <translation>Jedes steht unter dem Archiv, für das es eingegeben wurde, und wird bei allen versucht.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>%Ln Teilarchiv fehlt: %1.</numerusform>
            <numerusform>%Ln Teilarchive fehlen, darunter %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln Element wurde unter anderem Namen gespeichert.</numerusform>
            <numerusform>%Ln Elemente wurden unter anderem Namen gespeichert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>%Ln Datei ist beschädigt.</numerusform>
            <numerusform>%Ln Dateien sind beschädigt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged. Some files may be missing from its list.</source>
        <translation>%1 ist beschädigt. In der Liste können Dateien fehlen.</translation>
    </message>
    <message>
        <source>%1 is cut short. Its download may not have finished.</source>
        <translation>%1 ist abgeschnitten. Vielleicht ist der Download nicht fertig.</translation>
    </message>
    <message>
        <source>Its download may not have finished.</source>
        <translation>Vielleicht ist der Download nicht fertig.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>%Ln Datei wurde übersprungen, da sie schon existiert.</numerusform>
            <numerusform>%Ln Dateien wurden übersprungen, da sie schon existieren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>%Ln Verknüpfung wurde übersprungen, da sie aus dem Ziel hinausführen kann.</numerusform>
            <numerusform>%Ln Verknüpfungen wurden übersprungen, da sie aus dem Ziel hinausführen können.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>%Ln beschädigte Datei wurde behalten, soweit sie lesbar war.</numerusform>
            <numerusform>%Ln beschädigte Dateien wurden behalten, soweit sie lesbar waren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 und %Ln weitere</numerusform>
            <numerusform>%1 und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep the Damaged Files</source>
        <translation>Beschädigte Dateien &amp;behalten</translation>
    </message>
    <message>
        <source>Try Another &amp;Password…</source>
        <translation>Anderes &amp;Passwort versuchen…</translation>
    </message>
    <message>
        <source>Choose &amp;Another Folder…</source>
        <translation>&amp;Anderen Ordner wählen…</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>Er&amp;neut versuchen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>noch %Ln weiteres</numerusform>
            <numerusform>noch %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Links among the files</source>
        <translation>Davon Verknüpfungen</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archiv</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Schutz</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Als intakt befunden: %1 von %Ln Archiv</numerusform>
            <numerusform>Als intakt befunden: %1 von %Ln Archiven</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>Bei %Ln Archiv gab es Probleme</numerusform>
            <numerusform>Bei allen %Ln Archiven gab es Probleme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>%Ln Archiv wurde entpackt</numerusform>
            <numerusform>%Ln Archive wurden entpackt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Vollständig entpackt: %1 von %Ln Archiv</numerusform>
            <numerusform>Vollständig entpackt: %1 von %Ln Archiven</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>&amp;Details…</translation>
    </message>
    <message>
        <source>Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can still be extracted.</source>
        <translation>Rarebit macht weiter, sobald es in %1 ankommt. Wenn Sie es überspringen, lassen sich alle vollständigen Dateien trotzdem entpacken.</translation>
    </message>
    <message>
        <source>Holds damaged files</source>
        <translation>Enthält beschädigte Dateien</translation>
    </message>
    <message>
        <source>Holds files that could not be tested</source>
        <translation>Enthält Dateien, die nicht geprüft werden konnten</translation>
    </message>
    <message>
        <source>Choose another folder for %1</source>
        <translation>Anderen Ordner für %1 wählen</translation>
    </message>
    <message>
        <source>No file was extracted</source>
        <translation>Keine Datei wurde entpackt</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>%1 von %Ln Datei entpackt</numerusform>
            <numerusform>%1 von %Ln Dateien entpackt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>%Ln Datei wurde entpackt, aber es kann weitere geben</numerusform>
            <numerusform>%Ln Dateien wurden entpackt, aber es kann weitere geben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>%Ln Datei wurde entpackt</numerusform>
            <numerusform>%Ln Dateien wurden entpackt</numerusform>
        </translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>Ziel: %1</translation>
    </message>
    <message>
        <source>The archive was moved to the trash.</source>
        <translation>Das Archiv wurde in den Papierkorb verschoben.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>%Ln beschädigter Block wurde repariert.</numerusform>
            <numerusform>%Ln beschädigte Blöcke wurden repariert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>%Ln Teilarchiv wurde wiederhergestellt.</numerusform>
            <numerusform>%Ln Teilarchive wurden wiederhergestellt.</numerusform>
        </translation>
    </message>
    <message>
        <source>There was nothing to repair</source>
        <translation>Es gab nichts zu reparieren</translation>
    </message>
    <message>
        <source>The copy is in %1.</source>
        <translation>Die Kopie liegt in %1.</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>%1 konnte nicht gelesen werden</translation>
    </message>
    <message>
        <source>That address has no path on this computer. Open the share in your file manager first, or copy the archive here.</source>
        <translation>Diese Adresse hat auf diesem Computer keinen Pfad. Öffnen Sie die Freigabe zuerst im Dateimanager, oder kopieren Sie das Archiv hierher.</translation>
    </message>
    <message>
        <source>The password was not remembered</source>
        <translation>Das Passwort wurde nicht gemerkt</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>Als intakt befunden: %1 von %Ln Datei.</numerusform>
            <numerusform>Als intakt befunden: %1 von %Ln Dateien.</numerusform>
        </translation>
    </message>
    <message>
        <source>Extract All &amp;Here</source>
        <translation>Alles &amp;hier entpacken</translation>
    </message>
    <message>
        <source>&amp;Extract Selection To…</source>
        <translation>Auswahl &amp;entpacken nach…</translation>
    </message>
    <message>
        <source>&amp;Test All</source>
        <translation>Alles &amp;prüfen</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>Pre&amp;ferences</source>
        <translation>Eins&amp;tellungen</translation>
    </message>
    <message>
        <source>This is the archive as it was earlier.</source>
        <translation>Dies ist der frühere Stand des Archivs.</translation>
    </message>
    <message>
        <source>The archive is still being written. Its files appear as they arrive.</source>
        <translation>Das Archiv wird noch geschrieben. Seine Dateien erscheinen, sobald sie ankommen.</translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>Was soll mit %Ln Archiv geschehen?</numerusform>
            <numerusform>Was soll mit %Ln Archiven geschehen?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open Each</source>
        <translation>Jedes ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Stop and quit?</source>
        <translation>Abbrechen und beenden?</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>Abbrechen und &amp;beenden</translation>
    </message>
    <message>
        <source>No other installed program opens it either.</source>
        <translation>Auch kein anderes installiertes Programm öffnet die Datei.</translation>
    </message>
    <message>
        <source>Some items were changed or left out</source>
        <translation>Einige Elemente wurden geändert oder ausgelassen</translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>Ein anderes Programm konnte %Ln Datei nicht erhalten</numerusform>
            <numerusform>Ein anderes Programm konnte %Ln Dateien nicht erhalten</numerusform>
        </translation>
    </message>
    <message>
        <source>Any copy that it made is incomplete.</source>
        <translation>Was es davon kopiert hat, ist unvollständig.</translation>
    </message>
    <message>
        <source>Another program is still using files from the archive</source>
        <translation>Ein anderes Programm verwendet noch Dateien aus dem Archiv</translation>
    </message>
    <message>
        <source>Rarebit goes on serving them, and ends by itself when the copy or the film is done.</source>
        <translation>Rarebit stellt sie weiter bereit und beendet sich von selbst, wenn die Kopie oder der Film fertig ist.</translation>
    </message>
    <message>
        <source>&amp;Stop Now</source>
        <translation>Jetzt &amp;beenden</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>&amp;Ausblenden</translation>
    </message>
    <message>
        <source>%1 cannot be shown as a folder</source>
        <translation>%1 lässt sich nicht als Ordner zeigen</translation>
    </message>
    <message>
        <source>Show as &amp;Folder</source>
        <translation>Als Or&amp;dner zeigen</translation>
    </message>
    <message>
        <source>The folder is read-only, and is there until you quit Rarebit.</source>
        <translation>Der Ordner ist schreibgeschützt und bleibt, bis Sie Rarebit beenden.</translation>
    </message>
    <message>
        <source>%1: available</source>
        <translation>%1: verfügbar</translation>
    </message>
    <message>
        <source>%1: not available</source>
        <translation>%1: nicht verfügbar</translation>
    </message>
    <message>
        <source>This image could not be decoded.</source>
        <translation>Dieses Bild ließ sich nicht dekodieren.</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>&amp;Show in Its Folder</source>
        <translation>Im Ordner &amp;anzeigen</translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation>Alle a&amp;ufklappen</translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation>Alle &amp;zuklappen</translation>
    </message>
    <message>
        <source>L&amp;ist</source>
        <translation>&amp;Liste</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>&amp;Vorschaubilder</translation>
    </message>
    <message>
        <source>&amp;All Files, Without Folders</source>
        <translation>&amp;Alle Dateien, ohne Ordner</translation>
    </message>
    <message>
        <source>&amp;View File</source>
        <translation>Datei an&amp;sehen</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft …</translation>
    </message>
    <message>
        <source>The archive holds only folders.</source>
        <translation>Das Archiv enthält nur Ordner.</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>Der Ordner ist leer.</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1-Datei</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Show the Bytes</source>
        <translation>Bytes anzeigen</translation>
    </message>
    <message>
        <source>No installed program opens it.</source>
        <translation>Kein installiertes Programm öffnet diese Datei.</translation>
    </message>
    <message>
        <source>Open with %1</source>
        <translation>Mit %1 öffnen</translation>
    </message>
    <message>
        <source>&amp;Match Case</source>
        <translation>&amp;Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Find in this file</source>
        <translation>In dieser Datei suchen</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Not in this part. Enter searches all.</source>
        <translation>Nicht in diesem Teil. Die Eingabetaste durchsucht alle.</translation>
    </message>
    <message>
        <source>There is no file to show.</source>
        <translation>Es gibt keine Datei zum Anzeigen.</translation>
    </message>
    <message>
        <source>Close the Viewer</source>
        <translation>Betrachter schließen</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>Vorige Datei</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>Nächste Datei</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit the Window</source>
        <translation>Ins Fenster einpassen</translation>
    </message>
    <message>
        <source>Fit the Width</source>
        <translation>An die Breite anpassen</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Originalgröße</translation>
    </message>
    <message>
        <source>Wrap Lines</source>
        <translation>Zeilen umbrechen</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Part of the file</source>
        <translation>Teil der Datei</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Copy Pat&amp;h</source>
        <translation>Pfa&amp;d kopieren</translation>
    </message>
    <message>
        <source>Search &amp;in Contents</source>
        <translation>Im &amp;Inhalt suchen</translation>
    </message>
    <message>
        <source>User &amp;Guide</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>Text to find in the files, literally</source>
        <translation>Text, der wörtlich in den Dateien gesucht wird</translation>
    </message>
    <message>
        <source>Open &amp;With</source>
        <translation>Öffnen &amp;mit</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>&amp;Passwort eingeben …</translation>
    </message>
    <message>
        <source>There are too many entries to expand every folder. All Files lists them.</source>
        <translation>Es sind zu viele Einträge, um jeden Ordner aufzuklappen. „Alle Dateien“ listet sie auf.</translation>
    </message>
    <message>
        <source>The pictures are encrypted.</source>
        <translation>Die Bilder sind verschlüsselt.</translation>
    </message>
    <message>
        <source>In the viewer</source>
        <translation>Im Betrachter</translation>
    </message>
    <message>
        <source>Previous and next file</source>
        <translation>Vorige und nächste Datei</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>Weiterlesen</translation>
    </message>
    <message>
        <source>First and last picture</source>
        <translation>Erstes und letztes Bild</translation>
    </message>
    <message>
        <source>&amp;Another Program</source>
        <translation>&amp;Anderes Programm</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>%Ln Datei konnte nicht durchsucht werden:</numerusform>
            <numerusform>%Ln Dateien konnten nicht durchsucht werden:</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be searched</source>
        <translation>Nicht alles konnte durchsucht werden</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>&amp;Details</translation>
    </message>
    <message>
        <source>The archive was not moved to the trash.</source>
        <translation>Das Archiv wurde nicht in den Papierkorb verschoben.</translation>
    </message>
    <message>
        <source>Never extracted</source>
        <translation>Wird nie entpackt</translation>
    </message>
    <message>
        <source>A repaired copy was made.</source>
        <translation>Eine reparierte Kopie wurde erstellt.</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>Behalten: %1</translation>
    </message>
    <message>
        <source>Moved to the trash</source>
        <translation>In den Papierkorb verschoben</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>Papierkorb</translation>
    </message>
    <message>
        <source>Checking the files of %1</source>
        <translation>Dateien von %1 werden geprüft</translation>
    </message>
    <message>
        <source>The settings could not be saved</source>
        <translation>Die Einstellungen konnten nicht gespeichert werden</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your choices will be forgotten.</source>
        <translation>%1 kann nicht geschrieben werden, daher geht Ihre Auswahl verloren.</translation>
    </message>
</context>
</TS>
