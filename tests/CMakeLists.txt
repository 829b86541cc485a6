find_package(Qt6 REQUIRED COMPONENTS Test)

# One program holds all the tests, since linking is slow. Each *_test.cpp is one test for CTest.
nerode_sources(sources support core ui app)
add_executable(nerode-tests ${sources})
nerode_configure(nerode-tests)
set_target_properties(nerode-tests PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(nerode-tests PRIVATE nerode_widgets Qt6::Test)
target_precompile_headers(nerode-tests PRIVATE ${NERODE_WIDGET_HEADERS} <QTest>)
target_compile_definitions(nerode-tests PRIVATE NERODE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(nerode-tests nerode nerode-cli)

list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)
    add_test(NAME ${name} COMMAND nerode-tests ${name})
endforeach()
