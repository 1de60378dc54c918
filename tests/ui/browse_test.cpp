#include "confine/files.h"
#include "tests/ui/driver.h"
#include "ui/common/settings.h"
#include "ui/common/text.h"
#include "ui/model/natural_order.h"
#include "ui/preview/hex_view.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProxyStyle>
#include <QTextBlock>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace rarebit::testing {

class BrowseTest : public WindowFixture {
    Q_OBJECT

    static Blueprint photos() {
        return {.members = {{.name = "top/page10.txt", .contents = "ten"},
                            {.name = "top/Page2.txt", .contents = std::string(2048, '2')},
                            {.name = "top/zoo/é.txt", .contents = "e"},
                            {.name = "top/zoo/f.md", .contents = "ff"},
                            folder("top")}};
    }

    static std::string png(QSize size) {
        QImage image(size, QImage::Format_Mono);
        image.fill(0);
        QBuffer buffer;
        image.save(&buffer, "png");
        return buffer.data().toStdString();
    }

    static QString previewText() { return await<QPlainTextEdit>("previewText")->toPlainText(); }

private slots:
    void namesSortNaturally() {
        const std::vector<std::string_view> sorted{
            "1", "02", "10", "99999999999999999999999", "a", "Ä2", "a10", "B", "ёж", "Жук"};
        for (size_t i = 0; i + 1 < sorted.size(); ++i)
            QVERIFY2(ui::compareNaturally(sorted[i], sorted[i + 1]) < 0 &&
                         ui::compareNaturally(sorted[i + 1], sorted[i]) > 0,
                     std::string(sorted[i]).c_str());
    }

    void theModelKeepsItsContractAndItsPlaceThroughAScan() {
        Blueprint early = photos();
        early.members.resize(3);
        Rig rig(Files{{"early.rar", assemble(early)}, {"whole.rar", assemble(photos())}});
        ui::ArchiveModel model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        model.setArchive(openArchive("early.rar", rig.options, rig.job));
        QTRY_VERIFY(!model.isBusy());
        const QPersistentModelIndex page = model.index(1, 0, model.index(0, 0, {}));
        model.setArchive(openArchive("whole.rar", rig.options, rig.job));
        model.sort(0, Qt::DescendingOrder);
        QTRY_VERIFY(!model.isBusy());
        QCOMPARE(page.data().toString() + QString::number(page.row()), "Page2.txt2");
        model.setFilter({.search = "*.txt"});
        QTRY_COMPARE(model.rowCount({}), 3);
        model.setArchive(nullptr);
        QCOMPARE(model.rowCount({}), 0);
    }

    void theTreeShowsSumsAndSorts() {
        browse(photos());
        QCOMPARE(m_window->windowTitle(), "a.rar");
        QCOMPARE(rows(), "top .zoo .Page2.txt .page10.txt");
        QCOMPARE(view().model()->index(0, static_cast<int>(ui::Column::Size)).data(), "2.0 KiB");
        QTRY_COMPARE(await<QLabel>("status")->text(), "4 files, 2 folders · 2.0 KiB");
        select({"zoo", "f.md", "page10.txt"});
        QTRY_COMPARE(await<QLabel>("status")->text(), "Selected: 3 files, 1 folder · 6 B");
        view().sortByColumn(static_cast<int>(ui::Column::Size), Qt::AscendingOrder);
        QTRY_VERIFY(rows().endsWith(".page10.txt .Page2.txt"));
        QCOMPARE(selection().roots.size(), 2U);
    }

    void searchCoversTheWholeArchiveAndGivesTheTreeBack() {
        browse(photos());
        auto* const search = await<QLineEdit>("search");
        QTest::keyClicks(search, "PAGE");
        QTRY_COMPARE(rows(), "Page2.txt page10.txt");
        search->setText("*/zoo/?.*");
        QTRY_COMPARE(rows(), "é.txt f.md");
        QTest::keyClick(search, Qt::Key_Down);
        QTest::keyClick(search, Qt::Key_Escape);
        QTRY_COMPARE(rows(), "top .zoo ..é.txt ..f.md .Page2.txt .page10.txt");
        QCOMPARE(view().currentIndex().data(), "é.txt");
    }

    void searchTakesBracketsLiterallyWhereASetMatchesNothing() {
        browse({.members = {fileNamed("Show [1080p]/e1.mkv"), fileNamed("Show [1080p]/e1.srt")}});
        await<QLineEdit>("search")->setText("show [1080p]/*.mkv");
        QTRY_COMPARE(rows(), "e1.mkv");
    }

    void aLargeSelectionSurvivesSorting() {
        Blueprint blueprint;
        for (size_t i = 0; i < 1200; ++i)
            blueprint.members.push_back({.name = std::to_string(i), .contents = std::string(i % 3, 'x')});
        browse(blueprint);
        const QAbstractItemModel& model = *view().model();
        view().selectionModel()->select({model.index(100, 0), model.index(999, 0)},
                                        QItemSelectionModel::Select | QItemSelectionModel::Rows);
        const std::vector<NodeId> before = selection().roots;
        view().sortByColumn(static_cast<int>(ui::Column::Size), Qt::DescendingOrder);
        QTRY_COMPARE(model.index(0, 0).data(), "2");
        QCOMPARE(before.size(), 900U);
        QVERIFY(std::ranges::is_permutation(selection().roots, before));
    }

    void selectAllTakesMatchesNotYetShown() {
        Blueprint blueprint;
        for (int i = 0; i < 45'000; ++i)
            blueprint.members.push_back({.name = "d" + std::to_string(i % 300) + "/f" + std::to_string(i)});
        browse(blueprint);
        await<QLineEdit>("search")->setText("f");
        QTRY_COMPARE(await<QLabel>("status")->text(), "Matches: 45,000");
        trigger("selectAll");
        QVERIFY(view().model()->canFetchMore({}));
        QCOMPARE(selection().roots.size(), 45'000U);
    }

    void theSidePanelPreviewsTextImagesAndBytes() {
        browse({.members = {{.name = "a.txt",
                             .contents = "Gr\xFC\xDF"
                                         "e aus K\xF6ln"},
                            {.name = "b.nfo", .contents = "\xC9\xCD\xBB"},
                            {.name = "c", .contents = png({3000, 20})},
                            {.name = "d", .contents = "AB\0\1"s},
                            {.name = "e", .contents = "x", .crc = 1},
                            longFile("f", GiB)}});
        select({"a.txt"});
        QTRY_COMPARE(previewText(), "Grüße aus Köln");
        QVERIFY(tableRows("sidePanel", "entryFacts").contains("Modified|2020-09-13 12:26:40"));
        select({"b.nfo"});
        QTRY_COMPARE(previewText(), "╔═╗");
        select({"c"});
        awaitWidget("previewImage");
        QCOMPARE(labelIn("sidePanel", "previewCaption"), "3000 × 20");
        select({"d"});
        QVERIFY(await<ui::HexView>("previewBytes")->lineText(0).startsWith("0000  41 42 00 01"));
        select({"e"});
        QTRY_VERIFY(labelIn("sidePanel", "previewMessage").startsWith("The checksum does not match"));
        select({"f"});
        QTRY_COMPARE(labelIn("sidePanel", "previewCaption"), "ASCII · first 128.0 KiB");
        QCOMPARE(m_scratch->tree().size(), 1U);
    }

    void previewsAreBoundedInPixels() {
        const auto previewOf = [](QSize size) {
            ui::ImageDecoder decoder;
            ui::Contents contents;
            contents.bytes = QByteArray::fromStdString(png(size));
            return ui::interpret(contents, "a.png", {.bound = {1600, 1600}}, decoder, {});
        };
        QCOMPARE(previewOf({3200, 400}).picture.image().size(), QSize(1600, 200));
        QCOMPARE(previewOf({9000, 9000}).kind, ui::Preview::Kind::Foreign);
    }

    void anEncryptedPreviewWaitsForItsPassword() {
        browse({.members = {{.name = "f", .contents = "hidden", .password = "p"}}});
        select({"f"});
        click("sidePanel", "unlock");
        typeInto("passwordDialog", "password", "p\r");
        QTRY_COMPARE(previewText(), "hidden");
    }

    void theCommentAndThePropertiesAreShown() {
        browse({.members = {{.name = "CMT", .contents = "┌─┐\r\n<b>x</b>", .service = true},
                            {.name = "f", .contents = "x"}}});
        QTRY_COMPARE(await<QPlainTextEdit>("archiveComment")->toPlainText(), "┌─┐\n<b>x</b>");
        QVERIFY(QFontInfo(awaitWidget("archiveComment")->font()).fixedPitch());
        trigger("comment");
        click("commentDialog", "copy");
        QCOMPARE(QApplication::clipboard()->text(), "┌─┐\n<b>x</b>");
        trigger("properties");
        const QStringList facts = tableRows("propertiesDialog", "properties");
        QVERIFY(facts.contains("Format|RAR 5") && facts.contains("Method|Stored"));
        trigger("about");
        QCOMPARE(labelIn("aboutDialog", "version"), "Rarebit " RAREBIT_VERSION);
        QCOMPARE(labelIn("aboutDialog", "protections").startsWith("Landlock: available\n"),
                 confine::canLimitFiles());
    }

    void theEncodingMenuDecodesTheNamesAgain() {
        browse({.container = Container::Rar4,
                .members = {{.name = "\x8F\xE0\xA8\xA2\xA5\xE2", .host = Host::Dos}}});
        QCOMPARE(rows(), "Привет");
        choose("encodingMenu", "CP437");
        QTRY_COMPARE(rows(), "Åα¿óÑΓ");
        choose("encodingMenu", "Detect");
        QTRY_COMPARE(rows(), "Привет");
    }

    void namesStayPlainAndVisible() {
        browse({.members = {{.name = "<img src=x>\xE2\x80\xAE\n", .contents = "x", .password = "p"}}});
        const QString visible = "<img src=x>\\u202e\\x0a";
        QCOMPARE(rows(), visible);
        QCOMPARE(QTextDocumentFragment::fromHtml(view().model()->index(0, 0).data(Qt::ToolTipRole).toString())
                     .toPlainText(),
                 visible + "\nEncrypted");
        trigger("test");
        QCOMPARE(labelIn("passwordDialog", "explanation"), visible + " is encrypted.");
        for (QWidget* widget : QApplication::allWidgets()) {
            if (const auto* label = qobject_cast<QLabel*>(widget);
                label != nullptr && !label->text().isEmpty())
                QCOMPARE(label->textFormat(), Qt::PlainText);
        }
    }

    void everyControlHasAnAccessibleName() {
        browse(photos());
        trigger("extractTo");
        awaitWidget("extractDialog");
        for (QWidget* widget : QApplication::allWidgets()) {
            const bool isPartOfAnother = qobject_cast<QComboBox*>(widget->parent()) != nullptr ||
                                         widget->inherits("QComboBoxListView");
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !isPartOfAnother)
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                         widget->metaObject()->className());
        }
    }

    void theWelcomePageOpensByButtonDropAndRecentList() {
        put(photos(), "first");
        put(photos(), "second");
        openWindow({});
        click("welcomePage", "welcomeOpen");
        pickInFileChooser(m_scratch->qtPath("first.rar"));
        awaitLoaded();

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(m_scratch->qtPath("second.rar"))});
        QDragEnterEvent enter({50, 200}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton,
                              Qt::ShiftModifier);
        QDropEvent drop({50, 200}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(m_window, &enter);
        QApplication::sendEvent(m_window, &drop);
        QCOMPARE(drop.dropAction(), Qt::CopyAction);
        QTRY_COMPARE(m_window->windowTitle(), "second.rar");
        awaitLoaded();

        openWindow({});
        await<QListWidget>("recentArchives")->setCurrentRow(1);
        QTest::keyClick(awaitWidget("recentArchives"), Qt::Key_Return);
        QTRY_COMPARE(m_window->windowTitle(), "first.rar");
    }

    void aFileThatIsNoArchiveIsExplained() {
        m_scratch->write({{"a.rar", "PK\3\4...."}});
        openWindow("a.rar");
        QCOMPARE(causesIn("outcomeDialog"), "a.rar is in ZIP format, not a RAR archive.");
        QVERIFY(isShowing("welcomePage"));
    }

    void choicesAreRemembered() {
        browse(photos());
        choose("columnsMenu", "Checksum");
        choose("columnsMenu", "Ratio");
        choose("themeMenu", "Dark");
        QVERIFY(QApplication::palette().window().color().lightness() < 80);
        choose("themeMenu", "System");
        QVERIFY(QApplication::palette().window().color().lightness() > 180);
        view().sortByColumn(0, Qt::DescendingOrder);
        trigger("sidePanelAction");
        m_window->resize(640, 400);
        m_window->close();
        QCOMPARE(ui::settings::columns.get(),
                 (QStringList{"name", "size", "packed", "modified", "checksum"}));

        browse(photos());
        QCOMPARE(m_window->size(), QSize(640, 400));
        QVERIFY(!view().isColumnHidden(static_cast<int>(ui::Column::Checksum)) &&
                view().isColumnHidden(static_cast<int>(ui::Column::Ratio)) && !isShowing("sidePanel"));
        QCOMPARE(rows(), "top .zoo .page10.txt .Page2.txt");
    }

    void theLanguageCanBeChosen() {
        browse(photos());
        choose("languageMenu", "Русский");
        QTRY_VERIFY(!m_window);
        QTRY_COMPARE(await<QLabel>("status")->text(), "4 файла, 2 папки · 2.0 KiB");
        QCOMPARE(ui::describe({.kind = ErrorKind::WrongPassword}), "Неверный пароль.");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Отмена");
    }

    void oneClickOpensNothingEvenWhereTheDesktopWantsIt() {
        struct SingleClickStyle final : QProxyStyle {
            int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                          QStyleHintReturn* result) const override {
                return hint == SH_ItemView_ActivateItemOnSingleClick
                           ? 1
                           : QProxyStyle::styleHint(hint, option, widget, result);
            }
        };
        browse({.members = {fileNamed("note.txt")}});
        auto* const style = new SingleClickStyle;
        style->setParent(m_window);
        view().setStyle(style);
        QSignalSpy activated(&view(), &QTreeView::activated);
        QSignalSpy opened(&pane().gestures(), &ui::EntryGestures::openRequested);
        const QPoint row = view().visualRect(view().model()->index(0, 0)).center();
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, row);
        QVERIFY(activated.size() == 1 && opened.isEmpty());
        QTest::mouseDClick(view().viewport(), Qt::LeftButton, {}, row);
        QTRY_COMPARE(launched().size(), 1);
    }

    void aBannerDoesNotMoveTheRows() {
        browse(photos());
        const auto firstRow = [this] {
            return view().viewport()->mapToGlobal(view().visualRect(view().model()->index(0, 0)).center());
        };
        const QPoint before = firstRow();
        trigger("extractHere");
        awaitWidget("noticeBanner");
        QTest::qWait(50);
        QCOMPARE(firstRow(), before);
    }

    void whatFailedATestStaysMarkedUntilTheArchiveChanges() {
        const auto marksOf = [this](const QString& name) {
            select({name});
            return view().currentIndex().data(Qt::AccessibleDescriptionRole).toString().section('\n', -1);
        };
        Blueprint blueprint = photos();
        blueprint.members[3].crc = 1;
        browse(blueprint);
        trigger("test");
        click("integrityDialog", "close");
        QTRY_COMPARE(marksOf("f.md"), "Checksum mismatch");
        QCOMPARE(marksOf("zoo") + marksOf("top") + marksOf("Page2.txt"),
                 "Holds damaged filesHolds damaged files");
        put(photos());
        QTRY_COMPARE(marksOf("f.md"), "");
    }

    void propertiesAgreeWithTheTreeAndLeaveOutWhatIsAbsent() {
        browse(photos());
        trigger("entryProperties");
        const QStringList facts = tableRows("propertiesDialog", "properties");
        QCOMPARE(facts.mid(0, 3), (QStringList{"Contents|", "Files|4", "Folders|2"}));
        QCOMPARE(facts.mid(facts.indexOf("Compression|")),
                 (QStringList{"Compression|", "Method|Stored", "Protection|", "Checksum|CRC32"}));
        click("propertiesDialog", "close");
        select({"f.md"});
        trigger("entryProperties");
        QCOMPARE(labelIn("propertiesDialog", "heading"), "f.md");
        QCOMPARE(tableRows("propertiesDialog", "properties").first(2),
                 (QStringList{"Type|Markdown document", "Size|2 B"}));
    }

    void onlyWebLinksInACommentOpenAndAsWhatTheyAre() {
        browse(
            {.members = {{.name = "CMT",
                          .contents =
                              "file:///etc/passwd\nftp://a.invalid/\n│https://bank.invalid@bänk.invalid/x│\n"
                              "See http://a.invalid/b.",
                          .service = true}}});
        auto* const comment = await<QPlainTextEdit>("archiveComment");
        const auto placeIn = [comment](int line) {
            QTextCursor cursor(comment->document()->findBlockByNumber(line));
            cursor.movePosition(QTextCursor::Right, QTextCursor::MoveAnchor, 8);
            return comment->cursorRect(cursor).center();
        };
        QTest::mouseMove(comment->viewport(), placeIn(2));
        QTRY_VERIFY(QToolTip::text().endsWith(">https://xn--bnk-qla.invalid/x"));
        for (const int line : {0, 1, 2})
            QTest::mouseClick(comment->viewport(), Qt::LeftButton, {}, placeIn(line));
        QTRY_COMPARE(launched(), QStringList("https://xn--bnk-qla.invalid/x"));
        QTest::keyClick(comment, Qt::Key_Down);
        QTest::keyClick(comment, Qt::Key_Return);
        QTRY_COMPARE(launched().value(1), "http://a.invalid/b");
    }

    void tabReachesThePasswordButton() {
        browse(twoFiles("p"));
        select({"two"});
        QWidget* const unlock = awaitWidget("unlock");
        view().setFocus();
        QTest::keyClick(&view(), Qt::Key_Tab);
        QCOMPARE(m_window->focusWidget(), unlock);
    }
};

const bool browseSuite = registerSuite<BrowseTest>();

} // namespace rarebit::testing

#include "browse_test.moc"
