#pragma once

#include "ui/common/paths.h"

#include <QComboBox>

class QFormLayout;
class QPushButton;

namespace rarebit::ui {

/// A folder to type, to pick from a list or to browse for.
class DestinationField final : public QComboBox {
public:
    /// The first of the places is proposed. What is typed is relative to `base`.
    DestinationField(Paths places, std::string base);

    std::string path() const;
    /// With its label and its Browse button. `accept` is enabled only while there is a path.
    void addTo(QFormLayout& form, QPushButton& accept);

private:
    Paths m_places;
    std::string m_base;
};

} // namespace rarebit::ui
