#include "ui/worksheet/worksheet_files.h"

#include "core/base/letters.h"
#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "core/syntax/latex_escapes.h"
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
    explicit TextWorksheet(const QString& path) : m_file(path) {}

    const std::string& text() const { return m_text; }
    const std::optional<QString>& fault() const { return m_fault; }

protected:
    void put(const std::string& paragraph) { m_text += paragraph + "\n\n"; }
    static std::string inDollars(const Expression& formula) {
        return '$' + std::string(trimmed(write(formula, Format::Latex))) + '$';
    }

    /// Its name has only characters that need no escaping in either format.
    std::string savePlot(const plot::Scene& scene, int number, const QString& ending) {
        static const QRegularExpression awkward(QStringLiteral("[^A-Za-z0-9-]"));
        const QString name =
            QStringLiteral("%1-plot-%2.%3")
                .arg(m_file.completeBaseName().replace(awkward, QStringLiteral("-")), QString::number(number), ending);
        m_fault =
            m_fault ? m_fault : ExportedPlot{scene, exportedViewOf(scene, 520, 330)}.save(m_file.dir().filePath(name));
        return name.toStdString();
    }

private:
    QFileInfo m_file;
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
        put("\\paragraph{" + std::to_string(number) + ".} " + escaped(task) + ' ' + inDollars(formula));
    }
    void line(const QString& label, const Expression& formula) override {
        put(escaped(label) + ' ' + inDollars(formula));
    }
    void remark(const QString& text) override { put("{\\small " + escaped(text) + '}'); }
    void working(const steps::Working& working) override { put(steps::latexOf(working, translatedPattern)); }
    void plot(const plot::Scene& scene, int number) override {
        put("\\includegraphics[width=0.7\\linewidth]{" + savePlot(scene, number, QStringLiteral("pdf")) + '}');
    }

private:
    /// Notes hold mathematics in Unicode, which pdfLaTeX does not know.
    static std::string escaped(const QString& text) {
        constexpr QStringView scripts = u"⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";
        std::string result;
        for (const char32_t code : text.toUcs4()) {
            const QString character = QString::fromUcs4(&code, 1);
            if (const qsizetype index = scripts.indexOf(character); index >= 0) {
                result += (index < 10 ? "$^" : "$_") + std::to_string(index % 10) + '$';
            } else if (code == U'≠' || code == U'−') {
                result += code == U'≠' ? "$\\ne$" : "$-$";
            } else if (character.front().script() == QChar::Script_Greek) {
                result += inDollars(Expression(Kind::Variable, character.toStdString()));
            } else {
                result += escapedForLatex(character.toStdString());
            }
        }
        return result;
    }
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
        paintWorksheet(worksheet, pdf);
        return writeWhole(path, buffer.data());
    }
    if (ending == u"tex") {
        LatexWorksheet latex(path);
        latex.setOut(worksheet);
        const std::string preamble = "\\documentclass{article}\n\\usepackage{amsmath, "
                                     "graphicx}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n";
        return latex.fault() ? latex.fault()
                             : writeWhole(path, QByteArray::fromStdString(preamble + "\\begin{document}\n\n" +
                                                                          latex.text() + "\\end{document}\n"));
    }
    if (ending == u"md") {
        MarkdownWorksheet markdown(path);
        markdown.setOut(worksheet);
        return markdown.fault() ? markdown.fault() : writeWhole(path, QByteArray::fromStdString(markdown.text()));
    }
    return WorksheetOutline::tr("The name of the file must end in .pdf, .tex or .md.");
}

} // namespace polycalc
