#include "core/report/exit_status.h"
#include "ui/common/text.h"
#include "ui/desktop/termination.h"
#include "ui/flows/batch.h"
#include "ui/window/application.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QEventLoopLocker>

#include <iostream>

namespace {

using namespace rarebit;
using namespace rarebit::ui;

int runBatch(Batch::Verb verb, const Paths& paths) {
    int status = exitStatusOf(Category::Cancelled);
    // Between two dialogs there is no window, which must not end the program.
    QApplication::setQuitOnLastWindowClosed(false);
    TaskQueue queue(nullptr);
    std::optional<QEventLoopLocker> alive(std::in_place);
    QObject::connect(&queue, &TaskQueue::openRequested,
                     [](const std::string& path) { MainWindow::openNew({path}); });
    QObject::connect(Batch::run(queue, verb, paths), &Batch::finished, [&](int result) {
        status = result;
        QApplication::setQuitOnLastWindowClosed(true);
        alive.reset();
    });
    QApplication::exec();
    return status;
}

/// So that --help and --version work without a display.
bool wantsOnlyText(std::span<char*> arguments) {
    return std::ranges::any_of(arguments, [](std::string_view word) {
        return word == "--help" || word == "--help-all" || word == "-h" || word == "--version" ||
               word == "-v";
    });
}

int usageError(const QString& message) {
    std::cerr << "rarebit: " << message.toStdString() << '\n';
    return exitStatusOf(Category::Usage);
}

int run(std::span<char*> arguments) {
    // As Latin-1, every byte comes through the parser.
    QStringList words;
    for (const char* argument : arguments)
        words << QString::fromLatin1(argument);
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Opens, tests, extracts and repairs RAR archives."));
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    parser.addPositionalArgument("ARCHIVE", Tr::tr("RAR archives"), "[ARCHIVE...]");
    // In the order of Batch::Verb.
    const QList<QCommandLineOption> modes{
        {"extract-here", Tr::tr("Extract beside each archive, and exit.")},
        {"extract-to", Tr::tr("Ask where to extract, and exit.")},
        {"test", Tr::tr("Show each archive's integrity report, and exit.")}};
    parser.addOptions(modes);
    if (!parser.parse(words))
        return usageError(parser.errorText());
    if (parser.isSet("help-all"))
        parser.process(*qApp); // Only Qt can list its own options. It exits.
    if (parser.isSet(help) || parser.isSet(version)) {
        std::cout << (parser.isSet(help) ? parser.helpText().toStdString() : "rarebit " RAREBIT_VERSION "\n");
        return 0;
    }

    Paths paths;
    for (const QString& word : parser.positionalArguments())
        paths.push_back(pathOfFileUrl(word.toLatin1().toStdString()).value_or(word.toLatin1().toStdString()));
    const auto isSet = [&](const QCommandLineOption& mode) { return parser.isSet(mode); };
    const auto mode = std::ranges::find_if(modes, isSet);
    if (mode == modes.end()) {
        MainWindow::openNew(paths);
        return QApplication::exec();
    }
    if (paths.empty() || std::ranges::count_if(modes, isSet) > 1)
        return usageError(Tr::tr("Give one of these options, and at least one archive."));
    return runBatch(static_cast<Batch::Verb>(mode - modes.begin()), paths);
}

} // namespace

int main(int argc, char** argv) {
    if (wantsOnlyText({argv, static_cast<size_t>(argc)}))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    setUpApplication();
    leaveEventLoopOnSignals();
    const int status = run({argv, static_cast<size_t>(argc)});
    shutDownApplication();
    return status;
}
