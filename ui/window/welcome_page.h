#pragma once

#include <QWidget>

class QLabel;
class QListWidget;

namespace rarebit::ui {

/// Shown while no archive is open: a drop target, Open, and the recent archives.
class WelcomePage final : public QWidget {
    Q_OBJECT

public:
    WelcomePage();

signals:
    void openRequested();
    void recentChosen(const std::string& path);

private:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    QLabel* m_recentTitle;
    QListWidget* m_recent;
};

} // namespace rarebit::ui
