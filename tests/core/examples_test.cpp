#include "core/codec/output/filters.h"
#include "core/crypto/key_derivation.h"
#include "core/repair/erasure_solver.h"
#include "tests/harness/harness.h"

#include <QRegularExpression>

namespace rarebit::testing {

/// The worked examples of docs/format/, read from the pages themselves.
class ExamplesTest : public QObject {
    Q_OBJECT

    /// The bytes of a fenced block of `hex` or `bits`. Three spaces start a line's comment.
    static std::string example(const QString& page, int index = 0) {
        QFile file(RAREBIT_DOCS "/format/" + page);
        if (!file.open(QFile::ReadOnly))
            return {};
        const QStringList parts = QString::fromUtf8(file.readAll()).split("```");
        QString block = parts.value(2 * index + 1);
        const bool isHex = block.startsWith("hex");
        block.remove(QRegularExpression("^\\w+|   .*|\\s"));
        if (isHex)
            return QByteArray::fromHex(block.toLatin1()).toStdString();
        std::string bytes;
        for (qsizetype start = 0; start < block.size(); start += 8)
            bytes += static_cast<char>(block.mid(start, 8).leftJustified(8, '0').toUInt(nullptr, 2));
        return bytes;
    }

    static std::string problemsOf(Codec codec, const std::string& stream, const std::string& contents) {
        return Rig({.container = codec == Codec::Rar50 ? Container::Rar5 : Container::Rar4,
                    .members = {{.name = "f", .contents = contents, .codec = codec, .stream = stream}}})
            .test();
    }

private slots:
    void containers() {
        for (const int index : {0, 1}) {
            Rig rig(Files{{"a.rar", example("containers.md", index)}});
            QCOMPARE(rig.extract(), "");
            QCOMPARE(rig.extracted(), (Files{{"hi.txt", "Hi"}}));
        }
    }

    void compression() {
        QCOMPARE(problemsOf(Codec::Rar50, example("rar5.md"), "abababab"), "");
        QCOMPARE(problemsOf(Codec::Rar29, example("rar29.md"), "abababab"), "");
        QCOMPARE(problemsOf(Codec::Rar29, example("ppmd.md"), "aaa"), "");
        QCOMPARE(problemsOf(Codec::Rar20, example("older.md", 0), "abababab"), "");
        QCOMPARE(problemsOf(Codec::Rar15, example("older.md", 1), "abababab"), "");
    }

    void deltaFilter() {
        const std::string input = example("rar29.md", 1);
        std::vector<u8> data(input.begin(), input.end());
        std::vector<u8> scratch;
        applyFilter({.kind = FilterKind::Delta, .channels = 2}, data, scratch);
        QCOMPARE(hexOf(data), "0110022003");
    }

    void encryption() {
        const std::string text = example("encryption.md");
        QCOMPARE(text.size(), 56U);
        const Bytes bytes = asBytes(text);
        const CipherParameters parameters{.cipher = Cipher::Aes256,
                                          .saltSize = 16,
                                          .roundsLog2 = 15,
                                          .salt = load<Block>(bytes.data()),
                                          .iv = load<Block>(&bytes[16])};
        const Keys keys = deriveKeys(asBytes("secret"), parameters, JobControl());
        QCOMPARE(hexOf(keys.verifier), hexOf(bytes.subspan(32, 8)));
        auto data = load<Block>(&bytes[40]);
        makeDecryptor(parameters, keys)->decrypt(data);
        QCOMPARE(std::string(asText(data)), "Sixteen letters.");
    }

    void recovery() {
        const std::string slices = example("recovery.md");
        QCOMPARE(slices.size(), 6U);
        const JobControl control;
        ErasureSolver solver = ErasureSolver::forRar5(2, {0}, {1}, control);
        solver.startStrip(2);
        solver.add(0, asBytes(slices).first(2));
        solver.add(2, asBytes(slices).last(2));
        QCOMPARE(std::string(asText(solver.solve(0))), slices.substr(2, 2));
    }
};

const bool examplesSuite = registerSuite<ExamplesTest>();

} // namespace rarebit::testing

#include "examples_test.moc"
