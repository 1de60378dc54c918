<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>%Ln second left</numerusform>
            <numerusform>%Ln seconds left</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>%Ln minute left</numerusform>
            <numerusform>%Ln minutes left</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln folder</numerusform>
            <numerusform>%Ln folders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>Extract %Ln Archive</numerusform>
            <numerusform>Extract %Ln Archives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>%Ln volume is missing: %1.</numerusform>
            <numerusform>%Ln volumes are missing, among them %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln item was saved under another name.</numerusform>
            <numerusform>%Ln items were saved under another name.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>%Ln file is damaged.</numerusform>
            <numerusform>%Ln files are damaged.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>%Ln file was skipped, as it exists.</numerusform>
            <numerusform>%Ln files were skipped, as they exist.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>%Ln link was skipped, as it may lead outside the destination.</numerusform>
            <numerusform>%Ln links were skipped, as they may lead outside the destination.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>%Ln damaged file was kept as far as it could be read.</numerusform>
            <numerusform>%Ln damaged files were kept as far as they could be read.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 and %Ln more</numerusform>
            <numerusform>%1 and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>%Ln more to go</numerusform>
            <numerusform>%Ln more to go</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Found intact: %1 of %Ln archive</numerusform>
            <numerusform>Found intact: %1 of %Ln archives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>There were problems with %Ln archive</numerusform>
            <numerusform>There were problems with all %Ln archives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>%Ln archive was extracted</numerusform>
            <numerusform>%Ln archives were extracted</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>Extracted in full: %1 of %Ln archive</numerusform>
            <numerusform>Extracted in full: %1 of %Ln archives</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>%1 of %Ln file was extracted</numerusform>
            <numerusform>%1 of %Ln files were extracted</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>%Ln file was extracted, but there may be more</numerusform>
            <numerusform>%Ln files were extracted, but there may be more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>%Ln file was extracted</numerusform>
            <numerusform>%Ln files were extracted</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>%Ln damaged block was mended.</numerusform>
            <numerusform>%Ln damaged blocks were mended.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>%Ln volume was rebuilt.</numerusform>
            <numerusform>%Ln volumes were rebuilt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>Found intact: %1 of %Ln file.</numerusform>
            <numerusform>Found intact: %1 of %Ln files.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>What is to be done with %Ln archive?</numerusform>
            <numerusform>What is to be done with %Ln archives?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>Another program could not read %Ln file</numerusform>
            <numerusform>Another program could not read %Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>%Ln file could not be searched:</numerusform>
            <numerusform>%Ln files could not be searched:</numerusform>
        </translation>
    </message>
</context>
</TS>
