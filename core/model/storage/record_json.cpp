#include "core/model/storage/record_json.h"

#include "core/model/translation.h"

#include <QJsonDocument>
#include <algorithm>

namespace polycalc::storage {
namespace {

using Type = Parameter::Type;

QString keyOf(const Parameter& parameter) {
    return &parameter == &parameters::variable ? QStringLiteral("variable") : toQString(parameter.name);
}

QJsonValue required(const QJsonValue& json, QJsonValue::Type type) {
    if (json.type() != type) {
        failDamaged();
    }
    return json;
}

QString stringOf(const QJsonValue& json) {
    return required(json, QJsonValue::String).toString();
}

QJsonArray arrayOf(const QJsonValue& json) {
    return required(json, QJsonValue::Array).toArray();
}

QJsonArray treeOf(Node node) {
    QJsonArray json = {toQString(infoOf(node.kind()).name)};
    if (isLeaf(node.kind())) {
        json.append(toQString(node.text()));
    }
    for (const Node operand : node) {
        json.append(treeOf(operand));
    }
    return json;
}

void push(const QJsonArray& json, ExpressionBuilder& builder) {
    const auto* info = std::ranges::find(kindTable, stringOf(json.at(0)).toStdString(), &KindInfo::name);
    const auto kind = static_cast<Kind>(info - kindTable.begin());
    const auto count = static_cast<std::size_t>(json.size() - 1);
    if (info == kindTable.end() || (!isLeaf(kind) && !takesOperands(kind, count))) {
        failDamaged();
    }
    if (isLeaf(kind)) {
        builder.leaf(kind, stringOf(json.at(1)).toStdString());
        return;
    }
    for (qsizetype index = 1; index < json.size(); ++index) {
        push(arrayOf(json.at(index)), builder);
    }
    builder.combine(kind, count);
}

QJsonArray treesOf(const std::vector<Expression>& expressions) {
    QJsonArray json;
    for (const Expression& expression : expressions) {
        json.append(treeOf(expression.root()));
    }
    return json;
}

std::vector<Expression> expressionsOf(const QJsonValue& json) {
    std::vector<Expression> expressions;
    for (const auto& tree : arrayOf(json)) {
        ExpressionBuilder builder;
        push(arrayOf(tree), builder);
        expressions.push_back(builder.finish());
    }
    return expressions;
}

std::string operationOf(const QJsonValue& json) {
    std::string name = stringOf(json[u"operation"]).toStdString();
    if (const Operation* operation = operationNamed(name);
        operation == nullptr || operation->prominence == Prominence::OwnTab) {
        failDamaged();
    }
    return name;
}

QJsonValue storedValueOf(const Parameter& parameter, const SavedCalculation& calculation) {
    QJsonObject bindings;
    for (const auto& [id, text] : calculation.texts) {
        if (id.name == parameter.name) {
            return text;
        }
        if (id.parameter() == parameter.name) {
            bindings[toQString(id.variable())] = text;
        }
    }
    const auto option = calculation.options.find(std::string(parameter.name));
    if (option == calculation.options.end()) {
        return bindings.isEmpty() ? QJsonValue(QJsonValue::Undefined) : bindings;
    }
    if (parameter.type == Type::Integer) {
        return std::stoi(option->second);
    }
    return parameter.type == Type::Flag ? QJsonValue(option->second == "true") : toQString(option->second);
}

void restoreValue(const Parameter& parameter, const QJsonValue& json, SavedCalculation& calculation) {
    const std::string name(parameter.name);
    if (parameter.type == Type::Formula) {
        calculation.texts.emplace(InputId{name}, stringOf(json));
    } else if (parameter.type == Type::Bindings) {
        for (const QString& variable : required(json, QJsonValue::Object).toObject().keys()) {
            calculation.texts.emplace(InputId{name + '.' + variable.toStdString()}, stringOf(json[variable]));
        }
    } else if (parameter.type == Type::Integer || parameter.type == Type::Flag) {
        calculation.options[name] = compact(json).toStdString();
        if (parameter.type == Type::Flag ? !json.isBool() : !parameter.integerIn(calculation.options[name])) {
            failDamaged();
        }
    } else if (!json.isNull()) {
        Request request;
        setOption(request, name, calculation.options[name] = stringOf(json).toStdString()); // fails on a bad value
    }
}

/// Every calculation has these.
QJsonObject fixedFields() {
    return {{keyOf(parameters::variable), QJsonValue()},
            {keyOf(parameters::at), QJsonObject()},
            {keyOf(parameters::digits), parameters::digits.initial}};
}

} // namespace

QByteArray compact(const QJsonValue& json) {
    const QByteArray wrapped = QJsonDocument(QJsonArray{json}).toJson(QJsonDocument::Compact);
    return wrapped.mid(1, wrapped.size() - 2);
}

void failDamaged() {
    fail(ErrorCode::BadRequest, Message("damaged", "It is damaged, or was not written by PolyCalc."));
}

void failOnFile(const QString& reason) {
    fail(ErrorCode::BadRequest, Message("file-fault", "The system says: %1.").with(reason.toStdString()));
}

QJsonObject jsonOf(const SavedCalculation& calculation) {
    QJsonObject json = fixedFields();
    json[u"operation"] = toQString(calculation.operation);
    json[u"names"] = jsonOf(calculation.names);
    for (const auto& [id, text] : calculation.texts) {
        if (id.isOperand()) {
            json[toQString(id.name)] = text;
        }
    }
    for (const Parameter* parameter : parameters::all) {
        if (const QJsonValue value = storedValueOf(*parameter, calculation); !value.isUndefined()) {
            json[keyOf(*parameter)] = value;
        }
    }
    return json;
}

SavedCalculation calculationOf(const QJsonValue& json) {
    SavedCalculation calculation{.operation = operationOf(json), .names = definitionsOf(json[u"names"])};
    for (const InputId& id : {InputId::p(), InputId::q()}) {
        if (const QJsonValue text = json[toQString(id.name)]; !text.isUndefined()) {
            calculation.texts.emplace(id, stringOf(text));
        }
    }
    // An option of a later release would change the answer, so it must not be passed over.
    for (const QString& key : json.toObject().keys()) {
        const bool isParameter =
            std::ranges::any_of(parameters::all, [&key](const Parameter* each) { return keyOf(*each) == key; });
        if (!isParameter && key != u"operation" && key != u"names" && !InputId{key.toStdString()}.isOperand()) {
            failDamaged();
        }
    }
    for (const Parameter* parameter : parameters::all) {
        if (const QJsonValue value = json[keyOf(*parameter)]; !value.isUndefined()) {
            restoreValue(*parameter, value, calculation);
        } else if (fixedFields().contains(keyOf(*parameter))) {
            failDamaged();
        }
    }
    return calculation;
}

QJsonObject jsonOf(const Preview& preview) {
    QJsonObject json;
    json[u"operation"] = toQString(preview.operation);
    json[u"question"] = treesOf(preview.question);
    json[u"answer"] = treesOf(preview.answer);
    if (preview.numbers) {
        json[toQString(preview.numbers->option)] = toQString(preview.numbers->value);
    }
    if (preview.variable) {
        json[u"variable"] = toQString(*preview.variable);
    }
    return json;
}

Preview previewOf(const QJsonValue& json) {
    Preview preview{operationOf(json), expressionsOf(json[u"question"]), expressionsOf(json[u"answer"]),
                    json[u"variable"].isUndefined() ? std::nullopt
                                                    : std::optional(stringOf(json[u"variable"]).toStdString())};
    for (const Parameter* parameter : {&parameters::mod, &parameters::over}) {
        if (const QJsonValue value = json[keyOf(*parameter)]; !value.isUndefined()) {
            preview.numbers = {std::string(parameter->name), stringOf(value).toStdString()};
        }
    }
    return preview;
}

QJsonObject jsonOf(const Record& record) {
    QJsonObject json;
    json[u"time"] = record.time.toUTC().toString(Qt::ISODate);
    json[u"calculation"] = jsonOf(record.calculation);
    json[u"shown"] = jsonOf(record.preview);
    return json;
}

std::optional<Record> readableRecordOf(const QJsonValue& json) {
    try {
        Record record{calculationOf(json[u"calculation"]), previewOf(json[u"shown"]),
                      QDateTime::fromString(stringOf(json[u"time"]), Qt::ISODate)};
        return record.time.isValid() ? std::optional(std::move(record)) : std::nullopt;
    } catch (const Failure&) {
        return std::nullopt;
    }
}

QJsonArray jsonOf(const std::vector<Definition>& definitions) {
    QJsonArray json;
    for (const Definition& definition : definitions) {
        QJsonObject entry;
        entry[u"name"] = toQString(definition.head);
        entry[u"value"] = toQString(definition.body);
        if (definition.isLiteral) {
            entry[u"literal"] = true;
        }
        json.append(entry);
    }
    return json;
}

std::vector<Definition> definitionsOf(const QJsonValue& json) {
    std::vector<Definition> definitions;
    for (const auto& each : arrayOf(json)) {
        const QJsonValue entry = each;
        definitions.push_back({stringOf(entry[u"name"]).toStdString(), stringOf(entry[u"value"]).toStdString(),
                               entry[u"literal"].toBool()});
    }
    return definitions;
}

} // namespace polycalc::storage
