#include "ui/result/result_copier.h"

#include "core/model/translation.h"
#include "ui/clipboard.h"
#include "ui/file_dialogs.h"

#include <QMenu>

namespace polycalc {
namespace {

std::variant<ClipboardContent, Error> contentOf(const Result& result, std::optional<Format> format) {
    auto written = result.written(format.value_or(Format::Text));
    if (const auto* error = std::get_if<Error>(&written)) {
        return *error;
    }
    const bool hasHtml = format.value_or(Format::Html) == Format::Html;
    ClipboardContent clip(std::get<std::string>(written),
                          hasHtml ? std::get<std::string>(result.written(Format::Html)) : "");
    if (format == Format::MathMl) {
        clip.mathMl = clip.text;
    }
    return clip;
}

} // namespace

ResultCopier::ResultCopier(PolynomialModel& model, QObject* parent) : QObject(parent), m_model(model) {
    connect(&model, &PolynomialModel::statusChanged, this, &ResultCopier::copyIfReady);
}

void ResultCopier::copy(std::optional<Format> format) {
    request({format});
}

void ResultCopier::save(const QString& path) {
    const bool isLatex = path.endsWith(u".tex", Qt::CaseInsensitive);
    const Format other = path.endsWith(u".py", Qt::CaseInsensitive) ? Format::Python : Format::Text;
    request({isLatex ? Format::Latex : other, path});
}

void ResultCopier::askAndSave(QWidget& parent) {
    if (const auto path = askForNewFile(parent, tr("Save the Result"), tr("result"),
                                        {{tr("Plain text"), QStringLiteral("txt")},
                                         {QStringLiteral("LaTeX"), QStringLiteral("tex")},
                                         {QStringLiteral("Python"), QStringLiteral("py")}})) {
        save(*path);
    }
}

void ResultCopier::request(const CopyRequest& request) {
    m_request = request;
    copyIfReady();
}

void ResultCopier::addFormatsTo(QMenu& menu) {
    const std::initializer_list<std::pair<Format, QString>> formats = {
        {Format::Text, tr("Plain &Text")},
        {Format::Unicode, tr("&Unicode")},
        {Format::Latex, tr("&LaTeX")},
        {Format::Python, tr("&Python")},
        {Format::Explicit, tr("MATLAB, Ma&xima, PARI/GP")},
        {Format::Html, tr("&HTML")},
        {Format::MathMl, tr("&MathML")},
        {Format::Spoken, tr("&Spoken Words")}};
    for (const auto& entry : formats) {
        menu.addAction(entry.second, this, [this, format = entry.first] { copy(format); });
    }
}

void ResultCopier::copyIfReady() {
    if (m_request && m_model.status() == PolynomialModel::Status::AwaitsCommit) {
        m_model.commit();
    }
    if (!m_request || m_model.status() == PolynomialModel::Status::Working) {
        return;
    }
    const CopyRequest request = *m_request;
    m_request.reset();
    const std::optional<Result>& result = m_model.result();
    if (m_model.status() != PolynomialModel::Status::Ready || !result || result->reply().values.empty()) {
        Q_EMIT refused(request.path.isEmpty() ? tr("There is no result to copy.") : tr("There is no result to save."));
        return;
    }
    if (!request.path.isEmpty()) {
        writeFile(*result, request);
        return;
    }
    m_writing.run(
        result->weight(), [result = *result, format = request.format] { return contentOf(result, format); },
        [this](const std::variant<ClipboardContent, Error>& outcome) {
            if (const auto* error = std::get_if<Error>(&outcome)) {
                Q_EMIT refused(translated(error->message));
            } else {
                putOnClipboard(std::get<ClipboardContent>(outcome));
                Q_EMIT copied();
            }
        });
}

void ResultCopier::writeFile(const Result& result, const CopyRequest& request) {
    m_saving.remove_if([](const BackgroundJob& job) { return !job.isRunning(); });
    m_saving.emplace_back().run(
        result.weight(),
        [result, request]() -> std::optional<QString> {
            auto written = result.written(request.format.value_or(Format::Text));
            const auto* error = std::get_if<Error>(&written);
            return error ? translated(error->message)
                         : writeWhole(request.path, QByteArray::fromStdString(std::get<std::string>(written) += '\n'));
        },
        [this](const std::optional<QString>& fault) {
            if (fault) {
                Q_EMIT refused(*fault);
            }
        });
}

} // namespace polycalc
