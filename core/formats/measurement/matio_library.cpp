#include "core/formats/measurement/matio_library.h"

#include "core/text/text.h"

#include <QLibrary>

namespace stillcut {

#ifdef STILLCUT_MATIO_FILE

const MatioLibrary& matioLibrary()
{
    static const MatioLibrary loaded = [] {
        QLibrary file(QStringLiteral(STILLCUT_MATIO_FILE));
        const auto resolve = [&](auto& function, const char* name) {
            function = reinterpret_cast<std::remove_reference_t<decltype(function)>>(file.resolve(name));
            if (function == nullptr) {
                throw InputError(Text::tr("MATLAB files need the library matio, which could not be loaded: %1")
                                     .arg(file.errorString()));
            }
        };
        MatioLibrary library{};
        resolve(library.open, "Mat_Open");
        resolve(library.close, "Mat_Close");
        resolve(library.readNext, "Mat_VarReadNext");
        resolve(library.release, "Mat_VarFree");
        resolve(library.sizeOf, "Mat_SizeOf");
        resolve(library.setLog, "Mat_LogInitFunc");
        return library;
    }();
    return loaded;
}

#else

const MatioLibrary& matioLibrary()
{
    static const MatioLibrary linked{Mat_Open, Mat_Close, Mat_VarReadNext, Mat_VarFree, Mat_SizeOf, Mat_LogInitFunc};
    return linked;
}

#endif

} // namespace stillcut
