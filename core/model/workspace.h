#pragma once

#include "core/model/polynomial_model.h"
#include "core/model/settings.h"
#include "core/model/storage/document.h"
#include "core/model/storage/store.h"

namespace polycalc {

class PracticeModel;

/// Ties a model to a store: it records what is committed, keeps the names and the settings, and brings the fields back.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace(PolynomialModel& model, storage::Store& store, QObject* parent = nullptr);
    ~Workspace() override;

    PolynomialModel& model() const { return m_model; }
    storage::Store& store() const { return m_store; }
    PracticeModel& practice() const { return *m_practice; }

    template <typename Value>
    Value setting(const Setting<Value>& which) {
        return which.decoded(storedValue(which.key));
    }
    /// It holds at once, even while the store cannot be written. What is only the fallback is not written, since it
    /// would replace a choice in a store that could not be read yet.
    template <typename Value>
    void setSetting(const Setting<Value>& which, const std::type_identity_t<Value>& value) {
        if (setting(which) != value) {
            storeValue(which.key, which.encoded(value));
        }
    }
    bool keepsHistory() { return setting(settings::keepsHistory); }

    /// These throw a Failure, and then change nothing. `replaced` is the name that the definition had before.
    void define(const Definition& definition, const std::optional<std::string>& replaced = {});
    void undefine(const std::string& name);

    /// Like Store::recordReader, for all that a file holds.
    std::function<storage::Document()> documentReader() const;
    /// Whether quitting would lose entries, names or fields, which a file could hold.
    bool hasUnsavedWork();
    /// Likewise for the text in Check my work, which it could not.
    bool hasUnsavedWorking() {
        return !setting(settings::working).isEmpty() && m_store.isUnsaved(QLatin1String(settings::working.key));
    }
    /// A file of the user's holds all the work so far.
    void markAsSaved();
    /// The names of the document that are defined otherwise here.
    QStringList conflictsWith(const storage::Document& document) const;
    /// Adds its history and its names, and takes its fields.
    void adopt(storage::Document document, bool replacesNames);

Q_SIGNALS:
    void settingChanged(const QByteArray& key);

private:
    void loadNames();
    void loadSettings();
    QJsonValue storedValue(const char* key);
    void storeValue(const char* key, const QJsonValue& value);
    void saveFields();

    PolynomialModel& m_model;
    storage::Store& m_store;
    std::map<QByteArray, QJsonValue> m_settings;
    std::vector<Definition> m_storedNames;
    SavedCalculation m_keptFields;
    QTimer m_saving;
    std::unique_ptr<PracticeModel> m_practice;
};

} // namespace polycalc
