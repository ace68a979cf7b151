#pragma once

#include "core/model/translation.h"
#include "core/operations/request.h"

#include <QJsonValue>
#include <QVariant>

namespace polycalc {

/// A choice that the window keeps from run to run. docs/formats.md lists the keys.
template <typename Value>
struct Setting {
    const char* key;
    Value fallback{};

    Value decoded(const QJsonValue& json) const {
        if constexpr (std::is_same_v<Value, bool>) {
            return json.toBool(fallback);
        } else if constexpr (std::is_same_v<Value, int>) {
            return json.toInt(fallback);
        } else if constexpr (std::is_same_v<Value, double>) {
            return json.toDouble(fallback);
        } else if constexpr (std::is_same_v<Value, TermOrder>) {
            return termOrderNamed(json.toString().toStdString()).value_or(fallback);
        } else if constexpr (std::is_same_v<Value, QByteArray>) {
            return QByteArray::fromBase64(json.toString().toLatin1());
        } else {
            return json.toVariant().value<Value>();
        }
    }

    static QJsonValue encoded(const Value& value) {
        if constexpr (std::is_same_v<Value, TermOrder>) {
            return toQString(nameOf(value));
        } else if constexpr (std::is_same_v<Value, QByteArray>) {
            return QString::fromLatin1(value.toBase64());
        } else {
            return QJsonValue::fromVariant(value);
        }
    }
};

namespace settings {
inline const Setting<bool> keepsHistory{"keepsHistory", true};
inline const Setting<bool> decimals{"decimals"};
inline const Setting<bool> keypad{"keypad"};
inline const Setting<bool> sidePanel{"sidePanel", true};
inline const Setting<TermOrder> order{"order", TermOrder::Degree};
inline const Setting<QString> theme{"theme"};
inline const Setting<QString> language{"language"};
inline const Setting<QString> working{"working"};
inline const Setting<QVariantMap> practice{"practice"};
inline const Setting<double> zoom{"zoom", 1};
inline const Setting<int> tab{"tab"};
inline const Setting<QStringList> recentFiles{"recentFiles"};
inline const Setting<QVariantMap> worksheet{"worksheet"};
inline const Setting<QByteArray> geometry{"geometry"};
inline const Setting<QByteArray> splitter{"splitter"};
inline const Setting<QByteArray> plotSplitter{"plotSplitter"};
} // namespace settings

} // namespace polycalc
