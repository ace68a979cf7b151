#pragma once

#include "core/model/workspace.h"

namespace polycalc::tests {

/// All that a window has behind it.
struct Session {
    explicit Session(const QString& path = {}) : store(path) {}

    /// The result, as `settled` gives it.
    std::string commit(const char* p);

    PolynomialModel model{QStringLiteral(POLYCALC_CLI)};
    storage::Store store;
    Workspace workspace{model, store};
};

Record recordFor(int number);
/// Those for 1, 2 and so on.
std::vector<Record> recordsUpTo(int count);
/// Of the newest ten entries, each followed by a semicolon.
std::string answersIn(storage::Store& store, const QString& search = {});

/// Another program's connection to the file.
class Outsider {
public:
    explicit Outsider(const QString& path);
    Outsider(const Outsider&) = delete;
    Outsider& operator=(const Outsider&) = delete;
    ~Outsider();

    bool run(const char* sql) const;
    int number(const char* sql) const;

private:
    QString m_name = QStringLiteral("outsider");
};

} // namespace polycalc::tests
