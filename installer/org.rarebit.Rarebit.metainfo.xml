<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.rarebit.Rarebit</id>
  <name>Rarebit</name>
  <summary>Open, test, extract and repair RAR archives</summary>
  <summary xml:lang="de">RAR-Archive öffnen, prüfen, entpacken und reparieren</summary>
  <summary xml:lang="es">Abra, compruebe, extraiga y repare archivos RAR</summary>
  <summary xml:lang="pt_BR">Abra, teste, extraia e repare arquivos RAR</summary>
  <summary xml:lang="ru">Открытие, проверка, распаковка и восстановление архивов RAR</summary>
  <summary xml:lang="zh_CN">打开、测试、解压和修复 RAR 压缩包</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Rarebit shows what is in a RAR archive, previews text and images, and lets you drag files out. It reads every
      version from 1.4 to 7, with passwords and volumes, says exactly what is damaged, and repairs archives that carry
      recovery data. It does not create archives.
    </p>
  </description>
  <launchable type="desktop-id">org.rarebit.Rarebit.desktop</launchable>
  <provides>
    <binary>rarebit</binary>
    <binary>rarebit-cli</binary>
    <mediatype>application/vnd.rar</mediatype>
    <mediatype>application/vnd.comicbook-rar</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-20"/>
    <release version="0.1.0" date="2026-12-19"/>
  </releases>
</component>
