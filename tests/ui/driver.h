#pragma once

#include "core/model/workspace.h"
#include "tests/support/modelling.h"
#include "ui/input/input_field.h"
#include "ui/main_window.h"

namespace polycalc::tests {

/// The real window, used as a person would. Controls are found by their accessible names.
class Driver {
public:
    /// With a path, the store is that file.
    explicit Driver(const QString& storePath = {});

    /// Throws unless it is visible.
    template <typename Widget = QWidget>
    Widget& find(const char* name) {
        return dynamic_cast<Widget&>(findWidget(name));
    }
    bool shows(const char* name) const { return lookUp(name) != nullptr; }
    InputField& field(const char* name) { return find<InputField>(name); }

    void click(const char* name);
    void openTab(const char* title);
    /// Picks an entry of any menu, by its text without the mnemonic.
    void trigger(const char* text);
    /// Into whatever has the focus.
    void type(const char* text);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// False if Tab never gets there.
    bool tabTo(const char* name);
    void fill(const char* p, const char* q = "");

    std::string focused() const;
    /// The expression in the MathView of this name, once the model has settled.
    std::string shown(const char* name = "Result");
    /// The text of all visible labels.
    QString labels() const;

    PolynomialModel model{QStringLiteral(POLYCALC_CLI)};
    storage::Store store;
    Workspace workspace{model, store};
    MainWindow window{workspace};

private:
    QWidget* lookUp(const char* name) const;
    QWidget& findWidget(const char* name) const;
};

} // namespace polycalc::tests
