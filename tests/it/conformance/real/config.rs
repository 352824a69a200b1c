//! The settings files of Rocket, Svix, Qdrant and Lobsters.

use std::collections::BTreeMap;
use std::net::{IpAddr, SocketAddr};
use std::path::PathBuf;

use formwork::{Schema, input};

use super::document;

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn rocket() {
    #[derive(Schema, Debug)]
    #[schema(deny_unknown)]
    struct Profile {
        address: Option<IpAddr>,
        port: Option<u16>,
        #[schema(range(min = 1))]
        workers: Option<u16>,
        keep_alive: Option<u32>,
        log_level: Option<String>,
        log_format: Option<String>,
        #[schema(secret, length(equal = 44))]
        secret_key: Option<String>,
        key: Option<String>,
        extra: Option<bool>,
        ident: Option<String>,
        ip_header: Option<String>,
        #[schema(each(pattern = r"^[0-9]+ (kB|MiB)$"))]
        limits: BTreeMap<String, String>,
    }
    let profiles = BTreeMap::<String, Profile>::parse(input::toml(document("config/rocket.toml"))).unwrap();
    assert!(profiles.keys().eq(["debug", "default", "release"]));
    let default = &profiles["default"];
    assert_eq!((&*default.limits["forms"], &*default.limits["file/jpg"]), ("64 kB", "5 MiB"));
    assert_eq!((default.ident.as_deref(), default.extra), (Some("Rocket"), Some(false)));
    assert_eq!((profiles["release"].workers, profiles["debug"].keep_alive), (Some(12), Some(0)));
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn svix() {
    #[derive(Schema, Debug, PartialEq)]
    #[schema(rename_all = "lowercase")]
    enum Backend {
        Memory,
        Redis,
    }
    #[derive(Schema, Debug)]
    struct Svix {
        listen_address: SocketAddr,
        retry_schedule: Vec<u32>,
        #[schema(secret, url(schemes("postgresql")))]
        db_dsn: String,
        #[schema(range(min = 10))]
        db_pool_max_size: u16,
        queue_type: Backend,
        cache_type: Backend,
        redis_dsn: Option<String>,
        api_enabled: bool,
    }
    let text = document("config/svix-server.toml");
    let svix = Svix::parse(input::toml(&text)).unwrap();
    assert_eq!(svix.listen_address, SocketAddr::from(([0, 0, 0, 0], 8071)));
    assert_eq!(svix.retry_schedule, [5, 300, 1800, 7200, 18000, 36000, 36000]);
    assert_eq!(svix.db_dsn, "postgresql://postgres:postgres@pgbouncer/postgres");
    assert_eq!((svix.queue_type, svix.cache_type, svix.redis_dsn), (Backend::Redis, Backend::Memory, None));

    let variables =
        input::env_from([("SVIX_RETRY_SCHEDULE", "[1,2]"), ("SVIX_API_ENABLED", "false")]).prefix("SVIX_");
    let svix = Svix::parse(input::layers().with(input::toml(&text)).with(variables)).unwrap();
    assert_eq!((svix.retry_schedule, svix.api_enabled, svix.db_pool_max_size), (vec![1, 2], false, 100));
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn qdrant() {
    #[derive(Schema, Debug)]
    struct Qdrant {
        log_level: String,
        storage: Storage,
        service: Service,
    }
    #[derive(Schema, Debug)]
    struct Storage {
        storage_path: PathBuf,
        temp_path: Option<PathBuf>,
        optimizers: Optimizers,
    }
    #[derive(Schema, Debug)]
    struct Optimizers {
        #[schema(range(min = 0.0, max = 1.0))]
        deleted_threshold: f64,
        max_segment_size_kb: Option<u64>,
    }
    #[derive(Schema, Debug)]
    struct Service {
        host: IpAddr,
        http_port: u16,
        enable_cors: bool,
    }
    let text = document("config/qdrant.yaml");
    let Qdrant { log_level, storage, service } = Qdrant::parse(input::yaml(&text)).unwrap();
    assert_eq!((&*log_level, storage.storage_path, storage.temp_path), ("INFO", "./storage".into(), None));
    assert_eq!((storage.optimizers.deleted_threshold, storage.optimizers.max_segment_size_kb), (0.2, None));
    assert_eq!((service.host, service.http_port, service.enable_cors), ([0, 0, 0, 0].into(), 6333, true));

    let errors = Qdrant::parse(input::yaml(text.replace("http_port: 6333", "http_port: 66333"))).unwrap_err();
    let line = text.lines().position(|line| line.contains("http_port: 6333")).unwrap() + 1;
    assert_eq!(
        errors.iter().map(|issue| issue.location().unwrap().to_string()).collect::<Vec<_>>(),
        [format!("{line}:14")]
    );
}

#[test]
#[ignore = "needs FORMWORK_VECTORS"]
fn lobsters() {
    #[derive(Schema, Debug)]
    struct Environments {
        development: BTreeMap<String, Database>,
        test: BTreeMap<String, Database>,
        production: BTreeMap<String, Database>,
    }
    #[derive(Schema, Debug)]
    #[schema(deny_unknown)]
    struct Database {
        adapter: String,
        timeout: u32,
        database: PathBuf,
        migrations_paths: Option<PathBuf>,
    }
    let all = Environments::parse(input::yaml(document("config/lobsters-database.yml"))).unwrap();
    let databases = [&all.development, &all.test, &all.production].into_iter().flat_map(BTreeMap::values);
    assert_eq!(databases.map(|it| (&*it.adapter, it.timeout)).collect::<Vec<_>>(), [("sqlite3", 1000); 12]);
    assert_eq!(all.production["cache"].database, PathBuf::from("storage/cache.sqlite3"));
}
