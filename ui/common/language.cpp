#include "ui/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <array>

namespace rarebit::ui {
namespace {

constexpr auto offeredLanguages = std::to_array<LanguageChoice>({{"de", "Deutsch"},
                                                                 {"en", "English"},
                                                                 {"es", "Español"},
                                                                 {"pt_BR", "Português (Brasil)"},
                                                                 {"ru", "Русский"},
                                                                 {"zh_CN", "简体中文"}});

QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale wanted(name);
        for (const LanguageChoice& choice : offeredLanguages) {
            const QLocale offered(choice.code);
            if (offered.language() == wanted.language() && offered.script() == wanted.script())
                return choice.code;
        }
    }
    return "en";
}

} // namespace

std::span<const LanguageChoice> languageChoices() {
    return offeredLanguages;
}

void applyLanguage(const QString& code) {
    qDeleteAll(qApp->findChildren<QTranslator*>("language", Qt::FindDirectChildrenOnly));
    const QString language = code.isEmpty() ? systemLanguage() : code;
    // English has a file too, for its plural forms.
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language,
                                ":/translations/rarebit_" + language}) {
        auto* translator = new QTranslator(qApp);
        translator->setObjectName("language");
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace rarebit::ui
