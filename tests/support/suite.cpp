#include "tests/support/suite.h"

#include <QFile>
#include <QLocale>
#include <iostream>
#include <map>

namespace polycalc::tests {
namespace {

auto& suites() {
    static std::map<std::string, std::unique_ptr<QObject> (*)()> all;
    return all;
}

} // namespace

void addSuite(const char* name, std::unique_ptr<QObject> (*make)()) noexcept {
    suites().emplace(name, make);
}

int runSuite(QStringList arguments) {
    const auto found = suites().find(arguments.size() > 1 ? arguments.takeAt(1).toStdString() : "");
    if (found == suites().end()) {
        std::cerr << "Name one of these suites:\n";
        for (const auto& [name, make] : suites()) {
            std::cerr << "  " << name << '\n';
        }
        return 2;
    }
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=20260101");
    }
    return QTest::qExec(found->second().get(), arguments);
}

QString sourcePath(const QString& relative) {
    return QStringLiteral(POLYCALC_SOURCE_DIR "/") + relative;
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("cannot read " + path.toStdString());
    }
    return file.readAll();
}

void writeFile(const QString& path, const QByteArray& contents) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size()) {
        throw std::runtime_error("cannot write " + path.toStdString());
    }
}

} // namespace polycalc::tests
