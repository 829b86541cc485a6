# What all of Nerode's targets share.

function(nerode_configure target)
    target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${target} PRIVATE
        QT_NO_KEYWORDS QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_DISABLE_DEPRECATED_BEFORE=0x060400)
    set_target_properties(${target} PROPERTIES
        COMPILE_WARNING_AS_ERROR ${NERODE_WARNINGS_AS_ERRORS} UNITY_BUILD_MODE GROUP)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wconversion -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # Without this, GCC inlines no function of position-independent code that is not declared inline.
        target_compile_options(${target} PRIVATE -fno-semantic-interposition)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 raises these wrongly inside the standard library's string, optional and variant.
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized)
    endif()
endfunction()

# The sources in the given folders of the current one. A new file needs no change here.
# In a unity build each of these folders is one translation unit, together with its subfolders. A name that ends in /*
# makes a unit of each subfolder, and one of the folder's own files.
function(nerode_sources variable)
    set(all)
    foreach(pattern IN LISTS ARGN)
        string(REPLACE "/*" "" folder "${pattern}")
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${folder}/*.cpp" "${folder}/*.h")
        foreach(source IN LISTS sources)
            set(group "${folder}")
            if(NOT pattern STREQUAL folder AND source MATCHES "^(${folder}/[^/]+)/")
                set(group "${CMAKE_MATCH_1}")
            endif()
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
        endforeach()
        list(APPEND all ${sources})
    endforeach()
    set(${variable} ${all} PARENT_SCOPE)
endfunction()

function(nerode_library target)
    nerode_sources(sources ${ARGN})
    add_library(${target} STATIC ${sources})
    nerode_configure(${target})
endfunction()

set(NERODE_STANDARD_HEADERS
    <algorithm> <deque> <functional> <map> <memory> <optional> <ranges> <set> <span> <stop_token> <string>
    <variant> <vector>)
set(NERODE_CORE_HEADERS ${NERODE_STANDARD_HEADERS} <QCoreApplication> <QJsonObject> <QMap> <QStringList>)
set(NERODE_GUI_HEADERS ${NERODE_CORE_HEADERS} <QPainter> <QPainterPath>)
set(NERODE_WIDGET_HEADERS ${NERODE_GUI_HEADERS}
    <QApplication> <QBoxLayout> <QFutureWatcher> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPushButton> <QTableView>
    <QTimer> <QToolButton> <QUndoStack> <QVariantAnimation>)
