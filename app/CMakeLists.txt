nerode_sources(cli_sources cli)
add_executable(nerode-cli ${cli_sources})
nerode_configure(nerode-cli)
target_compile_definitions(nerode-cli PRIVATE NERODE_VERSION="${PROJECT_VERSION}")
target_link_libraries(nerode-cli PRIVATE nerode_drawing)
target_precompile_headers(nerode-cli PRIVATE ${NERODE_CORE_HEADERS})

install(TARGETS nerode-cli)
