#pragma once

#include <QTest>
#include <memory>

namespace polycalc::tests {

void addSuite(const char* name, std::unique_ptr<QObject> (*make)()) noexcept;

/// Registers a test class under the name of its file, less "_test.cpp".
template <typename Test>
struct Suite {
    explicit Suite(const char* name) noexcept {
        addSuite(name, []() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); });
    }
};

/// Runs the suite that the first argument names. The other arguments go to Qt Test.
int runSuite(QStringList arguments);

QString sourcePath(const QString& relative);
QByteArray contentsOf(const QString& path);
void writeFile(const QString& path, const QByteArray& contents);

} // namespace polycalc::tests

/// Lets QCOMPARE show these.
template <>
inline char* QTest::toString(const std::string& t) {
    return qstrdup(t.c_str());
}
