#pragma once

#include <QFrame>

namespace polycalc {

class Workspace;

/// The card under the result, with its tabs.
class TabCard : public QFrame {
    Q_OBJECT

public:
    explicit TabCard(Workspace& workspace);
};

} // namespace polycalc
