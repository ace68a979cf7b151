#include "core/model/workspace.h"

#include "core/model/practice_model.h"
#include "core/model/storage/record_json.h"

#include <algorithm>

namespace polycalc {
namespace {

std::vector<Definition> without(std::vector<Definition> definitions, const std::string& name) {
    std::erase_if(definitions, [&name](const Definition& each) { return each.name() == name; });
    return definitions;
}

} // namespace

Workspace::Workspace(PolynomialModel& model, storage::Store& store, QObject* parent)
    : QObject(parent), m_model(model), m_store(store), m_practice(std::make_unique<PracticeModel>(*this)) {
    loadSettings();
    connect(&store, &storage::Store::returnedToFile, this, &Workspace::loadSettings);
    connect(&store, &storage::Store::namesChanged, this, &Workspace::loadNames);
    connect(&model, &PolynomialModel::recorded, this, [this](const Record& record) {
        if (keepsHistory()) {
            m_store.add(record);
        }
    });
    m_saving.setSingleShot(true);
    m_saving.setInterval(700);
    connect(&m_saving, &QTimer::timeout, this, &Workspace::saveFields);
    connect(&model, &PolynomialModel::inputChanged, &m_saving, qOverload<>(&QTimer::start));
    connect(&model, &PolynomialModel::optionsChanged, &m_saving, qOverload<>(&QTimer::start));
}

Workspace::~Workspace() {
    const QSignalBlocker blocker(this);
    saveFields();
}

QJsonValue Workspace::storedValue(const char* key) {
    const auto known = m_settings.find(key);
    return known != m_settings.end() ? known->second : m_settings[key] = m_store.setting(QLatin1String(key));
}

void Workspace::storeValue(const char* key, const QJsonValue& value) {
    m_settings[key] = value;
    m_store.setSetting(QLatin1String(key), value);
    m_saving.start();
    Q_EMIT settingChanged(key);
}

void Workspace::saveFields() {
    if (const SavedCalculation fields = keepsHistory() ? m_model.calculation(true) : SavedCalculation();
        std::exchange(m_keptFields, fields) != fields) {
        m_store.keepCalculation(QStringLiteral("fields"), fields);
    }
    setSetting(settings::order, m_model.settings().order);
    setSetting(settings::decimals, m_model.settings().decimals == Decimals::Beside);
}

void Workspace::loadSettings() {
    for (const auto& [key, known] : std::exchange(m_settings, {})) {
        if (storedValue(key.constData()) != known) {
            Q_EMIT settingChanged(key);
        }
    }
    loadNames();
    if (m_model.calculation(true).texts.empty()) { // else someone is at work
        m_model.setTermOrder(setting(settings::order));
        m_model.setShowsDecimals(setting(settings::decimals));
        try {
            m_model.restore(m_keptFields = storage::calculationOf(m_store.setting(QStringLiteral("fields"))));
        } catch (const Failure&) {
            m_model.clear(); // none were kept
        }
    }
}

bool Workspace::hasUnsavedWork() {
    saveFields();
    return m_store.holdsUnsavedWork();
}

void Workspace::markAsSaved() {
    saveFields();
    m_store.markWorkAsSaved();
}

void Workspace::loadNames() {
    if (std::vector<Definition> stored = m_store.definitions(); stored != m_storedNames) {
        m_storedNames = std::move(stored);
        m_model.setDefinitions(m_storedNames);
    }
}

void Workspace::define(const Definition& definition, const std::optional<std::string>& replaced) {
    const std::string name = definition.name();
    const bool isRenamed = replaced && *replaced != name;
    std::vector<Definition> all = without(without(m_model.scope().definitions(), name), replaced.value_or(name));
    const Definition settled = m_model.validated(definition, all);
    if (isRenamed) {
        undefine(*replaced);
    }
    all.push_back(settled);
    std::ranges::sort(all, {}, &Definition::name);
    m_model.setDefinitions(all);
    m_store.define(settled);
}

void Workspace::undefine(const std::string& name) {
    for (const Definition& other : m_model.scope().definitions()) {
        const Names::Entry* entry = m_model.scope().names().find(other.name());
        if (entry != nullptr && entry->uses.contains(name)) {
            fail(ErrorCode::BadRequest,
                 Message("name-in-use", "%2 is defined in terms of %1. Change or remove %2 first.")
                     .with(name)
                     .with(other.name()));
        }
    }
    m_model.setDefinitions(without(m_model.scope().definitions(), name));
    m_store.undefine(name);
}

std::function<storage::Document()> Workspace::documentReader() const {
    return [fields = m_model.calculation(true), names = m_model.scope().withoutFaulty(m_model.scope().definitions()),
            readRecords = m_store.recordReader()] { return storage::Document{fields, names, readRecords()}; };
}

QStringList Workspace::conflictsWith(const storage::Document& document) const {
    QStringList conflicts;
    for (const Definition& theirs : document.names) {
        const auto own = std::ranges::find(m_model.scope().definitions(), theirs.name(), &Definition::name);
        if (own != m_model.scope().definitions().end() && *own != theirs) {
            conflicts.append(toQString(theirs.name()));
        }
    }
    return conflicts;
}

void Workspace::adopt(storage::Document document, bool replacesNames) {
    std::vector<Definition> all = m_model.scope().definitions();
    for (const Definition& theirs : document.names) {
        if (replacesNames || std::ranges::count(all, theirs.name(), &Definition::name) == 0) {
            all = without(all, theirs.name());
            all.push_back(theirs);
        }
    }
    // Both throw on faulty names, before anything has changed.
    const Names together(m_model.scope().withoutFaulty(all));
    const Names pinned(document.fields.names);
    const bool wasAllKept = !hasUnsavedWork();
    std::ranges::sort(all, {}, &Definition::name);
    m_model.setDefinitions(all);
    for (const Definition& theirs : document.names) {
        if (std::ranges::count(all, theirs) > 0) {
            m_store.define(theirs);
        }
    }
    m_store.merge(std::move(document.history));
    m_model.restore(document.fields);
    if (wasAllKept) {
        markAsSaved();
    }
}

} // namespace polycalc
