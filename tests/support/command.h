#pragma once

#include <QJsonObject>
#include <QStringList>

namespace polycalc::tests {

struct Outcome {
    int status;
    std::string out;
    std::string err;
};

Outcome runCli(const QStringList& arguments, const QByteArray& input = {}, const char* locale = "C.UTF-8");

/// The replies of one run of --json.
QList<QJsonObject> repliesTo(const QList<QJsonObject>& requests);

QList<QJsonObject> jsonLinesOf(const QByteArray& text);

} // namespace polycalc::tests
