<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Core</name>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Cannot open {file}: {system}.</source>
        <translation>无法打开 {file}：{system}。</translation>
    </message>
    <message>
        <source>Cannot read {file}: {system}.</source>
        <translation>无法读取 {file}：{system}。</translation>
    </message>
    <message>
        <source>{file} changed while it was being read.</source>
        <translation>{file} 在读取过程中发生了变化。</translation>
    </message>
    <message>
        <source>Cannot create {file}: {system}.</source>
        <translation>无法创建 {file}：{system}。</translation>
    </message>
    <message>
        <source>Cannot write {file}: {system}.</source>
        <translation>无法写入 {file}：{system}。</translation>
    </message>
    <message>
        <source>Not enough space in {file}: {size} needed, {sizeLimit} free.</source>
        <translation>{file} 空间不足：需要 {size}，可用 {sizeLimit}。</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Unpacking needs {size} of memory; the limit is {sizeLimit}.</source>
        <translation>解压需要 {size} 内存；上限为 {sizeLimit}。</translation>
    </message>
    <message>
        <source>Unknown encoding: {text}.</source>
        <translation>未知编码：{text}。</translation>
    </message>
    <message>
        <source>{file} is not a RAR archive.</source>
        <translation>{file} 不是 RAR 压缩包。</translation>
    </message>
    <message>
        <source>{file} is empty, not a RAR archive.</source>
        <translation>{file} 是空文件，不是 RAR 压缩包。</translation>
    </message>
    <message>
        <source>{file} holds only zeros where a RAR archive would begin. Its download may not have finished.</source>
        <translation>{file} 本应是 RAR 压缩包开头的位置全是零。下载可能尚未完成。</translation>
    </message>
    <message>
        <source>{file} is a saved web page, not a RAR archive. Try the download again.</source>
        <translation>{file} 是保存的网页，不是 RAR 压缩包。请重新下载。</translation>
    </message>
    <message>
        <source>{file} is in {text} format, not a RAR archive.</source>
        <translation>{file} 是 {text} 格式，不是 RAR 压缩包。</translation>
    </message>
    <message>
        <source>{file} is a recovery volume. Open one of the .rar volumes of its set.</source>
        <translation>{file} 是恢复卷。请打开同组的某个 .rar 分卷。</translation>
    </message>
    <message>
        <source>Nothing in the archive matches {text}.</source>
        <translation>压缩包中没有与 {text} 匹配的内容。</translation>
    </message>
    <message>
        <source>{file} is in a RAR format newer than this program reads.</source>
        <translation>{file} 使用的 RAR 格式较新，本程序无法读取。</translation>
    </message>
    <message>
        <source>The compression method is unknown (version {number}).</source>
        <translation>未知的压缩方法（版本 {number}）。</translation>
    </message>
    <message>
        <source>The encryption method is unknown.</source>
        <translation>未知的加密方法。</translation>
    </message>
    <message>
        <source>The data needs a filter program that RAR itself never writes.</source>
        <translation>数据需要一个 RAR 自身从不写入的过滤程序。</translation>
    </message>
    <message>
        <source>This kind of link is unknown.</source>
        <translation>未知的链接类型。</translation>
    </message>
    <message>
        <source>The dictionary of {size} is beyond the limit of {sizeLimit}.</source>
        <translation>字典大小 {size} 超出了 {sizeLimit} 的上限。</translation>
    </message>
    <message>
        <source>The key takes 2^{number} rounds to derive; the limit is 2^{limit}.</source>
        <translation>派生密钥需要 2^{number} 轮；上限为 2^{limit}。</translation>
    </message>
    <message>
        <source>A comment was left out: comments are limited to {sizeLimit}.</source>
        <translation>已略去一条注释：注释上限为 {sizeLimit}。</translation>
    </message>
    <message>
        <source>The path is longer than the limit of {limit} bytes.</source>
        <translation>路径长度超出了 {limit} 字节的上限。</translation>
    </message>
    <message>
        <source>The path is deeper than the limit of {limit} folders.</source>
        <translation>路径深度超出了 {limit} 层文件夹的上限。</translation>
    </message>
    <message>
        <source>The archive has more entries than the limit of {limit}.</source>
        <translation>压缩包的条目数超出了 {limit} 的上限。</translation>
    </message>
    <message>
        <source>The archive has more folders than the limit of {limit}.</source>
        <translation>压缩包的文件夹数超出了 {limit} 的上限。</translation>
    </message>
    <message>
        <source>The archive has more volumes than the limit of {limit}.</source>
        <translation>压缩包的分卷数超出了 {limit} 的上限。</translation>
    </message>
    <message>
        <source>{file} is cut short: it ends at byte {number}.</source>
        <translation>{file} 不完整：在第 {number} 字节处结束。</translation>
    </message>
    <message>
        <source>{file} has a damaged header at byte {number}. Entries may be missing.</source>
        <translation>{file} 第 {number} 字节处的头部已损坏。可能缺少部分条目。</translation>
    </message>
    <message>
        <source>Reading stopped after {limit} problems.</source>
        <translation>出现 {limit} 个问题后已停止读取。</translation>
    </message>
    <message>
        <source>A comment in {file} is damaged.</source>
        <translation>{file} 中的一条注释已损坏。</translation>
    </message>
    <message>
        <source>The data in {file} is damaged.</source>
        <translation>{file} 中的数据已损坏。</translation>
    </message>
    <message>
        <source>The data is damaged: a block header is invalid.</source>
        <translation>数据已损坏：块头无效。</translation>
    </message>
    <message>
        <source>The data is damaged: it holds an invalid code.</source>
        <translation>数据已损坏：包含无效编码。</translation>
    </message>
    <message>
        <source>The data is damaged: a filter is invalid or too large.</source>
        <translation>数据已损坏：过滤器无效或过大。</translation>
    </message>
    <message>
        <source>The data is damaged: it ends too early.</source>
        <translation>数据已损坏：过早结束。</translation>
    </message>
    <message>
        <source>The data is damaged: it is longer than its stated size.</source>
        <translation>数据已损坏：长度超过声明的大小。</translation>
    </message>
    <message>
        <source>The checksum does not match: stored {expected}, computed {text}.</source>
        <translation>校验和不匹配：存储值 {expected}，计算值 {text}。</translation>
    </message>
    <message>
        <source>It depends on damaged data before it, and has no checksum of its own.</source>
        <translation>它依赖于前面已损坏的数据，且自身没有校验和。</translation>
    </message>
    <message>
        <source>It refers to {text}, which is no earlier file of the archive.</source>
        <translation>它指向 {text}，但压缩包中在它之前没有该文件。</translation>
    </message>
    <message>
        <source>The volume {file} is missing.</source>
        <translation>缺少分卷 {file}。</translation>
    </message>
    <message>
        <source>{file} is not volume {number} of this archive.</source>
        <translation>{file} 不是此压缩包的第 {number} 卷。</translation>
    </message>
    <message>
        <source>A password is needed.</source>
        <translation>需要密码。</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>密码错误。</translation>
    </message>
    <message>
        <source>The password is wrong, or the data is damaged.</source>
        <translation>密码错误，或数据已损坏。</translation>
    </message>
    <message>
        <source>The data is damaged, or this entry has a different password.</source>
        <translation>数据已损坏，或此条目使用了其他密码。</translation>
    </message>
    <message>
        <source>Skipped: a file of this name exists.</source>
        <translation>已跳过：已存在同名文件。</translation>
    </message>
    <message>
        <source>Saved as {text}.</source>
        <translation>已保存为 {text}。</translation>
    </message>
    <message>
        <source>Skipped: the link to {text} may lead outside the destination.</source>
        <translation>已跳过：指向 {text} 的链接可能通往目标文件夹之外。</translation>
    </message>
    <message>
        <source>The damaged file was kept as {text}.</source>
        <translation>已将损坏的文件保留为 {text}。</translation>
    </message>
    <message>
        <source>The owner could not be restored: {system}.</source>
        <translation>无法恢复所有者：{system}。</translation>
    </message>
    <message>
        <source>{file} has no usable recovery record or recovery volumes.</source>
        <translation>{file} 没有可用的恢复记录或恢复卷。</translation>
    </message>
    <message>
        <source>The recovery data in {file} is damaged.</source>
        <translation>{file} 中的恢复数据已损坏。</translation>
    </message>
    <message>
        <source>{file} has too much damage. Damaged blocks: {number}; mendable: {limit}.</source>
        <translation>{file} 损坏过多。损坏的块：{number}；可修复：{limit}。</translation>
    </message>
    <message>
        <source>Too many volumes are lost. Missing or damaged: {number}; usable recovery volumes: {limit}.</source>
        <translation>丢失的分卷过多。缺失或损坏：{number}；可用的恢复卷：{limit}。</translation>
    </message>
    <message>
        <source>The repaired copy still has damage.</source>
        <translation>修复后的副本仍有损坏。</translation>
    </message>
    <message>
        <source>The repaired copy matches its recovery data, but not all of its entries could be tested.</source>
        <translation>修复后的副本与恢复数据一致，但未能测试全部条目。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Symbolic link</source>
        <translation>符号链接</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>目录联接</translation>
    </message>
    <message>
        <source>Hard link</source>
        <translation>硬链接</translation>
    </message>
    <message>
        <source>Copy of a file</source>
        <translation>文件副本</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>仅存储</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最快</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>较快</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>较好</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最好</translation>
    </message>
    <message>
        <source>Everything tested is intact.</source>
        <translation>所有已测试的内容均完好。</translation>
    </message>
    <message>
        <source>No damage was found, but some files have no checksum.</source>
        <translation>未发现损坏，但部分文件没有校验和。</translation>
    </message>
    <message>
        <source>Not everything could be tested.</source>
        <translation>未能测试全部内容。</translation>
    </message>
    <message>
        <source>Some files could not be tested without the right password.</source>
        <translation>没有正确的密码，部分文件无法测试。</translation>
    </message>
    <message>
        <source>The archive is incomplete.</source>
        <translation>压缩包不完整。</translation>
    </message>
    <message>
        <source>The archive is damaged.</source>
        <translation>压缩包已损坏。</translation>
    </message>
    <message>
        <source>There is no recovery data.</source>
        <translation>没有恢复数据。</translation>
    </message>
    <message>
        <source>The recovery data is enough to repair it.</source>
        <translation>恢复数据足以修复。</translation>
    </message>
    <message>
        <source>The recovery data is not enough to repair all of it.</source>
        <translation>恢复数据不足以全部修复。</translation>
    </message>
    <message>
        <source>Recovery data is present and intact.</source>
        <translation>恢复数据存在且完好。</translation>
    </message>
    <message>
        <source>Recovery data is present, but damaged.</source>
        <translation>恢复数据存在，但已损坏。</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>未测试</translation>
    </message>
    <message>
        <source>Intact</source>
        <translation>完好</translation>
    </message>
    <message>
        <source>No checksum stored</source>
        <translation>未存储校验和</translation>
    </message>
    <message>
        <source>Checksum mismatch</source>
        <translation>校验和不匹配</translation>
    </message>
    <message>
        <source>Damaged data</source>
        <translation>数据损坏</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>密码错误</translation>
    </message>
    <message>
        <source>Missing volume</source>
        <translation>缺少分卷</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>所需版本</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>链接</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Packed size</source>
        <translation>压缩后大小</translation>
    </message>
    <message>
        <source>Size on disk</source>
        <translation>占用空间</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>分卷</translation>
    </message>
    <message>
        <source>Missing volumes</source>
        <translation>缺少的分卷</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>固实</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>字典</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>压缩方式</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>源系统</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>加密</translation>
    </message>
    <message>
        <source>Encrypted names</source>
        <translation>文件名加密</translation>
    </message>
    <message>
        <source>Recovery record</source>
        <translation>恢复记录</translation>
    </message>
    <message>
        <source>Recovery record size</source>
        <translation>恢复记录大小</translation>
    </message>
    <message>
        <source>Quick-open record</source>
        <translation>快速打开记录</translation>
    </message>
    <message>
        <source>Signed (not verified)</source>
        <translation>已签名（未验证）</translation>
    </message>
    <message>
        <source>Self-extractor</source>
        <translation>自解压模块</translation>
    </message>
    <message>
        <source>Name encoding</source>
        <translation>文件名编码</translation>
    </message>
    <message>
        <source>Original name</source>
        <translation>原始名称</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>创建时间</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来文</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯文</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>简体中文</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>繁体中文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>The keys of {file} and the volumes before it take more than 2^{limit} rounds to derive.</source>
        <translation>派生 {file} 及其之前各分卷的密钥需要超过 2^{limit} 轮。</translation>
    </message>
    <message>
        <source>The file system did not keep the date of {file}. Items with a wrong date: {number}.</source>
        <translation>文件系统未保留 {file} 的日期。日期不正确的项目数：{number}。</translation>
    </message>
    <message>
        <source>The file has {size}, but {file} is on a FAT disk, which takes only files below 4 GiB.</source>
        <translation>文件大小为 {size}，但 {file} 位于 FAT 磁盘上，该磁盘只能存放小于 4 GiB 的文件。</translation>
    </message>
    <message>
        <source>The archive has other volumes, but a pipe carries only one. Open it as a file.</source>
        <translation>该压缩包还有其他分卷，但管道只能传送一个。请以文件方式打开。</translation>
    </message>
    <message>
        <source>The recovery data shows damage in {file}.</source>
        <translation>恢复数据显示 {file} 已损坏。</translation>
    </message>
    <message>
        <source>No checksum confirms which of these is volume {number}, if any: {text}. To use one, rename it to {file}.</source>
        <translation>没有校验和能确认以下哪个文件是第 {number} 卷：{text}。若要使用其中之一，请将其重命名为 {file}。</translation>
    </message>
    <message>
        <source>{file} was used as volume {number}.</source>
        <translation>已将 {file} 用作第 {number} 卷。</translation>
    </message>
    <message>
        <source>Cannot mount: {file}: {system}.</source>
        <translation>无法挂载：{file}：{system}。</translation>
    </message>
    <message>
        <source>The text {text} was not found.</source>
        <translation>未找到文本 {text}。</translation>
    </message>
    <message>
        <source>This needs the library {text}, which could not be loaded.</source>
        <translation>此操作需要库 {text}，但无法加载它。</translation>
    </message>
    <message>
        <source>{text} is no longer as it was extracted.</source>
        <translation>{text} 已与解压时不同。</translation>
    </message>
    <message>
        <source>Not all of it was extracted.</source>
        <translation>未能全部解压。</translation>
    </message>
    <message>
        <source>{text} has no checksum to verify it by.</source>
        <translation>{text} 没有可用于验证的校验和。</translation>
    </message>
    <message>
        <source>It holds NTFS streams or extended attributes, which are not extracted.</source>
        <translation>其中包含不会被解压的 NTFS 数据流或扩展属性。</translation>
    </message>
    <message>
        <source>{file} holds {size} of other data, which is not extracted.</source>
        <translation>{file} 含有 {size} 不会被解压的其他数据。</translation>
    </message>
    <message>
        <source>{file} is also needed by {text}.</source>
        <translation>{text} 也需要 {file}。</translation>
    </message>
    <message>
        <source>{file} has been changed or moved since it was read.</source>
        <translation>{file} 在读取后已被更改或移动。</translation>
    </message>
    <message>
        <source>{file} is in use by a window, a task or another program.</source>
        <translation>{file} 正被某个窗口、任务或其他程序使用。</translation>
    </message>
    <message>
        <source>{file} could not be moved to the trash: {text}</source>
        <translation>无法将 {file} 移到回收站：{text}</translation>
    </message>
    <message>
        <source>Only some of its files could be moved to the trash. Restore {text} from there.</source>
        <translation>只有部分文件移到了回收站。请从回收站还原 {text}。</translation>
    </message>
    <message>
        <source>Other data in front</source>
        <translation>开头的其他数据</translation>
    </message>
    <message>
        <source>Other data behind</source>
        <translation>末尾的其他数据</translation>
    </message>
    <message>
        <source>Unknown blocks</source>
        <translation>未知数据块</translation>
    </message>
    <message>
        <source>Alternate streams</source>
        <translation>备用数据流</translation>
    </message>
    <message>
        <source>It is an archive of type {text}. Only RAR archives are searched inside.</source>
        <translation>这是 {text} 压缩包。只搜索 RAR 压缩包的内部。</translation>
    </message>
    <message>
        <source>It is an archive more than {limit} archives deep, and was not searched inside.</source>
        <translation>此压缩包的嵌套深度超过 {limit} 层，未搜索其内部。</translation>
    </message>
    <message>
        <source>It is an archive beyond the limit of {sizeLimit}, and was not searched inside.</source>
        <translation>此压缩包超出 {sizeLimit} 的限制，未搜索其内部。</translation>
    </message>
    <message>
        <source>The quick-open record of {file} disagrees with its real headers. The real headers were used.</source>
        <translation>{file} 的快速打开记录与实际文件头不一致。已使用实际文件头。</translation>
    </message>
    <message>
        <source>This is not the file that the quick-open record of {file} lists.</source>
        <translation>这不是 {file} 的快速打开记录所列出的文件。</translation>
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
        <translation>解压 %1</translation>
    </message>
    <message>
        <source>&amp;Selection</source>
        <translation>所选内容(&amp;S)</translation>
    </message>
    <message>
        <source>Keep &amp;paths</source>
        <translation>保留路径(&amp;P)</translation>
    </message>
    <message>
        <source>Keep da&amp;maged files</source>
        <translation>保留损坏的文件(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;All files</source>
        <translation>所有文件(&amp;A)</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>询问</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>两者都保留</translation>
    </message>
    <message>
        <source>&amp;Destination:</source>
        <translation>目标(&amp;D)：</translation>
    </message>
    <message>
        <source>Extract:</source>
        <translation>解压：</translation>
    </message>
    <message>
        <source>&amp;If a file exists:</source>
        <translation>文件已存在时(&amp;I)：</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>解压(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>浏览(&amp;B)…</translation>
    </message>
    <message>
        <source>Open an Archive</source>
        <translation>打开压缩包</translation>
    </message>
    <message>
        <source>RAR archives</source>
        <translation>RAR 压缩包</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Choose a Folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Save the Report</source>
        <translation>保存报告</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;Y)</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Volume %1</source>
        <translation>分卷 %1</translation>
    </message>
    <message>
        <source>Opens, tests, extracts and repairs RAR archives.</source>
        <translation>打开、测试、解压和修复 RAR 压缩包。</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Languages other than English are machine-translated.</source>
        <translation>采用 MIT 许可证的自由软件。英语以外的语言均为机器翻译。</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Integrity Report</source>
        <translation>完整性报告</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Show &amp;problems only</source>
        <translation>仅显示问题(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Repair…</source>
        <translation>修复(&amp;R)…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>&amp;Save As</source>
        <translation>另存为(&amp;S)</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>报告未保存</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>&amp;Skip</source>
        <translation>跳过(&amp;S)</translation>
    </message>
    <message>
        <source>Enter the password for %1</source>
        <translation>请输入 %1 的密码</translation>
    </message>
    <message>
        <source>Show Password</source>
        <translation>显示密码</translation>
    </message>
    <message>
        <source>The list of its files is encrypted.</source>
        <translation>其文件列表已加密。</translation>
    </message>
    <message>
        <source>%1 is encrypted.</source>
        <translation>%1 已加密。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln second(s) left</source>
        <translation>
            <numerusform>剩余 %Ln 秒</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln minute(s) left</source>
        <translation>
            <numerusform>剩余 %Ln 分钟</numerusform>
        </translation>
    </message>
    <message>
        <source>Overall progress</source>
        <translation>总进度</translation>
    </message>
    <message>
        <source>Current file</source>
        <translation>当前文件</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>暂停(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>继续(&amp;R)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/秒</translation>
    </message>
    <message>
        <source>File Exists</source>
        <translation>文件已存在</translation>
    </message>
    <message>
        <source>%1 already exists</source>
        <translation>%1 已存在</translation>
    </message>
    <message>
        <source>%1 (newer)</source>
        <translation>%1（较新）</translation>
    </message>
    <message>
        <source>On disk</source>
        <translation>磁盘上</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>压缩包中</translation>
    </message>
    <message>
        <source>&amp;Apply to all</source>
        <translation>全部应用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Keep Both</source>
        <translation>两者都保留(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>查找(&amp;L)…</translation>
    </message>
    <message>
        <source>Large Dictionary</source>
        <translation>字典过大</translation>
    </message>
    <message>
        <source>Unpacking needs %1 of memory</source>
        <translation>解压需要 %1 内存</translation>
    </message>
    <message>
        <source>That is more than the usual limit of %1. The computer may become slow or run out of memory.</source>
        <translation>这超过了通常的上限 %1。计算机可能变慢或内存耗尽。</translation>
    </message>
    <message>
        <source>&amp;Go On</source>
        <translation>继续(&amp;G)</translation>
    </message>
    <message>
        <source>Repair %1</source>
        <translation>修复 %1</translation>
    </message>
    <message>
        <source>A repaired copy is written to another folder. The original stays as it is.</source>
        <translation>修复后的副本将写入另一个文件夹。原文件保持不变。</translation>
    </message>
    <message>
        <source>%1 (repaired)</source>
        <comment>name of a folder</comment>
        <translation>%1（已修复）</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>修复(&amp;R)</translation>
    </message>
    <message>
        <source>Show in &amp;Folder</source>
        <translation>在文件夹中显示(&amp;F)</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>正在读取 %1</translation>
    </message>
    <message>
        <source>%1 could not be opened</source>
        <translation>无法打开 %1</translation>
    </message>
    <message>
        <source>Extracting %1</source>
        <translation>正在解压 %1</translation>
    </message>
    <message>
        <source>Testing %1</source>
        <translation>正在测试 %1</translation>
    </message>
    <message>
        <source>Repairing %1</source>
        <translation>正在修复 %1</translation>
    </message>
    <message>
        <source>The archive was repaired in part</source>
        <translation>压缩包已部分修复</translation>
    </message>
    <message>
        <source>The archive was repaired</source>
        <translation>压缩包已修复</translation>
    </message>
    <message>
        <source>The archive could not be repaired</source>
        <translation>无法修复压缩包</translation>
    </message>
    <message>
        <source>&amp;Open the Copy</source>
        <translation>打开副本(&amp;O)</translation>
    </message>
    <message>
        <source>Extracted to %1</source>
        <translation>已解压到 %1</translation>
    </message>
    <message>
        <source>Files can only be dropped into folders on this computer.</source>
        <translation>只能将文件拖放到本机的文件夹中。</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these need a password or have a problem.</source>
        <translation>该程序只接受立即可用的文件，而这些文件需要密码或存在问题。</translation>
    </message>
    <message>
        <source>That program takes files only if they are ready at once, and these were still being unpacked.</source>
        <translation>该程序只接受立即可用的文件，而这些文件当时仍在解压。</translation>
    </message>
    <message>
        <source>%1 is a program or a script</source>
        <translation>%1 是程序或脚本</translation>
    </message>
    <message>
        <source>Opening it may run it. Do that only if you trust where the archive came from.</source>
        <translation>打开可能会运行它。请仅在信任压缩包来源时这样做。</translation>
    </message>
    <message>
        <source>&amp;Open Anyway</source>
        <translation>仍然打开(&amp;O)</translation>
    </message>
    <message>
        <source>The archive has no entry for this folder, only for what is in it.</source>
        <translation>压缩包中没有此文件夹的条目，只有其内容的条目。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>压缩后</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>压缩率</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>修改时间</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>压缩方式</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>所有者</translation>
    </message>
    <message>
        <source>Host system</source>
        <translation>源系统</translation>
    </message>
    <message>
        <source>Version needed</source>
        <translation>所需版本</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>percentage</comment>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Encrypted</source>
        <translation>已加密</translation>
    </message>
    <message>
        <source>Split over volumes</source>
        <translation>跨多个分卷</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln 个文件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln 个文件夹</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>files and folders</comment>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Enter Password…</source>
        <translation>输入密码…</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>二进制数据</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>前 %1</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Extract &amp;Here</source>
        <translation>解压到此处(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Extract To…</source>
        <translation>解压到(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>测试(&amp;T)</translation>
    </message>
    <message>
        <source>Co&amp;mment</source>
        <translation>注释(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Properties</source>
        <translation>属性(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Open File</source>
        <translation>打开文件(&amp;O)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Side Panel</source>
        <translation>侧边栏(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;About Rarebit</source>
        <translation>关于 Rarebit(&amp;A)</translation>
    </message>
    <message>
        <source>Part of a name, or a pattern such as *.jpg</source>
        <translation>名称的一部分，或 *.jpg 之类的模式</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>压缩包(&amp;A)</translation>
    </message>
    <message>
        <source>Open Rece&amp;nt</source>
        <translation>最近打开(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>列(&amp;C)</translation>
    </message>
    <message>
        <source>Name &amp;Encoding</source>
        <translation>文件名编码(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Contents of the archive</source>
        <translation>压缩包内容</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>没有匹配的内容。</translation>
    </message>
    <message>
        <source>The archive is empty.</source>
        <translation>压缩包为空。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Copied. Paste into a file manager before you quit Rarebit.</source>
        <translation>已复制。请在退出 Rarebit 之前粘贴到文件管理器中。</translation>
    </message>
    <message>
        <source>The drop did not work.</source>
        <translation>拖放未成功。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>已选择：%1</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>匹配项：%1</translation>
    </message>
    <message>
        <source>There was nothing to extract.</source>
        <translation>没有可解压的内容。</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>The language applies to new windows.</source>
        <translation>该语言将应用于新窗口。</translation>
    </message>
    <message>
        <source>Open RAR archives with Rarebit from now on?</source>
        <translation>以后用 Rarebit 打开 RAR 压缩包？</translation>
    </message>
    <message>
        <source>Make It the Default</source>
        <translation>设为默认</translation>
    </message>
    <message>
        <source>Rarebit now opens RAR archives.</source>
        <translation>现在由 Rarebit 打开 RAR 压缩包。</translation>
    </message>
    <message>
        <source>The default could not be changed.</source>
        <translation>无法更改默认程序。</translation>
    </message>
    <message>
        <source>Stop and close?</source>
        <translation>停止并关闭？</translation>
    </message>
    <message>
        <source>Work is still going on. Files that are complete will stay.</source>
        <translation>任务仍在进行。已完成的文件将会保留。</translation>
    </message>
    <message>
        <source>&amp;Stop and Close</source>
        <translation>停止并关闭(&amp;S)</translation>
    </message>
    <message>
        <source>Accessed</source>
        <translation>访问时间</translation>
    </message>
    <message>
        <source>NTFS stream</source>
        <translation>NTFS 数据流</translation>
    </message>
    <message>
        <source>Recent archives</source>
        <translation>最近的压缩包</translation>
    </message>
    <message>
        <source>Drop a RAR archive here</source>
        <translation>将 RAR 压缩包拖放到此处</translation>
    </message>
    <message>
        <source>Extract beside each archive, and exit.</source>
        <translation>解压到各压缩包旁边，然后退出。</translation>
    </message>
    <message>
        <source>Ask where to extract, and exit.</source>
        <translation>询问解压位置，然后退出。</translation>
    </message>
    <message>
        <source>Show each archive&apos;s integrity report, and exit.</source>
        <translation>显示各压缩包的完整性报告，然后退出。</translation>
    </message>
    <message>
        <source>Give one of these options, and at least one archive.</source>
        <translation>请指定其中一个选项和至少一个压缩包。</translation>
    </message>
    <message>
        <source>The program xdg-open is not installed.</source>
        <translation>未安装 xdg-open 程序。</translation>
    </message>
    <message>
        <source>No program is set up for this type, or the program failed to start.</source>
        <translation>没有为此类型设置程序，或程序启动失败。</translation>
    </message>
    <message numerus="yes">
        <source>Extract %Ln Archive(s)</source>
        <translation>
            <numerusform>解压 %Ln 个压缩包</numerusform>
        </translation>
    </message>
    <message>
        <source>Move the archive to the &amp;trash</source>
        <translation>将压缩包移到回收站(&amp;T)</translation>
    </message>
    <message>
        <source>Move the archives to the &amp;trash</source>
        <translation>将这些压缩包移到回收站(&amp;T)</translation>
    </message>
    <message>
        <source>Each into a &amp;folder named after it</source>
        <translation>分别放入同名文件夹(&amp;F)</translation>
    </message>
    <message>
        <source>With all its volumes, and only if every file was extracted and verified</source>
        <translation>连同所有分卷，且仅当每个文件都已解压并校验</translation>
    </message>
    <message>
        <source>The files go to %1</source>
        <translation>文件将保存到 %1</translation>
    </message>
    <message>
        <source>&amp;Extract Selection</source>
        <translation>解压所选(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Extract All</source>
        <translation>全部解压(&amp;E)</translation>
    </message>
    <message>
        <source>Into a &amp;folder named after the archive</source>
        <translation>放入与压缩包同名的文件夹(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open the folder</source>
        <translation>打开文件夹(&amp;O)</translation>
    </message>
    <message>
        <source>Close the &amp;window</source>
        <translation>关闭窗口(&amp;W)</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>完成后：</translation>
    </message>
    <message>
        <source>Locate the Missing Volume</source>
        <translation>查找缺失的分卷</translation>
    </message>
    <message>
        <source>That is Rarebit&apos;s temporary folder. What is in it is removed when you quit.</source>
        <translation>这是 Rarebit 的临时文件夹，退出时其内容会被删除。</translation>
    </message>
    <message>
        <source>&amp;Open with %1</source>
        <translation>用 %1 打开(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Remember this password</source>
        <translation>记住此密码(&amp;R)</translation>
    </message>
    <message>
        <source>Keeps it in the desktop&apos;s keyring. Preferences lists what is remembered.</source>
        <translation>保存到桌面的密钥环中。可在首选项中查看已记住的密码。</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>Extract To starts with these choices</source>
        <translation>“解压到”的默认选项</translation>
    </message>
    <message>
        <source>Remembered passwords</source>
        <translation>已记住的密码</translation>
    </message>
    <message>
        <source>For&amp;get</source>
        <translation>忘记(&amp;G)</translation>
    </message>
    <message>
        <source>The keyring could not be used: %1</source>
        <translation>无法使用密钥环：%1</translation>
    </message>
    <message>
        <source>Each is listed by the archive that it was entered for, and is tried on all.</source>
        <translation>每个密码按输入时的压缩包列出，并会用于尝试所有压缩包。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) are missing, among them %1.</source>
        <translation>
            <numerusform>缺少 %Ln 个分卷，其中包括 %1。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) were saved under another name.</source>
        <translation>
            <numerusform>%Ln 个项目已用其他名称保存。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are damaged.</source>
        <translation>
            <numerusform>%Ln 个文件已损坏。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is damaged. Some files may be missing from its list.</source>
        <translation>%1 已损坏，列表中可能缺少一些文件。</translation>
    </message>
    <message>
        <source>%1 is cut short. Its download may not have finished.</source>
        <translation>%1 不完整，可能尚未下载完成。</translation>
    </message>
    <message>
        <source>Its download may not have finished.</source>
        <translation>可能尚未下载完成。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were skipped, as they exist.</source>
        <translation>
            <numerusform>已跳过 %Ln 个已存在的文件。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) were skipped, as they may lead outside the destination.</source>
        <translation>
            <numerusform>已跳过 %Ln 个可能指向目标文件夹之外的链接。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged file(s) were kept as far as they could be read.</source>
        <translation>
            <numerusform>已保留 %Ln 个损坏文件的可读部分。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 及另外 %Ln 个</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Keep the Damaged Files</source>
        <translation>保留损坏的文件(&amp;K)</translation>
    </message>
    <message>
        <source>Try Another &amp;Password…</source>
        <translation>尝试其他密码(&amp;P)…</translation>
    </message>
    <message>
        <source>Choose &amp;Another Folder…</source>
        <translation>选择其他文件夹(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>重试(&amp;T)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more to go</source>
        <translation>
            <numerusform>还有 %Ln 个</numerusform>
        </translation>
    </message>
    <message>
        <source>Links among the files</source>
        <translation>其中链接</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>压缩包</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>保护</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>%Ln 个压缩包中有 %1 个确认完好</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There were problems with all %Ln archive(s)</source>
        <translation>
            <numerusform>全部 %Ln 个压缩包都有问题</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln archive(s) were extracted</source>
        <translation>
            <numerusform>已解压 %Ln 个压缩包</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Extracted in full: %1 of %Ln archive(s)</source>
        <translation>
            <numerusform>%Ln 个压缩包中有 %1 个已完整解压</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>详细信息(&amp;D)…</translation>
    </message>
    <message>
        <source>Rarebit goes on as soon as it arrives in %1. If you skip it, all files that are complete can still be extracted.</source>
        <translation>该分卷一出现在 %1 中，Rarebit 就会继续。如果跳过，所有完整的文件仍可解压。</translation>
    </message>
    <message>
        <source>Holds damaged files</source>
        <translation>包含损坏的文件</translation>
    </message>
    <message>
        <source>Holds files that could not be tested</source>
        <translation>包含无法测试的文件</translation>
    </message>
    <message>
        <source>Choose another folder for %1</source>
        <translation>为 %1 选择其他文件夹</translation>
    </message>
    <message>
        <source>No file was extracted</source>
        <translation>未解压任何文件</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln file(s) were extracted</source>
        <translation>
            <numerusform>已解压 %Ln 个文件中的 %1 个</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted, but there may be more</source>
        <translation>
            <numerusform>已解压 %Ln 个文件，但可能还有更多</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) were extracted</source>
        <translation>
            <numerusform>已解压 %Ln 个文件</numerusform>
        </translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>目标位置：%1</translation>
    </message>
    <message>
        <source>The archive was moved to the trash.</source>
        <translation>压缩包已移到回收站。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln damaged block(s) were mended.</source>
        <translation>
            <numerusform>已修复 %Ln 个损坏的数据块。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln volume(s) were rebuilt.</source>
        <translation>
            <numerusform>已重建 %Ln 个分卷。</numerusform>
        </translation>
    </message>
    <message>
        <source>There was nothing to repair</source>
        <translation>没有需要修复的内容</translation>
    </message>
    <message>
        <source>The copy is in %1.</source>
        <translation>副本位于 %1。</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>无法读取 %1</translation>
    </message>
    <message>
        <source>That address has no path on this computer. Open the share in your file manager first, or copy the archive here.</source>
        <translation>该地址在本机上没有对应的路径。请先在文件管理器中打开该共享，或将压缩包复制到本机。</translation>
    </message>
    <message>
        <source>The password was not remembered</source>
        <translation>未能记住密码</translation>
    </message>
    <message numerus="yes">
        <source>Found intact: %1 of %Ln file(s).</source>
        <translation>
            <numerusform>%Ln 个文件中有 %1 个确认完好。</numerusform>
        </translation>
    </message>
    <message>
        <source>Extract All &amp;Here</source>
        <translation>全部解压到此处(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Extract Selection To…</source>
        <translation>将所选解压到(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Test All</source>
        <translation>全部测试(&amp;T)</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>重新加载(&amp;L)</translation>
    </message>
    <message>
        <source>Pre&amp;ferences</source>
        <translation>首选项(&amp;F)</translation>
    </message>
    <message>
        <source>This is the archive as it was earlier.</source>
        <translation>这是压缩包先前的内容。</translation>
    </message>
    <message>
        <source>The archive is still being written. Its files appear as they arrive.</source>
        <translation>压缩包仍在写入中，文件会陆续显示。</translation>
    </message>
    <message numerus="yes">
        <source>What is to be done with %Ln archive(s)?</source>
        <translation>
            <numerusform>要如何处理这 %Ln 个压缩包？</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Open Each</source>
        <translation>逐个打开(&amp;O)</translation>
    </message>
    <message>
        <source>Stop and quit?</source>
        <translation>停止并退出？</translation>
    </message>
    <message>
        <source>&amp;Stop and Quit</source>
        <translation>停止并退出(&amp;S)</translation>
    </message>
    <message>
        <source>No other installed program opens it either.</source>
        <translation>其他已安装的程序也无法打开它。</translation>
    </message>
    <message>
        <source>Some items were changed or left out</source>
        <translation>部分项目已被更改或省略</translation>
    </message>
    <message numerus="yes">
        <source>Another program could not read %Ln file(s)</source>
        <translation>
            <numerusform>另一个程序未能获取 %Ln 个文件</numerusform>
        </translation>
    </message>
    <message>
        <source>Any copy that it made is incomplete.</source>
        <translation>它已复制的部分是不完整的。</translation>
    </message>
    <message>
        <source>Another program is still using files from the archive</source>
        <translation>另一个程序仍在使用压缩包中的文件</translation>
    </message>
    <message>
        <source>Rarebit goes on serving them, and ends by itself when the copy or the film is done.</source>
        <translation>Rarebit 会继续提供这些文件，并在复制或播放结束后自动退出。</translation>
    </message>
    <message>
        <source>&amp;Stop Now</source>
        <translation>立即停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>隐藏(&amp;H)</translation>
    </message>
    <message>
        <source>%1 cannot be shown as a folder</source>
        <translation>无法将 %1 显示为文件夹</translation>
    </message>
    <message>
        <source>Show as &amp;Folder</source>
        <translation>显示为文件夹(&amp;F)</translation>
    </message>
    <message>
        <source>The folder is read-only, and is there until you quit Rarebit.</source>
        <translation>该文件夹为只读，退出 Rarebit 后即消失。</translation>
    </message>
    <message>
        <source>%1: available</source>
        <translation>%1：可用</translation>
    </message>
    <message>
        <source>%1: not available</source>
        <translation>%1：不可用</translation>
    </message>
    <message>
        <source>This image could not be decoded.</source>
        <translation>无法解码此图像。</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>后退(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>前进(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>向上(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Show in Its Folder</source>
        <translation>在所在文件夹中显示(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xpand All</source>
        <translation>全部展开(&amp;X)</translation>
    </message>
    <message>
        <source>C&amp;ollapse All</source>
        <translation>全部折叠(&amp;O)</translation>
    </message>
    <message>
        <source>L&amp;ist</source>
        <translation>列表(&amp;I)</translation>
    </message>
    <message>
        <source>T&amp;humbnails</source>
        <translation>缩略图(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;All Files, Without Folders</source>
        <translation>所有文件（不含文件夹）(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;View File</source>
        <translation>查看文件(&amp;V)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>The archive holds only folders.</source>
        <translation>压缩包中只有文件夹。</translation>
    </message>
    <message>
        <source>The folder is empty.</source>
        <translation>文件夹为空。</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 文件</translation>
    </message>
    <message>
        <source>User guide</source>
        <translation>用户指南</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Show the Bytes</source>
        <translation>显示字节</translation>
    </message>
    <message>
        <source>No installed program opens it.</source>
        <translation>没有已安装的程序可以打开它。</translation>
    </message>
    <message>
        <source>Open with %1</source>
        <translation>用 %1 打开</translation>
    </message>
    <message>
        <source>&amp;Match Case</source>
        <translation>区分大小写(&amp;M)</translation>
    </message>
    <message>
        <source>Find in this file</source>
        <translation>在此文件中查找</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>查找上一个</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>查找下一个</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>Not in this part. Enter searches all.</source>
        <translation>此部分中没有。按回车键搜索全部。</translation>
    </message>
    <message>
        <source>There is no file to show.</source>
        <translation>没有可显示的文件。</translation>
    </message>
    <message>
        <source>Close the Viewer</source>
        <translation>关闭查看器</translation>
    </message>
    <message>
        <source>Previous File</source>
        <translation>上一个文件</translation>
    </message>
    <message>
        <source>Next File</source>
        <translation>下一个文件</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit the Window</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Fit the Width</source>
        <translation>适合宽度</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>实际大小</translation>
    </message>
    <message>
        <source>Wrap Lines</source>
        <translation>自动换行</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Part of the file</source>
        <translation>文件的部分</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Copy Pat&amp;h</source>
        <translation>复制路径(&amp;H)</translation>
    </message>
    <message>
        <source>Search &amp;in Contents</source>
        <translation>搜索内容(&amp;I)</translation>
    </message>
    <message>
        <source>User &amp;Guide</source>
        <translation>用户指南(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Text to find in the files, literally</source>
        <translation>要在文件中按原样查找的文本</translation>
    </message>
    <message>
        <source>Open &amp;With</source>
        <translation>打开方式(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>Enter &amp;Password…</source>
        <translation>输入密码(&amp;P)…</translation>
    </message>
    <message>
        <source>There are too many entries to expand every folder. All Files lists them.</source>
        <translation>条目太多，无法展开所有文件夹。“所有文件”会列出它们。</translation>
    </message>
    <message>
        <source>The pictures are encrypted.</source>
        <translation>图片已加密。</translation>
    </message>
    <message>
        <source>In the viewer</source>
        <translation>在查看器中</translation>
    </message>
    <message>
        <source>Previous and next file</source>
        <translation>上一个和下一个文件</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>继续阅读</translation>
    </message>
    <message>
        <source>First and last picture</source>
        <translation>第一张和最后一张图片</translation>
    </message>
    <message>
        <source>&amp;Another Program</source>
        <translation>其他程序(&amp;A)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be searched:</source>
        <translation>
            <numerusform>无法搜索 %Ln 个文件：</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything could be searched</source>
        <translation>部分内容无法搜索</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>详细信息(&amp;D)</translation>
    </message>
    <message>
        <source>The archive was not moved to the trash.</source>
        <translation>压缩包未移到回收站。</translation>
    </message>
    <message>
        <source>Never extracted</source>
        <translation>不会解压的内容</translation>
    </message>
    <message>
        <source>A repaired copy was made.</source>
        <translation>已生成修复后的副本。</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>已保留：%1</translation>
    </message>
    <message>
        <source>Moved to the trash</source>
        <translation>已移到回收站</translation>
    </message>
    <message>
        <source>Trash</source>
        <translation>回收站</translation>
    </message>
    <message>
        <source>Checking the files of %1</source>
        <translation>正在检查 %1 的文件</translation>
    </message>
    <message>
        <source>The settings could not be saved</source>
        <translation>无法保存设置</translation>
    </message>
    <message>
        <source>%1 cannot be written, so your choices will be forgotten.</source>
        <translation>无法写入 %1，因此您的选择不会被保留。</translation>
    </message>
</context>
</TS>
