plugins {
    application
}

application {
    mainClass = "example.Greeter"
}

tasks.register<Zip>("zipSources") {
    description = "Pack the sources into a zip file"
    from("src")
}
