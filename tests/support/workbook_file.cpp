#include "tests/support/workbook_file.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QProcess>

namespace desirepath {

std::string workbookWithRows(std::string_view rowsXml) {
    const TempFolder folder;
    folder.write("xl/workbook.xml",
                 "<workbook><sheets><sheet name='One' r:id='a'/></sheets></workbook>");
    folder.write("xl/_rels/workbook.xml.rels",
                 "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>"
                 "</Relationships>");
    folder.write("xl/one.xml",
                 fmt::format("<worksheet><sheetData>{}</sheetData></worksheet>", rowsXml));
    QProcess zip;
    zip.setWorkingDirectory(folder.path().c_str());
    zip.start("zip", {"-qr", "book.xlsx", "xl"});
    zip.waitForFinished();
    return readFile(folder / "book.xlsx");
}

std::string workbookOf(const std::vector<std::vector<std::string>>& rows) {
    std::string xml;
    for (const auto& row : rows) {
        xml += "<row>";
        for (const std::string& cell : row) {
            xml += parseInteger(cell)
                       ? fmt::format("<c><v>{}</v></c>", cell)
                       : fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", htmlEscaped(cell));
        }
        xml += "</row>";
    }
    return workbookWithRows(xml);
}

} // namespace desirepath
