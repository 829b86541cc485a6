nerode_sources(cli_sources cli)
add_executable(nerode-cli ${cli_sources})
target_link_libraries(nerode-cli PRIVATE nerode_drawing)
target_precompile_headers(nerode-cli PRIVATE ${NERODE_CORE_HEADERS})

add_executable(nerode WIN32 window/main.cpp)
target_link_libraries(nerode PRIVATE nerode_widgets)

foreach(program IN ITEMS nerode nerode-cli)
    nerode_configure(${program})
    target_compile_definitions(${program} PRIVATE NERODE_VERSION="${PROJECT_VERSION}")
    install(TARGETS ${program} COMPONENT programs)
endforeach()
