#include "ui/worksheet/worksheet_files.h"

#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/latex_page.h"
#include "ui/file_dialogs.h"
#include "ui/plot/plot_export.h"
#include "ui/worksheet/worksheet_outline.h"
#include "ui/worksheet/worksheet_pages.h"

#include <QBuffer>
#include <QDir>
#include <QLocale>
#include <QPdfWriter>
#include <QRegularExpression>

namespace polycalc {
namespace {

class TextWorksheet : public WorksheetOutline {
public:
    explicit TextWorksheet(const QString& path) : m_file(path) {
        if (QFile earlier(path); m_file.isFile() && earlier.open(QIODevice::ReadOnly)) {
            m_earlierText = earlier.readAll();
        }
    }

    const std::string& text() const { return m_text; }
    const std::optional<QString>& fault() const { return m_fault; }

protected:
    void put(const std::string& paragraph) { m_text += paragraph + "\n\n"; }

    /// Its name has only characters that need no escaping in either format. It replaces no file but a plot of the
    /// worksheet that is being replaced.
    std::string savePlot(const plot::Scene& scene, int number, const QString& ending) {
        static const QRegularExpression awkward(QStringLiteral("[^A-Za-z0-9-]"));
        const QString stem = m_file.completeBaseName().replace(awkward, QStringLiteral("-")) +
                             QStringLiteral("-plot-") + QString::number(number);
        QString name = stem + u'.' + ending;
        for (int copy = 2; m_file.dir().exists(name) && !m_earlierText.contains(name.toLatin1()); ++copy) {
            name = stem + u'-' + QString::number(copy) + u'.' + ending;
        }
        m_fault =
            m_fault ? m_fault : ExportedPlot{scene, exportedViewOf(scene, 520, 330)}.save(m_file.dir().filePath(name));
        return name.toStdString();
    }

private:
    QFileInfo m_file;
    QByteArray m_earlierText;
    std::string m_text;
    std::optional<QString> m_fault;
};

class LatexWorksheet : public TextWorksheet {
public:
    using TextWorksheet::TextWorksheet;

    void heading(const QString& text, bool startsPage) override {
        put(std::string(startsPage ? "\\newpage\n" : "") + "\\section*{" + escaped(text) + '}');
    }
    void item(int number, const QString& task, const Expression& formula) override {
        put("\\paragraph{" + std::to_string(number) + ".} " + escaped(task) + ' ' + latex::inlined(formula));
    }
    void line(const QString& label, const Expression& formula) override {
        put(escaped(label) + ' ' + latex::inlined(formula));
    }
    void remark(const QString& text) override { put("{\\small " + escaped(text) + '}'); }
    void working(const steps::Working& working) override { put(steps::latexOf(working, translatedPattern)); }
    void plot(const plot::Scene& scene, int number) override {
        put("\\includegraphics[width=0.7\\linewidth]{" + savePlot(scene, number, QStringLiteral("pdf")) + '}');
    }

private:
    static std::string escaped(const QString& text) { return escapedForLatex(text.toStdString()); }
};

class MarkdownWorksheet : public TextWorksheet {
public:
    using TextWorksheet::TextWorksheet;

    void heading(const QString& text, bool /*startsPage*/) override { put("# " + escaped(text)); }
    void item(int number, const QString& task, const Expression& formula) override {
        put("**" + std::to_string(number) + ".** " + escaped(task) + ' ' + inDollars(formula));
    }
    void line(const QString& label, const Expression& formula) override {
        put(escaped(label) + ' ' + inDollars(formula));
    }
    void remark(const QString& text) override { put(escaped(text)); }
    void plot(const plot::Scene& scene, int number) override {
        put("![](" + savePlot(scene, number, QStringLiteral("png")) + ')');
    }

    void working(const steps::Working& working) override {
        for (std::size_t index = 0; index < working.steps.size(); ++index) {
            const steps::Sentence& sentence = working.steps[index].sentence;
            std::string text = "- ";
            for (const auto& [words, term] :
                 steps::phrasesOf(translatedPattern(sentence.message), sentence.terms.size())) {
                text += escaped(toQString(words)) + (term ? inDollars(sentence.terms[*term]) : "");
            }
            const auto line = steps::lineOf(working.steps, index);
            put(line ? text + "\\\n  " + inDollars(*line) : text);
        }
    }

private:
    static std::string inDollars(const Expression& formula) {
        return '$' + std::string(trimmed(write(formula, Format::Latex))) + '$';
    }

    static std::string escaped(QString text) {
        static const QRegularExpression special(QStringLiteral(R"(([\\`*_\[\]<>#$&|~!]))"));
        return text.replace(special, QStringLiteral(R"(\\1)")).toStdString();
    }
};

} // namespace

std::optional<QString> saveWorksheet(const Worksheet& worksheet, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == u"pdf") {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter pdf(&buffer);
        pdf.setTitle(worksheet.options.title);
        pdf.setPageSize(QPageSize(QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter
                                                                                                     : QPageSize::A4));
        pdf.setPageMargins({20, 20, 20, 20}, QPageLayout::Millimeter);
        const std::optional<QString> fault = paintWorksheet(worksheet, pdf);
        return fault ? fault : writeWhole(path, buffer.data());
    }
    if (ending == u"tex") {
        LatexWorksheet sheet(path);
        sheet.layOut(worksheet);
        const std::string text = "\\documentclass{article}\n\\usepackage{amsmath, graphicx}\n"
                                 "\\setlength{\\parskip}{1ex}\n\\begin{document}\n\\raggedright\n\n" +
                                 latex::withCharacterDefinitions(sheet.text()) + "\\end{document}\n";
        return sheet.fault() ? sheet.fault() : writeWhole(path, QByteArray::fromStdString(text));
    }
    if (ending == u"md") {
        MarkdownWorksheet markdown(path);
        markdown.layOut(worksheet);
        return markdown.fault() ? markdown.fault() : writeWhole(path, QByteArray::fromStdString(markdown.text()));
    }
    return WorksheetOutline::tr("The name of the file must end in .pdf, .tex or .md.");
}

} // namespace polycalc
