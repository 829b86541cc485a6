#include "ui/shell/clipboard.h"

#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/text/tr.h"
#include "ui/document/edits.h"
#include "ui/drawing/pictures.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>

#include <algorithm>

namespace nerode {
namespace {

/// Where the piece is, if that is in view, or else the middle of the view; and from there down until it has room.
QPointF offsetFor(const Diagram &piece, const Canvas &canvas)
{
    constexpr std::size_t mostComparisons = 1'000'000;
    const Figure figure(piece);
    const QRectF bounds = figure.bounds();
    QPointF offset =
        canvas.visibleRect().contains(bounds.center()) ? QPointF() : canvas.visibleRect().center() - bounds.center();
    if (figure.states().size() * canvas.figure().states().size() > mostComparisons) {
        return {offset.x(), canvas.figure().bounds().bottom() + 60 - bounds.top()};
    }
    const auto isCrowded = [&](const StateFigure &state) {
        return std::ranges::any_of(canvas.figure().states(), [&](const StateFigure &other) {
            return other.outline.distanceTo(state.outline.rect().translated(offset)) < 60;
        });
    };
    while (std::ranges::any_of(figure.states(), isCrowded)) {
        offset.ry() += 48;
    }
    return figure.states().empty() ? offset + QPointF(24, 24) : offset;
}

void insertPiece(EditorPage &editor, const Diagram &piece, const QString &undoText)
{
    Canvas &canvas = editor.canvas();
    edits::Insertion insertion =
        edits::insert(canvas.diagram(), piece, isDrawable(piece) ? offsetFor(piece, canvas) : QPointF());
    editor.document().edit(undoText, std::move(insertion.edits));
    canvas.select(std::move(insertion.inserted));
    canvas.reveal(boundsOf(canvas.figure(), canvas.selected()));
}

} // namespace

void copySelection(const EditorPage &editor)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    nativeFormat().write(edits::extract(editor.document().diagram(), editor.canvas().selected()), buffer);
    QGuiApplication::clipboard()->setText(QString::fromUtf8(buffer.data()));
}

void paste(EditorPage &editor)
{
    const auto work = [text = QGuiApplication::clipboard()->text()](Budget &budget) {
        ReadResult content = loadBytes(text.toUtf8(), Tr::tr("The clipboard"), budget).content;
        content.notices += completePositions(content.diagram, budget);
        return content;
    };
    editor.startWork(Tr::tr("Pasting"), editor.canvas().preferences().limits(), work,
                     [&editor](const ReadResult &content) {
                         insertPiece(editor, content.diagram, Tr::tr("Paste"));
                         editor.showNotices(content);
                     });
}

void duplicateSelection(EditorPage &editor)
{
    insertPiece(editor, edits::extract(editor.document().diagram(), editor.canvas().selected()), Tr::tr("Duplicate"));
}

void copyPicture(EditorPage &editor)
{
    editor.finishInput();
    const auto work = [diagram = editor.document().snapshot(), options = editor.canvas().figureOptions()](Budget &) {
        return renderImage(Figure(*diagram, options));
    };
    editor.startWork(Tr::tr("Drawing"), {}, work, [&editor](const QImage &image) {
        QGuiApplication::clipboard()->setImage(image);
        editor.banner().say(Tr::tr("The picture is on the clipboard."), Banner::Tone::Good);
    });
}

} // namespace nerode
